/* NEW, DISPOSE, MARK and RELEASE, and the test of a pointer. */
#include "cdc_unit.h"

#include "p2c/marks.h"
#include "runtime.h"

enum { STEPS = 50000, SLOTS = 300 };

typedef struct Variable {
    unsigned char *bytes;
    size_t size;
} Variable;

static void use(void *argument)
{
    const Variable *variable = argument;

    (void)p2c_live(variable->bytes, variable->size, P2C_HERE);
}

static Variable make(size_t size)
{
    return (Variable){p2c_new(size, P2C_HERE), size};
}

static bool is_filled_with(Variable variable, unsigned char byte)
{
    for (size_t i = 0; i < variable.size; i++) {
        if (variable.bytes[i] != byte)
            return false;
    }
    return true;
}

START_TEST(variables_start_clear_and_never_overlap)
{
    static Variable slots[SLOTS];

    for (int step = 0; step < STEPS; step++) {
        const int64_t index = random_between(0, SLOTS - 1);
        const unsigned char pattern = (unsigned char)(index % 255 + 1);
        Variable *slot = &slots[index];

        if (slot->bytes == NULL) {
            *slot = make((size_t)random_between(1, step % 20 == 0 ? 5000 : 600));
            REQUIRE((uintptr_t)slot->bytes % 8 == 0, "misaligned at step %d", step);
            REQUIRE(is_filled_with(*slot, 0), "not clear at step %d", step);
            memset(slot->bytes, pattern, slot->size);
        } else {
            REQUIRE(is_filled_with(*slot, pattern), "overwritten at step %d", step);
            p2c_dispose(slot->bytes, slot->size, P2C_HERE);
            REQUIRE(stops_with("disposed", use, slot), "still alive at step %d", step);
            slot->bytes = NULL;
        }
    }
}
END_TEST

START_TEST(disposed_room_is_used_again)
{
    static const size_t sizes[] = {1, 24, 512, 513, 100000};
    const size_t size = sizes[_i];

    p2c_dispose(make(size).bytes, size, P2C_HERE);
    const unsigned long long used = p2c_heap.used;

    for (int i = 0; i < 100; i++)
        p2c_dispose(make(size).bytes, size, P2C_HERE);
    ck_assert_uint_eq(p2c_heap.used, used);
}
END_TEST

START_TEST(stray_pointers_are_caught)
{
    static unsigned char outside[16];
    Variable variable = make(64);

    ck_assert(!stops_with("", use, &variable));
    ck_assert(stops_with("NIL", use, &(Variable){NULL, 64}));
    ck_assert(stops_with("from NEW", use, &(Variable){outside + 8, 8}));
    ck_assert(stops_with("pointer", use, &(Variable){variable.bytes + 16, 64}));
    ck_assert(stops_with("pointer", use, &(Variable){variable.bytes, 128}));
}
END_TEST

START_TEST(release_frees_all_that_is_younger)
{
    Variable older = make(16);
    Variable mark = make(40);
    Variable younger = make(2000);

    RELEASE(mark.bytes);
    ck_assert(!stops_with("", use, &older));
    ck_assert(stops_with("pointer", use, &mark));
    ck_assert(stops_with("pointer", use, &younger));
    ck_assert_ptr_eq(make(40).bytes, mark.bytes);
}
END_TEST

START_TEST(addresses_are_distinct_and_stable)
{
    const Variable a = make(8);
    const Variable b = make(8);
    const int64_t address = ADDRESS(a.bytes);

    ck_assert_int_eq(ADDRESS(NULL), 0);
    ck_assert_int_gt(address, 070);
    ck_assert_int_ne(ADDRESS(b.bytes), address);
    ck_assert_int_eq(ADDRESS(a.bytes), address);
}
END_TEST

static void release_mark(void *mark)
{
    RELEASE_MARK(mark);
}

START_TEST(only_a_standing_mark_is_released)
{
    void *first = MARK();
    void *second = MARK();

    ck_assert(stops_with("MARK", release_mark, NULL));
    ck_assert(stops_with("MARK", release_mark, make(8).bytes));
    ck_assert(stops_with("pointer", use, &(Variable){second, 8}));
    RELEASE_MARK(first);
    void *third = MARK();

    ck_assert(stops_with("MARK", release_mark, first));
    ck_assert(stops_with("MARK", release_mark, second));
    ck_assert(!stops_with("", release_mark, third));
}
END_TEST

