/* What expressions, statements and routines may read and change. */
#include "lower/analysis.h"

static void add_expression(Analysis *a, Effects *sum, const Expr *expr);

static uint64_t local_bit(const Symbol *variable)
{
    return UINT64_C(1) << variable->id % 64;
}

static uint64_t frame_bit(uint32_t level)
{
    return UINT64_C(8) << (level < 12 ? level : 12);
}

/* 0 for a variable that only its own routine can reach. */
static uint64_t shared_bit(const Symbol *variable)
{
    if (variable->by_reference)
        return PLACE_REFERENCE;
    if (variable->owner == NULL)
        return PLACE_WORLD;
    if (variable->is_addressed || variable->linkage != LINK_INTERNAL)
        return PLACE_HEAP;
    if (!variable->is_captured && !variable->is_static)
        return 0;
    return variable->owner->level == 0 || variable->is_static
               ? UINT64_C(1) << (16 + variable->id % 48)
               : frame_bit(variable->owner->level);
}

static void add_variable(Effects *sum, const Symbol *variable)
{
    const uint64_t shared = shared_bit(variable);

    sum->reads |= shared;
    sum->local_reads |= shared == 0 ? local_bit(variable) : 0;
}

Effects variable_effects(const Symbol *variable)
{
    Effects effects = {0};

    add_variable(&effects, variable);
    return effects;
}

void add_effects(Effects *sum, const Effects *more)
{
    sum->exits |= more->exits;
    sum->reads |= more->reads;
    sum->writes |= more->writes;
    sum->local_reads |= more->local_reads;
    sum->local_raises |= more->local_raises;
    sum->local_lowers |= more->local_lowers;
    sum->types_written |= more->types_written;
    sum->types_written_by_reference |= more->types_written_by_reference;
}

bool has_side_effects(const Effects *effects)
{
    return (effects->writes | effects->local_raises | effects->local_lowers) != 0;
}

static uint64_t with_aliases(const Analysis *a, uint64_t places)
{
    uint64_t all = places;

    if ((places & PLACE_ANY_FRAME) != 0)
        all |= PLACE_FRAMES;
    if ((places & PLACE_FRAMES) != 0)
        all |= PLACE_ANY_FRAME;
    if ((all & a->referable) != 0)
        all |= PLACE_REFERENCE;
    return (places & PLACE_REFERENCE) != 0 ? all | a->referable : all;
}

bool may_change(const Analysis *a, const Effects *writer, const Effects *reader)
{
    return (with_aliases(a, writer->writes) & (reader->reads | reader->writes)) != 0 ||
           ((writer->local_raises | writer->local_lowers) &
            (reader->local_reads | reader->local_raises | reader->local_lowers)) != 0;
}

/* An error must come after just the output that precedes it in the text. */
static bool shows_failure(const Effects *writer, const Effects *other)
{
    return (writer->writes & PLACE_WORLD) != 0 && (other->exits & MAY_FAIL) != 0;
}

bool order_matters(const Analysis *a, const Effects *first, const Effects *second)
{
    return may_change(a, first, second) || may_change(a, second, first) ||
           shows_failure(first, second) || shows_failure(second, first);
}

static uint64_t own_exits(const Expr *expr)
{
    const bool is_plain = expr->kind == EXPR_FIELD || (expr->kind == EXPR_NAME && !is_call(expr)) ||
                          is_comparison(expr);

    return is_plain || (expr->at.switches & CHECK_ALL) == 0 ? 0 : MAY_FAIL;
}

/* Types that could be one another's storage share a bit. */
static uint64_t type_bit(const Type *type)
{
    const bool array = is_array(type);

    while (is_array(type))
        type = type->element;
    const uint32_t key =
        type->kind == TYPE_RECORD ? 13 + canonical(type)->id % 19 : (uint32_t)type->kind;

    return UINT64_C(1) << (key + (array ? 32 : 0));
}

