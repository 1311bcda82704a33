/* Pascal types as C types. Each is defined in the file when it is first needed. */
#include "lower/overlaid.h"

static const CType *written_type(Lowering *l, const Type *type, const TypeExpr *written,
                                 bool packed, const char *hint);

const CType *c_integer_type(Lowering *l)
{
    return c_builtin_type(l, l->context->dialect->integer_bits == 64 ? "int64_t" : "int32_t");
}

bool is_c_array(const Type *type)
{
    return is_array(type) || (type->kind == TYPE_SET && !is_one_word(type));
}

/* C will not convert a pointer to an array into a pointer to a const array. */
bool can_be_const(const Type *type)
{
    if (type->has_file || (is_array(type) && is_c_array(type->element)))
        return false;
    for (size_t i = 0; type->kind == TYPE_RECORD && i < type->members.count; i++) {
        if (!can_be_const(type->members.items[i]->type))
            return false;
    }
    return !is_array(type) || can_be_const(type->element);
}

/* Null where packing changes nothing. */
static const char *narrow_type(const Type *type)
{
    if ((type->kind != TYPE_INTEGER && type->kind != TYPE_ENUM) || type->bytes < 4)
        return NULL;
    if (contains((Range){0, UINT8_MAX}, type->range))
        return "uint8_t";
    if (contains((Range){INT16_MIN, INT16_MAX}, type->range))
        return "int16_t";
    if (contains((Range){0, UINT16_MAX}, type->range))
        return "uint16_t";
    return type->host->bytes == 8 && contains((Range){INT32_MIN, INT32_MAX}, type->range)
               ? "int32_t"
               : NULL;
}

const CType *c_narrow_type(Lowering *l, const Type *type)
{
    return c_builtin_type(l, narrow_type(type));
}

bool is_narrowed(const Type *type)
{
    return narrow_type(type) != NULL;
}

CExpr *c_zero(Lowering *l, const Type *type)
{
    if (is_c_array(type) || type->kind >= TYPE_RECORD)
        return c_atom(l, "{0}");
    if (type->kind == TYPE_BOOLEAN || type->kind == TYPE_ENUM)
        return ordinal_constant(l, type, 0);
    return c_atom(l, type->kind == TYPE_POINTER ? "NULL" : "0");
}

CExpr *c_length(Lowering *l, const Type *array)
{
    const Type *index = array->index;
    const bool was_static = l->is_static;

    if (index->kind == TYPE_CHAR || index->kind == TYPE_BOOLEAN)
        return c_integer(l, length_of(array));
    l->is_static = true;
    CExpr *high = lower_bound(l, index, true);
    CExpr *low =
        index->range.low == 0 || index->range.low == 1 ? NULL : lower_bound(l, index, false);

    l->is_static = was_static;
    if (low != NULL && low->kind == C_NAME)
        return c_offset(l, c_binary(l, high, "-", low), 1);
    return c_offset(l, high, 1 - index->range.low);
}

CName *type_name(Lowering *l, const Type *type, const char *hint)
{
    TypeFacts *facts = type_facts(l->analysis, type);

    type = canonical(type);
    if (facts->name == NULL && type->name != NULL)
        facts->name = name_of(l, type->name);
    if (facts->name == NULL) {
        char *wish =
            FORMAT(l->context, "%sType", styled(l, hint != NULL ? hint : "Unnamed", STYLE_TYPE));

        wish[0] = to_upper(wish[0]);
        facts->name = invent_global(l, wish);
    }
    return facts->name;
}

static CStmt *emit_typedef(Lowering *l, const CType *type, CName *name, const Symbol *symbol)
{
    CStmt *stmt = emit_global(l, c_declaration(l, type, name, NULL));

    stmt->text = "typedef";
    if (symbol != NULL && symbol->owner != NULL)
        stmt->notes = symbol->ident->notes;
    return stmt;
}

static const CType *enumeration(Lowering *l, const Type *type)
{
    CType *c = c_new_type(l, C_ENUM);

    for (size_t i = 0; i < type->members.count; i++) {
        CStmt *value = c_stmt(l, C_ENUMERATOR);

        value->name = name_of(l, type->members.items[i]);
        value->notes = type->members.items[i]->ident->notes;
        ADD(l->context, c->members, value);
    }
    return c;
}

