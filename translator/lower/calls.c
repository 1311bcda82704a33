/* Calls of declared routines. */
#include "lower/lowering.h"

/* A variable argument that has no address in C: it is copied in before the call, and back after. */
typedef struct Loan {
    Place home;
    Place copy;
} Loan;

typedef struct Call {
    const Expr *expr;
    const Routine *callee; /* null for a formal routine */
    const Signature *signature;
    CExprList arguments;
    LIST(Loan) loans;
} Call;

static Effects argument_effects(const Lowering *l, const Symbol *formal, const Expr *argument)
{
    if (formal->kind == SYMBOL_FORMAL_ROUTINE || argument->kind == EXPR_OMITTED)
        return (Effects){0};
    if (formal->by_reference)
        return address_effects(l->analysis, argument);
    const Type *type = formal->type;
    Effects effects = *effects_of(l->analysis, argument);

    if (checks(argument->at, CHECK_RANGE) &&
        (type->kind == TYPE_SET
             ? type != argument->type
             : is_ordinal(type) && !contains(type->range, claimed_range(argument))))
        effects.exits |= MAY_FAIL;
    return effects;
}

static bool must_come_first(const Lowering *l, const Call *call, size_t index)
{
    const ExprList arguments = arguments_of(call->expr);
    Symbol *const *formals = call->signature->parameters.items;

    for (size_t i = index + 1; i < call->signature->parameters.count; i++) {
        if (!arguments.items[index]->has_call && !arguments.items[i]->has_call)
            continue;
        const Effects first = argument_effects(l, formals[index], arguments.items[index]);
        const Effects second = argument_effects(l, formals[i], arguments.items[i]);

        if (order_matters(l->analysis, &first, &second))
            return true;
    }
    return false;
}

static void warn_of_shared_loan(Lowering *l, const Call *call, const Expr *argument)
{
    const ExprList arguments = arguments_of(call->expr);
    const Effects written = write_effects(l->analysis, argument);
    const Expr *root = root_of(argument);
    const Effects *callee = call->callee != NULL && call->callee->block != NULL
                                ? &call->callee->facts->effects
                                : &l->analysis->indirect;
    bool is_shared = order_matters(l->analysis, &written, callee);

    for (size_t i = 0; i < arguments.count; i++)
        is_shared |= arguments.items[i] != argument && arguments.items[i]->is_written &&
                     same_designator(root, root_of(arguments.items[i]));
    if ((callee->exits & MAY_JUMP_OUT) != 0)
        warning(l->context, argument->at, 0,
                "this packed or overlaid variable is copied in and out, so it keeps its old value "
                "if '%s' leaves by GOTO",
                call->expr->name->spelling);
    else if (is_shared)
        warning(l->context, argument->at, 0,
                "this packed or overlaid variable is copied in and out, so if '%s' reaches its "
                "record another way too, the two will not agree during the call",
                call->expr->name->spelling);
}

static CExpr *lend(Lowering *l, Call *call, const Symbol *formal, const Expr *argument, Place home)
{
    const char *wish = styled(l, formal->ident->spelling, STYLE_SMALL);

    warn_of_shared_loan(l, call, argument);
    home = fix_place(l, home, "home", false);
    CExpr *value = load(l, home);
    const Place copy = {home.type, .c = home.type->kind >= TYPE_ARRAY
                                            ? value
                                            : temporary(l, c_type(l, home.type), wish, value)};

    if (formal->is_assigned || call->callee == NULL || call->callee->block == NULL)
        ADD(l->context, call->loans, ((Loan){home, copy}));
    return address_of(l, copy);
}

static CExpr *lower_variable_argument(Lowering *l, Call *call, size_t index)
{
    const Symbol *formal = call->signature->parameters.items[index];
    const Expr *argument = call->expr->items.items[index];
    Place place = lower_place(l, argument);

    const bool is_lent = place.field != NULL || place.is_narrow;

    /* The callee may be in another unit, which does not know the name of this one's file. */
    if (l->module->is_library && argument->kind == EXPR_NAME && argument->symbol->in_heading &&
        !argument->symbol->is_standard_file && argument->type->kind == TYPE_FILE)
        name_local_file(l, argument->symbol);

    if (!is_lent && must_come_first(l, call, index))
        place = fix_place(l, place, styled(l, formal->ident->spelling, STYLE_SMALL), false);

    CExpr *address = is_lent ? lend(l, call, formal, argument, place) : address_of(l, place);
    const bool is_open_string = place.type->kind == TYPE_VARYING && place.type->is_open;

    if (formal->type->kind == TYPE_VARYING && formal->type->is_open &&
        formal->mechanism != BY_ADDRESS)
        return string_reference(l, (Place){place.type, .c = c_dereference(l, address)});
    if (is_open_string)
        return c_fixed_member(l, place.c, "length");
    if ((formal->type->kind == TYPE_POINTER && formal->type->is_open) ||
        (formal->is_read_only && is_read_only(l, argument)) ||
        (argument->type != formal->type &&
         written_attribute(formal->written_type, "unsafe") != NULL && formal->owner->block != NULL))
        return c_cast(l, c_pointer_to(l, c_builtin_type(l, "void")), address);
    return address;
}

