/* Reals in a byte machine's images. */
#include "p2c/images.h"

#include "p2c/checks.h"
#include "runtime.h"

#include <math.h>

static _Noreturn void p2c_fail_to_fit(double value, const char *machine, p2c_site site)
{
    p2c_fail_with(site, "the real %g is beyond the range of the %s", value, machine);
}

/* A sign, a power of 16 in seven bits with 64 added, and a fraction below 1. */
double p2c_load_s370_real(const uint8_t *image, p2c_bits field)
{
    const int places = (int)p2c_bit_count(field) - 8;
    const uint64_t bits = p2c_load_bits(image, field, true);
    const int power = (int)(bits >> places & 0x7F) - 64;
    const double value = ldexp((double)(bits & ((UINT64_C(1) << places) - 1)), 4 * power - places);

    return bits >> (places + 7) != 0 && value != 0 ? -value : value;
}

void p2c_store_s370_real(uint8_t *image, p2c_bits field, double value, p2c_site site)
{
    const int places = (int)p2c_bit_count(field) - 8;
    int exponent = 0;

    if (!isfinite(value))
        p2c_fail_to_fit(value, "System/370", site);
    (void)frexp(value, &exponent);
    int power = exponent > 0 ? (exponent + 3) / 4 : exponent / 4;
    uint64_t fraction = (uint64_t)round(ldexp(fabs(value), places - 4 * power));

    if (fraction >> places != 0) {
        fraction >>= 4;
        power++;
    }
    if (power > 63)
        p2c_fail_to_fit(value, "System/370", site);
    const uint64_t head = (value < 0 ? 0x80U : 0) | (uint64_t)(power + 64);

    p2c_store_bits(image, field, value == 0 || power < -64 ? 0 : head << places | fraction, true);
}

/* A sign, a power of 2 in nine bits with 256 added, and a fraction after an unstored 1. */
double p2c_load_hp3000_real(const uint8_t *image, p2c_bits field)
{
    const int places = (int)p2c_bit_count(field) - 10;
    const uint64_t one = UINT64_C(1) << places;
    const uint64_t bits = p2c_load_bits(image, field, true);
    const int power = (int)(bits >> places & 0x1FF) - 256;
    const double value = ldexp((double)(one | (bits & (one - 1))), power - places);

    return bits == 0 ? 0 : bits >> (places + 9) != 0 ? -value : value;
}

void p2c_store_hp3000_real(uint8_t *image, p2c_bits field, double value, p2c_site site)
{
    const int places = (int)p2c_bit_count(field) - 10;
    const uint64_t one = UINT64_C(1) << places;
    int exponent = 0;

    if (!isfinite(value))
        p2c_fail_to_fit(value, "HP 3000", site);
    const uint64_t fraction = (uint64_t)round(ldexp(frexp(fabs(value), &exponent), places + 1));
    const int power = exponent - (fraction == 2 * one ? 0 : 1);

    if (power > 255)
        p2c_fail_to_fit(value, "HP 3000", site);
    const uint64_t head = (value < 0 ? 0x200U : 0) | (uint64_t)(power + 256);

    p2c_store_bits(image, field,
                   value == 0 || power < -256 ? 0 : head << places | (fraction & (one - 1)), true);
}

double p2c_load_ieee_real(const uint8_t *image, p2c_bits field)
{
    const uint64_t bits = p2c_load_bits(image, field, false);
    const uint32_t short_bits = (uint32_t)bits;
    double value = 0;
    float short_value = 0;

    memcpy(&value, &bits, sizeof value);
    memcpy(&short_value, &short_bits, sizeof short_value);
    return p2c_bit_count(field) == 32 ? (double)short_value : value;
}

void p2c_store_ieee_real(uint8_t *image, p2c_bits field, double value)
{
    uint64_t bits = p2c_real_bits(value);

    if (p2c_bit_count(field) == 32) {
        const float short_value = (float)value;
        uint32_t short_bits = 0;

        memcpy(&short_bits, &short_value, sizeof short_bits);
        bits = short_bits;
    }
    p2c_store_bits(image, field, bits, false);
}

/* binary128, worked out by value, since a long double has another format on most hosts. */
enum { P2C_QUAD_BIAS = 16383, P2C_QUAD_SPECIAL = 0x7FFF };

long double p2c_load_quadruple(const uint8_t *image, p2c_bits field)
{
    const uint64_t low = p2c_load_bits(image, NTH(field, 0, 64, 64), false);
    const uint64_t high = p2c_load_bits(image, NTH(field, 1, 64, 64), false);
    const int biased = (int)(high >> 48 & P2C_QUAD_SPECIAL);
    const long double fraction =
        ldexpl((long double)(high << 16), -64) + ldexpl((long double)low, -112);
    long double value = ldexpl(fraction + 1, biased - P2C_QUAD_BIAS);

    if (biased == 0)
        value = ldexpl(fraction, 1 - P2C_QUAD_BIAS);
    else if (biased == P2C_QUAD_SPECIAL)
        value = fraction == 0 ? HUGE_VALL : (long double)NAN;
    return high >> 63 != 0 ? -value : value;
}

void p2c_store_quadruple(uint8_t *image, p2c_bits field, long double value)
{
    long double fraction = isnan(value) ? 0.5L : 0;
    int biased = value == 0 ? 0 : P2C_QUAD_SPECIAL;

    if (isfinite(value) && value != 0) {
        fraction = 2 * frexpl(fabsl(value), &biased) - 1;
        biased += P2C_QUAD_BIAS - 1;
        if (biased <= 0) {
            fraction = ldexpl(fraction + 1, biased - 1);
            biased = 0;
        }
    }
    const uint64_t upper = (uint64_t)ldexpl(fraction, 48);
    const uint64_t head = (signbit(value) ? 0x8000U : 0) | (uint64_t)biased;

    p2c_store_bits(image, NTH(field, 0, 64, 64),
                   (uint64_t)ldexpl(ldexpl(fraction, 48) - (long double)upper, 64), false);
    p2c_store_bits(image, NTH(field, 1, 64, 64), head << 48 | upper, false);
}
