/* The values of predeclared functions, and of relations between sets, strings and reals, in
   dialects that allow them in constants. */
#include "sema/checker.h"
#include "syntax/digits.h"

#include <math.h>

static bool holds(const Expr *set, int64_t member)
{
    set = set->value.literal;
    if (set->kind == EXPR_BINARY) {
        const bool left = holds(set->left, member);
        const bool right = holds(set->right, member);

        return set->op == T_PLUS    ? left || right
               : set->op == T_STAR  ? left && right
               : set->op == T_MINUS ? left && !right
                                    : left != right;
    }
    for (size_t i = 0; i < set->items.count; i++) {
        if (contains(label_range(set->items.items[i]), (Range){member, member}))
            return true;
    }
    return false;
}

/* The first value after this one at which a run of members may start or stop, or INT64_MAX. */
static int64_t next_edge(const Expr *set, int64_t after)
{
    int64_t edge = INT64_MAX;

    set = set->value.literal;
    if (set->kind == EXPR_BINARY) {
        const int64_t left = next_edge(set->left, after);
        const int64_t right = next_edge(set->right, after);

        return left < right ? left : right;
    }
    for (size_t i = 0; i < set->items.count; i++) {
        const Range range = label_range(set->items.items[i]);
        const int64_t next = range.low > after ? range.low : range.high + 1;

        edge = next > after && next < edge ? next : edge;
    }
    return edge;
}

static int64_t count_members(const Expr *set)
{
    int64_t count = 0;

    for (int64_t first = next_edge(set, INT64_MIN); first != INT64_MAX;) {
        const int64_t end = next_edge(set, first);

        count += holds(set, first) ? end - first : 0;
        first = end;
    }
    return count;
}

/* Whether `a` has a member that `b` lacks. */
static bool exceeds(Expr *a, Expr *b)
{
    Expr difference = {.kind = EXPR_BINARY, .op = T_MINUS, .left = a, .right = b};

    difference.value.literal = &difference;
    return count_members(&difference) != 0;
}

static int32_t string_order(const Checker *s, const Expr *left, const Expr *right)
{
    const bool pads = has(s->context, F_PADDED_COMPARISON);
    Buffer a = {0};
    Buffer b = {0};
    int32_t order = 0;

    add_constant_text(s, &a, left);
    add_constant_text(s, &b, right);
    for (size_t i = 0; order == 0 && (i < a.length || i < b.length); i++) {
        const int32_t filler = pads ? charset_code(s->context->charset, ' ') : -1;

        order = (i < a.length ? charset_code(s->context->charset, a.text[i]) : filler) -
                (i < b.length ? charset_code(s->context->charset, b.text[i]) : filler);
    }
    buffer_free(&a);
    buffer_free(&b);
    return order;
}

static bool relation_holds(const Checker *s, const Expr *relation)
{
    Expr *a = relation->left;
    Expr *b = relation->right;
    const bool are_sets = a->type->kind == TYPE_SET;

    if (relation->op == T_IN)
        return holds(b, a->value.ordinal);

    const double order = are_sets             ? 0
                         : is_number(a->type) ? real_value(a) - real_value(b)
                                              : string_order(s, a, b);
    const bool is_more = are_sets ? exceeds(a, b) : order > 0;
    const bool is_less = are_sets ? exceeds(b, a) : order < 0;
    const bool results[] = {
        !is_more && !is_less, is_more || is_less, is_less, !is_more, is_more, !is_less};

    return results[relation->op - T_EQUAL];
}

void fold_relation(Checker *s, Expr *relation)
{
    if (s->constant_depth != 0 && has(s->context, F_CONSTANT_FUNCTIONS) && !relation->is_constant &&
        relation->left->is_constant && relation->right->is_constant &&
        relation->left->type->kind != TYPE_POINTER)
        *relation = *ordinal_expr(s, relation->at, s->module->boolean, relation_holds(s, relation));
}

static void fold_number(Expr *call, const Type *type, double value)
{
    if (type->kind == TYPE_REAL) {
        call->is_constant = isfinite(value);
        call->value.real = value;
    } else if (value >= (double)type->range.low && value <= (double)type->range.high) {
        set_ordinal(call, (int64_t)value);
    }
}

