/* The values that each ordinal expression can have, following assignments, conditions and loops.
   Checks are left out where these prove them needless. */
#include "lower/analysis.h"

enum { MOST_FACTS = 24 };

typedef struct Fact {
    const Symbol *variable;
    Range sure;
    Range nominal;
} Fact;

/* What is known at one point of a routine. */
typedef struct Knowledge {
    Fact facts[MOST_FACTS];
    size_t count;
    bool is_unreachable;
} Knowledge;

typedef struct Flow {
    Analysis *analysis;
    Knowledge *known;
    bool is_tangled; /* a jump into a loop would break what is assumed at its head */
} Flow;

static void evaluate(void *state, Expr *expr);
static void follow(void *state, Stmt *stmt);

/* Few of the facts are in use, as a rule. */
static void copy(Knowledge *to, const Knowledge *from)
{
    to->count = from->count;
    to->is_unreachable = from->is_unreachable;
    memcpy(to->facts, from->facts, from->count * sizeof(Fact));
}

static Flow branch_off(const Flow *flow, Knowledge *room)
{
    copy(room, flow->known);
    return (Flow){flow->analysis, room, flow->is_tangled};
}

static Fact *find_fact(Knowledge *known, const Symbol *variable)
{
    for (size_t i = 0; i < known->count; i++) {
        if (known->facts[i].variable == variable)
            return &known->facts[i];
    }
    return NULL;
}

static const Symbol *tracked(const Expr *expr)
{
    if (expr->kind == EXPR_CALL && expr->symbol->predeclared != NULL &&
        routine_kind(expr) == ROUTINE_ORD)
        expr = expr->items.items[0];
    const bool is_whole =
        expr->kind == EXPR_NAME && expr->symbol != NULL &&
        (expr->symbol->kind == SYMBOL_VARIABLE || expr->symbol->kind == SYMBOL_BOUND);

    return is_whole && is_ordinal(expr->symbol->type) ? expr->symbol : NULL;
}

static void learn(const Flow *flow, const Symbol *variable, Range sure, Range nominal)
{
    Knowledge *known = flow->known;

    if (variable == NULL || flow->is_tangled)
        return;
    Fact *fact = find_fact(known, variable);

    if (fact == NULL && known->count == MOST_FACTS)
        memmove(known->facts, known->facts + 1, --known->count * sizeof(Fact));
    if (fact == NULL)
        fact = &known->facts[known->count++];
    *fact = (Fact){variable, sure, nominal};
}

/* What the C type can hold, and what the Pascal type says. An unset variable is zero. */
static Fact by_type(const Flow *flow, const Type *type)
{
    const bool is_bounded = type->kind == TYPE_BOOLEAN || type->kind == TYPE_CHAR;
    const bool is_short =
        type->kind == TYPE_ENUM || flow->analysis->context->dialect->integer_bits == 32;

    return (Fact){NULL,
                  is_bounded ? type->host->range
                  : is_short ? (Range){INT32_MIN, UINT32_MAX}
                             : ANY_VALUE,
                  range_hull(type->range, (Range){0, 0})};
}

/* Forgets what the effects may change. A variable that only rises keeps its lower bound. */
static void forget(const Flow *flow, const Effects *effects)
{
    Knowledge *known = flow->known;
    size_t kept = 0;

    for (size_t i = 0; i < known->count; i++) {
        Fact fact = known->facts[i];
        const Effects read = variable_effects(fact.variable);
        const bool rises = (effects->local_raises & read.local_reads) != 0;
        const bool falls = (effects->local_lowers & read.local_reads) != 0;
        const Fact widest = by_type(flow, fact.variable->type);

        if (rises == falls && may_change(flow->analysis, effects, &read))
            continue;
        if (rises) {
            fact.sure.high = widest.sure.high;
            fact.nominal.high = range_hull(fact.nominal, widest.nominal).high;
        } else if (falls) {
            fact.sure.low = widest.sure.low;
            fact.nominal.low = range_hull(fact.nominal, widest.nominal).low;
        }
        known->facts[kept++] = fact;
    }
    known->count = kept;
}

