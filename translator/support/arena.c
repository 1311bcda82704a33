#include "support/arena.h"

#include "support/pages.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct ArenaBlock {
    struct ArenaBlock *newer;
    size_t number;
    size_t paged_size; /* 0 unless it is made of large pages */
    int64_t data[];
} ArenaBlock;

/* A short program never gets beyond the small blocks. */
enum { SMALL_BLOCK = 1 << 16, SMALL_BLOCKS = 4 };

void out_of_memory(void)
{
    (void)fputs("p2c: out of memory\n", stderr);
    exit(1);
}

static char *add_block(Arena *arena, ArenaBlock *block)
{
    if (block == NULL)
        out_of_memory();
    *(arena->oldest == NULL ? &arena->oldest : &arena->newest->newer) = block;
    arena->newest = block;
    block->number = ++arena->blocks_made;
    return (char *)block->data;
}

static void *next_large_pages(Arena *arena, size_t size)
{
    ArenaBlock *page = arena->spare;

    if (page == NULL || size != LARGE_PAGE)
        return take_large_pages(size);
    arena->spare = NULL;
    return memset(page, 0, LARGE_PAGE);
}

void *arena_extend(Arena *arena, size_t size)
{
    if (ARENA_ALIGNMENT == 1)
        return add_block(arena, calloc(1, sizeof(ArenaBlock) + size));
    arena->is_large |= arena->blocks_made >= SMALL_BLOCKS || size > SMALL_BLOCK / 2;
    const size_t whole = arena->is_large ? in_large_pages(sizeof(ArenaBlock) + size) : SMALL_BLOCK;
    const size_t left = whole - sizeof(ArenaBlock) - size;
    char *start =
        add_block(arena, arena->is_large ? next_large_pages(arena, whole) : calloc(1, whole));

    arena->newest->paged_size = arena->is_large ? whole : 0;
    if (left > arena->left) {
        arena->next = start + size;
        arena->left = left;
    }
    return start;
}

static void free_blocks(ArenaBlock *block)
{
    while (block != NULL) {
        ArenaBlock *newer = block->newer;

        if (block->paged_size != 0)
            give_back_large_pages(block, block->paged_size);
        else
            free(block);
        block = newer;
    }
}

void arena_free(Arena *arena)
{
    if (arena->passing != NULL)
        arena_free(arena->passing);
    free_blocks(arena->spare);
    free_blocks(arena->oldest);
    *arena = (Arena){0};
}

Arena *arena_passing(Arena *arena)
{
    if (arena->passing == NULL) {
        arena->passing = ARENA_NEW(arena, Arena);
        arena->passing->is_large = arena->is_large;
    }
    return arena->passing;
}

size_t arena_mark(Arena *arena)
{
    return arena_passing(arena)->blocks_made;
}

void arena_pass(Arena *arena, size_t mark)
{
    Arena *passing = arena_passing(arena);

    while (passing->oldest != NULL && passing->oldest->number < mark) {
        ArenaBlock *block = passing->oldest;

        passing->oldest = block->newer;
        block->newer = NULL;
        if (block->paged_size == LARGE_PAGE && arena->spare == NULL)
            arena->spare = block;
        else
            free_blocks(block);
    }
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

void *arena_double(Arena *arena, const void *items, size_t count, size_t item_size)
{
    void *larger = arena_alloc(arena, (count == 0 ? 1 : 2 * count) * item_size);

    return count == 0 ? larger : memcpy(larger, items, count * item_size);
}
