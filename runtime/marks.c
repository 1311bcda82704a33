/* Levels of the heap. Each is a stretch of its addresses with free lists of its own, so that all
   that is made after a mark lies above it. */
#include "p2c/marks.h"

#include "free_lists.h"
#include "runtime.h"

#include <stdlib.h>

unsigned long long p2c_heap_floor;

/* A level that a mark has covered. */
typedef struct p2c_level {
    const void *mark;
    unsigned long long end;
    p2c_large_class *large;
    uint32_t free[P2C_SIZE_CLASSES];
} p2c_level;

static p2c_level *p2c_levels;

static size_t p2c_level_count;

/* A serial number, not an address: an address comes round again, and would revive a void mark. */
static void *p2c_next_mark(void)
{
    static uintptr_t serial;
    void *mark = NULL;

    while (mark == NULL || (uintptr_t)mark - (uintptr_t)p2c_heap.start < p2c_heap.ready) {
        serial += (uintptr_t)2 * P2C_GRAIN;
        memcpy((void *)&mark, &serial, sizeof mark);
    }
    return mark;
}

void *p2c_mark(p2c_site site)
{
    static size_t capacity;

    p2c_levels = p2c_make_room(p2c_levels, p2c_level_count, &capacity, sizeof *p2c_levels, site);
    p2c_level *level = &p2c_levels[p2c_level_count++];
    void *mark = p2c_next_mark();

    level->mark = mark;
    level->end = p2c_heap.used;
    level->large = p2c_large_classes;
    memcpy(level->free, p2c_heap.free, sizeof level->free);
    memset(p2c_heap.free, 0, sizeof p2c_heap.free);
    p2c_large_classes = NULL;
    p2c_heap_floor = p2c_heap.used;
    return mark;
}

/* Drops the newest level's free lists for those of the level below. */
static void p2c_uncover_level(void)
{
    const p2c_level *level = &p2c_levels[--p2c_level_count];

    while (p2c_large_classes != NULL) {
        p2c_large_class *next = p2c_large_classes->next;

        free(p2c_large_classes);
        p2c_large_classes = next;
    }
    p2c_large_classes = level->large;
    memcpy(p2c_heap.free, level->free, sizeof p2c_heap.free);
    p2c_heap_floor = p2c_level_count == 0 ? 0 : level[-1].end;
}

void p2c_release_mark(const void *mark, p2c_site site)
{
    size_t count = p2c_level_count;

    while (count > 0 && p2c_levels[count - 1].mark != mark)
        count--;
    if (count == 0 || p2c_levels[count - 1].end > p2c_heap.used)
        p2c_fail_with(site, "RELEASE needs a pointer that MARK set and that has not been released");
    p2c_cut_heap((size_t)p2c_levels[count - 1].end);
    while (p2c_level_count >= count)
        p2c_uncover_level();
}

static p2c_level *p2c_level_of(const void *variable)
{
    const size_t offset = (size_t)((const char *)variable - p2c_heap.start);
    size_t low = 0;
    size_t high = p2c_level_count - 1;

    while (low < high) {
        const size_t middle = low + (high - low) / 2;

        if (offset < p2c_levels[middle].end)
            high = middle;
        else
            low = middle + 1;
    }
    return &p2c_levels[low];
}

void p2c_dispose_older(void *variable, size_t size, p2c_site site)
{
    p2c_level *level = p2c_level_of(p2c_live(variable, size, site));

    if (p2c_grains(size) >= P2C_SIZE_CLASSES)
        p2c_push_large(&level->large, variable, size, site);
    else
        p2c_push_free(&level->free[p2c_grains(size)], variable);
}
