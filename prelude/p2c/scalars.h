/* Numbers on machines with a 32-bit two's complement INTEGER and reals of several sizes. */
#ifndef P2C_SCALARS_H
#define P2C_SCALARS_H

#include "pascal.h"

#define MAXINT 2147483647

P2C_INLINE int32_t p2c_int32(int64_t value, p2c_site site)
{
    if (P2C_UNLIKELY(value < INT32_MIN || value > INT32_MAX))
        p2c_fail(site, P2C_OVERFLOW);
    return (int32_t)value;
}

/* An integer result, worked out in 64 bits, which must fit 32. */
#define INT(value) p2c_int32(value, P2C_HERE)

P2C_INLINE int32_t p2c_wrap(uint32_t bits)
{
    return bits <= INT32_MAX ? (int32_t)bits : (int32_t)(bits - 0x80000000U) + INT32_MIN;
}

/* The same, of which only the low 32 bits are kept. */
#define WRAP(value) p2c_wrap((uint32_t)(value))

P2C_INLINE int32_t p2c_shift(int64_t value, int64_t count, bool left)
{
    if ((uint64_t)count >= 32)
        return 0;
    return p2c_wrap(left ? (uint32_t)value << count : (uint32_t)value >> count);
}

/* Both shift zeros in. */
#define SHIFT_LEFT(value, count) p2c_shift(value, count, true)
#define SHIFT_RIGHT(value, count) p2c_shift(value, count, false)

P2C_INLINE int64_t p2c_least(int64_t a, int64_t b)
{
    return a < b ? a : b;
}

#define MINIMUM(a, b) p2c_least(a, b)

P2C_INLINE int64_t p2c_greatest(int64_t a, int64_t b)
{
    return a > b ? a : b;
}

#define MAXIMUM(a, b) p2c_greatest(a, b)

P2C_INLINE float p2c_single(double value, p2c_site site)
{
    if (P2C_UNLIKELY(!(value > -0x1.ffffffp127 && value < 0x1.ffffffp127)))
        p2c_fail(site, P2C_REAL_OVERFLOW);
    return (float)value;
}

/* A real result, which must fit a float. */
#define SINGLE(value) p2c_single(value, P2C_HERE)

#endif
