/* Binary to decimal: in 128 bits where that is exact, else with as many digits as it takes. */
#include "decimal.h"

#include "p2c/checks.h"

#include <stdio.h>
#include <stdlib.h>

/* The magnitude is fraction * 2**exponent. */
typedef struct p2c_binary {
    uint64_t fraction;
    int32_t exponent;
} p2c_binary;

static p2c_binary p2c_split(double value)
{
    const uint64_t hidden = UINT64_C(1) << 52;
    const uint64_t bits = p2c_real_bits(value);
    const int32_t biased = (int32_t)(bits >> 52 & 0x7FF);

    if (biased == 0)
        return (p2c_binary){bits & (hidden - 1), -1074};
    return (p2c_binary){(bits & (hidden - 1)) | hidden, biased - 1075};
}

static uint64_t p2c_power_of_five(int64_t power)
{
    uint64_t result = 1;

    for (uint64_t square = 5; power != 0; power >>= 1, square *= square)
        result *= (power & 1) != 0 ? square : 1;
    return result;
}

static uint64_t p2c_multiply_wide(uint64_t a, uint64_t b, uint64_t *high)
{
    const uint64_t half = UINT32_MAX;
    const uint64_t low = (a & half) * (b & half);
    const uint64_t middle = (a >> 32) * (b & half) + (low >> 32);
    const uint64_t other = (a & half) * (b >> 32) + (middle & half);

    *high = (a >> 32) * (b >> 32) + (middle >> 32) + (other >> 32);
    return other << 32 | (low & half);
}

/* Twice the number times 10**places, rounded down. False if that cannot be had in one word. */
static bool p2c_scale_quickly(p2c_binary number, int64_t places, uint64_t *doubled)
{
    const int64_t shift = -(number.exponent + places) - 1;
    uint64_t high = 0;

    if (places < 0 || places > 27 || shift < 1)
        return false;
    const uint64_t low = p2c_multiply_wide(number.fraction, p2c_power_of_five(places), &high);

    if (shift >= 64) {
        *doubled = shift < 128 ? high >> (shift - 64) : 0;
        return true;
    }
    *doubled = high << (64 - shift) | low >> shift;
    return high >> shift == 0;
}

static void p2c_set_whole(p2c_decimal *result, uint64_t whole, int64_t places)
{
    char *end = result->room + 24;

    result->digits = p2c_digits_before(end, whole);
    result->count = whole == 0 ? 0 : end - result->digits;
    result->point = result->count - places;
}

/* Every digit of the number: fraction * 5**n / 10**n for a negative exponent -n. */
static void p2c_expand(p2c_decimal *result, p2c_binary number)
{
    const uint32_t base = 1000000000;
    uint32_t limbs[88] = {(uint32_t)(number.fraction % base), (uint32_t)(number.fraction / base)};
    size_t count = 2;

    for (int32_t left = number.exponent < 0 ? -number.exponent : number.exponent; left > 0;) {
        const int32_t most = number.exponent < 0 ? 12 : 29;
        const int32_t step = left < most ? left : most;
        const uint64_t factor = number.exponent < 0 ? p2c_power_of_five(step) : UINT64_C(1) << step;
        uint64_t carry = 0;

        for (size_t i = 0; i < count; i++) {
            carry += limbs[i] * factor;
            limbs[i] = (uint32_t)(carry % base);
            carry /= base;
        }
        if (carry != 0)
            limbs[count++] = (uint32_t)carry;
        left -= step;
    }
    char *end = result->room + count * 9;

    memset(result->room, '0', count * 9);
    for (size_t i = 0; i < count; i++)
        (void)p2c_digits_before(end - i * 9, limbs[i]);
    for (result->digits = result->room; result->digits < end && *result->digits == '0';)
        result->digits++;
    result->count = end - result->digits;
    result->point = result->count + (number.exponent < 0 ? number.exponent : 0);
}

/* Hosts differ in the format of long double, so this is left to the C library. */
void p2c_expand_quad(p2c_decimal *result, long double value)
{
    if (value == 0) {
        p2c_set_whole(result, 0, -1);
        return;
    }
    (void)snprintf(result->room, sizeof result->room, "%.779Le", value < 0 ? -value : value);
    char *end = strrchr(result->room, 'e');

    result->count = 780;
    result->digits = end - result->count;
    result->digits[0] = result->room[0]; /* over the point, whatever the locale's is */
    result->point = strtol(end + 1, NULL, 10) + 1;
}

void p2c_keep_digits(p2c_decimal *number, int64_t kept)
{
    if (kept >= number->count)
        return;
    number->count = kept < 0 ? 0 : kept;
    if (kept < 0 || number->digits[kept] < '5')
        return;
    while (number->count > 0 && number->digits[number->count - 1] == '9')
        number->count--;
    if (number->count > 0) {
        number->digits[number->count - 1]++;
        return;
    }
    number->digits[0] = '1';
    number->count = 1;
    number->point++;
}

void p2c_round_to_places(p2c_decimal *result, double value, int64_t places)
{
    const p2c_binary number = p2c_split(value);
    uint64_t doubled = 0;

    if (p2c_scale_quickly(number, places, &doubled)) {
        p2c_set_whole(result, doubled / 2 + doubled % 2, places);
        return;
    }
    p2c_expand(result, number);
    p2c_keep_digits(result, result->point + places);
}

void p2c_round_to_digits(p2c_decimal *result, double value, int64_t digits)
{
    const p2c_binary number = p2c_split(value);
    /* The number of digits before the point, or one less. 1233/4096 is log 2. */
    const int64_t estimate =
        ((int64_t)(number.exponent + 52) * 1233 + INT64_C(4096) * 400) / 4096 - 399;
    uint64_t doubled = 0;

    if (number.fraction == 0) {
        p2c_set_whole(result, 0, -1);
        return;
    }
    if (digits <= 17 && p2c_scale_quickly(number, digits - estimate, &doubled)) {
        const uint64_t limit = p2c_power_of_five(digits) << digits;
        const bool one_more = doubled / 2 >= limit;

        if (one_more)
            doubled /= 10;
        if (doubled / 2 >= limit / 10 && doubled / 2 < limit) {
            p2c_set_whole(result, doubled / 2 + doubled % 2, digits - estimate - one_more);
            p2c_keep_digits(result, digits);
            return;
        }
    }
    p2c_expand(result, number);
    p2c_keep_digits(result, digits);
}
