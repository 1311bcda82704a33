/* When types are the same, compatible, assignable or congruent. ISO 7185, 6.4.5, 6.4.6, 6.6.3. */
#include "sema/checker.h"

#include "support/limits.h"

bool use_as_text(const Checker *s, const Type *file)
{
    if (file->kind == TYPE_FILE && file->element == s->module->character &&
        has(s->context, F_FILE_OF_CHAR_IS_TEXT))
        canonical(file)->is_text = true;
    return is_text(file);
}

static bool same_range(const Type *a, const Type *b)
{
    return a->host == b->host && contains(a->range, b->range) && contains(b->range, a->range);
}

/* Pairs of types that are taken as equal while their parts are compared. */
typedef struct Assumption {
    Type *a;
    Type *b;
} Assumption;

typedef struct Comparison {
    Checker *checker;
    LIST(Assumption) assumed;
} Comparison;

static bool alike(Comparison *comparison, Type *a, Type *b, bool packed);

static bool fields_alike(Comparison *comparison, const Type *a, const Type *b)
{
    if (a->members.count != b->members.count)
        return false;
    for (size_t i = 0; i < a->members.count; i++) {
        const Symbol *x = a->members.items[i];
        const Symbol *y = b->members.items[i];
        const bool x_opens =
            i == 0 ? x->variant != NULL : x->variant != a->members.items[i - 1]->variant;
        const bool y_opens =
            i == 0 ? y->variant != NULL : y->variant != b->members.items[i - 1]->variant;

        if (x_opens != y_opens || x->is_tag != y->is_tag ||
            !alike(comparison, x->type, y->type, a->packed))
            return false;
    }
    return true;
}

/* In a packed type, the bounds of an ordinal component settle how it is stored. */
static bool alike(Comparison *comparison, Type *a, Type *b, bool packed)
{
    a = canonical(a);
    b = canonical(b);
    if (a == b || a->kind != b->kind)
        return a == b;
    if (is_ordinal(a))
        return packed
                   ? same_range(a, b)
                   : a->host == b->host &&
                         (a->kind != TYPE_INTEGER ||
                          (a->bytes == b->bytes && storage_range(a).low == storage_range(b).low));
    for (size_t i = 0; i < comparison->assumed.count; i++) {
        if (comparison->assumed.items[i].a == a && comparison->assumed.items[i].b == b)
            return true;
    }
    ADD(comparison->checker->context, comparison->assumed, ((Assumption){a, b}));
    switch (a->kind) {
    case TYPE_POINTER:
        return a->element != NULL && b->element != NULL &&
               alike(comparison, a->element, b->element, false);
    case TYPE_VARYING:
        return a->is_open == b->is_open && a->is_view == b->is_view && length_of(a) == length_of(b);
    case TYPE_SET:
        return a->element != NULL && b->element != NULL && same_range(a->element, b->element);
    case TYPE_ARRAY:
        return a->packed == b->packed && same_range(a->index, b->index) &&
               a->is_space == b->is_space && alike(comparison, a->element, b->element, a->packed);
    case TYPE_RECORD:
        return a->packed == b->packed && fields_alike(comparison, a, b);
    case TYPE_FILE:
        if (a->is_text || b->is_text)
            return use_as_text(comparison->checker, a) && use_as_text(comparison->checker, b);
        return a->is_segmented == b->is_segmented &&
               alike(comparison, a->element, b->element, false);
    default:
        return false;
    }
}

/* Records and files that are mixed must become one type in C; other types match there as they are.
 */
static void merge(Assumption pair)
{
    Type *a = canonical(pair.a);
    Type *b = canonical(pair.b);

    if (a == b || (a->kind != TYPE_RECORD && (a->kind != TYPE_FILE || a->is_text)))
        return;
    if (a->id < b->id)
        b->same_as = a;
    else
        a->same_as = b;
}

bool same_structure(Checker *s, Type *a, Type *b)
{
    Comparison comparison = {.checker = s};

    if (!alike(&comparison, a, b, false))
        return is_error(a) || is_error(b);
    for (size_t i = 0; i < comparison.assumed.count; i++)
        merge(comparison.assumed.items[i]);
    return true;
}

bool same_type(Checker *s, Type *a, Type *b)
{
    if (canonical(a) == canonical(b) || is_error(a) || is_error(b))
        return true;
    if (a->kind == TYPE_FILE && b->kind == TYPE_FILE && (is_text(a) || is_text(b)))
        return use_as_text(s, a) && use_as_text(s, b);
    return (has(s->context, F_TYPES_BY_STRUCTURE) || a->kind == TYPE_VARYING) &&
           same_structure(s, a, b);
}

bool is_proper_string(const Checker *s, const Type *type)
{
    if (!is_string(type))
        return false;
    if (type->kind == TYPE_CONFORMANT)
        return has(s->context, F_CONFORMANT_STRINGS);
    return length_of(type) > 1 || has(s->context, F_PADDED_LITERALS);
}

static bool compatible_sets(const Checker *s, const Type *a, const Type *b)
{
    if (a->element == NULL || b->element == NULL)
        return true;
    return a->element->host == b->element->host &&
           (a->packed == b->packed || a->is_literal || b->is_literal ||
            has(s->context, F_LOOSE_PACKING));
}

