/* Arguments that are not one plain value or variable: lists, descriptors, and those left out. */
#include "lower/lowering.h"

static CExpr *untyped(Lowering *l, CExpr *pointer)
{
    return c_cast(l, c_pointer_to(l, c_builtin_type(l, "void")), pointer);
}

static CExpr *lower_absent(Lowering *l, const Symbol *formal)
{
    const Type *type = formal->type;

    if (formal->signature != NULL && is_closure(l, formal->signature))
        return c_compound_literal(l, c_formal_routine_type(l, formal->signature),
                                  C_LIST(l, c_atom(l, "NULL"), c_atom(l, "NULL")));
    if (type == NULL || formal->mechanism > BY_VALUE)
        return c_atom(l, "NULL");
    if (type->kind == TYPE_VARYING && type->is_open)
        return C_CALL(l, "BORROW", C_CALL(l, "TEXT", c_string(l, "", 0)));
    if (type->kind <= TYPE_POINTER && !formal->by_reference)
        return c_zero(l, type);
    if (type->kind == TYPE_CONFORMANT ||
        (is_passed_by_pointer(formal) && formal->owner->block == NULL))
        return c_atom(l, "NULL");

    /* Pascal may use the parameter all the same, and must not fault. */
    const Place stand_in = {type, .c = temporary(l, c_type(l, type), "absent", c_zero(l, type))};

    return formal->by_reference || facts_of(l, formal)->by_pointer ? address_of(l, stand_in)
                                                                   : stand_in.c;
}

/* A room has no name in Pascal, so its type says only that it is a string of a fixed capacity. */
static Place room_holding(Lowering *l, const Expr *value)
{
    static const Type room = {.kind = TYPE_VARYING};

    return (Place){&room, .c = text_in_room(l, value)};
}

/* The value in a variable of its own, which the callee may change. */
static Place copy_of(Lowering *l, const Expr *value, const Type *type)
{
    if (type->kind == TYPE_VARYING && (type->is_open || type->is_view))
        return room_holding(l, value);
    if (type->kind == TYPE_CONFORMANT)
        return (Place){type, untyped(l, lower_chars(l, value, &(CExpr *){NULL})),
                       .is_pointer = true};

    CExpr *c = lower_as(l, value, type);
    const Place copy = {type,
                        .c = temporary(l, c_type(l, type), "given", is_c_array(type) ? NULL : c)};

    if (is_c_array(type))
        store(l, copy, c);
    return copy;
}

static CExpr *describe_text(Lowering *l, const Expr *value)
{
    CExpr *length = NULL;

    if (value->type->kind != TYPE_VARYING) {
        CExpr *chars = lower_chars(l, value, &length);

        return C_CALL(l, "DESCRIPTOR", chars, length);
    }

    CExpr *text = pin(l, c_builtin_type(l, "p2c_text"), "text", lower_text(l, value));

    return C_CALL(l, "DESCRIPTOR", c_fixed_member(l, text, "chars"),
                  c_fixed_member(l, text, "length"));
}

static CExpr *describe(Lowering *l, const Expr *value, const Type *type, Mechanism mechanism,
                       bool is_own)
{
    if (is_any_string(value->type) && (mechanism == BY_STRING_DESCRIPTOR || is_string(type)))
        return describe_text(l, value);

    Place place =
        is_own || type->kind == TYPE_CONFORMANT ? lower_place(l, value) : copy_of(l, value, type);

    if (place.field != NULL)
        return lower_address_of(l, value);
    if (place.type->kind == TYPE_VARYING && place.type->is_open) {
        CExpr *string = reusable(l, c_type(l, place.type), "string", place.c);

        return C_CALL(l, "DESCRIPTOR", c_fixed_member(l, string, "length"),
                      c_fixed_member(l, string, "capacity"));
    }

    CExpr *size =
        type->kind == TYPE_VARYING ? C_CALL(l, "sizeof", c_fixed_member(l, place.c, "body"))
        : place.type->kind == TYPE_CONFORMANT
            ? c_binary(l, c_sizeof(l, c_element_type(l, place.type)), "*",
                       element_count(l, place.type))
            : c_sizeof(l, place.is_narrow ? c_narrow_type(l, place.type) : c_type(l, place.type));

    return C_CALL(l, "DESCRIPTOR", address_of(l, place), size);
}

