#define _XOPEN_SOURCE 700

#include "source/paths.h"

#include <dirent.h>
#include <stdlib.h>
#include <sys/stat.h>

const char *file_name_of(const char *path)
{
    const char *slash = strrchr(path, '/');

    return slash == NULL ? path : slash + 1;
}

const char *folder_of(Arena *arena, const char *path)
{
    return arena_text(arena, path, (size_t)(file_name_of(path) - path));
}

const char *stem_of(Arena *arena, const char *path)
{
    const char *name = file_name_of(path);
    const char *dot = strrchr(name, '.');

    return arena_text(arena, name,
                      dot != NULL && dot != name ? (size_t)(dot - name) : strlen(name));
}

size_t unversioned_length(const char *name)
{
    const char *mark = strrchr(name, ';');

    return mark != NULL && mark[1 + strspn(mark + 1, "-0123456789")] == '\0' ? (size_t)(mark - name)
                                                                             : strlen(name);
}

const char *bare_stem(Arena *arena, const char *name)
{
    return lower_case(arena, stem_of(arena, parse_file_name(arena, name).file));
}

bool has_pascal_type(const char *path)
{
    static const char *const types[] = {".pas", ".p", ".pascal", ".pp"};
    const size_t length = unversioned_length(path);

    for (size_t i = 0; i < COUNT_OF(types); i++) {
        const size_t size = strlen(types[i]);

        if (length > size && spells(path + length - size, size, types[i]))
            return true;
    }
    return false;
}

const char *join_path(Arena *arena, const char *folder, const char *name)
{
    const size_t length = strlen(folder);

    return arena_format(arena, "%s%s%s", folder,
                        length == 0 || folder[length - 1] == '/' ? "" : "/", name);
}

static int by_text(const void *left, const void *right)
{
    return strcmp(*(const char *const *)left, *(const char *const *)right);
}

bool list_folder(Arena *arena, const char *folder, TextList *names)
{
    DIR *entries = opendir(folder[0] == '\0' ? "." : folder);

    *names = (TextList){0};
    if (entries == NULL)
        return false;
    for (const struct dirent *entry = NULL; (entry = readdir(entries)) != NULL;) {
        if (strcmp(entry->d_name, ".") != 0 && strcmp(entry->d_name, "..") != 0)
            LIST_ADD(arena, *names, arena_text(arena, entry->d_name, strlen(entry->d_name)));
    }
    (void)closedir(entries);
    if (names->count > 1)
        qsort((void *)names->items, names->count, sizeof *names->items, by_text);
    return true;
}

static bool is_of_kind(const char *path, bool is_folder)
{
    struct stat status;

    return stat(path, &status) == 0 &&
           (is_folder ? S_ISDIR(status.st_mode) : S_ISREG(status.st_mode));
}

long version_of(const char *name)
{
    const char *mark = name + unversioned_length(name);

    return *mark == '\0' ? 0 : strtol(mark + 1, NULL, 10);
}

static const char *search_folder(Arena *arena, const char *folder, const char *name, bool is_folder)
{
    DIR *entries = opendir(folder[0] == '\0' ? "." : folder);
    const char *best = NULL;

    if (entries == NULL)
        return NULL;
    for (const struct dirent *entry = NULL; (entry = readdir(entries)) != NULL;) {
        if (!spells(entry->d_name, unversioned_length(entry->d_name), name) &&
            !spells(entry->d_name, strlen(entry->d_name), name))
            continue;
        const char *path = join_path(arena, folder, entry->d_name);

        /* The choice must not depend on the order of the entries. */
        if (is_of_kind(path, is_folder) &&
            (best == NULL || version_of(path) > version_of(best) ||
             (version_of(path) == version_of(best) && strcmp(path, best) > 0)))
            best = path;
    }
    (void)closedir(entries);
    return best;
}

static const char *find(Arena *arena, const char *folder, const char *name, bool is_folder)
{
    const char *path = name[0] == '/' ? "/" : folder;

    while (path != NULL && *(name += strspn(name, "/")) != '\0') {
        const char *part = arena_text(arena, name, strcspn(name, "/"));
        const char *exact = join_path(arena, path, part);

        name += strlen(part);
        const bool wants_folder = is_folder || *name != '\0';

        path = is_of_kind(exact, wants_folder) ? exact
                                               : search_folder(arena, path, part, wants_folder);
    }
    return path;
}

const char *find_file(Arena *arena, const char *folder, const char *name)
{
    const char *path = find(arena, folder, name, false);

    return path != NULL && is_of_kind(path, false) ? path : NULL;
}

const char *find_folder(Arena *arena, const char *folder, const char *name)
{
    return find(arena, folder, name, true);
}

bool is_same_file(const char *a, const char *b)
{
    struct stat first;
    struct stat second;

    return stat(a, &first) == 0 && stat(b, &second) == 0 && S_ISREG(first.st_mode) &&
           first.st_dev == second.st_dev && first.st_ino == second.st_ino;
}

const char *plain_path(Arena *arena, const char *path)
{
    char *resolved = realpath(path, NULL);
    const char *plain = resolved == NULL ? path : arena_text(arena, resolved, strlen(resolved));

    free(resolved);
    return plain;
}

bool lies_within(const char *path, const char *folder)
{
    const size_t length = strlen(folder);

    return strncmp(path, folder, length) == 0 &&
           (path[length] == '\0' || path[length] == '/' || strcmp(folder, "/") == 0);
}

/* [.A.B] and [A.B] are "A/B/", and [-.A] is "../A/". */
static const char *host_folders(Arena *arena, const char *text, const char *end)
{
    Buffer path = {0};

    while (text < end) {
        const char *dot = memchr(text, '.', (size_t)(end - text));
        const size_t length = (size_t)((dot != NULL ? dot : end) - text);

        if (strspn(text, "-") >= length) {
            for (size_t i = 0; i < length; i++)
                buffer_add_text(&path, "../");
        } else if (!spells(text, length, "000000")) {
            buffer_format(&path, "%.*s/", (int)length, text);
        }
        text += length + 1;
    }
    return buffer_keep(&path, arena);
}

FileName parse_file_name(Arena *arena, const char *name)
{
    FileName parts = {.folders = ""};
    const char *node_end = strstr(name, "::");

    name = node_end != NULL ? node_end + 2 : name + strspn(name, " ");
    const size_t device_length = strcspn(name, ":/[<");

    if (name[device_length] == ':' && device_length != 0) {
        parts.device = arena_text(arena, name, device_length);
        name += device_length + 1;
    }
    const char *closer = *name == '[' ? strchr(name, ']') : *name == '<' ? strchr(name, '>') : NULL;

    if (closer != NULL) {
        parts.folders = host_folders(arena, name + 1, closer);
        name = closer + 1;
    }
    size_t length = unversioned_length(name);

    parts.version = name + length;
    while (length != 0 && name[length - 1] == ' ')
        length--;
    parts.file = arena_text(arena, name, length);
    return parts;
}

const char *logical_name(Arena *arena, const char *name)
{
    char *portable = upper_case(arena, name);

    /* A shell cannot set a variable that has '$' in its name. */
    for (char *dollar = portable; (dollar = strchr(dollar, '$')) != NULL;)
        *dollar = '_';
    const char *const spellings[] = {name, upper_case(arena, name), lower_case(arena, name),
                                     portable};

    for (size_t i = 0; i < COUNT_OF(spellings); i++) {
        const char *value = getenv(spellings[i]);

        if (value != NULL && value[0] != '\0')
            return value;
    }
    return NULL;
}