static void add_field(Lowering *l, CBlock *members, const Ident *ident)
{
    const Symbol *field = ident->symbol;

    if (is_overlaid(l->analysis, field))
        return;
    const CType *type =
        written_type(l, field->type, field->written_type, field->record->packed, ident->spelling);
    CStmt *member = c_declaration(l, type, name_of(l, field), NULL);

    member->notes = ident->notes;
    ADD(l->context, *members, member);
}

static size_t count_members(const CBlock *members)
{
    size_t count = 0;

    for (size_t i = 0; i < members->count; i++)
        count += members->items[i]->kind == C_DECLARE;
    return count;
}

/* No other variant may overwrite a file's state, so the variants of such a record lie apart. */
static bool has_file_in_variant(const Type *record)
{
    for (size_t i = 0; i < record->members.count && record->has_file; i++) {
        if (record->members.items[i]->variant != NULL && record->members.items[i]->type->has_file)
            return true;
    }
    return false;
}

static void add_fields(Lowering *l, CBlock *members, const Type *record, const FieldList *fields);

static void describe_label(Lowering *l, Buffer *out, const Expr *label)
{
    if (label->kind == EXPR_SPAN) {
        describe_label(l, out, label->left);
        buffer_add_text(out, "..");
        describe_label(l, out, label->right);
    } else if (label->kind == EXPR_NAME) {
        buffer_add_text(out, label->name->spelling);
    } else if (label->type->kind == TYPE_CHAR) {
        buffer_add_text(out, ordinal_constant(l, label->type, label->value.ordinal)->text);
    } else {
        buffer_format(out, "%lld", (long long)label->value.ordinal);
    }
}

/* C cannot say which values of the tag select a variant, so a comment does. */
static Comment *describe_variant(Lowering *l, const Variant *variant)
{
    Comment *comment = MAKE(l->context, Comment);
    Buffer out = {0};

    buffer_add_text(&out, variant->labels.count == 0 ? "otherwise" : "");
    for (size_t i = 0; i < variant->labels.count; i++) {
        buffer_add_text(&out, i == 0 ? "case " : out.length % 80 > 64 ? ",\n   " : ", ");
        describe_label(l, &out, variant->labels.items[i]);
    }
    comment->text = buffer_keep(&out, &l->context->arena);
    return comment;
}

/* A variant of several fields is an unnamed struct; all are members of one unnamed union. */
static void add_variant(Lowering *l, CType *both, const Type *record, const Variant *variant)
{
    CType *fields = c_new_type(l, C_STRUCT);
    CBlock *outer = switch_block(l, &both->members);

    add_fields(l, &fields->members, record, variant->fields);
    emit_comments(l, variant->notes.before);
    if ((variant->part->tag != NULL || variant->part->earlier_tag != NULL) &&
        count_members(&fields->members) != 0)
        emit_comments(l, describe_variant(l, variant));
    if (count_members(&fields->members) > 1) {
        emit(l, c_declaration(l, fields, NULL, NULL));
        l->unit->has_anonymous_struct = true;
    } else {
        for (size_t i = 0; i < fields->members.count; i++)
            emit(l, fields->members.items[i]);
    }
    if (fields->members.count == 0)
        emit_comments(l, variant->notes.after);
    else
        append_comments(&both->members.items[both->members.count - 1]->notes.after,
                        variant->notes.after);
    switch_block(l, outer);
}

static void add_fields(Lowering *l, CBlock *members, const Type *record, const FieldList *fields)
{
    CType *both = c_new_type(l, C_UNION);

    for (size_t i = 0; i < fields->groups.count; i++) {
        for (size_t k = 0; k < fields->groups.items[i]->names.count; k++)
            add_field(l, members, fields->groups.items[i]->names.items[k]);
    }
    if (fields->tag != NULL)
        add_field(l, members, fields->tag);
    if (type_facts(l->analysis, record)->is_overlay) {
        CStmt *words = declare_overlay(l, record);

        ADD(l->context, *members, words);
    } else {
        for (size_t i = 0; i < fields->variants.count; i++)
            add_variant(l, both, record, fields->variants.items[i]);
    }
    CBlock *outer = switch_block(l, members);

    const bool needs_union = count_members(&both->members) > 1 && !has_file_in_variant(record);

    if (needs_union)
        emit(l, c_declaration(l, both, NULL, NULL));
    for (size_t i = 0; i < both->members.count && !needs_union; i++)
        emit(l, both->members.items[i]);
    emit_comments(l, fields->closing);
    switch_block(l, outer);
}

