/* Procedure and function declarations. ISO 7185, 6.6.1 and 6.6.2. */
#include "sema/checker.h"

static Routine *declare_routine(Checker *s, const Decl *decl)
{
    const Heading *heading = decl->heading;
    Routine *routine = MAKE(s->context, Routine);

    routine->parent = s->routine;
    routine->level = s->routine->level + 1;
    routine->first_decl = decl;
    if (!has(s->context, F_LOOSE_SCOPES))
        routine->symbol = declare(s, SYMBOL_ROUTINE, heading->name, NULL);
    routine->signature = check_heading(s, routine, heading);
    if (routine->symbol == NULL)
        routine->symbol = declare(s, SYMBOL_ROUTINE, heading->name, NULL);
    routine->symbol->routine = routine;
    routine->symbol->signature = routine->signature;
    link_routine(s, routine, heading);
    ADD(s->context, s->module->routines, routine);
    return routine;
}

/* The second heading of a forward routine. Its parameters, if repeated, are the ones in scope. */
static void check_repeated_heading(Checker *s, Routine *routine, const Heading *heading)
{
    const Position at = heading->name->at;
    Signature *first = routine->signature;

    heading->name->symbol = routine->symbol;
    if (heading->is_function != (first->result != NULL)) {
        error(s->context, at, 160, "'%s' was declared forward as another kind of routine",
              heading->name->spelling);
        return;
    }
    if (heading->result != NULL &&
        require(s->context, F_REPEATED_HEADINGS, at, heading->has_parameter_list ? 119 : 122,
                "repeating a forward heading") &&
        !same_type(s, check_type(s, heading->result), first->result))
        error(s->context, heading->result->at, 122,
              "this is not the result type that was declared forward");
    if (!heading->has_parameter_list ||
        !require(s->context, F_REPEATED_HEADINGS, at, 119, "repeating a forward heading"))
        return;
    Heading parameters_only = *heading;

    parameters_only.is_function = false;
    const Signature *second = check_heading(s, routine, &parameters_only);

    if (same_parameters(s, first, second))
        first->parameters = second->parameters;
    else
        error(s->context, at, 119, "these are not the parameters that were declared forward");
}

static void bind_parameters(Checker *s, const Signature *signature)
{
    for (size_t i = 0; i < signature->parameters.count; i++) {
        Symbol *parameter = signature->parameters.items[i];

        bind_symbol(s, parameter);
        if (parameter->starts_section && parameter->type != NULL &&
            parameter->type->kind == TYPE_VARYING && parameter->type->high != NULL)
            bind_symbol(s, parameter->type->high);
        for (const Type *type = parameter->type;
             parameter->starts_section && type != NULL && type->kind == TYPE_CONFORMANT;
             type = type->element) {
            bind_symbol(s, type->low);
            bind_symbol(s, type->high);
        }
    }
}

static void check_block_of(Checker *s, Routine *routine, const Decl *decl)
{
    routine->decl = decl;
    routine->block = decl->block;
    s->routine = routine;
    open_scope(s);
    bind_parameters(s, routine->signature);
    if (routine->signature->result != NULL) {
        routine->result = new_symbol(s, SYMBOL_VARIABLE, decl->name, routine->signature->result);
        routine->result->is_result = true;
        routine->result->written_type = routine->first_decl->heading->result;
    }
    check_declarations(s, decl->block);
    check_body(s, routine);
    close_scope(s);
    s->routine = routine->parent;
}

void check_routine(Checker *s, Decl *decl)
{
    const Symbol *known = is_in_scope(s, decl->name->name) ? decl->name->name->binding : NULL;
    Routine *routine = known == NULL ? NULL : known->routine;

    if (routine != NULL && s->is_inheriting)
        return;
    if (routine != NULL && routine->linkage == LINK_EXTERNAL && decl->block != NULL &&
        has(s->context, F_LATE_EXTERNALS))
        define_external(s, routine, decl);
    if (routine != NULL && routine->block == NULL && routine->linkage <= LINK_EXPORTED)
        check_repeated_heading(s, routine, decl->heading);
    else
        routine = declare_routine(s, decl);
    if (decl->directive != NULL)
        check_directive(s, routine, decl);
    else if (!s->is_inheriting)
        check_block_of(s, routine, decl);
}
