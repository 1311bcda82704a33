/* How a function gives back its result: by `return` at each assignment where that means the same,
   else through a variable. */
#include "lower/lowering.h"

static bool assigns(const Stmt *stmt, const Symbol *result)
{
    return stmt->kind == STMT_ASSIGN && root_of(stmt->target)->symbol == result;
}

/* Whether control cannot pass the statement's end without the result having been assigned. */
static bool always_assigns(const Stmt *stmt, const Symbol *result)
{
    switch (stmt->kind) {
    case STMT_GOTO:
        return true;
    case STMT_CALL:
        return is_call(stmt->value) && stmt->value->symbol->predeclared != NULL &&
               (stmt->value->symbol->predeclared->flags & NEVER_RETURNS) != 0;
    case STMT_COMPOUND:
        for (size_t i = stmt->statements.count; i-- > 0;) {
            if (always_assigns(stmt->statements.items[i], result))
                return true;
            if (stmt->statements.items[i]->kind == STMT_LABELLED)
                return false;
        }
        return false;
    case STMT_IF:
        return stmt->otherwise != NULL && always_assigns(stmt->body, result) &&
               always_assigns(stmt->otherwise, result);
    case STMT_CASE:
        for (size_t i = 0; i < stmt->statements.count; i++) {
            if (!always_assigns(stmt->statements.items[i]->body, result))
                return false;
        }
        return stmt->otherwise != NULL ? always_assigns(stmt->otherwise, result)
                                       : checks(stmt->at, CHECK_CASE);
    case STMT_LABELLED:
    case STMT_REPEAT:
    case STMT_WITH:
        return always_assigns(stmt->body, result);
    default:
        return assigns(stmt, result);
    }
}

typedef struct Tails {
    const Symbol *result;
    bool is_tail;
    bool all_are_tails;
} Tails;

static bool is_return(const Stmt *stmt, StmtKind kind)
{
    return stmt->kind == kind && strcmp(stmt->label->name->text, " " RETURN_LABEL) == 0;
}

static void find_tails(void *state, Stmt *stmt)
{
    Tails *tails = state;
    const bool was_tail = tails->is_tail;

    if (assigns(stmt, tails->result))
        tails->all_are_tails &= was_tail && stmt->target->kind == EXPR_NAME;
    if (stmt->kind == STMT_COMPOUND) {
        size_t count = stmt->statements.count;

        while (count > 0 && (stmt->statements.items[count - 1]->kind == STMT_EMPTY ||
                             is_return(stmt->statements.items[count - 1], STMT_LABELLED)))
            count--;
        for (size_t i = 0; i < count; i++) {
            tails->is_tail =
                i + 1 == count ? was_tail : is_return(stmt->statements.items[i + 1], STMT_GOTO);
            find_tails(state, stmt->statements.items[i]);
        }
    } else {
        tails->is_tail &=
            stmt->kind != STMT_WHILE && stmt->kind != STMT_REPEAT && stmt->kind != STMT_FOR;
        visit_statements(stmt, find_tails, state);
    }
    tails->is_tail = was_tail;
}

/* Whether the statement comes just after one that assigns the result. */
static bool follows_assignment(const Stmt *stmt, const Symbol *result)
{
    const StmtList *sequence = &stmt->parent->statements;

    for (size_t i = 1; stmt->parent->kind == STMT_COMPOUND && i < sequence->count; i++) {
        if (sequence->items[i] == stmt)
            return assigns(sequence->items[i - 1], result);
    }
    return false;
}

/* The body ends in the label of RETURN. */
static bool assigns_before_each_return(const Routine *function)
{
    Stmt body = *function->block->body;
    const Symbol *label = body.statements.items[--body.statements.count]->label->symbol;

    for (size_t i = 0; i < label->jumps.count; i++) {
        if (!follows_assignment(label->jumps.items[i].stmt, function->result))
            return false;
    }
    return always_assigns(&body, function->result);
}

static bool is_always_assigned(const Routine *function)
{
    if (function->block->body->events != NULL)
        return !function->has_inward_jump && assigns_before_each_return(function);
    return !function->has_inward_jump && always_assigns(function->block->body, function->result);
}

void plan_result(Lowering *l, const Routine *function)
{
    Symbol *result = function->result;

    if (result == NULL || !checks(function->block->end, CHECK_RESULT) ||
        is_always_assigned(function))
        return;
    Symbol *flag = MAKE(l->context, Symbol);
    Ident *ident = MAKE(l->context, Ident);

    ident->spelling = "has_result";
    *flag = (Symbol){.kind = SYMBOL_VARIABLE,
                     .ident = ident,
                     .type = l->module->boolean,
                     .owner = result->owner};
    facts_of(l, flag)->storage = facts_of(l, result)->storage;
    facts_of(l, result)->flag = flag;
    name_of(l, flag)->invented = true;
}

bool can_return_directly(const Lowering *l, const Routine *function)
{
    Tails tails = {function->result, true, true};

    if (function->result == NULL || facts_of(l, function->result)->storage != STORE_LOCAL ||
        is_c_array(function->result->type) || l->body->first_owned != NULL ||
        l->context->settings.post_mortem || has_declared_labels(function) ||
        !function->result->is_assigned || !is_always_assigned(function))
        return false;
    find_tails(&tails, function->block->body);
    return tails.all_are_tails;
}

void return_result(Lowering *l)
{
    const Symbol *result = l->body->routine->result;

    if (result == NULL || l->body->returns_directly)
        return;
    if (facts_of(l, result)->flag != NULL)
        emit_expression(l,
                        C_CALL(l, "CHECK_RESULT", variable_place(l, facts_of(l, result)->flag).c));
    if (!is_c_array(result->type))
        emit_jump(l, "return", variable_place(l, result).c);
}