static void join(Knowledge *into, Knowledge *other)
{
    size_t kept = 0;

    if (other->is_unreachable)
        return;
    if (into->is_unreachable) {
        copy(into, other);
        return;
    }
    for (size_t i = 0; i < into->count; i++) {
        const Fact *fact = &into->facts[i];
        const Fact *twin = find_fact(other, fact->variable);

        if (twin != NULL)
            into->facts[kept++] = (Fact){fact->variable, range_hull(fact->sure, twin->sure),
                                         range_hull(fact->nominal, twin->nominal)};
    }
    into->count = kept;
}

/* What a variable on the left of `op` must be, given the range on the right. */
static Range narrowed(Range range, TokenKind op, Range other)
{
    const bool strict = op == T_LESS || op == T_GREATER;
    Range allowed = ANY_VALUE;

    if (op == T_NOT_EQUAL && other.low == other.high && range.low < range.high)
        return (Range){range.low + (range.low == other.low),
                       range.high - (range.high == other.low)};
    if (op == T_EQUAL || op == T_LESS || op == T_LESS_EQUAL)
        allowed.high = other.high - (strict && other.high > -INT64_MAX);
    if (op == T_EQUAL || op == T_GREATER || op == T_GREATER_EQUAL)
        allowed.low = other.low + (strict && other.low < INT64_MAX);
    return range_within(allowed, range);
}

static void assume_relation(const Flow *flow, const Expr *left, TokenKind op, const Expr *right)
{
    const Symbol *variable = tracked(left);

    if (variable == NULL || !is_ordinal(right->type))
        return;
    const Fact *fact = find_fact(flow->known, variable);

    learn(flow, variable, narrowed(fact != NULL ? fact->sure : left->sure, op, right->sure),
          narrowed(fact != NULL ? fact->nominal : left->nominal, op, right->nominal));
}

static void assume_member(const Flow *flow, const Expr *member, const Expr *set)
{
    if (set->kind != EXPR_SET || !set->is_constant || set->items.count == 0)
        return;
    Expr bounds = {.type = member->type, .sure = label_range(set->items.items[0])};

    for (size_t i = 1; i < set->items.count; i++)
        bounds.sure = range_hull(bounds.sure, label_range(set->items.items[i]));
    bounds.nominal = bounds.sure;
    if (bounds.sure.low <= bounds.sure.high)
        assume_relation(flow, member, T_EQUAL, &bounds);
}

/* Only the nearest few operands of a long AND or OR are looked at. */
static void assume_within(const Flow *flow, const Expr *condition, bool truth, int32_t reach)
{
    static const TokenKind negated[] = {T_NOT_EQUAL, T_EQUAL,      T_GREATER_EQUAL,
                                        T_GREATER,   T_LESS_EQUAL, T_LESS};
    static const TokenKind mirrored[] = {T_EQUAL,         T_NOT_EQUAL, T_GREATER,
                                         T_GREATER_EQUAL, T_LESS,      T_LESS_EQUAL};

    if (condition->kind == EXPR_UNARY) {
        assume_within(flow, condition->left, !truth, reach);
    } else if (is_comparison(condition)) {
        const TokenKind op = truth ? condition->op : negated[condition->op - T_EQUAL];

        assume_relation(flow, condition->left, op, condition->right);
        assume_relation(flow, condition->right, mirrored[op - T_EQUAL], condition->left);
    } else if (condition->kind == EXPR_BINARY && condition->op == (truth ? T_AND : T_OR) &&
               reach > 0) {
        assume_within(flow, condition->left, truth, reach - 1);
        assume_within(flow, condition->right, truth, reach - 1);
    } else if (condition->kind == EXPR_BINARY && condition->op == T_IN && truth) {
        assume_member(flow, condition->left, condition->right);
    }
}

