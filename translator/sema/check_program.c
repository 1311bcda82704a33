/* The program heading, and the order in which a program is checked. ISO 7185, 6.10. */
#include "sema/checker.h"

/* Naming INPUT or OUTPUT in the heading declares it in the program's block. */
static void declare_standard_files(Checker *s)
{
    const Program *program = s->module->program;

    for (size_t i = 0; i < program->files.count; i++) {
        Ident *name = program->files.items[i].name;
        Symbol *known = name->name->binding;

        if (known == NULL || !known->is_standard_file || is_in_scope(s, name->name))
            continue;
        Symbol *file = name->symbol =
            new_symbol(s, SYMBOL_VARIABLE, name,
                       program->files.items[i].segmented ? s->segmented_text : known->type);

        file->is_standard_file = file->in_heading = true;
        file->owner = NULL;
        *(known == s->module->input ? &s->module->input : &s->module->output) = file;
        bind_symbol(s, file);
    }
}

static bool declares(const Block *block, const Name *name)
{
    for (size_t i = 0; i < block->declarations.count; i++) {
        const Decl *decl = block->declarations.items[i];

        if (decl->kind != DECL_VAR && decl->name->name == name)
            return true;
        for (size_t k = 0; decl->kind == DECL_VAR && k < decl->group->names.count; k++) {
            if (decl->group->names.items[k]->name == name)
                return true;
        }
    }
    return false;
}

static bool is_inherited_variable(const Ident *name)
{
    return name->name->binding != NULL && name->name->binding->linkage == LINK_EXTERNAL;
}

/* Some systems predeclare more text files than INPUT and OUTPUT, such as PRD and PRR. */
static void declare_undeclared_files(Checker *s)
{
    const Program *program = s->module->program;

    if (!has(s->context, F_LOOSE_HEADING) || has(s->context, F_IGNORED_HEADING) ||
        has(s->context, F_INNER_HEADING_FILES))
        return;
    for (size_t i = 0; i < program->files.count; i++) {
        Ident *name = program->files.items[i].name;

        if (is_in_scope(s, name->name) || is_inherited_variable(name) ||
            declares(program->block, name->name) || name->name->excused)
            continue;
        warning(s->context, name->at, 172, "'%s' is not declared, and is taken to be a text file",
                name->spelling);
        Symbol *file =
            declare(s, SYMBOL_VARIABLE, name,
                    program->files.items[i].segmented ? s->segmented_text : s->module->text);

        name->symbol = NULL;
        ADD(s->context, s->routine->variables, file);
    }
}

static void check_heading_value(Checker *s, const Ident *name, Symbol *variable)
{
    SymbolList *values = &s->module->heading_values;
    const Type *type = variable->type;
    const bool is_parm = type->kind == TYPE_INTEGER;

    if (!is_parm && type->kind != TYPE_VARYING && !is_string(type)) {
        error(s->context, name->at, 0,
              "a variable in the heading must be a file, an integer or a string");
        return;
    }
    for (size_t i = 0; i < values->count; i++) {
        if ((values->items[i]->type->kind == TYPE_INTEGER) != is_parm)
            continue;
        error(s->context, name->at, 0, "'%s' already takes the value of %s",
              values->items[i]->ident->spelling, is_parm ? "PARM" : "INFO");
        return;
    }
    ADD(s->context, *values, variable);
    variable->is_captured = variable->has_other_uses = s->module->reads_arguments = true;
}

static void check_heading_file(Checker *s, const ProgramFile *file)
{
    Context *context = s->context;
    const Ident *name = file->name;
    Symbol *symbol = is_in_scope(s, name->name) || is_inherited_variable(name) ? name->name->binding
                                                                               : name->symbol;

    if (has(context, F_IGNORED_HEADING) &&
        (symbol == NULL || !symbol->is_standard_file || symbol->ident != name))
        return;
    if (symbol == NULL || symbol->kind != SYMBOL_VARIABLE) {
        if (!name->name->excused)
            error(context, name->at, 172,
                  "'%s' is in the heading, but is not declared as a variable", name->spelling);
        return;
    }
    if (symbol->in_heading && name->symbol != symbol) {
        error(context, name->at, 101, "'%s' is already in the heading", name->spelling);
        return;
    }
    symbol->in_heading = true;
    if (has(context, F_HEADING_VALUES) && symbol->type->kind != TYPE_FILE &&
        !is_error(symbol->type))
        check_heading_value(s, name, symbol);
    if (symbol->type->kind != TYPE_FILE)
        return;
    if (context->charset->characters != NULL)
        use_as_text(s, symbol->type);
    ADD(context, s->module->files, ((HeadingFile){symbol, file->interactive}));
}

/* The files in a module's heading are external for its heirs too. */
static void list_inherited_files(Checker *s, const Program *unit)
{
    for (size_t i = 0; unit->kind == UNIT_MODULE && i < unit->files.count; i++) {
        const Ident *name = unit->files.items[i].name;

        if (is_inherited_variable(name) && !name->name->binding->in_heading)
            check_heading_file(s, &unit->files.items[i]);
    }
}

static void check_write_only_uses(const Checker *s)
{
    for (size_t i = 0; i < s->write_only_uses.count; i++) {
        const Expr *use = s->write_only_uses.items[i];

        if (!use->is_written)
            error(s->context, use->at, 0, "%s is WRITEONLY, and cannot be read",
                  use->name == NULL ? "this variable"
                                    : FORMAT(s->context, "'%s'", use->name->spelling));
    }
}

Module *check_program(Context *context, Program *program)
{
    Module *module = MAKE(context, Module);
    Checker checker = {.context = context, .module = module};
    Checker *s = &checker;

    module->program = program;
    choose_charset(context, module);
    open_scope(s);
    predeclare_all(s);
    s->routine = module->main = MAKE(context, Routine);
    module->main->symbol = new_symbol(s, SYMBOL_ROUTINE, program->name, NULL);
    module->main->signature = new_signature(s);
    module->main->block = program->block;
    ADD(context, module->routines, module->main);
    inherit_environments(s);
    open_scope(s);
    declare_standard_files(s);
    declare_undeclared_files(s);
    check_declarations(s, program->block);
    for (size_t i = 0; i < program->files.count; i++)
        check_heading_file(s, &program->files.items[i]);
    for (size_t i = 0; i < program->inherited.count; i++)
        list_inherited_files(s, program->inherited.items[i]);
    list_named_files(s);
    check_keys(s);
    check_body(s, module->main);
    settle_open_signatures(s);
    check_write_only_uses(s);
    while (s->scope != NULL)
        close_scope(s);
    settle_linkage(s);
    check_narrow_rules(s);
    settle_capacities(s);
    return module;
}
