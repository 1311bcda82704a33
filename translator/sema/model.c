/* Questions about checked types and expressions. */
#include "sema/model.h"

char host_character(const Charset *charset, int64_t ordinal)
{
    return (char)(ordinal >= FOREIGN_CHARACTER ? ordinal - FOREIGN_CHARACTER
                                               : charset_character(charset, ordinal));
}

double real_value(const Expr *constant)
{
    return constant->type->kind == TYPE_REAL ? constant->value.real
                                             : (double)constant->value.ordinal;
}

/* A power of two, or the sum or difference of two. */
static bool is_done_by_shifts(const Expr *factor)
{
    if (!factor->is_constant)
        return false;
    const uint64_t value =
        (uint64_t)(factor->value.ordinal < 0 ? -factor->value.ordinal : factor->value.ordinal);
    const uint64_t without_lowest = value & (value - 1);
    const uint64_t with_lowest = value + (value - without_lowest);

    return (without_lowest & (without_lowest - 1)) == 0 || (with_lowest & (with_lowest - 1)) == 0;
}

/* CDC Pascal Version 1 Reference Manual, section 4, "INTEGER Type" */
int64_t product_limit(const Context *context, const Expr *operation)
{
    const bool shifts = operation->kind == EXPR_BINARY &&
                        (is_done_by_shifts(operation->right) ||
                         (operation->op == T_STAR && is_done_by_shifts(operation->left)));

    return has(context, F_FLOATING_MULTIPLY) && !shifts ? context->dialect->maxint
                                                        : context->dialect->greatest_integer;
}

Type *canonical(const Type *type)
{
    Type *leader = type->same_as;

    while (leader->same_as != leader)
        leader = leader->same_as;
    return leader;
}

Signature *leader_of(const Signature *signature)
{
    Signature *leader = signature->leader;

    while (leader->leader != leader)
        leader = leader->leader;
    return leader;
}

bool is_string(const Type *type)
{
    if (!is_array(type) || !type->packed || type->index->kind != TYPE_INTEGER)
        return false;
    if (type->element->kind != TYPE_CHAR || type->element != type->element->host)
        return false;
    return type->kind == TYPE_CONFORMANT || type->index->range.low == 1;
}

bool is_text(const Type *type)
{
    return type->kind == TYPE_FILE && canonical(type)->is_text;
}

bool is_any_string(const Type *type)
{
    return type->kind == TYPE_VARYING || type->kind == TYPE_CHAR || is_string(type);
}

int64_t longest_value(const Context *context, const Type *string)
{
    return string->kind == TYPE_CHAR         ? 1
           : string->kind == TYPE_CONFORMANT ? context->dialect->longest_string
                                             : length_of(string);
}

Range storage_range(const Type *type)
{
    if (type->bytes == 8)
        return (Range){-INT64_MAX, INT64_MAX};

    const int64_t values = INT64_C(1) << 8 * type->bytes;
    const bool is_signed = (type->bytes == 4 ? type->host : type)->range.low < 0;

    return is_signed ? (Range){-values / 2, values / 2 - 1} : (Range){0, values - 1};
}

const Attribute *written_attribute(const TypeExpr *written, const char *name)
{
    const Attribute *found = NULL;

    while (written != NULL && found == NULL) {
        const Symbol *named = written->kind == TYPE_EXPR_NAME ? written->name->symbol : NULL;

        found = find_attribute(written->attributes, name);
        written = named == NULL ? NULL : named->written_type;
    }
    return found;
}

static const char *describe_set(Context *context, const Type *type)
{
    if (type->element == NULL)
        return "the empty set";
    return FORMAT(context, "%sset of %s", type->packed ? "packed " : "",
                  describe_type(context, type->element));
}

