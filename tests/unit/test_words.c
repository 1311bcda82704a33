/* Fields of 60-bit words, against a row of bits; and reals as words. */
#include "cdc_unit.h"

#include "p2c/words.h"

#include <math.h>

enum { TRIALS = 20000, WORDS = 3 };

START_TEST(fields_count_from_the_high_end)
{
    uint64_t words[WORDS] = {0};
    bool model[WORDS][60] = {{false}};

    for (int i = 0; i < TRIALS; i++) {
        const int64_t word = random_between(0, WORDS - 1);
        const int64_t bit = random_between(0, 59);
        const int64_t width = random_between(1, 60 - bit);
        const uint64_t value = random_bits();
        uint64_t whole = 0;

        SET_BITS(words, FIELD(word, bit, width), value);
        for (int64_t k = 0; k < width; k++)
            model[word][bit + k] = (value >> (width - 1 - k) & 1) != 0;
        for (int k = 0; k < 60; k++)
            whole = whole * 2 + model[word][k];
        REQUIRE(words[word] == whole, "trial %d", i);
        REQUIRE((uint64_t)GET_BITS(words, FIELD(word, bit, width)) ==
                    value % (UINT64_C(1) << width),
                "trial %d", i);
    }
}
END_TEST

START_TEST(elements_never_straddle_words)
{
    for (int width = 1; width <= 60; width++) {
        int word = 1;
        int bit = 0;

        for (int index = 0; index < 130; index++, bit += width) {
            if (bit + width > 60) {
                word++;
                bit = 0;
            }
            REQUIRE(ELEMENT(FIELD(1, 0, 60), index, width) == FIELD(word, bit, width),
                    "element %d of width %d", index, width);
        }
    }
}
END_TEST

START_TEST(negation_complements_every_bit)
{
    for (int i = 0; i < TRIALS; i++) {
        const int64_t width = random_between(2, 60);
        const int64_t value = random_between(1, (INT64_C(1) << (width - 1)) - 1);
        const p2c_field field = FIELD(0, 0, width);
        uint64_t word = 0;

        SET_SIGNED(&word, field, -value);
        REQUIRE(GET_BITS(&word, field) + value == (INT64_C(1) << width) - 1, "trial %d", i);
        REQUIRE(GET_SIGNED(&word, field) == -value, "trial %d", i);
        SET_BITS(&word, field, UINT64_MAX);
        REQUIRE(GET_SIGNED(&word, field) == 0, "minus zero, trial %d", i);
    }
}
END_TEST

START_TEST(known_reals)
{
    ck_assert_int_eq(p2c_real_to_word(0), 0);
    ck_assert_int_eq(p2c_real_to_word(1), INT64_C(017204000000000000000));
    ck_assert_int_eq(p2c_real_to_word(-100), -INT64_C(017266200000000000000));
    ck_assert_int_eq(p2c_real_to_word(0x1p47), INT64_C(020004000000000000000));
    ck_assert_int_eq(p2c_real_to_word(0x1p46), INT64_C(017764000000000000000));
    ck_assert(p2c_word_to_real(INT64_C(020000000000000000005)) == 5);
    ck_assert(isinf(p2c_word_to_real(p2c_real_to_word(HUGE_VAL))));
    ck_assert(isnan(p2c_word_to_real(p2c_real_to_word(NAN))));
}
END_TEST

START_TEST(reals_keep_48_bits_and_their_order)
{
    double previous = 0;

    for (int i = 0; i < TRIALS; i++) {
        const double coefficient = (double)random_between(-MAXINT, MAXINT);
        const double value = ldexp(coefficient, (int)random_between(-900, 900));
        const int64_t word = p2c_real_to_word(value);

        REQUIRE(p2c_word_to_real(word) == value, "%a changes", value);
        REQUIRE(p2c_real_to_word(nextafter(value, 0)) == word, "%a is not the nearest", value);
        REQUIRE((word < p2c_real_to_word(previous)) == (value < previous), "%a is out of order",
                value);
        previous = value;
    }
}
END_TEST

void add_word_tests(TCase *tests)
{
    tcase_add_test(tests, fields_count_from_the_high_end);
    tcase_add_test(tests, elements_never_straddle_words);
    tcase_add_test(tests, negation_complements_every_bit);
    tcase_add_test(tests, known_reals);
    tcase_add_test(tests, reals_keep_48_bits_and_their_order);
}
