/* Arithmetic on UNSIGNED, which is C's on uint32_t, and the operators on bits. */
#include "lower/lowering.h"

bool is_unsigned_type(const Lowering *l, const Type *type)
{
    return type->host == l->module->unsigned_type;
}

/* A subrange may be kept in a type that C promotes to int. */
static bool has_type_uint32(const Lowering *l, const Expr *expr, const CExpr *c)
{
    return expr->type == l->module->unsigned_type && !c->is_wide &&
           (!expr->is_constant || expr->value.ordinal > INT32_MAX) &&
           (!is_call(expr) || expr->symbol->predeclared == NULL ||
            routine_kind(expr) == ROUTINE_CONVERT);
}

static CExpr *as_type(Lowering *l, const char *type, CExpr *value)
{
    return c_cast(l, c_builtin_type(l, type), value);
}

static CExpr *combine(Lowering *l, const Expr *expr, CExpr *left, const char *op, CExpr *right)
{
    const Expr *first = expr->kind == EXPR_CALL ? expr->items.items[0] : expr->left;
    const bool can_overflow = strchr("+-*", op[0]) != NULL;

    if (can_overflow && checks(expr->at, CHECK_OVERFLOW) && !checks(expr->at, SWITCH_WRAP))
        return C_CALL(l, "UNSIGNED", c_binary(l, as_type(l, "uint64_t", left), op, right));
    if (right->is_wide && can_overflow)
        right = as_type(l, "uint32_t", right);
    if (left->is_wide || (!has_type_uint32(l, first, left) &&
                          (expr->kind != EXPR_BINARY || !has_type_uint32(l, expr->right, right))))
        left = as_type(l, "uint32_t", left);
    return c_binary(l, left, op, right);
}

static CExpr *lower_operands(Lowering *l, const Expr *expr, CExpr **right)
{
    CExpr *left = lower_ordinal(l, expr->left);

    if (must_precede(l, expr->left, expr->right) || left->depth > 24)
        left = pin(l, c_type(l, expr->type), "left", left);
    *right = lower_ordinal(l, expr->right);
    return left;
}

static CExpr *as_signed(Lowering *l, CExpr *value)
{
    return value->is_enum ? as_type(l, "int", value) : value;
}

CExpr *lower_bit_operation(Lowering *l, const Expr *expr)
{
    const char *op = expr->op == T_BIT_AND ? "&" : expr->op == T_BIT_OR ? "|" : "^";
    CExpr *right = NULL;
    CExpr *left = lower_operands(l, expr, &right);

    if (expr->op == T_SHIFT_LEFT || expr->op == T_SHIFT_RIGHT)
        return C_CALL(l, expr->op == T_SHIFT_LEFT ? "SHIFT_LEFT" : "SHIFT_RIGHT", left, right);

    const bool inverts = expr->op == T_BIT_XOR && expr->right->is_constant &&
                         (uint32_t)expr->right->value.ordinal == UINT32_MAX;

    if (inverts && is_unsigned_type(l, expr->type))
        return c_prefix(l, "~",
                        has_type_uint32(l, expr->left, left) ? left : as_type(l, "uint32_t", left));
    if (inverts)
        return c_prefix(l, "~",
                        left->precedence < C_SHIFT || left->kind == C_NAME || left->is_enum
                            ? as_type(l, "int32_t", left)
                            : left);
    return is_unsigned_type(l, expr->type)
               ? combine(l, expr, left, op, right)
               : c_binary(l, as_signed(l, left), op, as_signed(l, right));
}

static CExpr *lower_binary(Lowering *l, const Expr *expr)
{
    static const char *const symbols[] = {[T_PLUS] = "+", [T_MINUS] = "-", [T_STAR] = "*",
                                          [T_DIV] = "/",  [T_MOD] = "%",   [T_REM] = "%"};
    const bool divides = expr->op == T_DIV || expr->op == T_MOD || expr->op == T_REM;
    CExpr *right = NULL;
    CExpr *left = lower_operands(l, expr, &right);

    if (expr->op == T_POWER)
        return checks(expr->at, SWITCH_WRAP)
                   ? as_type(l, "uint32_t", C_CALL(l, "RAISED_WRAPPING", left, right))
                   : C_CALL(l, "UNSIGNED",
                            as_type(l, "uint64_t", C_CALL(l, "RAISED", left, right)));
    if (divides && expr->right->sure.low <= 0 &&
        (checks(expr->at, CHECK_DOMAIN) || expr->right->is_constant))
        right = as_type(l, "uint32_t", C_CALL(l, "NONZERO", right));
    return combine(l, expr, left, symbols[expr->op], right);
}

CExpr *lower_unsigned_operation(Lowering *l, const Expr *expr)
{
    if (expr->kind == EXPR_BINARY)
        return is_bit_operation(expr) ? lower_bit_operation(l, expr) : lower_binary(l, expr);
    if (expr->kind == EXPR_UNARY)
        return c_prefix(l, expr->op == T_MINUS ? "-" : "+",
                        as_type(l, "uint32_t", lower_ordinal(l, expr->left)));
    if (expr->kind != EXPR_CALL || expr->symbol->predeclared == NULL)
        return NULL;

    const RoutineKind kind = routine_kind(expr);

    if (kind != ROUTINE_SQR && kind != ROUTINE_SUCC && kind != ROUTINE_PRED)
        return NULL;

    CExpr *operand = lower_ordinal(l, expr->items.items[0]);

    if (kind != ROUTINE_SQR)
        return combine(l, expr, operand, kind == ROUTINE_SUCC ? "+" : "-", c_integer(l, 1));
    operand = reusable(l, c_type(l, expr->type), "operand", operand);
    return combine(l, expr, operand, "*", operand);
}
