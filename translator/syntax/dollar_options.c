/* Options between dollar signs, and the text that they leave out.
   Pascal/3000 Reference Manual, section 8. */
#include "syntax/lexer.h"

#include "support/limits.h"

#include <stdlib.h>

enum { DEEPEST_CONDITION = 16 };

typedef struct Option {
    Position at;
    const char *name; /* in small letters */
    const char *word; /* likewise; or digits */
    const char *text; /* of a string, or null */
} Option;

static bool is(const char *text, const char *word)
{
    return strcmp(text, word) == 0;
}

static const char *scan_word(Lexer *lexer)
{
    Arena *arena = &lexer->context->arena;
    const uint32_t length = lexer_word_length(lexer, 0);
    const char *word = arena_text(arena, lexer->line->text + lexer->reader->offset, length);

    lexer->reader->offset += length;
    skip_blanks(lexer);
    return lower_case(arena, word);
}

static Option scan_option(Lexer *lexer)
{
    skip_blanks(lexer);

    Option option = {.at = lexer_position(lexer)};
    Token string = {.at = option.at};

    option.name = scan_word(lexer);
    option.word = scan_word(lexer);
    if (lexer_peek(lexer, 0) == '\'')
        lexer_read_string(lexer, &string, "'");
    option.text = string.text;
    skip_blanks(lexer);
    return option;
}

/* The text of $SET or $IF, as it is read. */
typedef struct Condition {
    Lexer *lexer;
    const char *text;
    Position at;
    uint32_t depth;
    bool is_broken;
} Condition;

static bool accept_text(Condition *c, const char *word)
{
    c->text += strspn(c->text, " ");

    size_t length = is_letter(*word) ? 0 : 1;

    while (is_letter(*word) &&
           (is_letter(c->text[length]) || is_digit(c->text[length]) || c->text[length] == '_'))
        length++;
    if (*c->text == '\0' || !spells(c->text, length, word))
        return false;
    c->text += length;
    return true;
}

static Flag *scan_flag(Condition *c, bool defines)
{
    Context *context = c->lexer->context;
    const char *start = c->text + strspn(c->text, " ");
    const size_t length = strcspn(start, " =,()");

    c->text = start + length;
    for (size_t i = 0; i < c->lexer->flags.count; i++) {
        if (spells(start, length, c->lexer->flags.items[i].name))
            return &c->lexer->flags.items[i];
    }
    c->is_broken |= !defines || length == 0;
    if (c->is_broken)
        return NULL;
    ADD(context, c->lexer->flags, ((Flag){arena_text(&context->arena, start, length), false}));
    return &c->lexer->flags.items[c->lexer->flags.count - 1];
}

static bool evaluate(Condition *c);

static bool evaluate_factor(Condition *c)
{
    bool negated = false;

    while (accept_text(c, "not"))
        negated = !negated;
    if (accept_text(c, "true"))
        return !negated;
    if (accept_text(c, "false"))
        return negated;
    if (c->depth < MAX_NESTING && accept_text(c, "(")) {
        c->depth++;

        const bool value = evaluate(c);

        c->depth--;
        c->is_broken |= !accept_text(c, ")");
        return value != negated;
    }

    const Flag *flag = scan_flag(c, false);

    return flag != NULL && flag->value != negated;
}

static bool evaluate(Condition *c)
{
    bool any = false;

    do {
        bool all = true;

        do
            all &= evaluate_factor(c);
        while (accept_text(c, "and"));
        any |= all;
    } while (accept_text(c, "or"));
    return any;
}

static void finish_condition(const Condition *c)
{
    if (c->is_broken || c->text[strspn(c->text, " ")] != '\0')
        error(c->lexer->context, c->at, 0,
              "this is not made of TRUE, FALSE, NOT, AND, OR and names that $SET has defined");
}

static void set_flags(Lexer *lexer, const Option *option)
{
    Condition c = {lexer, option->text == NULL ? "" : option->text, option->at, 0, false};

    do {
        Flag *flag = scan_flag(&c, true);

        c.is_broken |= !accept_text(&c, "=");
        if (flag != NULL)
            flag->value = evaluate(&c);
    } while (!c.is_broken && accept_text(&c, ","));
    finish_condition(&c);
}