/* The callee copies a string of any capacity if it needs to. */
static CExpr *lower_string_argument(Lowering *l, const Call *call, size_t index)
{
    const Type *formal = call->signature->parameters.items[index]->type;
    const Expr *argument = call->expr->items.items[index];
    const bool must_stay = must_come_first(l, call, index);

    if (!formal->is_view && !must_stay && argument->type->kind == TYPE_VARYING &&
        !argument->type->is_view)
        return string_reference(l, (Place){argument->type, .c = load(l, lower_place(l, argument))});

    CExpr *text = lower_text(l, argument);

    text = must_stay ? pin_text(l, argument, text) : text;
    return formal->is_view ? text : C_CALL(l, "BORROW", text);
}

static CExpr *lower_value_argument(Lowering *l, const Call *call, size_t index)
{
    const Symbol *formal = call->signature->parameters.items[index];
    const Expr *argument = call->expr->items.items[index];
    const Type *type = formal->type->kind == TYPE_CONFORMANT ? argument->type : formal->type;
    const char *wish = styled(l, formal->ident->spelling, STYLE_SMALL);
    const bool is_fortran = call->callee != NULL && call->callee->linkage == LINK_FORTRAN;
    if (type->kind == TYPE_VARYING && type->is_open)
        return lower_string_argument(l, call, index);

    CExpr *value = lower_as(l, argument, type);

    if (is_fortran && !is_c_array(type))
        return c_address(l, temporary(l, c_type(l, type), wish, value));
    if (is_fortran || must_come_first(l, call, index))
        value = pin_value(l, type, wish, value);
    if (call->callee == NULL || is_c_array(type) || !facts_of(l, formal)->by_pointer)
        return value;
    /* A string that has been converted is an object too. */
    const bool is_object =
        is_variable(argument) || c_is_simple(value) || is_assigned_as_text(l, type, argument);

    return c_address(l, is_object ? value : temporary(l, c_type(l, type), wish, value));
}

static CExpr *lower_routine_argument(Lowering *l, const Expr *argument)
{
    if (argument->symbol->kind == SYMBOL_FORMAL_ROUTINE)
        return variable_place(l, argument->symbol).c;
    return routine_as_argument(l, argument->symbol->routine, argument->at);
}

static CExpr *bound_argument(Lowering *l, const Type *formal, const Type *actual, bool high)
{
    if (actual->kind == TYPE_ARRAY)
        return actual->index->kind == TYPE_INTEGER
                   ? lower_bound(l, actual->index, high)
                   : ordinal_constant(l, actual->index,
                                      high ? actual->index->range.high : actual->index->range.low);
    CExpr *bound = load(l, variable_place(l, high ? actual->high : actual->low));

    if (contains(formal->index->range, actual->index->range))
        return bound;
    const Number number = {ordinal_of(l, actual->index, bound), actual->index->range};

    return from_ordinal(l, formal->index,
                        fit_ordinal(l, number, formal->index, (Position){.switches = l->switches}));
}

static void add_argument(Lowering *l, Call *call, size_t index)
{
    const Symbol *formal = call->signature->parameters.items[index];
    const Expr *argument = call->expr->items.items[index];
    CExpr *count = NULL;
    CExpr *c = lower_unusual_argument(l, formal, argument, &count);

    if (c == NULL)
        c = formal->kind == SYMBOL_FORMAL_ROUTINE          ? lower_routine_argument(l, argument)
            : formal->by_reference || argument->is_written ? lower_variable_argument(l, call, index)
                                                           : lower_value_argument(l, call, index);

    const Type *shape = formal->type;
    const Type *actual = argument->type;

    if (shape != NULL && shape->kind == TYPE_CONFORMANT &&
        shape->element->kind == TYPE_CONFORMANT && actual->kind == TYPE_ARRAY && count == NULL)
        c = c_cast(l, c_type(l, shape), c);
    ADD(l->context, call->arguments, c);
    if (shape == NULL || !ends_section(call->signature, index) || formal->mechanism > BY_VALUE ||
        (call->callee != NULL && call->callee->linkage == LINK_FORTRAN))
        return;
    for (; count != NULL && shape->kind == TYPE_CONFORMANT; shape = shape->element) {
        ADD(l->context, call->arguments, c_integer(l, 1));
        ADD(l->context, call->arguments, count);
    }
    for (; shape->kind == TYPE_CONFORMANT; shape = shape->element, actual = actual->element) {
        CExpr *low = bound_argument(l, shape, actual, false);
        CExpr *high = bound_argument(l, shape, actual, true);

        ADD(l->context, call->arguments, low);
        ADD(l->context, call->arguments, high);
    }
}

