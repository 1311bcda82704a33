/* Walks the tree, and tells programs and modules from everything else. */
#define _XOPEN_SOURCE 700

#include "convert/output.h"
#include "convert/project.h"
#include "driver/system.h"
#include "source/deck.h"
#include "source/heading.h"
#include "source/paths.h"
#include "source/records.h"
#include "source/scanner.h"

#include <errno.h>
#include <sys/stat.h>

/* The folders of version control, and what an earlier conversion made. */
static bool is_left_out(Arena *arena, const char *folder)
{
    static const char *const names[] = {".git", ".hg", ".svn"};

    for (size_t i = 0; i < COUNT_OF(names); i++) {
        if (strcmp(file_name_of(folder), names[i]) == 0)
            return true;
    }
    return is_readable(join_path(arena, folder, MANIFEST_NAME));
}

static bool list_under(Project *project, const char *folder, TextList *paths)
{
    TextList names = {0};

    if (!list_folder(project->arena, folder, &names))
        return false;
    for (size_t i = 0; i < names.count; i++) {
        const char *path = join_path(project->arena, folder, names.items[i]);
        struct stat status;
        const bool is_folder = lstat(path, &status) == 0 && S_ISDIR(status.st_mode);

        if (!is_folder || (!is_left_out(project->arena, path) && !list_under(project, path, paths)))
            LIST_ADD(project->arena, *paths, strcmp(path, "-") == 0 ? "./-" : path);
    }
    return true;
}

bool list_tree(Project *project, TextList *paths)
{
    return list_under(project, "", paths) ||
           complain("cannot read '%s': %s", project->title, strerror(errno));
}

static Entry *add_entry(Project *project, const Entry *model)
{
    Arena *arena = project->arena;
    Entry *entry = ARENA_NEW(arena, Entry);
    const Entry *first = NULL;

    *entry = *model;
    LIST_ADD(arena, project->entries, entry);
    HASH_FIND_STR(project->by_path, entry->path, first);
    if (first == NULL)
        HASH_ADD_KEYPTR(hh, project->by_path, entry->path, (unsigned)strlen(entry->path), entry);
    return entry;
}

static void describe_form(Arena *arena, const Source *source, Entry *entry)
{
    entry->encoding = source->encoding->name;
    entry->records = source->records == RECORDS_FIXED
                         ? arena_format(arena, "%u", source->record_length)
                         : record_names[source->records];
    if (source->has_sequence_fields)
        LIST_ADD(arena, entry->traits, "sequence numbers");
    if (source->has_line_numbers)
        LIST_ADD(arena, entry->traits, "line numbers");
}

static bool has_closing_end(const Source *source)
{
    Scanner scanner = scanner_at(source, 0);
    bool has_begun = false;
    bool after_end = false;

    while (scan(&scanner)) {
        if (has_begun && after_end && is_piece(&scanner, "."))
            return true;
        has_begun |= is_piece(&scanner, "begin");
        after_end = is_piece(&scanner, "end");
    }
    return false;
}

static bool has_include_type(const char *path)
{
    const size_t length = unversioned_length(path);

    return length > 4 && spells(path + length - 4, 4, ".inc");
}

/* A file with no heading. One that is named as Pascal is tried, so that it is not lost unseen. */
static void judge_rest(const Source *source, Opening opening, Entry *entry)
{
    const bool is_named = has_pascal_type(entry->path);
    Scanner scanner = scanner_at(source, 0);

    if (source->is_refused && !is_named) {
        entry->reason = "it is too large to be a source";
    } else if (is_named && !source->is_refused && !source->is_binary && !scan(&scanner)) {
        entry->kind = KIND_TEXT;
        entry->reason = "it holds no Pascal";
    } else if (opening == OPENS_DECLARATION ? has_closing_end(source) : is_named) {
        entry->kind = KIND_PROGRAM;
        entry->is_doubtful = true;
    } else if (source->is_binary) {
        entry->kind = KIND_BINARY;
    } else if (opening == OPENS_DECLARATION || has_include_type(entry->path)) {
        entry->kind = KIND_INCLUDE;
        entry->reason = "nothing includes it";
    } else {
        entry->kind = KIND_TEXT;
    }
}

static void add_units(Project *project, Context *context, const Source *source, StretchList units,
                      Entry *model)
{
    Arena *arena = project->arena;

    if (source->deck != DECK_NONE && (units.count > 1 || units.items[0].first != 0))
        LIST_ADD(arena, model->traits, "job deck");
    for (size_t i = 0; i < units.count; i++) {
        const Stretch unit = units.items[i];
        const UnitStart heading = start_of_part(&context->arena, source, unit);

        model->kind = heading.opening == OPENS_MODULE ? KIND_MODULE : KIND_PROGRAM;
        if (units.count > 1)
            model->lines = (Span){(uint32_t)unit.first + 1, (uint32_t)unit.end};
        if (heading.environment != NULL)
            shelve(arena, &project->archive.environments,
                   arena_format(arena, "%s", heading.environment), model->path);
        add_entry(project, model);
    }
}

static void survey_source(Project *project, Context *context, const Source *source, Entry *model)
{
    const StretchList units = programs_in(&context->arena, source);

    archive_add_file(project->arena, &project->archive, model->path);
    if (!source->is_binary && !source->is_refused)
        describe_form(project->arena, source, model);
    if (units.count != 0) {
        add_units(project, context, source, units, model);
        return;
    }
    judge_rest(source, read_unit_start(&context->arena, source).opening, model);
    add_entry(project, model);
}

void survey_file(Project *project, const char *path)
{
    Context context = {.settings = project->settings, .dialect = project->settings.dialect};
    Entry model = {.path = path, .kind = KIND_OTHER, .outcome = OUTCOME_SKIPPED};
    struct stat status;

    if (lstat(path, &status) == 0 && !S_ISREG(status.st_mode) && !S_ISDIR(status.st_mode)) {
        model.reason =
            S_ISLNK(status.st_mode) ? "it is a symbolic link" : "it is not a regular file";
        add_entry(project, &model);
        return;
    }
    const Source *source = source_read(&context, path);

    if (source != NULL) {
        survey_source(project, &context, source, &model);
    } else {
        const char *text = arena_format(project->arena, "it cannot be read: %s", strerror(errno));

        model.outcome = OUTCOME_FAILED;
        add_message(project, add_entry(project, &model), SEVERITY_ERROR, text);
    }
    arena_free(&context.arena);
}
