/* What starts with '%': Pascal/VS's statements (Pascal/VS Language Reference Manual, section 12),
   and VAX Pascal's directives, radix numbers and passing mechanisms. */
#include "syntax/lexer.h"

#include <stdlib.h>

/* The next word on the line, which may be empty. */
static const char *scan_word(Lexer *lexer)
{
    skip_blanks(lexer);

    const uint32_t length = lexer_word_length(lexer, 0);
    const char *word =
        arena_text(&lexer->context->arena, lexer->line->text + lexer->reader->offset, length);

    lexer->reader->offset += length;
    return word;
}

static bool is(const char *text, const char *word)
{
    return spells(text, strlen(text), word);
}

static void include_member(Lexer *lexer, Position at)
{
    Context *context = lexer->context;
    const char *first = scan_word(lexer);

    skip_blanks(lexer);

    const bool has_library = lexer_peek(lexer, 1) != '*' && lexer_accept(lexer, "(");
    const char *member = has_library ? scan_word(lexer) : first;

    if (has_library)
        lexer->pending_include =
            source_include(context, FORMAT(context, "%s/%s.pas", first, member), at.line->file);
    if (lexer->pending_include == NULL)
        lexer->pending_include =
            source_include(context, FORMAT(context, "%s.pas", member), at.line->file);
    if (lexer->pending_include == NULL)
        lexer_include(lexer, member, at);
}

static void set_checks(Lexer *lexer, Position at)
{
    static const struct {
        const char *name;
        uint32_t mask;
    } kinds[] = {{"pointer", CHECK_POINTER}, {"subscript", CHECK_INDEX},
                 {"subrange", CHECK_RANGE},  {"function", CHECK_RESULT},
                 {"case", CHECK_CASE},       {"truncate", CHECK_LENGTH}};
    const char *word = scan_word(lexer);
    const bool is_all = is(word, "on") || is(word, "off");
    const char *state = is_all ? word : scan_word(lexer);
    uint32_t mask = 0;

    for (size_t i = 0; i < COUNT_OF(kinds); i++)
        mask |= is_all || is(word, kinds[i].name) ? kinds[i].mask : 0;
    if (mask == 0 || !(is(state, "on") || is(state, "off")))
        warning(lexer->context, at, 0, "%%CHECK takes a kind of check, if any, and ON or OFF");
    else
        lexer_switch(lexer, mask, is(state, "on"));
}

static void set_margins(Lexer *lexer, Position at)
{
    const long left = strtol(scan_word(lexer), NULL, 10);
    const long right = strtol(scan_word(lexer), NULL, 10);

    if (left < 1 || right < left || right > UINT16_MAX) {
        error(lexer->context, at, 0, "%%MARGINS takes the first and the last column");
        return;
    }
    lexer->reader->left_margin = (uint32_t)left - 1;
    lexer->reader->margin = (uint32_t)right;
}

static Comment *read_statement(Lexer *lexer)
{
    static const char *const listing[] = {"print", "list", "page", "cpage", "title", "skip"};
    const Position at = lexer_position(lexer);
    bool is_known = true;

    lexer->reader->offset++;

    const char *word = scan_word(lexer);

    if (is(word, "include")) {
        include_member(lexer, at);
    } else if (is(word, "check")) {
        set_checks(lexer, at);
    } else if (is(word, "margins")) {
        set_margins(lexer, at);
    } else {
        is_known = false;
        for (size_t i = 0; i < COUNT_OF(listing); i++)
            is_known |= is(word, listing[i]);
    }
    if (!is_known) {
        error(lexer->context, at, 0, "'%%%s' is not a statement of %s", word,
              lexer->context->dialect->title);
        lexer->context->syntax_error_count++;
    }
    lexer->reader->offset = lexer->limit;
    return lexer_keep_text(lexer, at);
}

static void include_file(Lexer *lexer, const Token *name)
{
    Context *context = lexer->context;
    const char *slash = strrchr(name->text, '/');
    const bool has_qualifier = slash != NULL && (is(slash, "/list") || is(slash, "/nolist"));
    const char *file = arena_text(&context->arena, name->text,
                                  has_qualifier ? (size_t)(slash - name->text) : name->length);

    if (strchr(file, '(') == NULL) {
        lexer_include(lexer, file, name->at);
        return;
    }
    error(context, name->at, 0,
          "the host has no text libraries; include the module as a file of its own");
    note_missing_text(context);
}

static bool word_follows(const Lexer *lexer, const char *word)
{
    return spells(lexer->line->text + lexer->reader->offset + 1, lexer_word_length(lexer, 1), word);
}

static Comment *read_directive(Lexer *lexer)
{
    const Position at = lexer_position(lexer);
    const bool includes = word_follows(lexer, "include");
    const bool needs_dictionary = word_follows(lexer, "dictionary");

    if (!includes && !needs_dictionary && !word_follows(lexer, "title") &&
        !word_follows(lexer, "subtitle"))
        return NULL;
    lexer->reader->offset += 1 + lexer_word_length(lexer, 1);
    skip_blanks(lexer);

    Token name = {.at = lexer_position(lexer)};

    if (lexer_peek(lexer, 0) == '\'')
        lexer_read_string(lexer, &name, "'");
    if (name.text == NULL || needs_dictionary) {
        error(lexer->context, at, 0,
              needs_dictionary ? "%%DICTIONARY needs the VAX Common Data Dictionary; write the "
                                 "record type in its place"
                               : "this directive needs a string on its line");
        note_missing_text(lexer->context);
    } else if (includes) {
        include_file(lexer, &name);
    }
    return lexer_keep_text(lexer, at);
}

Comment *lexer_read_percent(Lexer *lexer)
{
    if (has(lexer->context, F_PERCENT_STATEMENTS))
        return read_statement(lexer);
    return has(lexer->context, F_PERCENT_WORDS) ? read_directive(lexer) : NULL;
}

static bool read_mechanism(Lexer *lexer, Token *token)
{
    token->integer = word_follows(lexer, "immed")     ? BY_VALUE
                     : word_follows(lexer, "ref")     ? BY_ADDRESS
                     : word_follows(lexer, "descr")   ? BY_DESCRIPTOR
                     : word_follows(lexer, "stdescr") ? BY_STRING_DESCRIPTOR
                                                      : BY_DEFAULT;
    if (token->integer == BY_DEFAULT)
        return false;
    token->kind = T_MECHANISM;
    lexer->reader->offset += 1 + lexer_word_length(lexer, 1);
    return true;
}

bool lexer_read_percent_word(Lexer *lexer, Token *token)
{
    const char letter = to_lower(lexer_peek(lexer, 1));

    if (read_mechanism(lexer, token))
        return true;
    if (letter != 'b' && letter != 'o' && letter != 'x')
        return false;
    lexer->reader->offset += 2;
    skip_blanks(lexer);
    if (lexer_peek(lexer, 0) == '\'') {
        lexer_read_string(lexer, token, "'");
    } else {
        token->text = scan_word(lexer);
        token->length = strlen(token->text);
    }
    lexer_take_digits(lexer, token, letter == 'b' ? 2 : letter == 'o' ? 8 : 16);
    return true;
}
