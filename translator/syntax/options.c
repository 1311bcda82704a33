/* Options in comments, as in (*$T+,U72*). CDC Pascal Version 1 Reference Manual, section 7. */
#include "syntax/lexer.h"

typedef struct Option {
    char letter;
    char sign; /* '+', '-', '=', or 0 for a number or strings */
    uint32_t number;
    const char *strings[2];
} Option;

static const char *scan_string(Context *context, const char **text)
{
    const char *start = *text + 1;
    const char *end = **text == '\'' ? strchr(start, '\'') : NULL;

    if (end == NULL)
        return NULL;
    *text = end + 1;
    return arena_text(&context->arena, start, (size_t)(end - start));
}

static uint32_t scan_number(const char **text)
{
    const size_t digits = strspn(*text, "0123456789");
    const uint32_t base = to_lower((*text)[digits]) == 'b' ? 8 : 10;
    uint32_t number = 0;

    for (size_t i = 0; i < digits && number < UINT16_MAX; i++)
        number = number * base + (uint32_t)((*text)[i] - '0');
    *text += digits + (base == 8);
    return number;
}

/* False where the options end. */
static bool scan_option(Context *context, const char **text, Option *option)
{
    if (!is_letter(**text))
        return false;
    *option = (Option){.letter = to_upper(*(*text)++)};
    if (**text == '+' || **text == '-' || **text == '=') {
        option->sign = *(*text)++;
    } else if (is_digit(**text)) {
        option->number = scan_number(text);
    } else {
        option->strings[0] = scan_string(context, text);
        if (option->strings[0] != NULL && **text == '/') {
            ++*text;
            option->strings[1] = scan_string(context, text);
        }
        return option->strings[0] != NULL;
    }
    return true;
}

static void set_switch(Lexer *lexer, uint32_t mask, char sign)
{
    const uint32_t value = sign == '+' ? mask : sign == '-' ? 0 : lexer->previous_switches & mask;

    if (sign == '\0')
        return;
    if (sign != '=')
        lexer->previous_switches = (lexer->previous_switches & ~mask) | (lexer->switches & mask);
    lexer->switches = (lexer->switches & ~mask) | value;
}

static void set_columns(Lexer *lexer, const Option *option)
{
    uint32_t margin = option->number < 10 ? 10 : option->number > 120 ? 120 : option->number;

    if (option->sign == '=')
        margin = lexer->previous_margin;
    else if (option->sign != '\0')
        margin = option->sign == '+' ? 72 : 120;
    if (option->sign != '=')
        lexer->previous_margin = lexer->reader->margin;
    lexer_set_margin(lexer, margin);
}

/* The packages of one comment are read in their order. */
static void queue_package(Lexer *lexer, Source *package)
{
    source_restore_colons(lexer->context, package);
    if (lexer->pending_include == NULL) {
        lexer->pending_include = package;
        return;
    }
    for (size_t i = 0; i < package->lines.count; i++)
        ADD(lexer->context, lexer->pending_include->lines, package->lines.items[i]);
}

static void include_package(Lexer *lexer, const Option *option, Position at)
{
    Context *context = lexer->context;
    const char *name = option->strings[1] != NULL ? option->strings[1] : "PASCLIB";
    const Source *library = source_include(context, name, at.line->file);
    Source *package = library == NULL ? NULL : source_package(context, library, option->strings[0]);

    if (package != NULL) {
        queue_package(lexer, package);
        return;
    }
    if (library == NULL)
        error(context, at, 198, "cannot find the library '%s'; -I names a folder to look in", name);
    else
        error(context, at, 198, "the library '%s' has no package '%s'", library->path,
              option->strings[0]);
    note_missing_text(context);
}

static void apply_option(Lexer *lexer, const Option *option, Position at)
{
    const bool has_string = option->strings[0] != NULL;

    if (strchr(lexer->context->dialect->option_letters, option->letter) == NULL)
        return;
    lexer->options_off = option->letter == 'O' && option->sign == '-';
    if (option->letter == 'E' && option->sign != '+' && (lexer->switches & SWITCH_EXPORT) != 0 &&
        has(lexer->context, F_EXTERNAL_UNITS))
        error(lexer->context, at, 0, "the option E cannot be turned off");
    if (strchr("EIOU", option->letter) != NULL)
        warn_extension(lexer->context, at, 331, "an option that can change the program's meaning");
    if (option->letter == 'T') {
        const uint32_t kept = CHECK_RESULT | CHECK_STACK |
                              (has(lexer->context, F_DOMAINS_ALWAYS_CHECKED) ? CHECK_DOMAIN : 0);

        set_switch(lexer, CHECK_ALL & ~kept, option->sign);
    } else if (option->letter == 'S') {
        set_switch(lexer, SWITCH_WARN_EXTENSIONS, option->sign);
    } else if (option->letter == 'E' && has_string) {
        lexer->entry_point = option->strings[0];
    } else if (option->letter == 'E') {
        set_switch(lexer, SWITCH_EXPORT, option->sign);
    } else if (option->letter == 'U' && !has_string) {
        set_columns(lexer, option);
    } else if (option->letter == 'I' && has_string) {
        include_package(lexer, option, at);
    }
}

void lexer_read_options(Lexer *lexer, const Comment *comment)
{
    const char *text = comment->text;
    Option option;

    do {
        text++;
        if (!scan_option(lexer->context, &text, &option))
            return;
        lexer->evidence.has_cdc_mark = true;
        if (lexer->options_off)
            return;

        apply_option(lexer, &option, comment->at);
    } while (*text == ',');
}
