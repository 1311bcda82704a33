/* One overflow check after a run of assignments to reals. Nothing between them can fail or be seen,
   and each result stays in its variable, so the check still finds the first that overflowed. */
#include "lower/lowering.h"

/* Whether this C may go on with an infinite operand: it cannot fail, act, or make an integer. */
static bool is_quiet(const CExpr *expr);

static void note_loudness(void *is_loud, CExpr *operand)
{
    *(bool *)is_loud = *(bool *)is_loud || !is_quiet(operand);
}

static bool is_quiet_call(const CExpr *call)
{
    static const char *const functions[] = {"SQUARE", "fabs", "sin", "cos", "atan", "exp"};

    for (size_t i = 0; i < COUNT_OF(functions); i++) {
        if (c_is_call_of(call, functions[i]))
            return true;
    }
    return false;
}

static bool is_quiet(const CExpr *expr)
{
    bool is_loud = (expr->kind == C_CALL && !is_quiet_call(expr)) ||
                   (expr->kind == C_CAST && expr->left->is_real && !expr->is_real);

    visit_c_operands(expr, note_loudness, &is_loud);
    return !is_loud;
}

/* Whether something can run after an error, and see what a variable was left with. */
static bool errors_can_be_survived(const Module *module)
{
    for (size_t i = 0; i < module->routines.count; i++) {
        if (module->routines.items[i]->has_handler)
            return true;
    }
    return module->is_library || is_linked_with_others(module);
}

RunScope scope_of_real_runs(const Context *context, const Module *module)
{
    if (context->settings.post_mortem || context->settings.line_directives)
        return RUNS_NOWHERE;
    return errors_can_be_survived(module) ? RUNS_OF_LOCALS : RUNS_ANYWHERE;
}

/* The place of the FINITE(...) that the statement assigns, or null. */
static CExpr **checked_value(CStmt *c)
{
    CExpr **value =
        c->kind == C_DECLARE ? &c->value
        : c->kind == C_DO_IT && c->value->precedence == C_ASSIGNMENT && is_quiet(c->value->left)
            ? &c->value->right
            : NULL;

    return value != NULL && *value != NULL && c_is_call_of(*value, "FINITE") ? value : NULL;
}

static bool can_wait(const Lowering *l, const Stmt *stmt, CStmt *c)
{
    if (stmt->kind != STMT_ASSIGN || stmt->target->type->kind != TYPE_REAL ||
        stmt->target->type->precision == QUADRUPLE || l->real_runs == RUNS_NOWHERE ||
        is_in_variant(stmt->target) || checked_value(c) == NULL)
        return false;
    return is_quiet((*checked_value(c))->items.items[0]) &&
           (l->real_runs == RUNS_ANYWHERE || write_effects(l->analysis, stmt->target).writes == 0);
}

static bool are_other_elements(const Expr *a, const Expr *b)
{
    return a->kind == EXPR_INDEX && b->kind == EXPR_INDEX && a->left->type == b->left->type &&
           a->left->type->kind == TYPE_ARRAY && !a->left->type->is_space && a->right->is_constant &&
           b->right->is_constant && a->right->value.ordinal != b->right->value.ordinal;
}

static bool are_other_fields(const Expr *a, const Expr *b)
{
    return field_of(a) != NULL && field_of(b) != NULL && a->symbol != b->symbol &&
           a->symbol->record == b->symbol->record;
}

static bool are_apart(const Lowering *l, const Expr *a, const Expr *b)
{
    const Effects first = write_effects(l->analysis, a);
    const Effects second = write_effects(l->analysis, b);

    return are_other_fields(a, b) || are_other_elements(a, b) ||
           !may_change(l->analysis, &first, &second);
}

static bool can_join(const Lowering *l, const RealRun *run, const Expr *target)
{
    for (size_t i = 0; i < run->count; i++) {
        if (!are_apart(l, run->targets[i], target))
            return false;
    }
    return run->count < LONGEST_REAL_RUN;
}

/* Takes the check off the statement, and gives the variable that it assigns. */
static CExpr *uncheck(Lowering *l, CStmt *c)
{
    CExpr *value = (*checked_value(c))->items.items[0];
    CExpr *variable = c->kind == C_DECLARE ? c_name(l, c->name) : c->value->left;

    c->value = c->kind == C_DECLARE ? value : c_assign(l, variable, value);
    c->is_checked_later = true;
    return variable;
}

void end_real_run(Lowering *l, RealRun *run)
{
    const size_t count = run->count;
    const size_t end = run->first + count;
    CExprList variables = {0};

    run->count = 0;
    if (count < 2)
        return;
    for (size_t i = run->first; i < end; i++)
        ADD(l->context, variables, uncheck(l, l->block->items[i]));
    use_header(l, "reals");
    CStmt *check = emit_expression(l, c_call_with(l, "CHECK_FINITE", variables));

    check->line = NULL; /* an entry of its own in the line table would hide those of the run */
    for (size_t i = l->block->count - 1; i > end; i--)
        l->block->items[i] = l->block->items[i - 1];
    l->block->items[end] = check;
}

void extend_real_run(Lowering *l, RealRun *run, const Stmt *stmt, size_t first)
{
    const bool waits = l->block->count == first + 1 && can_wait(l, stmt, l->block->items[first]);

    if (!waits || !can_join(l, run, stmt->target))
        end_real_run(l, run);
    if (!waits)
        return;
    if (run->count == 0)
        run->first = l->block->count - 1;
    run->targets[run->count++] = stmt->target;
}