static void open_condition(Lexer *lexer, const Option *option)
{
    Condition c = {lexer, option->text == NULL ? "" : option->text, option->at, 0, false};

    if (lexer->conditions++ == 0)
        lexer->first_condition = option->at;
    if (lexer->conditions == DEEPEST_CONDITION + 1 && lexer->context->settings.strict)
        error(lexer->context, option->at, 0, "$IF is nested more than %d deep", DEEPEST_CONDITION);
    if (lexer->false_condition != 0)
        return;
    lexer->false_condition = evaluate(&c) ? 0 : lexer->conditions;
    finish_condition(&c);
}

/* False for any other option. */
static bool apply_conditional(Lexer *lexer, const Option *option)
{
    const bool ends = is(option->name, "endif");

    if (is(option->name, "if")) {
        open_condition(lexer, option);
    } else if (!ends && !is(option->name, "else")) {
        return false;
    } else if (lexer->conditions == 0) {
        error(lexer->context, option->at, 0, "no $IF is open");
    } else {
        if (lexer->false_condition == lexer->conditions)
            lexer->false_condition = 0;
        else if (lexer->false_condition == 0 && !ends)
            lexer->false_condition = lexer->conditions;
        lexer->conditions -= ends;
    }
    return true;
}

static bool is_without_effect(const char *name)
{
    static const char *const names[] = {"check_actual_parm",
                                        "check_formal_parm",
                                        "code_offsets",
                                        "copyright",
                                        "font",
                                        "heap_compact",
                                        "heap_dispose",
                                        "lines",
                                        "list",
                                        "list_code",
                                        "page",
                                        "private_proc",
                                        "segment",
                                        "splintr",
                                        "symdebug",
                                        "tables",
                                        "title",
                                        "uslinit",
                                        "xref"};

    for (size_t i = 0; i < COUNT_OF(names); i++) {
        if (is(name, names[i]))
            return true;
    }
    return false;
}

static void ignore(const Lexer *lexer, const Option *option, const char *reason)
{
    warning(lexer->context, option->at, 0, "the option '%s' %s, and is ignored", option->name,
            reason);
}

/* False for any other option. */
static bool apply_switch(Lexer *lexer, const Option *option)
{
    static const struct {
        const char *name;
        uint32_t mask;
        bool is_inverted;
    } switches[] = {{"range", CHECK_INDEX | CHECK_RANGE | CHECK_POINTER | CHECK_CASE, false},
                    {"partial_eval", SWITCH_FULL_EVALUATION, true},
                    {"assert_halt", SWITCH_ASSERT_HALTS, false},
                    {"code", SWITCH_NO_CODE, true},
                    {"ansi", 0, false},
                    {"skip_text", 0, false}};
    const bool on = !is(option->word, "off");
    size_t i = 0;

    while (i < COUNT_OF(switches) && !is(option->name, switches[i].name))
        i++;
    if (i == COUNT_OF(switches))
        return false;
    if (on && !is(option->word, "on") && !is(option->word, ""))
        ignore(lexer, option, "takes ON or OFF");
    else if (is(option->name, "ansi"))
        lexer->frees_otherwise = on;
    else if (is(option->name, "skip_text"))
        lexer->skips_text = on;
    else
        lexer_switch(lexer, switches[i].mask, on != switches[i].is_inverted);
    return true;
}

/* The lists of several SUBPROGRAM options add up. A blank one chooses every routine. */
static void choose_routines(Lexer *lexer, const char *list)
{
    if (lexer->unit_kind != UNIT_EXTERNAL)
        lexer->unit_kind = UNIT_SUBPROGRAM;
    if (list != NULL && list[strspn(list, " ")] != '\0')
        lexer->chosen_routines =
            lexer->chosen_routines == NULL
                ? list
                : FORMAT(lexer->context, "%s,%s", lexer->chosen_routines, list);
}

