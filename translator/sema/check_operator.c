/* Operators, and their values where the operands are constants. ISO 7185, 6.7.2. */
#include "sema/checker.h"

#include <float.h>

static void set_real(Expr *expr, double value)
{
    expr->is_constant = value >= -DBL_MAX && value <= DBL_MAX;
    expr->value.real = value;
}

/* A result that overflows is not a constant: it is an error only if it is ever computed. */
static void set_integer(const Checker *s, Expr *expr, int64_t value)
{
    const Dialect *dialect = s->context->dialect;

    if (value >= dialect->least_integer && value <= dialect->greatest_integer)
        set_ordinal(expr, value);
}

Type *check_unary(Checker *s, Expr *expr)
{
    const Expr *operand = expr->left;
    const Type *type = check_expression(s, expr->left);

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
        set_integer(s, expr,
                    expr->op == T_MINUS ? -operand->value.ordinal : operand->value.ordinal);
    return type->host;
}

static void fold_integers(const Checker *s, Expr *expr)
{
    const int64_t a = expr->left->value.ordinal;
    const int64_t b = expr->right->value.ordinal;
    const bool keeps_sign = has(s->context, F_MOD_KEEPS_SIGN);

    if (expr->op == T_PLUS || expr->op == T_MINUS)
        set_integer(s, expr, expr->op == T_PLUS ? a + b : a - b);
    else if (expr->op == T_STAR &&
             (b == 0 || (a < 0 ? -a : a) <= product_limit(s->context, expr) / (b < 0 ? -b : b)))
        set_integer(s, expr, a * b);
    else if (expr->op == T_DIV && b != 0)
        set_integer(s, expr, a / b);
    else if (expr->op == T_MOD && (b > 0 || (b != 0 && keeps_sign)))
        set_integer(s, expr, a % b < 0 && !keeps_sign ? a % b + b : a % b);
}

static void fold_reals(Expr *expr)
{
    const double a = real_value(expr->left);
    const double b = real_value(expr->right);

    if (expr->op != T_SLASH)
        set_real(expr, expr->op == T_PLUS ? a + b : expr->op == T_MINUS ? a - b : a * b);
    else if (b != 0)
        set_real(expr, a / b);
}

static void check_divisor(Checker *s, const Expr *expr)
{
    const bool divides = expr->op == T_DIV || expr->op == T_MOD || expr->op == T_SLASH;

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

    if (expr->op == T_POWER || expr->op == T_SLASH || expr->op == T_DIV || expr->op == T_MOD ||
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
    const bool constants =
        expr->op != T_POWER && expr->left->is_constant && expr->right->is_constant;

    if (left->kind == TYPE_SET && right->kind == TYPE_SET)
        return check_set_operation(s, expr);
    if (!is_number(left) || !is_number(right) ||
        (!integers && (expr->op == T_DIV || expr->op == T_MOD)))
        return conflict(s, expr, 134);
    check_divisor(s, expr);
    if (integers && expr->op != T_SLASH) {
        if (constants)
            fold_integers(s, expr);
        return s->module->integer;
    }
    if (constants)
        fold_reals(expr);
    return s->module->real;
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

static Type *check_comparison(Checker *s, Expr *expr)
{
    if (!fit_literal(s, expr->right, expr->left->type))
        fit_literal(s, expr->left, expr->right->type);
    Type *left = expr->left->type;
    Type *right = expr->right->type;
    const bool orders = expr->op != T_EQUAL && expr->op != T_NOT_EQUAL;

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
    const Type *member = expr->left->type;
    const Type *set = expr->right->type;

    if (set->kind != TYPE_SET)
        return mismatch(s, expr->right, 130, "a set");
    if (!is_ordinal(member) || (set->element != NULL && set->element->host != member->host))
        return conflict(s, expr, 129);
    return s->module->boolean;
}

/* "a ^= b" has been read as "a^ = b". Unless a is a pointer or a file, it meant "a <> b". */
static void find_not_equal(Checker *s, Expr *expr)
{
    Expr **last = &expr->left;

    while (!(*last)->parenthesized && ((*last)->kind == EXPR_BINARY || (*last)->kind == EXPR_UNARY))
        last = (*last)->kind == EXPR_BINARY ? &(*last)->right : &(*last)->left;
    if ((*last)->kind != EXPR_DEREF || (*last)->parenthesized)
        return;
    const TypeKind kind = check_expression(s, (*last)->left)->kind;

    if (kind != TYPE_POINTER && kind != TYPE_FILE) {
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
    if (expr->op == T_AND || expr->op == T_OR)
        return check_logical(s, expr);
    if (expr->op == T_IN)
        return check_membership(s, expr);
    return is_comparison(expr) ? check_comparison(s, expr) : check_arithmetic(s, expr);
}
