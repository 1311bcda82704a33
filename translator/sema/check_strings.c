/* Varying strings: their types, and how they mix with characters and arrays of them. */
#include "sema/checker.h"

#include "support/limits.h"

Type *varying_type(Checker *s, int64_t capacity)
{
    Type *type = new_type(s, TYPE_VARYING);

    type->index = new_subrange(s, s->module->integer, (Range){1, capacity});
    type->element = s->module->character;
    type->bytes = capacity + 2;
    return type;
}

Type *text_type(Checker *s, int64_t capacity)
{
    const int64_t longest = s->context->dialect->longest_string;
    Type *type = varying_type(s, capacity < longest ? capacity : longest);

    type->is_view = true;
    type->bytes = 16;
    return type;
}

Type *open_string_type(Checker *s, bool is_view)
{
    Type *type = text_type(s, INT64_MAX);

    type->is_open = true;
    type->is_view = is_view;
    return type;
}

Type *check_varying_type(Checker *s, const TypeExpr *syntax)
{
    const int64_t longest = s->context->dialect->longest_string;
    const Type *element =
        syntax->element == NULL ? s->module->character : check_type(s, syntax->element);

    if (syntax->element != NULL && element->host != s->module->character && !is_error(element))
        error(s->context, syntax->element->at, 0, "a varying string holds CHAR, not %s",
              describe_type(s->context, element));
    if (!check_constant(s, syntax->high) || !check_typed(s, syntax->high, TYPE_INTEGER, 0))
        return s->error_type;
    if (contains((Range){1, longest}, label_range(syntax->high)))
        return varying_type(s, syntax->high->value.ordinal);
    error(s->context, syntax->high->at, 0, "a string must have room for 1 to %lld characters",
          (long long)longest);
    return s->error_type;
}

static void add_member(Checker *s, Type *string, const char *name, Type *type)
{
    Ident *ident = made_up_ident(s->context, name, name, s->module->program->name->at);

    ident->symbol = new_symbol(s, SYMBOL_FIELD, ident, type);
    ident->symbol->record = string;
    ADD(s->context, string->members, ident->symbol);
}

/* The body of a string of unknown capacity is a value of that length. */
void declare_string_fields(Checker *s, Type *string)
{
    if (string->members.count != 0)
        return;

    Type *length = new_subrange(s, s->module->integer, (Range){0, UINT16_MAX});
    Type *body = string->is_open ? open_string_type(s, true) : new_type(s, TYPE_ARRAY);

    length->bytes = 2;
    if (!string->is_open) {
        body->packed = true;
        body->index = string->index;
        body->element = string->element;
        body->bytes = length_of(string);
    }
    add_member(s, string, "length", length);
    add_member(s, string, "body", body);
}

bool serves_as_string(const Checker *s, const Expr *expr)
{
    return expr->type->kind == TYPE_VARYING ||
           (is_any_string(expr->type) && (expr->is_constant || has(s->context, F_MIXED_STRINGS)));
}

void add_constant_text(const Checker *s, Buffer *text, const Expr *constant)
{
    if (constant->type->kind == TYPE_CHAR)
        buffer_add_char(text, host_character(s->context->charset, constant->value.ordinal));
    else
        buffer_add(text, constant->value.literal->text, constant->value.literal->length);
}

Type *become_literal(Checker *s, Expr *expr, Buffer *text)
{
    const size_t length = text->length;

    buffer_add_text(text, "");
    *expr = (Expr){.kind = EXPR_STRING,
                   .at = expr->at,
                   .text = buffer_keep(text, &s->context->arena),
                   .length = length};
    if (length <= UINT16_MAX)
        return check_expression(s, expr);
    error(s->context, expr->at, 0, "this string is longer than %d characters", UINT16_MAX);
    return expr->type = s->error_type;
}

Type *check_codes(Checker *s, Expr *expr)
{
    Buffer text = {0};

    for (size_t i = 0; i < expr->items.count; i++) {
        Expr *piece = expr->items.items[i];

        if (!check_constant(s, piece))
            continue;
        if (is_any_string(piece->type))
            add_constant_text(s, &text, piece);
        else if (piece->type->kind == TYPE_INTEGER &&
                 contains((Range){0, UINT8_MAX}, label_range(piece)))
            buffer_add_char(&text, (char)piece->value.ordinal);
        else
            error(s->context, piece->at, 0, "the code of a character lies in 0..255");
    }
    return become_literal(s, expr, &text);
}

