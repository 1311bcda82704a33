/* Statements. ISO 7185, 6.8. */
#include "sema/checker.h"

/* Inside a function, its name as a target stands for its result. */
static void resolve_result(Checker *s, Expr *target)
{
    while (target->kind == EXPR_INDEX || target->kind == EXPR_FIELD)
        target = target->left;
    if (target->kind != EXPR_NAME || !resolve_name(s, target) ||
        target->symbol->kind < SYMBOL_ROUTINE)
        return;
    const Routine *function = s->routine;

    while (function != NULL && function != target->symbol->routine)
        function = function->parent;
    if (function != NULL && function->result != NULL) {
        target->symbol = function->result;
        return;
    }
    const SymbolKind kind = target->symbol->kind;

    error(s->context, target->at,
          kind == SYMBOL_PREDECLARED ? 150
          : kind == SYMBOL_ROUTINE   ? 177
                                     : 151,
          "'%s' is not a variable, nor the function whose block this is", target->name->spelling);
    target->type = s->error_type;
}

static void check_assignment(Checker *s, const Stmt *stmt)
{
    resolve_result(s, stmt->target);
    const bool is_sound = check_variable(s, stmt->target, 103);

    check_for_type(s, stmt->target->type, stmt->value);
    if (!is_sound)
        return;
    note_write(s, stmt->target, false);

    if ((is_unsafe(stmt->target) || is_unsafe(stmt->value)) && !is_error(stmt->value->type) &&
        !is_assignable(s, stmt->target->type, stmt->value))
        cast_implicitly(s, stmt->value, stmt->target->type);
    check_assignable(s, stmt->target->type, stmt->value, 129);
}

Ident *numbered_label(Checker *s, Ident *label)
{
    const Symbol *known = label->name->binding;

    if (known != NULL && known->kind == SYMBOL_CONSTANT && known->type->kind == TYPE_INTEGER &&
        has(s->context, F_CONSTANT_LABELS))
        label->name = intern(s->context,
                             FORMAT(s->context, "%lld", (long long)known->constant->value.ordinal));
    return label;
}

static void check_goto(Checker *s, Stmt *stmt)
{
    Symbol *label = stmt->label->symbol = look_up(s, numbered_label(s, stmt->label));

    if (label != NULL && label->kind == SYMBOL_LABEL) {
        note_use(s, label);
        ADD(s->context, label->jumps, ((Jump){stmt, s->routine}));
    } else if (label != NULL) {
        error(s->context, stmt->label->at, 167, "'%s' is not a label", stmt->label->spelling);
    }
}

static void check_labelled(Checker *s, Stmt *stmt)
{
    Symbol *label = stmt->label->symbol = look_up(s, numbered_label(s, stmt->label));

    if (label != NULL && (label->owner != s->routine || label->kind != SYMBOL_LABEL))
        error(s->context, stmt->at, 167, "the label %s is not declared in this block",
              label->ident->spelling);
    else if (label != NULL && label->site != NULL)
        error(s->context, stmt->at, 165, "the label %s is already used on line %u",
              label->ident->spelling, label->site->at.line->number);
    else if (label != NULL)
        label->site = stmt;
    check_statement(s, stmt->body);
}

static void check_case(Checker *s, Stmt *stmt)
{
    const Type *selector = check_expression(s, stmt->value);
    LabelledList ranges = {0};

    if (!is_ordinal(selector))
        selector = mismatch(s, stmt->value, 144, "an ordinal value");
    for (size_t i = 0; i < stmt->statements.count; i++) {
        check_labels(s, &stmt->statements.items[i]->labels, selector, 147, &ranges);
        check_statement(s, stmt->statements.items[i]);
    }
    check_distinct(s, &ranges, 156);
    if (stmt->otherwise != NULL)
        check_statement(s, stmt->otherwise);
}

/* ISO 7185, 6.8.3.9. Null after an error. */
static Symbol *check_control_variable(Checker *s, const Stmt *stmt)
{
    Expr *target = stmt->target;

    if (target->kind == EXPR_NAME && !resolve_name(s, target))
        return NULL;
    Symbol *control = target->kind == EXPR_NAME ? target->symbol : NULL;

    if (control == NULL || control->kind != SYMBOL_VARIABLE) {
        error(s->context, target->at, 143, "a control variable must be a whole variable");
        return NULL;
    }
    target->type = control->type;
    if (!is_ordinal(control->type)) {
        mismatch(s, target, 143, "an ordinal control variable");
        return NULL;
    }
    if (control->is_parameter)
        require(s->context, F_LOOSE_CONTROL_VARIABLES, target->at, 180,
                "a parameter as a control variable");
    else if (control->owner != s->routine)
        require(s->context, F_LOOSE_CONTROL_VARIABLES, target->at, 155,
                "a control variable that is not local");

    else if (control->is_static && has(s->context, F_STORAGE_SECTIONS))
        require(s->context, F_LOOSE_STORAGE, target->at, 155, "a static control variable");
    else if (control->is_assigned_by_inner && !has(s->context, F_SHARED_CONTROL_VARIABLES))
        require(s->context, F_LOOSE_CONTROL_VARIABLES, target->at, 192,
                "a control variable that an inner routine changes");
    else if (control->active_loop != NULL)
        require(s->context, F_LOOSE_CONTROL_VARIABLES, target->at, 193,
                "one control variable for two nested loops");
    return control;
}

static void check_for_bound(Checker *s, const Symbol *control, Expr *bound)
{
    check_expression(s, bound);
    adapt_integer(s, bound, control->type);
    if (bound->type->host != control->type->host)
        mismatch(s, bound, 145, describe_type(s->context, control->type->host));
}

