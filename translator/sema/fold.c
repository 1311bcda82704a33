/* The values of predeclared functions, in dialects that allow them in constants. */
#include "sema/checker.h"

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

/* Whether `a` has a member that `b` lacks, among the values at which those of `part` start or stop.
 */
static bool exceeds_at(const Expr *a, const Expr *b, const Expr *part)
{
    part = part->value.literal;
    if (part->kind == EXPR_BINARY)
        return exceeds_at(a, b, part->left) || exceeds_at(a, b, part->right);
    for (size_t i = 0; i < part->items.count; i++) {
        const Range range = label_range(part->items.items[i]);

        if ((holds(a, range.low) && !holds(b, range.low)) ||
            (holds(a, range.high + 1) && !holds(b, range.high + 1)))
            return true;
    }
    return false;
}

static bool exceeds(const Expr *a, const Expr *b)
{
    return exceeds_at(a, b, a) || exceeds_at(a, b, b);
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
    const Expr *a = relation->left;
    const Expr *b = relation->right;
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

static void fold_card(Expr *call)
{
    int64_t count = 0;

    for (int64_t member = 0; member <= UINT8_MAX; member++)
        count += holds(call->items.items[0], member);
    set_ordinal(call, count);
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

static void fold_function(Expr *call, const Type *type, double value)
{
    static const struct {
        const char *name;
        double (*function)(double);
    } functions[] = {{"sin", sin},      {"cos", cos},     {"arctan", atan}, {"exp", exp},
                     {"ln", log},       {"sqrt", sqrt},   {"abs", fabs},    {"trunc", trunc},
                     {"utrunc", trunc}, {"round", round}, {"uround", round}};

    if (routine_kind(call) == ROUTINE_SQR)
        fold_number(call, type, value * value);
    for (size_t i = 0; i < COUNT_OF(functions); i++) {
        if (strcmp(call->symbol->predeclared->name, functions[i].name) == 0)
            fold_number(call, type, functions[i].function(value));
    }
}

static void fold_digits(Checker *s, Expr *call, const Buffer *text, uint64_t radix)
{
    const char *digit = text->text + strspn(text->text, " ");
    const char *end = digit + strcspn(digit, " ");
    bool is_sound = digit != end && end[strspn(end, " ")] == '\0';
    uint64_t value = 0;

    for (; digit < end && is_sound; digit++) {
        const uint64_t next = (uint64_t)(is_digit(*digit)    ? *digit - '0'
                                         : is_letter(*digit) ? to_lower(*digit) - 'a' + 10
                                                             : 99);

        value = value * radix + next;
        is_sound = next < radix && value <= UINT32_MAX;
    }
    if (!is_sound)
        error(s->context, call->items.items[0]->at, 0,
              "this is not a number of at most 32 bits in base %d", (int)radix);
    set_ordinal(call, wrapped((int64_t)(value & UINT32_MAX), s->module->integer));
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
    Buffer text = {0};
    Buffer result = {0};

    buffer_add_text(&text, "");
    add_constant_text(s, &text, call->items.items[0]);
    if (fold >= FOLD_HEX) {
        fold_digits(s, call, &text, fold == FOLD_HEX ? 16 : fold == FOLD_OCTAL ? 8 : 2);
    } else if (call->symbol->predeclared->parameters[1] == 'x' && type->kind == TYPE_INTEGER) {
        buffer_add_text(&result, "");
        add_constant_text(s, &result, call->items.items[1]);

        const char *found = strstr(text.text, result.text);

        set_ordinal(call, found == NULL ? 0 : found - text.text + 1);
    } else if (fold_string(call, &text, &result)) {
        type = become_literal(s, call, &result);
    }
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

    const Expr *first = call->items.items[0];

    if (routine_kind(call) == ROUTINE_CARD)
        fold_card(call);
    else if (is_number(first->type))
        fold_function(call, type, real_value(first));
    else if (routine_kind(call) == ROUTINE_PLAIN && is_any_string(first->type))
        return fold_text(s, call, type);
    return type;
}
