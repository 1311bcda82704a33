/* Statements, apart from CASE, loops and jumps, and the placing of their comments. */
#include "lower/lowering.h"

CExpr *pin_lasting(Lowering *l, const CType *type, const char *wish, CExpr *value)
{
    if (l->body == NULL || !l->body->routine->has_inward_jump)
        return pin(l, type, wish, value);
    CBlock *outer = switch_block(l, &l->body->hoisted);
    CExpr *variable = temporary(l, type, wish, c_atom(l, type->kind == C_POINTER ? "NULL" : "0"));

    switch_block(l, outer);
    emit_expression(l, c_assign(l, variable, value));
    variable->is_wide = type->text != NULL && strcmp(type->text, "int64_t") == 0;
    return variable;
}

/* A local variable that is first mentioned by an outermost assignment is declared there. */
static bool can_declare_here(const Lowering *l, const Expr *target)
{
    const Routine *routine = l->body->routine;

    if (target->kind != EXPR_NAME || target->with != NULL || l->block != l->body->top ||
        has_declared_labels(routine) || l->context->settings.post_mortem)
        return false;
    const Symbol *variable = target->symbol;
    const SymbolFacts *facts = facts_of(l, variable);

    return facts->storage == STORE_LOCAL && !facts->is_mentioned && !variable->is_parameter &&
           !is_c_array(variable->type) && variable->type->kind != TYPE_VARYING;
}

static void assign(Lowering *l, const Stmt *stmt, Place place)
{
    const Expr *target = stmt->target;

    if (place.field == NULL && is_assigned_as_text(l, target->type, stmt->value)) {
        assign_text(l, target, place, stmt->value);
        return;
    }

    CExpr *value = lower_as(l, stmt->value, target->type);

    store(l, place,
          target->is_text_buffer && stmt->value->has_call
              ? pin_value(l, target->type, "value", value)
              : value);
}

/* Some dialects let a function's result be thrown away. */
static void lower_call_statement(Lowering *l, const Expr *call)
{
    CExpr *unused = call->type->kind == TYPE_ERROR ? lower_call(l, call) : lower_value(l, call);

    if (unused != NULL)
        emit_expression(l, unused->kind == C_CALL && call->type->kind == TYPE_ERROR
                               ? unused
                               : c_cast(l, c_builtin_type(l, "void"), unused));
}

static void lower_assignment(Lowering *l, const Stmt *stmt)
{
    const Expr *target = stmt->target;
    const Symbol *whole = root_of(target)->symbol;
    const bool is_result = whole != NULL && whole->is_result;

    if (is_result && l->body->returns_directly && whole->owner == l->body->routine) {
        emit_jump(l, "return", lower_as(l, stmt->value, target->type));
        return;
    }
    if (can_declare_here(l, target)) {
        CExpr *value = lower_as(l, stmt->value, target->type);

        if (can_declare_here(l, target))
            declare_local(l, whole, value);
        else
            store(l, lower_place(l, target), value);
    } else if (!lower_set_update(l, stmt)) {
        Place place = lower_place(l, target);
        Effects finding = stmt->value->has_call || target->has_call
                              ? address_effects(l->analysis, target)
                              : (Effects){0};

        if ((finding.reads | finding.writes | finding.local_reads | finding.exits) != 0 &&
            !root_of(target)->is_text_buffer && !target->type->is_view &&
            order_matters(l->analysis, &finding, effects_of(l->analysis, stmt->value)))
            place = fix_place(l, place, "target", false);
        assign(l, stmt, place);
    }
    if (is_result && facts_of(l, whole)->flag != NULL)
        store(l, variable_place(l, facts_of(l, whole)->flag), c_atom(l, "true"));
}

static void lower_sequence(Lowering *l, const StmtList *statements)
{
    RealRun run = {0};

    for (size_t i = 0; i < statements->count; i++) {
        const size_t first = l->block->count;

        lower_statement(l, statements->items[i]);
        extend_real_run(l, &run, statements->items[i], first);
    }
    end_real_run(l, &run);
}

