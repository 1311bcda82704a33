/* Text that grows. Once anything has been added, `text` ends in a null character. */
#ifndef SUPPORT_BUFFER_H
#define SUPPORT_BUFFER_H

#include "support/arena.h"

#include <stdbool.h>
#include <stdio.h>

typedef struct Buffer {
    char *text;
    size_t length;
    size_t capacity;
} Buffer;

void buffer_add(Buffer *buffer, const char *text, size_t length);
void buffer_add_text(Buffer *buffer, const char *text);
void buffer_add_char(Buffer *buffer, char character);
PRINTF_LIKE(2) void buffer_format(Buffer *buffer, const char *format, ...);

/* Adds the rest of the stream. False, with errno set, on a failure or beyond `limit` bytes. */
bool buffer_read(Buffer *buffer, FILE *stream, size_t limit);

/* Moves the text into the arena and frees the buffer. */
char *buffer_keep(Buffer *buffer, Arena *arena);
void buffer_free(Buffer *buffer);

#endif
