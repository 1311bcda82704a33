#include "source/archive.h"

#include "source/paths.h"

void shelve(Arena *arena, Shelf **shelves, const char *key, const char *path)
{
    Shelf *shelf = NULL;

    HASH_FIND_STR(*shelves, key, shelf);
    if (shelf == NULL) {
        shelf = ARENA_NEW(arena, Shelf);
        shelf->key = key;
        HASH_ADD_KEYPTR(hh, *shelves, key, (unsigned)strlen(key), shelf);
    }
    LIST_ADD(arena, shelf->paths, path);
}

void archive_add_file(Arena *arena, Archive *archive, const char *path)
{
    char *name = lower_case(arena, file_name_of(path));

    name[unversioned_length(name)] = '\0';
    shelve(arena, &archive->files, name, path);
    shelve(arena, &archive->stems, bare_stem(arena, name), path);
}

int64_t nearness(const char *path, const char *other)
{
    enum { SHARED_FOLDER = 1 << 16, VERSIONS = 1 << 15 };
    const int64_t version = version_of(path) % VERSIONS;
    int64_t score = 0;

    for (; *path != '\0' && *path == *other; path++, other++)
        score += *path == '/' ? SHARED_FOLDER : 0;
    for (; *path != '\0'; path++)
        score -= *path == '/';
    return score * VERSIONS + version;
}

static const char *nearest(const Shelf *shelves, const char *key, const char *named_in)
{
    const Shelf *shelf = NULL;
    const char *best = NULL;

    HASH_FIND_STR(shelves, key, shelf);
    for (size_t i = 0; shelf != NULL && i < shelf->paths.count; i++) {
        const char *path = shelf->paths.items[i];

        if (strcmp(path, named_in) != 0 &&
            (best == NULL || nearness(path, named_in) > nearness(best, named_in)))
            best = path;
    }
    return best;
}

const char *archive_file(Arena *arena, const Archive *archive, const char *name,
                         const char *named_in)
{
    const char *key = lower_case(arena, file_name_of(name));
    const char *path = nearest(archive->files, key, named_in);

    if (path != NULL || strchr(key, '.') != NULL)
        return path;
    path = nearest(archive->files, arena_format(arena, "%s.pas", key), named_in);
    return path != NULL ? path : nearest(archive->stems, key, named_in);
}

const char *archive_environment(const Archive *archive, const char *stem, const char *named_in)
{
    return nearest(archive->environments, stem, named_in);
}

bool archive_allows(Arena *arena, const Archive *archive, const char *path)
{
    const char *real = plain_path(arena, path);

    for (size_t i = 0; i < archive->roots.count; i++) {
        if (lies_within(real, archive->roots.items[i]))
            return true;
    }
    return false;
}