void lower_into(Lowering *l, CBlock *block, const Stmt *stmt, CStmt *owner)
{
    CBlock *outer = switch_block(l, block);

    check_stack_in_branch(l, stmt);
    if (stmt->kind != STMT_COMPOUND) {
        lower_statement(l, stmt);
    } else {
        emit_comments(l, stmt->notes.before);
        emit_comments(l, stmt->heading_notes);
        lower_sequence(l, &stmt->statements);
        if (owner != NULL)
            append_comments(&owner->notes.after, stmt->notes.after);
        else
            emit_comments(l, stmt->notes.after);
    }
    switch_block(l, outer);
}

static void lower_if(Lowering *l, const Stmt *stmt)
{
    CExpr *condition = lower_value(l, stmt->value);
    CStmt *c = emit(l, c_stmt(l, C_IF));

    c->value = condition;
    c->heading_notes = stmt->heading_notes;
    lower_into(l, &c->body, stmt->body, stmt->otherwise == NULL ? c : NULL);
    if (stmt->otherwise != NULL)
        lower_into(l, &c->otherwise, stmt->otherwise, c);
}

static bool is_steady_record(Lowering *l, const Stmt *stmt, Place place)
{
    const Expr *record = stmt->with->record;

    if (place.field != NULL || !is_fixed(place.c))
        return false;
    const Effects finding = address_effects(l->analysis, record);

    return !may_change(l->analysis, statement_effects(l->analysis, stmt->body), &finding);
}

static void lower_with(Lowering *l, const Stmt *stmt)
{
    WithItem *with = stmt->with;

    emit_comments(l, stmt->heading_notes);
    if (with->is_used || with->record->has_call) {
        with->place = MAKE(l->context, Place);
        *with->place = lower_place(l, with->record);
        with->is_pinned = !is_steady_record(l, stmt, *with->place);
        if (with->is_pinned)
            *with->place = fix_place(l, *with->place, name_for(l, with->record), !with->is_written);
    }
    l->body->with = with;
    lower_into(l, l->block, stmt->body, NULL);
    l->body->with = with->outer;
}

static void lower_any_statement(Lowering *l, const Stmt *stmt)
{
    switch (stmt->kind) {
    case STMT_ASSIGN:
        lower_assignment(l, stmt);
        break;
    case STMT_CALL:
        lower_call_statement(l, stmt->value);
        break;
    case STMT_GOTO:
        lower_goto(l, stmt);
        break;
    case STMT_LABELLED:
        lower_labelled(l, stmt);
        break;
    case STMT_IF:
        lower_if(l, stmt);
        break;
    case STMT_CASE:
        lower_switch(l, stmt);
        break;
    case STMT_WITH:
        lower_with(l, stmt);
        break;
    case STMT_WHILE:
    case STMT_REPEAT:
    case STMT_FOR:
        lower_loop(l, stmt);
        break;
    default:
        break;
    }
}

void lower_statement(Lowering *l, const Stmt *stmt)
{
    const size_t first = l->block->count;

    if (stmt->kind == STMT_COMPOUND) {
        lower_into(l, l->block, stmt, NULL);
        return;
    }
    l->line = stmt->at.line;
    l->switches = stmt->at.switches;
    l->body->rooms_in_use = 0;
    lower_any_statement(l, stmt);
    for (size_t i = 0; i < l->afterwards.count; i++)
        emit(l, l->afterwards.items[i]);
    l->afterwards.count = 0;
    if (l->block->count == first) {
        if (stmt->notes.before == NULL && stmt->notes.after == NULL)
            return;
        emit(l, c_stmt(l, C_NOTES));
    }
    Notes *opening = &l->block->items[first]->notes;
    Comment *own = opening->before;

    opening->before = stmt->notes.before;
    append_comments(&opening->before, own);
    opening->blank_before |= stmt->notes.blank_before;
    append_comments(&l->block->items[l->block->count - 1]->notes.after, stmt->notes.after);
}