static uint64_t type_parts(const Analysis *a, const Type *type)
{
    TypeFacts *facts = type_facts(a, type);

    if (facts->parts != 0)
        return facts->parts;
    facts->parts = type_bit(type);
    if (type->kind == TYPE_VARYING)
        facts->parts |= type_parts(a, a->module->integer);
    if (is_array(type) || type->kind == TYPE_FILE || type->kind == TYPE_VARYING)
        facts->parts |= type_parts(a, type->element);
    for (size_t i = 0; type->kind == TYPE_RECORD && i < type->members.count; i++)
        facts->parts |= type_parts(a, type->members.items[i]->type);
    return facts->parts;
}

bool may_alias(const Analysis *a, const Routine *routine, const Type *type)
{
    const Effects *effects = &routine->facts->effects;

    return (type_bit(type) & effects->types_written) != 0 ||
           (type_parts(a, type) & effects->types_written_by_reference) != 0;
}

static void add_read(Effects *sum, const Expr *root)
{
    if (root->kind == EXPR_DEREF) {
        sum->reads |= root->left->type->kind == TYPE_FILE ? PLACE_WORLD : PLACE_HEAP;
    } else if (root->symbol != NULL && root->symbol->kind == SYMBOL_VARIABLE) {
        add_variable(sum, root->symbol);
    }
}

static void add_write(const Analysis *a, Effects *sum, const Expr *variable)
{
    const Expr *root = root_of(variable);
    Effects place = {0};

    add_read(&place, root);
    sum->writes |= place.reads;
    sum->local_raises |= place.local_reads;
    sum->local_lowers |= place.local_reads;
    if (place.reads == 0)
        return;
    sum->types_written |= type_parts(a, variable->type);
    for (const Expr *part = variable; part != root; part = container_of(part)) {
        const Type *whole = container_of(part)->type;

        sum->types_written |=
            part->kind == EXPR_CAST || (field_of(part) != NULL && field_of(part)->variant != NULL)
                ? type_parts(a, whole)
                : type_bit(whole);
    }
    if (place.reads == PLACE_REFERENCE)
        sum->types_written_by_reference |= type_bit(root->type);
}

Effects address_effects(Analysis *a, const Expr *variable)
{
    Effects sum = {0};

    for (; variable->kind == EXPR_INDEX || variable->kind == EXPR_FIELD ||
           variable->kind == EXPR_CAST;
         variable = variable->left) {
        if (variable->kind == EXPR_INDEX)
            add_expression(a, &sum, variable->right);
        sum.exits |= own_exits(variable);
    }
    sum.exits |= own_exits(variable);
    if (variable->kind == EXPR_DEREF)
        add_expression(a, &sum, variable->left);
    else if (variable->kind == EXPR_CALL)
        add_expression(a, &sum, variable);
    return sum;
}

static void add_predeclared(const Analysis *a, Effects *sum, const Expr *call)
{
    const RoutineKind kind = routine_kind(call);
    const uint32_t flags = call->symbol->predeclared->flags;

    if (kind == ROUTINE_NEW || kind == ROUTINE_DISPOSE || kind == ROUTINE_MARK ||
        kind == ROUTINE_RELEASE || (flags & FREES_HEAP) != 0)
        sum->writes |= PLACE_HEAP;
    else if ((flags & (CHANGES_WORLD | KEEPS_STATE)) != 0)
        sum->writes |= PLACE_WORLD;
    if (kind == ROUTINE_DISPOSE && call->items.items[0]->type->element != NULL)
        sum->types_written |= type_parts(a, call->items.items[0]->type->element);
    if ((flags & FREES_HEAP) != 0)
        sum->types_written = UINT64_MAX;
    for (size_t i = 0; i < call->items.count; i++) {
        const Expr *argument = call->items.items[i];

        if (argument->kind == EXPR_NAMED || argument->kind == EXPR_PASSED)
            argument = argument->left;
        if (argument->kind == EXPR_FORMAT)
            argument = argument->items.items[0];
        if (argument->type == NULL)
            continue;
        if (argument->is_written)
            add_write(a, sum, argument);
        if (argument->type->kind != TYPE_FILE)
            continue;
        sum->reads |= PLACE_WORLD;
        if ((flags & CHANGES_WORLD) != 0 && !is_text(argument->type))
            sum->types_written |= type_parts(a, argument->type->element);
    }
}

