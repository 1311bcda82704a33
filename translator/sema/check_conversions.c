/* Conversions between scalar types, whether written or implied, and functions that choose a value.
 */
#include "sema/checker.h"

int64_t wrapped(int64_t value, const Type *integer)
{
    const int64_t low = integer->host->range.low;

    return (int64_t)((uint64_t)(value - low) & UINT32_MAX) + low;
}

Type *become_constant(Expr *call, Type *type, int64_t value)
{
    call->items.count = 0;
    set_ordinal(call, value);
    return type;
}

static void fold_conversion(Expr *call, const Type *type)
{
    const Expr *value = call->items.items[0];

    if (!value->is_constant || value->type->kind > TYPE_REAL)
        return;
    if (type->kind == TYPE_REAL) {
        call->is_constant = type->bytes != 4 || value->type->bytes == 4;
        call->value.real = real_value(value);
    } else if (type->kind == TYPE_INTEGER && type == type->host) {
        set_ordinal(call, wrapped(value->value.ordinal, type));
    } else if (contains(type->range, label_range(value))) {
        set_ordinal(call, value->value.ordinal);
    }
}

void convert_to(Checker *s, Expr *expr, Type *type)
{
    Expr *value = set_aside(s, expr);

    *expr = (Expr){.kind = EXPR_CALL,
                   .at = value->at,
                   .name = s->conversion->ident,
                   .symbol = s->conversion,
                   .type = type,
                   .has_call = value->has_call};
    ADD(s->context, expr->items, value);
    fold_conversion(expr, type);
}

void adapt_integer(Checker *s, Expr *expr, const Type *type)
{
    if (expr->type->kind != TYPE_INTEGER || type->kind != TYPE_INTEGER ||
        expr->type->host == type->host)
        return;
    if (expr->is_constant && contains((Range){0, INT32_MAX}, label_range(expr)))
        expr->type = type->host;
    else
        convert_to(s, expr, type->host);
}

Type *common_number(Checker *s, Expr *a, Expr *b)
{
    if (a->type->kind == TYPE_REAL || b->type->kind == TYPE_REAL) {
        const bool takes_b =
            a->type->kind != TYPE_REAL ||
            (b->type->kind == TYPE_REAL && b->type->precision > a->type->precision);

        return (takes_b ? b : a)->type->host;
    }
    if (a->type->host != b->type->host) {
        adapt_integer(s, a, s->module->unsigned_type);
        adapt_integer(s, b, s->module->unsigned_type);
    }
    return a->type->host;
}

Type *check_conversion(Checker *s, Expr *call)
{
    const Expr *value = call->items.items[0];
    Type *type = result_type(s, call->symbol->predeclared->result);

    if (type->kind == TYPE_REAL ? !is_number(value->type) : !is_ordinal(value->type))
        return mismatch(s, value, 125, type->kind == TYPE_REAL ? "a number" : "an ordinal value");
    fold_conversion(call, type);
    return type;
}

/* T(i) undoes ORD. */
Type *check_scalar_conversion(Checker *s, Expr *call)
{
    Type *type = call->symbol->type;

    call->symbol = s->conversion;
    if (!check_argument_count(s, call, 1, 1) ||
        !check_typed(s, call->items.items[0], TYPE_INTEGER, 125))
        return s->error_type;
    check_constant_in(s, call->items.items[0], type, 303);
    fold_conversion(call, type);
    return type;
}

static void fold_extreme(Expr *call, const Type *type)
{
    const bool is_max = routine_kind(call) == ROUTINE_MAX;
    const Expr *best = call->items.items[0];

    for (size_t i = 0; i < call->items.count; i++) {
        const Expr *item = call->items.items[i];

        if (!item->is_constant)
            return;
        if (is_max ? real_value(item) > real_value(best) : real_value(item) < real_value(best))
            best = item;
    }
    call->is_constant = true;
    if (type->kind == TYPE_REAL)
        call->value.real = real_value(best);
    else
        call->value.ordinal = best->value.ordinal;
}

