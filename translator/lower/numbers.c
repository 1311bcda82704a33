/* Ordinal values as integers. Sums are left unchecked for as long as 64 bits hold them, so that a
   whole expression needs one check. */
#include "lower/lowering.h"

enum { DEEPEST_CALLS = 24 };

static const Range int_range = {INT32_MIN, INT32_MAX};

Range claimed_range(const Expr *expr)
{
    const bool is_stored =
        !expr->is_constant &&
        (is_variable(expr) || (is_call(expr) && expr->symbol->predeclared == NULL));

    return is_stored ? range_within(expr->nominal, expr->type->range) : expr->nominal;
}

CExpr *ordinal_of(Lowering *l, const Type *type, CExpr *value)
{
    if (type->kind == TYPE_CHAR) {
        l->observes_characters = true;
        return C_CALL(l, "ORD", value);
    }
    return value;
}

CExpr *from_ordinal(Lowering *l, const Type *type, CExpr *ordinal)
{
    if (type->kind == TYPE_CHAR) {
        l->observes_characters = true;
        return C_CALL(l, "CHR", ordinal);
    }
    if (type->kind == TYPE_ENUM) {
        ordinal = c_cast(l, c_type(l, type->host), ordinal);
        ordinal->is_enum = true;
    }
    return type->kind == TYPE_BOOLEAN ? c_binary(l, ordinal, "!=", c_integer(l, 0)) : ordinal;
}

static Number check(Lowering *l, Number number, Position at)
{
    const Range integers = l->module->integer->range;

    if (!contains(integers, number.range) && checks(at, SWITCH_WRAP)) {
        CExpr *bits = C_CALL(l, "WRAP", number.c);

        return (Number){
            bits->depth > DEEPEST_CALLS ? pin(l, c_integer_type(l), "part", bits) : bits, integers};
    }
    if (contains(integers, number.range) || !checks(at, CHECK_OVERFLOW))
        return (Number){number.c, range_within(number.range, integers)};
    CExpr *checked = C_CALL(l, l->context->dialect->checked_integer, number.c);

    checked->is_wide = l->context->dialect->integer_bits == 64;
    if (checked->depth > DEEPEST_CALLS) /* C compilers limit how deep calls nest */
        checked = pin(l, c_integer_type(l), "part", checked);
    return (Number){checked, range_within(number.range, integers)};
}

static CExpr *checked_integer(Lowering *l, Number number, Position at)
{
    return check(l, number, at).c;
}

static bool fits_64_bits(Range range)
{
    return range.low > -INT64_MAX && range.high < INT64_MAX;
}

/* An enumeration may be unsigned in C, and an int too short for the result. */
static Number combine(Lowering *l, Number left, const char *op, Number right, Range range,
                      Position at)
{
    const bool may_be_long =
        l->context->dialect->integer_bits == 64 || checks(at, CHECK_OVERFLOW | SWITCH_WRAP);

    if (left.c->is_enum)
        left.c = c_cast(l, c_builtin_type(l, "int"), left.c);
    if (right.c->is_enum)
        right.c = c_cast(l, c_builtin_type(l, "int"), right.c);
    if (!contains(int_range, range) && !left.c->is_wide && !right.c->is_wide && may_be_long)
        left.c = c_cast(l, c_builtin_type(l, "int64_t"), left.c);
    return (Number){c_binary(l, left.c, op, right.c), range};
}

static Number add(Lowering *l, Number left, bool subtracts, Number right, Position at)
{
    if (!fits_64_bits(
            range_sum(left.range, subtracts ? range_negation(right.range) : right.range))) {
        left = check(l, left, at);
        right = check(l, right, at);
    }
    return combine(l, left, subtracts ? "-" : "+", right,
                   range_sum(left.range, subtracts ? range_negation(right.range) : right.range),
                   at);
}

static Number multiply(Lowering *l, const Expr *expr, Number left, Number right)
{
    const int64_t limit = product_limit(l->context, expr);
    const Range allowed = {-limit, limit};
    const bool is_shorter = limit < l->context->dialect->greatest_integer;

    if (!fits_64_bits(range_product(left.range, right.range)) &&
        l->context->dialect->integer_bits < 64) {
        left = check(l, left, expr->at);
        right = check(l, right, expr->at);
    }
    const Range range = range_product(left.range, right.range);

    if (!checks(expr->at, CHECK_OVERFLOW) || contains(allowed, range) ||
        (!is_shorter && fits_64_bits(range)))
        return combine(l, left, "*", right, range, expr->at);
    CExpr *product = c_wide(C_CALL(l, is_shorter ? "PRODUCT" : "SCALE", left.c, right.c));

    if (product->depth > DEEPEST_CALLS)
        product = pin(l, c_integer_type(l), "part", product);
    return (Number){product, range_within(range, allowed)};
}

