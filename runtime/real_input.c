/* Reading reals. ISO 7185, 6.9.1. */
#include "p2c/checks.h"
#include "p2c/formats.h"
#include "text_input.h"

#include <float.h>
#include <stdlib.h>

/* Whether an operation on doubles is rounded once, and not first to a longer format. */
#if defined(FLT_EVAL_METHOD) && FLT_EVAL_METHOD == 0
#define P2C_ROUNDS_ONCE 1
#else
#define P2C_ROUNDS_ONCE 0
#endif

/* No double needs more digits than this to be rounded rightly; one more stands for the rest. */
enum { P2C_KEPT_DIGITS = 780 };

typedef struct p2c_numeral {
    char digits[P2C_KEPT_DIGITS + 32];
    size_t count;
    int64_t exponent;
    bool inexact;
    bool negative;
} p2c_numeral;

/* The counts are kept apart from the digits, whose stores could otherwise change them. */
static int p2c_scan_digits(p2c_file *file, int next, p2c_numeral *numeral, int scale, p2c_site site)
{
    size_t count = numeral->count;
    int64_t seen = 0;

    for (; p2c_is_digit(next); next = p2c_step(file, site), seen++) {
        if (P2C_UNLIKELY(count == P2C_KEPT_DIGITS)) {
            numeral->exponent++;
            numeral->inexact |= next != '0';
        } else if (count != 0 || next != '0') {
            numeral->digits[count++] = (char)next;
        }
    }
    numeral->count = count;
    numeral->exponent += seen * scale;
    return next;
}

P2C_INLINE bool p2c_scan_exponent(p2c_file *file, int letter, p2c_numeral *numeral, p2c_site site)
{
    int next = p2c_step(file, site);
    const bool negative = next == '-';
    int64_t exponent = 0;

    if (next == '-' || next == '+')
        next = p2c_step(file, site);
    else if (p2c_upper((char)letter) == 'L' && !p2c_is_digit(next))
        return true; /* "1.850L": Pascal/3000 Reference Manual, table 6-2 */
    if (!p2c_need_digit(file, next, P2C_BAD_REAL, site))
        return false;
    for (; p2c_is_digit(next); next = p2c_step(file, site))
        exponent = exponent < INT32_MAX ? exponent * 10 + (next - '0') : exponent;
    numeral->exponent += negative ? -exponent : exponent;
    return true;
}

P2C_INLINE bool p2c_starts_exponent(int next, const p2c_style *style)
{
    return next == 'e' || next == 'E' ||
           (style->other_exponents != NULL && next > ' ' &&
            strchr(style->other_exponents, p2c_upper((char)next)) != NULL);
}

P2C_INLINE bool p2c_scan_real(p2c_file *file, p2c_numeral *numeral, p2c_site site)
{
    const bool loose = site.unit->style->loose_points;
    int next = 0;

    numeral->count = 0;
    numeral->exponent = 0;
    numeral->inexact = numeral->negative = false;
    if (!p2c_start_number(file, &next, &numeral->negative, site))
        return false;
    const bool has_whole = !loose || next != '.';

    if (has_whole && !p2c_need_digit(file, next, P2C_BAD_REAL, site))
        return false;
    next = p2c_scan_digits(file, next, numeral, 0, site);
    if (next == '.') {
        next = p2c_step(file, site);
        if (!(loose && has_whole) && !p2c_need_digit(file, next, P2C_BAD_REAL, site))
            return false;
        next = p2c_scan_digits(file, next, numeral, -1, site);
    }
    return !p2c_starts_exponent(next, site.unit->style) ||
           p2c_scan_exponent(file, next, numeral, site);
}

/* With no point in the text, the locale does not matter. */
static const char *p2c_spell_numeral(p2c_numeral *numeral)
{
    (void)snprintf(numeral->digits + numeral->count, 32, "%ce%lld", numeral->inexact ? '1' : '0',
                   (long long)numeral->exponent - 1);
    return numeral->digits;
}

static double p2c_numeral_value(p2c_numeral *numeral)
{
    static const double powers[] = {1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                    1e8,  1e9,  1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
                                    1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};

    if (numeral->count == 0)
        return 0;
    /* Two exact doubles and one operation round rightly. */
    if (P2C_ROUNDS_ONCE && numeral->count <= 15 && p2c_between(numeral->exponent, -22, 22)) {
        int64_t whole = 0;

        for (size_t i = 0; i < numeral->count; i++)
            whole = whole * 10 + (numeral->digits[i] - '0');
        return numeral->exponent < 0 ? (double)whole / powers[-numeral->exponent]
                                     : (double)whole * powers[numeral->exponent];
    }
    return strtod(p2c_spell_numeral(numeral), NULL);
}

static void p2c_refuse_large_real(p2c_file *file, p2c_site site)
{
    (void)p2c_refuse(file, P2C_BAD_REAL, site, "a real number in %s is too large",
                     p2c_title(file->stream));
}

double p2c_read_real(p2c_file *file, p2c_site site)
{
    p2c_numeral numeral;
    const double value = p2c_scan_real(file, &numeral, site) ? p2c_numeral_value(&numeral) : 0;

    if (value > DBL_MAX)
        p2c_refuse_large_real(file, site);
    return numeral.negative ? -value : value;
}

/* Going by way of a double would round twice. */
float p2c_read_single(p2c_file *file, p2c_site site)
{
    p2c_numeral numeral;
    const float value =
        p2c_scan_real(file, &numeral, site) ? strtof(p2c_spell_numeral(&numeral), NULL) : 0;

    if (value > FLT_MAX)
        p2c_refuse_large_real(file, site);
    return numeral.negative ? -value : value;
}

long double p2c_read_quad(p2c_file *file, p2c_site site)
{
    p2c_numeral numeral;
    const long double value =
        p2c_scan_real(file, &numeral, site) ? strtold(p2c_spell_numeral(&numeral), NULL) : 0;

    if (value > LDBL_MAX)
        p2c_refuse_large_real(file, site);
    return numeral.negative ? -value : value;
}
