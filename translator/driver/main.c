/* The command: translate, then write or build. */
#include "config.h"

#include "convert/convert.h"
#include "driver/compile.h"
#include "driver/dependencies.h"
#include "driver/system.h"
#include "source/paths.h"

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
