#include "driver/pipeline.h"

#include "emit/emit.h"
#include "lower/lower.h"

#include <errno.h>

static void translate(Translation *translation, Source *source, Action action)
{
    Context *context = &translation->context;
    Program *program = parse_program(context, source);

    if (program->is_abandoned)
        return;
    Module *module = check_program(context, program);

    if (context->error_count == 0)
        check_agreement(context, module, module);
    if (context->error_count != 0)
        return;
    translation->module = module;
    translation->analysis = analyse(context, module);
    if (context->error_count != 0)
        return;
    CUnit *unit = action == ACTION_HEADER ? lower_header(translation->analysis)
                                          : lower_module(translation->analysis);

    if (context->error_count == 0)
        emit_unit(context, unit, &translation->c);
}

static void compare_modules(Translation *translation, const Translation *earlier, Action action)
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

static int translate_next(Options *options, const char *path, TranslationList *translations)
{
    Translation *translation = ARENA_NEW(&options->arena, Translation);
    Context *context = &translation->context;
    Buffer messages = {0};

    translation->path = path;
    context->settings = options->settings;
    context->settings.standalone &= options->action == ACTION_TRANSLATE;
    context->dialect = options->settings.dialect;
    LIST_ADD(&options->arena, *translations, translation);
    Source *source = source_read(context, path);

    if (source == NULL) {
        const bool is_too_large = errno == EFBIG;

        complain("cannot read '%s': %s", path, strerror(errno));
        return is_too_large ? EXIT_SOURCE_ERROR : EXIT_WRONG_CALL;
    }
    translate(translation, source, options->action);
    for (size_t i = 0; i + 1 < translations->count; i++)
        compare_modules(translation, translations->items[i], options->action);
    format_diagnostics(context, &messages);
    if (messages.length != 0)
        (void)fwrite(messages.text, 1, messages.length, stderr);
    buffer_free(&messages);
    return context->error_count == 0 ? 0 : EXIT_SOURCE_ERROR;
}

int translate_all(Options *options, TranslationList *translations)
{
    int worst = 0;

    for (size_t i = 0; i < options->inputs.count; i++) {
        const Input *input = &options->inputs.items[i];
        const int status =
            input->kind == INPUT_PASCAL ? translate_next(options, input->text, translations) : 0;

        worst = status > worst ? status : worst;
    }
    return worst;
}

void free_translations(const TranslationList *translations)
{
    for (size_t i = 0; i < translations->count; i++) {
        buffer_free(&translations->items[i]->c);
        arena_free(&translations->items[i]->context.arena);
    }
}
