/* Types. ISO 7185, 6.4 and 6.6.3.7. */
#include "syntax/parser.h"

static TypeExpr *new_type(Parser *p, TypeExprKind kind)
{
    TypeExpr *type = MAKE(p->context, TypeExpr);

    type->kind = kind;
    type->at = p->token.at;
    return type;
}

static TypeExpr *parse_type_name(Parser *p)
{
    TypeExpr *type = new_type(p, TYPE_EXPR_NAME);

    type->name = parse_identifier(p);
    return type;
}

/* enumerated-type = "(" identifier-list ")" */
static TypeExpr *parse_enumeration(Parser *p)
{
    TypeExpr *type = new_type(p, TYPE_EXPR_ENUM);

    advance(p);
    type->names = parse_identifier_list(p);
    for (size_t i = 0; i < type->names.count; i++)
        type->names.items[i]->name->is_constant_name = true;
    expect_closer(p, T_CLOSE, T_OPEN, type->at);
    return type;
}

/* subrange-type = constant ".." constant, unless this is a type's name */
static TypeExpr *parse_simple_type(Parser *p)
{
    TypeExpr *type = new_type(p, TYPE_EXPR_SUBRANGE);

    if (!at(p, T_IDENTIFIER) && !at(p, T_INTEGER) && !at(p, T_REAL) && !at(p, T_STRING) &&
        !at(p, T_PLUS) && !at(p, T_MINUS) && !at(p, T_OPEN)) {
        expected(p, 10, "a type");
        return new_type(p, TYPE_EXPR_ERROR);
    }
    if (at(p, T_IDENTIFIER)) {
        const TokenKind next = peek(p, 1)->kind;

        if (next != T_DOTS && next != T_OPEN && next != T_DIV && next != T_MOD && next != T_POWER &&
            next != T_SHIFT_LEFT && !(has(p->context, F_REM) && is_word(peek(p, 1), "rem")) &&
            (next < T_PLUS || next > T_STAR))
            return parse_type_name(p);
    }
    type->low = parse_constant(p);
    if (has(p->context, F_STORAGE_FORMS) &&
        (type->low->kind == EXPR_BINARY || type->low->kind == EXPR_CALL))
        require(p->context, F_LOOSE_STORAGE, type->at, 0,
                "an expression as a lower bound with no RANGE before it");
    if (!expect(p, T_DOTS) && !accept(p, T_COLON))
        return new_type(p, TYPE_EXPR_ERROR);
    type->high = parse_constant(p);
    return type;
}

/* dimensions = index-type { "," index-type } "]" "of" type */
static TypeExpr *parse_dimensions(Parser *p, bool packed, Position opened_at)
{
    TypeExpr *type = new_type(p, TYPE_EXPR_ARRAY);

    if (!enter(p))
        return new_type(p, TYPE_EXPR_ERROR);
    type->packed = packed;
    type->index = parse_type(p);
    if (accept(p, T_COMMA)) {
        type->element = parse_dimensions(p, packed, opened_at);
    } else {
        expect_closer(p, T_CLOSE_BRACKET, T_OPEN_BRACKET, opened_at);
        expect(p, T_OF);
        type->element = parse_type(p);
    }
    leave(p);
    return type;
}

static Ident *padding_field(Parser *p)
{
    return made_up_ident(p->context, FORMAT(p->context, " %u", ++p->padding_count), "padding",
                         p->token.at);
}

/* placed-fields = [ identifier [ "(" constant ")" ] { "," ... } ] ":" type */
static Group *parse_placed_fields(Parser *p)
{
    Group *group = MAKE(p->context, Group);

    do {
        const IdentList names = at(p, T_IDENTIFIER) ? parse_identifier_list(p) : (IdentList){0};

        for (size_t i = 0; i < names.count || i == 0; i++) {
            ADD(p->context, group->names, names.count == 0 ? padding_field(p) : names.items[i]);
            ADD(p->context, group->offsets, NULL);
        }
        if (!accept(p, T_OPEN))
            break;
        group->offsets.items[group->offsets.count - 1] = parse_expression(p);
        expect(p, T_CLOSE);
    } while (accept(p, T_COMMA));
    expect(p, T_COLON);
    group->type = parse_type(p);
    return group;
}

