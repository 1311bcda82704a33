/* Operators, and their values where the operands are constants. ISO 7185, 6.7.2. */
#include "sema/checker.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>

static void set_real(Expr *expr, double value)
{
    expr->is_constant = value >= -DBL_MAX && value <= DBL_MAX;
    expr->value.real = value;
}

/* A result that overflows is not a constant: it is an error only if it is ever computed. */
static void set_integer(Expr *expr, int64_t value)
{
    if (contains(expr->left->type->host->range, (Range){value, value}))
        set_ordinal(expr, value);
}

static Expr *whole_set(Checker *s, Position at, const Type *set)
{
    const Range members = !set->is_literal ? set->range
                          : set->element->kind == TYPE_INTEGER
                              ? (Range){0, s->context->dialect->greatest_set_member}
                              : set->element->range;
    Expr *span = MAKE(s->context, Expr);
    Expr *whole = MAKE(s->context, Expr);

    *span = (Expr){.kind = EXPR_SPAN,
                   .at = at,
                   .left = ordinal_expr(s, at, set->element->host, members.low),
                   .right = ordinal_expr(s, at, set->element->host, members.high)};
    *whole = (Expr){.kind = EXPR_SET, .at = at};
    ADD(s->context, whole->items, span);
    return whole;
}

/* NOT of an integer is its XOR with all ones, and of a set its difference from all members. */
static Type *check_complement(Checker *s, Expr *expr)
{
    Expr *operand = expr->left;
    const bool is_set = operand->type->kind == TYPE_SET;

    expr->kind = EXPR_BINARY;
    expr->op = is_set ? T_MINUS : T_XOR;
    expr->left = is_set ? whole_set(s, expr->at, operand->type) : operand;
    expr->right = is_set ? operand : ordinal_expr(s, expr->at, s->module->integer, -1);
    return check_binary(s, expr);
}

/* A set constructor has no base type of its own, so NOT of one takes that of its target. */
void settle_complement(Checker *s, Expr *expr, const Type *target)
{
    if (expr->kind != EXPR_UNARY || expr->op != T_NOT || expr->left->kind != EXPR_SET ||
        expr->type != NULL || target->kind != TYPE_SET || !has(s->context, F_BIT_OPERATORS))
        return;
    expr->kind = EXPR_BINARY;
    expr->op = T_MINUS;
    expr->right = expr->left;
    expr->left = whole_set(s, expr->at, target);
}

Type *check_unary(Checker *s, Expr *expr)
{
    const Expr *operand = expr->left;

    if (expr->op == T_MINUS && operand->kind == EXPR_INTEGER &&
        operand->value.ordinal == -(int64_t)INT32_MIN &&
        s->context->dialect->least_integer == INT32_MIN) {
        *expr = *ordinal_expr(s, expr->at, s->module->integer, INT32_MIN);
        return s->module->integer;
    }

    const Type *type = check_expression(s, expr->left);

    if (expr->op == T_NOT && has(s->context, F_BIT_OPERATORS) &&
        (type->kind == TYPE_INTEGER || (type->kind == TYPE_SET && type->element != NULL)))
        return check_complement(s, expr);
    if (expr->op == T_NOT) {
        if (type->kind != TYPE_BOOLEAN)
            return mismatch(s, operand, 135, "a Boolean");
        if (operand->is_constant)
            set_ordinal(expr, !operand->value.ordinal);
        return type->host;
    }
    if (!is_number(type))
        return mismatch(s, operand, 105, "a number after the sign");
    if (operand->is_constant && type->kind == TYPE_REAL)
        set_real(expr, expr->op == T_MINUS ? -operand->value.real : operand->value.real);
    else if (operand->is_constant)
        set_integer(expr, expr->op == T_MINUS ? -operand->value.ordinal : operand->value.ordinal);
    return type->host;
}

static void fold_power(Expr *expr, int64_t base, int64_t exponent)
{
    const double power = pow((double)base, (double)exponent);

    if (exponent >= 0 && fabs(power) <= UINT32_MAX)
        set_integer(expr, llround(power));
}

