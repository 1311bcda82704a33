/* Comments, and what is kept as one. ISO 7185, 6.1.8. */
#include "syntax/lexer.h"

/* The search is remembered, since a line may ask once for each of its characters. */
static bool line_goes_on_to_closer(Lexer *lexer)
{
    Position *found = &lexer->comment_bracket;
    const char *text = lexer->line->text;

    if (found->line != lexer->line || found->offset < lexer->reader->offset)
        *found = (Position){lexer->line, lexer->reader->offset, 0};
    for (; found->offset + 1 < lexer->limit; found->offset++) {
        if (text[found->offset] == '(' && text[found->offset + 1] == '*')
            return false;
        if (text[found->offset] == '*' && text[found->offset + 1] == ')')
            return true;
    }
    return false;
}

/* ISO 7185, 6.1.8: either closer ends any comment. But where braces were no symbols, a "(*" comment
   can hold a pair of them, or one before its own closer. */
static bool accept_closer(Lexer *lexer, bool may_hold_braces, uint32_t *open_braces)
{
    const char next = lexer_peek(lexer, 0);

    *open_braces += may_hold_braces && next == '{';
    if (next != '}')
        return next == '*' && lexer_accept(lexer, "*)");
    if (*open_braces != 0) {
        --*open_braces;
        return false;
    }
    return !(may_hold_braces && line_goes_on_to_closer(lexer)) && lexer_accept(lexer, "}");
}

static Comment *read_comment(Lexer *lexer, Position at)
{
    Context *context = lexer->context;
    Comment *comment = MAKE(context, Comment);

    const bool may_hold_braces =
        at.line->text[at.offset] == '(' && has(context, F_BRACES_IN_COMMENTS);
    const bool has_slashes = at.line->text[at.offset] == '/';
    uint32_t open_braces = 0;

    lexer->scratch.length = 0;
    while (!(has_slashes ? lexer_accept(lexer, "*/")
                         : accept_closer(lexer, may_hold_braces, &open_braces))) {
        if (!at_line_end(lexer)) {
            const char next = lexer->line->text[lexer->reader->offset++];

            buffer_add_char(&lexer->scratch, (char)(next == '\0' ? ' ' : next));
        } else if (lexer_next_line(lexer)) {
            buffer_add_char(&lexer->scratch, '\n');
        } else {
            if (!lexer->in_trailer)
                error(context, at, 0, "this comment is never closed");
            context->syntax_error_count += !lexer->in_trailer;
            break;
        }
    }
    *comment = (Comment){arena_text(&context->arena, lexer->scratch.text, lexer->scratch.length),
                         at, lexer->blank_before, false, NULL};
    lexer->blank_before = false;
    ADD(context, lexer->comments, comment);
    return comment;
}

Comment *lexer_keep_text(Lexer *lexer, Position at)
{
    Comment *comment = MAKE(lexer->context, Comment);

    *comment = (Comment){arena_text(&lexer->context->arena, at.line->text + at.offset,
                                    lexer->reader->offset - at.offset),
                         at, lexer->blank_before, false, NULL};
    lexer->blank_before = false;
    ADD(lexer->context, lexer->comments, comment);
    return comment;
}

/* A card that only shapes the listing is kept as a comment. Null if none starts here. */
static Comment *read_listing_card(Lexer *lexer)
{
    static const char *const cards[] = {"$title", "$eject", "$space", "$untitle"};
    const char *text = lexer->line->text;

    if (lexer->reader->offset != 0 || !has(lexer->context, F_LISTING_CARDS))
        return NULL;
    for (size_t i = 0; i < COUNT_OF(cards); i++) {
        const uint32_t length = (uint32_t)strlen(cards[i]);

        if (length > lexer->limit || !spells(text, length, cards[i]) ||
            !is_space(lexer_peek(lexer, length)))
            continue;
        const Position at = lexer_position(lexer);

        lexer->reader->offset = lexer->limit;
        lexer->blank_before = true;
        return lexer_keep_text(lexer, at);
    }
    return NULL;
}

Comment *lexer_read_aside(Lexer *lexer, Position at)
{
    Context *context = lexer->context;
    const char first = lexer_peek(lexer, 0);

    if (first == '$')
        return has(context, F_DOLLAR_OPTIONS) ? lexer_read_dollar_options(lexer)
                                              : read_listing_card(lexer);
    if (first == '%')
        return lexer->in_trailer ? NULL : lexer_read_percent(lexer);
    if (!lexer_accept(lexer, "{") && !lexer_accept(lexer, "(*") &&
        !(first == '/' && has(context, F_PLI_SYMBOLS) && lexer_accept(lexer, "/*")))
        return NULL;

    Comment *comment = read_comment(lexer, at);

    if (comment->text[0] == '$' && has(context, F_COMMENT_OPTIONS) && !lexer->in_trailer)
        lexer_read_options(lexer, comment);
    return comment;
}
