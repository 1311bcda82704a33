/* Strings of varying length. A variable is a length and a body; a value is a p2c_text, which only
   points at characters. Nothing here uses the heap. */
#ifndef P2C_STRINGS_H
#define P2C_STRINGS_H

#include "pascal.h"

typedef struct p2c_text {
    const char *chars;
    size_t length;
} p2c_text;

/* Stands for a string variable of any capacity. */
typedef struct p2c_string {
    uint16_t *length;
    char *body;
    size_t capacity;
} p2c_string;

P2C_INLINE p2c_string p2c_refer(const void *variable, size_t capacity, bool is_reference)
{
    char *bytes = (char *)variable;

    if (is_reference)
        return *(const p2c_string *)variable;
    return (p2c_string){(uint16_t *)(void *)bytes, bytes + sizeof(uint16_t), capacity};
}

/* The p2c_string of a string variable, or of another p2c_string. */
#define STRING(s) p2c_refer(&(s), sizeof(s).body, _Generic((s), p2c_string: true, default: false))

/* A length that was stored through another variant is not trusted. */
P2C_INLINE p2c_text p2c_view(p2c_string string)
{
    return (p2c_text){string.body,
                      *string.length < string.capacity ? *string.length : string.capacity};
}

/* The value of a string variable, of a literal, and of an array of characters. */
#define VIEW(s) p2c_view(STRING(s))
#define TEXT(literal) ((p2c_text){literal, sizeof(literal) - 1})
#define CHARS(chars, length) ((p2c_text){chars, (size_t)(length)})

#endif
