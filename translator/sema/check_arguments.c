/* Arguments that are named, left out, listed, or passed by a mechanism of their own.
   VAX PASCAL Reference Manual, "Routines". */
#include "sema/layout.h"

static Expr *new_argument(Checker *s, ExprKind kind, Position at)
{
    Expr *argument = MAKE(s->context, Expr);

    *argument = (Expr){.kind = (uint8_t)kind, .at = at};
    return argument;
}

/* The count of parameters if there is none of this name. */
static size_t named_position(const SymbolList *formals, const Name *name)
{
    size_t position = 0;

    while (position < formals->count && formals->items[position]->ident->name != name)
        position++;
    return position;
}

static bool place_argument(Checker *s, const Expr *call, const SymbolList *formals, size_t position,
                           Expr *argument, Expr **places)
{
    const bool is_named = argument->kind == EXPR_NAMED;

    if (is_named)
        position = named_position(formals, argument->name->name);
    if (position >= formals->count || formals->items[position]->is_hidden) {
        if (is_named)
            error(s->context, argument->at, 0, "'%s' has no parameter '%s'", call->name->spelling,
                  argument->name->spelling);
        else
            error(s->context, argument->at, 126, "'%s' takes no more arguments",
                  call->name->spelling);
        return false;
    }

    Expr *value = is_named ? argument->left : argument;

    if (formals->items[position]->is_list) {
        if (places[position] == NULL)
            places[position] = new_argument(s, EXPR_LIST, value->at);
        ADD(s->context, places[position]->items, value);
    } else if (places[position] != NULL) {
        error(s->context, argument->at, 0, "'%s' is given twice",
              formals->items[position]->ident->spelling);
        return false;
    } else if (value->kind != EXPR_OMITTED) {
        places[position] = value;
    }
    return true;
}

static bool fill_place(Checker *s, const Expr *call, const SymbolList *formals, size_t position,
                       Expr **places)
{
    const Symbol *formal = formals->items[position];

    for (size_t i = position + 1; formal->presence != NULL && i < formals->count; i++) {
        if (formals->items[i] == formal->presence)
            places[i] = ordinal_expr(s, call->at, s->module->boolean,
                                     places[position] != NULL ||
                                         (formal->usual != NULL && position < call->items.count));
    }
    if (places[position] == NULL && formal->usual != NULL)
        places[position] = formal->usual;
    else if (places[position] == NULL && (formal->is_list || formal->presence != NULL))
        places[position] = new_argument(s, formal->is_list ? EXPR_LIST : EXPR_OMITTED, call->at);
    else if (places[position] == NULL)
        error(s->context, call->at, 126, "'%s' needs an argument for '%s', which has no default",
              call->name->spelling, formal->ident->spelling);
    return places[position] != NULL;
}

bool arrange_arguments(Checker *s, Expr *call, const Signature *signature)
{
    const SymbolList *formals = &signature->parameters;
    const ExprList given = arguments_of(call);
    Expr **places = arena_alloc(&s->context->arena, (formals->count + 1) * sizeof(Expr *));
    size_t position = 0;

    for (size_t i = 0; i < given.count; i++) {
        if (!place_argument(s, call, formals, position, given.items[i], places))
            return false;
        position += position < formals->count && !formals->items[position]->is_list;
    }
    for (size_t i = 0; i < formals->count; i++) {
        if (!fill_place(s, call, formals, i, places))
            return false;
    }
    call->kind = EXPR_CALL;
    call->items = (ExprList){places, formals->count};
    return true;
}

void check_list_argument(Checker *s, const Symbol *formal, Expr *list)
{
    Type *element = formal->type->element;

    for (size_t i = 0; i < list->items.count; i++) {
        Expr *item = list->items.items[i];

        if (item->kind == EXPR_PASSED && item->op == BY_VALUE)
            item = list->items.items[i] = item->left;
        if (item->kind == EXPR_PASSED) {
            error(s->context, item->at, 0,
                  "C takes the arguments of a LIST as one array, so none can be passed in a way of "
                  "its own");
        } else if (!formal->lists_variables) {
            check_for_type(s, element, item);
            if (written_attribute(formal->written_type, "unsafe") != NULL && !element->is_view &&
                !is_error(item->type) && !is_assignable(s, element, item))
                cast_implicitly(s, item, element);
            check_assignable(s, element, item, 142);
        } else if (!same_type(s, check_expression(s, item), element->element)) {
            mismatch(s, item, 142, describe_type(s->context, element->element));
        } else {
            take_address(s, item, element);
        }
        list->has_call |= item->has_call;
    }
    list->type = formal->type;
}

/* A mechanism before an argument sets aside the parameter's type. C keeps the prototype, so only
   what fits that can be passed. */
void check_passed_argument(Checker *s, const Symbol *formal, Expr *passed)
{
    Expr *value = passed->left;
    const bool by_descriptor = formal->mechanism >= BY_DESCRIPTOR;
    bool fits = false;

    passed->type = check_expression(s, value);
    passed->has_call = value->has_call;
    if (is_error(value->type))
        return;
    if (passed->op == BY_VALUE && !is_passed_by_pointer(formal))
        fits = (value->is_constant && value->type->kind == TYPE_INTEGER &&
                value->value.ordinal == 0 && !formal->type->is_open) ||
               check_assignable(s, formal->type, value, 142);
    else if (passed->op == BY_VALUE)
        fits = is_ordinal(value->type) || value->type->kind == TYPE_POINTER;
    else
        fits = passed->op == BY_ADDRESS
                   ? is_passed_by_pointer(formal) && !by_descriptor && formal->signature == NULL
                   : by_descriptor;
    if (!fits)
        error(s->context, passed->at, 0,
              "C cannot pass this argument in another way than '%s' is declared; give the "
              "parameter the same mechanism",
              formal->ident->spelling);
    else if (passed->op != BY_VALUE && is_variable(value))
        check_addressable(s, value);
}

void pass_by(Checker *s, const Symbol *formal, Expr *argument, Mechanism mechanism)
{
    Expr *value = set_aside(s, argument);

    *argument =
        (Expr){.kind = EXPR_PASSED, .op = (uint8_t)mechanism, .at = value->at, .left = value};
    check_passed_argument(s, formal, argument);
}

bool is_unsafe(const Expr *expr)
{
    if (is_error(expr->type))
        return false;
    return component_attribute(expr, "unsafe") != NULL ||
           (expr->symbol != NULL && !is_call(expr) &&
            written_attribute(expr->symbol->written_type, "unsafe") != NULL);
}

void cast_implicitly(Checker *s, Expr *expr, Type *type)
{
    Expr *operand = set_aside(s, expr);

    *expr = (Expr){.kind = EXPR_CAST,
                   .at = operand->at,
                   .left = operand,
                   .type = type,
                   .has_call = operand->has_call,
                   .is_written = operand->is_written};
    expr->type = check_cast(s, expr);
}
