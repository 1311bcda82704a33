#include "support/buffer.h"

#include <errno.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

static char *make_room(Buffer *buffer, size_t length)
{
    if (buffer->text == NULL || buffer->length + length >= buffer->capacity) {
        const size_t capacity = (buffer->length + length) * 2 + 64;
        char *text = realloc(buffer->text, capacity);

        if (text == NULL)
            out_of_memory();
        buffer->text = text;
        buffer->capacity = capacity;
    }
    return buffer->text + buffer->length;
}

void buffer_add(Buffer *buffer, const char *text, size_t length)
{
    char *end = make_room(buffer, length);

    if (length != 0)
        memcpy(end, text, length);
    end[length] = '\0';
    buffer->length += length;
}

void buffer_add_text(Buffer *buffer, const char *text)
{
    buffer_add(buffer, text, strlen(text));
}

void buffer_add_char(Buffer *buffer, char character)
{
    buffer_add(buffer, &character, 1);
}

void buffer_format(Buffer *buffer, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    const size_t length = (size_t)vsnprintf(NULL, 0, format, arguments);
    va_end(arguments);
    va_start(arguments, format);
    (void)vsnprintf(make_room(buffer, length), length + 1, format, arguments);
    va_end(arguments);
    buffer->length += length;
}

bool buffer_read(Buffer *buffer, FILE *stream, size_t limit)
{
    char chunk[1 << 14];
    size_t count = 0;

    do {
        count = fread(chunk, 1, sizeof chunk, stream);
        buffer_add(buffer, chunk, count);
        if (buffer->length > limit) {
            errno = EFBIG;
            return false;
        }
    } while (count == sizeof chunk);
    return !ferror(stream);
}

char *buffer_keep(Buffer *buffer, Arena *arena)
{
    char *text = arena_text(arena, buffer->text, buffer->length);

    buffer_free(buffer);
    return text;
}

void buffer_free(Buffer *buffer)
{
    free(buffer->text);
    *buffer = (Buffer){0};
}
