/* The names by which the linker knows variables and routines. */
#include "sema/linkage.h"

#include "support/reserved.h"

typedef struct Link {
    RoutineList routines;
    Symbol *variable;
    UT_hash_handle hh;
} Link;

static Link *find_link(const Module *module, const char *name)
{
    Link *link = NULL;

    HASH_FIND_STR(module->links, name, link);
    return link;
}

static Link *link_for(Checker *s, const char *name)
{
    Arena *arena = &s->context->arena;
    Link *link = find_link(s->module, name);

    if (link == NULL) {
        link = ARENA_NEW(arena, Link);
        HASH_ADD_KEYPTR(hh, s->module->links, name, (unsigned)strlen(name), link);
    }
    return link;
}

RoutineList routines_linked_as(const Module *module, const char *name)
{
    const Link *link = name == NULL ? NULL : find_link(module, name);

    return link == NULL ? (RoutineList){0} : link->routines;
}

void add_linked_routine(Checker *s, Routine *routine)
{
    Link *link = link_for(s, routine->link_name);

    ADD(s->context, link->routines, routine);
}

const Symbol *variable_linked_as(const Module *module, const char *name)
{
    const Link *link = find_link(module, name);

    return link == NULL ? NULL : link->variable;
}

const char *plain_link_name(Checker *s, const char *spelling, bool fortran)
{
    const size_t letters = (size_t)s->context->dialect->link_letters;
    char *name = lower_case(&s->context->arena, spelling);

    if (letters != 0 && strlen(name) > letters)
        name[letters] = '\0';
    for (char *c = name; *c != '\0'; c++)
        *c = (char)(is_letter(*c) || is_digit(*c) ? *c : '_');
    return FORMAT(s->context, "%s%s%s", is_letter(name[0]) || name[0] == '_' ? "" : "_", name,
                  fortran ? "_" : "");
}

const char *own_link_name(Checker *s, const char *spelling)
{
    const char *name = plain_link_name(s, spelling, false);

    return has(s->context, F_RENAMED_LINKS) && belongs_to_c(name)
               ? FORMAT(s->context, "pascal_%s_", name)
               : name;
}

/* The name that an attribute such as GLOBAL(name) gives, or null. */
static const char *given_name(Checker *s, const Attribute *attribute)
{
    const Expr *name =
        attribute == NULL || attribute->arguments.count == 0 ? NULL : attribute->arguments.items[0];

    if (name != NULL && name->kind != EXPR_NAME && name->kind != EXPR_STRING)
        error(s->context, name->at, 0, "a name is needed here");
    else if (name != NULL)
        return name->kind == EXPR_NAME ? name->name->spelling : name->text;
    return NULL;
}

const char *chosen_name(Checker *s, const Attribute *attribute, const Heading *heading)
{
    const char *given =
        heading->entry_point != NULL ? heading->entry_point : given_name(s, attribute);

    return given != NULL ? given : heading->name->spelling;
}

const Attribute *either_attribute(const Attribute *list, const char *name, const char *weak_name)
{
    const Attribute *plain = find_attribute(list, name);

    return plain != NULL ? plain : find_attribute(list, weak_name);
}

static bool is_weak(const Attribute *list)
{
    return either_attribute(list, "weak_global", "weak_external") != NULL;
}

/* Of something that other units inherit; null if they do not. There is one program, but any number
   of modules, so a module's name comes before those of its own. */
static const char *environment_name(Checker *s, Symbol *symbol, const Attribute *attributes)
{
    const Program *unit = s->unit;

    if (s->routine->level != 0 || find_attribute(unit->attributes, "environment") == NULL ||
        (find_attribute(attributes, "hidden") != NULL && !s->is_inheriting))
        return NULL;
    symbol->is_inheritable = true;
    return own_link_name(
        s, unit->kind == UNIT_MODULE
               ? FORMAT(s->context, "%s_%s", unit->name->spelling, symbol->ident->spelling)
               : symbol->ident->spelling);
}

