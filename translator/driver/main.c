/* The command: translate, then write or build. */
#include "config.h"

#include "convert/convert.h"
#include "driver/compile.h"
#include "driver/system.h"
#include "source/paths.h"

static void add_make_word(Buffer *rule, const char *word)
{
    for (; *word != '\0'; word++) {
        if (strchr(" \t#$", *word) != NULL)
            buffer_add_char(rule, *word == '$' ? '$' : '\\');
        buffer_add_char(rule, *word);
    }
}

static void add_prerequisites(const Options *options, const TranslationList *translations,
                              Buffer *rule, Buffer *phony)
{
    for (size_t i = 0; i < translations->count; i++) {
        const TextList *files = &translations->items[i]->context.files_read;

        for (size_t k = 0; k < files->count; k++) {
            size_t first = 0;

            while (strcmp(files->items[first], files->items[k]) != 0)
                first++;
            if (first != k)
                continue;
            buffer_add_text(rule, " ");
            add_make_word(rule, files->items[k]);
            if (k != 0 && options->phony_dependencies) {
                buffer_add_text(phony, "\n");
                add_make_word(phony, files->items[k]);
                buffer_add_text(phony, ":\n");
            }
        }
    }
    for (size_t i = 0; i < options->inputs.count; i++) {
        if (options->inputs.items[i].kind == INPUT_OTHER) {
            buffer_add_text(rule, " ");
            add_make_word(rule, options->inputs.items[i].text);
        }
    }
}

/* As cc names them: the rule is for the output, and stands in a file like it that ends in .d. */
static bool write_dependencies(Options *options, const TranslationList *translations)
{
    Arena *arena = &options->arena;
    const char *ending = options->action == ACTION_HEADER ? "h" : "c";
    const char *target =
        options->output != NULL || options->action == ACTION_BUILD
            ? program_path(options)
            : arena_format(arena, "%s.%s", stem_of(arena, options->inputs.items[0].text), ending);
    const char *slash = strrchr(target, '/');
    const char *path =
        arena_format(arena, "%.*s%s.d", slash == NULL ? 0 : (int)(slash - target) + 1, target,
                     stem_of(arena, target));
    Buffer rule = {0};
    Buffer phony = {0};

    if (options->dependency_target != NULL)
        buffer_add_text(&rule, options->dependency_target);
    else
        add_make_word(&rule, target);
    buffer_add_text(&rule, ":");
    add_prerequisites(options, translations, &rule, &phony);
    buffer_add_text(&rule, "\n");
    buffer_add(&rule, phony.text, phony.length);
    const bool written = write_output(
        arena, options->dependency_file != NULL ? options->dependency_file : path, &rule);

    buffer_free(&rule);
    buffer_free(&phony);
    return written;
}

static bool would_overwrite_input(const Options *options)
{
    for (size_t i = 0; i < options->inputs.count && options->output != NULL; i++) {
        if (is_same_file(options->output, options->inputs.items[i].text))
            return !complain("the output '%s' is also an input", options->output);
    }
    return false;
}

typedef struct Job {
    Options options;
    TranslationList translations;
    int status;
} Job;

static void translate_job(void *context)
{
    Job *job = context;

    job->status = translate_all(&job->options, &job->translations);
}

static int perform(Job *job)
{
    Options *options = &job->options;

    if (options->action == ACTION_HELP)
        print_help();
    if (options->action == ACTION_VERSION)
        (void)puts("p2c " PACKAGE_VERSION);
    if (options->action >= ACTION_HELP)
        return write_output(&options->arena, NULL, &(Buffer){0}) ? 0 : EXIT_SOURCE_ERROR;
    if (options->prints_cflags || options->prints_libs)
        return print_compiler_flags(options);
    if (options->action == ACTION_CONVERT)
        return convert_tree(options);
    if (would_overwrite_input(options))
        return EXIT_WRONG_CALL;
    call_on_large_stack(translate_job, job);
    if (job->status != 0)
        return job->status;
    if (options->writes_dependencies && !write_dependencies(options, &job->translations))
        return EXIT_SOURCE_ERROR;
    if (options->action == ACTION_BUILD || options->action == ACTION_RUN)
        return build_or_run(options, &job->translations);
    return options->action == ACTION_SYNTAX_ONLY ||
                   write_output(&options->arena, options->output, &job->translations.items[0]->c)
               ? 0
               : EXIT_SOURCE_ERROR;
}

int main(int argc, char **argv)
{
    Job job = {0};
    const int status = parse_options(&job.options, argc, argv) ? perform(&job) : EXIT_WRONG_CALL;

    free_translations(&job.translations);
    arena_free(&job.options.arena);
    return status;
}