static Number checked_divisor(Lowering *l, const Expr *expr, Number divisor, bool must_be_positive)
{
    const Range sure = expr->right->sure;
    const bool may_fail = must_be_positive ? sure.low <= 0 : sure.low <= 0 && sure.high >= 0;

    divisor = check(l, divisor, expr->at);
    if (may_fail && (checks(expr->at, CHECK_DOMAIN) || expr->right->is_constant))
        divisor.c = c_wide(C_CALL(l, must_be_positive ? "MODULUS" : "NONZERO", divisor.c));
    return divisor;
}

static Number divide(Lowering *l, const Expr *expr, Number left, Number right)
{
    const bool keeps_sign = expr->op == T_REM || has(l->context, F_MOD_KEEPS_SIGN);
    const int64_t limit = product_limit(l->context, expr);

    left = check(l, left, expr->at);
    right = checked_divisor(l, expr, right, expr->op == T_MOD && !keeps_sign);
    /* C leaves the least integer's remainder by -1 undefined. */
    if (keeps_sign && expr->op != T_DIV && left.range.low <= INT32_MIN &&
        contains(right.range, (Range){-1, -1}) && !left.c->is_wide && !right.c->is_wide)
        left.c = c_cast(l, c_builtin_type(l, "int64_t"), left.c);
    if (expr->op != T_DIV) {
        const Range range = range_remainder(left.range, right.range, keeps_sign);

        if (keeps_sign || (expr->left->sure.low >= 0 && expr->right->is_constant))
            return combine(l, left, "%", right, range, expr->at);
        return (Number){c_wide(C_CALL(l, "MOD", left.c, right.c)), range};
    }
    Number quotient =
        combine(l, left, "/", right, range_quotient(left.range, right.range), expr->at);

    if (limit < l->context->dialect->greatest_integer &&
        !contains((Range){-limit, limit}, quotient.range) && checks(expr->at, CHECK_OVERFLOW))
        quotient = (Number){c_wide(C_CALL(l, "QUOTIENT", quotient.c)),
                            range_within(quotient.range, (Range){-limit, limit})};
    return quotient;
}

static Number lower_operation(Lowering *l, const Expr *expr)
{
    if (is_bit_operation(expr))
        return (Number){lower_bit_operation(l, expr), expr->sure};

    Number left = lower_number(l, expr->left);

    if (must_precede(l, expr->left, expr->right) || left.c->depth > DEEPEST_CALLS)
        left.c = pin(l, left.c->is_wide ? c_builtin_type(l, "int64_t") : c_integer_type(l), "left",
                     left.c);
    const Number right = lower_number(l, expr->right);

    if (expr->op == T_POWER && has(l->context, F_SIGNED_POWERS))
        return (Number){
            c_wide(C_CALL(l, checks(expr->at, SWITCH_WRAP) ? "RAISED_WRAPPING" : "RAISED",
                          checked_integer(l, left, expr->at), checked_integer(l, right, expr->at))),
            checks(expr->at, SWITCH_WRAP) ? int_range
                                          : (Range){-(INT64_C(1) << 32), INT64_C(1) << 32}};
    if (expr->op == T_POWER)
        return (Number){C_CALL(l, "POWER", left.c, right.c), l->module->integer->range};
    if (expr->op == T_PLUS || expr->op == T_MINUS)
        return add(l, left, expr->op == T_MINUS, right, expr->at);
    return expr->op == T_STAR ? multiply(l, expr, left, right) : divide(l, expr, left, right);
}

static Number lower_negation(Lowering *l, const Expr *expr)
{
    Number operand = lower_number(l, expr->left);

    if (expr->op == T_PLUS)
        return operand;
    if (operand.c->is_enum ||
        (!operand.c->is_wide && !contains(int_range, range_negation(operand.range))))
        operand.c = c_cast(l, c_builtin_type(l, "int64_t"), operand.c);
    return (Number){c_prefix(l, "-", operand.c), range_negation(operand.range)};
}

static Number lower_square(Lowering *l, const Expr *call)
{
    Number operand = check(l, lower_number(l, call->items.items[0]), call->at);

    operand.c = reusable(l, c_integer_type(l), "operand", operand.c);
    Number square = multiply(l, call, operand, operand);

    square.range.low = 0;
    return square;
}

