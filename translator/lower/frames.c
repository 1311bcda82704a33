/* Which routines need the frame of another, which recurse, and where each variable lives. */
#include "lower/analysis.h"

/* Linkers limit static data, so the very largest variables stay on the stack. */
enum { LARGE_VARIABLE = 4096, LARGEST_STATIC = 16 << 20 };

SymbolFacts *symbol_facts(const Analysis *a, const Symbol *symbol)
{
    if (symbol->facts == NULL)
        ((Symbol *)symbol)->facts = MAKE(a->context, SymbolFacts);
    return symbol->facts;
}

TypeFacts *type_facts(const Analysis *a, const Type *type)
{
    Type *leader = canonical(type);

    if (leader->facts == NULL)
        leader->facts = MAKE(a->context, TypeFacts);
    return leader->facts;
}

SignatureFacts *signature_facts(const Analysis *a, const Signature *signature)
{
    Signature *leader = leader_of(signature);

    if (leader->facts == NULL)
        leader->facts = MAKE(a->context, SignatureFacts);
    return leader->facts;
}

/* The levels above a routine, apart from the program's, whose variables are static. */
static uint64_t enclosing_levels(const Routine *routine)
{
    return ((UINT64_C(1) << routine->level) - 1) & ~UINT64_C(1);
}

static bool spread_levels(Routine *routine)
{
    const uint64_t before = routine->levels_used;

    for (size_t i = 0; i < routine->callees.count; i++)
        routine->levels_used |= routine->callees.items[i]->levels_used;
    routine->levels_used &= enclosing_levels(routine);
    if (routine->parent == NULL)
        return false;
    const uint64_t for_parent =
        routine->levels_used & enclosing_levels(routine->parent) & ~routine->parent->levels_used;

    routine->parent->levels_used |= for_parent;
    return routine->levels_used != before || for_parent != 0;
}

static void find_links(const RoutineList *routines)
{
    for (size_t i = 0; i < routines->count; i++)
        routines->items[i]->levels_used &= enclosing_levels(routines->items[i]);
    for (bool changed = true; changed;) {
        changed = false;
        for (size_t i = routines->count; i-- > 0;)
            changed |= spread_levels(routines->items[i]);
    }
    for (size_t i = 0; i < routines->count; i++) {
        const Routine *routine = routines->items[i];
        Routine *link = routine->levels_used == 0 ? NULL : routine->parent;

        while (link != NULL && (routine->levels_used >> link->level & 1) == 0)
            link = link->parent;
        routine->facts->link = link;
    }
    for (size_t i = 0; i < routines->count; i++) {
        const Routine *routine = routines->items[i];

        for (const Routine *link = routine->facts->link; link != NULL;) {
            const bool goes_further = (routine->levels_used & enclosing_levels(link)) != 0;

            link->facts->has_frame = true;
            link->facts->frame_has_link |= goes_further;
            link = goes_further ? link->facts->link : NULL;
        }
    }
}

/* Tarjan's search for cycles. `unknown` stands for whatever a formal or external routine calls. */
typedef struct Search {
    Context *context;
    Routine *unknown;
    RoutineList stack;
    uint32_t count;
    bool follows_c;
} Search;

static void search_from(Search *search, Routine *routine);

static void follow_call(Search *search, const Routine *caller, Routine *callee)
{
    RoutineFacts *facts = caller->facts;

    facts->is_recursive |= callee == caller;
    if (callee->facts->index == 0)
        search_from(search, callee);
    if (callee->facts->on_stack && callee->facts->lowest < facts->lowest)
        facts->lowest = callee->facts->lowest;
}

static void search_from(Search *search, Routine *routine)
{
    RoutineFacts *facts = routine->facts;
    const size_t base = search->stack.count;

    facts->index = facts->lowest = ++search->count;
    facts->on_stack = true;
    search->stack.items[search->stack.count++] = routine;
    for (size_t i = 0; i < routine->callees.count; i++)
        follow_call(search, routine, routine->callees.items[i]);
    if (routine->calls_formal || (routine->linkage >= LINK_EXTERNAL && search->follows_c))
        follow_call(search, routine, search->unknown);
    if (facts->lowest != facts->index)
        return;
    for (size_t i = base; i < search->stack.count; i++) {
        search->stack.items[i]->facts->on_stack = false;
        search->stack.items[i]->facts->is_recursive |= search->stack.count - base > 1;
    }
    search->stack.count = base;
}

