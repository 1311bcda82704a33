/* Text that grows. Once anything has been added, `text` ends in a null character. */
#ifndef SUPPORT_BUFFER_H
#define SUPPORT_BUFFER_H

#include "support/arena.h"

#include <stdbool.h>
#include <stdio.h>
#include <string.h>

enum { DECIMAL_ROOM = 21 };

typedef struct Buffer {
    char *text;
    size_t length;
    size_t capacity;
} Buffer;

/* Makes room for so many more characters, and the null one. */
void buffer_reserve(Buffer *buffer, size_t length);

static inline void buffer_add(Buffer *buffer, const char *text, size_t length)
{
    if (length >= buffer->capacity - buffer->length)
        buffer_reserve(buffer, length);
    char *end = buffer->text + buffer->length;

    buffer->length += length;
    if (length != 0)
        memcpy(end, text, length);
    end[length] = '\0';
}

static inline void buffer_add_text(Buffer *buffer, const char *text)
{
    buffer_add(buffer, text, strlen(text));
}

static inline void buffer_add_char(Buffer *buffer, char character)
{
    buffer_add(buffer, &character, 1);
}

/* The decimal digits, at the end of `room`. */
const char *decimal_digits(char room[static DECIMAL_ROOM], uint64_t number);
void buffer_add_number(Buffer *buffer, uint64_t number);
PRINTF_LIKE(2) void buffer_format(Buffer *buffer, const char *format, ...);

/* Adds the rest of the stream. False, with errno set, on a failure or beyond `limit` bytes. */
bool buffer_read(Buffer *buffer, FILE *stream, size_t limit);

/* Moves the text into the arena and frees the buffer. */
char *buffer_keep(Buffer *buffer, Arena *arena);
void buffer_free(Buffer *buffer);

#endif
