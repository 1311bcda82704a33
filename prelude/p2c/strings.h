/* Strings of varying length. A variable is a length and a body; a value is a p2c_text, which only
   points at characters. A new value is made in a variable, so nothing here uses the heap. */
#ifndef P2C_STRINGS_H
#define P2C_STRINGS_H

#include "pascal.h"
#include "values.h"

/* clang-format off */
#define VARYING(capacity) struct { uint16_t length; char body[capacity]; }
/* clang-format on */

P2C_INLINE p2c_string p2c_string_at(void *variable, size_t capacity)
{
    char *bytes = variable;

    return (p2c_string){(uint16_t *)(void *)bytes, bytes + sizeof(uint16_t), capacity};
}

P2C_INLINE p2c_string p2c_same_string(void *string, size_t ignored)
{
    (void)ignored;
    return *(const p2c_string *)string;
}

/* The p2c_string of a string variable, or of another p2c_string. */
#define STRING(s)                                                                                  \
    _Generic((s), p2c_string                                                                       \
             : p2c_same_string, default                                                            \
             : p2c_string_at)((void *)&(s), sizeof(s).body)

/* A length that was stored through another variant is not trusted. */
P2C_INLINE p2c_text p2c_view(p2c_string string)
{
    return (p2c_text){string.body,
                      *string.length < string.capacity ? *string.length : string.capacity};
}

/* The value of a string variable, of a literal, of an array of characters, and of one. */
#define VIEW(s) p2c_view(STRING(s))
#define TEXT(literal) ((p2c_text){literal, sizeof(literal) - 1})
#define CHARS(chars, length) ((p2c_text){chars, (size_t)(length)})
#define ONE_CHAR(character) CHARS(&(char){character}, 1)

#define LENGTH(text) ((int32_t)(text).length)

P2C_INLINE p2c_string p2c_borrow(uint16_t *length, p2c_text text)
{
    *length = (uint16_t)text.length;
    return (p2c_string){length, (char *)text.chars, text.length};
}

/* A value where a variable is wanted, with no copy. */
#define BORROW(text) p2c_borrow(&(uint16_t){0}, text)

P2C_INLINE char *p2c_char_at(p2c_text text, int64_t index, p2c_site site)
{
    if (P2C_UNLIKELY((uint64_t)index - 1 >= text.length))
        p2c_fail_range(site, P2C_BAD_INDEX, index, 1, (int64_t)text.length);
    return (char *)text.chars + (index - 1);
}

/* Character `index`, from 1, of a value and of a variable. */
#define TEXT_AT(text, index) (*p2c_char_at(text, index, P2C_HERE))
#define CHAR_AT(s, index) TEXT_AT(VIEW(s), index)

P2C_COLD _Noreturn void p2c_fail_room(size_t length, size_t capacity, p2c_site site);

/* Never inlined, so that compilers do not take what a check rules out for an overrun. */
void p2c_move_chars(char *target, const char *source, size_t length);

P2C_INLINE void p2c_store_text(p2c_string target, size_t kept, p2c_text text, p2c_site site)
{
    if (P2C_UNLIKELY(text.length > target.capacity - kept))
        p2c_fail_room(kept + text.length, target.capacity, site);
    if (text.length == 1)
        target.body[kept] = text.chars[0];
    else
        p2c_move_chars(target.body + kept, text.chars, text.length);
    *target.length = (uint16_t)(kept + text.length);
}

#define ASSIGN(s, text) p2c_store_text(STRING(s), 0, text, P2C_HERE)

P2C_INLINE void p2c_append(p2c_string target, p2c_text text, p2c_site site)
{
    p2c_store_text(target, p2c_view(target).length, text, site);
}

#define APPEND(s, text) p2c_append(STRING(s), text, P2C_HERE)

p2c_text p2c_join(p2c_string target, const p2c_text *parts, size_t count, p2c_site site);

/* TinyCC cannot count such items, and parts that are left empty do no harm. */
#ifdef __TINYC__
#define P2C_PARTS p2c_text[64]
#else
#define P2C_PARTS p2c_text[]
#endif

/* Makes the variable the values in a row, which may be parts of it, and gives its value. */
#define JOIN(s, ...)                                                                               \
    p2c_join(STRING(s), (const P2C_PARTS){__VA_ARGS__},                                            \
             sizeof((const P2C_PARTS){__VA_ARGS__}) / sizeof(p2c_text), P2C_HERE)

P2C_INLINE p2c_text p2c_first(p2c_text text, size_t most)
{
    return (p2c_text){text.chars, text.length < most ? text.length : most};
}

/* The value, cut short where its length is not checked. */
#define AT_MOST(text, most) p2c_first(text, (size_t)(most))

P2C_INLINE void *p2c_fill(p2c_string target, p2c_text text, p2c_site site)
{
    p2c_store_text(target, 0, text, site);
    return target.length;
}

/* The value as a string of this type. */
#define AS_STRING(type, text)                                                                      \
    (*(type *)p2c_fill(p2c_string_at(&(type){0}, sizeof(type){0}.body), text, P2C_HERE))