Type *check_extreme(Checker *s, Expr *call)
{
    Expr *widest = call->items.items[0];

    if (widest->type->kind > TYPE_REAL)
        return mismatch(s, widest, 125, "a number or an ordinal value");
    for (size_t i = 1; i < call->items.count; i++) {
        Expr *item = call->items.items[i];

        if (is_number(widest->type) ? !is_number(item->type)
                                    : item->type->host != widest->type->host)
            return mismatch(s, item, 125, describe_type(s->context, widest->type->host));
        if (is_number(item->type) && common_number(s, widest, item) == item->type->host)
            widest = item;
    }
    for (size_t i = 0; i < call->items.count; i++)
        adapt_integer(s, call->items.items[i], widest->type);
    fold_extreme(call, widest->type);
    return widest->type->host;
}

/* The type that the expression names, or has. */
static Type *type_shown_by(Checker *s, Expr *expr)
{
    if (expr->kind == EXPR_NAME && !resolve_name(s, expr))
        return expr->type = s->error_type;
    if (expr->kind == EXPR_NAME && expr->symbol->kind == SYMBOL_TYPE)
        return expr->type = expr->symbol->type;
    return check_expression(s, expr);
}

Type *check_ordinal_bound(Checker *s, Expr *call)
{
    if (!check_argument_count(s, call, 1, 1))
        return s->error_type;

    const Type *type = type_shown_by(s, call->items.items[0]);

    if (!is_ordinal(type))
        return mismatch(s, call->items.items[0], 125, "an ordinal type or variable");
    return become_constant(call, type->host,
                           routine_kind(call) == ROUTINE_HIGHEST ? type->range.high
                                                                 : type->range.low);
}

/* LOW(a, n) and HIGH(a, n): the bounds of dimension n. */
Type *check_array_bound(Checker *s, Expr *call)
{
    if (!check_argument_count(s, call, 1, 2))
        return s->error_type;

    const bool high = routine_kind(call) == ROUTINE_HIGH;
    const Type *type = type_shown_by(s, call->items.items[0]);
    int64_t dimension = 1;

    if (call->items.count == 2) {
        if (!check_constant(s, call->items.items[1]) ||
            !check_typed(s, call->items.items[1], TYPE_INTEGER, 353))
            return s->error_type;
        dimension = call->items.items[1]->value.ordinal;
    }
    for (; dimension > 1 && is_array(type); dimension--)
        type = type->element;
    if ((!is_array(type) && type->kind != TYPE_VARYING) || dimension != 1 ||
        (type->is_open && !is_variable(call->items.items[0])))
        return mismatch(s, call->items.items[0], 352, "an array that has this dimension");
    if (type->is_open && high) {
        call->symbol = s->capacity;
        return check_capacity(s, call);
    }
    if (type->kind != TYPE_CONFORMANT)
        return become_constant(call, type->index,
                               high ? type->index->range.high : type->index->range.low);
    *call = (Expr){.kind = EXPR_NAME,
                   .at = call->at,
                   .name = call->name,
                   .symbol = high ? type->high : type->low};
    return type->index;
}

/* UAND, UOR, UXOR, UNOT and XOR. */
Type *check_operator_call(Checker *s, Expr *call)
{
    const Predeclared *row = call->symbol->predeclared;
    const size_t count = row->variant == '~' ? 1 : 2;
    Type *type = s->module->unsigned_type;

    if (!check_argument_count(s, call, count, count))
        return s->error_type;

    Expr *left = call->items.items[0];
    Expr *right = count == 2 ? call->items.items[1] : ordinal_expr(s, call->at, type, UINT32_MAX);

    *call = (Expr){.kind = EXPR_BINARY,
                   .at = call->at,
                   .left = left,
                   .right = right,
                   .op = T_XOR,
                   .parenthesized = true};
    if (row->result != 'u')
        return check_binary(s, call);
    if (!check_typed(s, left, TYPE_INTEGER, 125) || !check_typed(s, right, TYPE_INTEGER, 125))
        return s->error_type;
    adapt_integer(s, left, type);
    adapt_integer(s, right, type);
    call->op = row->variant == '&' ? T_BIT_AND : row->variant == '|' ? T_BIT_OR : T_BIT_XOR;
    return check_bit_operation(call);
}
