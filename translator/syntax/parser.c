/* The parser's cursor: tokens, errors and recovery, and handing out comments. */
#include "syntax/parser.h"

#include "support/limits.h"

const Token *peek(Parser *p, size_t distance)
{
    while (p->ahead_count < distance)
        lexer_next(&p->lexer, &p->ahead[p->ahead_count++]);
    return &p->ahead[distance - 1];
}

void append_comments(Comment **list, Comment *more)
{
    if (more == NULL)
        return;
    while (*list != NULL)
        list = &(*list)->next;
    *list = more;
}

static void pass_comment(Parser *p)
{
    Comment *comment = p->token.comments;

    p->token.comments = comment->next;
    comment->next = NULL;
    *(p->passed == NULL ? &p->passed : &p->passed_last->next) = comment;
    p->passed_last = comment;
}

static void take_token(Parser *p)
{
    if (p->ahead_count == 0) {
        lexer_next(&p->lexer, &p->token);
        return;
    }
    p->token = p->ahead[0];
    memmove(p->ahead, p->ahead + 1, --p->ahead_count * sizeof(Token));
}

void advance(Parser *p)
{
    if (at(p, T_END_OF_TEXT))
        return;
    while (p->token.comments != NULL)
        pass_comment(p);
    p->previous = p->token.at;
    p->quiet = p->token.is_broken ? 2 : p->quiet - (p->quiet != 0);
    take_token(p);
    p->token.at.switches = (p->token.at.switches & ~p->forced.mask) | p->forced.switches;
    if (p->token.entry_point != NULL)
        p->alias = p->token.entry_point;
}

bool accept(Parser *p, TokenKind kind)
{
    if (!at(p, kind))
        return false;
    advance(p);
    return true;
}

bool is_word(const Token *token, const char *word)
{
    return (token->kind == T_IDENTIFIER || token->kind == T_EXTRA_WORD) &&
           spells(token->text, token->length, word);
}

bool accept_word(Parser *p, const char *word)
{
    if (!is_word(&p->token, word))
        return false;
    advance(p);
    return true;
}

static const char *describe_kind(Parser *p, TokenKind kind)
{
    const char *spelling = token_spelling(kind);

    return kind <= T_STRING ? spelling : FORMAT(p->context, "'%s'", spelling);
}

static void report_expected(Parser *p, Position where, int32_t number, const char *what)
{
    const bool is_named = at(p, T_IDENTIFIER) || at(p, T_EXTRA_WORD);
    const bool after_bad_text = at(p, T_END_OF_TEXT) && p->context->syntax_error_count != 0;

    if (p->quiet == 0 && !p->gave_up && !after_bad_text)
        error(p->context, where, number, "expected %s, but found %s", what,
              is_named ? FORMAT(p->context, "'%s'", p->token.text)
                       : describe_kind(p, p->token.kind));
    p->context->syntax_error_count++;
    p->quiet = 3;
}

void expected(Parser *p, int32_t number, const char *what)
{
    report_expected(p, p->token.at, number, what);
}

bool expect(Parser *p, TokenKind kind)
{
    if (accept(p, kind))
        return true;
    expected(p, token_error_number(kind), describe_kind(p, kind));
    /* The usual slips, taken as what was meant. */
    if ((kind == T_BECOMES && at(p, T_EQUAL)) ||
        (kind == T_EQUAL && (at(p, T_BECOMES) || at(p, T_COLON))) ||
        (kind == T_COLON && at(p, T_EQUAL)) || (kind == T_THEN && at(p, T_DO)) ||
        (kind == T_DO && at(p, T_THEN)))
        advance(p);
    return false;
}

bool expect_closer(Parser *p, TokenKind kind, TokenKind opener, Position opened_at)
{
    if (opened_at.line == p->token.at.line || at(p, kind))
        return expect(p, kind);
    expected(p, token_error_number(kind),
             FORMAT(p->context, "'%s' to close the '%s' of line %u", token_spelling(kind),
                    token_spelling(opener), opened_at.line->number));
    return false;
}

void skip_until(Parser *p, bool (*stops)(TokenKind kind))
{
    while (!at(p, T_END_OF_TEXT) && !stops(p->token.kind)) {
        if (at(p, T_IDENTIFIER))
            p->token.name->excused = true;
        advance(p);
        p->quiet = 2;
    }
}

void give_up(Parser *p, int32_t number, const char *message)
{
    if (!p->gave_up)
        error(p->context, p->token.at, number, "%s", message);
    p->context->syntax_error_count++;
    p->gave_up = true;
    p->token.kind = T_END_OF_TEXT;
}

bool enter(Parser *p)
{
    if (p->nesting == MAX_NESTING) {
        give_up(p, 398, FORMAT(p->context, "this is nested more than %d deep", MAX_NESTING));
        return false;
    }
    p->nesting++;
    return true;
}

void leave(Parser *p)
{
    p->nesting--;
}

static Comment *take_passed(Parser *p)
{
    Comment *comments = p->passed;

    p->passed = NULL;
    return comments;
}

Comment *take_comments(Parser *p)
{
    while (p->token.comments != NULL)
        pass_comment(p);
    return take_passed(p);
}

Comment *take_line_comments(Parser *p)
{
    while (p->token.comments != NULL && p->token.comments->at.line == p->previous.line)
        pass_comment(p);
    return take_passed(p);
}

void notes_before(Parser *p, Notes *notes)
{
    append_comments(&notes->before, take_comments(p));
    notes->blank_before |= p->token.blank_before;
}

void notes_after(Parser *p, Notes *notes)
{
    append_comments(&notes->after, take_line_comments(p));
}

Ident *parse_identifier(Parser *p)
{
    Ident *ident = ARENA_NEW(tree_arena(p), Ident);

    ident->at = p->token.at;
    if (at(p, T_IDENTIFIER)) {
        ident->name = p->token.name;
        ident->spelling = p->token.text;
        advance(p);
        return ident;
    }
    expected(p, 2, "a name");
    ident->name = intern(p->context, "?");
    ident->name->excused = true;
    ident->spelling = ident->name->text;
    /* A reserved word where only a name can stand was meant as one. */
    if (p->token.kind >= T_AND &&
        (peek(p, 1)->kind == T_COLON || peek(p, 1)->kind == T_COMMA || peek(p, 1)->kind == T_EQUAL))
        advance(p);
    return ident;
}

/* label = digit-sequence | identifier */
Ident *parse_label(Parser *p)
{
    if (at(p, T_IDENTIFIER) && has(p->context, F_NAMED_LABELS))
        return parse_identifier(p);
    if (!at(p, T_INTEGER)) {
        expected(p, 15, "a label");
        return parse_identifier(p);
    }
    Ident *label = MAKE(p->context, Ident);

    if (p->token.integer > 9999)
        require(p->context, F_LOOSE_LABELS, p->token.at, 163, "a label greater than 9999");
    label->at = p->token.at;
    label->name = intern(p->context, FORMAT(p->context, "%lld", (long long)p->token.integer));
    label->spelling = label->name->text;
    advance(p);
    return label;
}

/* identifier-list = identifier { "," identifier } */
IdentList parse_identifier_list(Parser *p)
{
    IdentList list = {0};

    for (;;) {
        Notes notes = {0};

        notes_before(p, &notes);
        Ident *ident = parse_identifier(p);

        ident->notes = notes;
        ident->name->is_declared_name = true;
        ADD(p->context, list, ident);
        const bool more = accept(p, T_COMMA);

        notes_after(p, &ident->notes);
        if (!more)
            return list;
    }
}
