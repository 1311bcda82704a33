/* Finds included files, inherited units and the packages in a segmented library. */
#include "source/archive.h"
#include "source/deck.h"
#include "source/heading.h"
#include "source/paths.h"
#include "support/limits.h"

/* A name that starts with a logical name, or is one, with that replaced by its value. */
static const char *translated_name(Arena *arena, FileName name)
{
    const char *value = logical_name(arena, name.device != NULL ? name.device : name.file);

    if (value == NULL || name.device == NULL || name.file[0] == '\0')
        return value;
    return join_path(arena, value, arena_format(arena, "%s%s", name.folders, name.file));
}

/* Where the version that was asked for is gone, another serves. */
static const char *find_version(Arena *arena, const char *folder, const char *name,
                                const char *version)
{
    const char *path = version[0] == '\0'
                           ? NULL
                           : find_file(arena, folder, arena_format(arena, "%s%s", name, version));

    return path != NULL ? path : find_file(arena, folder, name);
}

static const char *find_typed(Context *context, const char *folder, const char *name,
                              const char *version)
{
    Arena *arena = &context->arena;
    const Archive *archive = context->settings.archive;
    const char *path = find_version(arena, folder, name, version);

    if (path == NULL && strchr(file_name_of(name), '.') == NULL)
        path = find_version(arena, folder, arena_format(arena, "%s.pas", name), version);
    return path == NULL || archive == NULL || archive_allows(arena, archive, path) ? path : NULL;
}

static const char *search(Context *context, const char *name, const char *version,
                          const char *named_in)
{
    Arena *arena = &context->arena;
    const TextList *folders = &context->settings.include_folders;
    const char *path = find_typed(context, folder_of(arena, named_in), name, version);

    if (path == NULL && (context->settings.archive == NULL || name[0] == '/'))
        path = find_typed(context, "", name, version);
    for (size_t i = 0; i < folders->count && path == NULL; i++)
        path = find_typed(context, folders->items[i], name, version);
    return path;
}

static bool is_among(const char *const *names, size_t count, const char *name)
{
    for (size_t i = 0; i < count; i++) {
        if (names[i] != NULL && strcmp(names[i], name) == 0)
            return true;
    }
    return false;
}

static const char *find_included(Context *context, const char *written, const char *named_in)
{
    Arena *arena = &context->arena;
    const FileName name = parse_file_name(arena, written);
    const char *translated = translated_name(arena, name);
    const char *relative = FORMAT(context, "%s%s", name.folders, name.file);
    /* A bare word is a file first, so that a chance variable such as TERM does not hide it. */
    const char *const attempts[] = {name.device != NULL ? translated : NULL,
                                    written,
                                    name.device == NULL ? NULL
                                                        : join_path(arena, name.device, relative),
                                    relative,
                                    translated,
                                    file_name_of(name.file)};
    const char *path = NULL;

    for (size_t i = 0; i < COUNT_OF(attempts) && path == NULL; i++) {
        if (attempts[i] != NULL && !is_among(attempts, i, attempts[i]))
            path = search(context, attempts[i], name.version, named_in);
    }
    if (path == NULL && context->settings.archive != NULL)
        path = archive_file(arena, context->settings.archive, name.file, named_in);
    return path;
}

static const char *as_file(const char *path)
{
    return strcmp(path, "-") == 0 ? "./-" : path;
}

/* A search that fails is slow, and one more error would not be shown. */
static bool is_hopeless(const Context *context)
{
    return context->lacks_text && context->error_count > MAX_ERRORS_SHOWN;
}

Source *source_include(Context *context, const char *name, const char *included_from)
{
    const char *path = is_hopeless(context) ? NULL : find_included(context, name, included_from);

    return path == NULL ? NULL : source_read(context, as_file(path));
}

/* The file is read in a context of its own, so that it becomes no dependency. */
static bool makes_environment(const Context *context, const char *path, const char *stem)
{
    Context trial = {.settings = context->settings, .dialect = context->dialect};
    const Source *source = source_read(&trial, as_file(path));
    const char *made = source == NULL ? NULL : read_unit_start(&trial.arena, source).environment;
    const bool matches = made != NULL && strcmp(made, stem) == 0;

    arena_free(&trial.arena);
    return matches;
}

