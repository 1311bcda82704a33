/* Memory that is all freed at once, and growable lists that live in it. */
#ifndef SUPPORT_ARENA_H
#define SUPPORT_ARENA_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct Arena {
    char *next;
    size_t left;
    struct ArenaBlock *oldest;
    struct ArenaBlock *newest;
    struct ArenaBlock *spare; /* a large page that the passing part is done with */
    size_t blocks_made;
    bool is_large; /* it has gone over to large pages */
    struct Arena *passing;
} Arena;

/* For a fuzzer each allocation is a block of its own, so that a sanitizer sees an overrun. */
#ifdef FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION
enum { ARENA_ALIGNMENT = 1 };
#else
enum { ARENA_ALIGNMENT = 8 };
#endif

void *arena_extend(Arena *arena, size_t size);

/* Zeroed memory. Ends the process if there is none. */
static inline void *arena_alloc(Arena *arena, size_t size)
{
    size = (size + ARENA_ALIGNMENT - 1) / ARENA_ALIGNMENT * ARENA_ALIGNMENT;
    if (size >= arena->left)
        return arena_extend(arena, size);
    arena->next += size;
    arena->left -= size;
    return arena->next - size;
}

/* A tree is walked in about the order of its making, so what lies after a node is needed soon. */
static inline void arena_look_ahead(const void *node)
{
#ifdef __GNUC__
    enum { DISTANCE = 2048, CACHE_LINE = 64 };

    /* NOLINTBEGIN(performance-no-int-to-ptr): the address may lie beyond the block */
    __builtin_prefetch((const void *)((uintptr_t)node + DISTANCE));
    __builtin_prefetch((const void *)((uintptr_t)node + DISTANCE + CACHE_LINE));
    /* NOLINTEND(performance-no-int-to-ptr) */
#else
    (void)node;
#endif
}

void arena_free(Arena *arena);

/* A part of the arena for small things that are done with in the order of their making. */
Arena *arena_passing(Arena *arena);

/* Frees most of what that part held when `arena_mark` gave this mark. */
void arena_pass(Arena *arena, size_t mark);
size_t arena_mark(Arena *arena);

char *arena_text(Arena *arena, const char *text, size_t length);

#ifdef __GNUC__
#define PRINTF_LIKE(format_at) __attribute__((format(printf, format_at, (format_at) + 1)))
#else
#define PRINTF_LIKE(format_at)
#endif

PRINTF_LIKE(2) char *arena_format(Arena *arena, const char *format, ...);

_Noreturn void out_of_memory(void);

#define ARENA_NEW(arena, Type) ((Type *)arena_alloc(arena, sizeof(Type)))
#define COUNT_OF(array) (sizeof(array) / sizeof(array)[0])

/* A list's capacity is the power of two at or above its count. */
#define LIST(Item)                                                                                 \
    struct {                                                                                       \
        Item *items;                                                                               \
        size_t count;                                                                              \
    }

void *arena_double(Arena *arena, const void *items, size_t count, size_t item_size);

static inline void *arena_grow(Arena *arena, void *items, size_t count, size_t item_size)
{
    return (count & (count - 1)) != 0 ? items : arena_double(arena, items, count, item_size);
}

#define LIST_ADD(arena, list, item)                                                                \
    ((list).items = arena_grow(arena, (void *)(list).items, (list).count, sizeof *(list).items),   \
     (list).items[(list).count] = (item), (void)(list).count++)

#endif
