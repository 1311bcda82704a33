#include "config.h"

#include "driver/compile.h"

#include "driver/externals.h"
#include "driver/system.h"
#include "emit/bundle.h"
#include "source/paths.h"

#include <errno.h>
#include <stdlib.h>

typedef struct Installation {
    const char *include;
    const char *library;
} Installation;

/* The parts lie beside the translator in the build tree, and in their usual places once installed.
 */
static bool find_installation(Options *options, Installation *found)
{
    Arena *arena = &options->arena;
    const char *folder = own_folder(arena, options->command);

    if (folder == NULL)
        return complain("cannot tell where p2c is installed");
    *found =
        (Installation){P2C_BUILD_PRELUDE, arena_format(arena, "%s/%s", folder, P2C_BUILD_LIBRARY)};
    if (!is_readable(found->library))
        *found = (Installation){
            plain_path(arena, arena_format(arena, "%s/%s", folder, P2C_BIN_TO_INCLUDE)),
            plain_path(arena, arena_format(arena, "%s/%s/libp2c.a", folder, P2C_BIN_TO_LIB))};
    return is_readable(arena_format(arena, "%s/p2c/pascal.h", found->include)) ||
           complain("cannot find the prelude in '%s'", found->include);
}

int print_compiler_flags(Options *options)
{
    Installation installation = {0};
    Buffer text = {0};

    if (!find_installation(options, &installation))
        return EXIT_SOURCE_ERROR;
    if (options->prints_cflags)
        buffer_format(&text, "-I%s%s", installation.include, options->prints_libs ? " " : "");
    if (options->prints_libs)
        buffer_format(&text, "%s -lm -lpthread", installation.library);
    buffer_add_char(&text, '\n');
    const bool written = write_output(&options->arena, NULL, &text);

    buffer_free(&text);
    return written ? 0 : EXIT_SOURCE_ERROR;
}

/* Splits at blanks, with quotes and backslashes as in a shell, and no expansion. */
static void add_words(Arena *arena, TextList *words, const char *text)
{
    while (*(text += strspn(text, " \t\n")) != '\0') {
        Buffer word = {0};

        for (char quote = '\0'; *text != '\0' && (quote != '\0' || strchr(" \t\n", *text) == NULL);
             text++) {
            if (*text == '\\' && quote != '\'' && text[1] != '\0')
                buffer_add_char(&word, *++text);
            else if (quote == '\0' ? *text == '\'' || *text == '"' : *text == quote)
                quote = (char)(quote == '\0' ? *text : '\0');
            else
                buffer_add_char(&word, *text);
        }
        LIST_ADD(arena, *words, buffer_keep(&word, arena));
    }
}

static const char *setting(const char *name, const char *otherwise)
{
    const char *value = getenv(name);

    return value != NULL && value[strspn(value, " \t\n")] != '\0' ? value : otherwise;
}

static bool is_harmless(const char *flag)
{
    static const char *const prefixes[] = {"-O",    "-g",        "-W", "-w",
                                           "-std=", "-pedantic", "-I", "-pipe"};

    for (size_t i = 0; i < COUNT_OF(prefixes); i++) {
        if (strncmp(flag, prefixes[i], strlen(prefixes[i])) == 0)
            return true;
    }
    return false;
}

/* The words that settle what a compiler's objects can be linked with. */
static const char *linking_traits(Arena *arena, const TextList *compiler)
{
    const char *name = compiler->count == 0 ? "" : compiler->items[0];
    Buffer traits = {0};

    buffer_add_text(&traits, strcmp(name, "gcc") == 0 || strcmp(name, "clang") == 0 ? "cc" : name);
    for (size_t i = 1; i < compiler->count; i++) {
        if (!is_harmless(compiler->items[i]))
            buffer_format(&traits, " %s", compiler->items[i]);
        if (strncmp(compiler->items[i], "-fsanitize", 10) == 0)
            buffer_add_text(&traits, name);
    }
    return buffer_keep(&traits, arena);
}

/* Whether the built library can be linked with what this compiler and these flags make. */
static bool library_suits(Arena *arena, const TextList *compiler, const char *library)
{
    TextList builder = {0};

    add_words(arena, &builder, P2C_BUILD_CC " " P2C_BUILD_CFLAGS);
    return is_readable(library) &&
           strcmp(linking_traits(arena, compiler), linking_traits(arena, &builder)) == 0;
}

const char *program_path(Options *options)
{
    return options->output != NULL ? options->output : "a.out";
}

/* A compiler would take a leading '-' for an option, and '@' for a file of options. */
static const char *as_file_name(Arena *arena, const char *path)
{
    return path[0] == '-' || path[0] == '@' ? arena_format(arena, "./%s", path) : path;
}