/* Whether the product can be worked out. One of 32 bits may be unsigned, or the least integer. */
static bool is_small_product(const Checker *s, const Expr *product)
{
    const int64_t a = llabs(product->left->value.ordinal);
    const int64_t b = llabs(product->right->value.ordinal);
    const int64_t limit =
        product->left->type->host->bytes == 4 ? UINT32_MAX : product_limit(s->context, product);

    return b == 0 || a <= limit / b;
}

static void fold_integers(const Checker *s, Expr *expr)
{
    const int64_t a = expr->left->value.ordinal;
    const int64_t b = expr->right->value.ordinal;
    const bool keeps_sign = has(s->context, F_MOD_KEEPS_SIGN);

    if (expr->op == T_PLUS || expr->op == T_MINUS)
        set_integer(expr, expr->op == T_PLUS ? a + b : a - b);
    else if (expr->op == T_STAR && is_small_product(s, expr))
        set_integer(expr, a * b);
    else if (expr->op == T_REM && b != 0)
        set_integer(expr, a % b);
    else if (expr->op == T_POWER)
        fold_power(expr, a, b);
    else if (expr->op == T_DIV && b != 0)
        set_integer(expr, a / b);
    else if (expr->op == T_MOD && (b > 0 || (b != 0 && keeps_sign)))
        set_integer(expr, a % b < 0 && !keeps_sign ? a % b + b : a % b);
}

static void fold_reals(Expr *expr)
{
    const double a = real_value(expr->left);
    const double b = real_value(expr->right);

    if (expr->op == T_POWER)
        set_real(expr, pow(a, b));
    else if (expr->op != T_SLASH)
        set_real(expr, expr->op == T_PLUS ? a + b : expr->op == T_MINUS ? a - b : a * b);
    else if (b != 0)
        set_real(expr, a / b);
}

static void check_divisor(Checker *s, const Expr *expr)
{
    const bool divides =
        expr->op == T_DIV || expr->op == T_REM || expr->op == T_MOD || expr->op == T_SLASH;

    if (!divides || !expr->right->is_constant)
        return;
    const double divisor = real_value(expr->right);
    const char *message = divisor == 0 ? "this divides by zero" : "MOD needs a positive divisor";

    if (divisor > 0 || (divisor < 0 && (expr->op != T_MOD || has(s->context, F_MOD_KEEPS_SIGN))))
        return;
    report_sure_failure(s, expr->at, divisor == 0 ? 300 : 301, message);
}

static Type *conflict(Checker *s, const Expr *expr, int32_t number)
{
    error(s->context, expr->at, number, "'%s' cannot be applied to %s and %s",
          token_spelling(expr->op), describe_type(s->context, expr->left->type),
          describe_type(s->context, expr->right->type));
    return s->error_type;
}

static Type *check_set_operation(Checker *s, Expr *expr)
{
    Type *left = expr->left->type;
    Type *right = expr->right->type;

    if ((expr->op != T_PLUS && expr->op != T_MINUS && expr->op != T_STAR && expr->op != T_XOR) ||
        !compatible(s, left, right))
        return conflict(s, expr, 134);
    expr->is_constant = expr->left->is_constant && expr->right->is_constant;
    expr->value.literal = expr;
    return left->element == NULL || (left->is_literal && right->element != NULL) ? right : left;
}

static Type *check_arithmetic(Checker *s, Expr *expr)
{
    const Type *left = expr->left->type;
    const Type *right = expr->right->type;
    const bool integers = left->kind == TYPE_INTEGER && right->kind == TYPE_INTEGER;
    const bool constants = (expr->op != T_POWER || s->constant_depth != 0) &&
                           expr->left->is_constant && expr->right->is_constant;

    if (left->kind == TYPE_SET && right->kind == TYPE_SET)
        return check_set_operation(s, expr);
    if (!is_number(left) || !is_number(right) ||
        (!integers && (expr->op == T_DIV || expr->op == T_MOD || expr->op == T_REM)))
        return conflict(s, expr, 134);
    check_divisor(s, expr);

    Type *type = integers && expr->op == T_SLASH ? s->module->real
                                                 : common_number(s, expr->left, expr->right);

    if (constants && type->kind == TYPE_INTEGER)
        fold_integers(s, expr);
    else if (constants)
        fold_reals(expr);
    return type;
}