/* A value needs a place of its own, since the intrinsic gets an address. */
static CExpr *lower_undeclared_value(Lowering *l, const Expr *value)
{
    const Type *type = value->type->host;
    CExpr *c = lower_as(l, value, type);

    if (value->has_call || type->kind > TYPE_POINTER)
        return temporary(l, c_type(l, type), "given", c);
    return c_compound_literal(l, c_type(l, type), C_LIST(l, c));
}

static CExpr *lower_undeclared_argument(Lowering *l, Call *call, const Expr *argument)
{
    if (argument->kind == EXPR_OMITTED)
        return c_atom(l, "OMITTED");
    if (!argument->is_written)
        return C_CALL(l, "GIVEN", lower_undeclared_value(l, argument));

    Place place = lower_place(l, argument);

    if (place.field != NULL || place.is_narrow)
        place.c = c_dereference(l, lend(l, call, call->expr->symbol, argument, place));
    else if (argument->has_call)
        place = fix_place(l, place, "given", false);
    if (place.type->kind == TYPE_VARYING)
        return C_CALL(l, "GIVEN_STRING", place.c);
    if (!is_c_array(place.type))
        return C_CALL(l, "GIVEN", place.c);
    return C_CALL(l, "GIVEN_ARRAY", place.c, c_sizeof(l, c_type(l, place.type)));
}

static CExpr *lower_undeclared_arguments(Lowering *l, Call *call)
{
    const ExprList given = arguments_of(call->expr);
    CExprList rest = {0};

    for (size_t i = call->signature->parameters.count; i < given.count; i++) {
        CExpr *argument = lower_undeclared_argument(l, call, given.items[i]);

        ADD(l->context, rest, argument);
    }
    return rest.count == 0 ? c_atom(l, "NO_ARGUMENTS") : c_call_with(l, "ARGUMENTS", rest);
}

static CExpr *lower_callee(Lowering *l, Call *call)
{
    if (call->callee != NULL) {
        if (call->callee->facts->link != NULL)
            ADD(l->context, call->arguments, c_address(l, frame_of(l, call->callee->facts->link)));
        return routine_name(l, call->callee);
    }
    const SignatureFacts *facts = signature_facts(l->analysis, call->signature);
    CExpr *routine = variable_place(l, call->expr->symbol).c;

    c_formal_routine_type(l, call->signature);
    if (!is_closure(l, call->signature))
        return routine;
    ADD(l->context, call->arguments, c_member(l, routine, facts->link));
    return c_member(l, routine, facts->call);
}

CExpr *lower_call(Lowering *l, const Expr *expr)
{
    if (expr->symbol->kind == SYMBOL_PREDECLARED)
        return lower_predeclared(l, expr);
    Call call = {
        .expr = expr, .callee = expr->symbol->routine, .signature = signature_called(expr)};
    const Type *type = call.signature->result;
    CExpr *function = lower_callee(l, &call);
    CExpr *result = NULL;

    for (size_t i = 0; i < call.signature->parameters.count; i++)
        add_argument(l, &call, i);
    if (call.callee != NULL && call.callee->has_undeclared_parameters) {
        CExpr *rest = lower_undeclared_arguments(l, &call);

        ADD(l->context, call.arguments, rest);
    }
    if (type != NULL && is_c_array(type)) {
        result = temporary(l, c_type(l, type), "returned", c_zero(l, type));
        ADD(l->context, call.arguments, result);
    }
    CExpr *c = c_apply(l, function, call.arguments);

    if (l->context->settings.post_mortem)
        emit_expression(l, C_CALL(l, "CALLING", NULL));
    if (type == NULL || result != NULL)
        emit_expression(l, c);
    else
        result = load(
            l,
            (Place){type, .c = call.loans.count == 0 ? c : pin(l, c_type(l, type), "returned", c)});
    for (size_t i = 0; i < call.loans.count; i++)
        store(l, call.loans.items[i].home, call.loans.items[i].copy.c);
    return result;
}