typedef struct Build {
    Options *options;
    const TranslationList *translations;
    const char *folder;
    TextList command;
} Build;

static void add_word(Build *build, const char *word)
{
    LIST_ADD(&build->options->arena, build->command, word);
}

static bool add_c_file(Build *build, const char *name, const Buffer *text)
{
    const char *path = arena_format(&build->options->arena, "%s/%s.c", build->folder, name);

    add_word(build, path);
    return write_output(&build->options->arena, path, text);
}

static bool add_runtime_source(Build *build)
{
    Context context = {0};
    const FileList files = bundled_files(&context, &(TextList){0}, true);

    Buffer runtime = {0};

    bundle(&context, &files, NULL, &runtime);
    const bool written = add_c_file(build, "p2c-runtime", &runtime);

    buffer_free(&runtime);
    arena_free(&context.arena);
    return written;
}

static bool add_inputs(Build *build)
{
    Options *options = build->options;
    Arena *arena = &options->arena;
    size_t pascal = 0;

    for (size_t i = 0; i < options->inputs.count; i++) {
        const Input *input = &options->inputs.items[i];

        if (input->kind != INPUT_PASCAL)
            add_word(build,
                     input->kind == INPUT_OTHER ? as_file_name(arena, input->text) : input->text);
        else if (!add_c_file(build,
                             arena_format(arena, "%zu-%.100s", i + 1, stem_of(arena, input->text)),
                             &build->translations->items[pascal++]->c))
            return false;
    }
    return true;
}

static int run_compiler(const Build *build)
{
    Arena *arena = &build->options->arena;
    const char *compiler = build->command.items[0];
    const char *errors_path = arena_format(arena, "%s/errors", build->folder);
    const int status = run_command(arena, build->command, errors_path);
    Buffer errors = {0};

    if (status == NOT_STARTED) {
        complain("cannot run the C compiler '%s': %s; set CC to one", compiler, strerror(errno));
        return EXIT_SOURCE_ERROR;
    }
    if (read_file(errors_path, &errors))
        (void)fwrite(errors.text, 1, errors.length, stderr);
    const char *messages = buffer_keep(&errors, arena);

    if (status != 0) {
        complain("the C compiler '%s' failed with status %d", compiler, status);
        list_missing_routines(arena, build->translations, messages);
    }
    return status == 0 ? 0 : EXIT_SOURCE_ERROR;
}

static int compile(Build *build, const char *program)
{
    Options *options = build->options;
    Arena *arena = &options->arena;
    Installation installation = {0};

    if (!find_installation(options, &installation))
        return EXIT_SOURCE_ERROR;
    add_words(arena, &build->command, setting("CC", "cc"));
    add_words(arena, &build->command, setting("CFLAGS", "-O2"));
    const bool uses_library = library_suits(arena, &build->command, installation.library);

    add_word(build, arena_format(arena, "-I%s", installation.include));
    for (size_t i = 0; i < options->settings.include_folders.count; i++)
        add_word(build,
                 arena_format(arena, "-I%s",
                              as_file_name(arena, options->settings.include_folders.items[i])));
    add_word(build, "-o");
    add_word(build, as_file_name(arena, program));
    add_words(arena, &build->command, setting("LDFLAGS", ""));
    if (!add_inputs(build) || (!uses_library && !add_runtime_source(build)))
        return EXIT_SOURCE_ERROR;
    if (uses_library)
        add_word(build, installation.library);
    add_words(arena, &build->command, "-lm -lpthread");
    return run_compiler(build);
}

static int run_program(Options *options, const char *program)
{
    TextList words = {0};

    LIST_ADD(&options->arena, words, program);
    for (size_t i = 0; i < options->run_arguments.count; i++)
        LIST_ADD(&options->arena, words, options->run_arguments.items[i]);
    const int status = run_command(&options->arena, words, NULL);

    if (status == NOT_STARTED)
        complain("cannot run the program: %s", strerror(errno));
    return status == NOT_STARTED ? EXIT_SOURCE_ERROR : status;
}

int build_or_run(Options *options, const TranslationList *translations)
{
    Build build = {options, translations, make_temporary_folder(&options->arena), {0}};

    if (build.folder == NULL)
        return EXIT_SOURCE_ERROR;
    const char *program = options->action == ACTION_RUN
                              ? arena_format(&options->arena, "%s/program", build.folder)
                              : program_path(options);
    int status = compile(&build, program);

    if (status == 0 && options->action == ACTION_RUN)
        status = run_program(options, program);
    remove_temporary_folder(&options->arena, build.folder);
    return status;
}
