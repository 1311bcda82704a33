/* Blocks and their declarations. ISO 7185, 6.2. */
#include "support/limits.h"
#include "syntax/parser.h"

bool starts_section(TokenKind kind)
{
    return kind == T_LABEL || kind == T_CONST || kind == T_TYPE || kind == T_VAR ||
           kind == T_PROCEDURE || kind == T_FUNCTION || kind == T_BEGIN;
}

static bool ends_declaration(TokenKind kind)
{
    return kind == T_SEMICOLON || starts_section(kind);
}

void end_declaration(Parser *p)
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

/* Likewise STATIC, DEF and REF. */
static Section storage_section(Parser *p)
{
    if (!has(p->context, F_STORAGE_SECTIONS) || p->token.name == NULL ||
        peek(p, 1)->kind != T_IDENTIFIER)
        return SECTION_VAR;
    return is_word(&p->token, "static") ? SECTION_STATIC
           : is_word(&p->token, "def")  ? SECTION_DEF
           : is_word(&p->token, "ref")  ? SECTION_REF
                                        : SECTION_VAR;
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

/* Any other bracket before a constant's value opens a set. */
static bool at_hidden(Parser *p)
{
    return at(p, T_OPEN_BRACKET) && is_word(peek(p, 1), "hidden") &&
           peek(p, 2)->kind == T_CLOSE_BRACKET && !peek(p, 1)->name->is_constant_name;
}

/* definition = identifier "=" ( constant | type | value ) ";" */
static void parse_definition(Parser *p, Decl *decl)
{
    Notes notes = {0};

    notes_before(p, &notes);
    if (decl->kind == DECL_VALUE && has(p->context, F_VALUE_ASSIGNMENTS)) {
        decl->target = parse_designator(p);
        decl->name = made_up_ident(p->context, " value", "value", decl->target->at);
    } else {
        decl->name = parse_identifier(p);
    }
    decl->name->notes = notes;
    decl->name->name->is_declared_name = true;
    decl->name->name->is_constant_name |= decl->kind == DECL_CONST;
    expect(p,
           decl->target != NULL || (decl->kind == DECL_VALUE && has(p->context, F_FLAT_CONSTANTS))
               ? T_BECOMES
               : T_EQUAL);
    if (decl->kind == DECL_TYPE) {
        append_comments(&decl->name->notes.before, take_line_comments(p));
        decl->type = parse_type(p);
    } else if (decl->kind == DECL_CONST && at(p, T_OPEN_LIST)) {
        decl->value = parse_initial_value(p);
        expect(p, T_COLON);
        decl->type = parse_type(p);
    } else {
        if (decl->kind == DECL_CONST && at_hidden(p))
            decl->attributes = parse_attributes(p);
        decl->value = decl->kind == DECL_CONST && !has(p->context, F_CONSTANT_FUNCTIONS)
                          ? parse_constant(p)
                          : parse_initial_value(p);
    }
    end_declaration(p);
    notes_after(p, &decl->name->notes);
}

/* variable-declaration = identifier-list ":" type [ ":=" value ] ";" */
static void parse_variables(Parser *p, Decl *decl)
{
    decl->group = parse_group(p);
    if (has(p->context, F_INITIAL_VALUES) && accept(p, T_BECOMES))
        decl->group->initial = parse_initial_value(p);
    end_declaration(p);
    finish_group(p, decl->group);
}

/* Attributes before a section belong to each of its declarations. */
static void parse_section(Parser *p, Block *block, DeclKind kind, const Attribute *attributes)
{
    const Section section = storage_section(p);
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
        Decl *decl = add_decl(p, block, kind);

        decl->section = section;
        (kind == DECL_VAR ? parse_variables : parse_definition)(p, decl);
        if (kind == DECL_VAR || kind == DECL_TYPE)
            add_attributes(p, &(kind == DECL_VAR ? decl->group->type : decl->type)->attributes,
                           attributes);
        else
            add_attributes(p, &decl->attributes, attributes);
    } while (at(p, T_IDENTIFIER) && !at_value_section(p) && storage_section(p) == SECTION_VAR &&
             (kind != DECL_VAR || peek(p, 1)->kind != T_BECOMES));
}

/* directive = identifier | "external" language [ "variable" ] */
static bool parse_directive(Parser *p, Decl *decl)
{
    const bool has_language = has(p->context, F_INTRINSICS) && is_word(&p->token, "external") &&
                              peek(p, 1)->kind == T_IDENTIFIER;

    if (!has_language && (!at(p, T_IDENTIFIER) || peek(p, 1)->kind != T_SEMICOLON))
        return false;
    decl->directive = parse_identifier(p);
    if (has_language) {
        decl->language = parse_identifier(p);
        decl->is_option_variable = accept_word(p, "variable");
    }
    return true;
}

