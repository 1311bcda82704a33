/* Set expressions. Each is computed in a shape that its context chooses. */
#include "lower/lowering.h"
#include "support/limits.h"

/* What to do with members outside `allowed`: an error if `is_checked`, else they are dropped. */
typedef struct Fit {
    Shape shape;
    Range allowed;
    bool is_checked;
} Fit;

static const Range no_members = {1, 0};

static CExpr *lower_set(Lowering *l, const Expr *expr, Fit fit);

static int64_t word_of(int64_t member)
{
    return member >= 0 ? member / 64 : -((63 - member) / 64);
}

Shape shape_of(Range members)
{
    if (members.low > members.high || contains((Range){0, 63}, members))
        return (Shape){0, 1};
    if (contains((Range){0, 255}, members))
        return (Shape){0, 4};
    const int64_t first = members.low >= 0 && members.low < 1024 ? 0 : word_of(members.low);

    return (Shape){first, word_of(members.high) - first + 1};
}

static bool is_word(Shape shape)
{
    return shape.first == 0 && shape.words == 1;
}

bool is_one_word(const Type *set)
{
    return is_word(shape_of(set->range));
}

static Range span_of(Shape shape)
{
    return (Range){shape.first * 64, (shape.first + shape.words) * 64 - 1};
}

static bool is_within(Range members, Range allowed)
{
    return members.low > members.high || contains(allowed, members);
}

static Range either(Range a, Range b)
{
    return a.low > a.high ? b : b.low > b.high ? a : range_hull(a, b);
}

static const Expr *set_written(const Expr *expr)
{
    return expr->is_constant && expr->kind == EXPR_NAME ? expr->value.literal : expr;
}

static Range range_of_member(const Expr *member)
{
    if (member->is_constant)
        return label_range(member);
    return member->kind == EXPR_SPAN
               ? (Range){claimed_range(member->left).low, claimed_range(member->right).high}
               : claimed_range(member);
}

static bool adds_members(const Expr *operation)
{
    return operation->op == T_PLUS || operation->op == T_XOR;
}

static Range members_of(const Expr *expr)
{
    Range members = no_members;

    expr = set_written(expr);
    for (; expr->kind == EXPR_BINARY && expr->op != T_STAR; expr = set_written(expr->left)) {
        if (adds_members(expr))
            members = either(members, members_of(expr->right));
    }
    if (expr->kind == EXPR_BINARY) {
        const Range left = members_of(expr->left);
        const Range right = members_of(expr->right);

        return either(members, (Range){left.low > right.low ? left.low : right.low,
                                       left.high < right.high ? left.high : right.high});
    }
    for (size_t i = 0; expr->kind == EXPR_SET && i < expr->items.count; i++)
        members = either(members, range_of_member(expr->items.items[i]));
    return expr->kind == EXPR_SET ? members : either(members, expr->type->range);
}

/* A fit that loses nothing. Members that could be any integer are held to the program's sets. */
static Fit own_fit(const Lowering *l, Range members)
{
    if (members.low > members.high ||
        range_sum((Range){members.high, members.high}, range_negation(members)).high < MAX_SET_SPAN)
        return (Fit){shape_of(members), span_of(shape_of(members)), false};
    return (Fit){shape_of(l->default_members), span_of(shape_of(l->default_members)), true};
}

static CExpr *words_of(Lowering *l, Shape shape)
{
    return c_integer(l, shape.words);
}

static CExpr *reshape(Lowering *l, CExpr *set, Shape from, Shape to)
{
    if (from.first == to.first && from.words == to.words)
        return set;
    if (is_word(to) && from.first == 0)
        return c_index(l, set, c_integer(l, 0));
    set = C_CALL(l, "SET_RESIZE", words_of(l, to), words_of(l, from),
                 is_word(from) ? C_CALL(l, "SET_OF_WORD", set) : set,
                 c_integer(l, from.first - to.first));
    return is_word(to) ? c_index(l, set, c_integer(l, 0)) : set;
}

static CExpr *refit(Lowering *l, CExpr *set, Shape shape, Range members, Fit fit)
{
    CExpr *low = c_integer(l, fit.allowed.low);
    CExpr *high = c_integer(l, fit.allowed.high);

    if (fit.is_checked && !is_within(members, fit.allowed))
        set = is_word(shape) ? C_CALL(l, "MEMBERS", set, low, high)
                             : C_CALL(l, "SET_MEMBERS", words_of(l, shape), set,
                                      c_integer(l, shape.first * 64), low, high);
    return reshape(l, set, shape, fit.shape);
}

