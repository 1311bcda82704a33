/* Pascal 8000's formats and extra routines. Pascal 8000 Reference Manual, sections 9 to 11. */
#include "p2c/pascal8000.h"

#include "runtime.h"

const p2c_style p2c_pascal8000_style = {
    .largest_integer = INT32_MAX,
    .true_word = "TRUE",
    .false_word = "FALSE",
    .exponent_letter = 'E',
    .exponent_digits = 2,
    .real_overhead = 6,
    .most_digits = 16,
    .page_mark = '1',
    .page_takes_column = true,
    .eoln_at_end = true,
    .point_always = true,
    .takes_negative_width = true,
    .never_cuts = true,
    .ends_last_line = true,
};

int32_t p2c_power(int64_t base, int64_t exponent, p2c_site site)
{
    int64_t result = 1;

    if (exponent < 0)
        p2c_fail_with(site, "an integer to the negative power %lld", (long long)exponent);
    for (base = p2c_fullword(base, site); exponent != 0; exponent /= 2) {
        if (exponent % 2 != 0)
            result = p2c_fullword(result * base, site);
        if (exponent > 1)
            base = p2c_fullword(base * base, site);
    }
    return (int32_t)result;
}

void p2c_read_some_chars(p2c_file *file, char *chars, size_t length, int64_t most, p2c_site site)
{
    const size_t count = most < 0 ? 0 : (uint64_t)most < length ? (size_t)most : length;

    p2c_read_chars(file, chars, count, site);
    memset(chars + count, ' ', length - count);
}

uint64_t p2c_mirror(uint64_t bits)
{
    uint64_t mirrored = 0;

    for (int i = 0; i < 64; i++)
        mirrored = mirrored << 1 | (bits >> i & 1);
    return mirrored;
}

void p2c_pascal8000_date(char *alfa)
{
    p2c_stamp(alfa, "%d/%m/%y");
}

void p2c_pascal8000_time(char *alfa)
{
    p2c_stamp(alfa, "%H:%M:%S");
}
