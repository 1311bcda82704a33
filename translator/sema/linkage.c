/* What separately translated units share, and the names by which the linker knows it. */
#include "sema/checker.h"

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

const Symbol *variable_linked_as(const Module *module, const char *name)
{
    const Link *link = find_link(module, name);

    return link == NULL ? NULL : link->variable;
}

static const char *link_name(Checker *s, const char *spelling, bool fortran)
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

/* Some dialects export names that their authors never chose for a linker, let alone for C's. */
static const char *own_link_name(Checker *s, const char *spelling)
{
    const char *name = link_name(s, spelling, false);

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

static const char *chosen_name(Checker *s, const Attribute *attribute, const Heading *heading)
{
    const char *given =
        heading->entry_point != NULL ? heading->entry_point : given_name(s, attribute);

    return given != NULL ? given : heading->name->spelling;
}

/* An external routine with a name of the C library's is another unit's, where there are others. */
static const char *external_name(Checker *s, const Decl *decl, const Attribute *attribute)
{
    const Heading *heading = decl->heading;
    const Program *program = s->module->program;
    const char *spelling = chosen_name(s, attribute, heading);
    const char *plain = link_name(s, spelling, false);
    const char *own = own_link_name(s, spelling);

    /* The system's own FOPEN and CLOCK are not the C library's. */
    if (has(s->context, F_INTRINSICS))
        return own;
    if (spelling != heading->name->spelling || decl->language != NULL || strcmp(plain, own) == 0)
        return plain;
    if (s->context->settings.companions.count > 1 || program->kind != UNIT_PROGRAM ||
        program->attributes != NULL)
        return own;
    warning(s->context, heading->name->at, 0,
            "'%s' is taken to be the C library's; if a Pascal unit defines it, translate the two "
            "together",
            spelling);
    return plain;
}

static const Attribute *either_attribute(const Attribute *list, const char *name,
                                         const char *weak_name)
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

static void share_variable(Checker *s, Symbol *variable)
{
    variable->is_captured = variable->is_referenced = variable->is_assigned_by_inner =
        variable->has_other_uses = true;
    s->module->shares_globals = true;
}

static void set_variable_link(Checker *s, Symbol *variable, Linkage linkage, const char *name)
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

/* A routine of the dialect's library needs no linking: it becomes a predeclared one. */
static bool use_library_entry(Checker *s, Routine *routine, const Heading *heading)
{
    const Predeclared *entry = heading->entry_point == NULL
                                   ? NULL
                                   : find_library_entry(s->context->dialect, heading->entry_point);

    if (entry == NULL)
        return false;
    routine->symbol->kind = SYMBOL_PREDECLARED;
    routine->symbol->predeclared = entry;
    routine->symbol->signature = NULL;
    routine->symbol->routine = NULL;
    s->module->routines.count--;
    return true;
}

static bool is_external_directive(const Checker *s, const char *word)
{
    if (strcmp(word, "pascal") == 0)
        return has(s->context, F_PASCAL_DIRECTIVE);
    if (strcmp(word, "intrinsic") == 0)
        return has(s->context, F_INTRINSICS);
    if (strcmp(word, "main") == 0 || strcmp(word, "reentrant") == 0)
        return has(s->context, F_LATE_EXTERNALS);
    return strcmp(word, "fortran") == 0 || strcmp(word, "extern") == 0 ||
           strcmp(word, "external") == 0;
}

/* What the heading has that its directive rules out, or null.
   Pascal/VS Language Reference Manual, 6.3.4 to 6.3.6. */
static const char *unfit_heading(const Routine *routine, const char *word)
{
    const SymbolList *parameters = &routine->signature->parameters;
    const Type *result = routine->signature->result;

    if (strcmp(word, "fortran") == 0) {
        for (size_t i = 0; i < parameters->count; i++) {
            if (!parameters->items[i]->by_reference && !parameters->items[i]->is_read_only)
                return "a parameter of a FORTRAN routine that is neither VAR nor CONST";
        }
        return result != NULL && result->kind > TYPE_REAL
                   ? "a FORTRAN function with no scalar result"
                   : NULL;
    }
    if (strcmp(word, "main") != 0 && strcmp(word, "reentrant") != 0)
        return NULL;
    if (result != NULL)
        return "a MAIN or REENTRANT function";
    if (word[0] == 'r' && (parameters->count == 0 || !parameters->items[0]->by_reference ||
                           parameters->items[0]->type->kind != TYPE_INTEGER))
        return "a REENTRANT procedure whose first parameter is not a VAR INTEGER";
    return NULL;
}

void check_directive(Checker *s, Routine *routine, const Decl *decl)
{
    const Ident *directive = decl->directive;
    const Heading *heading = decl->heading;
    const char *word = directive->name->text;
    const char *language = decl->language != NULL ? decl->language->name->text : word;
    const bool fortran = strcmp(language, "fortran") == 0;
    const Attribute *external = either_attribute(heading->attributes, "external", "weak_external");

    if (strcmp(word, "forward") == 0) {
        if (routine->first_decl != decl)
            error(s->context, directive->at, 161, "'%s' is already declared forward",
                  decl->name->spelling);
        return;
    }
    if (!is_external_directive(s, word))
        error(s->context, directive->at, 162, "'%s' is not a directive", directive->spelling);
    else if (decl->language != NULL && !fortran && strcmp(language, "spl") != 0 &&
             strcmp(language, "cobol") != 0)
        error(s->context, decl->language->at, 0, "the language must be SPL, FORTRAN or COBOL");
    else if (require(s->context, F_EXTERNAL_ROUTINES, directive->at, 162, "an external routine"))
        warn_extension(s->context, directive->at, 325, "an external routine");
    if (has(s->context, F_LATE_EXTERNALS) && unfit_heading(routine, word) != NULL)
        require(s->context, F_LOOSE_DIRECTIVES, directive->at, 0, unfit_heading(routine, word));
    if (routine->first_decl == decl && use_library_entry(s, routine, heading))
        return;
    routine->symbol->is_inheritable = false;
    routine->linkage = fortran ? LINK_FORTRAN : LINK_EXTERNAL;
    routine->link_name = fortran ? link_name(s, chosen_name(s, external, heading), true)
                                 : external_name(s, decl, external);
    s->calls_other_units |= decl->language == NULL && strcmp(word, "intrinsic") != 0 && !fortran;
}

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
            ADD(s->context, link_for(s, routine->link_name)->routines, routine);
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

static void hide_hidden(const Checker *s)
{
    for (size_t i = 0; i < s->scope->symbols.count; i++) {
        const Symbol *symbol = s->scope->symbols.items[i];
        const Attribute *attributes =
            symbol->routine != NULL        ? symbol->routine->first_decl->heading->attributes
            : symbol->written_type != NULL ? symbol->written_type->attributes
                                           : NULL;

        if (find_attribute(attributes, "hidden") != NULL)
            symbol->ident->name->binding = symbol->shadowed;
    }
    for (size_t i = 0; i < s->unit->block->declarations.count; i++) {
        const Decl *decl = s->unit->block->declarations.items[i];

        if (find_attribute(decl->attributes, "hidden") != NULL && decl->name->symbol != NULL)
            decl->name->name->binding = decl->name->symbol->shadowed;
    }
}

/* An environment is the outermost declarations of another unit, read from its source. */
void inherit_environments(Checker *s)
{
    const Program *program = s->module->program;

    s->is_inheriting = true;
    for (size_t i = 0; i < program->inherited.count; i++) {
        s->unit = program->inherited.items[i];
        open_scope(s);
        check_declarations(s, s->unit->block);
        hide_hidden(s);
    }
    s->is_inheriting = false;
    s->unit = program;
}