static Fit fit_of(const Type *type, Position at)
{
    return (Fit){shape_of(type->range), type->range, checks(at, CHECK_RANGE)};
}

CExpr *convert_set(Lowering *l, CExpr *set, const Type *from, const Type *to, Position at)
{
    return refit(l, set, shape_of(from->range), from->range, fit_of(to, at));
}

/* A character that has no code is in no set. */
static CExpr *lower_candidate(Lowering *l, const Expr *member)
{
    if (member->type->kind != TYPE_CHAR || l->context->charset->characters == NULL ||
        member->is_constant)
        return lower_ordinal(l, member);
    l->observes_characters = true;
    return C_CALL(l, "CODE", lower_value(l, member));
}

static CExpr *bit_number(Lowering *l, CExpr *member, Shape shape)
{
    if (member->is_enum && shape.first != 0)
        member = c_cast(l, c_builtin_type(l, "int"), member);
    return c_offset(l, member, -shape.first * 64);
}

static CExpr *lower_member(Lowering *l, const Expr *member, Fit fit)
{
    CExpr *c = lower_ordinal(l, member);

    if (fit.is_checked && !is_within(range_of_member(member), fit.allowed))
        c = c_wide(
            C_CALL(l, "MEMBER", c, c_integer(l, fit.allowed.low), c_integer(l, fit.allowed.high)));
    return bit_number(l, c, fit.shape);
}

static CExpr *add_span(Lowering *l, CExpr *set, const Expr *span, Fit fit)
{
    const Range members = range_of_member(span);
    const bool needs_check = fit.is_checked && !is_within(members, fit.allowed);
    CExpr *low = lower_ordinal(l, span->left);

    if (must_precede(l, span->left, span->right) || (needs_check && !c_is_simple(low)))
        low = pin(l, c_builtin_type(l, "int64_t"), "low", low);
    CExpr *high = lower_ordinal(l, span->right);

    if (needs_check) {
        high = reusable(l, c_builtin_type(l, "int64_t"), "high", high);
        emit_expression(l, C_CALL(l, "CHECK_SPAN", low, high, c_integer(l, fit.allowed.low),
                                  c_integer(l, fit.allowed.high)));
    }
    if (!is_word(fit.shape))
        return C_CALL(l, "SET_ADD_SPAN", words_of(l, fit.shape), set, bit_number(l, low, fit.shape),
                      bit_number(l, high, fit.shape));
    const bool is_plain =
        span->is_constant && members.low <= members.high && is_within(members, span_of(fit.shape));
    CExpr *bits = C_CALL(l, is_plain ? "BITS" : "SPAN", low, high);

    return set == NULL ? bits : c_binary(l, set, "|", bits);
}

static CExpr *add_member(Lowering *l, CExpr *set, const Expr *member, Fit fit)
{
    if (member->kind == EXPR_SPAN)
        return add_span(l, set, member, fit);
    CExpr *c = lower_member(l, member, fit);

    if (!is_word(fit.shape))
        return C_CALL(l, "SET_ADD", words_of(l, fit.shape), set, c);
    c = C_CALL(l,
               fit.is_checked || is_within(range_of_member(member), span_of(fit.shape))
                   ? "BIT"
                   : "BIT_IF_ANY",
               c);
    return set == NULL ? c : c_binary(l, set, "|", c);
}

static CExpr *pin_set(Lowering *l, CExpr *set, Shape shape)
{
    const CType *word = c_builtin_type(l, "uint64_t");

    if (is_word(shape))
        return pin(l, word, "members", set);
    CExpr *copy = temporary(l, c_array_of(l, word, words_of(l, shape)), "members", NULL);

    emit_expression(l, C_CALL(l, "COPY", copy, set));
    return copy;
}

static CExpr *lower_constructor(Lowering *l, const Expr *expr, Fit fit)
{
    const bool has_effects = expr->has_call && has_side_effects(effects_of(l->analysis, expr));
    CExpr *set = is_word(fit.shape) ? NULL : C_CALL(l, "SET_EMPTY", words_of(l, fit.shape));

    for (size_t i = 0; i < expr->items.count; i++) {
        if (i != 0 && (has_effects || set->depth > 24))
            set = pin_set(l, set, fit.shape);
        set = add_member(l, set, expr->items.items[i], fit);
    }
    return set != NULL ? set : c_integer(l, 0);
}