static const CType *tagged(Lowering *l, CName *name)
{
    CType *type = c_new_type(l, C_NAMED);

    type->text = "struct";
    type->name = name;
    return type;
}

static void define_record(Lowering *l, const Type *type, CName *name)
{
    TypeFacts *facts = type_facts(l->analysis, type);
    CType *c = c_new_type(l, C_STRUCT);

    add_fields(l, &c->members, type, type->syntax->fields);
    if (count_members(&c->members) == 0)
        ADD(l->context, c->members,
            c_declaration(l, c_builtin_type(l, "char"), c_new_name(l, C_FIELD, "nothing", true),
                          NULL));
    c->name = name;
    CStmt *definition = emit_typedef(l, c, name, type->name);

    if (facts->is_declared) {
        definition->text = NULL;
        definition->name = NULL;
    }
    facts->is_declared = true;
}

/* Whether spelling `type` in C would need `pointer` to be defined first. */
static bool needs(Lowering *l, const Type *type, const Type *pointer)
{
    TypeFacts *facts = type_facts(l->analysis, type);

    if (type == pointer || facts->visit == l->analysis->visit || facts->c != NULL)
        return type == pointer;
    facts->visit = l->analysis->visit;
    if (type->kind == TYPE_POINTER)
        return type->element != NULL && type->element->kind != TYPE_RECORD &&
               needs(l, type->element, pointer);
    for (size_t i = 0; type->kind == TYPE_RECORD && i < type->members.count; i++) {
        if (needs(l, type->members.items[i]->type, pointer))
            return true;
    }
    return (is_array(type) || type->kind == TYPE_FILE) && needs(l, type->element, pointer);
}

static const CType *pointer_type(Lowering *l, const Type *type)
{
    const Type *target = type->element;

    if (target == NULL)
        return c_pointer_to(l, c_builtin_type(l, "void"));
    if (target->kind != TYPE_RECORD) {
        l->analysis->visit++;
        type_facts(l->analysis, type)->is_opaque = needs(l, target, type);
        return c_pointer_to(l, type_facts(l->analysis, type)->is_opaque ? c_builtin_type(l, "void")
                                                                        : c_type(l, target));
    }
    TypeFacts *facts = type_facts(l->analysis, target);
    CName *name = type_name(l, target, NULL);

    if (!facts->is_declared)
        emit_typedef(l, tagged(l, name), name, NULL);
    facts->is_declared = true;
    ADD(l->context, l->pointed_at, canonical(target));
    return c_pointer_to(l, c_named_type(l, name));
}

static const CType *element_type(Lowering *l, const Type *type, const char *hint)
{
    const TypeExpr *written = type->syntax == NULL || type->syntax->kind == TYPE_EXPR_SEGMENTED
                                  ? NULL
                                  : type->syntax->element;

    return written_type(l, type->element, written, type->packed && is_array(type), hint);
}

const CType *c_element_type(Lowering *l, const Type *array)
{
    if (array->is_space)
        return c_builtin_type(l, "uint8_t");
    while (array->kind == TYPE_CONFORMANT && array->element->kind == TYPE_CONFORMANT)
        array = array->element;
    return element_type(l, array, NULL);
}

static const CType *file_type(Lowering *l, const Type *type, const char *hint)
{
    if (is_text(type))
        return c_builtin_type(l, "p2c_file");
    CType *c = c_new_type(l, C_STRUCT);
    const CType *buffer =
        element_type(l, type, FORMAT(l->context, "%s_item", hint == NULL ? "file" : hint));

    ADD(l->context, c->members,
        c_declaration(l, c_builtin_type(l, "p2c_file"), c_new_name(l, C_FIELD, "file", true),
                      NULL));
    ADD(l->context, c->members,
        c_declaration(l, buffer, c_new_name(l, C_FIELD, "buffer", true), NULL));
    return c;
}

