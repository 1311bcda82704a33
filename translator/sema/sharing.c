/* What a checked unit shares with others without saying so, and whether it has a main program. */
#include "sema/linkage.h"

static bool is_chosen(const Program *program, const Routine *routine)
{
    const char *list = program->chosen_routines;

    for (; list != NULL && *list != '\0'; list += strspn(list, ", *")) {
        const size_t length = strcspn(list, ", *");

        if (spells(list, length, routine->symbol->ident->spelling))
            return true;
        list += length;
    }
    return list == NULL;
}

/* Of names that start alike, the first gets the link name. The others get null and stay private,
   which is an error where the source asks that they be shared. */
static const char *claim_link_name(Checker *s, Name **claimed, const Ident *name, bool is_needed)
{
    const char *text = own_link_name(s, name->spelling);
    Name *claim = intern_in(&s->context->arena, claimed, text, strlen(text));

    if (claim->excused && is_needed)
        error(s->context, name->at, 0,
              "other units see only %d characters of '%s', and an earlier name has the same",
              s->context->dialect->link_letters, name->spelling);
    if (claim->excused)
        return NULL;
    claim->excused = true;
    return text;
}

/* Where every outermost name is known to the linker. Pascal/3000 Reference Manual, section 8. */
static void share_by_name(Checker *s)
{
    const Module *module = s->module;
    const UnitKind kind = module->program->kind;
    Name *claimed = NULL;

    for (size_t i = 1; i < module->routines.count; i++) {
        Routine *routine = module->routines.items[i];

        if (routine->level != 1 || routine->linkage != LINK_INTERNAL ||
            !is_chosen(module->program, routine))
            continue;
        routine->link_name =
            claim_link_name(s, &claimed, routine->symbol->ident, module->is_library);
        routine->linkage = routine->link_name != NULL ? LINK_EXPORTED : LINK_INTERNAL;
    }
    for (size_t i = 0; i < module->main->variables.count; i++) {
        Symbol *variable = module->main->variables.items[i];
        const char *name = variable->is_static
                               ? NULL
                               : claim_link_name(s, &claimed, variable->ident,
                                                 kind == UNIT_GLOBAL || kind == UNIT_EXTERNAL);

        if (name != NULL)
            set_variable_link(s, variable, kind == UNIT_EXTERNAL ? LINK_EXTERNAL : LINK_COMMON,
                              name);
    }
}

/* A program and its external units reach the same global variables, matched by their order. */
static void share_by_order(Checker *s)
{
    const Module *module = s->module;
    uint32_t count = 0;

    s->module->shares_globals = true;
    for (size_t i = 0; i < module->main->variables.count; i++) {
        Symbol *variable = module->main->variables.items[i];

        /* The latter is a file that only routines declare. */
        if (variable->is_static || variable->ident->symbol != variable)
            continue;
        variable->shared_number = ++count;
        share_variable(s, variable);
        if (variable->initial != NULL && module->is_library)
            error(s->context, variable->ident->at, 0, "an external unit cannot give '%s' a value",
                  variable->ident->spelling);
    }
}

/* One routine of the system is often declared in several ways, and C allows a name only one. */
static void separate_external(Checker *s, Routine *routine)
{
    const char *name = routine->link_name;
    const Routine *first = NULL;

    for (size_t number = 2;; number++) {
        const RoutineList earlier = routines_linked_as(s->module, routine->link_name);

        if (earlier.count == 0 || earlier.items[0]->linkage != LINK_EXTERNAL ||
            (same_prototype(s, earlier.items[0]->signature, routine->signature) &&
             earlier.items[0]->has_undeclared_parameters == routine->has_undeclared_parameters))
            break;
        first = first == NULL ? earlier.items[0] : first;
        routine->link_name = FORMAT(s->context, "%s_%zu", name, number);
    }
    if (first != NULL)
        note(s->context, routine->symbol->ident->at,
             "%s is declared in another way at %s:%u, so this declaration is the C function %s",
             name, first->symbol->ident->at.line->file, first->symbol->ident->at.line->number,
             routine->link_name);
}

static void list_links(Checker *s)
{
    const bool separates = has(s->context, F_REDECLARED_EXTERNALS);

    for (size_t i = 0; i < s->module->routines.count; i++) {
        Routine *routine = s->module->routines.items[i];

        if (routine->has_undeclared_parameters && routine->is_passed)
            error(s->context, routine->symbol->ident->at, 0,
                  "'%s' is passed as a parameter, so all its own parameters must be declared",
                  routine->symbol->ident->spelling);
        if (routine->linkage == LINK_EXTERNAL && separates)
            separate_external(s, routine);
        if (routine->link_name != NULL)
            add_linked_routine(s, routine);
    }
}

static bool is_library(const Module *module)
{
    const StmtList *statements = &module->main->block->body->statements;
    const UnitKind kind = module->program->kind;
    bool exports =
        (module->program->name->at.switches & SWITCH_EXPORT) != 0 && module->routines.count > 1;

    if (kind != UNIT_PROGRAM)
        return kind != UNIT_GLOBAL;
    for (size_t i = 0; i < statements->count; i++) {
        if (statements->items[i]->kind != STMT_EMPTY)
            return false;
    }
    for (size_t i = 0; i < module->routines.count; i++)
        exports |= module->routines.items[i]->linkage == LINK_EXPORTED;
    return exports;
}

void settle_linkage(Checker *s)
{
    Context *context = s->context;
    Module *module = s->module;
    bool is_linked = module->is_library = is_library(module);

    for (size_t i = 0; i < module->routines.count; i++)
        is_linked |= module->routines.items[i]->linkage == LINK_EXTERNAL;
    if (has(context, F_GLOBALS_BY_NAME) &&
        (module->program->kind != UNIT_PROGRAM || s->calls_other_units))
        share_by_name(s);
    if ((is_linked && has(context, F_GLOBALS_BY_ORDER)) ||
        find_attribute(module->program->attributes, "overlaid") != NULL)
        share_by_order(s);
    list_links(s);
}