static CExpr *complement(Lowering *l, CExpr *word)
{
    return c_prefix(l, "~", word->kind == C_ATOM ? c_atom(l, "UINT64_C(0)") : word);
}

static CExpr *lower_operation(Lowering *l, const Expr *expr, Fit fit)
{
    const Range members = fit.is_checked && expr->op != T_PLUS ? members_of(expr) : no_members;

    if (!is_within(members, fit.allowed)) {
        const Fit own = own_fit(l, members);

        if (!own.is_checked || !contains(fit.allowed, own.allowed) ||
            !contains(own.allowed, fit.allowed))
            return refit(l, lower_operation(l, expr, own), own.shape, members, fit);
    } else if (expr->op != T_PLUS) {
        fit.is_checked = false;
    }
    CExpr *left = lower_set(l, expr->left, fit);

    if (must_precede(l, expr->left, expr->right) || left->depth > 24)
        left = pin_set(l, left, fit.shape);
    fit.is_checked &= expr->op == T_PLUS;
    CExpr *right = lower_set(l, expr->right, fit);

    if (expr->op == T_XOR && is_word(fit.shape))
        return c_binary(l, left, "^", right);
    if (expr->op == T_XOR)
        return C_CALL(l, "p2c_set_toggle", words_of(l, fit.shape),
                      C_CALL(l, "SET_EMPTY", words_of(l, fit.shape)), left, right);
    if (is_word(fit.shape))
        return c_binary(l, left, expr->op == T_PLUS ? "|" : "&",
                        expr->op == T_MINUS ? complement(l, right) : right);
    return C_CALL(l,
                  expr->op == T_PLUS   ? "SET_UNION"
                  : expr->op == T_STAR ? "SET_INTERSECTION"
                                       : "SET_DIFFERENCE",
                  words_of(l, fit.shape), left, right);
}

static CExpr *lower_set(Lowering *l, const Expr *expr, Fit fit)
{
    expr = set_written(expr);
    if (expr->is_constant && !is_word(fit.shape) &&
        (!fit.is_checked || is_within(members_of(expr), fit.allowed)))
        return wide_set_constant(l, expr, fit.shape);
    if (expr->kind == EXPR_SET)
        return lower_constructor(l, expr, fit);
    if (expr->kind == EXPR_BINARY)
        return lower_operation(l, expr, fit);
    CExpr *set = is_call(expr) ? lower_call(l, expr) : load(l, lower_place(l, expr));

    return refit(l, set, shape_of(expr->type->range), expr->type->range, fit);
}

CExpr *lower_set_as(Lowering *l, const Expr *expr, const Type *type)
{
    return lower_set(l, expr, fit_of(type, expr->at));
}

CExpr *lower_set_word(Lowering *l, const Expr *set)
{
    return lower_set(l, set, (Fit){{0, 1}, {0, l->context->dialect->greatest_set_member}, true});
}

CExpr *lower_card(Lowering *l, const Expr *set)
{
    const Fit fit = own_fit(l, members_of(set));
    CExpr *c = lower_set(l, set, fit);

    return c_wide(is_word(fit.shape) ? C_CALL(l, "CARD", c)
                                     : C_CALL(l, "SET_CARD", words_of(l, fit.shape), c));
}

CExpr *lower_set_comparison(Lowering *l, const Expr *expr)
{
    const Fit fit = own_fit(l, either(members_of(expr->left), members_of(expr->right)));
    CExpr *left = lower_set(l, expr->left, fit);

    if (must_precede(l, expr->left, expr->right))
        left = pin_set(l, left, fit.shape);
    CExpr *right = lower_set(l, expr->right, fit);
    CExpr *part = expr->op == T_GREATER_EQUAL ? right : left;
    CExpr *whole = expr->op == T_GREATER_EQUAL ? left : right;

    if (expr->op != T_EQUAL && expr->op != T_NOT_EQUAL)
        return is_word(fit.shape) ? C_CALL(l, "SUBSET", part, whole)
                                  : C_CALL(l, "SET_SUBSET", words_of(l, fit.shape), part, whole);
    CExpr *equal = is_word(fit.shape) ? c_binary(l, left, "==", right)
                                      : C_CALL(l, "SET_EQUAL", words_of(l, fit.shape), left, right);

    return expr->op == T_EQUAL ? equal : c_not(l, equal);
}

