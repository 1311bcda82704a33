/* Expressions of every type; Booleans and comparisons in particular. Operands are evaluated from
   left to right, with a temporary where C would leave their order open and it could matter. */
#include "lower/lowering.h"

bool must_precede(const Lowering *l, const Expr *first, const Expr *second)
{
    return (first->has_call || second->has_call) &&
           order_matters(l->analysis, effects_of(l->analysis, first),
                         effects_of(l->analysis, second));
}

bool must_precede_rest(const Lowering *l, const Expr *call, size_t index)
{
    for (size_t i = index + 1; i < call->items.count; i++) {
        if (must_precede(l, call->items.items[index], call->items.items[i]))
            return true;
    }
    return false;
}

CExpr *pin_value(Lowering *l, const Type *type, const char *wish, CExpr *value)
{
    if (!is_c_array(type))
        return (can_be_const(type) ? pin : temporary)(l, c_type(l, type), wish, value);
    if (type->kind == TYPE_CONFORMANT)
        return value;
    Place copy = {type, .c = temporary(l, c_type(l, type), wish, NULL)};

    store(l, copy, value);
    return copy.c;
}

CExpr *lower_chars(Lowering *l, const Expr *expr, CExpr **length)
{
    if (expr->type->kind != TYPE_CHAR) {
        *length = array_length(l, expr->type);
        return lower_value(l, expr);
    }
    *length = c_integer(l, 1);
    if (expr->is_constant)
        return c_string(l, &(char){host_character(l->context->charset, expr->value.ordinal)}, 1);
    return c_address(l, pin(l, c_builtin_type(l, "char"), "letter", lower_value(l, expr)));
}

static const char *relation(const Expr *expr)
{
    static const char *const symbols[] = {"==", "!=", "<", "<=", ">", ">="};

    return symbols[expr->op - T_EQUAL];
}

static bool orders(const Expr *comparison)
{
    return comparison->op != T_EQUAL && comparison->op != T_NOT_EQUAL;
}

static CExpr *compare_strings(Lowering *l, const Expr *expr)
{
    const Expr *sized = expr->left->type->is_literal ? expr->right : expr->left;
    CExpr *left = lower_value(l, expr->left);

    if (must_precede(l, expr->left, expr->right))
        left = pin_value(l, expr->left->type, "left", left);
    CExpr *right = lower_value(l, expr->right);
    CExpr *length = array_length(l, sized->type);

    if (expr->left->type != expr->right->type &&
        (expr->left->type->kind == TYPE_CONFORMANT || expr->right->type->kind == TYPE_CONFORMANT))
        length = C_CALL(l, "SAME_LENGTH", array_length(l, expr->left->type),
                        array_length(l, expr->right->type));
    l->observes_characters |= orders(expr);
    return c_binary(l, C_CALL(l, orders(expr) ? "COMPARE" : "memcmp", left, right, length),
                    relation(expr), c_integer(l, 0));
}

/* In the precision of the more precise. */
static CExpr *compare_reals(Lowering *l, const Expr *expr)
{
    const Type *a = expr->left->type;
    const Type *b = expr->right->type;
    const Type *type =
        a->kind != TYPE_REAL || (b->kind == TYPE_REAL && b->precision > a->precision) ? b : a;
    CExpr *left = type == a ? lower_real(l, expr->left) : lower_real_as(l, expr->left, type);

    if (must_precede(l, expr->left, expr->right))
        left = pin(l, c_type(l, type), "left", left);
    return c_binary(l, left, relation(expr),
                    type == b ? lower_real(l, expr->right) : lower_real_as(l, expr->right, type));
}

static CExpr *lower_comparison(Lowering *l, const Expr *expr)
{
    const Type *type = expr->left->type;

    if (type->kind == TYPE_SET)
        return lower_set_comparison(l, expr);
    if (compares_texts(l, expr))
        return compare_texts(l, expr, relation(expr));
    if (is_array(type))
        return compare_strings(l, expr);
    if (l->module->reals[SINGLE] != NULL &&
        (type->kind == TYPE_REAL || expr->right->type->kind == TYPE_REAL))
        return compare_reals(l, expr);
    if (expr->is_constant && (expr->left->kind == EXPR_CALL || expr->right->kind == EXPR_CALL))
        return lower_constant(l, expr); /* C would warn of comparing two enumerations */
    const bool by_code = type->kind == TYPE_CHAR && orders(expr);
    CExpr *(*const lower)(Lowering *, const Expr *) = by_code ? lower_ordinal : lower_value;
    CExpr *left = lower(l, expr->left);

    if (must_precede(l, expr->left, expr->right))
        left = pin(l, by_code ? c_builtin_type(l, "int") : c_type(l, type->host), "left", left);
    CExpr *right = lower(l, expr->right);

    if (type->kind == TYPE_INTEGER && left->is_enum)
        left = c_cast(l, c_builtin_type(l, "int"), left);
    if (type->kind == TYPE_INTEGER && right->is_enum)
        right = c_cast(l, c_builtin_type(l, "int"), right);
    return c_binary(l, left, relation(expr), right);
}

