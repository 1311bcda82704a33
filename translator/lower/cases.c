/* CASE as a switch. Arms with long ranges of labels are tested for under `default`. */
#include "lower/lowering.h"
#include "support/limits.h"

/* In runs of labels. GCC makes no jump table below the first; above the second, a table wins. */
enum { SHORTEST_TABLE = 5, LONGEST_SEARCH = 16 };

static bool has_long_range(const Stmt *arm)
{
    for (size_t i = 0; i < arm->labels.count; i++) {
        const Range range = label_range(arm->labels.items[i]);

        if (range.high - range.low >= MAX_LABELS_IN_RANGE)
            return true;
    }
    return false;
}

static bool falls_through(const CBlock *block)
{
    size_t count = block->count;

    while (count > 0 && block->items[count - 1]->kind == C_NOTES)
        count--;
    return count == 0 || block->items[count - 1]->kind != C_JUMP;
}

static void close_arm(Lowering *l, CStmt *arm)
{
    CBlock *outer = switch_block(l, &arm->body);

    if (falls_through(&arm->body))
        emit_jump(l, "break", NULL);
    switch_block(l, outer);
}

static void lower_arm(Lowering *l, const Stmt *arm, const Type *type)
{
    CStmt *c = emit(l, c_stmt(l, C_ARM));

    for (size_t i = 0; i < arm->labels.count; i++) {
        const Expr *label = arm->labels.items[i];
        const Range range = label_range(label);

        for (int64_t value = range.low; value <= range.high; value++) {
            CExpr *constant = label->kind == EXPR_SPAN ? ordinal_constant(l, type, value)
                                                       : lower_constant(l, label);

            ADD(l->context, c->labels, constant);
        }
    }
    c->notes = arm->notes;
    c->heading_notes = arm->heading_notes;
    lower_into(l, &c->body, arm->body, NULL);
    close_arm(l, c);
}

/* Emits an IF for the arm, and goes on in its ELSE. */
static void lower_long_arm(Lowering *l, const Stmt *arm, CExpr *ordinal)
{
    CStmt *c = emit(l, c_stmt(l, C_IF));

    for (size_t i = 0; i < arm->labels.count; i++) {
        const Range range = label_range(arm->labels.items[i]);
        CExpr *test =
            C_CALL(l, "BETWEEN", ordinal, c_integer(l, range.low), c_integer(l, range.high));

        c->value = i == 0 ? test : c_binary(l, c->value, "||", test);
    }
    c->notes = arm->notes;
    c->heading_notes = arm->heading_notes;
    lower_into(l, &c->body, arm->body, NULL);
    switch_block(l, &c->otherwise);
}

static void lower_default(Lowering *l, const Stmt *stmt, CExpr *selector)
{
    const bool is_coded = stmt->value->type->kind == TYPE_CHAR;
    CExpr *ordinal =
        is_coded ? C_CALL(l, l->context->charset->characters == NULL ? "ORD" : "CODE", selector)
                 : selector;
    CStmt *c = emit(l, c_stmt(l, C_ARM));
    CBlock *outer = switch_block(l, &c->body);

    for (size_t i = 0; i < stmt->statements.count; i++) {
        l->line = stmt->at.line;
        if (has_long_range(stmt->statements.items[i]))
            lower_long_arm(l, stmt->statements.items[i], ordinal);
    }
    l->line = stmt->at.line;
    if (stmt->otherwise != NULL)
        lower_into(l, l->block, stmt->otherwise, NULL);
    else if (checks(stmt->at, CHECK_CASE))
        emit_expression(l, C_CALL(l, "NO_CASE", ordinal));
    switch_block(l, outer);
    if (c->body.count != 1 || stmt->otherwise != NULL || c->body.items[0]->kind != C_DO_IT)
        close_arm(l, c);
}

/* Compilers warn of labels that the selector's C type cannot hold. */
static bool needs_wider_type(const Stmt *stmt, const CExpr *selector)
{
    const Range type = stmt->value->type->range;

    for (size_t i = 0; i < stmt->statements.count && !selector->is_wide; i++) {
        const ExprList *labels = &stmt->statements.items[i]->labels;

        for (size_t k = 0; k < labels->count; k++) {
            const Range label = label_range(labels->items[k]);

            if (!contains(range_within(stmt->value->nominal, type), label) &&
                !contains((Range){0, 127}, label))
                return stmt->value->type->kind == TYPE_INTEGER;
        }
    }
    return stmt->value->type->kind == TYPE_BOOLEAN ||
           (stmt->value->type->kind == TYPE_INTEGER && selector->precedence < C_SHIFT) ||
           (stmt->value->type->kind == TYPE_INTEGER && selector->is_enum);
}

static size_t count_runs(const Stmt *arm)
{
    Expr *const *labels = arm->labels.items;
    size_t runs = 0;

    for (size_t i = 0; i < arm->labels.count; i++)
        runs += i == 0 || label_range(labels[i]).low - 1 != label_range(labels[i - 1]).high;
    return runs;
}

bool has_only_short_cases(const Lowering *l)
{
    return l->longest_case >= SHORTEST_TABLE && l->longest_case <= LONGEST_SEARCH;
}

void lower_switch(Lowering *l, const Stmt *stmt)
{
    const Type *type = stmt->value->type->host;
    CExpr *selector = lower_value(l, stmt->value);

    if (needs_wider_type(stmt, selector))
        selector = pin(l, is_unsigned_type(l, type) ? c_type(l, type) : c_integer_type(l),
                       "selector", selector);
    else if (stmt->value->has_call)
        selector = pin(l, c_type(l, type), "selector", selector);
    CStmt *c = emit(l, c_stmt(l, C_SWITCH));
    CBlock *outer = switch_block(l, &c->body);
    size_t runs = 0;

    c->value = selector;
    c->heading_notes = stmt->heading_notes;
    for (size_t i = 0; i < stmt->statements.count; i++) {
        if (!has_long_range(stmt->statements.items[i]))
            lower_arm(l, stmt->statements.items[i], type);
        runs += count_runs(stmt->statements.items[i]);
    }
    l->longest_case = runs > l->longest_case ? runs : l->longest_case;
    lower_default(l, stmt, selector);
    switch_block(l, outer);
}
