/* Checks of reals that do the work of several. Each test holds up the processor until its value is
   ready, so there is one on the usual path, and the cause is sorted out only if that fails. */
#ifndef P2C_REALS_H
#define P2C_REALS_H

#include "checks.h"

/* Whether arithmetic is sure to round to double, and to divide by zero without a trap. */
#if P2C_BUILTINS && defined(__STDC_IEC_559__) && __FLT_EVAL_METHOD__ == 0
#define P2C_IEEE_DOUBLE 1
#else
#define P2C_IEEE_DOUBLE 0
#endif

P2C_INLINE double p2c_finite_divide(double dividend, double divisor, p2c_site site)
{
    if (!P2C_IEEE_DOUBLE)
        return p2c_finite(p2c_divide(dividend, divisor, site), site);
    const double quotient = dividend / divisor;

    if (P2C_UNLIKELY(!p2c_is_finite(quotient)))
        p2c_fail(site, divisor == 0 ? P2C_ZERO_DIVISOR : P2C_REAL_OVERFLOW);
    return quotient;
}

/* FINITE(DIVIDE(dividend, divisor)) */
#define FINITE_DIVIDE(dividend, divisor) p2c_finite_divide(dividend, divisor, P2C_HERE)

P2C_INLINE double p2c_finite_radicand(double value, p2c_site site)
{
    if (P2C_UNLIKELY(p2c_real_bits(value) >= P2C_INFINITY_BITS))
        p2c_argument(p2c_finite(value, site), P2C_BAD_SQRT, site);
    return p2c_not_negative(value);
}

/* SQRT(FINITE(value)) */
#define FINITE_SQRT(value) sqrt(p2c_finite_radicand(value, P2C_HERE))

/* An overflow in the statement that has the entry so many before the site's in the line table. */
P2C_COLD _Noreturn void p2c_fail_overflow_before(p2c_site site, size_t entries);

P2C_INLINE void p2c_check_assigned(const double *values, size_t count, size_t index, p2c_site site)
{
    if (index < count && !p2c_is_finite(values[index]))
        p2c_fail_overflow_before(site, count - 1 - index);
}

/* A sum is finite only if all its terms are. */
P2C_INLINE void p2c_check_finite(const double *values, size_t count, p2c_site site)
{
    double sum = values[0] + values[1];

    if (count > 2)
        sum += count > 3 ? values[2] + values[3] : values[2];
    if (P2C_UNLIKELY(!P2C_IEEE_DOUBLE || !p2c_is_finite(sum))) {
        p2c_check_assigned(values, count, 0, site);
        p2c_check_assigned(values, count, 1, site);
        p2c_check_assigned(values, count, 2, site);
        p2c_check_assigned(values, count, 3, site);
    }
}

/* The two to four reals that the statements just before have assigned, in their order. */
#define CHECK_FINITE(...)                                                                          \
    p2c_check_finite((const double[4]){__VA_ARGS__},                                               \
                     sizeof((const double[]){__VA_ARGS__}) / sizeof(double), P2C_HERE)

#endif