static CExpr *test_member(Lowering *l, const Type *type, CExpr *value, const Expr *member)
{
    if (member->kind != EXPR_SPAN) {
        CExpr *other = lower_value(l, member);

        if (type->kind == TYPE_INTEGER && other->is_enum)
            other = c_cast(l, c_builtin_type(l, "int"), other);
        return c_binary(l, value, "==",
                        member->has_call ? pin(l, c_type(l, type->host), "member", other) : other);
    }
    CExpr *low = lower_ordinal(l, member->left);

    if (member->has_call)
        low = pin(l, c_builtin_type(l, "int64_t"), "low", low);
    CExpr *high = lower_ordinal(l, member->right);

    if (member->has_call)
        high = pin(l, c_builtin_type(l, "int64_t"), "high", high);
    if (type->kind == TYPE_CHAR)
        value = C_CALL(l, l->context->charset->characters == NULL ? "ORD" : "CODE", value);
    return C_CALL(l, "BETWEEN", value, low, high);
}

/* "x in [a, b..c]" as comparisons, which need no set at all. */
static CExpr *test_members(Lowering *l, const Expr *candidate, const Expr *set)
{
    const Type *type = candidate->type->host;
    CExpr *value = lower_value(l, candidate);
    CExpr *test = NULL;

    if (set->has_call ||
        (!c_is_simple(value) && (set->items.count != 1 || must_precede(l, candidate, set))) ||
        (value->is_enum && type->kind == TYPE_INTEGER))
        value = pin(l, c_type(l, type), "candidate", value);
    for (size_t i = 0; i < set->items.count; i++) {
        CExpr *next = test_member(l, type, value, set->items.items[i]);

        test = test == NULL ? next : c_binary(l, test, "||", next);
    }
    return test != NULL ? test : c_atom(l, "false");
}

static bool reads_better_as_comparisons(const Expr *candidate, const Expr *set)
{
    if (set->kind != EXPR_SET)
        return false;
    const Range members = members_of(set);
    const bool is_short =
        set->items.count == 1 ||
        (set->items.count <= 3 && candidate->kind == EXPR_NAME && !is_call(candidate));

    return !set->is_constant ||
           (is_short && (set->items.count <= 1 || candidate->type->kind == TYPE_CHAR ||
                         !is_word(shape_of(members)))) ||
           members.high - members.low >= MAX_SET_SPAN;
}

CExpr *lower_membership(Lowering *l, const Expr *expr)
{
    const Expr *set = set_written(expr->right);

    if (reads_better_as_comparisons(expr->left, set))
        return test_members(l, expr->left, set);
    const Fit fit = own_fit(l, members_of(set));
    CExpr *candidate = lower_candidate(l, expr->left);

    if (must_precede(l, expr->left, set))
        candidate = pin(l, c_builtin_type(l, "int64_t"), "candidate", candidate);
    CExpr *members = lower_set(l, set, fit);

    if (is_word(fit.shape))
        return C_CALL(l, "IN", candidate, members);
    return C_CALL(l, "SET_IN", words_of(l, fit.shape), bit_number(l, candidate, fit.shape),
                  members);
}

/* "s := s + [x]" and "s := s - [x]" change a wide set where it is. */
bool lower_set_update(Lowering *l, const Stmt *assignment)
{
    const Expr *target = assignment->target;
    const Expr *value = assignment->value;

    if (target->type->kind != TYPE_SET || is_one_word(target->type) || value->kind != EXPR_BINARY ||
        (value->op != T_PLUS && value->op != T_MINUS) || value->has_call || target->has_call ||
        !same_designator(target, value->left) || value->right->kind != EXPR_SET ||
        value->right->items.count != 1 || value->right->items.items[0]->kind == EXPR_SPAN)
        return false;
    Fit fit = fit_of(target->type, value->at);
    CExpr *set = lower_place(l, target).c;

    fit.is_checked &= value->op == T_PLUS;
    emit_expression(l, C_CALL(l, value->op == T_PLUS ? "SET_ADD" : "SET_REMOVE",
                              words_of(l, fit.shape), set,
                              lower_member(l, value->right->items.items[0], fit)));
    return true;
}