static void add_call(const Analysis *a, Effects *sum, const Expr *call)
{
    const Routine *callee = call->symbol->routine;
    const ExprList arguments = arguments_of(call);
    const bool is_known = callee != NULL && callee->block != NULL;

    add_effects(sum, is_known         ? &callee->facts->effects
                     : callee != NULL ? &a->foreign
                                      : &a->indirect);
    for (size_t i = 0; i < arguments.count; i++) {
        if (arguments.items[i]->is_written &&
            (!is_known || callee->signature->parameters.items[i]->is_assigned))
            add_write(a, sum, arguments.items[i]);
    }
}

typedef struct Summing {
    Analysis *analysis;
    Effects *sum;
} Summing;

static void add_operand(void *state, Expr *operand)
{
    const Summing *summing = state;

    add_expression(summing->analysis, summing->sum, operand);
}

static void add_expression(Analysis *a, Effects *sum, const Expr *expr)
{
    arena_look_ahead(expr);
    if (expr->effects != NULL) {
        add_effects(sum, expr->effects);
        return;
    }
    if (expr->is_constant)
        return;
    if (expr->kind == EXPR_NAME && expr->with == NULL && expr->symbol != NULL &&
        expr->symbol->kind == SYMBOL_VARIABLE) {
        add_variable(sum, expr->symbol);
        return;
    }
    visit_operands(expr, add_operand, &(Summing){a, sum});
    sum->exits |= own_exits(expr);
    if (!is_call(expr))
        add_read(sum, expr->with != NULL ? root_of(expr) : expr);
    else if (expr->symbol->kind == SYMBOL_PREDECLARED)
        add_predeclared(a, sum, expr);
    else
        add_call(a, sum, expr);
}

const Effects *effects_of(Analysis *a, const Expr *expr)
{
    if (expr->effects == NULL) {
        Effects *effects = MAKE(a->context, Effects);

        if (expr->kind == EXPR_BINARY && expr->left->kind == EXPR_BINARY)
            effects_of(a, expr->left); /* so that a long chain is walked only once */
        add_expression(a, effects, expr);
        ((Expr *)expr)->effects = effects;
    }
    return expr->effects;
}

/* Which way "v := v + constant" moves a local variable; 0 for any other assignment. */
static int64_t direction_of(const Stmt *assignment)
{
    const Expr *target = assignment->target;
    const Expr *value = assignment->value;

    if (target->kind != EXPR_NAME || target->with != NULL || target->type->kind != TYPE_INTEGER ||
        !is_plain_integer(target->type) || (value->at.switches & SWITCH_WRAP) != 0 ||
        shared_bit(target->symbol) != 0 || value->kind != EXPR_BINARY ||
        value->left->kind != EXPR_NAME || value->left->symbol != target->symbol ||
        !value->right->is_constant)
        return 0;
    return value->op == T_PLUS    ? value->right->value.ordinal
           : value->op == T_MINUS ? -value->right->value.ordinal
                                  : 0;
}

static void add_statement(void *state, Stmt *stmt)
{
    const Summing *summing = state;
    Effects *sum = summing->sum;

    arena_look_ahead(stmt);
    if (stmt->effects != NULL) {
        add_effects(sum, stmt->effects);
        return;
    }
    visit_expressions(stmt, add_operand, state);
    visit_statements(stmt, add_statement, state);
    const int64_t direction = stmt->kind == STMT_ASSIGN ? direction_of(stmt) : 0;

    if (direction != 0)
        *(direction > 0 ? &sum->local_raises : &sum->local_lowers) |=
            local_bit(stmt->target->symbol);
    else if (stmt->target != NULL)
        add_write(summing->analysis, sum, stmt->target);
    if (stmt->kind == STMT_GOTO && stmt->label->symbol->is_captured) {
        sum->writes |= PLACE_WORLD;
        sum->exits |= MAY_JUMP_OUT;
    }
}

const Effects *statement_effects(Analysis *a, const Stmt *stmt)
{
    if (stmt->effects == NULL) {
        Effects *effects = MAKE(a->context, Effects);

        add_statement(&(Summing){a, effects}, (Stmt *)stmt);
        ((Stmt *)stmt)->effects = effects;
    }
    return stmt->effects;
}

