/* Writing reals. ISO 7185, 6.9.3.4. */
#include "decimal.h"
#include "p2c/formats.h"
#include "stream.h"

#include <float.h>

/* Only a program without checks can hold such a value. */
static bool p2c_wrote_undefined(p2c_file *file, double value, int64_t width, p2c_site site)
{
    if (value >= -DBL_MAX && value <= DBL_MAX)
        return false;
    const char *word = value > 0 ? "+INF" : value < 0 ? "-INF" : "NAN";

    p2c_write_repeated(file, ' ', width - (int64_t)strlen(word), site);
    p2c_put(file, word, strlen(word), site);
    p2c_write_repeated(file, ' ', -width - (int64_t)strlen(word), site);
    return true;
}

/* Writes `count` digits from position `first` on, which may lie before or after those held. */
static void p2c_write_digits(p2c_file *file, const p2c_decimal *number, int64_t first,
                             int64_t count, p2c_site site)
{
    const int64_t leading = first >= 0 ? 0 : -first < count ? -first : count;
    const int64_t left = number->count - (first + leading);
    const int64_t held = left < 0 ? 0 : left < count - leading ? left : count - leading;

    p2c_write_repeated(file, '0', leading, site);
    if (held > 0)
        p2c_put(file, number->digits + first + leading, (size_t)held, site);
    p2c_write_repeated(file, '0', count - leading - held, site);
}

/* What differs between the floating forms of a dialect's real types. */
typedef struct p2c_real_form {
    char letter;
    int32_t exponent_digits;
    int32_t most_digits;
} p2c_real_form;

P2C_INLINE p2c_real_form p2c_usual_form(const p2c_style *style)
{
    return (p2c_real_form){style->exponent_letter, style->exponent_digits, style->most_digits};
}

P2C_INLINE int64_t p2c_digits_in(int64_t width, bool negative, p2c_real_form form, p2c_site site)
{
    const p2c_style *style = site.unit->style;
    int64_t digits = (width < 0 ? -width : width) - style->real_overhead -
                     (form.exponent_digits - style->exponent_digits) +
                     (style->no_sign_blank && !negative);

    if (form.most_digits != 0 && digits > form.most_digits)
        digits = form.most_digits;
    return digits < 2 ? 2 : digits;
}

P2C_INLINE void p2c_write_exponent(p2c_file *file, int64_t exponent, p2c_real_form form,
                                   p2c_site site)
{
    char text[24];
    char *end = text + sizeof text;
    char *first = p2c_digits_before(end, (uint64_t)(exponent < 0 ? -exponent : exponent));

    while (end - first < form.exponent_digits)
        *--first = '0';
    *--first = exponent < 0 ? '-' : '+';
    *--first = form.letter;
    p2c_put(file, first, (size_t)(end - first), site);
}

/* A negative width is met only where the digits fill the field. */
P2C_INLINE void p2c_put_floating(p2c_file *file, const p2c_decimal *number, bool negative,
                                 int64_t width, int64_t digits, p2c_real_form form, p2c_site site)
{
    const bool has_sign = negative || !site.unit->style->no_sign_blank;

    p2c_write_repeated(file, ' ', width - (has_sign + digits + 3 + form.exponent_digits), site);
    if (has_sign)
        p2c_write_char(file, negative ? '-' : ' ', site);
    p2c_write_digits(file, number, 0, 1, site);
    p2c_write_char(file, '.', site);
    p2c_write_digits(file, number, 1, digits - 1, site);
    p2c_write_exponent(file, number->point - 1, form, site);
}

P2C_INLINE void p2c_write_floating(p2c_file *file, double value, int64_t width, p2c_real_form form,
                                   p2c_site site)
{
    const p2c_style *style = site.unit->style;
    p2c_decimal number;

    width = p2c_checked_width(file, width, true, site);
    if (p2c_wrote_undefined(file, value, width, site))
        return;
    const int64_t digits = p2c_digits_in(width, value < 0, form, site);

    width = width < style->least_real_width ? style->least_real_width : width;
    if (value == 0 && style->bare_zero) {
        p2c_write_int(file, 0, width, site);
        return;
    }
    p2c_round_to_digits(&number, value, digits);
    p2c_put_floating(file, &number, value < 0, width, digits, form, site);
}