Type *check_bit_operation(Expr *expr)
{
    Type *type = expr->left->type->host;
    const uint32_t a = (uint32_t)expr->left->value.ordinal;
    const uint32_t b = (uint32_t)expr->right->value.ordinal;

    if (!expr->left->is_constant || !expr->right->is_constant)
        return type;
    if (expr->op == T_SHIFT_LEFT || expr->op == T_SHIFT_RIGHT)
        set_ordinal(expr, b >= 32 ? 0 : wrapped(expr->op == T_SHIFT_LEFT ? a << b : a >> b, type));
    else
        set_ordinal(expr, wrapped(expr->op == T_BIT_AND  ? a & b
                                  : expr->op == T_BIT_OR ? a | b
                                                         : a ^ b,
                                  type));
    return type;
}

static Type *check_logical(Checker *s, Expr *expr)
{
    const Expr *left = expr->left;
    const Expr *right = expr->right;

    if (left->type->kind != TYPE_BOOLEAN || right->type->kind != TYPE_BOOLEAN) {
        error(s->context, expr->at, 134,
              "'%s' needs Booleans, not %s and %s; comparisons beside it need parentheses",
              token_spelling(expr->op), describe_type(s->context, left->type),
              describe_type(s->context, right->type));
        return s->error_type;
    }
    if (left->is_constant && right->is_constant)
        set_ordinal(expr, expr->op == T_AND ? left->value.ordinal & right->value.ordinal
                                            : left->value.ordinal | right->value.ordinal);
    return s->module->boolean;
}

static void fold_comparison(Expr *expr)
{
    const int64_t a = expr->left->value.ordinal;
    const int64_t b = expr->right->value.ordinal;
    const bool results[] = {a == b, a != b, (a < b), a <= b, (a > b), a >= b};

    set_ordinal(expr, results[expr->op - T_EQUAL]);
}

static bool is_empty_beside_character(const Expr *empty, const Expr *character)
{
    return empty->is_constant && empty->type->kind == TYPE_ARRAY && length_of(empty->type) == 0 &&
           character->is_constant && character->type->kind == TYPE_CHAR;
}

static Type *check_comparison(Checker *s, Expr *expr)
{
    if (is_empty_beside_character(expr->left, expr->right))
        fit_literal(s, expr->left, string_type(s, 1));
    else if (is_empty_beside_character(expr->right, expr->left))
        fit_literal(s, expr->right, string_type(s, 1));
    if (!fit_literal(s, expr->right, expr->left->type))
        fit_literal(s, expr->left, expr->right->type);
    if (is_number(expr->left->type) && is_number(expr->right->type))
        common_number(s, expr->left, expr->right);

    Type *left = expr->left->type;
    Type *right = expr->right->type;
    const bool orders = expr->op != T_EQUAL && expr->op != T_NOT_EQUAL;

    if ((left->kind != TYPE_CHAR || right->kind != TYPE_CHAR) &&
        are_comparable_strings(s, expr->left, expr->right))
        return s->module->boolean;
    if (!(is_number(left) && is_number(right)) && !compatible(s, left, right))
        return conflict(s, expr, 129);
    if (left->kind == TYPE_POINTER && orders)
        return conflict(s, expr, 131);
    if (left->kind == TYPE_SET && (expr->op == T_LESS || expr->op == T_GREATER))
        return conflict(s, expr, 132);
    if (left->kind >= TYPE_ARRAY && !is_proper_string(s, left))
        return conflict(s, expr, left->kind == TYPE_FILE ? 133 : 134);
    if (is_ordinal(left) && is_ordinal(right) && expr->left->is_constant &&
        expr->right->is_constant && !is_foreign_character(expr->left) &&
        !is_foreign_character(expr->right))
        fold_comparison(expr);
    return s->module->boolean;
}