static bool is_pure(const Flow *flow, Expr *expr)
{
    return !expr->has_call || !has_side_effects(effects_of(flow->analysis, expr));
}

static void assume(const Flow *flow, Expr *condition, bool truth)
{
    if (condition != NULL && is_pure(flow, condition))
        assume_within(flow, condition, truth, 8);
}

static void evaluate_right_operand(const Flow *flow, const Expr *expr)
{
    Knowledge known;
    Flow inner = branch_off(flow, &known);

    if (is_pure(flow, expr->right))
        assume(&inner, expr->left, expr->op == T_AND);
    evaluate(&inner, expr->right);
}

static Range operation_range(const Flow *flow, const Expr *expr, Range left, Range right)
{
    switch (expr->op) {
    case T_PLUS:
        return range_sum(left, right);
    case T_MINUS:
        return range_sum(left, range_negation(right));
    case T_STAR:
        return range_product(left, right);
    case T_DIV:
        return range_quotient(left, right);
    case T_MOD:
        return range_remainder(left, right, has(flow->analysis->context, F_MOD_KEEPS_SIGN));
    case T_REM:
        return range_remainder(left, right, true);
    case T_BIT_AND:
    case T_BIT_OR:
    case T_BIT_XOR:
    case T_SHIFT_LEFT:
    case T_SHIFT_RIGHT:
        return range_of_bits(expr->op, left, right, storage_range(expr->type->host));
    default:
        return ANY_VALUE;
    }
}

/* False for a routine whose result says nothing about its argument's. */
static bool predeclared_range(const Expr *call, Range argument, Range *result)
{
    const Range unknown = *result;
    const RoutineKind kind = routine_kind(call);

    if (kind == ROUTINE_ORD || kind == ROUTINE_CHR)
        *result = argument;
    else if (kind == ROUTINE_CONVERT)
        *result = contains(call->type->range, argument) ? argument : unknown;
    else if (kind == ROUTINE_SUCC || kind == ROUTINE_PRED)
        *result = range_sum(argument, kind == ROUTINE_SUCC ? (Range){1, 1} : (Range){-1, -1});
    else if (kind == ROUTINE_ABS)
        *result = range_magnitude(argument);
    else if (kind == ROUTINE_SQR)
        *result = range_product(range_magnitude(argument), range_magnitude(argument));
    else
        return false;
    if (call->type->kind == TYPE_CHAR || call->type->kind == TYPE_BOOLEAN)
        *result = contains(call->type->range, *result) ? *result : call->type->range;
    return true;
}

static void evaluate_predeclared(const Flow *flow, Expr *call)
{
    const Expr *argument = call->items.count == 0 ? NULL : call->items.items[0];
    const int64_t maxint = flow->analysis->context->dialect->maxint;
    const RoutineKind kind = routine_kind(call);

    if (argument != NULL && argument->type != NULL && is_ordinal(argument->type) &&
        predeclared_range(call, argument->sure, &call->sure))
        predeclared_range(call, argument->nominal, &call->nominal);
    else if (kind == ROUTINE_LENGTH || (kind == ROUTINE_PLAIN && call->type != call->type->host))
        call->sure = call->nominal = call->type->range;
    else if (kind == ROUTINE_CARD)
        call->sure = call->nominal = (Range){0, 1 << 17};
    else if ((kind == ROUTINE_TRUNC || kind == ROUTINE_ROUND) && argument != NULL &&
             argument->type != NULL && argument->type->kind == TYPE_REAL)
        call->nominal = (Range){-maxint, maxint};
}

