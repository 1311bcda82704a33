/* The decimal digits of numbers, exactly rounded; a half goes away from zero. */
#ifndef P2C_DECIMAL_H
#define P2C_DECIMAL_H

#include "p2c/base.h"

/* Writes the digits so that they end before `end`, and returns the first. */
P2C_INLINE char *p2c_digits_before(char *end, uint64_t value)
{
    static const char pairs[] = "00010203040506070809101112131415161718192021222324"
                                "25262728293031323334353637383940414243444546474849"
                                "50515253545556575859606162636465666768697071727374"
                                "75767778798081828384858687888990919293949596979899";

    for (; value >= 100; value /= 100)
        memcpy(end -= 2, pairs + value % 100 * 2, 2);
    if (value >= 10)
        return memcpy(end - 2, pairs + value * 2, 2);
    *--end = (char)('0' + value);
    return end;
}

/* The number 0.DIGITS * 10**point, where zeros follow the digits without end. Zero has none. */
typedef struct p2c_decimal {
    char room[800];
    char *digits;
    int64_t count;
    int64_t point;
} p2c_decimal;

/* These take the magnitude of a finite number. */
void p2c_round_to_places(p2c_decimal *result, double value, int64_t places);

void p2c_round_to_digits(p2c_decimal *result, double value, int64_t digits);

/* The first 780 digits, which p2c_keep_digits can then round. */
void p2c_expand_quad(p2c_decimal *result, long double value);

void p2c_keep_digits(p2c_decimal *number, int64_t kept);

#endif
