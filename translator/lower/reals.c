/* Real expressions. An overflow stays infinite, so a whole expression needs one check. */
#include "lower/lowering.h"

#include <math.h>

/* A value, and a power of two that its magnitude does not exceed. */
typedef struct Real {
    CExpr *c;
    int32_t exponent;
} Real;

enum { SINGLE_EXPONENT = 128, FINITE_EXPONENT = 1024, ANY_EXPONENT = 4096, HARMLESS_ADDEND = 960 };

static Real lower_any_real(Lowering *l, const Expr *expr);

static Real real(CExpr *c, int32_t exponent)
{
    c->is_real = true;
    return (Real){c, exponent < ANY_EXPONENT ? exponent : ANY_EXPONENT};
}

static int32_t exponent_of(double value)
{
    int exponent = 0;

    return frexp(fabs(value), &exponent) == 0.5 ? exponent - 1 : exponent;
}

static bool is_single(const Type *type)
{
    return type->kind == TYPE_REAL && type->bytes == 4;
}

static bool is_quadruple(const Type *type)
{
    return type->kind == TYPE_REAL && type->precision == QUADRUPLE;
}

/* Of a variable or a function's result. */
static int32_t stored_exponent(const Type *type)
{
    return is_single(type) ? SINGLE_EXPONENT : FINITE_EXPONENT;
}

static CExpr *joint_check(Lowering *l, const char *macro, CExprList arguments)
{
    use_header(l, "reals");
    return c_call_with(l, macro, arguments);
}

static Real checked_real(Lowering *l, Real value, const Expr *expr)
{
    if (value.exponent <= FINITE_EXPONENT)
        return value;
    if (!checks(expr->at, CHECK_OVERFLOW))
        return real(value.c, FINITE_EXPONENT);
    return real(c_is_call_of(value.c, "DIVIDE")
                    ? joint_check(l, "FINITE_DIVIDE", value.c->items)
                    : C_CALL(l, is_quadruple(expr->type) ? "QUAD_FINITE" : "FINITE", value.c),
                FINITE_EXPONENT);
}

static Real from_integer(Lowering *l, const Expr *expr)
{
    CExpr *c = lower_ordinal(l, expr);

    if (!expr->is_constant)
        return (Real){c, 63};
    const int32_t exponent = exponent_of(real_value(expr));

    return (Real){exponent >= 53 ? c_cast(l, c_builtin_type(l, "double"), c) : c, exponent};
}

static Real divide(Lowering *l, const Expr *expr, Real left, Real right)
{
    const Expr *divisor = expr->right;
    const bool is_integer = divisor->type->kind == TYPE_INTEGER;
    const bool may_be_zero =
        divisor->is_constant ? real_value(divisor) == 0
                             : !is_integer || (divisor->sure.low <= 0 && divisor->sure.high >= 0);
    const bool shrinks = is_integer || (divisor->is_constant && fabs(real_value(divisor)) >= 1);
    const int32_t exponent = shrinks                ? left.exponent
                             : divisor->is_constant ? left.exponent + 1 - right.exponent
                                                    : ANY_EXPONENT;

    right = checked_real(l, right, expr);
    if (may_be_zero && checks(expr->at, CHECK_DOMAIN))
        return real(C_CALL(l, is_quadruple(expr->type) ? "QUAD_DIVIDE" : "DIVIDE", left.c, right.c),
                    exponent);
    if (!right.c->is_real && divisor->is_constant && may_be_zero)
        right.c = c_atom(l, "0.0");
    else if (!left.c->is_real && !right.c->is_real)
        left.c = c_cast(l, c_builtin_type(l, "double"), left.c);
    return real(c_binary(l, left.c, "/", right.c), exponent);
}

static Real lower_operation(Lowering *l, const Expr *expr)
{
    Real left = lower_any_real(l, expr->left);

    if (must_precede(l, expr->left, expr->right) || left.c->depth > 24)
        left = real(pin(l, c_builtin_type(l, is_quadruple(expr->type) ? "long double" : "double"),
                        "left", left.c),
                    left.exponent);
    const Real right = lower_any_real(l, expr->right);
    const int32_t larger = left.exponent > right.exponent ? left.exponent : right.exponent;
    const int32_t smaller = left.exponent + right.exponent - larger;

    l->uses_math |= expr->op == T_POWER;
    if (expr->op == T_POWER &&
        (expr->right->type->kind == TYPE_INTEGER || has(l->context, F_SIGNED_POWERS)))
        return real(C_CALL(l, is_quadruple(expr->type) ? "powl" : "pow", left.c, right.c),
                    ANY_EXPONENT);
    if (expr->op == T_POWER)
        return real(C_CALL(l, "exp", c_binary(l, right.c, "*", C_CALL(l, "LN", left.c))),
                    ANY_EXPONENT);
    if (expr->op == T_SLASH)
        return divide(l, expr, left, right);
    if (expr->op == T_STAR)
        return real(c_binary(l, left.c, "*", right.c),
                    larger > FINITE_EXPONENT ? larger : larger + smaller);
    return real(c_binary(l, left.c, expr->op == T_PLUS ? "+" : "-", right.c),
                larger + (larger != FINITE_EXPONENT || smaller > HARMLESS_ADDEND));
}

