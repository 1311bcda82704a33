/* The arena gives zeroed memory, also when it uses again what its passing part is done with. */
#include "unit.h"

#include "support/arena.h"

#include <string.h>

enum { ITEMS = 12000, ITEM_SIZE = 1000 };

static bool is_filled_with(const char *item, char byte)
{
    return item[0] == byte && memcmp(item, item + 1, ITEM_SIZE - 1) == 0;
}

START_TEST(only_what_has_passed_is_used_again)
{
    static char *passing[ITEMS];
    static size_t marks[ITEMS];
    Arena arena = {0};

    for (int i = 0; i < ITEMS; i++) {
        passing[i] = memset(arena_alloc(arena_passing(&arena), ITEM_SIZE), 'P', ITEM_SIZE);
        marks[i] = arena_mark(&arena);
    }
    for (int i = 0; i + 1 < ITEMS; i++) {
        arena_pass(&arena, marks[i]);
        char *lasting = arena_alloc(&arena, ITEM_SIZE);

        REQUIRE(is_filled_with(lasting, 0), "item %d is not clear", i);
        memset(lasting, 'L', ITEM_SIZE);
        REQUIRE(is_filled_with(passing[i + 1], 'P'), "item %d went too soon", i + 1);
    }
    arena_free(&arena);
}
END_TEST

void add_arena_tests(TCase *tests)
{
    tcase_add_test(tests, only_what_has_passed_is_used_again);
}
