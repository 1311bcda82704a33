/* Writing and reading numbers, against the C library's exact conversions. */
#include "cdc_unit.h"

#include "decimal.h"

#include <float.h>
#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

/* No double has more than 1074 decimal places or 767 significant digits. */
enum { TRIALS = 20000, ALL_PLACES = 1074, ALL_DIGITS = 767, ROOM = 1500 };

static p2c_file scratch;

/* Any finite double, with exact halves and their neighbours, and short decimals, made likely. */
static double random_real(void)
{
    const double whole = (double)random_between(-999999, 999999);
    const uint64_t bits = random_bits();
    double value = 0;

    switch (random_between(0, 4)) {
    case 0:
        memcpy(&value, &bits, sizeof value);
        return isfinite(value) ? value : DBL_MAX;
    case 1:
        return ldexp(whole, (int)random_between(-12, 0));
    case 2:
        return nextafter(ldexp(whole, (int)random_between(-12, 0)), bits & 1 ? 1e9 : -1e9);
    case 3:
        return whole / pow(10, (double)random_between(0, 9));
    default:
        return ldexp((double)(bits >> 11), (int)random_between(-120, 30));
    }
}

static int64_t random_integer(void)
{
    const int64_t magnitude = (int64_t)(random_bits() >> random_between(5, 63));

    return random_bits() & 1 ? magnitude : -magnitude;
}

/* Cuts the numeral at `end`, a half going up. A leading 0 takes the carry. */
static void round_numeral(char *end)
{
    bool carry = *end >= '5';

    for (*end = '\0'; carry;) {
        if (*--end == '.')
            continue;
        carry = *end == '9';
        *end = (char)(carry ? '0' : *end + 1);
    }
}

static void model_fixed(char *text, double value, int width, int places)
{
    char numeral[ROOM];
    char *first = numeral + 1;

    (void)snprintf(numeral, sizeof numeral, " 0%.*f", ALL_PLACES, fabs(value));
    round_numeral(strchr(numeral, '.') + 1 + places);
    first += *first == '0';
    if (value < 0 && strpbrk(first, "123456789") != NULL)
        *--first = '-';
    (void)snprintf(text, ROOM, "%*.1400s", width, first);
}

/* Leaves `count` significant digits in `digits`, and returns the first one's power of ten. */
static long model_digits(char *digits, double value, int count)
{
    char numeral[ROOM];

    (void)snprintf(numeral, sizeof numeral, "%.*e", ALL_DIGITS, fabs(value));
    const long exponent = strtol(strchr(numeral, 'e') + 1, NULL, 10);

    numeral[1] = numeral[0];
    numeral[0] = '0';
    round_numeral(numeral + 1 + count);
    const bool carried = numeral[0] != '0';

    memcpy(digits, numeral + !carried, (size_t)count);
    digits[count] = '\0';
    return exponent + carried;
}

static void require_written(const char *expected, double value)
{
    char text[ROOM];
    size_t length = 0;

    RESET_TEXT(&scratch);
    while (!AT_EOLN(&scratch) && length < ROOM - 1)
        text[length++] = READ_CHAR(&scratch);
    text[length] = '\0';
    REQUIRE(strcmp(text, expected) == 0, "%a is written '%s', not '%s'", value, text, expected);
}

static void start_reading(const char *text)
{
    REWRITE_TEXT(&scratch);
    WRITE_CHARS(&scratch, text, strlen(text));
    RESET_TEXT(&scratch);
}

START_TEST(integers_are_written_as_by_printf)
{
    for (int i = 0; i < TRIALS; i++) {
        const int64_t value = random_integer();
        const int width = (int)random_between(0, 90);
        char expected[ROOM];

        (void)snprintf(expected, sizeof expected, "%*" PRId64, width, value);
        REWRITE_TEXT(&scratch);
        WRITE_INT(&scratch, value, width);
        require_written(expected, (double)value);
    }
}
END_TEST

START_TEST(the_fixed_form_is_exactly_rounded)
{
    for (int i = 0; i < TRIALS; i++) {
        const double value = random_real();
        const int width = (int)random_between(0, 30);
        const int places = (int)random_between(1, i % 10 == 0 ? 400 : 12);
        char expected[ROOM];

        model_fixed(expected, value, width, places);
        REWRITE_TEXT(&scratch);
        WRITE_FIXED(&scratch, value, width, places);
        require_written(expected, value);
    }
}
END_TEST

