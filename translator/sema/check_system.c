/* Predeclared routines on the heap, on addresses and bits, and on a routine's own arguments. */
#include "sema/checker.h"

Type *check_mark_or_release(Checker *s, Expr *call)
{
    Expr *pointer = call->items.items[0];
    const bool is_set = routine_kind(call) == ROUTINE_MARK || has(s->context, F_NIL_AFTER_DISPOSE);

    if (check_typed(s, pointer, TYPE_POINTER, 116) && is_set && check_variable(s, pointer, 116))
        note_write(s, pointer, false);
    s->module->marks_heap = true;
    return s->error_type;
}

/* assert(b, i, p) becomes assert(b, p(i)). */
Type *check_assert(Checker *s, Expr *call)
{
    if (!check_argument_count(s, call, 2, 3))
        return s->error_type;

    Expr **items = call->items.items;

    check_typed(s, items[0], TYPE_BOOLEAN, 116);
    check_typed(s, items[1], TYPE_INTEGER, 116);
    if (call->items.count == 2)
        return s->error_type;
    call->items.count = 2;
    if (items[2]->kind != EXPR_NAME) {
        error(s->context, items[2]->at, 0, "the name of a procedure is needed here");
        return s->error_type;
    }
    items[2]->kind = EXPR_CALL;
    ADD(s->context, items[2]->items, items[1]);
    items[1] = items[2];
    call->has_call = true;
    return items[1]->type = check_call(s, items[1], false);
}

Type *pointer_to(Checker *s, Type *target)
{
    Type *pointer = new_type(s, TYPE_POINTER);

    pointer->element = target;
    pointer->has_pointer = true;
    return pointer;
}

bool check_addressable(Checker *s, Expr *variable)
{
    if (!check_variable(s, variable, 125))
        return false;

    const Expr *container = container_of(variable);
    Symbol *whole = root_of(variable)->kind == EXPR_NAME ? root_of(variable)->symbol : NULL;

    if (container != NULL && container->type->packed && is_ordinal(variable->type) &&
        variable->type->kind != TYPE_CHAR) {
        error(s->context, variable->at, 0, "a component of a packed variable has no address");
        return false;
    }
    for (const Expr *part = variable; part != NULL; part = container_of(part)) {
        if (part->with != NULL)
            part->with->is_written = true;
    }
    if (whole != NULL)
        note_addressed(whole);
    return true;
}

Type *check_address(Checker *s, Expr *call)
{
    if (!check_argument_count(s, call, 1, 1))
        return s->error_type;

    const Predeclared *row = call->symbol->predeclared;
    Expr *variable = call->items.items[0];

    if ((row->variant & TAKES_ROUTINE) != 0 && variable->kind == EXPR_NAME &&
        resolve_name(s, variable) && variable->symbol->kind == SYMBOL_ROUTINE) {
        warning(s->context, call->at, 0,
                "'%s' gives only a number for a routine, which cannot be called through it",
                call->name->spelling);
        return become_constant(call, s->module->integer, variable->symbol->id % 32768);
    }
    if (!check_addressable(s, variable))
        return s->error_type;
    if (row->result == 'p' && variable->type->kind != TYPE_CONFORMANT && !variable->type->is_open) {
        s->module->takes_addresses = true;
        return pointer_to(s, variable->type);
    }
    if (row->result == 'p')
        return mismatch(s, variable, 125, "a variable of a fixed size");
    warning(s->context, call->at, 0,
            (row->variant & GIVES_LOW_BITS) != 0
                ? "'%s' gives only the low bits of an address of the host"
                : "'%s' stops the program unless the address fits 32 bits",
            call->name->spelling);
    return s->module->integer;
}

void take_address(Checker *s, Expr *variable, Type *pointer)
{
    if (!check_addressable(s, variable))
        return;

    Expr *copy = set_aside(s, variable);

    *variable = (Expr){.kind = EXPR_CALL,
                       .at = copy->at,
                       .name = s->address->ident,
                       .symbol = s->address,
                       .type = pointer,
                       .has_call = copy->has_call};
    ADD(s->context, variable->items, copy);
}

static const Symbol *list_parameter(Checker *s, const Expr *argument)
{
    if (argument->kind == EXPR_NAME && argument->symbol->is_list)
        return argument->symbol;
    error(s->context, argument->at, 0, "a parameter with the attribute LIST is needed here");
    return NULL;
}

/* A LIST parameter is a conformant array: of its arguments, or of pointers to them. */
Type *check_argument_of_list(Checker *s, Expr *call)
{
    Expr *const *items = call->items.items;
    const Symbol *list = list_parameter(s, items[0]);

    if (list == NULL)
        return s->error_type;
    if (routine_kind(call) == ROUTINE_ARGUMENT_COUNT) {
        *call = (Expr){
            .kind = EXPR_NAME, .at = call->at, .name = call->name, .symbol = list->type->high};
        return s->module->integer;
    }
    *call = (Expr){.kind = EXPR_INDEX, .at = call->at, .left = items[0], .right = items[1]};
    if (list->lists_variables) {
        Expr *pointer = set_aside(s, call);

        *call = (Expr){.kind = EXPR_DEREF, .at = pointer->at, .left = pointer};
    }
    return check_expression(s, call);
}

Type *check_present(Checker *s, Expr *call)
{
    if (!check_argument_count(s, call, 1, 1))
        return s->error_type;

    Expr *name = call->items.items[0];

    if (name->kind == EXPR_NAME && !resolve_name(s, name))
        return s->error_type;
    if (name->kind != EXPR_NAME || !name->symbol->is_parameter || name->symbol->presence == NULL) {
        error(s->context, name->at, 0,
              "a parameter that is or follows a TRUNCATE one is needed here");
        return s->error_type;
    }
    *call = (Expr){
        .kind = EXPR_NAME, .at = call->at, .name = call->name, .symbol = name->symbol->presence};
    return check_expression(s, call);
}

Type *check_find_bit(Checker *s, Expr *call)
{
    const Type *bits = call->items.items[0]->type;

    if (!is_array(bits) || bits->element->kind != TYPE_BOOLEAN || bits->index->kind != TYPE_INTEGER)
        return mismatch(s, call->items.items[0], 125, "an array of Booleans with an integer index");
    if (call->items.count == 2)
        check_typed(s, call->items.items[1], TYPE_INTEGER, 125);
    return s->module->integer;
}

Type *check_interlocked(Checker *s, Expr *call)
{
    const bool adds = call->symbol->predeclared->result == 'i';
    const size_t count = adds ? 2 : 1;

    if (!check_argument_count(s, call, count, count) ||
        (adds && !check_typed(s, call->items.items[0], TYPE_INTEGER, 125)))
        return s->error_type;

    Expr *variable = call->items.items[count - 1];

    if (!check_typed(s, variable, adds ? TYPE_INTEGER : TYPE_BOOLEAN, 125) ||
        !check_variable(s, variable, 125))
        return s->error_type;
    note_write(s, variable, false);
    return variable->type->kind == TYPE_INTEGER ? s->module->integer : s->module->boolean;
}

/* Where a type is wanted, ZERO has become a value before this is reached. */
Type *check_untyped_zero(Checker *s, Expr *call)
{
    error(s->context, call->at, 0,
          "'%s' cannot stand here: it needs a variable to take its type from",
          call->name->spelling);
    return s->error_type;
}