void p2c_write_real(p2c_file *file, double value, int64_t width, p2c_site site)
{
    p2c_write_floating(file, value, width, p2c_usual_form(site.unit->style), site);
}

void p2c_write_longreal(p2c_file *file, double value, int64_t width, p2c_site site)
{
    p2c_write_floating(file, value, width, (p2c_real_form){'L', 2, 18}, site);
}

P2C_INLINE int64_t p2c_checked_places(p2c_file *file, int64_t places, p2c_site site)
{
    if (P2C_UNLIKELY(places < 0) && p2c_odd_width(file, places, false, site) < 0)
        p2c_fail_value(site, P2C_BAD_WIDTH, places);
    return places < 0 ? 0 : places;
}

P2C_INLINE void p2c_put_fixed(p2c_file *file, p2c_decimal *number, bool below_zero, int64_t width,
                              int64_t places, p2c_site site)
{
    if (number->count == 0)
        number->point = 0;
    const bool negative = below_zero && number->count != 0;
    const bool point = places > 0 || site.unit->style->point_always;
    const int64_t whole = number->point > 0 ? number->point : 1;
    const int64_t length = negative + whole + point + places;

    p2c_write_repeated(file, ' ', width - length, site);
    if (negative)
        p2c_write_char(file, '-', site);
    p2c_write_digits(file, number, number->point - whole, whole, site);
    if (point)
        p2c_write_char(file, '.', site);
    p2c_write_digits(file, number, number->point, places, site);
    if (width < 0)
        p2c_write_repeated(file, ' ', -width - length, site);
}

/* False, with nothing written, if the number is too large for the fixed form. */
P2C_INLINE bool p2c_wrote_fixed(p2c_file *file, double value, int64_t width, int64_t places,
                                p2c_site site)
{
    const int32_t most = site.unit->style->most_whole_digits;
    p2c_decimal number;

    width = p2c_checked_width(file, width, true, site);
    places = p2c_checked_places(file, places, site);
    if (p2c_wrote_undefined(file, value, width, site))
        return true;
    p2c_round_to_places(&number, value, places);
    if (most != 0 && number.point > most)
        return false;
    p2c_put_fixed(file, &number, value < 0, width, places, site);
    return true;
}

void p2c_write_fixed(p2c_file *file, double value, int64_t width, int64_t places, p2c_site site)
{
    if (!p2c_wrote_fixed(file, value, width, places, site))
        p2c_write_real(file, value, width, site);
}

void p2c_write_longreal_fixed(p2c_file *file, double value, int64_t width, int64_t places,
                              p2c_site site)
{
    if (!p2c_wrote_fixed(file, value, width, places, site))
        p2c_write_longreal(file, value, width, site);
}

static bool p2c_is_finite_quad(long double value)
{
    return value >= -LDBL_MAX && value <= LDBL_MAX;
}

void p2c_write_quad(p2c_file *file, long double value, int64_t width, p2c_site site)
{
    const p2c_real_form form = {site.unit->style->exponent_letter, 4, 0};
    p2c_decimal number;

    width = p2c_checked_width(file, width, true, site);
    if (!p2c_is_finite_quad(value) && p2c_wrote_undefined(file, (double)value, width, site))
        return;
    const int64_t digits = p2c_digits_in(width, value < 0, form, site);

    p2c_expand_quad(&number, value);
    p2c_keep_digits(&number, digits);
    p2c_put_floating(file, &number, value < 0, width, digits, form, site);
}

void p2c_write_quad_fixed(p2c_file *file, long double value, int64_t width, int64_t places,
                          p2c_site site)
{
    p2c_decimal number;

    width = p2c_checked_width(file, width, true, site);
    places = p2c_checked_places(file, places, site);
    if (!p2c_is_finite_quad(value) && p2c_wrote_undefined(file, (double)value, width, site))
        return;
    p2c_expand_quad(&number, value);
    p2c_keep_digits(&number, number.point + places);
    p2c_put_fixed(file, &number, value < 0, width, places, site);
}
