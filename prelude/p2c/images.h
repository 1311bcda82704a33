/* Values as a byte machine stored them. An image is an array of uint8_t, and a field of it is named
   by its first bit and its width. The header that includes this one defines P2C_BIG_ENDIAN: bits
   count from the high end of each byte if that is true, and from the low end if not. */
#ifndef P2C_IMAGES_H
#define P2C_IMAGES_H

#include "base.h"

typedef uint64_t p2c_bits;

/* The width of an array or record is only for the reader. */
#define BIT_FIELD(first, width) ((p2c_bits)(first) << 24 | ((p2c_bits)(width)&0xFFFFFF))

#define BYTE_FIELD(first, count) BIT_FIELD((p2c_bits)(first)*8, (p2c_bits)(count)*8)

/* A field of something that is itself the field `outer`. */
#define WITHIN(outer, inner) (((outer) >> 24 << 24) + (inner))

/* Element `index`, from 0, of an array whose elements are `step` bits apart. */
#define NTH(array, index, step, width) WITHIN(array, BIT_FIELD((p2c_bits)(index) * (step), width))

P2C_INLINE p2c_bits p2c_nth_in_halfwords(p2c_bits array, int64_t index, int64_t width)
{
    const int64_t per_halfword = 16 / width;

    return WITHIN(array,
                  BIT_FIELD(index / per_halfword * 16 + index % per_halfword * width, width));
}

/* The same where no element lies across two 16-bit words. */
#define NTH_IN_HALFWORDS(array, index, width) p2c_nth_in_halfwords(array, index, width)

P2C_INLINE size_t p2c_first_bit(p2c_bits field)
{
    return (size_t)(field >> 24);
}

P2C_INLINE size_t p2c_bit_count(p2c_bits field)
{
    return (size_t)(field & 0xFFFFFF);
}

/* The bytes, eight at most, that a field touches, and where it lies in them. */
typedef struct p2c_window {
    size_t first;
    size_t count;
    size_t shift;
    uint64_t mask;
} p2c_window;

P2C_INLINE p2c_window p2c_window_on(p2c_bits field, bool big_endian)
{
    const size_t skipped = p2c_first_bit(field) % 8;
    const size_t width = p2c_bit_count(field) < 64 ? p2c_bit_count(field) : 64;
    const size_t count = (skipped + width + 7) / 8;

    return (p2c_window){p2c_first_bit(field) / 8, count,
                        big_endian ? count * 8 - skipped - width : skipped,
                        width == 64 ? UINT64_MAX : (UINT64_C(1) << width) - 1};
}

/* Up to four bytes are spelled out, so that compilers make one load or store of them. */
P2C_INLINE uint64_t p2c_bytes_as_number(const uint8_t *bytes, size_t count, bool big_endian)
{
    uint64_t bits = 0;

    if (count == 2)
        return (uint32_t)bytes[!big_endian] << 8 | bytes[big_endian];
    if (count == 4 && big_endian)
        return (uint32_t)bytes[0] << 24 | (uint32_t)bytes[1] << 16 | (uint32_t)bytes[2] << 8 |
               bytes[3];
    if (count == 4)
        return (uint32_t)bytes[3] << 24 | (uint32_t)bytes[2] << 16 | (uint32_t)bytes[1] << 8 |
               bytes[0];
    for (size_t i = 0; i < count; i++)
        bits = bits << 8 | bytes[big_endian ? i : count - 1 - i];
    return bits;
}

P2C_INLINE void p2c_number_as_bytes(uint8_t *bytes, size_t count, uint64_t bits, bool big_endian)
{
    if (count == 4) {
        bytes[big_endian ? 3 : 0] = (uint8_t)bits;
        bytes[big_endian ? 2 : 1] = (uint8_t)(bits >> 8);
        bytes[big_endian ? 1 : 2] = (uint8_t)(bits >> 16);
        bytes[big_endian ? 0 : 3] = (uint8_t)(bits >> 24);
        return;
    }
    for (size_t i = 0; i < count; i++)
        bytes[big_endian ? count - 1 - i : i] = (uint8_t)(bits >> 8 * i);
}

P2C_INLINE uint64_t p2c_load_bits(const uint8_t *image, p2c_bits field, bool big_endian)
{
    const p2c_window window = p2c_window_on(field, big_endian);

    return p2c_bytes_as_number(&image[window.first], window.count, big_endian) >> window.shift &
           window.mask;
}

P2C_INLINE void p2c_store_bits(uint8_t *image, p2c_bits field, uint64_t bits, bool big_endian)
{
    const p2c_window window = p2c_window_on(field, big_endian);
    const uint64_t mask = window.mask << window.shift;

    if ((p2c_first_bit(field) | p2c_bit_count(field)) % 8 != 0)
        bits = (p2c_bytes_as_number(&image[window.first], window.count, big_endian) & ~mask) |
               (bits << window.shift & mask);
    p2c_number_as_bytes(&image[window.first], window.count, bits, big_endian);
}

#define STORE_BITS(image, field, value)                                                            \
    p2c_store_bits(image, field, (uint64_t)(value), P2C_BIG_ENDIAN)

/* The low `width` bits, at most 32, as a number in two's complement. */
P2C_INLINE int32_t p2c_with_sign(uint64_t bits, size_t width)
{
    const int64_t sign = INT64_C(1) << ((width < 32 ? width : 32) - 1);

    return (int32_t)(((int64_t)(bits & (uint64_t)(2 * sign - 1)) ^ sign) - sign);
}

P2C_INLINE int32_t p2c_load_signed(const uint8_t *image, p2c_bits field, bool big_endian)
{
    return p2c_with_sign(p2c_load_bits(image, field, big_endian), p2c_bit_count(field));
}