/* Under $CODE OFF an earlier compilation supplied the routine, which makes it an external one. */
static void leave_code_out(Parser *p, Decl *decl)
{
    decl->block = NULL;
    decl->directive = made_up_ident(p->context, "external", "external", decl->name->at);
}

/* routine-declaration = heading ";" ( directive | block ) ";" */
static void parse_routine(Parser *p, Decl *decl, Attribute *attributes)
{
    const Forced outer = p->forced;

    p->alias = NULL;
    check_attribute_place(p, attributes, OF_ROUTINE);
    apply_check_attribute(p, attributes);
    decl->heading = parse_heading(p);
    decl->heading->attributes = attributes;
    decl->name = decl->heading->name;
    end_declaration(p);
    /* The comments under a heading describe the routine. */
    append_comments(&decl->name->notes.before, take_comments(p));
    if (has(p->context, F_DOLLAR_OPTIONS))
        decl->heading->entry_point = p->alias;
    if (!parse_directive(p, decl)) {
        if (++p->routine_depth > MAX_ROUTINE_NESTING)
            give_up(
                p, 251,
                FORMAT(p->context, "routines are nested more than %d deep", MAX_ROUTINE_NESTING));
        decl->block = parse_block(p);
        p->routine_depth--;
        if (p->routine_depth == 0 && (decl->block->end.switches & SWITCH_NO_CODE) != 0)
            leave_code_out(p, decl);
    }
    p->forced = outer;
    end_declaration(p);
    notes_after(p, &decl->name->notes);
}

/* False if no section starts here. */
static bool section_kind(Parser *p, DeclKind *kind)
{
    *kind = at(p, T_LABEL)                                      ? DECL_LABEL
            : at(p, T_CONST)                                    ? DECL_CONST
            : at(p, T_TYPE)                                     ? DECL_TYPE
            : at(p, T_VAR) || storage_section(p) != SECTION_VAR ? DECL_VAR
            : at(p, T_PROCEDURE) || at(p, T_FUNCTION)           ? DECL_ROUTINE
                                                                : DECL_VALUE;
    return *kind != DECL_VALUE || at_value_section(p);
}

static void check_section_order(Parser *p, DeclKind kind, int32_t *latest)
{
    if (kind == DECL_LABEL ? *latest >= 0 : kind != DECL_ROUTINE && *latest == DECL_ROUTINE)
        forbid(p->context, F_OUTER_SECTIONS_FIXED, p->token.at,
               kind == DECL_LABEL ? "a LABEL section after another" : "a section after a routine");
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

bool at_end_of_unit(const Parser *p)
{
    if (p->routine_depth == 0 && p->unit_kind == UNIT_MODULE)
        return at(p, T_END_OF_TEXT) || at(p, T_DOT) || at(p, T_END);
    return p->routine_depth == 0 && (at(p, T_END_OF_TEXT) || at(p, T_DOT)) &&
           has(p->context, F_EXTERNAL_UNITS) && (p->token.at.switches & SWITCH_EXPORT) != 0;
}

static bool at_lost_statement(Parser *p)
{
    return starts_statement(p->token.kind) ||
           (at(p, T_IDENTIFIER) && (peek(p, 1)->kind == T_BECOMES || peek(p, 1)->kind == T_OPEN));
}

/* block = { section | routine-declaration } compound-statement */
Block *parse_block(Parser *p)
{
    Block *block = MAKE(p->context, Block);
    int32_t latest = -1;

    while (!at(p, T_END_OF_TEXT) && !at_lost_statement(p) && !at_end_of_unit(p)) {
        Attribute *attributes = parse_attributes(p);
        DeclKind kind = DECL_LABEL;

        if (!section_kind(p, &kind)) {
            expected(p, 18, "a declaration or 'begin'");
            skip_until(p, starts_section);
            continue;
        }
        check_section_order(p, kind, &latest);
        if (kind == DECL_ROUTINE)
            parse_routine(p, add_decl(p, block, kind), attributes);
        else
            parse_section(p, block, kind, attributes);
    }
    Comment *before = take_comments(p);

    if (p->routine_depth == 0 && p->unit_kind == UNIT_MODULE && !at_end_of_unit(p))
        error(p->context, p->token.at, 0,
              "this unit holds declarations alone, and cannot have a main block");
    p->returns = false;
    p->in_statements = true;
    block->body = at_end_of_unit(p) ? new_stmt(p, STMT_COMPOUND) : parse_compound(p);
    p->in_statements = false;
    block->arena_mark = arena_mark(&p->context->arena);
    if (p->returns)
        close_with_label(p, block->body, RETURN_LABEL);
    block->body->notes.before = before;
    block->end = p->previous;
    return block;
}
