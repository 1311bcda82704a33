/* Calls of declared routines. ISO 7185, 6.6.3, 6.7.3 and 6.8.2.3. */
#include "sema/layout.h"

void note_callee(Checker *s, Symbol *symbol)
{
    if (symbol->kind == SYMBOL_FORMAL_ROUTINE) {
        note_use(s, symbol);
        return;
    }
    const RoutineList *callees = &s->routine->callees;

    symbol->is_used = true;
    if (callees->count == 0 || callees->items[callees->count - 1] != symbol->routine)
        ADD(s->context, s->routine->callees, symbol->routine);
}

static void check_routine_argument(Checker *s, const Symbol *formal, Expr *argument)
{
    if (argument->kind == EXPR_NAME && !resolve_name(s, argument))
        return;
    Symbol *actual =
        argument->kind == EXPR_NAME && !argument->parenthesized ? argument->symbol : NULL;

    if (actual != NULL && actual->kind == SYMBOL_PREDECLARED) {
        error(s->context, argument->at, 164,
              "the predeclared '%s' cannot be passed; declare a routine that calls it",
              actual->ident->spelling);
        return;
    }
    if (actual == NULL || actual->signature == NULL) {
        error(s->context, argument->at, 142, "the name of a %s is needed here",
              formal->signature->result ? "function" : "procedure");
        return;
    }
    note_callee(s, actual);
    if (actual->routine != NULL)
        actual->routine->is_passed = true;
    if (!congruent(s, formal->signature, actual->signature))
        error(s->context, argument->at, 128,
              "the parameters or result of '%s' do not match those of '%s'",
              actual->ident->spelling, formal->ident->spelling);
}

/* ISO 7185, 6.6.3.3 */
static bool check_variable_argument(Checker *s, const Symbol *formal, Expr *argument)
{
    if (!check_variable(s, argument, 142))
        return false;
    const Expr *container = container_of(argument);

    if (field_of(argument) != NULL && field_of(argument)->is_tag)
        require(s->context, F_LOOSE_VAR_ARGUMENTS, argument->at, 187,
                "a tag field as a variable argument");
    else if (container != NULL && (container->type->packed || container->type->is_space))
        require(s->context, F_LOOSE_VAR_ARGUMENTS, argument->at, 142,
                "a component of a packed variable as a variable argument");
    if (!formal->is_read_only)
        note_write(s, argument, true);
    else if (root_of(argument)->kind == EXPR_NAME)
        root_of(argument)->symbol->is_referenced = true;
    return true;
}

static void check_conformant_argument(Checker *s, const Symbol *formal, Expr *argument,
                                      const Expr *previous)
{
    if (!formal->by_reference && argument->type->kind == TYPE_CONFORMANT &&
        require(s->context, F_CONFORMANT_STRINGS, argument->at, 142,
                "passing a conformant array by value"))
        warn_extension(s->context, argument->at, 332, "passing a conformant array by value");
    if (!formal->by_reference && argument->type->kind == TYPE_CHAR && is_string(formal->type))
        fit_literal(s, argument, string_type(s, 1));
    if (!formal->by_reference && is_string(formal->type) && is_any_string(argument->type) &&
        has(s->context, F_STRINGS_TO_ARRAYS))
        return;
    if (!conforms(s, formal->type, argument->type))
        mismatch(s, argument, 142,
                 FORMAT(s->context, "an array that conforms to '%s'", formal->ident->spelling));
    else if (!formal->starts_section && previous->type != NULL &&
             !same_type(s, previous->type, argument->type))
        error(s->context, argument->at, 127, "arrays that share their bounds must be of one type");
}

static bool takes_any_type(const Symbol *formal, const Expr *argument)
{
    return written_attribute(formal->written_type, "unsafe") != NULL || is_unsafe(argument);
}

static bool takes_variable(Checker *s, const Symbol *formal, const Expr *argument)
{
    Type *type = argument->type;

    if (formal->type->is_open)
        return type->kind == formal->type->kind && !type->is_view;
    return same_type(s, formal->type, type);
}

