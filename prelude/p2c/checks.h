/* Run-time checks and Pascal's arithmetic. A check is one compare and a call that is never hot. */
#ifndef P2C_CHECKS_H
#define P2C_CHECKS_H

#include "base.h"

P2C_INLINE bool p2c_between(int64_t value, int64_t low, int64_t high)
{
    return value >= low && value <= high;
}

#define BETWEEN(value, low, high) p2c_between(value, low, high)

P2C_INLINE int64_t p2c_range(int64_t value, int64_t low, int64_t high, p2c_cause cause,
                             p2c_site site)
{
    if (P2C_UNLIKELY((uint64_t)value - (uint64_t)low > (uint64_t)high - (uint64_t)low))
        p2c_fail_range(site, cause, value, low, high);
    return value;
}

/* The value, which must lie in low..high. */
#define RANGE(value, low, high) p2c_range(value, low, high, P2C_BAD_VALUE, P2C_HERE)

/* The C subscript for an index of an array [low..high]. */
#define INDEX(index, low, high) (p2c_range(index, low, high, P2C_BAD_INDEX, P2C_HERE) - (low))

/* The element of an array whose first index is `low`. */
#define AT(array, low, index)                                                                      \
    (array)[INDEX(index, low, (low) + (int64_t)(sizeof(array) / sizeof(array)[0]) - 1)]

P2C_INLINE void p2c_check_span(int64_t from, int64_t to, int64_t low, int64_t high, p2c_cause cause,
                               p2c_site site)
{
    if (from <= to) {
        p2c_range(from, low, high, cause, site);
        p2c_range(to, low, high, cause, site);
    }
}

/* The values from..to of a FOR loop, if there are any, must lie in low..high. */
#define CHECK_LOOP(from, to, low, high) p2c_check_span(from, to, low, high, P2C_BAD_VALUE, P2C_HERE)

P2C_INLINE int64_t p2c_slice(int64_t first, int64_t count, int64_t low, int64_t high, p2c_site site)
{
    p2c_check_span(first, first + count - 1, low, high, P2C_BAD_INDEX, site);
    return first - low;
}

/* The C subscript of the first of `count` elements of an array [low..high]. */
#define SLICE(first, count, low, high) p2c_slice(first, count, low, high, P2C_HERE)

/* The length of two strings, of which one is a conformant array. */
#define SAME_LENGTH(a, b) ((size_t)p2c_range(a, b, b, P2C_BAD_LENGTH, P2C_HERE))

P2C_INLINE int64_t p2c_within(int64_t value, int64_t limit, p2c_site site)
{
    if (P2C_UNLIKELY((uint64_t)value + (uint64_t)limit > 2 * (uint64_t)limit))
        p2c_fail(site, P2C_OVERFLOW);
    return value;
}

P2C_INLINE int64_t p2c_abs(int64_t value)
{
    return value < 0 ? -value : value;
}

#define ABS(value) p2c_abs(value)

P2C_INLINE int64_t p2c_multiply(int64_t a, int64_t b, int64_t limit, p2c_site site)
{
#if P2C_BUILTINS && defined(__SIZEOF_INT128__)
    int64_t product = 0;

    if (P2C_UNLIKELY(__builtin_mul_overflow(a, b, &product)))
        p2c_fail(site, P2C_OVERFLOW);
    return p2c_within(product, limit, site);
#else
    if (b != 0 && p2c_abs(a) > limit / p2c_abs(b))
        p2c_fail(site, P2C_OVERFLOW);
    return a * b;
#endif
}

P2C_INLINE int64_t p2c_nonzero(int64_t divisor, p2c_site site)
{
    if (P2C_UNLIKELY(divisor == 0))
        p2c_fail(site, P2C_ZERO_DIVISOR);
    return divisor;
}

#define NONZERO(divisor) p2c_nonzero(divisor, P2C_HERE)

P2C_INLINE int64_t p2c_positive(int64_t value, p2c_cause cause, p2c_site site)
{
    if (P2C_UNLIKELY(value <= 0))
        p2c_fail_value(site, cause, value);
    return value;
}

