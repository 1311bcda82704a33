/* AAEC Pascal 8000: the integers and storage of the System/370, and the extra routines. */
#ifndef P2C_PASCAL8000_H
#define P2C_PASCAL8000_H

#include "pascal.h"

extern const p2c_style p2c_pascal8000_style;

#define MAXINT 2147483647

P2C_INLINE int32_t p2c_fullword(int64_t value, p2c_site site)
{
    if (P2C_UNLIKELY(value < INT32_MIN || value > INT32_MAX))
        p2c_fail(site, P2C_OVERFLOW);
    return (int32_t)value;
}

/* An integer result, worked out in 64 bits, which must fit 32. */
#define INT(value) p2c_fullword(value, P2C_HERE)

int32_t p2c_power(int64_t base, int64_t exponent, p2c_site site);

#define POWER(base, exponent) p2c_power(base, exponent, P2C_HERE)

void p2c_read_some_chars(p2c_file *file, char *chars, size_t length, int64_t most, p2c_site site);

/* READ_CHARS, taking at most `most` characters from the line. */
#define READ_SOME_CHARS(file, chars, length, most)                                                 \
    p2c_read_some_chars(file, chars, length, most, P2C_HERE)

/* From here to p2c_mirror serves the type changes in C from earlier releases; see images.h. */
P2C_INLINE void p2c_put_bytes(uint8_t *bytes, size_t count, uint64_t value)
{
    for (; count-- > 0; value >>= 8)
        bytes[count] = (uint8_t)value;
}

#define PUT_BYTES(image, at, count, value) p2c_put_bytes(&(image)[at], count, (uint64_t)(value))

P2C_INLINE uint64_t p2c_get_bytes(const uint8_t *bytes, size_t count)
{
    uint64_t value = 0;

    for (size_t i = 0; i < count; i++)
        value = value << 8 | bytes[i];
    return value;
}

#define GET_BYTES(image, at, count) p2c_get_bytes(&(image)[at], count)

#define GET_FULLWORD(image, at)                                                                    \
    ((int32_t)((int64_t)(GET_BYTES(image, at, 4) ^ 0x80000000) - INT64_C(0x80000000)))

/* Member 0 was the leftmost bit, so this turns a set into its image and back. */
uint64_t p2c_mirror(uint64_t bits);

void p2c_pascal8000_date(char *alfa);

void p2c_pascal8000_time(char *alfa);

#endif