/* An external routine gets the address of a variable, and may change it, even with no VAR. */
static bool passes_variable(Checker *s, const Symbol *formal, Expr *argument)
{
    if (formal->by_reference && formal->is_read_only && formal->type->kind != TYPE_CONFORMANT &&
        !formal->type->is_open)
        return is_variable(argument) && !argument->parenthesized;
    if (formal->mechanism <= BY_VALUE || formal->by_reference || !is_variable(argument) ||
        argument->parenthesized)
        return formal->by_reference;

    const Symbol *whole = root_of(argument)->kind == EXPR_NAME ? root_of(argument)->symbol : NULL;

    if (whole != NULL && (whole->is_constant || whole->is_read_only || whole->active_loop != NULL))
        return false;
    return takes_any_type(formal, argument) ||
           (formal->type->kind == TYPE_CONFORMANT ? conforms(s, formal->type, argument->type)
                                                  : takes_variable(s, formal, argument));
}

/* An UNSAFE array of a foreign routine is just an address, perhaps with a size. */
static bool takes_bytes(const Symbol *formal, const Expr *argument)
{
    return formal->type->kind == TYPE_CONFORMANT && formal->mechanism > BY_VALUE &&
           !is_error(argument->type) && takes_any_type(formal, argument);
}

static void check_typed_argument(Checker *s, const Symbol *formal, Expr *argument,
                                 const Expr *previous)
{
    check_for_type(s, formal->type, argument);

    if (takes_bytes(formal, argument)) {
        pass_by(s, formal, argument, formal->mechanism);
        return;
    }

    const bool is_variable = passes_variable(s, formal, argument);

    if (is_variable && !check_variable_argument(s, formal, argument))
        return;
    if (formal->type->kind == TYPE_CONFORMANT) {
        if (!takes_any_type(formal, argument) || is_error(argument->type))
            check_conformant_argument(s, formal, argument, previous);
        else if (!is_array(argument->type) || (formal->owner->linkage != LINK_EXTERNAL &&
                                               !conforms(s, formal->type, argument->type)))
            cast_implicitly(s, argument, formal->type);
    } else if (is_variable ? takes_variable(s, formal, argument)
                           : is_assignable(s, formal->type, argument)) {
        return;
    } else if (takes_any_type(formal, argument) && !is_error(argument->type)) {
        if (formal->owner->linkage != LINK_EXTERNAL || !is_variable)
            cast_implicitly(s, argument, formal->type);
    } else if (is_variable) {
        mismatch(s, argument, 142,
                 FORMAT(s->context, "a variable of exactly the type %s",
                        describe_type(s->context, formal->type)));
    } else {
        check_assignable(s, formal->type, argument, 142);
    }
}

/* Whether the VAX would have passed the argument this way without being told. */
static bool is_usual_mechanism(Checker *s, const Symbol *formal, const Expr *passed)
{
    if (formal->type == NULL || formal->mechanism != BY_DEFAULT)
        return false;
    if (formal->type->kind == TYPE_CONFORMANT || formal->type->is_open)
        return passed->op >= BY_DESCRIPTOR;
    return passed->op == BY_ADDRESS && !is_passed_by_pointer(formal) &&
           !is_error(check_expression(s, passed->left));
}

static Expr *unwrapped(Expr *passed)
{
    move_expr(passed, passed->left);
    return passed;
}

static void check_argument(Checker *s, const Symbol *formal, Expr *argument, const Expr *previous)
{
    if (argument == formal->usual)
        return;
    if (argument->kind == EXPR_OMITTED && formal->presence != NULL)
        argument->type = s->error_type;
    else if (formal->is_list)
        check_list_argument(s, formal, argument);
    else if (argument->kind == EXPR_PASSED && formal->signature != NULL &&
             argument->left->kind == EXPR_NAME)
        check_routine_argument(s, formal, unwrapped(argument));
    else if (argument->kind == EXPR_PASSED && is_usual_mechanism(s, formal, argument))
        check_typed_argument(s, formal, unwrapped(argument), previous);
    else if (argument->kind == EXPR_PASSED)
        check_passed_argument(s, formal, argument);
    else if (formal->kind == SYMBOL_FORMAL_ROUTINE)
        check_routine_argument(s, formal, argument);
    else
        check_typed_argument(s, formal, argument, previous);
}

static void check_arguments(Checker *s, Expr *call, const Signature *signature)
{
    const SymbolList *formals = &signature->parameters;

    const bool is_optional = has_optional_arguments(call->symbol->routine);

    if (has(s->context, F_DEFAULT_PARAMETERS) ? !arrange_arguments(s, call, signature)
        : is_optional                         ? !fill_optional_arguments(s, call)
                      : !check_argument_count(s, call, formals->count, formals->count))
        return;

    const ExprList arguments = arguments_of(call);

    for (size_t i = 0; i < formals->count; i++) {
        if (is_optional && arguments.items[i]->kind == EXPR_OMITTED)
            arguments.items[i]->type = s->error_type;
        else
            check_argument(s, formals->items[i], arguments.items[i],
                           arguments.items[i == 0 ? 0 : i - 1]);
    }
}

