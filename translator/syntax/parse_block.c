/* Declarations, routines and the program. ISO 7185, 6.2, 6.6 and 6.10. */
#include "support/limits.h"
#include "syntax/parser.h"

static Block *parse_block(Parser *p);
static Heading *parse_heading(Parser *p);

bool starts_section(TokenKind kind)
{
    return kind == T_LABEL || kind == T_CONST || kind == T_TYPE || kind == T_VAR ||
           kind == T_PROCEDURE || kind == T_FUNCTION || kind == T_BEGIN;
}

static bool ends_declaration(TokenKind kind)
{
    return kind == T_SEMICOLON || starts_section(kind);
}

static void end_declaration(Parser *p)
{
    if (!expect(p, T_SEMICOLON) && !(at(p, T_IDENTIFIER) && p->token.at.line != p->previous.line)) {
        skip_until(p, ends_declaration);
        accept(p, T_SEMICOLON);
    }
    while (at(p, T_SEMICOLON)) {
        require(p->context, F_LOOSE_SEMICOLONS, p->token.at, 18, "a second semicolon");
        advance(p);
    }
}

static Decl *add_decl(Parser *p, Block *block, DeclKind kind)
{
    Decl *decl = MAKE(p->context, Decl);

    decl->kind = kind;
    ADD(p->context, block->declarations, decl);
    return decl;
}

/* Without --strict VALUE is not reserved: it opens a section only where a name follows it. */
static bool at_value_section(Parser *p)
{
    return has(p->context, F_VALUE_SECTION) && is_word(&p->token, "value") &&
           peek(p, 1)->kind == T_IDENTIFIER;
}

/* label-declaration-part = "label" label { "," label } ";" */
static void parse_labels(Parser *p, Block *block)
{
    bool more = true;

    while (more) {
        Notes notes = {0};

        notes_before(p, &notes);
        Ident *label = add_decl(p, block, DECL_LABEL)->name = parse_label(p);

        label->notes = notes;
        more = accept(p, T_COMMA);
        if (!more)
            end_declaration(p);
        notes_after(p, &label->notes);
    }
}

/* definition = identifier "=" ( constant | type | value ) ";" */
static void parse_definition(Parser *p, Decl *decl)
{
    Notes notes = {0};

    notes_before(p, &notes);
    decl->name = parse_identifier(p);
    decl->name->notes = notes;
    decl->name->name->is_declared_name = true;
    decl->name->name->is_constant_name |= decl->kind == DECL_CONST;
    expect(p, decl->kind == DECL_VALUE && has(p->context, F_FLAT_CONSTANTS) ? T_BECOMES : T_EQUAL);
    if (decl->kind == DECL_TYPE) {
        append_comments(&decl->name->notes.before, take_line_comments(p));
        decl->type = parse_type(p);
    } else if (decl->kind == DECL_CONST && at(p, T_OPEN_LIST)) {
        decl->value = parse_initial_value(p);
        expect(p, T_COLON);
        decl->type = parse_type(p);
    } else {
        decl->value = decl->kind == DECL_CONST ? parse_constant(p) : parse_initial_value(p);
    }
    end_declaration(p);
    notes_after(p, &decl->name->notes);
}

/* variable-declaration = identifier-list ":" type ";" */
static void parse_variables(Parser *p, Decl *decl)
{
    decl->group = parse_group(p);
    end_declaration(p);
    finish_group(p, decl->group);
}