static CExpr *lower_passed(Lowering *l, const Symbol *formal, const Expr *passed)
{
    const Expr *value = passed->left;
    const bool is_zero =
        value->is_constant && value->type->kind == TYPE_INTEGER && value->value.ordinal == 0;

    if (passed->op >= BY_DESCRIPTOR)
        return describe(l, value, value->type, passed->op, is_variable(value));
    if (passed->op == BY_ADDRESS)
        return untyped(l, is_variable(value) ? lower_address_of(l, value)
                                             : address_of(l, copy_of(l, value, value->type)));
    if (is_zero)
        return lower_absent(l, formal);
    if (!is_passed_by_pointer(formal))
        return lower_as(l, value, formal->type);
    return untyped(l, value->type->kind == TYPE_POINTER
                          ? lower_value(l, value)
                          : c_cast(l, c_builtin_type(l, "intptr_t"), lower_ordinal(l, value)));
}

static CExpr *lower_list(Lowering *l, const Expr *list)
{
    const Type *element = list->type->element;

    if (list->items.count == 0)
        return c_atom(l, "NULL");

    const CType *type = c_array_of(l, c_type(l, element), c_integer(l, (int64_t)list->items.count));

    if (element->kind <= TYPE_POINTER && !list->has_call) {
        CExprList values = {0};

        for (size_t i = 0; i < list->items.count; i++)
            ADD(l->context, values, lower_as(l, list->items.items[i], element));
        return temporary(l, type, "listed", c_braces(l, values));
    }

    const Place array = {list->type, .c = temporary(l, type, "listed", NULL)};

    for (size_t i = 0; i < list->items.count; i++) {
        const Expr *item = list->items.items[i];
        CExpr *value = lower_as(l, item, element);

        /* The routine, or a later argument, may change the string. */
        if (element->is_view && !item->is_constant)
            value = pin_text(l, item, value);
        store(l, element_place(l, array, c_integer(l, (int64_t)i)), value);
    }
    return array.c;
}

/* A value for a READONLY variable parameter. */
static bool is_stand_in(const Symbol *formal, const Expr *argument)
{
    return formal->is_read_only && (!is_variable(argument) || argument->parenthesized);
}

/* Null unless the argument is left out, listed, or passed by a mechanism that has no bounds. */
static CExpr *lower_by_mechanism(Lowering *l, const Symbol *formal, const Expr *argument)
{
    if (argument->kind == EXPR_OMITTED)
        return lower_absent(l, formal);
    if (argument->kind == EXPR_PASSED)
        return lower_passed(l, formal, argument);
    if (formal->is_list)
        return lower_list(l, argument);
    if (formal->mechanism >= BY_DESCRIPTOR)
        return describe(l, argument, formal->type, formal->mechanism, argument->is_written);
    return NULL;
}

CExpr *lower_unusual_argument(Lowering *l, const Symbol *formal, const Expr *argument,
                              CExpr **count)
{
    const Type *type = formal->type;
    CExpr *c = lower_by_mechanism(l, formal, argument);

    if (c != NULL) {
        *count = c_integer(l, argument->kind == EXPR_LIST ? (int64_t)argument->items.count : 0);
        return c;
    }
    if (type != NULL && type->kind == TYPE_CONFORMANT &&
        (!is_array(argument->type) || (argument->is_constant && length_of(argument->type) == 0))) {
        CExpr *text = pin(l, c_builtin_type(l, "p2c_text"), "text", lower_text(l, argument));

        *count = C_CALL(l, "LENGTH", text);
        return formal->mechanism == BY_ADDRESS ? untyped(l, c_fixed_member(l, text, "chars"))
                                               : c_fixed_member(l, text, "chars");
    }
    if (type != NULL && (formal->mechanism == BY_ADDRESS
                             ? !argument->is_written
                             : formal->by_reference &&
                                   (argument == formal->usual || is_stand_in(formal, argument))))
        return address_of(l, copy_of(l, argument, type));
    return NULL;
}
