/* The declarations of a block. ISO 7185, 6.2.1. */
#include "sema/checker.h"
#include "support/limits.h"

static void check_constant_definition(Checker *s, const Decl *decl)
{

    const bool is_sound = check_constant(s, decl->value);

    declare(s, SYMBOL_CONSTANT, decl->name, is_sound ? decl->value->type : s->error_type)
        ->constant = decl->value;
}

static void check_type_definition(Checker *s, const Decl *decl)
{
    s->in_type_section = true;
    Type *type = check_type(s, decl->type);
    Symbol *symbol = declare(s, SYMBOL_TYPE, decl->name, type);

    s->in_type_section = false;
    symbol->written_type = decl->type;
    if (type->syntax == decl->type)
        type->name = symbol;
}

static void count_global(Checker *s, const Symbol *variable)
{
    const int64_t limit = MAX_TYPE_BYTES + MAX_TYPE_BYTES / 2;
    const bool fitted = s->global_bytes <= limit;

    s->global_bytes += variable->type->bytes;
    if (fitted && s->global_bytes > limit)
        error(s->context, variable->ident->at, 261, "the global variables take more than %lld MiB",
              (long long)(limit >> 20));
}

/* A file of the heading that routines declare is one variable of the program's. */
static bool declare_heading_file(Checker *s, Ident *name, Type *type, const TypeExpr *written)
{
    const Program *program = s->module->program;
    Ident *listed = NULL;

    if (type->kind != TYPE_FILE || s->routine->level == 0 ||
        !has(s->context, F_INNER_HEADING_FILES))
        return false;
    for (size_t i = 0; i < program->files.count; i++)
        listed = program->files.items[i].name->name == name->name ? program->files.items[i].name
                                                                  : listed;
    if (listed == NULL || (name->name->binding != NULL && name->name->binding != listed->symbol))
        return false;
    if (listed->symbol == NULL) {
        listed->symbol = new_symbol(s, SYMBOL_VARIABLE, name, type);
        listed->symbol->owner = s->module->main;
        listed->symbol->written_type = written;
        ADD(s->context, s->module->main->variables, listed->symbol);
    } else if (!same_type(s, listed->symbol->type, type)) {
        error(s->context, name->at, 0, "the external file '%s' has another type on line %u",
              name->spelling, listed->symbol->ident->at.line->number);
    }
    if (name->name->binding == NULL)
        bind_symbol(s, listed->symbol);
    return true;
}

static void check_variables(Checker *s, const Group *group)
{
    Type *type = check_type(s, group->type);

    for (size_t i = 0; i < group->names.count; i++) {
        Ident *name = group->names.items[i];
        const Symbol *known = name->name->binding;

        if (declare_heading_file(s, name, type, group->type))
            continue;
        /* Some programs declare the INPUT and OUTPUT of their heading once more. */
        if (is_in_scope(s, name->name) && known->is_standard_file && use_as_text(s, type) &&
            has(s->context, F_LOOSE_HEADING))
            continue;
        Symbol *variable = declare(s, SYMBOL_VARIABLE, name, type);

        variable->written_type = group->type;
        ADD(s->context, s->routine->variables, variable);
        if (s->routine->level == 0)
            count_global(s, variable);
    }
}

static void check_declaration(Checker *s, Decl *decl)
{
    switch (decl->kind) {
    case DECL_LABEL:
        ADD(s->context, s->routine->labels, declare(s, SYMBOL_LABEL, decl->name, NULL));
        break;
    case DECL_CONST:
        (decl->type != NULL ? check_structured_constant : check_constant_definition)(s, decl);
        break;
    case DECL_TYPE:
        check_type_definition(s, decl);
        break;
    case DECL_VAR:
        check_variables(s, decl->group);
        break;
    case DECL_VALUE:
        check_initial_value(s, decl);
        break;
    case DECL_ROUTINE:
        check_routine(s, decl);
        break;
    }
}

static void check_forwards(Checker *s)
{
    for (size_t i = 0; i < s->scope->symbols.count && s->context->syntax_error_count == 0; i++) {
        const Symbol *symbol = s->scope->symbols.items[i];

        if (symbol->kind == SYMBOL_ROUTINE && symbol->routine->block == NULL &&
            symbol->routine->linkage <= LINK_EXPORTED)
            error(s->context, symbol->ident->at, 117,
                  "'%s' is declared forward, but its block never comes", symbol->ident->spelling);
    }
}

void check_declarations(Checker *s, const Block *block)
{
    size_t last_type = 0;

    for (size_t i = 0; i < block->declarations.count; i++)
        last_type = block->declarations.items[i]->kind == DECL_TYPE ? i : last_type;
    for (size_t i = 0; i < block->declarations.count; i++) {
        const bool ends_run = i + 1 == block->declarations.count ||
                              block->declarations.items[i + 1]->kind != DECL_TYPE;
        const bool routine_follows = i + 1 < block->declarations.count &&
                                     block->declarations.items[i + 1]->kind == DECL_ROUTINE;

        check_declaration(s, block->declarations.items[i]);
        if (ends_run)
            resolve_pointers(s, i >= last_type || routine_follows);
    }
    check_forwards(s);
}

void check_body(Checker *s, Routine *routine)
{
    check_statement(s, routine->block->body);
    if (s->context->syntax_error_count != 0)
        return;
    check_jumps(s, routine);
    if (routine->result == NULL || routine->result->is_assigned || is_error(routine->result->type))
        return;
    const Ident *name = routine->decl->name;

    if (require(s->context, F_OPTIONAL_RESULT, name->at, 185,
                "a function that never assigns its result") &&
        s->context->error_count == 0)
        warning(s->context, name->at, 185, "'%s' never assigns its result", name->spelling);
}