/* record-section = identifier-list ":" type */
Group *parse_group(Parser *p)
{
    Group *group = MAKE(p->context, Group);

    group->names = parse_identifier_list(p);
    while (at(p, T_IDENTIFIER) && (peek(p, 1)->kind == T_COLON || peek(p, 1)->kind == T_COMMA) &&
           p->token.at.line == p->previous.line) {
        expect(p, T_COMMA);
        const IdentList more = parse_identifier_list(p);

        for (size_t i = 0; i < more.count; i++)
            ADD(p->context, group->names, more.items[i]);
    }
    expect(p, T_COLON);
    group->type = parse_type(p);
    return group;
}

void finish_group(Parser *p, const Group *group)
{
    size_t first = group->names.count - 1;

    while (first > 0 &&
           group->names.items[first - 1]->at.line == group->names.items[first]->at.line)
        first--;
    notes_after(p, &group->names.items[first]->notes);
}

static FieldList *parse_fields(Parser *p);

static void skip_extra_semicolons(Parser *p)
{
    while (at(p, T_SEMICOLON)) {
        require(p->context, F_LOOSE_SEMICOLONS, p->token.at, 19, "a second semicolon");
        advance(p);
    }
}

static bool at_otherwise_variant(Parser *p)
{
    return has(p->context, F_OTHERWISE_VARIANTS) && is_word(&p->token, "otherwise") &&
           peek(p, 1)->kind == T_OPEN;
}

/* variant = ( case-constant-list ":" | "otherwise" ) "(" field-list ")" */
static Variant *parse_variant(Parser *p, FieldList *part)
{
    Variant *variant = MAKE(p->context, Variant);

    notes_before(p, &variant->notes);
    variant->part = part;
    if (at_otherwise_variant(p)) {
        advance(p);
    } else {
        variant->labels = parse_case_labels(p);
        expect(p, T_COLON);
    }
    const Position opened_at = p->token.at;

    expect(p, T_OPEN);
    variant->fields = parse_fields(p);
    variant->fields->within = variant;
    expect_closer(p, T_CLOSE, T_OPEN, opened_at);
    return variant;
}

/* variant-part = "case" [ identifier ":" ] type-identifier "of" variant { ";" variant } */
static void parse_variant_part(Parser *p, FieldList *fields)
{
    Notes notes = {0};

    if (peek(p, 2)->kind == T_COLON)
        notes_before(p, &notes);
    advance(p);
    if (peek(p, 1)->kind == T_COLON) {
        fields->tag = parse_identifier(p);
        fields->tag->notes = notes;
        advance(p);
    }
    if (fields->tag != NULL && at(p, T_OF) && has(p->context, F_STORAGE_FORMS)) {
        fields->earlier_tag = fields->tag;
        fields->tag = NULL;
        fields->tag_type = new_type(p, TYPE_EXPR_ERROR);
    } else {
        fields->tag_type = parse_type(p);
    }
    if (fields->tag_type->kind > TYPE_EXPR_NAME)
        require(p->context, F_LOOSE_VARIANTS, fields->tag_type->at, 191,
                "a tag type that is not a name");
    expect(p, T_OF);
    if (fields->tag != NULL)
        notes_after(p, &fields->tag->notes);
    for (bool more = true; more && !at(p, T_END_OF_TEXT);) {
        Variant *variant = parse_variant(p, fields);

        ADD(p->context, fields->variants, variant);
        more = accept(p, T_SEMICOLON) || at_otherwise_variant(p);
        notes_after(p, &variant->notes);
        skip_extra_semicolons(p);
        more = more && !at(p, T_END) && !at(p, T_CLOSE);
    }
}

static bool ends_field(TokenKind kind)
{
    return kind == T_SEMICOLON || kind == T_END || kind == T_CLOSE || kind == T_CASE ||
           starts_section(kind);
}

/* field-list = { record-section ";" } [ variant-part ], where the last ";" may be left out */
static FieldList *parse_fields(Parser *p)
{
    FieldList *fields = MAKE(p->context, FieldList);

    if (!enter(p))
        return fields;
    skip_extra_semicolons(p);
    const bool are_placed = has(p->context, F_STORAGE_FORMS);

    while (at(p, T_IDENTIFIER) || (are_placed && at(p, T_COLON))) {
        Group *group = are_placed ? parse_placed_fields(p) : parse_group(p);

        ADD(p->context, fields->groups, group);
        if (!at(p, T_END) && !at(p, T_CLOSE) && !expect(p, T_SEMICOLON) && !at(p, T_IDENTIFIER)) {
            skip_until(p, ends_field);
            accept(p, T_SEMICOLON);
        }
        finish_group(p, group);
        skip_extra_semicolons(p);
    }
    if (at(p, T_CASE))
        parse_variant_part(p, fields);
    fields->closing = take_comments(p);
    leave(p);
    return fields;
}