START_TEST(the_floating_form_is_exactly_rounded)
{
    for (int i = 0; i < TRIALS; i++) {
        const double value = random_real();
        const int width = (int)random_between(0, 30);
        char digits[16];
        char numeral[64];
        char expected[ROOM];
        const long exponent = model_digits(digits, value,
                                           width < 10   ? 2
                                           : width > 23 ? 15
                                                        : width - 8);

        (void)snprintf(numeral, sizeof numeral, "%c%c.%sE%+04ld", value < 0 ? '-' : ' ', digits[0],
                       digits + 1, exponent);
        (void)snprintf(expected, sizeof expected, "%*s", width, numeral);
        REWRITE_TEXT(&scratch);
        WRITE_REAL(&scratch, value, width);
        require_written(expected, value);
    }
}
END_TEST

START_TEST(any_number_of_digits_is_exact)
{
    static const double edges[] = {DBL_MAX, DBL_MIN, DBL_TRUE_MIN, 1e22, 1e23, 0x1p63, 0x1p64, 9.5};

    for (size_t i = 0; i < TRIALS; i++) {
        const double value = i % 10 == 0 ? edges[i / 10 % 8] : random_real();
        const int count = (int)random_between(1, i % 7 == 0 ? ALL_DIGITS : 20);
        char digits[ROOM];
        const long exponent = model_digits(digits, value, count);
        p2c_decimal number;

        p2c_round_to_digits(&number, value, count);
        REQUIRE(value == 0 || number.point == exponent + 1, "the exponent of %a is wrong", value);
        for (int k = 0; k < count; k++)
            REQUIRE((k < number.count ? number.digits[k] : '0') == digits[k],
                    "digit %d of %d of %a is wrong", k, count, value);
    }
}
END_TEST

START_TEST(integers_are_read_back_across_buffers)
{
    static int64_t values[TRIALS];

    REWRITE_TEXT(&scratch);
    for (int i = 0; i < TRIALS; i++) {
        values[i] = random_integer();
        WRITE_CHAR(&scratch, i % 5 == 0 ? '\n' : ' ');
        WRITE_INT(&scratch, values[i], random_between(1, 25));
    }
    RESET_TEXT(&scratch);
    for (int i = 0; i < TRIALS; i++)
        REQUIRE(READ_INT(&scratch) == values[i], "%" PRId64 " is misread", values[i]);
}
END_TEST

START_TEST(reals_are_read_as_by_strtod)
{
    for (int i = 0; i < TRIALS; i++) {
        const double value = random_real() / 2;
        /* Where long double is wider, this lies just between two doubles. */
        const long double tie = ((long double)value + nextafter(value, 0)) / 2;
        char text[ROOM];

        if (i % 3 == 0)
            (void)snprintf(text, sizeof text, "%.*f*", (int)random_between(0, 25), value);
        else if (i % 3 == 1)
            (void)snprintf(text, sizeof text, "%+.*E*", (int)random_between(0, 25), value);
        else
            (void)snprintf(text, sizeof text, "%.*Le*", (int)random_between(15, 900), tie);
        start_reading(text);
        REQUIRE(READ_REAL(&scratch) == strtod(text, NULL), "%s is misread", text);
        REQUIRE(PEEK(&scratch) == '*', "what follows %s is not left unread", text);
    }
}
END_TEST

static void read_integer(void *text)
{
    start_reading(text);
    (void)READ_INT(&scratch);
}

static void read_real(void *text)
{
    start_reading(text);
    (void)READ_REAL(&scratch);
}

START_TEST(bad_numbers_stop_the_program)
{
    ck_assert(stops_with("too large", read_integer, "576460752303423488"));
    ck_assert(stops_with("too large", read_integer, "-18446744073709551617"));
    ck_assert(stops_with("digit", read_integer, "+X"));
    ck_assert(stops_with("PAST EOS/EOF", read_integer, "  \n \n"));
    ck_assert(stops_with("too large", read_real, "1E309"));
    ck_assert(stops_with("too large", read_real, "1E99999999999999999999"));
    ck_assert(stops_with("digit", read_real, "1E+"));
}
END_TEST

void add_number_tests(TCase *tests)
{
    tcase_add_test(tests, integers_are_written_as_by_printf);
    tcase_add_test(tests, the_fixed_form_is_exactly_rounded);
    tcase_add_test(tests, the_floating_form_is_exactly_rounded);
    tcase_add_test(tests, any_number_of_digits_is_exact);
    tcase_add_test(tests, integers_are_read_back_across_buffers);
    tcase_add_test(tests, reals_are_read_as_by_strtod);
    tcase_add_test(tests, bad_numbers_stop_the_program);
}
