#include <ctype.h>
#include <p2c/values.h>
#include <stdio.h>
#include <string.h>

int32_t twice(int32_t n)
{
    return 2 * n;
}

int32_t bump(int32_t *n)
{
    return n == NULL ? -1 : ++*n;
}

void lib_put_output(const p2c_descriptor *text)
{
    printf("%.*s\n", (int)text->length, (const char *)text->pointer);
}

void str_upcase(const p2c_descriptor *text)
{
    unsigned char *chars = text->pointer;

    for (size_t i = 0; i < text->length; i++)
        chars[i] = (unsigned char)toupper(chars[i]);
}

void lib_get_foreign(const p2c_descriptor *string)
{
    uint16_t *length = string->pointer;

    *length = (uint16_t)string->length;
    memset(length + 1, 'x', string->length);
}

int32_t total(const p2c_descriptor *array)
{
    const int32_t *items = array->pointer;
    int32_t sum = 0;

    for (size_t i = 0; i < array->length / sizeof *items; i++)
        sum += items[i];
    return sum;
}

char first_byte(char *bytes)
{
    return bytes[0];
}

int32_t apply(int32_t (*function)(int32_t), int32_t n)
{
    return function(n);
}
