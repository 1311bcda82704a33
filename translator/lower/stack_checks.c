/* Where a recursive routine checks the stack. In a short one the check moves into the only branch
   that recurses, so that the calls which end the recursion, often half of all, need no frame. */
#include "lower/lowering.h"

static void find_recursive_call(void *found, Expr *expr)
{
    if (is_call(expr) && expr->symbol->kind != SYMBOL_PREDECLARED)
        *(bool *)found |=
            expr->symbol->routine == NULL || expr->symbol->routine->facts->is_recursive;
    visit_operands(expr, find_recursive_call, found);
}

static void find_recursion(void *found, Stmt *stmt)
{
    visit_expressions(stmt, find_recursive_call, found);
    visit_statements(stmt, find_recursion, found);
}

typedef struct Parts {
    const Stmt *recursive;
    size_t count;
} Parts;

static void count_if_recursive(void *state, Stmt *part)
{
    Parts *parts = state;
    bool found = false;

    find_recursion(&found, part);
    if (found)
        *parts = (Parts){part, parts->count + 1};
}

/* The statement directly inside this one that makes all of its recursive calls, or null. */
static const Stmt *recursive_part(const Stmt *stmt)
{
    Parts parts = {0};
    bool is_in_heading = false;

    if (stmt->kind != STMT_IF && stmt->kind != STMT_COMPOUND && stmt->kind != STMT_WITH)
        return NULL;
    visit_expressions(stmt, find_recursive_call, &is_in_heading);
    visit_statements(stmt, count_if_recursive, &parts);
    return parts.count == 1 && !is_in_heading ? parts.recursive : NULL;
}

/* A check before an ELSE IF would break up its chain. */
static const Stmt *recursive_branch(const Stmt *stmt)
{
    const Stmt *branch = NULL;

    for (const Stmt *part = NULL; (part = recursive_part(stmt)) != NULL; stmt = part) {
        if (stmt->kind == STMT_IF && (part == stmt->body || part->kind != STMT_IF))
            branch = part;
    }
    return branch;
}

static void emit_stack_check(Lowering *l)
{
    emit_expression(l, C_CALL(l, "CHECK_STACK", NULL))->line =
        l->body->routine->block->body->at.line;
}

void check_stack_at_start(Lowering *l)
{
    const Routine *routine = l->body->routine;

    if (!routine->facts->is_recursive || !checks(routine->block->body->at, CHECK_STACK))
        return;
    /* The check is a declaration, which a GOTO must not pass over. */
    if (routine->facts->is_inline && !has_declared_labels(routine))
        l->body->recursive_branch = recursive_branch(routine->block->body);
    if (l->body->recursive_branch == NULL)
        emit_stack_check(l);
}

void check_stack_in_branch(Lowering *l, const Stmt *branch)
{
    if (branch == l->body->recursive_branch)
        emit_stack_check(l);
}
