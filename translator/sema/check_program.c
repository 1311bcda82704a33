/* The predeclared names, and the program heading. ISO 7185, 6.10. */
#include "sema/checker.h"

static Symbol *predeclare(Checker *s, SymbolKind kind, const char *text, Type *type)
{
    Ident *ident = MAKE(s->context, Ident);

    *ident = (Ident){
        .name = intern(s->context, text), .spelling = text, .at = s->module->program->name->at};
    Symbol *symbol = ident->symbol = new_symbol(s, kind, ident, type);

    bind_symbol(s, symbol);
    return symbol;
}

static Type *predeclare_type(Checker *s, const char *name, TypeKind kind, Range range,
                             int64_t bytes)
{
    Type *type = new_type(s, kind);

    type->range = range;
    type->bytes = bytes;
    type->name = predeclare(s, SYMBOL_TYPE, name, type);
    return type;
}

static Symbol *predeclare_constant(Checker *s, const char *name, Type *type, int64_t value)
{
    Symbol *symbol = predeclare(s, SYMBOL_CONSTANT, name, type);
    Expr *constant = MAKE(s->context, Expr);

    *constant = (Expr){.kind = EXPR_NAME, .at = symbol->ident->at, .type = type, .symbol = symbol};
    set_ordinal(constant, value);
    symbol->constant = constant;
    return symbol;
}

static void make_text(const Checker *s, Type *type)
{
    type->element = s->module->character;
    type->is_text = type->has_file = true;
}

static void predeclare_types(Checker *s)
{
    const Dialect *dialect = s->context->dialect;
    Module *module = s->module;

    s->error_type = new_type(s, TYPE_ERROR);
    s->nil_type = new_type(s, TYPE_POINTER);
    s->empty_set = new_type(s, TYPE_SET);
    s->empty_set->is_literal = true;
    module->integer = predeclare_type(s, "integer", TYPE_INTEGER,
                                      (Range){dialect->least_integer, dialect->greatest_integer},
                                      dialect->integer_bits / 8);
    module->real = predeclare_type(s, "real", TYPE_REAL, (Range){0, 0}, 8);
    module->boolean = predeclare_type(s, "boolean", TYPE_BOOLEAN, (Range){0, 1}, 1);
    module->character =
        predeclare_type(s, "char", TYPE_CHAR, (Range){0, s->context->charset->size - 1}, 1);
    module->text = predeclare_type(s, "text", TYPE_FILE, (Range){0, 0}, 48);
    make_text(s, module->text);
    s->segmented_text = new_type(s, TYPE_FILE);
    s->segmented_text->is_segmented = true;
    make_text(s, s->segmented_text);
    if (has(s->context, F_OLD_ROUTINES))
        predeclare(s, SYMBOL_TYPE, "segtext", s->segmented_text);
    if (dialect->alfa_length != 0) {
        Type *alfa = predeclare_type(s, "alfa", TYPE_ARRAY, (Range){0, 0}, dialect->alfa_length);

        alfa->packed = true;
        alfa->index = new_subrange(s, module->integer, (Range){1, dialect->alfa_length});
        alfa->element = module->character;
    }
}

static Symbol *predeclare_file(Checker *s, const char *name)
{
    Symbol *file = predeclare(s, SYMBOL_VARIABLE, name, s->module->text);

    file->is_standard_file = true;
    return file;
}

static void predeclare_all(Checker *s)
{
    static const Predeclared type_change = {"", ROUTINE_TYPE_CHANGE, .result = 'i'};
    Module *module = s->module;

    predeclare_types(s);
    ADD(s->context, module->boolean->members, predeclare_constant(s, "false", module->boolean, 0));
    ADD(s->context, module->boolean->members, predeclare_constant(s, "true", module->boolean, 1));
    predeclare_constant(s, "maxint", module->integer, s->context->dialect->maxint);
    s->type_change = new_symbol(s, SYMBOL_PREDECLARED, module->program->name, NULL);
    s->type_change->predeclared = &type_change;
    module->input = predeclare_file(s, "input");
    module->output = predeclare_file(s, "output");
    for (const Predeclared *const *table = s->context->dialect->routines; *table != NULL; table++) {
        for (const Predeclared *row = *table; row->name != NULL; row++) {
            if ((row->flags & IS_OLD) == 0 || has(s->context, F_OLD_ROUTINES))
                predeclare(s, SYMBOL_PREDECLARED, row->name, NULL)->predeclared = row;
        }
    }
}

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

/* Some systems predeclare more text files than INPUT and OUTPUT, such as PRD and PRR. */
static void declare_undeclared_files(Checker *s)
{
    const Program *program = s->module->program;

    if (!has(s->context, F_LOOSE_HEADING) || has(s->context, F_INNER_HEADING_FILES))
        return;
    for (size_t i = 0; i < program->files.count; i++) {
        Ident *name = program->files.items[i].name;

        if (is_in_scope(s, name->name) || declares(program->block, name->name) ||
            name->name->excused)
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

static void check_heading_file(Checker *s, const ProgramFile *file)
{
    Context *context = s->context;
    const Ident *name = file->name;
    Symbol *symbol = is_in_scope(s, name->name) ? name->name->binding : name->symbol;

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
    if (symbol->type->kind != TYPE_FILE)
        return;
    if (context->charset->characters != NULL)
        use_as_text(s, symbol->type);
    ADD(context, s->module->files, ((HeadingFile){symbol, file->interactive}));
}

static bool is_library(const Module *module)
{
    const StmtList *statements = &module->main->block->body->statements;
    bool exports =
        (module->program->name->at.switches & SWITCH_EXPORT) != 0 && module->routines.count > 1;

    for (size_t i = 0; i < statements->count; i++) {
        if (statements->items[i]->kind != STMT_EMPTY)
            return false;
    }
    for (size_t i = 0; i < module->routines.count; i++)
        exports |= module->routines.items[i]->linkage == LINK_EXPORTED;
    return exports;
}

/* A program and its external units reach the same global variables, matched by their order. */
static void share_globals(const Checker *s)
{
    Module *module = s->module;
    uint32_t count = 0;

    for (size_t i = 0; i < module->routines.count && has(s->context, F_EXTERNAL_UNITS); i++)
        module->shares_globals |=
            module->routines.items[i]->linkage == LINK_EXTERNAL || module->is_library;
    for (size_t i = 0; i < module->main->variables.count && module->shares_globals; i++) {
        Symbol *variable = module->main->variables.items[i];

        if (variable->ident->symbol != variable) /* a file that only routines declare */
            continue;
        variable->shared_number = ++count;
        variable->is_captured = variable->is_referenced = variable->is_assigned_by_inner = true;
        if (variable->initial != NULL && module->is_library)
            error(s->context, variable->ident->at, 0, "an external unit cannot give '%s' a value",
                  variable->ident->spelling);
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
    open_scope(s);
    declare_standard_files(s);
    declare_undeclared_files(s);
    check_declarations(s, program->block);
    for (size_t i = 0; i < program->files.count; i++)
        check_heading_file(s, &program->files.items[i]);
    check_body(s, module->main);
    settle_open_signatures(s);
    close_scope(s);
    close_scope(s);
    module->is_library = is_library(module);
    share_globals(s);
    return module;
}
