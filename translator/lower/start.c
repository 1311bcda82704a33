/* What happens before the main program's first statement. */
#include "lower/lowering.h"

static void take_heading_value(Lowering *l, const Symbol *variable, bool has_parm)
{
    const Type *type = variable->type;
    const Place place = variable_place(l, variable);
    CExpr *info = C_CALL(l, "p2c_info", c_atom(l, has_parm ? "true" : "false"));
    const Position at = l->module->main->block->body->at;

    if (type->kind == TYPE_INTEGER) {
        store(l, place,
              fit_ordinal(l, (Number){C_CALL(l, "RUN_PARM", NULL), type->host->range}, type, at));
        return;
    }
    if (!checks(at, CHECK_RANGE))
        info = C_CALL(l, "AT_MOST", info, c_length(l, type));
    emit_expression(l, type->kind == TYPE_VARYING
                           ? C_CALL(l, "ASSIGN", place.c, info)
                           : C_CALL(l, "PAD_INTO", place.c, c_length(l, type), info));
}

void start_program(Lowering *l)
{
    const Module *module = l->module;
    bool has_parm = false;
    bool may_have_initializers =
        module->linked_variables.count != 0 || is_linked_with_others(module);

    for (size_t i = 0; i < module->heading_values.count; i++)
        has_parm |= module->heading_values.items[i]->type->kind == TYPE_INTEGER;
    for (size_t i = 0; i < module->heading_values.count; i++)
        take_heading_value(l, module->heading_values.items[i], has_parm);
    for (size_t i = 0; i < module->routines.count; i++)
        may_have_initializers |= module->routines.items[i]->is_initializer;
    if (has(l->context, F_MODULES) &&
        (may_have_initializers || l->context->settings.companions.count > 1)) {
        use_header(l, "units");
        emit_expression(l, C_CALL(l, "p2c_initialize", NULL));
    }
}

void announce_initializer(Lowering *l, const Routine *routine)
{
    CStmt *announcement = emit_global(l, c_stmt(l, C_DO_IT));

    use_header(l, "units");
    announcement->value = C_CALL(l, "INITIALIZE", routine_name(l, routine));
}

void fill_module_variables(Lowering *l)
{
    const SymbolList *variables = &l->module->main->variables;
    CStmt *definition = c_stmt(l, C_DEFINITION);
    CType *type = c_new_type(l, C_FUNCTION);
    Body body = {.routine = l->module->main};
    CBlock *outer = switch_block(l, &definition->body);

    l->body = &body;
    for (size_t i = 0; i < variables->count; i++) {
        const Symbol *variable = variables->items[i];

        if (variable->initial != NULL && facts_of(l, variable)->is_declared &&
            needs_statements(l, variable->initial))
            store_initial_value(l, variable_place(l, variable), variable->initial);
    }
    l->body = NULL;
    switch_block(l, outer);
    if (definition->body.count == 0)
        return;
    use_header(l, "units");
    type->target = c_builtin_type(l, "void");
    definition->text = "AT_LOAD static";
    definition->type = type;
    definition->name = invent_global(l, "store_initial_values");
    emit_global(l, definition);
}

const char *storage_class(Lowering *l, const Symbol *symbol, Linkage linkage)
{
    const bool is_extern = linkage == LINK_EXTERNAL && symbol->kind == SYMBOL_VARIABLE;

    if (linkage == LINK_INTERNAL)
        return "static";
    if (linkage != LINK_COMMON && !symbol->is_weak)
        return is_extern ? "extern" : NULL;
    use_header(l, "units");
    return linkage == LINK_COMMON ? "COMMON" : is_extern ? "extern WEAK" : "WEAK";
}
