/* The headings of routines. ISO 7185, 6.6.1 to 6.6.3. */
#include "syntax/parser.h"

static bool at_skeleton(Parser *p)
{
    if (!has(p->context, F_SKELETONS) || (!at(p, T_PROCEDURE) && !at(p, T_FUNCTION)))
        return false;
    for (size_t i = 3; i <= LOOKAHEAD && peek(p, 2)->kind == T_OPEN && peek(p, i)->kind != T_CLOSE;
         i++) {
        if (peek(p, i)->kind == T_COLON || peek(p, i)->kind == T_VAR)
            return false;
    }
    return true;
}

/* skeleton = identifier [ "(" type { "," type } ")" ] */
static Group *parse_skeleton(Parser *p, bool is_function)
{
    Group *formal = MAKE(p->context, Group);

    formal->routine = MAKE(p->context, Heading);
    *formal->routine = (Heading){
        .name = parse_identifier(p), .is_function = is_function, .has_parameter_list = true};
    ADD(p->context, formal->names, formal->routine->name);
    if (!accept(p, T_OPEN))
        return formal;
    do {
        Group *group = MAKE(p->context, Group);
        const char *key = FORMAT(p->context, " %zu", formal->routine->parameters.count);
        Ident *name = made_up_ident(p->context, key, "argument", p->token.at);

        ADD(p->context, group->names, name);
        group->type = parse_type(p);
        ADD(p->context, formal->routine->parameters, group);
    } while (accept(p, T_COMMA));
    expect(p, T_CLOSE);
    return formal;
}

/* skeletons = ( "procedure" | "function" ) skeleton { "," skeleton } [ ":" type ] */
static void parse_skeletons(Parser *p, Heading *heading)
{
    const bool is_function = at(p, T_FUNCTION);
    const size_t first = heading->parameters.count;

    advance(p);
    do
        ADD(p->context, heading->parameters, parse_skeleton(p, is_function));
    while (accept(p, T_COMMA));
    TypeExpr *result = is_function && expect(p, T_COLON) ? parse_type(p) : NULL;

    for (size_t i = first; i < heading->parameters.count; i++)
        heading->parameters.items[i]->routine->result = result;
}

static void parse_default(Parser *p, Group *group)
{
    if (has(p->context, F_DEFAULT_PARAMETERS) && accept(p, T_BECOMES))
        group->initial = parse_argument(p);
}

/* formal-parameter-section = [ mechanism ] ( [ "var" | "const" ] identifier-list ":" parameter-type
                              | heading ) [ ":=" value ]
   In old programs "procedure p, q" and "function f, g: real" declare several at once. */
static void parse_parameter_section(Parser *p, Heading *heading)
{
    Group *group = MAKE(p->context, Group);

    ADD(p->context, heading->parameters, group);
    if (at(p, T_MECHANISM)) {
        group->mechanism = (Mechanism)p->token.integer;
        advance(p);
    }
    parse_attributes(p); /* those of a formal routine change nothing here */
    if (at(p, T_PROCEDURE) || at(p, T_FUNCTION)) {
        group->routine = parse_heading(p);
        ADD(p->context, group->names, group->routine->name);
        while (!group->routine->has_parameter_list && has(p->context, F_OPEN_ROUTINE_PARAMETERS) &&
               accept(p, T_COMMA))
            ADD(p->context, group->names, parse_identifier(p));
        if (group->routine->is_function && group->routine->result == NULL && accept(p, T_COLON))
            group->routine->result = parse_parameter_type(p);
        parse_default(p, group);
        return;
    }
    group->by_reference = accept(p, T_VAR);
    group->is_const =
        !group->by_reference && has(p->context, F_CONST_PARAMETERS) && accept(p, T_CONST);
    group->names = parse_identifier_list(p);
    expect(p, T_COLON);
    group->type = parse_parameter_type(p);
    parse_default(p, group);
}

static bool ends_parameter(TokenKind kind)
{
    return kind == T_SEMICOLON || kind == T_CLOSE || kind == T_BEGIN;
}

/* formal-parameter-list = "(" section { ";" section } ")" */
static void parse_parameters(Parser *p, Heading *heading)
{
    const Position opened_at = p->token.at;
    bool more = true;

    heading->has_parameter_list = true;
    advance(p);
    if (at(p, T_CLOSE))
        more =
            !require(p->context, F_EMPTY_ARGUMENT_LISTS, opened_at, 7, "an empty parameter list");
    while (more && !at(p, T_CLOSE)) {
        (at_skeleton(p) ? parse_skeletons : parse_parameter_section)(p, heading);
        more = accept(p, T_SEMICOLON);
        if (more && at(p, T_CLOSE))
            require(p->context, F_LOOSE_SEMICOLONS, p->previous, 7, "a semicolon before ')'");
        if (!more && !at(p, T_CLOSE)) {
            expected(p, 7, "';' or ')'");
            more = accept(p, T_COMMA) || (at(p, T_IDENTIFIER) && peek(p, 1)->kind != T_BECOMES);
            if (!more)
                skip_until(p, ends_parameter);
        }
        finish_group(p, heading->parameters.items[heading->parameters.count - 1]);
    }
    expect_closer(p, T_CLOSE, T_OPEN, opened_at);
}

/* heading = ( "procedure" | "function" ) identifier [ formal-parameter-list ] [ ":" type ] */
Heading *parse_heading(Parser *p)
{
    Heading *heading = MAKE(p->context, Heading);
    Notes notes = {0};

    notes_before(p, &notes);
    heading->is_function = at(p, T_FUNCTION);
    advance(p);
    heading->entry_point = p->token.entry_point;
    heading->name = parse_identifier(p);
    heading->name->name->is_declared_name = true;
    append_comments(&notes.before, take_line_comments(p));
    heading->name->notes = notes;
    if (!enter(p))
        return heading;
    if (at(p, T_OPEN))
        parse_parameters(p, heading);
    if (heading->is_function && accept(p, T_COLON))
        heading->result = parse_parameter_type(p);
    leave(p);
    return heading;
}
