/* WHILE, REPEAT and FOR. */
#include "lower/lowering.h"

CBlock *open_count(Lowering *l, CExpr *first, CExpr *end, CExpr **counter)
{
    CStmt *loop = emit(l, c_stmt(l, C_FOR));
    CBlock *outer = switch_block(l, &loop->start);

    *counter = temporary(l, c_builtin_type(l, "int"), "i", first);
    loop->value = c_binary(l, *counter, "<", end);
    loop->step = c_assign(l, *counter, c_offset(l, *counter, 1));
    switch_block(l, &loop->body);
    return outer;
}

static void jump_if(Lowering *l, CExpr *condition, const char *word)
{
    CStmt *test = emit(l, c_stmt(l, C_IF));

    test->value = condition;
    CBlock *outer = switch_block(l, &test->body);

    emit_jump(l, word, NULL);
    switch_block(l, outer);
}

/* A condition that needs statements of its own moves inside an endless loop. */
static void lower_while_or_repeat(Lowering *l, const Stmt *stmt)
{
    const bool tests_first = stmt->kind == STMT_WHILE;
    CStmt *loop = emit(l, c_stmt(l, tests_first ? C_WHILE : C_DO_WHILE));
    CBlock *outer = switch_block(l, &loop->body);

    loop->heading_notes = stmt->heading_notes;
    if (!tests_first) {
        lower_into(l, &loop->body, stmt->body, NULL);
        loop->line = l->line = stmt->value->at.line;
    }
    const size_t before = loop->body.count;
    CExpr *condition = stmt->value == NULL ? NULL : lower_value(l, stmt->value);

    if (condition == NULL) {
        loop->kind = C_FOR;
    } else if (loop->body.count == before) {
        loop->value = tests_first ? condition : c_not(l, condition);
    } else {
        loop->kind = C_FOR;
        jump_if(l, tests_first ? c_not(l, condition) : condition, "break");
    }
    if (tests_first)
        lower_into(l, &loop->body, stmt->body, loop);
    switch_block(l, outer);
}

/* A FOR statement being lowered. */
typedef struct Loop {
    const Stmt *stmt;
    const Symbol *control;
    bool is_own;        /* the variable exists only in this loop */
    bool needs_counter; /* the variable's C type cannot count, or cannot go one step further */
    const CType *counter_type;
    CExpr *first;
    CExpr *last;
    bool last_is_pinned;
} Loop;

static Loop plan_loop(Lowering *l, const Stmt *stmt)
{
    const Symbol *control = stmt->target->symbol;
    const Type *type = control->type;
    const Range last = range_within(stmt->limit->sure, l->module->integer->range);
    const bool is_odd_sized = type->kind == TYPE_INTEGER && !is_plain_integer(type);
    const bool may_overflow = type->kind == TYPE_INTEGER && type->bytes == 4 &&
                              (stmt->downward ? last.low == INT32_MIN : last.high >= INT32_MAX);
    Loop loop = {stmt, control, .is_own = facts_of(l, control)->storage == STORE_LOOP};

    loop.needs_counter = type->kind == TYPE_CHAR || type->kind == TYPE_BOOLEAN ||
                         (type->kind == TYPE_ENUM && stmt->downward) ||
                         (may_overflow && !loop.is_own) || is_odd_sized;
    if (may_overflow || is_odd_sized)
        loop.counter_type = c_builtin_type(l, "int64_t");
    else
        loop.counter_type = loop.needs_counter ? c_builtin_type(l, "int") : c_type_of(l, control);
    facts_of(l, control)->is_wide = may_overflow && !loop.needs_counter;
    return loop;
}

static bool is_steady_limit(Lowering *l, const Loop *loop)
{
    const Stmt *stmt = loop->stmt;

    if (stmt->limit->is_constant)
        return true;
    Effects changes = write_effects(l->analysis, stmt->target);

    add_effects(&changes, statement_effects(l->analysis, stmt->body));
    return !stmt->limit->has_call && !loop->last->has_macro &&
           !may_change(l->analysis, &changes, effects_of(l->analysis, stmt->limit));
}

/* ISO 7185, 6.8.3.9: the bounds must fit the variable only if the loop runs. */
static void check_bounds(Lowering *l, Loop *loop)
{
    const Stmt *stmt = loop->stmt;
    const Type *type = loop->control->type;
    const Expr *low = stmt->downward ? stmt->limit : stmt->value;
    const Expr *high = stmt->downward ? stmt->value : stmt->limit;

    if (type == type->host || !checks(stmt->at, CHECK_RANGE) ||
        (claimed_range(low).low >= type->range.low && claimed_range(high).high <= type->range.high))
        return;
    if (loop->first->has_macro || stmt->value->has_call)
        loop->first = pin(l, loop->counter_type, "first", loop->first);
    if (!is_steady_limit(l, loop)) {
        loop->last = pin_lasting(l, loop->counter_type, "last", loop->last);
        loop->last_is_pinned = true;
    }
    emit_expression(l, C_CALL(l, "CHECK_LOOP", stmt->downward ? loop->last : loop->first,
                              stmt->downward ? loop->first : loop->last,
                              lower_bound(l, type, false), lower_bound(l, type, true)));
}