static Type *check_membership(Checker *s, const Expr *expr)
{
    adapt_integer(s, expr->left, s->module->integer);

    const Type *member = expr->left->type;
    const Type *set = expr->right->type;

    if (set->kind != TYPE_SET)
        return mismatch(s, expr->right, 130, "a set");
    if (!is_ordinal(member) || (set->element != NULL && set->element->host != member->host))
        return conflict(s, expr, 129);
    if (has(s->context, F_CHECKED_MEMBERSHIP) && is_variable(expr->right) && set->element != NULL &&
        (expr->at.switches & CHECK_RANGE) != 0 && !contains(set->element->range, member->range))
        convert_to(s, expr->left, set->element);
    return s->module->boolean;
}

/* Whether "p ^= b" compares p itself. Where the types allow both readings, it does unless the type
   of p is written with '^' too. */
static bool compares_pointer(Checker *s, Type *pointer, Expr *right)
{
    Type *other = check_expression(s, right);

    if (other->kind != TYPE_POINTER || !compatible(s, pointer, other))
        return false;
    return pointer->element == NULL || pointer->element->kind != TYPE_POINTER ||
           !compatible(s, pointer->element, other) || pointer->syntax == NULL ||
           !is_caret(pointer->syntax->at);
}

/* "a ^= b" has been read as "a^ = b", and may have meant "a <> b". */
static void find_not_equal(Checker *s, Expr *expr)
{
    Expr **last = &expr->left;

    while (!(*last)->parenthesized && ((*last)->kind == EXPR_BINARY || (*last)->kind == EXPR_UNARY))
        last = (*last)->kind == EXPR_BINARY ? &(*last)->right : &(*last)->left;
    if ((*last)->kind != EXPR_DEREF || (*last)->parenthesized || (*last)->op != T_NOT)
        return;
    Type *type = check_expression(s, (*last)->left);

    if (type->kind == TYPE_POINTER ? compares_pointer(s, type, expr->right)
                                   : type->kind != TYPE_FILE) {
        *last = (*last)->left;
        expr->op = T_NOT_EQUAL;
    }
}

Type *check_binary(Checker *s, Expr *expr)
{
    if (expr->op == T_EQUAL && has(s->context, F_IBM_SYMBOLS))
        find_not_equal(s, expr);
    const Type *left = check_expression(s, expr->left);

    if (is_error(check_expression(s, expr->right)) || is_error(left))
        return s->error_type;
    const Type *right = expr->right->type;
    const bool is_logical = expr->op == T_AND || expr->op == T_OR || expr->op == T_XOR;
    const bool shifts = expr->op == T_SHIFT_LEFT || expr->op == T_SHIFT_RIGHT;

    if (expr->op == T_CONCAT || (expr->op == T_PLUS && has(s->context, F_PLUS_JOINS) &&
                                 is_any_string(left) && is_any_string(right)))
        return check_join(s, expr);
    if ((is_logical || shifts) && left->kind == TYPE_INTEGER && right->kind == TYPE_INTEGER &&
        has(s->context, F_BIT_OPERATORS)) {
        expr->op = shifts              ? expr->op
                   : expr->op == T_AND ? T_BIT_AND
                   : expr->op == T_OR  ? T_BIT_OR
                                       : T_BIT_XOR;
        return check_bit_operation(expr);
    }
    if (expr->op == T_XOR && left->kind == TYPE_BOOLEAN)
        expr->op = T_NOT_EQUAL;
    else if (shifts || (expr->op == T_XOR && left->kind != TYPE_SET))
        return conflict(s, expr, 134);
    if (expr->op == T_AND || expr->op == T_OR)
        return check_logical(s, expr);
    if (expr->op != T_IN && !is_comparison(expr))
        return check_arithmetic(s, expr);

    Type *result = expr->op == T_IN ? check_membership(s, expr) : check_comparison(s, expr);

    if (!is_error(result))
        fold_relation(s, expr);
    return result;
}
