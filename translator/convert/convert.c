/* The steps of a conversion: survey, translate, plan the links, write. */
#define _XOPEN_SOURCE 700

#include "convert/convert.h"

#include "convert/escape.h"
#include "convert/output.h"
#include "convert/project.h"
#include "emit/bundle.h"
#include "source/paths.h"

#include <errno.h>
#include <signal.h>
#include <sys/stat.h>
#include <unistd.h>

/* The cursor goes back to the start of the line, so that a message takes its place. */
static void show_progress(const char *step, size_t done, size_t total)
{
    enum { WIDTH = 32 };
    char text[WIDTH * 2] = "";

    if (!isatty(STDERR_FILENO))
        return;
    if (step != NULL)
        (void)snprintf(text, sizeof text, "%s %zu of %zu", step, done + 1, total);
    (void)fprintf(stderr, "%-*s\r", WIDTH, text);
}

static bool survey(Project *project)
{
    TextList paths = {0};

    if (!list_tree(project, &paths))
        return false;
    for (size_t i = 0; i < paths.count; i++) {
        show_progress("reading", i, paths.count);
        survey_file(project, paths.items[i]);
    }
    return true;
}

/* What another file reads, and is no unit that stands alone, is an include file. */
static void settle_includes(Project *project, Entry *reader)
{
    for (size_t i = 0; i < reader->found.reads.count; i++) {
        Entry *file = reader->found.reads.items[i];

        LIST_ADD(project->arena, file->readers, reader);
        if (file->kind >= KIND_INCLUDE || (file->is_doubtful && !has_c(file))) {
            file->kind = KIND_INCLUDE;
            file->outcome = OUTCOME_INCLUDED;
            file->reason = NULL;
            file->found = (Findings){0};
        }
    }
}

static void translate_units(Project *project)
{
    const EntryList *entries = &project->entries;

    for (size_t i = 0; i < entries->count; i++) {
        Entry *entry = entries->items[i];

        show_progress("translating", i, entries->count);
        if (entry->kind > KIND_MODULE)
            continue;
        examine_unit(project, entry, project->finds_dialects ? NULL : project->settings.dialect);
        settle_includes(project, entry);
    }
}

/* A file of Pascal loses its file type; any other keeps it, so that x.pas and x.inc differ. */
static const char *wish_of(Arena *arena, const Entry *entry)
{
    const char *path = entry->path + (strcmp(entry->path, "./-") == 0 ? 2 : 0);
    char *wish =
        arena_text(arena, path, has_pascal_type(path) ? unversioned_length(path) : strlen(path));
    char *dot = strrchr(wish, '.');

    if (has_pascal_type(path) && dot > file_name_of(wish))
        *dot = '\0';
    return entry->lines.first == 0 ? wish : arena_format(arena, "%s-%u", wish, entry->lines.first);
}

static void name_entries(const Project *project, Output *output)
{
    Arena *arena = project->arena;

    for (size_t i = 0; i < project->entries.count; i++) {
        if (has_page(project->entries.items[i]))
            reserve_folders(output, wish_of(arena, project->entries.items[i]));
    }
    for (size_t i = 0; i < project->entries.count; i++) {
        Entry *entry = project->entries.items[i];

        if (has_page(entry))
            entry->stem = stem_for(output, entry_title(arena, entry), wish_of(arena, entry));
    }
}

/* Empties the text for the next file. */
static bool flush(Output *output, const char *path, Buffer *text)
{
    const bool is_written = write_file(output, path, text);

    text->length = 0;
    return is_written;
}

static void write_project(const Project *project, Output *output)
{
    Arena *arena = project->arena;
    Buffer text = {0};

    for (const EmbeddedFile *file = embedded_files; file->name != NULL; file++) {
        for (const char *const *line = file->lines; *line != NULL; line++)
            buffer_format(&text, "%s\n", *line);
        flush(output, arena_format(arena, "runtime/%s", file->name), &text);
    }
    for (size_t i = 0; i < project->entries.count; i++) {
        Entry *entry = project->entries.items[i];

        show_progress("writing", i, project->entries.count);
        if (has_c(entry)) {
            spool_read(&project->spool, entry->found.c, &text);
            entry->is_edited = !flush(output, arena_format(arena, "src/%s.c", entry->stem), &text);
        }
        if (has_page(entry)) {
            write_file_page(project, entry, &text);
            flush(output, arena_format(arena, "report/files/%s.html", entry->stem), &text);
        }
    }
    write_makefile(project, &text);
    flush(output, "Makefile", &text);
    write_json(project, &text);
    flush(output, "report.json", &text);
    write_style_sheet(&text);
    flush(output, "report/style.css", &text);
    write_index_page(project, &text);
    flush(output, "report/index.html", &text);
    buffer_free(&text);
    show_progress(NULL, 0, 0);
}