static void lower_bounds(Lowering *l, Loop *loop)
{
    const Stmt *stmt = loop->stmt;
    CExpr *(*const lower)(Lowering *, const Expr *) =
        loop->needs_counter ? lower_ordinal : lower_value;

    loop->first = lower(l, stmt->value);
    if (must_precede(l, stmt->value, stmt->limit))
        loop->first = pin(l, loop->counter_type, "first", loop->first);
    loop->last = lower(l, stmt->limit);
    if (loop->last->is_enum && (loop->needs_counter || loop->control->type->kind == TYPE_INTEGER))
        loop->last = c_cast(l, c_builtin_type(l, "int"), loop->last);
    check_bounds(l, loop);
}

static CExpr *start_loop(Lowering *l, Loop *loop, CStmt *c)
{
    const bool declares =
        (loop->is_own || loop->needs_counter) && !l->body->routine->has_inward_jump;
    const bool keeps_limit = !loop->last_is_pinned && !is_steady_limit(l, loop);
    CExpr *counter = NULL;

    if (keeps_limit && !declares)
        loop->last = pin_lasting(l, loop->counter_type, "last", loop->last);
    if (loop->needs_counter && !declares)
        counter = pin_lasting(l, loop->counter_type, "code", loop->first);
    emit(l, c);
    CBlock *outer = switch_block(l, &c->start);

    if (loop->needs_counter && declares) {
        counter =
            temporary(l, loop->counter_type,
                      loop->control->type->kind == TYPE_INTEGER ? "next" : "code", loop->first);
    } else if (!loop->needs_counter) {
        counter = variable_place(l, loop->control).c;
        if (declares)
            emit(l, c_declaration(l, loop->counter_type, name_of(l, loop->control), loop->first));
        else
            emit_expression(l, c_binary(l, counter, "=", loop->first));
    }
    if (keeps_limit && declares)
        loop->last = temporary(l, loop->counter_type, "last", loop->last);
    switch_block(l, outer);
    return counter;
}

static void lower_for(Lowering *l, const Stmt *stmt)
{
    Loop loop = plan_loop(l, stmt);
    SymbolFacts *facts = facts_of(l, loop.control);
    const Type *type = loop.control->type;
    const bool is_threatened = may_change_control(l->analysis, stmt);
    CStmt *c = c_stmt(l, C_FOR);

    CExpr *members = stmt->members == NULL
                         ? NULL
                         : pin_lasting(l, c_builtin_type(l, "uint64_t"), "members",
                                       lower_set_word(l, stmt->members));

    lower_bounds(l, &loop);
    CExpr *counter = start_loop(l, &loop, c);
    CBlock *outer = switch_block(l, &c->body);
    CExpr *current = loop.needs_counter && is_threatened
                         ? ordinal_of(l, type, variable_place(l, loop.control).c)
                         : counter;

    c->value = c_binary(l, counter, stmt->downward ? ">=" : "<=", loop.last);
    c->step =
        c_assign(l, counter,
                 c_offset(l, current == counter ? counter : c_cast(l, loop.counter_type, current),
                          stmt->downward ? -1 : 1));
    c->heading_notes = stmt->heading_notes;
    if (loop.is_own && !facts->is_declared) {
        c->notes.before = loop.control->ident->notes.before;
        append_comments(&c->notes.before, loop.control->ident->notes.after);
        facts->is_declared = true;
    }
    if (loop.needs_counter && loop.is_own) {
        facts->name = NULL; /* each loop has its own, which it may not use */
        emit(l, c_declaration(l, c_const(l, c_type_of(l, loop.control)), name_of(l, loop.control),
                              from_ordinal(l, type, counter)));
    } else if (loop.needs_counter)
        store(l, variable_place(l, loop.control), from_ordinal(l, type, counter));
    if (members != NULL)
        jump_if(l, c_not(l, C_CALL(l, "IN", counter, members)), "continue");
    facts->loop = is_threatened || l->body->routine->has_inward_jump ? NULL : stmt;
    lower_into(l, &c->body, stmt->body, c);
    facts->loop = NULL;
    switch_block(l, outer);
}

void lower_loop(Lowering *l, const Stmt *stmt)
{
    if (stmt->kind == STMT_FOR)
        lower_for(l, stmt);
    else
        lower_while_or_repeat(l, stmt);
}
