/* Predeclared routines that the letters of their rows describe. */
#include "lower/lowering.h"

/* A variable that the routine changes through a copy. */
typedef struct Copied {
    Place home;
    CExpr *copy;
} Copied;

typedef struct Plain {
    const Expr *call;
    const Predeclared *row;
    CExprList arguments;
    LIST(Copied) copies;
} Plain;

static void add(Lowering *l, Plain *plain, CExpr *argument)
{
    if (argument != NULL)
        ADD(l->context, plain->arguments, argument);
}

static void add_variable(Lowering *l, Plain *plain, char letter, size_t index)
{
    const Expr *variable = plain->call->items.items[index];
    Place place = lower_place(l, variable);
    const bool is_copied =
        place.field != NULL || (letter == 'w' && (place.is_narrow || place.type->bytes != 4));

    if (is_copied || must_precede_rest(l, plain->call, index))
        place = fix_place(l, place, "variable", false);

    CExpr *object = load(l, place);

    if (is_copied && letter == 'w')
        object = temporary(l, c_integer_type(l), "number", object);
    if (is_copied)
        ADD(l->context, plain->copies, ((Copied){place, object}));
    if (letter == 'V')
        object = is_array(place.type)
                     ? C_CALL(l, "BORROW", C_CALL(l, "CHARS", object, array_length(l, place.type)))
                     : string_reference(l, place);
    add(l, plain, letter == 'w' ? c_address(l, object) : object);
    if (letter == 'A')
        add(l, plain, array_length(l, place.type));
}

static void add_value(Lowering *l, Plain *plain, char letter, size_t index)
{
    const Expr *argument = plain->call->items.items[index];
    const bool is_text = letter == 'x' || letter == 'y';
    CExpr *c = NULL;

    if (letter == 'r')
        c = (plain->row->flags & KEEPS_INFINITY) != 0 ? lower_unchecked_real(l, argument)
                                                      : lower_real(l, argument);
    else if (letter == 'S')
        c = lower_set_as(l, argument, l->module->character_set);
    else
        c = is_text ? lower_text(l, argument) : lower_value(l, argument);
    if (must_precede_rest(l, plain->call, index))
        c = is_text ? pin_text(l, argument, c) : pin_value(l, argument->type->host, "argument", c);
    add(l, plain, c);
}

static void add_absent(Lowering *l, Plain *plain, char letter)
{
    if (letter == '_')
        return;
    add(l, plain,
        letter == 's'   ? c_string(l, "", 0)
        : letter == 'n' ? c_atom(l, "NOT_GIVEN")
                        : c_integer(l, 1));
    add(l, plain, letter == 's' ? c_integer(l, 0) : NULL);
}

static void add_argument(Lowering *l, Plain *plain, char letter, size_t index)
{
    const Expr *argument = plain->call->items.items[index];
    CExpr *length = NULL;

    if (letter == '_') {
        if (argument->has_call)
            emit_expression(l, c_cast(l, c_builtin_type(l, "void"), lower_value(l, argument)));
    } else if (letter == 's' && argument->type->kind == TYPE_VARYING) {
        CExpr *text = pin(l, c_builtin_type(l, "p2c_text"), "text", lower_text(l, argument));

        add(l, plain, c_fixed_member(l, text, "chars"));
        add(l, plain, c_fixed_member(l, text, "length"));
    } else if (letter == 's') {
        add(l, plain, lower_chars(l, argument, &length));
        add(l, plain, length);
    } else if (strchr("ftog", letter) != NULL) {
        add(l, plain, lower_file(l, argument));
    } else {
        (strchr("awvAV", letter) != NULL ? add_variable : add_value)(l, plain, letter, index);
    }
}

static const char *function_name(Lowering *l, const Expr *call)
{
    const Predeclared *row = call->symbol->predeclared;
    const bool is_checked = row->checked_c_name != NULL && checks(call->at, CHECK_DOMAIN);
    const char *name = is_checked ? row->checked_c_name : row->c_name;

    l->uses_math |= (row->flags & USES_MATH) != 0;
    if (call->type->kind != TYPE_REAL || call->type->precision != QUADRUPLE)
        return name;
    return is_checked ? FORMAT(l->context, "QUAD_%s", name) : FORMAT(l->context, "%sl", name);
}

CExpr *lower_plain(Lowering *l, const Expr *call)
{
    Plain plain = {call, call->symbol->predeclared, {0}, {0}};
    size_t index = 0;

    if (plain.row->variant == FOLD_SAME)
        return lower_text(l, call->items.items[0]);
    if (plain.row->result == 'X')
        add(l, &plain, string_room(l, length_of(call->type), "room"));
    for (const char *letter = plain.row->parameters; *letter != '\0'; letter++) {
        if (*letter != '?' && index < call->items.count)
            add_argument(l, &plain, *letter, index++);
        else if (*letter != '?')
            add_absent(l, &plain, *letter);
    }

    CExpr *c = c_call_with(l, function_name(l, call), plain.arguments);

    c->is_wide = plain.row->result == 'i' &&
                 (l->context->dialect->integer_bits == 64 || !has(l->context, F_VARYING_STRINGS));
    if (plain.row->result != 0)
        return c;
    emit_expression(l, c);
    for (size_t i = 0; i < plain.copies.count; i++)
        store(l, plain.copies.items[i].home, plain.copies.items[i].copy);
    return NULL;
}
