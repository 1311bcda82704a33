/* Sets, against arrays of Booleans. */
#include "cdc_unit.h"

enum { TRIALS = 5000, WORDS = 3, SIZE = WORDS * 64 };

typedef struct Sample {
    uint64_t set[WORDS];
    bool model[SIZE];
} Sample;

static bool model_has(const Sample *sample, int64_t member)
{
    return member >= 0 && member < SIZE && sample->model[member];
}

static void mark(Sample *sample, int64_t low, int64_t high, bool present)
{
    for (int64_t member = 0; member < SIZE; member++) {
        if (member >= low && member <= high)
            sample->model[member] = present;
    }
}

/* Some of the members that it tries lie outside the set. */
static Sample random_set(void)
{
    Sample sample = {{0}, {false}};

    for (int64_t steps = random_between(0, 6); steps > 0; steps--) {
        const int64_t low = random_between(-20, SIZE + 20);
        const int64_t high = low + random_between(-5, 140);
        const int64_t how = random_between(0, 2);

        if (how == 0)
            SET_ADD_SPAN(WORDS, sample.set, low, high);
        else if (how == 1)
            SET_ADD(WORDS, sample.set, low);
        else
            SET_REMOVE(WORDS, sample.set, low);
        mark(&sample, low, how == 0 ? high : low, how != 2);
    }
    return sample;
}

START_TEST(membership_and_cardinality)
{
    for (int i = 0; i < TRIALS; i++) {
        const Sample a = random_set();
        int64_t count = 0;

        for (int member = -70; member < SIZE + 70; member++) {
            const bool present = model_has(&a, member);

            REQUIRE(SET_IN(WORDS, member, a.set) == present, "trial %d, member %d", i, member);
            REQUIRE(IN(member, a.set[0]) == (present && member < 64), "trial %d, bit %d", i,
                    member);
            count += present;
        }
        REQUIRE(SET_CARD(WORDS, a.set) == count, "trial %d", i);
    }
}
END_TEST

START_TEST(operators_and_comparisons)
{
    for (int i = 0; i < TRIALS; i++) {
        const Sample a = random_set();
        const Sample b = random_set();
        const uint64_t *either = SET_UNION(WORDS, a.set, b.set);
        const uint64_t *both = SET_INTERSECTION(WORDS, a.set, b.set);
        const uint64_t *only = SET_DIFFERENCE(WORDS, a.set, b.set);
        bool subset = true;
        bool equal = true;

        for (int m = 0; m < SIZE; m++) {
            REQUIRE(SET_IN(WORDS, m, either) == (a.model[m] || b.model[m]), "trial %d", i);
            REQUIRE(SET_IN(WORDS, m, both) == (a.model[m] && b.model[m]), "trial %d", i);
            REQUIRE(SET_IN(WORDS, m, only) == (a.model[m] && !b.model[m]), "trial %d", i);
            subset = subset && (!a.model[m] || b.model[m]);
            equal = equal && a.model[m] == b.model[m];
        }
        REQUIRE(SET_SUBSET(WORDS, a.set, b.set) == subset, "trial %d", i);
        REQUIRE(SET_EQUAL(WORDS, a.set, b.set) == equal, "trial %d", i);
    }
}
END_TEST

START_TEST(resizing_moves_whole_words)
{
    for (int i = 0; i < TRIALS; i++) {
        const Sample a = random_set();
        const int64_t shift = random_between(-4, 5);
        const uint64_t *moved = SET_RESIZE(4, WORDS, a.set, shift);

        for (int m = 0; m < 4 * 64; m++)
            REQUIRE(SET_IN(4, m, moved) == model_has(&a, m - shift * 64), "trial %d", i);
    }
}
END_TEST

typedef struct Assignment {
    Sample value;
    int64_t low;
    int64_t high;
} Assignment;

static void assign(void *argument)
{
    const Assignment *assignment = argument;

    (void)SET_MEMBERS(WORDS, assignment->value.set, -64, assignment->low, assignment->high);
}

START_TEST(a_member_outside_the_base_type_is_caught)
{
    for (int i = 0; i < TRIALS; i++) {
        Assignment assignment = {.value = random_set()};
        bool strays = false;

        assignment.low = random_between(-80, 20);
        assignment.high = random_between(20, SIZE - 40);
        for (int m = 0; m < SIZE; m++)
            strays = strays || (assignment.value.model[m] &&
                                !BETWEEN(m - 64, assignment.low, assignment.high));
        REQUIRE(stops_with("set member", assign, &assignment) == strays, "trial %d", i);
    }
}
END_TEST

void add_set_tests(TCase *tests)
{
    tcase_add_test(tests, membership_and_cardinality);
    tcase_add_test(tests, operators_and_comparisons);
    tcase_add_test(tests, resizing_moves_whole_words);
    tcase_add_test(tests, a_member_outside_the_base_type_is_caught);
}
