/* Memory that is all freed at once, and growable lists that live in it. */
#ifndef SUPPORT_ARENA_H
#define SUPPORT_ARENA_H

#include <stddef.h>
#include <stdint.h>

typedef struct Arena {
    struct ArenaBlock *blocks;
    char *next;
    size_t left;
} Arena;

/* Zeroed memory. Ends the process if there is none. */
void *arena_alloc(Arena *arena, size_t size);
void arena_free(Arena *arena);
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

void *arena_grow(Arena *arena, void *items, size_t count, size_t item_size);

#define LIST_ADD(arena, list, item)                                                                \
    ((list).items = arena_grow(arena, (void *)(list).items, (list).count, sizeof *(list).items),   \
     (list).items[(list).count] = (item), (void)(list).count++)

#endif
