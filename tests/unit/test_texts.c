/* Joining, searching and comparing strings, against the plainest way of doing each. */
#include "unit.h"

#include "p2c/display.h"
#include "p2c/strings.h"

enum { TRIALS = 20000, CAPACITY = 60, LONGEST_PART = 12, MOST_PARTS = 5 };

UNUSED static const p2c_unit p2c_this_unit = {.source = "unit.pas"};

static void fill(char *chars, size_t length, char last_letter)
{
    for (size_t i = 0; i < length; i++)
        chars[i] = (char)random_between('A', last_letter);
}

static p2c_text random_part(const char *chars, int64_t longest)
{
    const int64_t start = random_between(0, 1) * random_between(0, CAPACITY - longest);

    return (p2c_text){chars + start, (size_t)random_between(0, longest)};
}

START_TEST(parts_may_come_from_the_target)
{
    for (int trial = 0; trial < TRIALS; trial++) {
        VARYING(CAPACITY) target = {0};
        char other[CAPACITY];
        char expected[CAPACITY];
        p2c_text parts[MOST_PARTS];
        const size_t count = (size_t)random_between(1, MOST_PARTS);
        size_t length = 0;

        fill(target.body, CAPACITY, 'Z');
        fill(other, CAPACITY, 'Z');
        for (size_t i = 0; i < count; length += parts[i++].length) {
            parts[i] = random_part(random_between(0, 1) == 0 ? target.body : other, LONGEST_PART);
            memcpy(expected + length, parts[i].chars, parts[i].length);
        }
        p2c_join(STRING(target), parts, count, P2C_HERE);
        REQUIRE(SAME_TEXT(VIEW(target), CHARS(expected, length)), "wrong at trial %d", trial);
    }
}
END_TEST

START_TEST(the_first_position_is_found)
{
    for (int trial = 0; trial < TRIALS; trial++) {
        char chars[CAPACITY];

        fill(chars, CAPACITY, 'B');
        const p2c_text text = random_part(chars, LONGEST_PART);
        const p2c_text wanted = random_part(chars, 4);
        size_t at = 0;

        while (at + wanted.length <= text.length &&
               memcmp(text.chars + at, wanted.chars, wanted.length) != 0)
            at++;
        REQUIRE(POSITION(text, wanted) == (at + wanted.length <= text.length ? (int32_t)at + 1 : 0),
                "wrong at trial %d", trial);
    }
}
END_TEST

/* In display code the letters come before the digits. */
START_TEST(the_first_difference_decides_the_order)
{
    for (size_t length = 1; length <= CAPACITY; length++) {
        for (size_t at = 0; at < length; at++) {
            char a[CAPACITY];
            char b[CAPACITY];

            fill(a, CAPACITY, 'Z');
            fill(b, CAPACITY, 'Z');
            memcpy(b, a, at);
            b[at] = '0';
            REQUIRE(COMPARE(a, b, length) < 0 && COMPARE(b, a, length) > 0 &&
                        COMPARE(a, b, at) == 0,
                    "wrong at %zu of %zu", at, length);
        }
    }
}
END_TEST

void add_text_tests(TCase *tests)
{
    tcase_add_test(tests, parts_may_come_from_the_target);
    tcase_add_test(tests, the_first_position_is_found);
    tcase_add_test(tests, the_first_difference_decides_the_order);
}
