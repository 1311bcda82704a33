/* Finds host files by names that were written for systems without letter case. */
#ifndef SOURCE_PATHS_H
#define SOURCE_PATHS_H

#include "support/context.h"

/* The path without its folders. */
const char *file_name_of(const char *path);

/* The folders of a path with the last slash, or "". */
const char *folder_of(Arena *arena, const char *path);

/* A host path without its folders and its ending. */
const char *stem_of(Arena *arena, const char *path);

/* The length of a name without a VMS version such as ";12". */
size_t unversioned_length(const char *name);

/* That version, or 0. */
long version_of(const char *name);

/* A host or VMS name in small letters, without device, folders, file type and version. */
const char *bare_stem(Arena *arena, const char *name);

/* Whether the file type is one that whole Pascal units have. */
bool has_pascal_type(const char *path);

const char *join_path(Arena *arena, const char *folder, const char *name);

/* The names in a folder, sorted, without "." and "..". False, with errno set, on a failure. */
bool list_folder(Arena *arena, const char *folder, TextList *names);

/* The regular file, or the folder, that `name` means in `folder`. Each part of the name may be in
   any letter case, and unless it gives a version the highest counts. Null if there is none. */
const char *find_file(Arena *arena, const char *folder, const char *name);
const char *find_folder(Arena *arena, const char *folder, const char *name);

bool is_same_file(const char *a, const char *b);

/* The absolute path without links and "..", or the path as it is if it does not exist. */
const char *plain_path(Arena *arena, const char *path);

/* Whether a plain path is the folder or leads through it. */
bool lies_within(const char *path, const char *folder);

/* DEVICE:[FOLDER.FOLDER]FILE.TYPE;VERSION, taken apart. A host path is all `file`. */
typedef struct FileName {
    const char *device;  /* a logical name, or null */
    const char *folders; /* as a relative host path, or "" */
    const char *file;
    const char *version; /* with its semicolon, or "" */
} FileName;

FileName parse_file_name(Arena *arena, const char *name);

/* The value of the environment variable, tried as written, in capitals and in small letters. */
const char *logical_name(Arena *arena, const char *name);

#endif