Type *check_join(Checker *s, Expr *expr)
{
    const Expr *left = expr->left;
    const Expr *right = expr->right;
    Buffer text = {0};

    if (!serves_as_string(s, left) || !serves_as_string(s, right))
        return mismatch(s, serves_as_string(s, left) ? right : left, 0, "a string to join");
    expr->op = T_CONCAT;
    if (!left->is_constant || !right->is_constant)
        return text_type(s, longest_value(s->context, left->type) +
                                longest_value(s->context, right->type));
    add_constant_text(s, &text, left);
    add_constant_text(s, &text, right);
    return become_literal(s, expr, &text);
}

static bool fits_string(Checker *s, const Type *target, const Expr *value)
{
    if (value->is_constant &&
        longest_value(s->context, value->type) > longest_value(s->context, target))
        error(s->context, value->at, 0,
              "this string has %lld characters, and there is room for %lld",
              (long long)longest_value(s->context, value->type),
              (long long)longest_value(s->context, target));
    return true;
}

bool is_string_assignable(Checker *s, Type *target, Expr *value)
{
    const Type *type = value->type;

    if (target->is_open && target->is_view)
        note_capacity_use(s, value, target);
    if (target->kind == TYPE_VARYING)
        return serves_as_string(s, value) && fits_string(s, target, value);
    if (!has(s->context, F_STRINGS_TO_ARRAYS) || !is_any_string(target))
        return false;
    if (target->kind != TYPE_CHAR)
        return type->kind == TYPE_VARYING ||
               (has(s->context, F_PADDED_ARRAYS) && is_any_string(type) &&
                (type->kind == TYPE_CONFORMANT ||
                 longest_value(s->context, type) <= longest_value(s->context, target)));
    if (type->kind != TYPE_VARYING && !(has(s->context, F_PADDED_ARRAYS) && is_string(type) &&
                                        longest_value(s->context, type) == 1))
        return false;
    convert_to(s, value, target->host);
    return true;
}

bool are_comparable_strings(const Checker *s, const Expr *a, const Expr *b)
{
    const bool is_array_and_literal = (a->is_constant && b->type->kind == TYPE_ARRAY) ||
                                      (b->is_constant && a->type->kind == TYPE_ARRAY);

    if (is_array_and_literal && has(s->context, F_LONG_LITERALS))
        return is_any_string(a->type) && is_any_string(b->type);
    return has(s->context, F_VARYING_STRINGS) && serves_as_string(s, a) && serves_as_string(s, b);
}

static Type *measure(Checker *s, Expr *call, const Type *string, bool is_known)
{
    const int64_t most = longest_value(s->context, string);

    return is_known ? become_constant(call, s->module->integer, most)
                    : new_subrange(s, s->module->integer, (Range){0, most});
}

Type *check_length(Checker *s, Expr *call)
{
    const Expr *string = call->items.items[0];
    const TypeKind kind = string->type->kind;

    if (!serves_as_string(s, string))
        return mismatch(s, string, 0, "a string");
    return measure(s, call, string->type,
                   (kind == TYPE_CHAR || kind == TYPE_ARRAY) && !string->has_call);
}

Type *check_capacity(Checker *s, Expr *call)
{
    Expr *string = call->items.items[0];

    if (string->type->kind == TYPE_POINTER && string->type->element != NULL) {
        Expr *pointer = set_aside(s, string);

        *string = (Expr){.kind = EXPR_DEREF, .at = pointer->at, .left = pointer};
        check_expression(s, string);
    }
    if (string->type->kind != TYPE_VARYING && !(string->is_constant && is_any_string(string->type)))
        return mismatch(s, string, 0, "a string variable");
    note_capacity_use(s, string, NULL);
    return measure(s, call, string->type, !string->type->is_open && !string->type->is_view);
}

/* The name that a schema gives to the capacity of its string. */
Type *check_capacity_name(Checker *s, Expr *expr)
{
    Expr *string = MAKE(s->context, Expr);

    *string = (Expr){.kind = EXPR_NAME,
                     .at = expr->at,
                     .name = expr->symbol->partner->ident,
                     .symbol = expr->symbol->partner};
    check_expression(s, string);
    expr->kind = EXPR_CALL;
    expr->symbol = s->capacity;
    ADD(s->context, expr->items, string);
    return check_capacity(s, expr);
}
