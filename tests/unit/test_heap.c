/* NEW, DISPOSE and RELEASE, and the test of a pointer. */
#include "cdc_unit.h"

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

void add_heap_tests(TCase *tests)
{
    tcase_add_test(tests, variables_start_clear_and_never_overlap);
    tcase_add_loop_test(tests, disposed_room_is_used_again, 0, 5);
    tcase_add_test(tests, stray_pointers_are_caught);
    tcase_add_test(tests, release_frees_all_that_is_younger);
    tcase_add_test(tests, addresses_are_distinct_and_stable);
}