void share_variable(Checker *s, Symbol *variable)
{
    variable->is_captured = variable->is_referenced = variable->is_assigned_by_inner =
        variable->has_other_uses = true;
    s->module->shares_globals = true;
}

void set_variable_link(Checker *s, Symbol *variable, Linkage linkage, const char *name)
{
    Link *link = link_for(s, name);
    Symbol *first = link->variable;

    variable->linkage =
        (uint8_t)(s->is_inheriting && linkage == LINK_EXPORTED ? LINK_EXTERNAL : linkage);
    variable->link_name = name;

    share_variable(s, variable);
    if (first == NULL) {
        link->variable = variable;
        ADD(s->context, s->module->linked_variables, variable);
        return;
    }
    if (!same_structure(s, first->type, variable->type))
        error(s->context, variable->ident->at, 0,
              "'%s' shares its storage with '%s' of line %u, but has another type",
              variable->ident->spelling, first->ident->spelling, first->ident->at.line->number);
    if (first->linkage == LINK_EXTERNAL)
        first->linkage = variable->linkage;
    variable->partner = first;
}

void link_variable(Checker *s, Symbol *variable, Section section)
{
    const Attribute *attributes = variable->written_type->attributes;
    const Attribute *global = either_attribute(attributes, "global", "weak_global");
    const Attribute *external = either_attribute(attributes, "external", "weak_external");
    const Attribute *common = find_attribute(attributes, "common");
    const Attribute *naming = global != NULL ? global : external != NULL ? external : common;
    const Linkage linkage = global != NULL                               ? LINK_EXPORTED
                            : external != NULL || section == SECTION_REF ? LINK_EXTERNAL
                                                                         : LINK_COMMON;

    variable->is_weak = is_weak(attributes);
    if (naming != NULL || section == SECTION_DEF || section == SECTION_REF) {
        const char *given = given_name(s, naming);

        set_variable_link(s, variable, linkage,
                          own_link_name(s, given != NULL ? given : variable->ident->spelling));
        return;
    }

    const char *inherited = environment_name(s, variable, attributes);

    if (inherited != NULL)
        set_variable_link(s, variable, LINK_EXPORTED, inherited);
}

void define_external(Checker *s, Routine *routine, const Decl *decl)
{
    if (routine->level != 1)
        error(s->context, decl->name->at, 0,
              "the block of an external routine must be an outermost one");
    routine->linkage = LINK_EXPORTED;
    routine->link_name = own_link_name(s, decl->name->spelling);
}

void link_routine(Checker *s, Routine *routine, const Heading *heading)
{
    const Attribute *global = either_attribute(heading->attributes, "global", "weak_global");
    const bool has_option =
        heading->entry_point != NULL || (heading->name->at.switches & SWITCH_EXPORT) != 0;

    routine->symbol->is_weak = is_weak(heading->attributes);
    routine->is_initializer =
        find_attribute(heading->attributes, "initialize") != NULL && !s->is_inheriting;
    if (routine->is_initializer &&
        (routine->level != 1 || heading->parameters.count != 0 || heading->is_function))
        error(s->context, heading->name->at, 0,
              "INITIALIZE needs an outermost procedure with no parameters");
    if (routine->first_decl->block != NULL &&
        either_attribute(heading->attributes, "external", "weak_external") != NULL)
        error(s->context, heading->name->at, 0,
              "an EXTERNAL routine has its block in another unit");
    if (global != NULL && routine->level != 1)
        error(s->context, global->name->at, 0, "only an outermost routine can be GLOBAL");
    if (routine->level == 1 && (has_option || global != NULL))
        routine->link_name = own_link_name(s, chosen_name(s, global, heading));
    else
        routine->link_name = environment_name(s, routine->symbol, heading->attributes);
    if (routine->link_name != NULL)
        routine->linkage = s->is_inheriting ? LINK_EXTERNAL : LINK_EXPORTED;
}
