/* Chooses a character set where the dialect and the command line leave it open. */
#include "sema/checker.h"

static bool can_spell_literals(const Charset *charset, const Evidence *evidence)
{
    for (size_t byte = 1; byte < COUNT_OF(evidence->literal_characters); byte++) {
        if (evidence->literal_characters[byte] && charset_code(charset, (char)byte) < 0)
            return false;
    }
    return true;
}

/* Whether the program uses a name that only the dialect predeclares. */
static bool uses_name(Context *context, const char *text)
{
    const Name *name = NULL;

    HASH_FIND_STR(context->names, text, name);
    return name != NULL && !name->is_declared_name;
}

static bool is_marked(Context *context, const Program *program)
{
    bool marked = program->evidence.has_cdc_mark || program->source->percent_was_colon ||
                  uses_name(context, "alfa") || uses_name(context, "segtext");

    for (const Predeclared *const *table = context->dialect->routines; *table != NULL; table++) {
        for (const Predeclared *row = *table; row->name != NULL; row++)
            marked |= (row->flags & (IS_EXTENSION | IS_OLD)) != 0 &&
                      (row->flags & NEVER_RETURNS) == 0 && uses_name(context, row->name);
    }
    return marked;
}

void choose_charset(Context *context, Module *module)
{
    const Evidence *evidence = &module->program->evidence;

    context->charset =
        context->settings.charset != NULL ? context->settings.charset : context->dialect->charset;
    if (context->charset != NULL)
        return;
    context->charset = can_spell_literals(&display_charset, evidence)     ? &display_charset
                       : can_spell_literals(&display64_charset, evidence) ? &display64_charset
                                                                          : &ascii_charset;
    if (context->charset == &ascii_charset || is_marked(context, module->program))
        return;
    if (evidence->keywords_with_small_letters * 2 > evidence->keywords)
        context->charset = &ascii_charset;
    module->charset_is_guess = true;
}
