/* Users' text, kept as text. Bytes that are not UTF-8 are read as Latin-1. */
#ifndef CONVERT_ESCAPE_H
#define CONVERT_ESCAPE_H

#include "support/buffer.h"

/* For the content of an element, or an attribute in double quotes. */
void add_html(Buffer *out, const char *text, size_t length);
void add_html_text(Buffer *out, const char *text);

/* With its quotes; null for a null pointer. */
void add_json_string(Buffer *out, const char *text);

/* Without anything that a terminal would obey. */
const char *printable(Arena *arena, const char *text);

#endif
