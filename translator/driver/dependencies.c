#include "driver/dependencies.h"

#include "driver/compile.h"
#include "driver/system.h"
#include "source/paths.h"

/* Make and CMake agree on no way to quote some characters, such as the one before a VMS version.
   The wildcard '?' matches them. */
static void add_make_word(Buffer *rule, const char *word)
{
    for (; *word != '\0'; word++) {
        if (strchr(" \t#$", *word) != NULL)
            buffer_add_char(rule, *word == '$' ? '$' : '\\');
        buffer_add_char(rule, (char)(strchr(";:=|", *word) != NULL ? '?' : *word));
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
static const char *target_of(Options *options)
{
    Arena *arena = &options->arena;

    if (options->output != NULL || options->action == ACTION_BUILD)
        return program_path(options);
    return arena_format(arena, "%s.%s", stem_of(arena, options->inputs.items[0].text),
                        options->action == ACTION_HEADER ? "h" : "c");
}

const char *dependency_path(Options *options)
{
    Arena *arena = &options->arena;
    const char *target = target_of(options);

    return options->dependency_file != NULL
               ? options->dependency_file
               : arena_format(arena, "%s%s.d", folder_of(arena, target), stem_of(arena, target));
}

bool write_dependencies(Options *options, const TranslationList *translations)
{
    Buffer rule = {0};
    Buffer phony = {0};

    if (options->dependency_target != NULL)
        buffer_add_text(&rule, options->dependency_target);
    else
        add_make_word(&rule, target_of(options));
    buffer_add_text(&rule, ":");
    add_prerequisites(options, translations, &rule, &phony);
    buffer_add_text(&rule, "\n");
    buffer_add(&rule, phony.text, phony.length);

    const bool written = write_output(&options->arena, dependency_path(options), &rule);

    buffer_free(&rule);
    buffer_free(&phony);
    return written;
}
