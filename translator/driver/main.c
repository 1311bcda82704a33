/* The command: translate, then write or build. */
#include "config.h"

#include "convert/convert.h"
#include "driver/compile.h"
#include "driver/dependencies.h"
#include "driver/system.h"
#include "source/paths.h"

typedef struct Job {
    Options options;
    TranslationList translations;
    int status;
} Job;

/* Says so if it would. Included files are known only once the sources are translated. */
static bool would_overwrite(const char *output, const Job *job)
{
    bool is_input = false;

    for (size_t i = 0; i < job->options.inputs.count; i++)
        is_input |= is_same_file(output, job->options.inputs.items[i].text);
    for (size_t i = 0; i < job->translations.count; i++) {
        const TextList *files = &job->translations.items[i]->context.files_read;

        for (size_t k = 0; k < files->count; k++)
            is_input |= is_same_file(output, files->items[k]);
    }
    return is_input && !complain("the output '%s' is also an input", output);
}

static bool would_overwrite_input(Job *job)
{
    Options *options = &job->options;

    return ((options->output != NULL || options->action == ACTION_BUILD) &&
            would_overwrite(program_path(options), job)) ||
           (options->writes_dependencies && would_overwrite(dependency_path(options), job));
}

static void translate_job(void *context)
{
    Job *job = context;

    job->status = translate_all(&job->options, &job->translations);
}

static int deliver(Job *job)
{
    Options *options = &job->options;

    if (would_overwrite_input(job))
        return EXIT_WRONG_CALL;
    if (options->writes_dependencies && !write_dependencies(options, &job->translations))
        return EXIT_SOURCE_ERROR;
    if (options->action == ACTION_BUILD || options->action == ACTION_RUN)
        return build_or_run(options, &job->translations);
    return options->action == ACTION_SYNTAX_ONLY ||
                   write_output(&options->arena, options->output, &job->translations.items[0]->c)
               ? 0
               : EXIT_SOURCE_ERROR;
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
    if (would_overwrite_input(job))
        return EXIT_WRONG_CALL;
    call_on_large_stack(translate_job, job);
    return job->status != 0 ? job->status : deliver(job);
}

int main(int argc, char **argv)
{
    Job job = {0};
    const int status = parse_options(&job.options, argc, argv) ? perform(&job) : EXIT_WRONG_CALL;

    free_translations(&job.translations);
    arena_free(&job.options.arena);
    return status;
}