/* Prints each file's first error. Returns how many files have one. */
static size_t print_errors(const Project *project)
{
    Arena *arena = project->arena;
    size_t count = 0;

    for (size_t i = 0; i < project->entries.count; i++) {
        const Entry *entry = project->entries.items[i];
        const Message *error = first_error(entry);

        if (error == NULL)
            continue;
        const char *file =
            error->file[0] == '/' ? error->file : join_path(arena, project->title, error->file);
        const char *place =
            error->line == 0 ? "" : arena_format(arena, ":%u:%u", error->line, error->column);

        const char *unit = strcmp(error->file, entry->path) == 0
                               ? ""
                               : arena_format(arena, " (for %s)", entry->path);

        (void)fprintf(stderr, "%s\n",
                      printable(arena, arena_format(arena, "%s%s: error: %s%s", file, place,
                                                    error->text, unit)));
        count++;
    }
    return count;
}

static void print_summary(const Project *project, const Output *output)
{
    complain("%zu translated, %zu incomplete, %zu failed, %zu included, %zu skipped; see %s",
             count_outcome(project, OUTCOME_TRANSLATED), count_outcome(project, OUTCOME_INCOMPLETE),
             count_outcome(project, OUTCOME_FAILED), count_outcome(project, OUTCOME_INCLUDED),
             count_outcome(project, OUTCOME_SKIPPED),
             join_path(project->arena, output->title, "report/index.html"));
}

/* Paths in the C and in the report start at the tree's top, wherever p2c was run. */
static bool enter_tree(Project *project)
{
    Arena *arena = project->arena;
    const TextList *folders = &project->settings.include_folders;

    LIST_ADD(arena, project->archive.roots, project->top);
    for (size_t i = 0; i < folders->count; i++) {
        folders->items[i] = plain_path(arena, folders->items[i]);
        LIST_ADD(arena, project->archive.roots, folders->items[i]);
    }
    project->settings.archive = &project->archive;
    project->settings.companions = (TextList){0};
    return chdir(project->top) == 0 ||
           complain("cannot read '%s': %s", project->title, strerror(errno));
}

static int convert(Project *project, Output *output)
{
    if (!enter_tree(project) || !survey(project))
        return EXIT_WRONG_CALL;
    translate_units(project);
    plan_links(project);
    name_entries(project, output);
    write_project(project, output);
    close_output(output);
    if (output->has_failed)
        return EXIT_SOURCE_ERROR;
    const size_t faulty = print_errors(project);

    print_summary(project, output);
    return faulty == 0 && output->withheld == 0 ? 0 : EXIT_SOURCE_ERROR;
}

static bool is_folder(const char *path)
{
    struct stat status;

    if (stat(path, &status) != 0)
        return complain("cannot read '%s': %s", path, strerror(errno));
    return S_ISDIR(status.st_mode) || complain("--convert reads a folder, and '%s' is none", path);
}

int convert_tree(Options *options)
{
    Arena *arena = &options->arena;
    const char *input = options->inputs.items[0].text;
    Project project = {.arena = arena,
                       .title = input,
                       .top = plain_path(arena, input),
                       .settings = options->settings,
                       .finds_dialects = !options->names_dialect};
    Output output = {.arena = arena, .title = options->output, .forces = options->forces};

    if (!is_folder(input))
        return EXIT_WRONG_CALL;
    /* A limit on file sizes is then a failed write, after which the draft is removed. */
    (void)signal(SIGXFSZ, SIG_IGN);
    const int status = open_output(&output, project.top);

    if (status != 0)
        return status;
    project.spool.descriptor = open_scratch_file(&output);
    return project.spool.descriptor < 0 ? EXIT_SOURCE_ERROR : convert(&project, &output);
}
