/* Variants that share 60-bit words. A word is the low 60 bits of a uint64_t. A field is named by
   its first bit, counted from the high end of the first word, and its width. */
#ifndef P2C_WORDS_H
#define P2C_WORDS_H

#include "heap.h"

typedef int64_t p2c_field;

#define FIELD(word, bit, width) (((p2c_field)(word)*60 + (bit)) * 64 + (width))

/* A field of a record that is itself the field `outer`. */
#define INSIDE(outer, inner) ((outer) / 64 * 64 + (inner))

/* Element `index`, from 0, of an array of elements `width` bits wide, which fit a word. */
P2C_INLINE p2c_field p2c_element(p2c_field array, int64_t index, int64_t width)
{
    const int64_t per_word = 60 / width;

    return INSIDE(array, FIELD(index / per_word, index % per_word * width, width));
}

#define ELEMENT(array, index, width) p2c_element(array, index, width)

/* The same for elements of several words each. */
#define LONG_ELEMENT(array, index, words) INSIDE(array, FIELD((index) * (int64_t)(words), 0, 60))

P2C_INLINE uint64_t p2c_field_mask(p2c_field field)
{
    return (UINT64_C(1) << field % 64) - 1;
}

P2C_INLINE int64_t p2c_field_shift(p2c_field field)
{
    return 60 - field / 64 % 60 - field % 64;
}

P2C_INLINE int64_t p2c_get_bits(const uint64_t *words, p2c_field field)
{
    return (int64_t)(words[field / 64 / 60] >> p2c_field_shift(field) & p2c_field_mask(field));
}

#define GET_BITS(words, field) p2c_get_bits(words, field)

P2C_INLINE void p2c_set_bits(uint64_t *words, p2c_field field, uint64_t bits)
{
    const uint64_t mask = p2c_field_mask(field) << p2c_field_shift(field);
    uint64_t *word = &words[field / 64 / 60];

    *word = (*word & ~mask) | (bits << p2c_field_shift(field) & mask);
}

#define SET_BITS(words, field, bits) p2c_set_bits(words, field, (uint64_t)(bits))

/* Integers are in ones' complement; minus zero reads as zero. */
P2C_INLINE int64_t p2c_get_signed(const uint64_t *words, p2c_field field)
{
    const int64_t bits = p2c_get_bits(words, field);
    const int64_t mask = (int64_t)p2c_field_mask(field);

    return bits > mask / 2 ? bits - mask : bits;
}

#define GET_SIGNED(words, field) p2c_get_signed(words, field)

P2C_INLINE uint64_t p2c_ones_complement(int64_t value)
{
    return value < 0 ? (uint64_t)value - 1 : (uint64_t)value;
}

#define SET_SIGNED(words, field, value) p2c_set_bits(words, field, p2c_ones_complement(value))

/* The word of a real, as a signed integer, and back. */
int64_t p2c_real_to_word(double value);

double p2c_word_to_real(int64_t word);

#define GET_REAL(words, field) p2c_word_to_real(p2c_get_signed(words, field))

#define SET_REAL(words, field, value) SET_SIGNED(words, field, p2c_real_to_word(value))

/* Fills a variable from the words of the control statement. */
typedef void p2c_loader(void *variable, const uint64_t *words, p2c_field field);

/* `load` and `word_count` describe the target, in case the address is the control statement's. */
void *p2c_pointer_at(int64_t address, size_t size, p2c_loader *load, size_t word_count,
                     p2c_site site);

#define GET_POINTER(words, field, type, load, word_count)                                          \
    ((type *)p2c_pointer_at(p2c_get_bits(words, field), sizeof(type), load, word_count, P2C_HERE))

void p2c_set_pointer(uint64_t *words, p2c_field field, const void *pointer, p2c_site site);

#define SET_POINTER(words, field, pointer) p2c_set_pointer(words, field, pointer, P2C_HERE)

#endif