static void check_loosely(void *checker, Expr *argument)
{
    Checker *s = checker;

    if (argument->kind == EXPR_NAME)
        resolve_name(s, argument);
    else if (argument->kind < EXPR_FORMAT)
        check_expression(s, argument);
}

/* The parameters of an open formal routine show only in what is passed for it, so such a call is
   judged at the program's end. */
static void postpone_call(Checker *s, Expr *call, Signature *signature)
{
    const ExprList arguments = arguments_of(call);

    for (size_t i = 0; i < arguments.count; i++)
        check_expression(s, arguments.items[i]);
    if (signature->calls.count == 0)
        ADD(s->context, s->open_signatures, signature);
    ADD(s->context, signature->calls, ((PendingCall){call, s->routine}));
}

static void infer_parameters(Checker *s, Signature *signature, const Expr *call)
{
    const ExprList arguments = arguments_of(call);

    signature->is_open = false;
    for (size_t i = 0; i < arguments.count; i++) {
        Symbol *formal =
            new_symbol(s, SYMBOL_VARIABLE, call->symbol->ident, arguments.items[i]->type->host);

        formal->is_parameter = formal->starts_section = true;
        ADD(s->context, signature->parameters, formal);
    }
}

void settle_open_signatures(Checker *s)
{
    for (size_t i = 0; i < s->open_signatures.count; i++) {
        const Signature *signature = s->open_signatures.items[i];
        Signature *leader = leader_of(signature);

        if (leader->is_open)
            infer_parameters(s, leader, signature->calls.items[0].call);
        for (size_t k = 0; k < signature->calls.count; k++) {
            s->routine = signature->calls.items[k].from;
            check_arguments(s, signature->calls.items[k].call, leader);
        }
    }
    s->routine = s->module->main;
}

static bool check_callable(Checker *s, const Expr *call, bool as_function)
{
    const Symbol *symbol = call->symbol;
    const char *name = call->name->spelling;

    if (symbol->signature == NULL && symbol->predeclared == NULL) {
        if (symbol->type == NULL || !is_error(symbol->type))
            error(s->context, call->at, 103, "'%s' is not a %s", name,
                  as_function ? "function" : "procedure");
        return false;
    }
    const bool is_function = symbol->signature != NULL ? symbol->signature->result != NULL
                                                       : symbol->predeclared->result != 0;

    if (is_function && has(s->context, F_DISCARDED_RESULTS))
        return true;
    if (is_function != as_function)
        error(s->context, call->at, 103,
              is_function ? "'%s' is a function, and its value must be used"
                          : "'%s' is a procedure, and has no value",
              name);
    return is_function == as_function;
}

static Type *check_type_change(Checker *s, Expr *call)
{
    Type *type = call->symbol->type;

    call->symbol = s->type_change;
    if (!check_argument_count(s, call, 1, 1) ||
        is_error(check_expression(s, call->items.items[0])) || is_error(type))
        return s->error_type;
    return check_changed_type(s, call, type);
}

Type *check_call(Checker *s, Expr *call, bool as_function)
{
    if (as_function && has(s->context, F_TYPE_CHANGES) && resolve_name(s, call) &&
        call->symbol->kind == SYMBOL_TYPE)
        return check_type_change(s, call);
    if (as_function && has(s->context, F_SCALAR_CONVERSIONS) && resolve_name(s, call) &&
        call->symbol->kind == SYMBOL_TYPE && is_ordinal(call->symbol->type))
        return check_scalar_conversion(s, call);
    if (!resolve_name(s, call) || !check_callable(s, call, as_function)) {
        visit_operands(call, check_loosely, s);
        return s->error_type;
    }
    Signature *signature = call->symbol->signature;

    if (signature == NULL)
        return check_predeclared(s, call);
    note_callee(s, call->symbol);
    s->routine->calls_formal |= call->symbol->kind == SYMBOL_FORMAL_ROUTINE;
    call->has_call = true;
    if (signature->is_open)
        postpone_call(s, call, signature);
    else
        check_arguments(s, call, signature);
    return as_function ? signature->result : s->error_type;
}