#define MODULUS(divisor) p2c_positive(divisor, P2C_BAD_MODULUS, P2C_HERE)

#define WIDTH(width) p2c_positive(width, P2C_BAD_WIDTH, P2C_HERE)

/* Pascal's MOD is never negative. Many processors divide 32 bits much faster than 64. */
P2C_INLINE int64_t p2c_mod(int64_t dividend, int64_t divisor)
{
#if P2C_BUILTINS
    if (__builtin_constant_p(divisor) && divisor > 0 && (divisor & (divisor - 1)) == 0)
        return dividend & (divisor - 1);
    if (!__builtin_constant_p(divisor) && ((uint64_t)dividend | (uint64_t)divisor) >> 32 == 0)
        return (uint32_t)dividend % (uint32_t)divisor;
#endif
    const int64_t remainder = dividend % divisor;

    return remainder < 0 ? remainder + divisor : remainder;
}

#define MOD(dividend, divisor) p2c_mod(dividend, divisor)

#define ODD(value) ((value) % 2 != 0)

P2C_INLINE uint64_t p2c_real_bits(double value)
{
    uint64_t bits = 0;

    memcpy(&bits, &value, sizeof bits);
    return bits;
}

#define P2C_INFINITY_BITS (UINT64_C(0x7FF) << 52)

P2C_INLINE bool p2c_is_finite(double value)
{
    return p2c_real_bits(value) << 1 < P2C_INFINITY_BITS << 1;
}

P2C_INLINE double p2c_finite(double value, p2c_site site)
{
    if (P2C_UNLIKELY(!p2c_is_finite(value)))
        p2c_fail(site, P2C_REAL_OVERFLOW);
    return value;
}

#define FINITE(value) p2c_finite(value, P2C_HERE)

P2C_INLINE double p2c_square(double value)
{
    return value * value;
}

#define SQUARE(value) p2c_square(value)

P2C_INLINE double p2c_divide(double dividend, double divisor, p2c_site site)
{
    if (P2C_UNLIKELY(divisor == 0))
        p2c_fail(site, P2C_ZERO_DIVISOR);
    return dividend / divisor;
}

#define DIVIDE(dividend, divisor) p2c_divide(dividend, divisor, P2C_HERE)

P2C_INLINE double p2c_argument(double value, p2c_cause cause, p2c_site site)
{
    if (P2C_UNLIKELY(cause == P2C_BAD_LN ? !(value > 0) : !(value >= 0)))
        p2c_fail(site, cause);
    return value;
}

/* Spares `sqrt` the test that it makes for the sake of errno. */
P2C_INLINE double p2c_not_negative(double value)
{
#if P2C_BUILTINS
    if (__builtin_isless(value, 0.0))
        __builtin_unreachable();
#endif
    return value;
}

#define SQRT(value) sqrt(p2c_not_negative(p2c_argument(value, P2C_BAD_SQRT, P2C_HERE)))

#define LN(value) log(p2c_argument(value, P2C_BAD_LN, P2C_HERE))

P2C_INLINE double p2c_below(double value, double bound, p2c_site site)
{
    if (P2C_UNLIKELY(!(value > -bound && value < bound)))
        p2c_fail(site, P2C_REAL_TOO_LARGE);
    return value;
}

/* The nearest integer; a half goes away from zero. */
P2C_INLINE int64_t p2c_round(double value)
{
    const int64_t whole = (int64_t)value;
    const double rest = value - (double)whole;

    return whole + (rest >= 0.5) - (rest <= -0.5);
}

#define TRUNC(value) ((int64_t)p2c_below(value, (double)MAXINT + 1, P2C_HERE))

#define ROUND(value) p2c_round(p2c_below(value, (double)MAXINT + 0.5, P2C_HERE))

#define NO_CASE(selector) p2c_fail_value(P2C_HERE, P2C_BAD_CASE, selector)

#define CHECK_WITH(record) ((record) != NULL ? (void)0 : p2c_fail(P2C_HERE, P2C_JUMP_INTO_WITH))

#define CHECK_RESULT(assigned) ((assigned) ? (void)0 : p2c_fail(P2C_HERE, P2C_NO_RESULT))

#endif
