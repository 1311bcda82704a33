/* Interned words: equal text is the same Name, so names compare by address. */
#ifndef SUPPORT_NAMES_H
#define SUPPORT_NAMES_H

#include "support/table.h"

#include <stdbool.h>

/* Each stage may keep here what it knows about the word. */
typedef struct Name {
    const char *text;
    const char *spelling;   /* as the source last had it */
    struct Symbol *binding; /* the innermost declaration in scope */
    uint32_t c_use;         /* where the word is taken in the C */
    uint32_t c_mark;

    uint8_t keyword;       /* its TokenKind, or 0 */
    bool is_constant_name; /* so far as the parser has seen */
    bool is_declared_name;
    bool excused; /* an error has been given for it, or hid its declaration */
    UT_hash_handle hh;
} Name;

Name *intern_in(Arena *arena, Name **table, const char *text, size_t length);

/* For words, which are too short to repay a call of memcmp. */
static inline bool same_bytes(const char *a, const char *b, size_t length)
{
    while (length != 0 && a[length - 1] == b[length - 1])
        length--;
    return length == 0;
}

static inline bool is_lower(char c)
{
    return c >= 'a' && c <= 'z';
}

static inline bool is_upper(char c)
{
    return c >= 'A' && c <= 'Z';
}

static inline bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

static inline bool is_letter(char c)
{
    return is_lower(c) || is_upper(c);
}

static inline char to_lower(char c)
{
    return (char)(is_upper(c) ? c - 'A' + 'a' : c);
}

static inline char to_upper(char c)
{
    return (char)(is_lower(c) ? c - 'a' + 'A' : c);
}

char *lower_case(Arena *arena, const char *text);
char *upper_case(Arena *arena, const char *text);
bool has_lower_case(const char *text);

/* Whether `text`, of this length, is `word` in any letter case. */
bool spells(const char *text, size_t length, const char *word);

#endif
