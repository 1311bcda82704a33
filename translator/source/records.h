/* Files whose lines were kept as records, with no characters between them. */
#ifndef SOURCE_RECORDS_H
#define SOURCE_RECORDS_H

#include "source/encoding.h"

/* For --records, by Records. */
extern const char *const record_names[RECORDS_FIXED + 1];

/* The kind of counted records that the bytes consist of, or RECORDS_LINES. */
Records guess_counted_records(Bytes bytes);

/* Replaces the counts by a CR after each record; CR has one code in ASCII and EBCDIC. False if the
   records break off, and then the bytes are those before the break. */
bool unwrap_records(Arena *arena, Records kind, Bytes *bytes);

bool has_line_ends(Bytes text);

/* The length of the card images that a text without line ends consists of, or 0. */
uint32_t guess_record_length(Bytes text);

/* Puts a line end after each record, in place of its padding. */
Bytes cut_records(Arena *arena, Bytes text, uint32_t record_length);

#endif