bool compatible(Checker *s, Type *a, Type *b)
{
    if (is_ordinal(a) && is_ordinal(b))
        return a->host == b->host;
    if (a->kind == TYPE_SET && b->kind == TYPE_SET)
        return compatible_sets(s, a, b);
    if (a->kind == TYPE_POINTER && b->kind == TYPE_POINTER &&
        (a->element == NULL || b->element == NULL))
        return true;
    if (is_proper_string(s, a) && is_proper_string(s, b))
        return a->kind == TYPE_CONFORMANT || b->kind == TYPE_CONFORMANT ||
               length_of(a) == length_of(b);
    return same_type(s, a, b);
}

bool fit_literal(Checker *s, Expr *expr, Type *string)
{
    if (!expr->is_constant || string->kind != TYPE_ARRAY || !is_string(string) ||
        !has(s->context, F_PADDED_LITERALS))
        return false;
    const bool is_char = expr->type->kind == TYPE_CHAR;

    if (is_char ? length_of(string) == 0
                : !is_string(expr->type) || length_of(expr->type) >= length_of(string))
        return false;
    if (length_of(string) > MAX_INITIAL_VALUES)
        return false;

    const size_t length = (size_t)length_of(string);
    char *text = memset(arena_alloc(&s->context->arena, length + 1), ' ', length);

    if (is_char)
        text[0] = host_character(s->context->charset, expr->value.ordinal);
    else
        memcpy(text, expr->value.literal->text, expr->value.literal->length);
    *expr = (Expr){.kind = EXPR_STRING,
                   .at = expr->at,
                   .text = text,
                   .length = length,
                   .is_constant = true,
                   .type = string_type(s, (int64_t)length),
                   .value.literal = expr};
    return true;
}

bool is_assignable(Checker *s, Type *target, Expr *value)
{
    if (is_error(target) || is_error(value->type) || target->has_file)
        return false;
    fit_literal(s, value, target);
    adapt_integer(s, value, target);
    if (target->kind == TYPE_VARYING)
        return is_string_assignable(s, target, value);
    if (!(target->kind == TYPE_REAL && is_number(value->type)) &&
        !compatible(s, target, value->type))
        return is_string_assignable(s, target, value);
    check_constant_in(s, value, target, 303);
    return true;
}

bool check_assignable(Checker *s, Type *target, Expr *value, int32_t number)
{
    if (is_assignable(s, target, value))
        return true;
    if (target->has_file && !is_error(value->type))
        error(s->context, value->at, 146, "a file cannot be assigned or passed by value");
    else if (!is_error(target))
        mismatch(s, value, number, describe_type(s->context, target));
    return false;
}

bool conforms(Checker *s, const Type *formal, Type *actual)
{
    if (is_error(actual))
        return true;
    if (!is_array(actual) || formal->packed != actual->packed ||
        formal->index->host != actual->index->host)
        return is_error(formal->index);
    if (actual->kind == TYPE_ARRAY && !contains(formal->index->range, actual->index->range))
        return false;
    if (formal->element->kind == TYPE_CONFORMANT)
        return conforms(s, formal->element, actual->element);
    if (formal->packed && is_ordinal(formal->element) &&
        !same_range(formal->element, actual->element))
        return false;
    return same_type(s, formal->element, actual->element);
}

static bool equivalent(Checker *s, Type *a, Type *b)
{
    if (a->kind != TYPE_CONFORMANT || b->kind != TYPE_CONFORMANT)
        return same_type(s, a, b);
    return a->packed == b->packed && same_type(s, a->index, b->index) &&
           equivalent(s, a->element, b->element);
}

static bool parameters_match(Checker *s, Symbol *a, Symbol *b)
{
    if (a->kind != b->kind || a->by_reference != b->by_reference)
        return false;
    if (a->kind == SYMBOL_FORMAL_ROUTINE)
        return congruent(s, a->signature, b->signature);
    if (a->starts_section != b->starts_section &&
        (a->type->kind == TYPE_CONFORMANT || !has(s->context, F_REPEATED_HEADINGS)))
        return false;
    return equivalent(s, a->type, b->type);
}

bool same_parameters(Checker *s, const Signature *a, const Signature *b)
{
    if (a->parameters.count != b->parameters.count)
        return false;
    for (size_t i = 0; i < a->parameters.count; i++) {
        if (!parameters_match(s, a->parameters.items[i], b->parameters.items[i]))
            return false;
    }
    return true;
}

bool same_prototype(Checker *s, const Signature *a, const Signature *b)
{
    if (a->parameters.count != b->parameters.count ||
        (a->result == NULL || b->result == NULL ? a->result != b->result
                                                : !same_structure(s, a->result, b->result)))
        return false;
    for (size_t i = 0; i < a->parameters.count; i++) {
        Symbol *x = a->parameters.items[i];
        Symbol *y = b->parameters.items[i];

        if (x->kind != y->kind || x->by_reference != y->by_reference ||
            (x->mechanism != y->mechanism && (x->mechanism > BY_VALUE || y->mechanism > BY_VALUE)))
            return false;
        if (x->kind != SYMBOL_FORMAL_ROUTINE && x->type->kind != TYPE_CONFORMANT
                ? !same_structure(s, x->type, y->type)
                : !parameters_match(s, x, y))
            return false;
    }
    return true;
}

bool congruent(Checker *s, Signature *formal, Signature *actual)
{
    formal = leader_of(formal);
    actual = leader_of(actual);
    if (formal == actual)
        return true;
    if (formal->result == NULL || actual->result == NULL
            ? formal->result != actual->result
            : !same_type(s, formal->result, actual->result))
        return false;
    if (!formal->is_open && !actual->is_open && !same_parameters(s, formal, actual))
        return false;
    if (formal->is_open)
        formal->leader = actual;
    else
        actual->leader = formal;
    return true;
}
