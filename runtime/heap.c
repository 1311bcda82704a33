/* The heap's slow paths. Each size has a free list; those of large sizes are chained. */
#include "p2c/heap.h"

#include "free_lists.h"
#include "host.h"
#include "runtime.h"

p2c_heap_state p2c_heap;

p2c_large_class *p2c_large_classes;

/* Bytes from here on have never been used, and are still zero. */
static unsigned long long p2c_heap_fresh;

static p2c_large_class *p2c_class_of(p2c_large_class *entry, size_t grains)
{
    while (entry != NULL && entry->grains != grains)
        entry = entry->next;
    return entry;
}

void p2c_push_large(p2c_large_class **classes, void *variable, size_t size, p2c_site site)
{
    p2c_large_class *entry = p2c_class_of(*classes, p2c_grains(size));

    if (entry == NULL) {
        entry = p2c_resize(NULL, sizeof *entry, site);
        *entry = (p2c_large_class){p2c_grains(size), 0, *classes};
        *classes = entry;
    }
    p2c_push_free(&entry->free, variable);
}

void p2c_free_large(void *variable, size_t size, p2c_site site)
{
    p2c_push_large(&p2c_large_classes, variable, size, site);
}

/* The heap grows by pages of this size where the host has them, since pointers lead anywhere. */
enum { P2C_LARGE_PAGE = 2 << 20 };

/* The heap's base lies one cell before p2c_heap.start; `ready` counts usable bytes from there. */
static void p2c_grow_heap(unsigned long long wanted, p2c_site site)
{
    static size_t reserved;

    if (p2c_heap.start == NULL) {
        char *base = p2c_host_reserve(&reserved);

        if (base == NULL)
            p2c_fail_as(site, P2C_HEAP_FULL, "no memory for the heap");
        const size_t skipped =
            reserved / P2C_LARGE_PAGE < 16 ? 0 : (0 - (uintptr_t)base) % P2C_LARGE_PAGE;

        reserved -= skipped;
        p2c_heap.start = base + skipped + sizeof(p2c_cell);
    }
    const unsigned long long step = wanted <= P2C_LARGE_PAGE ? P2C_LARGE_PAGE : 4 * P2C_LARGE_PAGE;
    unsigned long long ready = (wanted + step - 1) / step * step;

    if (ready > reserved)
        ready = reserved;
    if (wanted > ready || !p2c_host_commit(p2c_heap.start - sizeof(p2c_cell) + p2c_heap.ready,
                                           (size_t)(ready - p2c_heap.ready)))
        p2c_fail_as(site, P2C_HEAP_FULL, "NEW found the heap full, at %llu bytes", p2c_heap.used);
    p2c_heap.ready = ready;
}

static void *p2c_extend_heap(size_t bytes, p2c_site site)
{
    const unsigned long long used = p2c_heap.used + sizeof(p2c_cell) + bytes;

    if (used + sizeof(p2c_cell) > p2c_heap.ready)
        p2c_grow_heap(used + sizeof(p2c_cell), site);
    char *variable = p2c_heap.start + p2c_heap.used;

    if (p2c_heap.used < p2c_heap_fresh)
        memset(variable - sizeof(p2c_cell), 0, sizeof(p2c_cell) + bytes);
    p2c_heap.used = used;
    return variable;
}

void *p2c_allocate(size_t size, p2c_site site)
{
    const size_t grains = p2c_grains(size);
    p2c_large_class *entry =
        grains < P2C_SIZE_CLASSES ? NULL : p2c_class_of(p2c_large_classes, grains);

    if (entry != NULL && entry->free != 0)
        return p2c_pop_free(&entry->free, size);
    void *variable = p2c_extend_heap(grains * P2C_GRAIN, site);
    p2c_set_seal(variable, p2c_seal(size));
    return variable;
}

void p2c_fail_pointer(const void *pointer, p2c_site site)
{
    if (pointer == NULL)
        p2c_fail_as(site, P2C_NIL_POINTER, "the pointer is NIL, or was never set");
    p2c_fail_as(site, P2C_WILD_POINTER,
                p2c_in_heap(pointer) ? "the pointer's variable has been disposed"
                                     : "the pointer does not lead to a variable from NEW");
}

void p2c_cut_heap(size_t kept)
{
    if (p2c_hooks.close_within != NULL && kept < p2c_heap.used)
        p2c_hooks.close_within(p2c_heap.start + kept, (size_t)p2c_heap.used - kept, 0);
    if (p2c_heap.used > p2c_heap_fresh)
        p2c_heap_fresh = p2c_heap.used;
    p2c_heap.used = kept;
    memset(p2c_heap.free, 0, sizeof p2c_heap.free);
    for (p2c_large_class *entry = p2c_large_classes; entry != NULL; entry = entry->next)
        entry->free = 0;
}

void p2c_release(void *variable, p2c_site site)
{
    if (variable != NULL && variable == p2c_heap.start + p2c_heap.used)
        return; /* released before, with nothing made since */
    if (!p2c_in_heap(variable))
        p2c_fail_pointer(variable, site);
    p2c_cut_heap((size_t)((char *)variable - p2c_heap.start));
}

/* Addresses are given out on demand, so that they fit the 18 bits of a CDC pointer. */
enum { P2C_FIRST_ADDRESS = 010000 };

static void **p2c_addressed;

static uint32_t p2c_addressed_count;

void *p2c_variable_at(int64_t address)
{
    const uint64_t index = (uint64_t)address - P2C_FIRST_ADDRESS;

    return index < p2c_addressed_count ? p2c_addressed[index] : NULL;
}

int64_t p2c_address(const void *pointer, p2c_site site)
{
    if (!p2c_in_heap(pointer))
        return (int64_t)((uintptr_t)pointer & 0x7FFFFFFF);
    p2c_cell *cell = (p2c_cell *)(p2c_heap.start + ((const char *)pointer - p2c_heap.start)) - 1;

    if (p2c_variable_at(cell->address) != pointer) {
        static size_t capacity;

        p2c_addressed = p2c_make_room((void *)p2c_addressed, p2c_addressed_count, &capacity,
                                      sizeof(void *), site);
        p2c_addressed[p2c_addressed_count] = cell + 1;
        cell->address = P2C_FIRST_ADDRESS + p2c_addressed_count++;
    }
    return cell->address;
}
