/* Routines that are linked by name must be declared alike everywhere. */
#include "sema/model.h"

/* Pointers may lead round in circles; this far, the types are taken to agree. */
enum { DEEPEST_POINTER = 2 };

static bool signatures_agree(const Signature *a, const Signature *b);

static bool types_agree(const Type *a, const Type *b, bool packed, int32_t pointers);

static bool fields_agree(const Type *a, const Type *b, int32_t pointers)
{
    if (a->members.count != b->members.count || a->packed != b->packed)
        return false;
    for (size_t i = 0; i < a->members.count; i++) {
        const Symbol *x = a->members.items[i];
        const Symbol *y = b->members.items[i];

        if ((x->variant == NULL) != (y->variant == NULL) ||
            !types_agree(x->type, y->type, a->packed, pointers))
            return false;
    }
    return true;
}

static bool ranges_agree(Range a, Range b)
{
    return a.low == b.low && a.high == b.high;
}

static bool types_agree(const Type *a, const Type *b, bool packed, int32_t pointers)
{
    if (a == NULL || b == NULL || a == b)
        return a == b;
    if (a->kind != b->kind)
        return false;
    switch (a->kind) {
    case TYPE_INTEGER:
    case TYPE_ENUM:
        return ranges_agree(a->host->range, b->host->range) && a->bytes == b->bytes &&
               (!packed || ranges_agree(a->range, b->range));
    case TYPE_POINTER:
        return pointers == DEEPEST_POINTER ||
               types_agree(a->element, b->element, false, pointers + 1);
    case TYPE_REAL:
        return a->bytes == b->bytes;
    case TYPE_VARYING:
        return a->is_open == b->is_open && a->is_view == b->is_view && length_of(a) == length_of(b);
    case TYPE_SET:
        return ranges_agree(a->range, b->range);
    case TYPE_ARRAY:
        return length_of(a) == length_of(b) &&
               types_agree(a->element, b->element, a->packed || b->packed, pointers) &&
               (a->packed == b->packed || a->bytes == b->bytes);
    case TYPE_CONFORMANT:
        return a->packed == b->packed && a->index->kind == b->index->kind &&
               types_agree(a->element, b->element, a->packed, pointers);
    case TYPE_RECORD:
        return fields_agree(a, b, pointers);
    case TYPE_FILE:
        return is_text(a) == is_text(b) && types_agree(a->element, b->element, false, pointers);
    default:
        return true;
    }
}

static bool parameters_agree(const Symbol *a, const Symbol *b)
{
    if (a->kind != b->kind || a->by_reference != b->by_reference ||
        (!a->by_reference && (a->mechanism > BY_VALUE) != (b->mechanism > BY_VALUE)))
        return false;
    if (a->kind == SYMBOL_FORMAL_ROUTINE)
        return signatures_agree(leader_of(a->signature), leader_of(b->signature));
    return types_agree(a->type, b->type, false, 0) &&
           (a->type->kind != TYPE_CONFORMANT || a->starts_section == b->starts_section);
}

static bool signatures_agree(const Signature *a, const Signature *b)
{
    if (!types_agree(a->result, b->result, false, 0))
        return false;
    if (a->is_open || b->is_open)
        return true;
    for (size_t i = 0; i < a->parameters.count && a->parameters.count == b->parameters.count; i++) {
        if (!parameters_agree(a->parameters.items[i], b->parameters.items[i]))
            return false;
    }
    return a->parameters.count == b->parameters.count;
}

static void compare_routines(Context *context, const Routine *routine, const Routine *other)
{
    const Ident *name = routine->symbol->ident;
    const Line *line = other->symbol->ident->at.line;
    const bool both_call = routine->linkage == LINK_EXTERNAL && other->linkage == LINK_EXTERNAL;

    /* Units declare a routine of the system each in their own way. */
    if (both_call && has(context, F_INTRINSICS) &&
        (routine->has_undeclared_parameters != other->has_undeclared_parameters ||
         !signatures_agree(routine->signature, other->signature)) &&
        routine->symbol->is_used && other->symbol->is_used)
        warning(context, name->at, 0,
                "'%s' has other parameters at %s:%u, and one C function cannot serve both; $ALIAS "
                "gives it another",
                name->spelling, line->file, line->number);
    if (both_call && has(context, F_REDECLARED_EXTERNALS))
        return;
    if (routine->linkage == LINK_EXPORTED && other->linkage == LINK_EXPORTED &&
        !routine->symbol->is_weak && !other->symbol->is_weak)
        error(context, name->at, 101, "'%s' is also defined at %s:%u", name->spelling, line->file,
              line->number);
    else if (!signatures_agree(routine->signature, other->signature))
        error(context, name->at, 0, "'%s' is declared differently at %s:%u", name->spelling,
              line->file, line->number);
}

static const Symbol *shared_variable(const Module *module, uint32_t number)
{
    for (size_t i = number - 1; i < module->main->variables.count; i++) {
        if (module->main->variables.items[i]->shared_number == number)
            return module->main->variables.items[i];
    }
    return NULL;
}

static void compare_globals(Context *context, const Module *module, const Module *other)
{
    for (uint32_t number = 1;; number++) {
        const Symbol *own = shared_variable(module, number);
        const Symbol *twin = shared_variable(other, number);

        if (own == NULL || twin == NULL)
            return;
        if (!types_agree(own->type, twin->type, false, 0))
            error(context, own->ident->at, 0,
                  "global variables are matched by order, and '%s' has another type than '%s' at "
                  "%s:%u",
                  own->ident->spelling, twin->ident->spelling, twin->ident->at.line->file,
                  twin->ident->at.line->number);
    }
}

static void compare_variables(Context *context, const Symbol *own, const Symbol *twin)
{
    const Line *line = twin->ident->at.line;

    if (own->linkage == LINK_EXPORTED && twin->linkage == LINK_EXPORTED && !own->is_weak &&
        !twin->is_weak)
        error(context, own->ident->at, 101, "'%s' is also defined at %s:%u", own->ident->spelling,
              line->file, line->number);
    else if (!types_agree(own->type, twin->type, false, 0))
        error(context, own->ident->at, 0,
              "'%s' shares its storage with '%s' at %s:%u, but has another type",
              own->ident->spelling, twin->ident->spelling, line->file, line->number);
}

void check_agreement(Context *context, const Module *module, const Module *other)
{
    for (size_t i = 0; i < module->linked_variables.count && module != other; i++) {
        const Symbol *own = module->linked_variables.items[i];
        const Symbol *twin = variable_linked_as(other, own->link_name);

        if (twin != NULL)
            compare_variables(context, own, twin);
    }
    compare_globals(context, module, other);
    for (size_t i = 0; i < module->routines.count; i++) {
        const Routine *routine = module->routines.items[i];
        const RoutineList twins = routines_linked_as(other, routine->link_name);

        /* Those that agree with the first agree with each other, unless both are definitions. */
        for (size_t k = 0; k < twins.count && twins.items[k] != routine &&
                           (k == 0 || routine->linkage == LINK_EXPORTED);
             k++)
            compare_routines(context, routine, twins.items[k]);
    }
}
