/* A CONST string parameter is passed as a value, which has no capacity. One whose capacity is asked
   for is passed as a variable instead. Pascal/VS Language Reference Manual, 6.2.5. */
#include "sema/checker.h"

static bool lacks_capacity(const Expr *string)
{
    return string->kind == EXPR_NAME && string->type->is_open && string->type->is_view &&
           string->symbol->is_parameter;
}

void note_capacity_use(Checker *s, const Expr *string, const Type *formal)
{
    if (lacks_capacity(string))
        ADD(s->context, s->capacity_uses, ((CapacityUse){string, formal}));
}

static bool is_wanted(CapacityUse use)
{
    return lacks_capacity(use.string) && (use.formal == NULL || !use.formal->is_view);
}

/* Other units and formal routines know a routine only by its heading. */
static bool can_change(const Routine *routine)
{
    return routine->linkage == LINK_INTERNAL && !routine->is_passed;
}

void settle_capacities(Checker *s)
{
    for (bool has_changed = true; has_changed;) {
        has_changed = false;
        for (size_t i = 0; i < s->capacity_uses.count; i++) {
            const CapacityUse use = s->capacity_uses.items[i];

            if (is_wanted(use) && can_change(use.string->symbol->owner)) {
                use.string->type->is_view = false;
                has_changed = true;
            }
        }
    }
    for (size_t i = 0; i < s->capacity_uses.count; i++) {
        const Expr *string = s->capacity_uses.items[i].string;

        if (is_wanted(s->capacity_uses.items[i]))
            warning(s->context, string->at, 0,
                    "the maximum length of '%s' is taken to be its length, since its routine is "
                    "external or is passed as an argument",
                    string->name->spelling);
    }
}
