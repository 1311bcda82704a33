/* A tree of files that is converted as a whole. It finds a file wherever it lies in the tree, and
   keeps a source from reading what lies outside. */
#ifndef SOURCE_ARCHIVE_H
#define SOURCE_ARCHIVE_H

#include "support/context.h"

/* Paths under a key. */
typedef struct Shelf {
    const char *key;
    TextList paths;
    UT_hash_handle hh;
} Shelf;

typedef struct Archive {
    TextList roots;      /* real paths of the folders that may be read */
    Shelf *files;        /* by name, in small letters and without a version */
    Shelf *stems;        /* by bare stem */
    Shelf *environments; /* by the bare stem of the environment that each makes */
} Archive;

void shelve(Arena *arena, Shelf **shelves, const char *key, const char *path);
void archive_add_file(Arena *arena, Archive *archive, const char *path);

/* How near two files lie: more for each folder that they share, less for each other folder.
   Of a file's versions, the highest is nearest. */
int64_t nearness(const char *path, const char *other);

/* The nearest file of this name, or the nearest unit that makes this environment, or null. */
const char *archive_file(Arena *arena, const Archive *archive, const char *name,
                         const char *named_in);
const char *archive_environment(const Archive *archive, const char *stem, const char *named_in);

bool archive_allows(Arena *arena, const Archive *archive, const char *path);

#endif
