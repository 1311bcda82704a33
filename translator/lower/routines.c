/* Routines as C functions. Inner routines come first, as functions of their own. */
#include "lower/lowering.h"

static void lower_routine_declaration(Lowering *l, const Decl *decl)
{
    const Routine *routine = decl->name->symbol->routine;

    if (routine == NULL) {
        emit_global(l, c_stmt(l, C_NOTES))->notes = decl->name->notes;
    } else if (decl->block != NULL) {
        lower_routine(l, routine);
    } else {
        declare_routine(l, routine)->notes = decl->name->notes;
    }
}

static void lower_declarations(Lowering *l, const Routine *routine)
{
    for (size_t i = 0; i < routine->block->declarations.count; i++) {
        const Decl *decl = routine->block->declarations.items[i];

        if (decl->kind == DECL_CONST && decl->name->symbol->is_constant)
            declare_global(l, decl->name->symbol);
        else if (decl->kind == DECL_CONST)
            define_constant(l, decl->name->symbol);
        else if (decl->kind == DECL_TYPE)
            define_type_symbol(l, decl->name->symbol);
        else if (decl->kind == DECL_ROUTINE)
            lower_routine_declaration(l, decl);
        for (size_t k = 0; decl->kind == DECL_VAR && k < decl->group->names.count; k++) {
            const Symbol *variable = decl->group->names.items[k]->symbol;

            variable = variable != NULL && variable->partner != NULL ? variable->partner : variable;

            if (variable != NULL && facts_of(l, variable)->storage == STORE_GLOBAL)
                declare_global(l, variable);
            else if (variable != NULL)
                c_type_of(l, variable);
        }
    }
}

static void append_block(Lowering *l, CBlock block)
{
    for (size_t i = 0; i < block.count; i++)
        emit(l, block.items[i]);
}

static void lower_statement_part(Lowering *l, CStmt *definition)
{
    const Routine *routine = l->body->routine;

    definition->line = routine->block->body->at.line;
    definition->last_line = routine->block->end.line;
    l->body->top = l->block;
    definition->heading_notes = routine->block->body->heading_notes;
    routine->block->body->heading_notes = NULL;
    lower_into(l, l->block, routine->block->body, definition);
    l->line = routine->block->end.line;
    if (l->context->settings.post_mortem)
        emit_expression(l, C_CALL(l, "LEAVE", NULL));
}

static void resume_at_labels(Lowering *l, CExpr *number)
{
    const SymbolList *labels = &l->body->routine->labels;

    for (size_t i = 0; i < labels->count; i++) {
        if (!labels->items[i]->is_captured)
            continue;
        CStmt *test = emit(l, c_stmt(l, C_IF));
        CBlock *outer = switch_block(l, &test->body);

        test->value = c_binary(l, number, "==", label_number(l, labels->items[i]));
        emit_jump(l, "goto", label_name(l, labels->items[i]));
        switch_block(l, outer);
    }
}

/* The statements of a routine that inner ones jump to become a function that can be entered again
   at a label. Its variables are all in its frame, so a jump loses none of them. */
static void lower_landing_body(Lowering *l)
{
    const Routine *routine = l->body->routine;
    CExpr *own_frame = l->body->frame;
    CExpr *landing = c_address(l, landing_of(l, routine));
    CStmt *definition = c_stmt(l, C_DEFINITION);
    CType *type = c_new_type(l, C_FUNCTION);
    CBlock statements = {0};
    CBlock *outer = switch_block(l, &type->members);
    CExpr *variables = temporary(l, c_pointer_to(l, c_builtin_type(l, "void")), "variables", NULL);
    CExpr *number = temporary(l, c_builtin_type(l, "int32_t"), "label", NULL);

    type->target = c_builtin_type(l, "void");
    definition->text = "static";
    definition->type = type;
    definition->name =
        invent_global(l, FORMAT(l->context, "%s_body", name_of(l, routine->symbol)->wish));
    switch_block(l, &definition->body);
    if (own_frame != NULL)
        l->body->frame =
            c_dereference(l, pin(l, c_pointer_to(l, c_frame_type(l, routine)), "frame", variables));
    switch_block(l, &statements);
    enter_post_mortem(l);
    resume_at_labels(l, number);
    lower_statement_part(l, definition);
    switch_block(l, &definition->body);
    append_block(l, l->body->hoisted);
    append_block(l, statements);
    l->body->hoisted = (CBlock){0};
    emit_global(l, definition);
    switch_block(l, outer);
    l->body->frame = own_frame;
    emit_expression(l, C_CALL(l, "p2c_run_block", landing, c_name(l, definition->name),
                              own_frame == NULL ? c_atom(l, "NULL") : c_address(l, own_frame)));
}

static size_t count_declarations(const CBlock *block)
{
    size_t count = 0;

    while (count < block->count && block->items[count]->kind == C_DECLARE)
        count++;
    return count;
}

/* The variables are declared last, once it is known which ones the statements have declared. */
static void lower_body(Lowering *l, CStmt *definition)
{
    const Routine *routine = l->body->routine;
    const Position start = routine->block->body->at;
    CBlock statements = {0};
    CBlock *outer = switch_block(l, &definition->body);

    l->line = start.line;
    check_stack_at_start(l);
    if (routine->facts->has_frame)
        declare_frame(l);
    switch_block(l, &statements);
    prepare_variables(l);
    if (routine->level == 0)
        start_program(l);
    l->body->returns_directly = can_return_directly(l, routine);
    if (routine->has_landing) {
        lower_landing_body(l);
    } else {
        enter_post_mortem(l);
        lower_statement_part(l, definition);
    }
    if (l->body->first_owned != NULL)
        emit_expression(l, C_CALL(l, "p2c_disown", l->body->first_owned));
    return_result(l);
    switch_block(l, &definition->body);
    l->line = start.line;
    declare_locals(l);
    append_block(l, l->body->hoisted);
    if (count_declarations(&statements) < statements.count)
        statements.items[count_declarations(&statements)]->notes.blank_before = true;
    append_block(l, statements);
    switch_block(l, outer);
}

void lower_routine(Lowering *l, const Routine *routine)
{
    CStmt *definition = c_stmt(l, C_DEFINITION);
    Body body = {.routine = routine};
    Body *outer = l->body;

    plan_result(l, routine);
    lower_declarations(l, routine);
    if (routine->level == 0 && l->module->is_library)
        return;
    find_ranges(l->analysis, routine);
    definition->text = storage_class(l, routine->symbol, routine->linkage);
    definition->line = routine->block->body->at.line;
    definition->type = c_function_type(l, routine);
    definition->name = name_of(l, routine->symbol);
    definition->name->is_inline = routine->facts->is_inline;
    if (routine->decl != NULL)
        definition->notes.before = routine->decl->name->notes.before;
    routine->facts->is_declared |= !routine->has_landing && !routine->is_passed;
    l->body = &body;
    lower_body(l, definition);
    l->body = outer;
    routine->facts->is_declared = true;
    append_comments(
        &definition->notes.after,
        (routine->decl != NULL ? routine->decl->name : l->module->program->name)->notes.after);
    emit_global(l, definition);
    if (routine->is_initializer)
        announce_initializer(l, routine);
    if (l->module->program->inherited.count == 0) /* else the blocks were read in another order */
        arena_pass(&l->context->arena, routine->block->arena_mark);
}
