#include "support/names.h"

/* Every word of the source is looked up here, so the chains are kept short. */
#undef HASH_INITIAL_NUM_BUCKETS
#undef HASH_INITIAL_NUM_BUCKETS_LOG2
#undef HASH_BKT_CAPACITY_THRESH
#undef HASH_KEYCMP
#define HASH_INITIAL_NUM_BUCKETS 512U
#define HASH_INITIAL_NUM_BUCKETS_LOG2 9U
#define HASH_BKT_CAPACITY_THRESH 5U
#define HASH_KEYCMP(a, b, length) !same_bytes(a, b, length)

Name *intern_in(Arena *arena, Name **table, const char *text, size_t length)
{
    Name *name = NULL;

    HASH_FIND(hh, *table, text, (unsigned)length, name);
    if (name == NULL) {
        name = ARENA_NEW(arena, Name);
        name->text = arena_text(arena, text, length);
        HASH_ADD_KEYPTR(hh, *table, name->text, (unsigned)length, name);
    }
    return name;
}

static char *map_text(Arena *arena, const char *text, char (*map)(char))
{
    char *copy = arena_text(arena, text, strlen(text));

    for (char *c = copy; *c != '\0'; c++)
        *c = map(*c);
    return copy;
}

char *lower_case(Arena *arena, const char *text)
{
    return map_text(arena, text, to_lower);
}

char *upper_case(Arena *arena, const char *text)
{
    return map_text(arena, text, to_upper);
}

bool has_lower_case(const char *text)
{
    while (*text != '\0' && !is_lower(*text))
        text++;
    return *text != '\0';
}

bool spells(const char *text, size_t length, const char *word)
{
    size_t i = 0;

    while (i < length && word[i] != '\0' && to_lower(text[i]) == to_lower(word[i]))
        i++;
    return i == length && word[i] == '\0';
}