static TypeExpr *parse_element_of(Parser *p, TypeExprKind kind, bool packed)
{
    TypeExpr *type = new_type(p, kind);

    advance(p);
    expect(p, T_OF);
    type->packed = packed;
    type->element = parse_type(p);
    return type;
}

/* structured-type = [ "packed" ] ( array-type | record-type | set-type | file-type ) */
static TypeExpr *parse_structured_type(Parser *p)
{
    const bool packed = accept(p, T_PACKED);

    if (accept(p, T_ARRAY)) {
        const Position opened_at = p->token.at;

        expect(p, T_OPEN_BRACKET);
        return parse_dimensions(p, packed, opened_at);
    }
    if (at(p, T_SET) || at(p, T_FILE))
        return parse_element_of(p, at(p, T_SET) ? TYPE_EXPR_SET : TYPE_EXPR_FILE, packed);
    if (is_word(&p->token, "segmented") && has(p->context, F_SEGMENTED_FILES))
        return parse_type(p);
    if (!at(p, T_RECORD) && has(p->context, F_STORAGE_FORMS)) {
        TypeExpr *subrange = parse_type(p);

        subrange->packed = true;
        return subrange;
    }
    if (!at(p, T_RECORD)) {
        expected(p, 10, "'array', 'record', 'set' or 'file'");
        return parse_simple_type(p);
    }
    TypeExpr *type = new_type(p, TYPE_EXPR_RECORD);

    advance(p);
    type->packed = packed;
    type->fields = parse_fields(p);
    expect_closer(p, T_END, T_RECORD, type->at);
    return type;
}

static bool at_segmented(Parser *p)
{
    if (!has(p->context, F_SEGMENTED_FILES) || !is_word(&p->token, "segmented"))
        return false;
    const TokenKind next = peek(p, 1)->kind;

    return next == T_FILE || next == T_PACKED || next == T_IDENTIFIER;
}

/* sized-type = "string" ( "(" constant ")" | "[" constant "]" )
              | ( "varying" | "space" ) "[" constant "]" "of" type
   Null if none starts here. */
static TypeExpr *parse_sized_type(Parser *p)
{
    const bool is_string = has(p->context, F_STRING_TYPE) && is_word(&p->token, "string");
    const bool is_space = has(p->context, F_STORAGE_FORMS) && is_word(&p->token, "space");

    if (!is_string && !is_space &&
        !(has(p->context, F_VARYING_TYPE) && is_word(&p->token, "varying")))
        return NULL;

    const TokenKind opener = peek(p, 1)->kind;

    if (opener != T_OPEN_BRACKET && (opener != T_OPEN || !is_string))
        return NULL;

    TypeExpr *type = new_type(p, is_space ? TYPE_EXPR_SPACE : TYPE_EXPR_VARYING);

    advance(p);
    advance(p);
    type->high = parse_constant(p);
    expect(p, opener == T_OPEN ? T_CLOSE : T_CLOSE_BRACKET);
    if (!is_string) {
        expect(p, T_OF);
        type->element = parse_type(p);
    }
    return type;
}

/* After RANGE, the lower bound may be any expression. */
static TypeExpr *parse_range(Parser *p)
{
    TypeExpr *type = new_type(p, TYPE_EXPR_SUBRANGE);

    advance(p);
    type->low = parse_constant(p);
    expect(p, T_DOTS);
    type->high = parse_constant(p);
    return type;
}

/* Where bounds are expressions, a parenthesis may also open a subrange. */
static bool at_enumeration(Parser *p)
{
    if (!at(p, T_OPEN) || !has(p->context, F_CONSTANT_FUNCTIONS))
        return at(p, T_OPEN);
    return peek(p, 1)->kind == T_IDENTIFIER &&
           (peek(p, 2)->kind == T_COMMA ||
            (peek(p, 2)->kind == T_CLOSE && peek(p, 3)->kind != T_DOTS));
}