static void evaluate_ordinal(const Flow *flow, Expr *expr)
{
    const Fact *fact = expr->kind == EXPR_NAME ? find_fact(flow->known, expr->symbol) : NULL;
    const Fact known =
        fact != NULL ? *fact : by_type(flow, is_in_variant(expr) ? expr->type->host : expr->type);

    expr->sure = known.sure;
    expr->nominal = known.nominal;
    if (expr->is_constant && !is_foreign_character(expr)) {
        expr->sure = expr->nominal = label_range(expr);
    } else if (expr->kind == EXPR_UNARY && expr->op != T_NOT) {
        expr->sure = expr->op == T_MINUS ? range_negation(expr->left->sure) : expr->left->sure;
        expr->nominal =
            expr->op == T_MINUS ? range_negation(expr->left->nominal) : expr->left->nominal;
    } else if (expr->kind == EXPR_BINARY && expr->type->kind == TYPE_INTEGER &&
               expr->op != T_POWER) {
        expr->sure = operation_range(flow, expr, expr->left->sure, expr->right->sure);
        expr->nominal = operation_range(flow, expr, expr->left->nominal, expr->right->nominal);
    } else if (expr->kind == EXPR_CALL && expr->symbol->predeclared != NULL) {
        evaluate_predeclared(flow, expr);
    }
    if ((expr->at.switches & SWITCH_WRAP) != 0 && expr->type->kind == TYPE_INTEGER &&
        !is_variable(expr)) {
        const Range all = expr->type->host->range;
        expr->sure = contains(all, expr->sure) ? expr->sure : all;
        expr->nominal = contains(all, expr->nominal) ? expr->nominal : all;
    }
}

static void evaluate(void *state, Expr *expr)
{
    const Flow *flow = state;

    arena_look_ahead(expr);
    if (expr->kind == EXPR_BINARY && (expr->op == T_AND || expr->op == T_OR)) {
        evaluate(state, expr->left);
        evaluate_right_operand(flow, expr);
    } else {
        visit_operands(expr, evaluate, state);
    }
    if (expr->type != NULL && is_ordinal(expr->type) && expr->kind != EXPR_SPAN &&
        expr->kind != EXPR_FORMAT)
        evaluate_ordinal(flow, expr);
}

static void forget_calls(void *state, Expr *expr)
{
    const Flow *flow = state;

    if (expr->has_call)
        forget(flow, effects_of(flow->analysis, expr));
}

/* Calls in a statement may run before any of its operands, so they are accounted for first. */
static void evaluate_own(Flow *flow, const Stmt *stmt)
{
    visit_expressions(stmt, forget_calls, flow);
    visit_expressions(stmt, evaluate, flow);
}

/* What a variable holds once it has been given a value of these ranges. */
static void learn_stored(const Flow *flow, const Expr *target, Range sure, Range nominal)
{
    const Fact widest = by_type(flow, target->type);
    const bool is_checked = (target->at.switches & CHECK_RANGE) != 0;
    const Range room =
        target->type->kind == TYPE_INTEGER ? storage_range(target->type) : widest.sure;
    const bool is_whole =
        contains(room, sure) ||
        (is_checked && (target->type->kind != TYPE_INTEGER || is_plain_integer(target->type)));

    learn(flow, tracked(target), is_whole ? range_within(sure, room) : room,
          range_within(nominal, widest.nominal));
}

static void forget_target(const Flow *flow, const Expr *target)
{
    const Effects written = write_effects(flow->analysis, target);

    forget(flow, &written);
}

static void follow_call(Flow *flow, Stmt *stmt)
{
    const Expr *call = stmt->value;
    const Predeclared *row = call->symbol->predeclared;

    if (row == NULL) { /* the arguments are evaluated before the procedure runs */
        visit_operands(call, forget_calls, flow);
        visit_operands(call, evaluate, flow);
        forget(flow, statement_effects(flow->analysis, stmt));
        return;
    }
    forget(flow, statement_effects(flow->analysis, stmt));
    visit_operands(call, evaluate, flow);
    flow->known->is_unreachable |= (row->flags & NEVER_RETURNS) != 0;
}