static Expr *new_bound(Checker *s, const Stmt *stmt, int64_t value)
{
    return ordinal_expr(s, stmt->at, stmt->target->type->host, value);
}

/* FORALL runs over the values that can be members, and passes over those that are not. */
static void check_forall(Checker *s, Stmt *stmt, const Type *type)
{
    const int64_t greatest = s->context->dialect->greatest_set_member;

    if (check_typed(s, stmt->members, TYPE_SET, 130) && stmt->members->type->element != NULL &&
        stmt->members->type->element->host != type->host)
        mismatch(s, stmt->members, 145,
                 FORMAT(s->context, "a set of %s", describe_type(s->context, type)));
    stmt->value = new_bound(s, stmt, type->range.low > 0 ? type->range.low : 0);
    stmt->limit = new_bound(s, stmt, type->range.high < greatest ? type->range.high : greatest);
}

static void check_for(Checker *s, Stmt *stmt)
{
    Symbol *control = check_control_variable(s, stmt);

    if (control == NULL) {
        check_statement(s, stmt->body);
        return;
    }
    Stmt *outer_loop = control->active_loop;

    if (stmt->members != NULL)
        check_forall(s, stmt, control->type);
    check_for_bound(s, control, stmt->value);
    check_for_bound(s, control, stmt->limit);
    note_write(s, stmt->target, false);
    stmt->routine = s->routine;
    control->is_loop_control = true;
    control->active_loop = stmt;
    note_use(s, control);
    check_statement(s, stmt->body);
    control->active_loop = outer_loop;
}

static void check_with(Checker *s, const Stmt *stmt)
{
    Expr *record = stmt->with->record;

    if (check_expression(s, record)->kind == TYPE_VARYING && !record->type->is_view &&
        has(s->context, F_VARYING_TYPE))
        declare_string_fields(s, record->type);
    else if (check_typed(s, record, TYPE_RECORD, 140) && !has(s->context, F_STRUCTURED_RESULTS))
        check_variable(s, record, 140);
    stmt->with->outer = s->with;
    s->with = stmt->with;
    check_statement(s, stmt->body);
    s->with = stmt->with->outer;
}

static void check_inner(void *checker, Stmt *stmt)
{
    check_statement(checker, stmt);
}

static void declare_events(Checker *s, const IdentList *events)
{
    open_scope(s);
    for (size_t i = 0; i < events->count; i++) {
        Symbol *label = declare(s, SYMBOL_LABEL, events->items[i], NULL);

        label->is_hidden = true;
        ADD(s->context, s->routine->labels, label);
    }
}

/* An event's name looks like a call, and is a jump. */
static void check_call_or_event(Checker *s, Stmt *stmt)
{
    const Symbol *named = stmt->value->name->name->binding;

    if (stmt->value->kind != EXPR_NAME || named == NULL || named->kind != SYMBOL_LABEL ||
        !has(s->context, F_FORALL_AND_LOOP)) {
        stmt->value->type = check_call(s, stmt->value, false);
        return;
    }
    stmt->kind = STMT_GOTO;
    stmt->label = (Ident *)stmt->value->name;
    stmt->value = NULL;
    check_goto(s, stmt);
}

void check_statement(Checker *s, Stmt *stmt)
{
    if (stmt->events != NULL)
        declare_events(s, stmt->events);
    stmt->parent = s->statement;
    s->statement = stmt;
    switch (stmt->kind) {
    case STMT_ASSIGN:
        check_assignment(s, stmt);
        break;
    case STMT_CALL:
        check_call_or_event(s, stmt);
        break;
    case STMT_GOTO:
        check_goto(s, stmt);
        break;
    case STMT_LABELLED:
        check_labelled(s, stmt);
        break;
    case STMT_CASE:
        check_case(s, stmt);
        break;
    case STMT_FOR:
        check_for(s, stmt);
        break;
    case STMT_WITH:
        check_with(s, stmt);
        break;
    default:
        if (stmt->value != NULL)
            check_typed(s, stmt->value, TYPE_BOOLEAN, 144);
        visit_statements(stmt, check_inner, s);
        break;
    }
    s->statement = stmt->parent;
    if (stmt->events != NULL)
        close_scope(s);
}

static bool encloses(const Stmt *outer, const Stmt *inner)
{
    while (inner != NULL && inner != outer)
        inner = inner->parent;
    return inner != NULL;
}

/* ISO 7185, 6.8.1 */
static bool is_reachable(const Symbol *label, Jump jump)
{
    const Stmt *sequence = label->site->parent;

    while (sequence->kind == STMT_LABELLED)
        sequence = sequence->parent;
    if (jump.from != label->owner)
        return sequence == label->owner->block->body;
    return encloses(sequence->kind == STMT_COMPOUND ? sequence : label->site, jump.stmt);
}

static void check_label(Checker *s, Routine *routine, const Symbol *label)
{
    const char *spelling = label->ident->spelling;

    if (label->site == NULL) {
        if (label->jumps.count != 0)
            error(s->context, label->jumps.items[0].stmt->at, 168,
                  "the label %s is on no statement", spelling);
        else
            require(s->context, F_LOOSE_LABELS, label->ident->at, 168,
                    "a label that is on no statement");
        return;
    }
    routine->has_landing |= label->is_captured;
    for (size_t i = 0; i < label->jumps.count; i++) {
        if (is_reachable(label, label->jumps.items[i]))
            continue;
        require(s->context, F_JUMPS_INTO_STATEMENTS, label->jumps.items[i].stmt->at, 188,
                "a jump into a structured statement");
        routine->has_inward_jump = true;
    }
}

void check_jumps(Checker *s, Routine *routine)
{
    for (size_t i = 0; i < routine->labels.count; i++)
        check_label(s, routine, routine->labels.items[i]);
}
