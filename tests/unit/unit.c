/* Runs the unit tests. CK_RUN_CASE=name picks one group. */
#include "unit.h"

#include "p2c/api.h"

#include <setjmp.h>
#include <stdlib.h>
#include <string.h>

static uint64_t random_state;

static void seed_random(void)
{
    const char *seed = getenv("SEED");

    random_state = seed == NULL ? 0 : strtoull(seed, NULL, 10);
}

/* SplitMix64 */
uint64_t random_bits(void)
{
    uint64_t bits = random_state += UINT64_C(0x9E3779B97F4A7C15);

    bits = (bits ^ bits >> 30) * UINT64_C(0xBF58476D1CE4E5B9);
    bits = (bits ^ bits >> 27) * UINT64_C(0x94D049BB133111EB);
    return bits ^ bits >> 31;
}

int64_t random_between(int64_t low, int64_t high)
{
    return low + (int64_t)(random_bits() % (uint64_t)(high - low + 1));
}

static jmp_buf recovery;

static const char *last_message;

static void recover(const p2c_error *error, void *context)
{
    (void)context;
    last_message = error->message;
    longjmp(recovery, 1);
}

bool stops_with(const char *words, void (*action)(void *), void *argument)
{
    last_message = NULL;
    p2c_set_error_handler(recover, NULL);
    if (setjmp(recovery) == 0)
        action(argument);
    p2c_set_error_handler(NULL, NULL);
    return last_message != NULL && strstr(last_message, words) != NULL;
}

static void add_group(Suite *suite, const char *name, void (*add_tests)(TCase *))
{
    TCase *tests = tcase_create(name);

    tcase_add_checked_fixture(tests, seed_random, NULL);
    tcase_set_timeout(tests, 120);
    add_tests(tests);
    suite_add_tcase(suite, tests);
}

int main(void)
{
    Suite *suite = suite_create("p2c");

    add_group(suite, "numbers", add_number_tests);
    add_group(suite, "sets", add_set_tests);
    add_group(suite, "segments", add_segment_tests);
    add_group(suite, "heap", add_heap_tests);
    add_group(suite, "words", add_word_tests);
    add_group(suite, "syntax", add_syntax_tests);
    add_group(suite, "intervals", add_interval_tests);
    add_group(suite, "arena", add_arena_tests);
    add_group(suite, "texts", add_text_tests);
    add_group(suite, "keyed", add_keyed_tests);
    add_group(suite, "keyed-damage", add_keyed_damage_tests);

    SRunner *runner = srunner_create(suite);

    srunner_run_all(runner, CK_ENV);
    const int failed = srunner_ntests_failed(runner);

    srunner_free(runner);
    return failed == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