/* The right operand needs statements of its own, which run only if it is evaluated. */
static CExpr *lower_conditionally(Lowering *l, const Expr *expr, CExpr *left, CBlock statements,
                                  CExpr *right)
{
    CExpr *holds = temporary(l, c_builtin_type(l, "bool"), "holds", left);
    CStmt *test = emit(l, c_stmt(l, C_IF));

    test->value = expr->op == T_AND ? holds : c_not(l, holds);
    test->body = statements;
    CBlock *outer = switch_block(l, &test->body);

    emit_expression(l, c_assign(l, holds, right));
    switch_block(l, outer);
    return holds;
}

static CExpr *lower_logical(Lowering *l, const Expr *expr)
{
    const char *op = expr->op == T_AND ? "&&" : "||";
    const CType *boolean = c_builtin_type(l, "bool");
    CExpr *left = lower_value(l, expr->left);

    if (checks(expr->at, SWITCH_FULL_EVALUATION) && expr->right->has_call &&
        has_side_effects(effects_of(l->analysis, expr->right))) {
        if (expr->left->has_call || must_precede(l, expr->left, expr->right))
            left = pin(l, boolean, "left", left);
        return c_binary(l, left, op, pin(l, boolean, "right", lower_value(l, expr->right)));
    }
    CBlock statements = {0};
    CBlock *outer = switch_block(l, &statements);
    CExpr *right = lower_value(l, expr->right);

    switch_block(l, outer);
    return statements.count == 0 ? c_binary(l, left, op, right)
                                 : lower_conditionally(l, expr, left, statements, right);
}

CExpr *lower_value(Lowering *l, const Expr *expr)
{
    const Type *type = expr->type;

    if (type->kind == TYPE_INTEGER)
        return lower_ordinal(l, expr);
    if (type->kind == TYPE_REAL)
        return lower_real(l, expr);
    if (type->kind == TYPE_VARYING && type->is_view)
        return lower_text(l, expr);
    if (expr->kind == EXPR_CAST)
        return load(l, lower_place(l, expr));
    if (type->kind == TYPE_SET && !is_variable(expr) && !is_call(expr))
        return lower_set_as(l, expr, type);
    if (expr->kind == EXPR_UNARY)
        return c_not(l, lower_value(l, expr->left));
    if (expr->kind == EXPR_BINARY)
        return is_comparison(expr) ? lower_comparison(l, expr)
               : expr->op == T_IN  ? lower_membership(l, expr)
                                   : lower_logical(l, expr);
    if (is_computed_as_number(expr) && (!expr->is_constant || type->kind == TYPE_CHAR))
        return from_ordinal(l, type, lower_number(l, expr).c);
    if (expr->is_constant)
        return lower_constant(l, expr);
    return is_call(expr) ? lower_call(l, expr) : load(l, lower_place(l, expr));
}

static CExpr *lower_ordinal_as(Lowering *l, const Expr *expr, const Type *type)
{
    const bool fits = contains(type->range, claimed_range(expr));

    if (fits || !checks(expr->at, CHECK_RANGE) || type == type->host) {
        if (type->kind != TYPE_INTEGER || !expr->is_constant || fits)
            return lower_value(l, expr);
    }
    CExpr *ordinal = fit_ordinal(l, lower_number(l, expr), type, expr->at);

    /* C warns of a constant that a narrow variable cannot hold. */
    if (expr->is_constant && type->kind == TYPE_INTEGER && type->bytes < 4 && !ordinal->has_macro)
        ordinal = c_cast(l, c_type(l, type), ordinal);

    return from_ordinal(l, type, ordinal);
}

CExpr *lower_as(Lowering *l, const Expr *expr, const Type *type)
{
    if (is_ordinal(type))
        return lower_ordinal_as(l, expr, type);
    if (type->kind == TYPE_REAL)
        return lower_real_as(l, expr, type);
    if (type->kind == TYPE_VARYING || is_assigned_as_text(l, type, expr))
        return lower_string_as(l, expr, type);
    if (type->kind == TYPE_SET)
        return lower_set_as(l, expr, type);
    if (type != expr->type &&
        (type->kind == TYPE_CONFORMANT || expr->type->kind == TYPE_CONFORMANT))
        emit_expression(
            l, C_CALL(l, "SAME_LENGTH", array_length(l, expr->type), array_length(l, type)));
    return lower_value(l, expr);
}