/* Blanks may stand around the digits. */
static void fold_digits(Checker *s, Expr *call, const Buffer *text, uint64_t radix)
{
    const char *digit = text->text + strspn(text->text, " ");
    const char *end = text->text + text->length;
    bool is_sound = digit != end;
    uint64_t value = 0;

    while (end > digit && end[-1] == ' ')
        end--;
    for (; digit < end && is_sound; digit++) {
        const uint64_t next = (uint64_t)digit_value(*digit);

        value = value * radix + next;
        is_sound = next < radix && value <= UINT32_MAX;
    }
    if (!is_sound)
        error(s->context, call->items.items[0]->at, 0,
              "this is not a number of at most 32 bits in base %d", (int)radix);
    set_ordinal(call, wrapped((int64_t)(value & UINT32_MAX), s->module->integer));
}

/* From 1, or 0. Either string may hold null characters. */
static int64_t position_of_string(const Checker *s, const Buffer *text, const Expr *string)
{
    Buffer wanted = {0};
    int64_t position = 0;

    buffer_add_text(&wanted, "");
    add_constant_text(s, &wanted, string);
    for (size_t i = 0; position == 0 && i + wanted.length <= text->length; i++)
        position = memcmp(text->text + i, wanted.text, wanted.length) == 0 ? (int64_t)i + 1 : 0;
    buffer_free(&wanted);
    return position;
}

static int64_t position_of_member(const Checker *s, const Buffer *text, const Expr *set,
                                  bool is_member)
{
    for (size_t i = 0; i < text->length; i++) {
        if (holds(set, charset_code(s->context->charset, text->text[i])) == is_member)
            return (int64_t)i + 1;
    }
    return 0;
}

/* False where the call would fail, which is left to the run. */
static bool fold_string(const Expr *call, const Buffer *text, Buffer *result)
{
    const int64_t length = (int64_t)text->length;
    const int64_t last = call->items.items[call->items.count - 1]->value.ordinal;
    const int64_t second = call->items.count > 1 ? call->items.items[1]->value.ordinal : 1;
    const int64_t count = call->items.count > 2 ? last : length - second + 1;

    switch (call->symbol->predeclared->variant) {
    case FOLD_SAME:
    case FOLD_SUBSTRING:
        if (second < 1 || count < 0 || second + count - 1 > length)
            return false;
        buffer_add(result, text->text + second - 1, (size_t)count);
        return true;
    case FOLD_PADDING:
        if (last < length || last > UINT16_MAX)
            return false;
        buffer_add(result, text->text, text->length);
        while ((int64_t)result->length < last)
            buffer_add_char(result, (char)second);
        return true;
    default:
        return false;
    }
}

static Type *fold_text(Checker *s, Expr *call, Type *type)
{
    const uint8_t fold = call->symbol->predeclared->variant;
    Expr *const *arguments = call->items.items;
    Buffer text = {0};
    Buffer result = {0};

    buffer_add_text(&text, "");
    add_constant_text(s, &text, arguments[0]);
    if (fold == FOLD_HEX || fold == FOLD_OCTAL || fold == FOLD_BINARY)
        fold_digits(s, call, &text, fold == FOLD_HEX ? 16 : fold == FOLD_OCTAL ? 8 : 2);
    else if (fold == FOLD_POSITION)
        set_ordinal(call, position_of_string(s, &text, arguments[1]));
    else if (fold == FOLD_MEMBER || fold == FOLD_NONMEMBER)
        set_ordinal(call, position_of_member(s, &text, arguments[1], fold == FOLD_MEMBER));
    else if (fold_string(call, &text, &result))
        type = become_literal(s, call, &result);
    buffer_free(&text);
    buffer_free(&result);
    return type;
}

Type *fold_call(Checker *s, Expr *call, Type *type)
{
    if (call->kind != EXPR_CALL || call->is_constant || call->items.count == 0 || is_error(type))
        return type;
    for (size_t i = 0; i < call->items.count; i++) {
        if (!call->items.items[i]->is_constant)
            return type;
    }

    const Predeclared *row = call->symbol->predeclared;
    const Expr *first = call->items.items[0];

    if (row->kind == ROUTINE_CARD)
        fold_number(call, type, (double)count_members(first));
    else if (row->fold != NULL && is_number(first->type))
        fold_number(call, type, row->fold(real_value(first)));
    else if (row->kind == ROUTINE_PLAIN && is_any_string(first->type))
        return fold_text(s, call, type);
    return type;
}
