/* Writing reals. ISO 7185, 6.9.3.4. */
#include "decimal.h"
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

void p2c_write_fixed(p2c_file *file, double value, int64_t width, int64_t places, p2c_site site)
{
    p2c_decimal number;

    p2c_check_width(width < places ? width : places, site);
    if (p2c_wrote_undefined(file, value, width, site))
        return;
    places = places < 0 ? 0 : places;
    p2c_round_to_places(&number, value, places);
    if (number.count == 0)
        number.point = 0;
    const bool negative = value < 0 && number.count != 0;
    const bool point = places > 0 || site.unit->style->point_always;
    const int64_t whole = number.point > 0 ? number.point : 1;

    p2c_write_repeated(file, ' ', width - negative - whole - point - places, site);
    if (negative)
        p2c_write_char(file, '-', site);
    p2c_write_digits(file, &number, number.point - whole, whole, site);
    if (point)
        p2c_write_char(file, '.', site);
    p2c_write_digits(file, &number, number.point, places, site);
}

static void p2c_write_exponent(p2c_file *file, int64_t exponent, p2c_site site)
{
    const p2c_style *style = site.unit->style;
    char text[24];
    char *end = text + sizeof text;
    char *first = p2c_digits_before(end, (uint64_t)(exponent < 0 ? -exponent : exponent));

    while (end - first < style->exponent_digits)
        *--first = '0';
    *--first = exponent < 0 ? '-' : '+';
    *--first = style->exponent_letter;
    p2c_put(file, first, (size_t)(end - first), site);
}

void p2c_write_real(p2c_file *file, double value, int64_t width, p2c_site site)
{
    const p2c_style *style = site.unit->style;
    int64_t digits = width - style->real_overhead;
    p2c_decimal number;

    p2c_check_width(width, site);
    if (p2c_wrote_undefined(file, value, width, site))
        return;
    if (style->most_digits != 0 && digits > style->most_digits)
        digits = style->most_digits;
    digits = digits < 2 ? 2 : digits;
    width = width < style->least_real_width ? style->least_real_width : width;
    if (value == 0 && style->bare_zero) {
        p2c_write_int(file, 0, width, site);
        return;
    }
    p2c_round_to_digits(&number, value, digits);
    p2c_write_repeated(file, ' ', width - (digits + 4 + style->exponent_digits), site);
    p2c_write_char(file, value < 0 ? '-' : ' ', site);
    p2c_write_digits(file, &number, 0, 1, site);
    p2c_write_char(file, '.', site);
    p2c_write_digits(file, &number, 1, digits - 1, site);
    p2c_write_exponent(file, number.point - 1, site);
}
