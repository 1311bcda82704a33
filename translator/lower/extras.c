/* Predeclared routines that later dialects added: conversions, marks, addresses and bits. */
#include "lower/lowering.h"

CExpr *lower_conversion(Lowering *l, const Expr *call)
{
    const Expr *value = call->items.items[0];
    const Type *type = call->type;

    if (type->kind == TYPE_REAL)
        return c_cast(l, c_type(l, type), lower_as(l, value, type));
    if (!is_ordinal(value->type))
        return C_CALL(l, "ONLY_CHAR", lower_text(l, value));
    if (type->kind != TYPE_INTEGER || type != type->host)
        return from_ordinal(l, type, fit_ordinal(l, lower_number(l, value), type, call->at));

    CExpr *ordinal = lower_ordinal(l, value);

    if (is_unsigned_type(l, value->type) && !is_unsigned_type(l, type))
        return C_CALL(l, "WRAP", ordinal);
    return value->type->host == type ? ordinal : c_cast(l, c_type(l, type), ordinal);
}

CExpr *lower_extreme(Lowering *l, const Expr *call)
{
    const Type *type = call->type;
    const bool is_real = type->kind == TYPE_REAL;
    const bool is_max = routine_kind(call) == ROUTINE_MAX;
    const char *function = !is_real ? is_max ? "MAXIMUM" : "MINIMUM"
                                    : FORMAT(l->context, "%s%s", is_max ? "fmax" : "fmin",
                                             type->precision == QUADRUPLE ? "l" : "");
    const bool has_effects = call->has_call && has_side_effects(effects_of(l->analysis, call));
    CExpr *best = NULL;

    l->uses_math |= is_real;
    for (size_t i = 0; i < call->items.count; i++) {
        if (best != NULL && (has_effects || best->depth > 24))
            best = pin(l, is_real ? c_type(l, type) : c_builtin_type(l, "int64_t"), "best", best);

        CExpr *next = is_real ? lower_as(l, call->items.items[i], type)
                              : lower_ordinal(l, call->items.items[i]);

        best = best == NULL ? next : C_CALL(l, function, best, next);
        best->is_wide |= !is_real && i != 0;
    }
    return is_real ? best : from_ordinal(l, type, best);
}

CExpr *lower_mark_or_release(Lowering *l, const Expr *call)
{
    const Expr *pointer = call->items.items[0];

    use_header(l, "marks");
    if (routine_kind(call) == ROUTINE_MARK) {
        store(l, lower_place(l, pointer), C_CALL(l, "MARK", NULL));
        return NULL;
    }

    CExpr *mark = take_pointer(l, pointer);

    emit_expression(l, C_CALL(l, "RELEASE_MARK", mark));
    return NULL;
}

/* The variable may lie in what is about to be freed, so it is cleared first. */
CExpr *take_pointer(Lowering *l, const Expr *pointer)
{
    if (!pointer->is_written)
        return lower_value(l, pointer);

    Place place = lower_place(l, pointer);

    if (!c_is_simple(place.c))
        place = fix_place(l, place, "pointer", false);

    CExpr *value = pin(l, c_type(l, pointer->type), "old", load(l, place));

    store(l, place, c_atom(l, "NULL"));
    return value;
}

CExpr *lower_assert(Lowering *l, const Expr *call)
{
    static const char failure[] = "an assertion is false";
    const Expr *action = call->items.items[1];
    const bool has_procedure = action->type->kind == TYPE_ERROR;
    const bool halts = checks(call->at, SWITCH_ASSERT_HALTS);
    CExpr *condition = lower_value(l, call->items.items[0]);
    CStmt *test = emit(l, c_stmt(l, C_IF));
    CBlock *outer = switch_block(l, &test->body);

    test->value = c_not(l, condition);
    if (has_procedure)
        lower_call(l, action);
    if (has_procedure && halts)
        emit_expression(l, C_CALL(l, "HALT", c_text(l, failure), c_integer(l, sizeof failure - 1)));
    else if (!has_procedure)
        emit_expression(l, C_CALL(l, halts ? "STOP_AT_ASSERTION" : "REPORT_ASSERTION",
                                  lower_ordinal(l, action)));
    switch_block(l, outer);
    return NULL;
}

CExpr *lower_address_of(Lowering *l, const Expr *variable)
{
    const Place place = lower_place(l, variable);

    if (place.field != NULL)
        error(l->context, variable->at, 0,
              "a variable that shares its bytes with another type has no address in C");
    return place.type->kind == TYPE_VARYING && place.type->is_open
               ? c_fixed_member(l, place.c, "length")
               : address_of(l, place);
}

CExpr *lower_address(Lowering *l, const Expr *call)
{
    const Expr *variable = call->items.items[0];
    CExpr *address = lower_address_of(l, variable);

    if (call->type->kind != TYPE_POINTER)
        return C_CALL(l, call->symbol->predeclared->c_name, address);
    return is_c_array(variable->type) || is_read_only(l, variable)
               ? c_cast(l, c_type(l, call->type), address)
               : address;
}

CExpr *lower_find_bit(Lowering *l, const Expr *call)
{
    const Type *type = call->items.items[0]->type;
    CExpr *bits = lower_value(l, call->items.items[0]);
    CExpr *low = array_bound(l, type, false);
    CExpr *start = call->items.count == 2 ? lower_ordinal(l, call->items.items[1]) : low;

    return c_wide(C_CALL(l, "FIND_BIT", bits, low, array_bound(l, type, true), start,
                         c_atom(l, call->symbol->predeclared->variant ? "true" : "false")));
}

/* No other processor shares the variable, so these are plain operations. */
CExpr *lower_interlocked(Lowering *l, const Expr *call)
{
    const Expr *variable = call->items.items[call->items.count - 1];
    Place place = lower_place(l, variable);

    if (!c_is_simple(place.c))
        place = fix_place(l, place, "variable", false);
    if (call->items.count == 1) {
        CExpr *old = pin(l, c_builtin_type(l, "bool"), "old", load(l, place));

        store(l, place, c_atom(l, call->symbol->predeclared->variant ? "true" : "false"));
        return old;
    }

    CExpr *addend = c_cast(l, c_builtin_type(l, "int64_t"), lower_ordinal(l, call->items.items[0]));

    store(l, place, C_CALL(l, "WRAP", c_binary(l, addend, "+", load(l, place))));
    return pin(l, c_integer_type(l), "sign",
               C_CALL(l, "MAXIMUM", c_integer(l, -1),
                      C_CALL(l, "MINIMUM", load(l, place), c_integer(l, 1))));
}