static void follow_if(Flow *flow, Stmt *stmt)
{
    Knowledge after;

    after.count = 0;
    after.is_unreachable = true;
    for (; stmt != NULL && stmt->kind == STMT_IF; stmt = stmt->otherwise) {
        evaluate_own(flow, stmt);
        Knowledge taken;
        Flow branch = branch_off(flow, &taken);

        assume(&branch, stmt->value, true);
        follow(&branch, stmt->body);
        join(&after, &taken);
        assume(flow, stmt->value, false);
    }
    if (stmt != NULL)
        follow(flow, stmt);
    join(flow->known, &after);
}

static void follow_case(Flow *flow, const Stmt *stmt)
{
    Knowledge after;

    after.count = 0;
    after.is_unreachable = true;
    evaluate_own(flow, stmt);
    for (size_t i = 0; i < stmt->statements.count; i++) {
        Knowledge taken;
        Flow arm = branch_off(flow, &taken);

        follow(&arm, stmt->statements.items[i]->body);
        join(&after, &taken);
    }
    if (stmt->otherwise != NULL)
        follow(flow, stmt->otherwise);
    join(flow->known, &after);
}

static void follow_for(Flow *flow, Stmt *stmt)
{
    const Expr *low = stmt->downward ? stmt->limit : stmt->value;
    const Expr *high = stmt->downward ? stmt->value : stmt->limit;

    evaluate_own(flow, stmt);
    forget(flow, statement_effects(flow->analysis, stmt));
    Knowledge inside;
    Flow body = branch_off(flow, &inside);

    if (!may_change_control(flow->analysis, stmt) && low->sure.low <= high->sure.high &&
        low->nominal.low <= high->nominal.high)
        learn_stored(
            &body, stmt->target, (Range){low->sure.low, high->sure.high},
            range_within((Range){low->nominal.low, high->nominal.high}, stmt->target->type->range));
    follow(&body, stmt->body);
}

static void follow_loop(Flow *flow, Stmt *stmt)
{
    forget(flow, statement_effects(flow->analysis, stmt));
    if (stmt->kind == STMT_REPEAT) {
        follow(flow, stmt->body);
        evaluate_own(flow, stmt);
        assume(flow, stmt->value, true);
        return;
    }
    evaluate_own(flow, stmt);
    Knowledge inside;
    Flow body = branch_off(flow, &inside);

    assume(&body, stmt->value, true);
    follow(&body, stmt->body);
    assume(flow, stmt->value, false);
}

static void follow(void *state, Stmt *stmt)
{
    Flow *flow = state;

    arena_look_ahead(stmt);
    switch (stmt->kind) {
    case STMT_ASSIGN:
        evaluate_own(flow, stmt);
        forget_target(flow, stmt->target);
        if (tracked(stmt->target) != NULL)
            learn_stored(flow, stmt->target, stmt->value->sure, stmt->value->nominal);
        break;
    case STMT_CALL:
        if (is_call(stmt->value))
            follow_call(flow, stmt);
        else /* a function that stands for an operator, and whose result is discarded */
            evaluate_own(flow, stmt);
        break;
    case STMT_GOTO:
        flow->known->is_unreachable = true;
        break;
    case STMT_IF:
        follow_if(flow, stmt);
        break;
    case STMT_CASE:
        follow_case(flow, stmt);
        break;
    case STMT_FOR:
        follow_for(flow, stmt);
        break;
    case STMT_WHILE:
    case STMT_REPEAT:
        follow_loop(flow, stmt);
        break;
    default:
        if (stmt->kind == STMT_LABELLED && stmt->label->symbol->is_used)
            *flow->known = (Knowledge){0};
        evaluate_own(flow, stmt);
        visit_statements(stmt, follow, flow);
        break;
    }
}

void find_ranges(Analysis *a, const Routine *routine)
{
    Knowledge known = {0};

    follow(&(Flow){a, &known, routine->has_inward_jump}, routine->block->body);
}

void find_constant_ranges(Analysis *a, Expr *constant)
{
    Knowledge known = {0};

    evaluate(&(Flow){a, &known, false}, constant);
}
