/* BIN, OCT, HEX, DEC and UDEC, and the sizes that show only at run time. */
#include "lower/images.h"

static CExpr *lower_size(Lowering *l, const Expr *variable)
{
    const Type *type = variable->type;

    if (type->kind == TYPE_VARYING) {
        const Machine *machine = l->context->dialect->machine;
        const int64_t unit = machine->structure_unit / 8;
        CExpr *capacity = c_cast(l, c_integer_type(l),
                                 c_fixed_member(l, lower_string_variable(l, variable), "capacity"));
        CExpr *size = c_offset(l, capacity, 2 + machine->string_spare / 8 + unit - 1);

        return unit == 1 ? size
                         : c_binary(l, c_binary(l, size, "/", c_integer(l, unit)), "*",
                                    c_integer(l, unit));
    }
    const Type *row = type;

    while (row->element->kind == TYPE_CONFORMANT)
        row = row->element;
    const int64_t step = step_of(l->context, row->element,
                                 row->syntax == NULL ? NULL : row->syntax->element, row->packed);
    CExpr *count = element_count(l, type);

    if (step % 8 == 0)
        return step == 8 ? count : c_binary(l, count, "*", c_integer(l, step / 8));
    return c_binary(l, c_offset(l, c_binary(l, count, "*", c_integer(l, step)), 7), "/",
                    c_integer(l, 8));
}

static const Expr *given(const Expr *call, size_t index)
{
    return index < call->items.count && call->items.items[index]->kind != EXPR_OMITTED
               ? call->items.items[index]
               : NULL;
}

/* An integer argument, computed now if a later one could change it. */
static CExpr *lower_in_turn(Lowering *l, const Expr *call, size_t index)
{
    CExpr *value = lower_ordinal(l, call->items.items[index]);

    return must_precede_rest(l, call, index)
               ? pin(l, c_builtin_type(l, "int64_t"), "argument", value)
               : value;
}

/* DEC takes the highest bit of a value that is not ordinal as its sign. */
static CExpr *lower_decimal(Lowering *l, const Expr *call, int64_t bits, bool is_signed)
{
    const Expr *value = call->items.items[0];
    CExpr *number = is_ordinal(value->type) ? lower_in_turn(l, call, 0) : NULL;

    if (number == NULL)
        return C_CALL(l, is_signed ? "LOAD_SIGNED" : "LOAD_UNSIGNED", image_of(l, value),
                      bit_field(l, 0, bits));
    if (is_signed)
        return value->type->range.high > INT32_MAX ? c_cast(l, c_integer_type(l), number) : number;
    if (value->type->range.low >= 0)
        return number;
    return bits >= 32 ? c_cast(l, c_builtin_type(l, "uint32_t"), number)
                      : c_binary(l, number, "&", c_integer(l, (INT64_C(1) << bits) - 1));
}

static CExpr *lower_digits(Lowering *l, const Expr *call, LayoutRoutine routine)
{
    static const char *const radixes[] = {"BIN", "OCT", "HEX", "DEC", "DEC"};
    const Expr *value = call->items.items[0];
    const int64_t bits = bits_of_value(l->context, value);
    const int64_t usual = usual_digits(l->context, call);
    const bool is_decimal = routine >= LAYOUT_DEC;
    const bool is_number = is_decimal || (is_ordinal(value->type) && bits <= 64);
    CExpr *subject = is_decimal  ? lower_decimal(l, call, bits, routine == LAYOUT_DEC)
                     : is_number ? lower_in_turn(l, call, 0)
                                 : image_of(l, value);
    CExpr *length = given(call, 1) != NULL ? lower_in_turn(l, call, 1) : c_integer(l, usual + 1);
    CExpr *digits = given(call, 2) != NULL ? lower_in_turn(l, call, 2) : c_integer(l, usual);

    use_header(l, "radix");
    return C_CALL(
        l, FORMAT(l->context, "%s_OF%s", radixes[routine - LAYOUT_BIN], is_number ? "" : "_IMAGE"),
        string_room(l, length_of(call->type), "digits"), subject,
        is_decimal ? NULL : c_integer(l, bits), length, digits);
}

CExpr *lower_layout_call(Lowering *l, const Expr *call)
{
    const LayoutRoutine routine = (LayoutRoutine)call->symbol->predeclared->variant;

    if (routine >= LAYOUT_BIN)
        return lower_digits(l, call, routine);
    return call->is_constant ? c_integer(l, call->value.ordinal)
                             : lower_size(l, call->items.items[0]);
}