static const CType *spell_out(Lowering *l, const Type *type, const char *hint)
{
    switch (type->kind) {
    case TYPE_INTEGER:
        return c_builtin_type(l,
                              FORMAT(l->context, "%sint%d_t",
                                     storage_range(type).low < 0 ? "" : "u", (int)type->bytes * 8));
    case TYPE_VARYING:
        return c_string_type(l, type);
    case TYPE_BOOLEAN:
        return c_builtin_type(l, "bool");
    case TYPE_CHAR:
        return c_builtin_type(l, "char");
    case TYPE_REAL:
        return c_builtin_type(l, type->bytes == 4   ? "float"
                                 : type->bytes == 8 ? "double"
                                                    : "long double");
    case TYPE_ENUM:
        return type == type->host ? enumeration(l, type) : c_type(l, type->host);
    case TYPE_POINTER:
        return pointer_type(l, type);
    case TYPE_SET:
        if (type->syntax != NULL)
            element_type(l, type, hint);
        return is_one_word(type) ? c_builtin_type(l, "uint64_t")
                                 : c_array_of(l, c_builtin_type(l, "uint64_t"),
                                              c_integer(l, shape_of(type->range).words));
    case TYPE_ARRAY:
        if (type->is_space)
            return c_array_of(l, c_builtin_type(l, "uint8_t"), c_length(l, type));
        if (type->index->kind == TYPE_ENUM)
            written_type(l, type->index, NULL, false, hint);
        return c_array_of(l, element_type(l, type, hint), c_length(l, type));
    case TYPE_CONFORMANT:
        return c_pointer_to(l, c_element_type(l, type));
    default:
        return file_type(l, type, hint);
    }
}

static const CType *define(Lowering *l, const Type *type, const char *hint)
{
    TypeFacts *facts = type_facts(l->analysis, type);

    if (facts->c != NULL)
        return facts->c;
    type = canonical(type);
    const bool is_named =
        type->name != NULL && (type->name->owner != NULL || type->kind == TYPE_ARRAY);
    const bool needs_name = (type->kind == TYPE_ENUM && type == type->host) ||
                            (type->kind == TYPE_FILE && !is_text(type));

    if (type->kind == TYPE_RECORD) {
        define_record(l, type, type_name(l, type, hint));
        return facts->c = c_named_type(l, facts->name);
    }
    if (is_named || needs_name) {
        const CType *c = spell_out(l, type, is_named ? type->name->ident->spelling : hint);

        emit_typedef(l, c, type_name(l, type, hint), type->name);
        return facts->c = c_named_type(l, facts->name);
    }
    return facts->c = spell_out(l, type, hint);
}

const CType *c_type(Lowering *l, const Type *type)
{
    return define(l, type, NULL);
}

static bool is_alias(const Symbol *symbol)
{
    return symbol->owner != NULL && canonical(symbol->type)->name != symbol;
}

void define_type_symbol(Lowering *l, const Symbol *symbol)
{
    SymbolFacts *facts = facts_of(l, symbol);

    if (!is_alias(symbol)) {
        c_type(l, symbol->type);
    } else if (!facts->is_declared) {
        facts->is_declared = true;
        emit_typedef(
            l, written_type(l, symbol->type, symbol->written_type, false, symbol->ident->spelling),
            name_of(l, symbol), symbol);
    }
}

/* The type by the name that the source uses for it. */
static const CType *written_type(Lowering *l, const Type *type, const TypeExpr *written,
                                 bool packed, const char *hint)
{
    const Symbol *name =
        written != NULL && written->kind == TYPE_EXPR_NAME ? written->name->symbol : NULL;

    if (packed && is_narrowed(type)) {
        if (type->kind == TYPE_ENUM)
            define(l, type->host, hint);
        return c_builtin_type(l, narrow_type(type));
    }
    if (name == NULL || !is_alias(name))
        return define(l, type, hint);
    define_type_symbol(l, name);
    return c_named_type(l, name_of(l, name));
}

const CType *c_written_type(Lowering *l, const Type *type, const TypeExpr *written)
{
    return written_type(l, type, written, false, NULL);
}

const CType *c_type_of(Lowering *l, const Symbol *symbol)
{
    return written_type(l, symbol->type, symbol->written_type, false, symbol->ident->spelling);
}
