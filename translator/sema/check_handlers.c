/* Condition handlers. VAX PASCAL Reference Manual, "ESTABLISH" and "REVERT". */
#include "sema/checker.h"

/* As much as the run-time gives a handler. */
enum { VECTOR_BYTES = 4096 };

static bool is_vector(const Symbol *parameter)
{
    const Type *type = parameter->type;

    return parameter->by_reference && parameter->mechanism == BY_DEFAULT &&
           (type->kind == TYPE_ARRAY || type->kind == TYPE_RECORD) && !type->has_file &&
           !type->has_pointer && type->bytes <= VECTOR_BYTES;
}

static bool can_handle(const Routine *routine)
{
    const SymbolList *parameters = &routine->signature->parameters;
    const Type *result = routine->signature->result;

    for (size_t i = 0; i < parameters->count; i++) {
        if (i == 2 || !is_vector(parameters->items[i]))
            return false;
    }
    return result != NULL && is_ordinal(result);
}

/* The call keeps its handler as its `value.literal`, which is null for none. */
Type *check_establish(Checker *s, Expr *call)
{
    const size_t count = call->symbol->predeclared->variant;

    if (!check_argument_count(s, call, count, count))
        return s->error_type;
    s->routine->has_handler = true;

    Expr *name = count == 0 ? NULL : call->items.items[0];

    call->items.count = 0;
    if (name == NULL || (name->kind == EXPR_NAME && !resolve_name(s, name)))
        return s->error_type;

    Routine *handler = name->kind == EXPR_NAME ? name->symbol->routine : NULL;

    if (handler == NULL) {
        error(s->context, name->at, 0, "the name of a declared function is needed here");
    } else if (can_handle(handler)) {
        note_callee(s, name->symbol);
        handler->is_passed = true;
        call->value.literal = name;
    } else {
        warning(s->context, name->at, 0,
                "'%s' is never called: a handler has an ordinal result, and takes at most two "
                "arrays or records of integers as VAR parameters",
                name->name->spelling);
    }
    return s->error_type;
}