static TypeExpr *parse_any_type(Parser *p)
{
    TypeExpr *sized = parse_sized_type(p);

    if (sized != NULL)
        return sized;
    if (has(p->context, F_STORAGE_FORMS) && is_word(&p->token, "range") &&
        !p->token.name->is_declared_name)
        return parse_range(p);
    if (at_segmented(p)) {
        TypeExpr *type = new_type(p, TYPE_EXPR_SEGMENTED);

        warn_extension(p->context, type->at, 323, "a segmented file");
        p->lexer.evidence.has_cdc_mark = true;
        advance(p);
        type->element = parse_type(p);
        return type;
    }
    if (at(p, T_ARROW)) {
        TypeExpr *type = new_type(p, TYPE_EXPR_POINTER);

        advance(p);

        Attribute *of_target = parse_attributes(p);

        type->element = parse_type_name(p);
        type->element->attributes = of_target;
        type->name = type->element->name;
        return type;
    }
    if (at(p, T_PACKED) || at(p, T_ARRAY) || at(p, T_RECORD) || at(p, T_SET) || at(p, T_FILE))
        return parse_structured_type(p);
    return at_enumeration(p) ? parse_enumeration(p) : parse_simple_type(p);
}

/* type = identifier | enumerated-type | subrange-type | structured-type | "^" identifier */
TypeExpr *parse_type(Parser *p)
{
    if (!enter(p))
        return new_type(p, TYPE_EXPR_ERROR);
    const Attribute *attributes = parse_attributes(p);
    TypeExpr *type = parse_any_type(p);

    check_attribute_place(p, attributes, OF_DATA);
    add_attributes(p, &type->attributes, attributes);

    leave(p);
    return type;
}

/* bounds = identifier ".." identifier ":" type-identifier { ";" bounds } "]" "of" parameter-type */
static TypeExpr *parse_bounds(Parser *p, bool packed)
{
    TypeExpr *type = new_type(p, TYPE_EXPR_CONFORMANT);

    if (!enter(p))
        return new_type(p, TYPE_EXPR_ERROR);
    type->packed = packed;
    ADD(p->context, type->names, parse_identifier(p));
    expect(p, T_DOTS);
    ADD(p->context, type->names, parse_identifier(p));
    expect(p, T_COLON);
    parse_attributes(p);
    type->index = parse_type_name(p);
    if (accept(p, T_SEMICOLON)) {
        type->element = parse_bounds(p, packed);
    } else {
        expect(p, T_CLOSE_BRACKET);
        expect(p, T_OF);
        type->element = parse_parameter_type(p);
    }
    if (packed && type->element->kind == TYPE_EXPR_CONFORMANT)
        require(p->context, F_LOOSE_PACKING, type->at, 220, "packing any dimension but the last");
    leave(p);
    return type;
}

static bool at_conformant_array(Parser *p)
{
    const size_t first = at(p, T_PACKED) ? 1 : 0;

    return (first == 0 ? at(p, T_ARRAY) : peek(p, 1)->kind == T_ARRAY) &&
           peek(p, first + 2)->kind == T_IDENTIFIER && peek(p, first + 3)->kind == T_DOTS &&
           peek(p, first + 5)->kind == T_COLON;
}

static TypeExpr *parse_bare_parameter_type(Parser *p)
{
    if (at_conformant_array(p)) {
        forbid(p->context, F_NO_CONFORMANT_ARRAYS, p->token.at, "a conformant array");

        const bool packed = accept(p, T_PACKED);

        advance(p);
        expect(p, T_OPEN_BRACKET);
        return parse_bounds(p, packed);
    }
    if (is_word(&p->token, "dynamic") && peek(p, 1)->kind == T_IDENTIFIER) {
        TypeExpr *type = new_type(p, TYPE_EXPR_DYNAMIC);

        require(p->context, F_DYNAMIC_PARAMETERS, type->at, 221, "a DYNAMIC parameter");
        advance(p);
        type->element = parse_type_name(p);
        return type;
    }
    TypeExpr *type = parse_type(p);

    if (type->kind == TYPE_EXPR_VARYING && type->element != NULL && type->high->kind == EXPR_NAME)
        type->name = (Ident *)type->high->name;
    else if (type->kind > TYPE_EXPR_NAME && type->kind != TYPE_EXPR_VARYING &&
             (type->kind != TYPE_EXPR_SEGMENTED || type->element->kind != TYPE_EXPR_NAME))
        require(p->context, F_TYPES_IN_HEADINGS, type->at, 191,
                "a type in a heading that is not a name");
    return type;
}

/* parameter-type = type-identifier | [ "packed" ] "array" "[" bounds | "dynamic" type-identifier
                  | "varying" "[" identifier "]" "of" type */
TypeExpr *parse_parameter_type(Parser *p)
{
    const Attribute *attributes = parse_attributes(p);
    TypeExpr *type = parse_bare_parameter_type(p);

    add_attributes(p, &type->attributes, attributes);
    return type;
}
