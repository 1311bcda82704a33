/* VAX Pascal: UNSIGNED, QUADRUPLE, descriptors, and the routines that are its own. */
#ifndef P2C_VAX_H
#define P2C_VAX_H

#include "scalars.h"
#include "strings.h"

#include <float.h>

extern const p2c_style p2c_vax_style;

P2C_INLINE void *p2c_not_nil(void *pointer, p2c_site site)
{
    if (P2C_UNLIKELY(pointer == NULL))
        p2c_fail_pointer(pointer, site);
    return pointer;
}

/* The VAX trapped this even with pointer checks off. */
#define NOT_NIL(type, pointer) ((type *)p2c_not_nil(pointer, P2C_HERE))

P2C_INLINE uint32_t p2c_unsigned(uint64_t value, p2c_site site)
{
    if (P2C_UNLIKELY(value > UINT32_MAX))
        p2c_fail(site, P2C_OVERFLOW);
    return (uint32_t)value;
}

/* An unsigned result, worked out in 64 bits, which must fit 32. */
#define UNSIGNED(value) p2c_unsigned(value, P2C_HERE)

#define UTRUNC(value) UNSIGNED((uint64_t)(int64_t)p2c_below(value, 1e18, P2C_HERE))
#define UROUND(value) UNSIGNED((uint64_t)p2c_round(p2c_below(value, 1e18, P2C_HERE)))

/* With `wraps`, only the low 32 bits are right. Without, a result beyond them stays beyond. */
int64_t p2c_raised(int64_t base, int64_t exponent, bool wraps, p2c_site site);
#define RAISED(base, exponent) p2c_raised(base, exponent, false, P2C_HERE)
#define RAISED_WRAPPING(base, exponent) p2c_raised(base, exponent, true, P2C_HERE)

P2C_INLINE long double p2c_quad_check(long double value, p2c_cause cause, p2c_site site)
{
    if (P2C_UNLIKELY(cause == P2C_BAD_LN         ? !(value > 0)
                     : cause == P2C_BAD_SQRT     ? !(value >= 0)
                     : cause == P2C_ZERO_DIVISOR ? value == 0
                                                 : !(value >= -LDBL_MAX && value <= LDBL_MAX)))
        p2c_fail(site, cause);
    return value;
}

#define QUAD_FINITE(value) p2c_quad_check(value, P2C_REAL_OVERFLOW, P2C_HERE)
#define QUAD_DIVIDE(dividend, divisor)                                                             \
    ((dividend) / p2c_quad_check(divisor, P2C_ZERO_DIVISOR, P2C_HERE))
#define QUAD_SQRT(value) sqrtl(p2c_quad_check(value, P2C_BAD_SQRT, P2C_HERE))
#define QUAD_LN(value) logl(p2c_quad_check(value, P2C_BAD_LN, P2C_HERE))

int64_t p2c_binary_exponent(long double value);

int64_t p2c_find_bit(const bool *bits, int64_t low, int64_t high, int64_t start, bool wanted,
                     p2c_site site);
#define FIND_BIT(bits, low, high, start, wanted)                                                   \
    p2c_find_bit(bits, low, high, start, wanted, P2C_HERE)

int32_t p2c_integer_address(const void *pointer, p2c_site site);
#define INTEGER_ADDRESS(pointer) p2c_integer_address(pointer, P2C_HERE)

void p2c_vms_stamp(char *chars, size_t length, bool is_date, p2c_site site);
#define VMS_DATE(chars, length) p2c_vms_stamp(chars, length, true, P2C_HERE)
#define VMS_TIME(chars, length) p2c_vms_stamp(chars, length, false, P2C_HERE)

P2C_INLINE const p2c_descriptor *p2c_describe(p2c_descriptor *descriptor, const void *pointer,
                                              size_t length)
{
    *descriptor = (p2c_descriptor){length, (void *)pointer};
    return descriptor;
}

#define DESCRIPTOR(pointer, length)                                                                \
    p2c_describe(&(p2c_descriptor){0, NULL}, pointer, (size_t)(length))

#endif