p2c_string p2c_copy_string(p2c_string room, p2c_string original);

/* A copy with the capacity of the original. */
#define COPY_STRING(room, original) p2c_copy_string(STRING(room), original)

void p2c_pad_into(char *chars, size_t length, p2c_text text, p2c_site site);

/* Assigns the value to an array, with blanks after it. */
#define PAD_INTO(chars, length, text) p2c_pad_into(chars, (size_t)(length), text, P2C_HERE)

P2C_INLINE char p2c_only_char(p2c_text text, p2c_site site)
{
    p2c_range((int64_t)text.length, 1, 1, P2C_BAD_LENGTH, site);
    return text.chars[0];
}

#define ONLY_CHAR(text) p2c_only_char(text, P2C_HERE)

P2C_INLINE bool p2c_same_text(p2c_text a, p2c_text b)
{
    return a.length == b.length && memcmp(a.chars, b.chars, a.length) == 0;
}

#define SAME_TEXT(a, b) p2c_same_text(a, b)

/* Like memcmp. `codes` is null for the host's order. */
int p2c_order(p2c_text a, p2c_text b, bool pads, const uint16_t *codes);

/* A prefix comes first; or the shorter value is filled with blanks. */
#define ORDER(a, b) p2c_order(a, b, false, NULL)
#define PADDED_ORDER(a, b) p2c_order(a, b, true, NULL)
#define CODED_ORDER(a, b) p2c_order(a, b, false, p2c_codes)
#define CODED_PADDED_ORDER(a, b) p2c_order(a, b, true, p2c_codes)

/* Equal but for blanks at the end. */
#define SAME_PADDED(a, b) (p2c_order(a, b, true, NULL) == 0)

/* An argument that was left out: for a count, all the rest. */
#define NOT_GIVEN INT64_MIN

P2C_COLD _Noreturn void p2c_fail_part(size_t length, int64_t start, int64_t count, p2c_site site);

P2C_INLINE p2c_text p2c_substring(p2c_text text, int64_t start, int64_t count, p2c_site site)
{
    const int64_t rest = (int64_t)text.length - start + 1;

    count = count == NOT_GIVEN ? rest : count;
    if (P2C_UNLIKELY(start < 1 || count < 0 || count > rest))
        p2c_fail_part(text.length, start, count, site);
    return (p2c_text){text.chars + (start - 1), (size_t)count};
}

#define SUBSTR(text, start, count) p2c_substring(text, start, count, P2C_HERE)

p2c_text p2c_trim(p2c_text text);
#define TRIM(text) p2c_trim(text)

p2c_text p2c_trim_left(p2c_text text);
#define LTRIM(text) p2c_trim_left(text)

int32_t p2c_position(p2c_text text, p2c_text wanted);

/* Where `wanted` first stands, from 1, or 0. An empty one stands at 1. */
#define POSITION(text, wanted) p2c_position(text, wanted)

int32_t p2c_find_member(p2c_text text, const uint64_t *set, bool is_member);
#define FIND_MEMBER(text, set) p2c_find_member(text, set, true)
#define FIND_NONMEMBER(text, set) p2c_find_member(text, set, false)

p2c_text p2c_without(p2c_string room, p2c_text text, int64_t start, int64_t count, p2c_site site);
#define WITHOUT(room, text, start, count) p2c_without(STRING(room), text, start, count, P2C_HERE)

p2c_text p2c_compress(p2c_string room, p2c_text text);

/* Each run of blanks as one. */
#define COMPRESS(room, text) p2c_compress(STRING(room), text)

p2c_text p2c_repeated(p2c_string room, p2c_text text, int64_t count, p2c_site site);
#define REPEATED(room, text, count) p2c_repeated(STRING(room), text, count, P2C_HERE)

p2c_text p2c_padded(p2c_string room, p2c_text text, char fill, int64_t length, p2c_site site);
#define PAD(room, text, fill, length) p2c_padded(STRING(room), text, fill, length, P2C_HERE)

P2C_INLINE void p2c_set_length(p2c_string string, int64_t length, p2c_site site)
{
    *string.length = (uint16_t)p2c_range(length, 0, (int64_t)string.capacity, P2C_BAD_VALUE, site);
}

#define SET_LENGTH(s, length) p2c_set_length(STRING(s), length, P2C_HERE)

void p2c_insert(p2c_text text, p2c_string target, int64_t start, p2c_site site);
#define INSERT(text, s, start) p2c_insert(text, STRING(s), start, P2C_HERE)

void p2c_remove(p2c_string target, int64_t start, int64_t count, p2c_site site);
#define REMOVE(s, start, count) p2c_remove(STRING(s), start, count, P2C_HERE)

void p2c_overwrite(int64_t count, p2c_text text, int64_t from, p2c_string target, int64_t to,
                   p2c_site site);

/* The target, a p2c_string, grows if it needs to. */
#define MOVE_CHARS(count, text, from, target, to)                                                  \
    p2c_overwrite(count, text, from, target, to, P2C_HERE)

#endif
