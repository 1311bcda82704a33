/* What the unit tests share. */
#ifndef TESTS_UNIT_H
#define TESTS_UNIT_H

#include <check.h>
#include <stdbool.h>
#include <stdint.h>

void add_number_tests(TCase *tests);
void add_set_tests(TCase *tests);
void add_segment_tests(TCase *tests);
void add_heap_tests(TCase *tests);
void add_word_tests(TCase *tests);
void add_syntax_tests(TCase *tests);
void add_interval_tests(TCase *tests);
void add_arena_tests(TCase *tests);
void add_text_tests(TCase *tests);
void add_keyed_tests(TCase *tests);
void add_keyed_damage_tests(TCase *tests);

/* Each test draws the same numbers on every run, unless SEED is set in the environment. */
uint64_t random_bits(void);

int64_t random_between(int64_t low, int64_t high);

/* Check's own assertions report every success to the parent process, which is slow in a loop. */
#define REQUIRE(condition, ...)                                                                    \
    do {                                                                                           \
        if (!(condition))                                                                          \
            ck_abort_msg(__VA_ARGS__);                                                             \
    } while (0)

/* Whether the action ends in a run-time error whose message holds these words. */
bool stops_with(const char *words, void (*action)(void *), void *argument);

#endif