static void set_unit_kind(Lexer *lexer, const Option *option)
{
    const UnitKind kind = is(option->name, "global") ? UNIT_GLOBAL : UNIT_EXTERNAL;

    if (lexer->evidence.keywords != 0)
        ignore(lexer, option, "belongs before the program heading");
    else if (is(option->name, "subprogram"))
        choose_routines(lexer, option->text);
    else if (lexer->unit_kind == (kind == UNIT_GLOBAL ? UNIT_EXTERNAL : UNIT_GLOBAL))
        ignore(lexer, option, "contradicts an earlier one");
    else if (kind == UNIT_EXTERNAL || lexer->unit_kind != UNIT_SUBPROGRAM)
        lexer->unit_kind = kind;
}

/* False for any other option. */
static bool apply_text(Lexer *lexer, const Option *option)
{
    const char *name = option->name;

    if (!is(name, "include") && !is(name, "alias") && !is(name, "standard_level"))
        return false;
    if (option->text == NULL)
        ignore(lexer, option, "takes a string");
    else if (is(name, "include"))
        lexer_include(lexer, option->text, option->at);
    else if (is(name, "alias"))
        lexer->entry_point = option->text;
    else
        lexer->frees_otherwise = spells(option->text, strlen(option->text), "ansi");
    return true;
}

static void set_width(Lexer *lexer, const Option *option)
{
    const long width = strtol(option->word, NULL, 10);

    if (width < 10 || width > 132)
        warning(lexer->context, option->at, 0, "a width outside 10..132 is ignored");
    else
        lexer->reader->margin = (uint32_t)width;
}

static void apply_option(Lexer *lexer, const Option *option)
{
    const char *name = option->name;

    if (lexer->skips_text) {
        lexer->skips_text = !is(name, "skip_text") || !is(option->word, "off");
    } else if (apply_conditional(lexer, option) || lexer->false_condition != 0) {
        return;
    } else if (is(name, "set")) {
        set_flags(lexer, option);
    } else if (is(name, "width")) {
        set_width(lexer, option);
    } else if (is(name, "global") || is(name, "external") || is(name, "subprogram")) {
        set_unit_kind(lexer, option);
    } else if (!apply_text(lexer, option) && !apply_switch(lexer, option) &&
               !is_without_effect(name) && name[0] != '\0') {
        ignore(lexer, option, "is unknown");
    }
}

/* How far the next such character is, from one place on; 0 if the line has none. */
static uint32_t distance_to(const Lexer *lexer, char wanted)
{
    const uint32_t offset = lexer->reader->offset;
    const char *here = lexer->line->text + offset;
    const char *found =
        offset < lexer->limit ? memchr(here + 1, wanted, lexer->limit - offset - 1) : NULL;

    return found == NULL ? 0 : (uint32_t)(found - here);
}

Comment *lexer_read_dollar_options(Lexer *lexer)
{
    const Position at = lexer_position(lexer);

    lexer->reader->offset++;
    do {
        const Option option = scan_option(lexer);

        apply_option(lexer, &option);
    } while (lexer->pending_include == NULL &&
             (lexer_accept(lexer, ",") || lexer_accept(lexer, ";")));

    bool is_closed = lexer_accept(lexer, "$");

    for (; !is_closed && lexer->reader->offset < lexer->limit; lexer->reader->offset++)
        is_closed = lexer_peek(lexer, 0) == '$';
    if (!is_closed && !lexer->skips_text && lexer->false_condition == 0)
        warning(lexer->context, at, 0, "these options lack their closing '$'");

    Comment *comment = lexer_keep_text(lexer, at);

    if (lexer->pending_include != NULL)
        lexer->reader->offset = lexer->limit;
    return comment;
}

static bool at_skip_text(const Lexer *lexer)
{
    uint32_t start = 1;

    while (lexer_peek(lexer, start) == ' ')
        start++;
    return spells(lexer->line->text + lexer->reader->offset + start,
                  lexer_word_length(lexer, start), "skip_text");
}

/* Text that a false $IF leaves out is Pascal, so its strings and comments hide options. */
uint32_t lexer_length_left_out(const Lexer *lexer)
{
    const char next = lexer_peek(lexer, 0);

    if (lexer->skips_text)
        return next == '$' && at_skip_text(lexer) ? 0 : 1;
    if (lexer->false_condition == 0 || next == '$' || next == '{' ||
        (next == '(' && lexer_peek(lexer, 1) == '*'))
        return 0;
    return next == '\'' ? distance_to(lexer, next) + 1 : 1;
}