Effects write_effects(const Analysis *a, const Expr *variable)
{
    Effects effects = {0};

    add_write(a, &effects, variable);
    return effects;
}

bool may_change_control(Analysis *a, const Stmt *loop)
{
    const Symbol *control = loop->target->symbol;
    const Effects read = variable_effects(control);
    const bool is_reachable = control->by_reference || control->is_assigned_by_inner ||
                              control->owner != loop->routine || control->is_referenced ||
                              control->is_static || read.reads == PLACE_HEAP;

    return loop->is_threatened || (read.reads != 0 && is_reachable &&
                                   may_change(a, statement_effects(a, loop->body), &read));
}

/* What callers see: not the routine's own variables, nor its VAR parameters, which each call
   accounts for by its arguments. */
static Effects as_seen_outside(const Routine *routine, Effects inside)
{
    const uint64_t own = routine->level >= 12 || routine->level == 0
                             ? 0
                             : PLACE_FRAMES & ~(frame_bit(routine->level) - 1);
    const uint64_t hidden = own | (routine->level <= 1 ? PLACE_REFERENCE : 0);

    return (Effects){.exits = inside.exits & MAY_JUMP_OUT,
                     .reads = inside.reads & ~hidden,
                     .writes = inside.writes & ~hidden,
                     .types_written = inside.types_written,
                     .types_written_by_reference = inside.types_written_by_reference};
}

static bool absorb(Effects *sum, Effects more)
{
    const Effects before = *sum;

    add_effects(sum, &more);
    return memcmp(&before, sum, sizeof before) != 0;
}

static uint64_t in_any_frame(uint64_t places)
{
    return (places & PLACE_FRAMES) != 0 ? (places & ~PLACE_FRAMES) | PLACE_ANY_FRAME : places;
}

static bool spread_effects(Analysis *a, const Routine *routine)
{
    Effects sum = routine->calls_formal ? a->indirect : (Effects){0};

    for (size_t i = 0; i < routine->callees.count; i++) {
        const Routine *callee = routine->callees.items[i];

        add_effects(&sum, callee->block != NULL ? &callee->facts->effects : &a->foreign);
    }
    bool changed = absorb(&routine->facts->effects, as_seen_outside(routine, sum));
    Effects own = routine->block != NULL ? routine->facts->effects : a->foreign;

    own.reads = in_any_frame(own.reads);
    own.writes = in_any_frame(own.writes);
    if (routine->is_passed)
        changed |= absorb(&a->indirect, own);
    if (routine->is_passed || routine->linkage == LINK_EXPORTED)
        changed |= absorb(&a->foreign, own);
    if (routine->linkage == LINK_EXPORTED)
        changed |= absorb(&a->indirect, a->foreign);
    return changed;
}

static void find_referable(Analysis *a, const SymbolList *variables)
{
    for (size_t i = 0; i < variables->count; i++) {
        if (variables->items[i]->is_referenced)
            a->referable |= shared_bit(variables->items[i]);
    }
}

void find_effects(Analysis *a)
{
    const RoutineList *routines = &a->module->routines;
    const uint64_t outside =
        PLACE_WORLD | PLACE_HEAP | (a->module->shares_globals ? PLACE_GLOBALS : 0);

    a->referable = outside;
    a->foreign = (Effects){.reads = outside, .writes = outside, .types_written = UINT64_MAX};
    for (size_t i = 0; i < routines->count; i++) {
        const Routine *routine = routines->items[i];
        Effects own = {0};

        find_referable(a, &routine->variables);
        find_referable(a, &routine->signature->parameters);
        if (routine->block != NULL && routine->level != 0)
            add_statement(&(Summing){a, &own}, routine->block->body);
        routine->facts->effects = as_seen_outside(routine, own);
    }
    for (bool changed = true, backward = false; changed; backward = !backward) {
        changed = false;
        for (size_t i = 0; i < routines->count; i++)
            changed |= spread_effects(a, routines->items[backward ? routines->count - 1 - i : i]);
    }
}