static void parse_section(Parser *p, Block *block, DeclKind kind)
{
    const bool blank_before = p->token.blank_before;

    advance(p);
    p->token.blank_before |= blank_before && p->passed == NULL && p->token.comments == NULL;
    if (kind == DECL_LABEL) {
        parse_labels(p, block);
        return;
    }
    if (!at(p, T_IDENTIFIER) && starts_section(p->token.kind) &&
        has(p->context, F_LOOSE_SEMICOLONS))
        return;
    do {
        if (kind == DECL_VAR)
            parse_variables(p, add_decl(p, block, kind));
        else
            parse_definition(p, add_decl(p, block, kind));
    } while (at(p, T_IDENTIFIER) && !at_value_section(p) &&
             (kind != DECL_VAR || peek(p, 1)->kind != T_BECOMES));
}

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
        Ident *name = MAKE(p->context, Ident);

        *name = (Ident){
            intern(p->context, FORMAT(p->context, " %zu", formal->routine->parameters.count)),
            "argument",
            p->token.at,
            {0},
            NULL};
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

/* formal-parameter-section = [ "var" ] identifier-list ":" parameter-type | heading
   In old programs "procedure p, q" and "function f, g: real" declare several at once. */
static void parse_parameter_section(Parser *p, Heading *heading)
{
    Group *group = MAKE(p->context, Group);

    ADD(p->context, heading->parameters, group);
    if (at(p, T_PROCEDURE) || at(p, T_FUNCTION)) {
        group->routine = parse_heading(p);
        ADD(p->context, group->names, group->routine->name);
        while (!group->routine->has_parameter_list && has(p->context, F_OPEN_ROUTINE_PARAMETERS) &&
               accept(p, T_COMMA))
            ADD(p->context, group->names, parse_identifier(p));
        if (group->routine->is_function && group->routine->result == NULL && accept(p, T_COLON))
            group->routine->result = parse_parameter_type(p);
        return;
    }
    group->by_reference = accept(p, T_VAR);
    group->names = parse_identifier_list(p);
    expect(p, T_COLON);
    group->type = parse_parameter_type(p);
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
static Heading *parse_heading(Parser *p)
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

/* routine-declaration = heading ";" ( directive | block ) ";" */
static void parse_routine(Parser *p, Decl *decl)
{
    decl->heading = parse_heading(p);
    decl->name = decl->heading->name;
    end_declaration(p);
    /* The comments under a heading describe the routine. */
    append_comments(&decl->name->notes.before, take_comments(p));
    if (at(p, T_IDENTIFIER) && peek(p, 1)->kind == T_SEMICOLON) {
        decl->directive = parse_identifier(p);
    } else {
        if (++p->routine_depth > MAX_ROUTINE_NESTING)
            give_up(
                p, 251,
                FORMAT(p->context, "routines are nested more than %d deep", MAX_ROUTINE_NESTING));
        decl->block = parse_block(p);
        p->routine_depth--;
    }
    end_declaration(p);
    notes_after(p, &decl->name->notes);
}

/* False if no section starts here. */
static bool section_kind(Parser *p, DeclKind *kind)
{
    *kind = at(p, T_LABEL)                            ? DECL_LABEL
            : at(p, T_CONST)                          ? DECL_CONST
            : at(p, T_TYPE)                           ? DECL_TYPE
            : at(p, T_VAR)                            ? DECL_VAR
            : at(p, T_PROCEDURE) || at(p, T_FUNCTION) ? DECL_ROUTINE
                                                      : DECL_VALUE;
    return *kind != DECL_VALUE || at_value_section(p);
}

static void check_section_order(Parser *p, DeclKind kind, int32_t *latest)
{
    if ((int32_t)kind <= *latest && kind != DECL_ROUTINE &&
        require(p->context, F_ANY_SECTION_ORDER, p->token.at, 18,
                "a section that is repeated or out of order"))
        warn_extension(p->context, p->token.at, 330, "this order of sections");
    if (kind == DECL_VALUE) {
        warn_extension(p->context, p->token.at, 324, "a VALUE section");
        p->lexer.evidence.has_cdc_mark = true;
    }
    if ((int32_t)kind > *latest)
        *latest = (int32_t)kind;
}

static bool at_end_of_unit(const Parser *p)
{
    return p->routine_depth == 0 && (at(p, T_END_OF_TEXT) || at(p, T_DOT)) &&
           has(p->context, F_EXTERNAL_UNITS) && (p->token.at.switches & SWITCH_EXPORT) != 0;
}

static bool at_lost_statement(Parser *p)
{
    return starts_statement(p->token.kind) ||
           (at(p, T_IDENTIFIER) && (peek(p, 1)->kind == T_BECOMES || peek(p, 1)->kind == T_OPEN));
}

/* block = { section | routine-declaration } compound-statement */
static Block *parse_block(Parser *p)
{
    Block *block = MAKE(p->context, Block);
    int32_t latest = -1;

    while (!at(p, T_END_OF_TEXT) && !at_lost_statement(p) && !at_end_of_unit(p)) {
        DeclKind kind = DECL_LABEL;

        if (!section_kind(p, &kind)) {
            expected(p, 18, "a declaration or 'begin'");
            skip_until(p, starts_section);
            continue;
        }
        check_section_order(p, kind, &latest);
        if (kind == DECL_ROUTINE)
            parse_routine(p, add_decl(p, block, kind));
        else
            parse_section(p, block, kind);
    }
    Comment *before = take_comments(p);

    block->body = at_end_of_unit(p) ? new_stmt(p, STMT_COMPOUND) : parse_compound(p);
    block->body->notes.before = before;
    block->end = p->previous;
    return block;
}

/* program-parameter = identifier { "/" | "+" | "*" } */
static void parse_program_file(Parser *p, Program *program)
{
    ProgramFile file = {.name = parse_identifier(p)};

    while (at(p, T_SLASH) || at(p, T_PLUS) || at(p, T_STAR)) {
        if (require(p->context, at(p, T_STAR) ? F_OLD_HEADING_MARKS : F_HEADING_MARKS, p->token.at,
                    4, "a mark after a file's name"))
            warn_extension(p->context, p->token.at, 329, "a mark after a file's name");
        file.interactive |= at(p, T_SLASH);
        file.segmented |= at(p, T_PLUS);
        p->lexer.evidence.has_cdc_mark = true;
        advance(p);
    }
    ADD(p->context, program->files, file);
}

/* program-heading = "program" identifier [ "(" parameter { "," parameter } ")" ] ";" */
static void parse_program_heading(Parser *p, Program *program)
{
    Notes notes = {0};

    if (!at(p, T_PROGRAM)) {
        if (!has(p->context, F_NO_HEADING) || !starts_section(p->token.kind))
            expected(p, 3, "'program'");
        program->name = MAKE(p->context, Ident);
        *program->name = (Ident){intern(p->context, "program"), "program", p->token.at, {0}, NULL};
        skip_until(p, starts_section);
        return;
    }
    notes_before(p, &notes);
    advance(p);
    program->name = parse_identifier(p);
    if (accept(p, T_OPEN)) {
        do
            parse_program_file(p, program);
        while (accept(p, T_COMMA));
        expect(p, T_CLOSE);
    }
    end_declaration(p);
    append_comments(&notes.before, take_comments(p));
    program->name->notes = notes;
}

/* program = program-heading block "." */
Program *parse_program(Context *context, Source *source)
{
    Parser parser = {.context = context};
    Program *program = MAKE(context, Program);

    lexer_start(&parser.lexer, context, source);
    parser.token = lexer_next(&parser.lexer);
    parser.previous = parser.token.at;
    program->source = source;
    parse_program_heading(&parser, program);
    program->block = parse_block(&parser);
    if (!accept(&parser, T_DOT) && !at_end_of_unit(&parser))
        expect(&parser, T_DOT);
    notes_after(&parser, &program->name->notes);
    program->closing = take_comments(&parser);
    program->comments = parser.lexer.comments;
    program->evidence = parser.lexer.evidence;
    program->is_abandoned = parser.gave_up;
    lexer_finish(&parser.lexer);
    return program;
}
