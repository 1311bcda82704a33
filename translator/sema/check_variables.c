/* Variable declarations: where each variable lives, and what it starts as. ISO 7185, 6.5.1. */
#include "sema/checker.h"

#include "support/limits.h"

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

void make_static(Checker *s, Symbol *variable)
{
    variable->owner = s->module->main;
    variable->is_static = true;
    ADD(s->context, s->module->main->variables, variable);
    count_global(s, variable);
}

void note_addressed(Symbol *variable)
{
    variable->is_addressed = variable->is_assigned = variable->is_referenced =
        variable->has_other_uses = true;
}

static void apply_attributes(Checker *s, Symbol *variable)
{
    const Attribute *at = written_attribute(variable->written_type, "at");

    if (at != NULL)
        error(s->context, at->name->at, 0, "a variable cannot be put AT an address of the host");
    variable->is_read_only = written_attribute(variable->written_type, "readonly") != NULL ||
                             written_attribute(variable->written_type, "value") != NULL;
    if (written_attribute(variable->written_type, "volatile") != NULL)
        note_addressed(variable);
    if (written_attribute(variable->written_type, "value") != NULL && variable->link_name == NULL)
        error(s->context, variable->ident->at, 0, "VALUE needs a GLOBAL or EXTERNAL variable");
}

/* A variable that each call makes anew gets its value from an assignment at the start. */
static void assign_on_entry(Checker *s, Symbol *variable, Expr *value)
{
    StmtList *statements = &s->routine->block->body->statements;
    Stmt *assignment = MAKE(s->context, Stmt);
    Expr *target = MAKE(s->context, Expr);

    *target = (Expr){
        .kind = EXPR_NAME, .at = variable->ident->at, .name = variable->ident, .symbol = variable};
    *assignment = (Stmt){.kind = STMT_ASSIGN, .at = target->at, .target = target, .value = value};
    check_as_constant_of(s, variable->type, value);
    ADD(s->context, *statements, assignment);
    memmove((void *)(statements->items + 1), (void *)statements->items,
            (statements->count - 1) * sizeof(Stmt *));
    statements->items[0] = assignment;
}

static void check_variable_declaration(Checker *s, const Decl *decl, Ident *name, Type *type)
{
    const Group *group = decl->group;
    const bool is_static = decl->section != SECTION_VAR ||
                           written_attribute(group->type, "static") != NULL ||
                           written_attribute(group->type, "psect") != NULL;
    Symbol *variable = declare(s, SYMBOL_VARIABLE, name, type);

    variable->written_type = group->type;
    link_variable(s, variable, decl->section);
    apply_attributes(s, variable);
    if (variable->partner != NULL)
        variable = variable->partner;
    else if (s->routine->level == 0 && variable->link_name == NULL && !is_static) {
        ADD(s->context, s->routine->variables, variable);
        count_global(s, variable);
    } else if (variable->link_name != NULL || is_static ||
               (variable->is_read_only && group->initial != NULL))
        make_static(s, variable);
    else
        ADD(s->context, s->routine->variables, variable);
    if (group->initial == NULL || s->is_inheriting)
        return;
    if (variable->owner == s->module->main)
        give_initial_value(s, variable, group->initial);
    else
        assign_on_entry(s, variable, group->initial);
}

void check_variables(Checker *s, const Decl *decl)
{
    const Group *group = decl->group;

    s->in_variable_section = true;
    Type *type = check_type(s, group->type);

    s->in_variable_section = false;
    for (size_t i = 0; i < group->names.count; i++) {
        Ident *name = group->names.items[i];
        const Symbol *known = name->name->binding;

        if (declare_heading_file(s, name, type, group->type))
            continue;
        /* Some programs declare the INPUT and OUTPUT of their heading once more. */
        if (is_in_scope(s, name->name) && known->is_standard_file && use_as_text(s, type) &&
            has(s->context, F_LOOSE_HEADING))
            continue;
        check_variable_declaration(s, decl, name, type);
    }
}
