#include "driver/pipeline.h"

#include "driver/dialect_choice.h"
#include "emit/emit.h"
#include "host.h"
#include "lower/lower.h"
#include "source/deck.h"

#include <errno.h>

void begin_translation(Translation *translation, const char *path, const Settings *settings)
{
    *translation = (Translation){.path = path,
                                 .context = {.settings = *settings, .dialect = settings->dialect}};
}

void free_translation(Translation *translation)
{
    buffer_free(&translation->c);
    arena_free(&translation->context.arena);
}

bool read_unit(Translation *translation)
{
    Context *context = &translation->context;
    Source *source = source_read(context, translation->path);

    translation->source = source;
    if (source == NULL || source->is_refused || !select_program(context, source))
        return false;
    translation->original = source_copy(context, source);
    return true;
}

void check_unit(Translation *translation)
{
    Context *context = &translation->context;

    translation->program = parse_program(context, translation->source);
    if (translation->program->is_abandoned)
        return;
    Module *module = check_program(context, translation->program);

    if (context->error_count == 0)
        check_agreement(context, module, module);
    if (context->error_count == 0)
        translation->module = module;
}

void translate(Translation *translation, Action action)
{
    Context *context = &translation->context;

    check_unit(translation);
    if (translation->module == NULL)
        return;
    translation->analysis = analyse(context, translation->module);
    if (context->error_count != 0)
        return;
    CUnit *unit = action == ACTION_HEADER ? lower_header(translation->analysis)
                                          : lower_module(translation->analysis);

    if (context->error_count == 0)
        emit_unit(context, unit, &translation->c);
}

void compare_modules(Translation *translation, const Translation *earlier, Action action)
{
    Context *context = &translation->context;
    const Module *module = translation->module;

    if (module == NULL || earlier->module == NULL)
        return;
    check_agreement(context, module, earlier->module);
    if (context->error_count == 0)
        check_overlay_agreement(translation->analysis, earlier->analysis);
    if (action != ACTION_SYNTAX_ONLY && !module->is_library && !earlier->module->is_library)
        error(context, module->program->name->at, 0, "%s has a main program too; %s", earlier->path,
              strchr(context->dialect->option_letters, 'E') != NULL &&
                      has(context, F_COMMENT_OPTIONS)
                  ? "a module needs (*$E+*) and an empty body"
                  : "all units but one must be modules");
}

static void print_diagnostics(Context *context)
{
    Buffer messages = {0};

    format_diagnostics(context, &messages);
    if (messages.length != 0)
        (void)fwrite(messages.text, 1, messages.length, stderr);
    buffer_free(&messages);
}

/* Adds the file to the list if there is a program to translate. Returns the exit status. */
static int read_next(Options *options, const char *path, TranslationList *translations)
{
    Translation *translation = ARENA_NEW(&options->arena, Translation);

    begin_translation(translation, path, &options->settings);
    translation->context.settings.standalone &= options->action == ACTION_TRANSLATE;
    if (read_unit(translation)) {
        LIST_ADD(&options->arena, *translations, translation);
        return 0;
    }
    const bool is_unread = translation->source == NULL;

    if (is_unread)
        complain("cannot read '%s': %s", path, strerror(errno));
    print_diagnostics(&translation->context);
    free_translation(translation);
    return is_unread ? EXIT_WRONG_CALL : EXIT_SOURCE_ERROR;
}

/* Units that are linked together must agree on what an INTEGER is, so they get one dialect. */
static void settle_dialect(const TranslationList *translations)
{
    const Choice choice =
        choose_dialect((const Translation *const *)translations->items, translations->count);

    for (size_t i = 0; i < translations->count; i++) {
        Context *context = &translations->items[i]->context;

        context->settings.dialect = context->dialect = choice.dialect;
    }
    announce_dialect(translations->items[0], choice);
}

static int translate_next(const Options *options, const TranslationList *translations, size_t index)
{
    Translation *translation = translations->items[index];

    translate(translation, options->action);
    if (translation->context.error_count != 0 && !options->finds_dialect)
        suggest_dialect(translation);
    for (size_t i = 0; i < index; i++)
        compare_modules(translation, translations->items[i], options->action);
    print_diagnostics(&translation->context);
    return translation->context.error_count == 0 ? 0 : EXIT_SOURCE_ERROR;
}

static int worse(int a, int b)
{
    return a > b ? a : b;
}

int translate_all(Options *options, TranslationList *translations)
{
    int status = 0;

    for (size_t i = 0; i < options->inputs.count; i++) {
        if (options->inputs.items[i].kind == INPUT_PASCAL)
            status = worse(status, read_next(options, options->inputs.items[i].text, translations));
    }
    if (options->finds_dialect && translations->count != 0)
        settle_dialect(translations);
    for (size_t i = 0; i < translations->count; i++)
        status = worse(status, translate_next(options, translations, i));
    return status;
}

void free_translations(const TranslationList *translations)
{
    for (size_t i = 0; i < translations->count; i++)
        free_translation(translations->items[i]);
}

void call_on_large_stack(void (*function)(void *), void *argument)
{
    for (size_t size = (size_t)512 << 20; size >= (size_t)16 << 20; size /= 2) {
        if (p2c_host_call_on_stack(function, argument, size))
            return;
    }
    function(argument);
}