static void find_recursion(const Analysis *a, bool follows_c)
{
    const RoutineList *routines = &a->module->routines;
    RoutineFacts facts = {0};
    Routine unknown = {.facts = &facts};
    Search search = {
        a->context,
        &unknown,
        {arena_alloc(&a->context->arena, (routines->count + 1) * sizeof(Routine *)), 0},
        0,
        follows_c};

    for (size_t i = 0; i < routines->count; i++) {
        if (routines->items[i]->is_passed || routines->items[i]->linkage == LINK_EXPORTED)
            ADD(a->context, unknown.callees, routines->items[i]);
    }
    for (size_t i = 0; i < routines->count; i++) {
        if (routines->items[i]->facts->index == 0)
            search_from(&search, routines->items[i]);
    }
}

static void mark_foreign_type(const Analysis *a, const Type *type)
{
    if (type == NULL || type_facts(a, type)->is_foreign)
        return;
    type_facts(a, type)->is_foreign = true;
    mark_foreign_type(a, type->element);
    for (size_t i = 0; type->kind == TYPE_RECORD && i < type->members.count; i++)
        mark_foreign_type(a, type->members.items[i]->type);
}

static void mark_foreign(const Analysis *a, const Signature *signature)
{
    mark_foreign_type(a, signature->result);
    for (size_t i = 0; i < signature->parameters.count; i++) {
        const Symbol *parameter = signature->parameters.items[i];

        mark_foreign_type(a, parameter->type);
        if (parameter->signature != NULL && !signature_facts(a, parameter->signature)->is_foreign) {
            signature_facts(a, parameter->signature)->is_foreign = true;
            mark_foreign(a, leader_of(parameter->signature));
        }
    }
}

static Storage storage_of(const Analysis *a, const Routine *routine, const Symbol *variable)
{
    const bool must_last = variable->is_captured || routine->has_landing;
    const bool is_watched = a->context->settings.post_mortem;

    if (variable->is_static || variable->linkage != LINK_INTERNAL)
        return STORE_GLOBAL;
    if (variable->is_loop_control && !variable->has_other_uses && !variable->is_addressed &&
        !variable->is_captured && !variable->is_parameter && !routine->has_inward_jump &&
        !is_watched)
        return STORE_LOOP;
    if (routine->level == 0) {
        const bool is_mains_own = !must_last && variable->is_used && variable->initial == NULL &&
                                  variable->type->kind <= TYPE_SET;

        return is_mains_own ? STORE_LOCAL : STORE_GLOBAL;
    }
    if (must_last)
        return STORE_FRAME;
    const bool is_large = !variable->is_parameter && !variable->is_result &&
                          variable->type->bytes > LARGE_VARIABLE &&
                          variable->type->bytes <= LARGEST_STATIC;

    return is_large && !routine->facts->is_recursive && !variable->type->has_file ? STORE_STATIC
                                                                                  : STORE_LOCAL;
}

static void place(const Analysis *a, const Routine *routine, const Symbol *variable)
{
    symbol_facts(a, variable)->storage = storage_of(a, routine, variable);
    for (const Type *type = variable->type; type != NULL && type->kind == TYPE_CONFORMANT;
         type = type->element) {
        place(a, routine, type->low);
        place(a, routine, type->high);
    }
}

static void place_variables(const Analysis *a, const Routine *routine)
{
    for (size_t i = 0; i < routine->variables.count; i++)
        place(a, routine, routine->variables.items[i]);
    for (size_t i = 0; i < routine->signature->parameters.count; i++)
        place(a, routine, routine->signature->parameters.items[i]);
    if (routine->result != NULL)
        place(a, routine, routine->result);
}

void plan_frames(Analysis *a)
{
    const RoutineList *routines = &a->module->routines;

    for (size_t i = 0; i < routines->count; i++)
        routines->items[i]->facts = MAKE(a->context, RoutineFacts);
    find_links(routines);
    find_recursion(a, false);
    for (size_t i = 0; i < routines->count; i++) {
        routines->items[i]->facts->recurses_in_pascal = routines->items[i]->facts->is_recursive;
        routines->items[i]->facts->index = 0;
    }
    find_recursion(a, true);
    for (size_t i = 0; i < routines->count; i++) {
        const Routine *routine = routines->items[i];

        routine->facts->has_frame |= routine->has_landing && routine->level != 0;
        if (routine->linkage != LINK_INTERNAL)
            mark_foreign(a, routine->signature);
        if (routine->is_passed && routine->facts->link != NULL)
            signature_facts(a, routine->signature)->has_link = true;
        place_variables(a, routine);
    }
    plan_inlining(a);
}
