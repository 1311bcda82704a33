/* Finds included files and the packages in a segmented library. */
#include "source/source.h"

static Source *read_in_folder(Context *context, const char *folder, size_t length, const char *name)
{
    const char *const spellings[] = {name, lower_case(&context->arena, name),
                                     upper_case(&context->arena, name)};
    const char *slash = length == 0 || folder[length - 1] == '/' ? "" : "/";
    Source *source = NULL;

    for (size_t i = 0; i < COUNT_OF(spellings) && source == NULL; i++) {
        const char *path = FORMAT(context, "%.*s%s%s", (int)length, folder, slash, spellings[i]);

        source = source_read(context, strcmp(path, "-") == 0 ? "./-" : path);
    }
    return source;
}

Source *source_include(Context *context, const char *name, const char *included_from)
{
    const TextList *folders = &context->settings.include_folders;
    const char *slash = strrchr(included_from, '/');
    Source *source = NULL;

    if (slash != NULL && name[0] != '/')
        source = read_in_folder(context, included_from, (size_t)(slash - included_from) + 1, name);
    if (source == NULL)
        source = read_in_folder(context, "", 0, name);
    for (size_t i = 0; i < folders->count && source == NULL && name[0] != '/'; i++)
        source = read_in_folder(context, folders->items[i], strlen(folders->items[i]), name);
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

static bool ends_segment(const Line *line)
{
    return line_is(line, "~eor") || line_is(line, "~") || line_is(line, "~eof") ||
           line_is(line, "~eoi");
}

Source *source_package(Context *context, const Source *library, const char *package)
{
    const Line *lines = library->lines.items;

    for (size_t first = 0; first < library->lines.count; first++) {
        if ((first != 0 && !ends_segment(&lines[first - 1])) || !line_is(&lines[first], package))
            continue;
        Source *source = MAKE(context, Source);

        source->path = library->path;
        ADD(context, source->lines, ((Line){library->path, "", 0, lines[first].number, 0}));
        for (size_t i = first + 1; i < library->lines.count && !ends_segment(&lines[i]); i++)
            ADD(context, source->lines, lines[i]);
        return source;
    }
    return NULL;
}