#define LOAD_SIGNED(image, field) p2c_load_signed(image, field, P2C_BIG_ENDIAN)

/* A field with no sign of its own, as an INTEGER. */
#define LOAD_BITS(image, field) p2c_with_sign(p2c_load_bits(image, field, P2C_BIG_ENDIAN), 32)

#define LOAD_UNSIGNED(image, field) ((uint32_t)p2c_load_bits(image, field, P2C_BIG_ENDIAN))

void p2c_copy_bits(uint8_t *to, size_t to_bit, const uint8_t *from, size_t from_bit, size_t count,
                   bool big_endian);

#define COPY_BITS(to, to_field, from, from_field, count)                                           \
    p2c_copy_bits(to, p2c_first_bit(to_field), from, p2c_first_bit(from_field), count,             \
                  P2C_BIG_ENDIAN)

/* Characters in the host's own code. */
#define LOAD_CHARS(chars, length, image, field)                                                    \
    COPY_BITS((uint8_t *)(chars), 0, image, field, (size_t)(length)*8)

#define STORE_CHARS(image, field, chars, length)                                                   \
    COPY_BITS(image, field, (const uint8_t *)(chars), 0, (size_t)(length)*8)

void p2c_load_coded(char *chars, size_t length, const uint8_t *codes, const char *characters,
                    size_t character_count);

void p2c_store_coded(uint8_t *codes, const char *chars, size_t length, const uint16_t *table,
                     p2c_site site);

/* Characters in the code of the program's character set. They start on a byte. */
#define LOAD_CODES(chars, length, image, field)                                                    \
    p2c_load_coded(chars, length, &(image)[p2c_first_bit(field) / 8], p2c_characters,              \
                   sizeof p2c_characters - 1)

#define STORE_CODES(image, field, chars, length)                                                   \
    p2c_store_coded(&(image)[p2c_first_bit(field) / 8], chars, length, p2c_codes, P2C_HERE)

P2C_INLINE int32_t p2c_stored_length(int32_t length, int32_t capacity)
{
    return length < capacity ? length : capacity;
}

/* The length of a varying string, which another variant may have made too great. */
#define STORED_LENGTH(length, capacity) p2c_stored_length(length, capacity)

/* The field's first bit stands for bit `origin` of the set, which may lie outside it. */
uint64_t *p2c_load_set(uint64_t *set, size_t words, const uint8_t *image, p2c_bits field,
                       int64_t origin, bool big_endian);

void p2c_store_set(uint8_t *image, p2c_bits field, int64_t origin, const uint64_t *set,
                   size_t words, bool big_endian);

#define LOAD_SET(image, field, origin)                                                             \
    (*p2c_load_set(&(uint64_t){0}, 1, image, field, origin, P2C_BIG_ENDIAN))

#define STORE_SET(image, field, origin, set)                                                       \
    p2c_store_set(image, field, origin, &(uint64_t){set}, 1, P2C_BIG_ENDIAN)

#define LOAD_WIDE_SET(set, words, image, field, origin)                                            \
    p2c_load_set(set, words, image, field, origin, P2C_BIG_ENDIAN)

#define STORE_WIDE_SET(image, field, origin, set, words)                                           \
    p2c_store_set(image, field, origin, set, words, P2C_BIG_ENDIAN)

/* Reals of 4 or 8 bytes, in the formats of the System/370 and the HP 3000. */
double p2c_load_s370_real(const uint8_t *image, p2c_bits field);

#define LOAD_S370_REAL(image, field) p2c_load_s370_real(image, field)

void p2c_store_s370_real(uint8_t *image, p2c_bits field, double value, p2c_site site);

#define STORE_S370_REAL(image, field, value) p2c_store_s370_real(image, field, value, P2C_HERE)

double p2c_load_hp3000_real(const uint8_t *image, p2c_bits field);

#define LOAD_HP3000_REAL(image, field) p2c_load_hp3000_real(image, field)

void p2c_store_hp3000_real(uint8_t *image, p2c_bits field, double value, p2c_site site);

#define STORE_HP3000_REAL(image, field, value) p2c_store_hp3000_real(image, field, value, P2C_HERE)

/* Reals of 4, 8 or 16 bytes in IEEE 754's formats, low byte first. */
double p2c_load_ieee_real(const uint8_t *image, p2c_bits field);

#define LOAD_IEEE_REAL(image, field) p2c_load_ieee_real(image, field)

void p2c_store_ieee_real(uint8_t *image, p2c_bits field, double value);

#define STORE_IEEE_REAL(image, field, value) p2c_store_ieee_real(image, field, value)

long double p2c_load_quadruple(const uint8_t *image, p2c_bits field);

#define LOAD_QUADRUPLE(image, field) p2c_load_quadruple(image, field)

void p2c_store_quadruple(uint8_t *image, p2c_bits field, long double value);

#define STORE_QUADRUPLE(image, field, value) p2c_store_quadruple(image, field, value)

/* An image holds a number that stands for the pointer. No other number leads to a variable. */
void *p2c_load_pointer(const uint8_t *image, p2c_bits field, bool big_endian, p2c_site site);

#define LOAD_POINTER(type, image, field)                                                           \
    ((type)p2c_load_pointer(image, field, P2C_BIG_ENDIAN, P2C_HERE))

void p2c_store_pointer(uint8_t *image, p2c_bits field, const void *pointer, bool big_endian,
                       p2c_site site);

#define STORE_POINTER(image, field, pointer)                                                       \
    p2c_store_pointer(image, field, pointer, P2C_BIG_ENDIAN, P2C_HERE)

#endif
