#include "support/buffer.h"

#include "support/pages.h"

#include <errno.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

/* Faults on small pages up to this size cost as much as one large page. */
enum { MOST_IN_SMALL_PAGES = LARGE_PAGE / 16 };

static void free_text(const Buffer *buffer)
{
    if (buffer->capacity > MOST_IN_SMALL_PAGES)
        give_back_large_pages(buffer->text, buffer->capacity);
    else
        free(buffer->text);
}

void buffer_reserve(Buffer *buffer, size_t length)
{
    if (length < buffer->capacity - buffer->length)
        return;
    const size_t wanted = (buffer->length + length) * 2 + 64;
    const size_t capacity = wanted > MOST_IN_SMALL_PAGES ? in_large_pages(wanted) : wanted;
    char *text = capacity > MOST_IN_SMALL_PAGES ? take_large_pages(capacity) : malloc(capacity);

    if (text == NULL)
        out_of_memory();
    if (buffer->text != NULL)
        memcpy(text, buffer->text, buffer->length + 1);
    free_text(buffer);
    buffer->text = text;
    buffer->capacity = capacity;
}

const char *decimal_digits(char room[static DECIMAL_ROOM], uint64_t number)
{
    char *first = room + DECIMAL_ROOM - 1;

    *first = '\0';
    do {
        *--first = (char)('0' + number % 10);
        number /= 10;
    } while (number != 0);
    return first;
}

void buffer_add_number(Buffer *buffer, uint64_t number)
{
    char room[DECIMAL_ROOM];

    buffer_add_text(buffer, decimal_digits(room, number));
}

void buffer_format(Buffer *buffer, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    const size_t length = (size_t)vsnprintf(NULL, 0, format, arguments);
    va_end(arguments);
    buffer_reserve(buffer, length);
    va_start(arguments, format);
    (void)vsnprintf(buffer->text + buffer->length, length + 1, format, arguments);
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
    free_text(buffer);
    *buffer = (Buffer){0};
}