static const char *maker_among(Context *context, TextList paths, const char *stem,
                               const char *named_in)
{
    /* Most units are named for their environment, so those files are tried first. */
    for (int32_t pass = 0; pass < 2; pass++) {
        for (size_t i = 0; i < paths.count; i++) {
            const char *path = paths.items[i];

            if ((strcmp(bare_stem(&context->arena, path), stem) == 0) == (pass == 0) &&
                !is_same_file(path, named_in) && makes_environment(context, path, stem))
                return path;
        }
    }
    return NULL;
}

static TextList pascal_files_in(Context *context, const char *folder)
{
    Arena *arena = &context->arena;
    TextList names = {0};
    TextList paths = {0};

    (void)list_folder(arena, folder, &names);
    for (size_t i = 0; i < names.count; i++) {
        const char *name = names.items[i];
        const char *path =
            has_pascal_type(name)
                ? find_file(arena, folder, arena_text(arena, name, unversioned_length(name)))
                : NULL;

        if (path != NULL)
            ADD(context, paths, path);
    }
    return paths;
}

static TextList environment_folders(Context *context, FileName name, const char *named_in)
{
    Arena *arena = &context->arena;
    const char *beside = folder_of(arena, named_in);
    const char *translated = translated_name(arena, name);
    const char *inner = folder_of(arena, FORMAT(context, "%s%s", name.folders, name.file));
    const char *const named[] = {
        beside, translated == NULL ? NULL : find_folder(arena, "", folder_of(arena, translated)),
        inner[0] == '\0' ? NULL : find_folder(arena, beside, inner)};
    TextList folders = {0};

    /* An archive knows the units in its own folders. */
    for (size_t i = 0; i < COUNT_OF(named) && context->settings.archive == NULL; i++) {
        if (named[i] != NULL)
            ADD(context, folders, named[i]);
    }
    for (size_t i = 0; i < context->settings.include_folders.count; i++)
        ADD(context, folders, context->settings.include_folders.items[i]);
    return folders;
}

static const char *find_environment(Context *context, const char *name, const char *named_in)
{
    const char *stem = bare_stem(&context->arena, name);
    const TextList folders =
        environment_folders(context, parse_file_name(&context->arena, name), named_in);
    const Archive *archive = context->settings.archive;
    const char *path = archive != NULL
                           ? archive_environment(archive, stem, named_in)
                           : maker_among(context, context->settings.companions, stem, named_in);

    for (size_t i = 0; i < folders.count && path == NULL; i++)
        path = maker_among(context, pascal_files_in(context, folders.items[i]), stem, named_in);
    return path;
}

/* A unit that is reached by two ways must have one path, or it would be declared twice. */
static const char *as_first_read(const Context *context, const char *path)
{
    for (size_t i = 0; i < context->files_read.count; i++) {
        const char *earlier = context->files_read.items[i];

        if (strcmp(file_name_of(earlier), file_name_of(path)) == 0 && is_same_file(earlier, path))
            return earlier;
    }
    return as_file(path);
}

/* The units of a system inherit the same few others many times over, so each is read once. */
Source *source_environment(Context *context, const char *name, const char *named_in)
{
    const char *request = FORMAT(context, "%s\n%s", folder_of(&context->arena, named_in), name);

    for (size_t i = 0; i < context->sources.count; i++) {
        Source *known = context->sources.items[i];

        if (known->request != NULL && strcmp(known->request, request) == 0 &&
            strcmp(known->path, named_in) != 0)
            return known;
    }
    const char *path = is_hopeless(context) ? NULL : find_environment(context, name, named_in);
    Source *source = path == NULL ? NULL : source_read(context, as_first_read(context, path));

    if (source != NULL)
        source->request = request;
    return source;
}

static bool line_is(const Line *line, const char *word)
{
    const char *text = line->text;
    const char *end = text + line->length;

    while (text < end && *text == ' ')
        text++;
    while (end > text && end[-1] == ' ')
        end--;
    return spells(text, (size_t)(end - text), word);
}

Source *source_package(Context *context, const Source *library, const char *package)
{
    const Line *lines = library->lines.items;

    for (size_t first = 0; first < library->lines.count; first++) {
        if ((first != 0 && !ends_segment(&lines[first - 1])) || !line_is(&lines[first], package))
            continue;
        Source *source = MAKE(context, Source);

        source->path = library->path;
        source->encoding = library->encoding;
        ADD(context, context->sources, source);
        ADD(context, source->lines, ((Line){library->path, "", 0, lines[first].number, 0}));
        for (size_t i = first + 1; i < library->lines.count && !ends_segment(&lines[i]); i++)
            ADD(context, source->lines, lines[i]);
        return source;
    }
    return NULL;
}
