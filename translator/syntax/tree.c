/* Walking the tree. */
#include "syntax/tree.h"

static void visit_list(const ExprList *list, ExprVisitor *visit, void *state)
{
    for (size_t i = 0; i < list->count; i++) {
        if (list->items[i] != NULL)
            visit(state, list->items[i]);
    }
}

void visit_operands(const Expr *expr, ExprVisitor *visit, void *state)
{
    switch ((ExprKind)expr->kind) {
    case EXPR_INDEX:
    case EXPR_BINARY:
    case EXPR_SPAN:
    case EXPR_REPEAT:
        visit(state, expr->left);
        visit(state, expr->right);
        break;
    case EXPR_FIELD:
    case EXPR_DEREF:
    case EXPR_UNARY:
    case EXPR_CAST:
    case EXPR_NAMED:
    case EXPR_PASSED:
        visit(state, expr->left);
        break;
    case EXPR_CALL:
    case EXPR_SET:
    case EXPR_FORMAT:
    case EXPR_LIST:
        visit_list(&expr->items, visit, state);
        break;
    default:
        break;
    }
}

void visit_expressions(const Stmt *stmt, ExprVisitor *visit, void *state)
{
    if (stmt->target != NULL)
        visit(state, stmt->target);
    if (stmt->value != NULL)
        visit(state, stmt->value);
    if (stmt->members != NULL)
        visit(state, stmt->members);
    if (stmt->kind == STMT_FOR)
        visit(state, stmt->limit);
    else if (stmt->kind == STMT_WITH)
        visit(state, stmt->with->record);
}

void visit_statements(const Stmt *stmt, StmtVisitor *visit, void *state)
{
    if (stmt->kind == STMT_COMPOUND || stmt->kind == STMT_CASE) {
        for (size_t i = 0; i < stmt->statements.count; i++)
            visit(state, stmt->statements.items[i]);
    }
    if (stmt->body != NULL)
        visit(state, stmt->body);
    if (stmt->otherwise != NULL)
        visit(state, stmt->otherwise);
}

const Attribute *find_attribute(const Attribute *list, const char *name)
{
    while (list != NULL && strcmp(list->name->name->text, name) != 0)
        list = list->next;
    return list;
}