static Real lower_real_function(Lowering *l, const Expr *call)
{
    const uint32_t flags = call->symbol->predeclared->flags;
    CExpr *c = lower_call(l, call);

    if (c_is_call_of(c, "SQRT") && c_is_call_of(c->items.items[0], "FINITE"))
        c = joint_check(l, "FINITE_SQRT", c->items.items[0]->items);
    return real(c, (flags & MAY_OVERFLOW) != 0 ? ANY_EXPONENT
                   : (flags & USES_MATH) != 0  ? stored_exponent(call->type) / 2
                                               : FINITE_EXPONENT);
}

static Real lower_real_call(Lowering *l, const Expr *call)
{
    const Predeclared *row = call->symbol->predeclared;

    if (row != NULL && row->kind == ROUTINE_PLAIN)
        return lower_real_function(l, call);
    if (row == NULL || (row->kind != ROUTINE_ABS && row->kind != ROUTINE_SQR))
        return real(lower_call(l, call), stored_exponent(call->type));
    Real operand = lower_any_real(l, call->items.items[0]);

    if (is_quadruple(call->type))
        operand.c = reusable(l, c_type(l, call->type), "operand", operand.c);

    if (row->kind == ROUTINE_ABS) {
        l->uses_math = true;
        return real(C_CALL(l, is_quadruple(call->type) ? "fabsl" : "fabs", operand.c),
                    operand.exponent);
    }
    return real(c_is_simple(operand.c) ? c_binary(l, operand.c, "*", operand.c)
                                       : C_CALL(l, "SQUARE", operand.c),
                2 * operand.exponent);
}

static Real lower_any_real(Lowering *l, const Expr *expr)
{
    if (expr->type->kind == TYPE_INTEGER)
        return from_integer(l, expr);
    if (expr->is_constant)
        return real(lower_constant(l, expr), exponent_of(expr->value.real));
    if (expr->kind == EXPR_BINARY)
        return lower_operation(l, expr);
    if (expr->kind == EXPR_UNARY) {
        const Real operand = lower_any_real(l, expr->left);

        return expr->op == T_MINUS ? real(c_prefix(l, "-", operand.c), operand.exponent) : operand;
    }
    return is_call(expr) ? lower_real_call(l, expr)
                         : real(load(l, lower_place(l, expr)), stored_exponent(expr->type));
}

/* C works out much of a single expression in double, so its result is rounded, unless an
   assignment is about to do that. */
static CExpr *lower_single(Lowering *l, const Expr *expr, bool is_assigned)
{
    const Real value = lower_any_real(l, expr);
    const bool is_float =
        is_single(expr->type) && !expr->is_constant &&
        (is_variable(expr) || (is_call(expr) && expr->symbol->predeclared == NULL));

    if (value.exponent > SINGLE_EXPONENT && (checks(expr->at, CHECK_OVERFLOW) || expr->is_constant))
        return real(C_CALL(l, "SINGLE", value.c), 0).c;
    if (is_float || is_assigned)
        return value.c;
    if (value.c->kind == C_ATOM && strpbrk(value.c->text, ".e") != NULL)
        return real(c_atom(l, FORMAT(l->context, "%sf", value.c->text)), 0).c;
    return real(c_cast(l, c_builtin_type(l, "float"), value.c), 0).c;
}

CExpr *lower_real(Lowering *l, const Expr *expr)
{
    return is_single(expr->type) ? lower_single(l, expr, false)
                                 : checked_real(l, lower_any_real(l, expr), expr).c;
}

CExpr *lower_real_as(Lowering *l, const Expr *expr, const Type *type)
{
    if (is_single(type))
        return lower_single(l, expr, true);
    /* A constant is as precise as its use needs. */
    if (expr->is_constant && is_single(expr->type))
        return lower_any_real(l, expr).c;
    if (is_quadruple(expr->type) && !is_quadruple(type) && checks(expr->at, CHECK_OVERFLOW))
        return real(C_CALL(l, "FINITE", c_cast(l, c_type(l, type), lower_any_real(l, expr).c)), 0)
            .c;
    return lower_real(l, expr);
}

CExpr *lower_unchecked_real(Lowering *l, const Expr *expr)
{
    if (is_single(expr->type))
        return lower_single(l, expr, false);
    CExpr *c = lower_any_real(l, expr).c;

    return c->is_real ? c : c_cast(l, c_builtin_type(l, "double"), c);
}
