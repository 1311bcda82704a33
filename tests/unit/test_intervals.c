/* The range of a result must hold every value that the operation can give, or a check is lost. */
#include "unit.h"

#include "lower/analysis.h"

enum { TRIALS = 5000 };

static Range random_range(void)
{
    const int64_t low = random_between(-12, 12);

    return (Range){low, low + random_between(0, 12)};
}

static bool holds(Range range, int64_t value)
{
    return value >= range.low && value <= range.high;
}

static bool equals(Range range, int64_t low, int64_t high)
{
    return range.low == low && range.high == high;
}

static void require_sound_bits(Range a, Range b, int64_t x, int64_t y)
{
    const Range all = {INT32_MIN, INT32_MAX};

    REQUIRE(holds(range_of_bits(T_BIT_AND, a, b, all), x & y), "%d AND %d", (int)x, (int)y);
    REQUIRE(holds(range_of_bits(T_BIT_OR, a, b, all), x | y), "%d OR %d", (int)x, (int)y);
    REQUIRE(holds(range_of_bits(T_BIT_XOR, a, b, all), x ^ y), "%d XOR %d", (int)x, (int)y);
    REQUIRE(y < 0 || holds(range_of_bits(T_SHIFT_RIGHT, a, b, all), (int32_t)((uint32_t)x >> y)),
            "%d >> %d", (int)x, (int)y);
}

static void require_sound(Range a, Range b, int64_t x, int64_t y)
{
    REQUIRE(holds(range_sum(a, b), x + y), "%d + %d", (int)x, (int)y);
    REQUIRE(holds(range_product(a, b), x * y), "%d * %d", (int)x, (int)y);
    REQUIRE(holds(range_negation(a), -x), "-(%d)", (int)x);
    REQUIRE(holds(range_magnitude(a), x < 0 ? -x : x), "ABS(%d)", (int)x);
    REQUIRE(holds(range_hull(a, b), x) && holds(range_hull(a, b), y), "%d or %d", (int)x, (int)y);
    REQUIRE(x != y || holds(range_within(a, b), x), "%d in both", (int)x);
    require_sound_bits(a, b, x, y);
    if (y == 0)
        return;
    REQUIRE(holds(range_quotient(a, b), x / y), "%d DIV %d", (int)x, (int)y);
    REQUIRE(holds(range_remainder(a, b, true), x % y), "%d %% %d", (int)x, (int)y);
    REQUIRE(y < 0 || holds(range_remainder(a, b, false), (x % y + y) % y), "%d MOD %d", (int)x,
            (int)y);
}

START_TEST(every_result_lies_in_its_range)
{
    for (int i = 0; i < TRIALS; i++) {
        const Range a = random_range();
        const Range b = random_range();

        for (int64_t x = a.low; x <= a.high; x++) {
            for (int64_t y = b.low; y <= b.high; y++)
                require_sound(a, b, x, y);
        }
    }
}
END_TEST

START_TEST(ranges_are_tight)
{
    ck_assert(equals(range_sum((Range){1, 5}, (Range){-2, 3}), -1, 8));
    ck_assert(equals(range_product((Range){-3, 2}, (Range){-5, 4}), -12, 15));
    ck_assert(equals(range_quotient((Range){10, 100}, (Range){2, 5}), 2, 50));
    ck_assert(equals(range_remainder((Range){-99, 99}, (Range){8, 8}, false), 0, 7));
    ck_assert(equals(range_magnitude((Range){-9, -4}), 4, 9));
    ck_assert(equals(range_of_bits(T_BIT_AND, ANY_VALUE, (Range){15, 15}, ANY_VALUE), 0, 15));
}
END_TEST

START_TEST(bounds_saturate)
{
    const Range huge = {-(INT64_C(1) << 62), INT64_C(1) << 62};

    ck_assert(equals(range_sum(huge, huge), -INT64_MAX, INT64_MAX));
    ck_assert(equals(range_product(huge, (Range){0, 4}), -INT64_MAX, INT64_MAX));
}
END_TEST

void add_interval_tests(TCase *tests)
{
    tcase_add_test(tests, every_result_lies_in_its_range);
    tcase_add_test(tests, ranges_are_tight);
    tcase_add_test(tests, bounds_saturate);
}
