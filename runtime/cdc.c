/* CDC Pascal's formats and extra routines. CDC Pascal Version 1 Reference Manual, section 5. */
#include "p2c/cdc.h"

#include "p2c/words.h"
#include "stream.h"

#include <math.h>

static const char *const p2c_cdc_wording[P2C_CAUSE_COUNT] = {
    [P2C_BAD_INDEX] = "INDEX OR CASE EXPR OUT OF RANGE",
    [P2C_BAD_CASE] = "INDEX OR CASE EXPR OUT OF RANGE",
    [P2C_STACK_OVERFLOW] = "RUNTIME STACK OVERFLOW",
    [P2C_PAST_END] = "TRIED TO READ PAST EOS/EOF",
    [P2C_NOT_AT_END] = "TRIED TO WRITE WHILE NOT EOS/EOF",
};

#define P2C_CDC_STYLE                                                                              \
    .wording = p2c_cdc_wording, .largest_integer = P2C_WORD_MAX, .true_word = "TRUE",              \
    .false_word = "FALSE", .exponent_letter = 'E', .exponent_digits = 3, .real_overhead = 8,       \
    .most_digits = 15, .page_mark = '1', .point_always = true, .zero_width_is_all = true,          \
    .ends_last_line = true, .unwritten_is_empty = true, .eoln_at_end = true

const p2c_style p2c_cdc_style = {P2C_CDC_STYLE};

const p2c_style p2c_pascal6000_style = {P2C_CDC_STYLE, .initial_below = 5, .least_real_width = 10,
                                        .bare_zero = true, .takes_negative_width = true};

int64_t p2c_expo(double value)
{
    int exponent = 0;

    return value == 0 || !isfinite(value) ? 0 : ((void)frexp(value, &exponent), exponent - 1);
}

double p2c_shift_real(double value, int64_t power)
{
    return ldexp(value, power < -4000 ? -4000 : power > 4000 ? 4000 : (int)power);
}

static void p2c_cdc_stamp(char *alfa, const char *format)
{
    alfa[0] = ' ';
    p2c_stamp(alfa + 1, format);
    alfa[9] = '.';
}

void p2c_cdc_date(char *alfa)
{
    p2c_cdc_stamp(alfa, "%y/%m/%d");
}

void p2c_cdc_time(char *alfa)
{
    p2c_cdc_stamp(alfa, "%H.%M.%S");
}

void p2c_write_radix(p2c_file *file, int64_t value, int64_t width, uint32_t bits, p2c_site site)
{
    const uint64_t word = p2c_ones_complement(value);
    const int64_t most = 60 / bits;

    p2c_write_repeated(file, ' ', width - most, site);
    for (int64_t digit = width < 1 ? 1 : width < most ? width : most; digit-- > 0;)
        p2c_write_char(file, "0123456789ABCDEF"[word >> digit * bits & ((1U << bits) - 1)], site);
}
