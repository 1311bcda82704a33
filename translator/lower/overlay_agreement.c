/* Modules decide alone which records are overlays, so those that are linked must be compared. */
#include "lower/analysis.h"
#include "lower/lower.h"

static bool overlays_differ(Analysis *a, const Type *type, const Analysis *b, const Type *other)
{
    if (type == NULL || other == NULL || type->kind != other->kind ||
        type_facts(a, type)->visit == a->visit)
        return false;
    type_facts(a, type)->visit = a->visit;
    for (size_t i = 0;
         type->kind == TYPE_RECORD && i < type->members.count && i < other->members.count; i++) {
        if (overlays_differ(a, type->members.items[i]->type, b, other->members.items[i]->type))
            return true;
    }
    return type_facts(a, type)->is_overlay != type_facts(b, other)->is_overlay ||
           overlays_differ(a, type->element, b, other->element);
}

static void compare_overlays(Analysis *a, const Routine *routine, const Analysis *b,
                             const Routine *twin)
{
    const SymbolList *parameters = &routine->signature->parameters;

    a->visit++;
    bool differ = overlays_differ(a, routine->signature->result, b, twin->signature->result);

    for (size_t i = 0; i < parameters->count && i < twin->signature->parameters.count; i++)
        differ |= overlays_differ(a, parameters->items[i]->type, b,
                                  twin->signature->parameters.items[i]->type);
    if (differ)
        error(a->context, routine->symbol->ident->at, 398,
              "'%s' takes a record that only one of this module and %s reads as 60-bit words",
              routine->symbol->ident->spelling, b->module->program->source->path);
}

void check_overlay_agreement(Analysis *analysis, const Analysis *other)
{
    for (size_t i = 0; i < analysis->module->routines.count; i++) {
        const Routine *routine = analysis->module->routines.items[i];
        const RoutineList twins = routines_linked_as(other->module, routine->link_name);

        for (size_t k = 0; k < twins.count; k++)
            compare_overlays(analysis, routine, other, twins.items[k]);
    }
}