static Number lower_successor(Lowering *l, const Expr *call)
{
    const Expr *argument = call->items.items[0];
    const Number one = {c_integer(l, 1), {1, 1}};
    Position at = call->at;

    /* Where sums wrap, a step past the integers is still a subrange error. */
    if (checks(at, CHECK_RANGE) && !has(l->context, F_WRAPPING_STEPS))
        at.switches &= ~(uint32_t)SWITCH_WRAP;

    const Number next =
        add(l, lower_number(l, argument), routine_kind(call) == ROUTINE_PRED, one, at);

    if (call->type->kind == TYPE_INTEGER && at.switches == call->at.switches)
        return next;
    return (Number){fit_ordinal(l, next, call->type, at),
                    range_within(next.range, call->type->range)};
}

/* False for a routine that gives its result as an ordinary value. */
static bool lower_ordinal_call(Lowering *l, const Expr *call, Number *result)
{
    if (call->symbol->predeclared == NULL || call->items.count == 0 ||
        !is_ordinal(call->items.items[0]->type))
        return false;
    const Expr *argument = call->items.items[0];

    switch (routine_kind(call)) {
    case ROUTINE_ORD:
        *result = lower_number(l, argument);
        return true;
    case ROUTINE_CHR:
        *result = lower_number(l, argument);
        *result = (Number){fit_ordinal(l, *result, call->type, call->at),
                           range_within(result->range, call->type->range)};
        return true;
    case ROUTINE_SUCC:
    case ROUTINE_PRED:
        *result = lower_successor(l, call);
        return true;
    case ROUTINE_ABS:
        *result = checks(call->at, SWITCH_WRAP)
                      ? (Number){lower_ordinal(l, argument), argument->nominal}
                      : lower_number(l, argument);
        *result = (Number){c_wide(C_CALL(l, "ABS", result->c)), range_magnitude(result->range)};
        return true;
    case ROUTINE_SQR:
        *result = lower_square(l, call);
        return true;
    default:
        return false;
    }
}

bool is_computed_as_number(const Expr *expr)
{
    if (expr->kind != EXPR_CALL || expr->symbol->predeclared == NULL)
        return false;
    return routine_kind(expr) == ROUTINE_CHR || routine_kind(expr) == ROUTINE_SUCC ||
           routine_kind(expr) == ROUTINE_PRED;
}

static CExpr *character_code(Lowering *l, const Expr *constant)
{
    const bool is_own_code = l->context->charset->characters == NULL;

    l->observes_characters = true;
    if (is_own_code && constant->value.ordinal < 0x80)
        return lower_constant(l, constant);
    return C_CALL(l, is_own_code || is_foreign_character(constant) ? "ORD" : "CODE",
                  lower_constant(l, constant));
}

Number lower_number(Lowering *l, const Expr *expr)
{
    Number result = {0};

    if (is_unsigned_type(l, expr->type) && expr->is_constant && expr->kind != EXPR_BINARY)
        return (Number){lower_constant(l, expr), label_range(expr)};
    result = (Number){is_unsigned_type(l, expr->type) ? lower_unsigned_operation(l, expr) : NULL,
                      expr->type->host->range};
    if (result.c != NULL)
        return result;
    if (expr->kind == EXPR_CALL && lower_ordinal_call(l, expr, &result))
        return result;
    if (expr->kind == EXPR_BINARY && expr->type->kind == TYPE_INTEGER)
        return lower_operation(l, expr);
    if (expr->kind == EXPR_UNARY && expr->type->kind == TYPE_INTEGER)
        return lower_negation(l, expr);
    if (expr->is_constant && expr->type->kind == TYPE_CHAR)
        return (Number){character_code(l, expr),
                        is_foreign_character(expr) ? expr->type->range : label_range(expr)};
    if (expr->is_constant)
        return (Number){lower_constant(l, expr), label_range(expr)};
    if (expr->type->kind != TYPE_INTEGER)
        return (Number){ordinal_of(l, expr->type, lower_value(l, expr)), expr->nominal};
    return (Number){is_call(expr) ? lower_call(l, expr) : load(l, lower_place(l, expr)),
                    expr->nominal};
}

CExpr *lower_ordinal(Lowering *l, const Expr *expr)
{
    const Number number = lower_number(l, expr);

    return is_unsigned_type(l, expr->type) ? number.c : checked_integer(l, number, expr->at);
}

CExpr *fit_ordinal(Lowering *l, Number number, const Type *type, Position at)
{
    const bool is_sure_to_fail =
        number.range.low == number.range.high && type->kind == TYPE_INTEGER;

    if (is_unsigned_type(l, type) &&
        (type == type->host || contains(type->range, number.range) || !checks(at, CHECK_RANGE)))
        return number.c;
    if (type == l->module->integer || contains(type->range, number.range) ||
        !(checks(at, CHECK_RANGE) || (is_sure_to_fail && !contains(int_range, number.range))))
        return checked_integer(l, number, at);
    return c_wide(
        C_CALL(l, "RANGE", number.c, lower_bound(l, type, false), lower_bound(l, type, true)));
}
