#include "support/arena.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct ArenaBlock {
    struct ArenaBlock *next;
    int64_t data[];
} ArenaBlock;

/* For a fuzzer each allocation is a block of its own, so that a sanitizer sees an overrun. */
#ifdef FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION
enum { BLOCK_SIZE = 0, ALIGNMENT = 1 };
#else
enum { BLOCK_SIZE = 1 << 18, ALIGNMENT = 8 };
#endif

void out_of_memory(void)
{
    (void)fputs("p2c: out of memory\n", stderr);
    exit(1);
}

static char *add_block(Arena *arena, size_t size)
{
    ArenaBlock *block = calloc(1, sizeof *block + size);

    if (block == NULL)
        out_of_memory();
    block->next = arena->blocks;
    arena->blocks = block;
    return (char *)block->data;
}

void *arena_alloc(Arena *arena, size_t size)
{
    size = (size + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
    if (size > BLOCK_SIZE / 4)
        return add_block(arena, size);
    if (size > arena->left || arena->next == NULL) {
        arena->next = add_block(arena, BLOCK_SIZE);
        arena->left = BLOCK_SIZE;
    }
    arena->next += size;
    arena->left -= size;
    return arena->next - size;
}

void arena_free(Arena *arena)
{
    while (arena->blocks != NULL) {
        ArenaBlock *next = arena->blocks->next;

        free(arena->blocks);
        arena->blocks = next;
    }
    *arena = (Arena){0};
}

char *arena_text(Arena *arena, const char *text, size_t length)
{
    char *copy = arena_alloc(arena, length + 1);

    return length == 0 ? copy : memcpy(copy, text, length);
}

char *arena_format(Arena *arena, const char *format, ...)
{
    char brief[128];
    va_list arguments;

    va_start(arguments, format);
    const size_t length = (size_t)vsnprintf(brief, sizeof brief, format, arguments);
    va_end(arguments);
    if (length < sizeof brief)
        return arena_text(arena, brief, length);
    char *text = arena_alloc(arena, length + 1);

    va_start(arguments, format);
    (void)vsnprintf(text, length + 1, format, arguments);
    va_end(arguments);
    return text;
}

void *arena_grow(Arena *arena, void *items, size_t count, size_t item_size)
{
    if ((count & (count - 1)) != 0)
        return items;
    void *larger = arena_alloc(arena, (count == 0 ? 1 : 2 * count) * item_size);

    return count == 0 ? larger : memcpy(larger, items, count * item_size);
}