START_TEST(room_goes_back_to_its_own_level)
{
    const size_t size = _i == 0 ? 24 : 3000;
    Variable older = make(size);
    void *mark = MARK();

    p2c_dispose_marked(older.bytes, size, P2C_HERE);
    ck_assert(stops_with("disposed", use, &older));
    Variable younger = make(size);

    p2c_dispose_marked(younger.bytes, size, P2C_HERE);
    ck_assert_ptr_eq(make(size).bytes, younger.bytes);
    RELEASE_MARK(mark);
    ck_assert(stops_with("pointer", use, &younger));
    ck_assert_ptr_eq(make(size).bytes, older.bytes);
    ck_assert_ptr_eq(make(size).bytes, younger.bytes);
}
END_TEST

static const unsigned char *closed_from;

static size_t closed_size;

static void note_closing(const void *variable, size_t size, uint64_t opened_after)
{
    ck_assert_uint_eq(opened_after, 0);
    closed_from = variable;
    closed_size = size;
}

START_TEST(release_closes_the_files_of_its_levels)
{
    (void)make(64);
    void *mark = MARK();
    const Variable first = make(64);

    (void)MARK();
    const Variable last = make(64);

    p2c_hooks.close_within = note_closing;
    RELEASE_MARK(mark);
    ck_assert_ptr_eq(closed_from, first.bytes);
    ck_assert(closed_from + closed_size >= last.bytes + last.size);
}
END_TEST

enum { LEVELS = 12 };

typedef struct Levels {
    Variable slots[SLOTS];
    int64_t made_at[SLOTS];
    void *marks[LEVELS];
    int64_t depth;
} Levels;

static void release_down_to(Levels *levels, int64_t depth)
{
    RELEASE_MARK(levels->marks[depth]);
    levels->depth = depth;
    for (int i = 0; i < SLOTS; i++) {
        if (levels->slots[i].bytes != NULL && levels->made_at[i] > depth) {
            REQUIRE(stops_with("pointer", use, &levels->slots[i]), "slot %d is still alive", i);
            levels->slots[i].bytes = NULL;
        }
    }
}

static void make_or_dispose(Levels *levels, int64_t index)
{
    const unsigned char pattern = (unsigned char)(index % 255 + 1);
    Variable *slot = &levels->slots[index];

    if (slot->bytes == NULL) {
        *slot = make((size_t)(random_between(1, 6) * 120));
        levels->made_at[index] = levels->depth;
        REQUIRE(is_filled_with(*slot, 0), "not clear");
        memset(slot->bytes, pattern, slot->size);
    } else {
        REQUIRE(is_filled_with(*slot, pattern), "overwritten");
        p2c_dispose_marked(slot->bytes, slot->size, P2C_HERE);
        slot->bytes = NULL;
    }
}

START_TEST(levels_keep_their_variables_apart)
{
    static Levels levels;

    for (int step = 0; step < STEPS; step++) {
        const int64_t choice = random_between(0, 99);

        if (choice < 3 && levels.depth < LEVELS)
            levels.marks[levels.depth++] = MARK();
        else if (choice == 3 && levels.depth > 0)
            release_down_to(&levels, random_between(0, levels.depth - 1));
        else
            make_or_dispose(&levels, random_between(0, SLOTS - 1));
    }
}
END_TEST

void add_heap_tests(TCase *tests)
{
    tcase_add_test(tests, variables_start_clear_and_never_overlap);
    tcase_add_loop_test(tests, disposed_room_is_used_again, 0, 5);
    tcase_add_test(tests, stray_pointers_are_caught);
    tcase_add_test(tests, release_frees_all_that_is_younger);
    tcase_add_test(tests, addresses_are_distinct_and_stable);
    tcase_add_test(tests, only_a_standing_mark_is_released);
    tcase_add_loop_test(tests, room_goes_back_to_its_own_level, 0, 2);
    tcase_add_test(tests, release_closes_the_files_of_its_levels);
    tcase_add_test(tests, levels_keep_their_variables_apart);
}