const char *describe_type(Context *context, const Type *type)
{
    if (type->name != NULL)
        return type->name->ident->spelling;
    if (is_string(type) && type->kind == TYPE_ARRAY)
        return FORMAT(context, "a string of %lld characters", (long long)length_of(type));
    switch (type->kind) {
    case TYPE_INTEGER:
        return FORMAT(context, "%lld..%lld", (long long)type->range.low,
                      (long long)type->range.high);
    case TYPE_BOOLEAN:
    case TYPE_CHAR:
    case TYPE_ENUM:
        if (type->host == type)
            return FORMAT(context, "the enumeration (%s, ...)",
                          type->members.items[0]->ident->spelling);
        return FORMAT(context, "a subrange of %s", describe_type(context, type->host));
    case TYPE_POINTER:
        if (type->syntax == NULL && type->element != NULL)
            return FORMAT(context, "a pointer to %s", describe_type(context, type->element));
        return type->syntax == NULL ? "nil" : FORMAT(context, "^%s", type->syntax->name->spelling);
    case TYPE_SET:
        return describe_set(context, type);
    case TYPE_ARRAY:
        return type->syntax == NULL
                   ? "an array"
                   : FORMAT(context, "an array type of line %u", type->syntax->at.line->number);
    case TYPE_CONFORMANT:
        return "a conformant array";
    case TYPE_RECORD:
        return FORMAT(context, "a record type of line %u", type->syntax->at.line->number);
    case TYPE_VARYING:
        return type->is_open || type->is_view
                   ? "a varying string"
                   : FORMAT(context, "a varying string of up to %lld characters",
                            (long long)length_of(type));
    case TYPE_FILE:
        return type->is_segmented ? "a segmented file" : "a file";
    default:
        return "an unknown type";
    }
}

Expr *container_of(const Expr *expr)
{
    if (expr->kind == EXPR_INDEX || expr->kind == EXPR_FIELD || expr->kind == EXPR_CAST)
        return expr->left;
    return expr->with != NULL ? expr->with->record : NULL;
}

const Expr *root_of(const Expr *variable)
{
    while (container_of(variable) != NULL)
        variable = container_of(variable);
    return variable;
}

bool same_designator(const Expr *a, const Expr *b)
{
    if (a == b || a == NULL || b == NULL)
        return a == b;
    if (a->is_constant && b->is_constant)
        return a->value.ordinal == b->value.ordinal;
    if (field_of(a) != NULL || field_of(b) != NULL)
        return a->symbol == b->symbol && same_designator(container_of(a), container_of(b));
    if (a->kind != b->kind || a->op != b->op)
        return false;
    if (a->kind == EXPR_INDEX || a->kind == EXPR_BINARY || a->kind == EXPR_DEREF)
        return same_designator(a->left, b->left) && same_designator(a->right, b->right);
    return a->kind == EXPR_NAME && a->symbol == b->symbol && !is_call(a);
}

Symbol *field_of(const Expr *expr)
{
    return expr->symbol != NULL && expr->symbol->kind == SYMBOL_FIELD ? expr->symbol : NULL;
}

bool is_in_variant(const Expr *expr)
{
    for (; expr != NULL; expr = container_of(expr)) {
        if (expr->kind == EXPR_CAST || (field_of(expr) != NULL && field_of(expr)->variant != NULL))
            return true;
    }
    return false;
}

bool is_variable(const Expr *expr)
{
    expr = root_of(expr);
    return expr->kind == EXPR_DEREF || (expr->kind == EXPR_NAME && expr->symbol != NULL &&
                                        expr->symbol->kind == SYMBOL_VARIABLE);
}

Signature *signature_called(const Expr *call)
{
    Signature *signature = call->symbol->signature;

    return signature != NULL && signature->is_open ? leader_of(signature) : signature;
}

ExprList arguments_of(const Expr *call)
{
    return call->kind == EXPR_CALL ? call->items : (ExprList){NULL, 0};
}

Range label_range(const Expr *label)
{
    if (label->kind == EXPR_SPAN)
        return (Range){label->left->value.ordinal, label->right->value.ordinal};
    return (Range){label->value.ordinal, label->value.ordinal};
}

Variant *select_variant(const FieldList *fields, int64_t value)
{
    for (size_t i = 0; i < fields->variants.count; i++) {
        const ExprList *labels = &fields->variants.items[i]->labels;

        for (size_t k = 0; k < labels->count; k++) {
            if (contains(label_range(labels->items[k]), (Range){value, value}))
                return fields->variants.items[i];
        }
        if (labels->count == 0)
            return fields->variants.items[i];
    }
    return NULL;
}

bool is_passed_by_pointer(const Symbol *formal)
{
    return formal->kind == SYMBOL_FORMAL_ROUTINE || formal->by_reference ||
           formal->mechanism > BY_VALUE || is_array(formal->type) ||
           formal->type->kind == TYPE_POINTER;
}
