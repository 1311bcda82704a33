/* The heading: the table of its files, and the `main` that hands that to the run-time. */
#include "lower/lowering.h"

static CExpr *heading_entry(Lowering *l, const HeadingFile *file)
{
    const Type *type = file->symbol->type;
    const char *name = file->symbol->ident->spelling;
    const char *const flags[] = {
        is_text(type) ? "P2C_TEXT" : NULL, type->is_segmented ? "P2C_SEGMENTED" : NULL,
        file->interactive ? "P2C_INTERACTIVE" : NULL,
        file->symbol->written_type == NULL && !file->symbol->is_standard_file ? "P2C_SELF_OPENING"
                                                                              : NULL,
        file->symbol == l->module->input && l->module->resets_input ? "P2C_REREAD" : NULL};
    CExpr *object = variable_place(l, file->symbol).c;

    return c_braces(l, C_LIST(l, c_text(l, name), file_within(l, type, object),
                              c_flags(l, flags, COUNT_OF(flags))));
}

static CExpr *declare_static(Lowering *l, const CType *type, const char *wish, CExprList items)
{
    CExpr *name = temporary(l, c_const(l, type), wish, c_braces(l, items));

    l->block->items[l->block->count - 1]->text = "static";
    return name;
}

static CExpr *declare_heading(Lowering *l)
{
    const Module *module = l->module;
    CExprList files = {0};

    for (size_t i = 0; i < module->files.count; i++)
        ADD(l->context, files, heading_entry(l, &module->files.items[i]));
    if (module->resets_input && !module->input->in_heading)
        ADD(l->context, files, heading_entry(l, &(HeadingFile){module->input, false}));
    if (!module->output->in_heading)
        ADD(l->context, files, heading_entry(l, &(HeadingFile){module->output, false}));
    ADD(l->context, files, c_atom(l, "{0}"));
    return declare_static(l, c_array_of(l, c_builtin_type(l, "p2c_parameter"), NULL), "files",
                          files);
}

void declare_module_files(Lowering *l)
{
    CExprList files = {0};

    for (size_t i = 0; i < l->module->files.count; i++) {
        if (!l->module->files.items[i].symbol->is_standard_file)
            ADD(l->context, files, heading_entry(l, &l->module->files.items[i]));
    }
    if (files.count == 0)
        return;
    ADD(l->context, files, c_atom(l, "{0}"));
    const CType *type = c_const(l, c_array_of(l, c_builtin_type(l, "p2c_parameter"), NULL));

    l->unit->files = invent_global(l, "heading_files");
    l->unit->files->reads = 1;
    emit_global(l, c_declaration(l, type, l->unit->files, c_braces(l, files)))->text = "static";
}

void define_main(Lowering *l)
{
    const char *name = l->module->program->name->spelling;
    CStmt *definition = c_stmt(l, C_DEFINITION);
    CType *type = c_new_type(l, C_FUNCTION);
    CExprList members = {0};

    switch_block(l, &type->members);
    CExpr *argc = temporary(l, c_builtin_type(l, "int"), "argc", NULL);
    CExpr *argv =
        temporary(l, c_pointer_to(l, c_pointer_to(l, c_builtin_type(l, "char"))), "argv", NULL);

    type->target = c_builtin_type(l, "int");
    definition->type = type;
    definition->name = c_new_name(l, C_LINKED, "main", true);
    switch_block(l, &definition->body);
    ADD(l->context, members, c_designated(l, "name", c_text(l, name)));
    ADD(l->context, members,
        c_designated(l, "body", c_name(l, name_of(l, l->module->main->symbol))));
    ADD(l->context, members, c_designated(l, "unit", c_atom(l, "&p2c_this_unit")));
    ADD(l->context, members, c_designated(l, "files", declare_heading(l)));
    if (l->frame_bytes > 1 << 20)
        ADD(l->context, members, c_designated(l, "frame_bytes", c_integer(l, l->frame_bytes)));
    if (is_linked_with_others(l->module))
        ADD(l->context, members, c_designated(l, "shares_stdio", c_atom(l, "true")));
    if (l->reads_arguments || l->module->reads_arguments)
        ADD(l->context, members, c_designated(l, "reads_arguments", c_atom(l, "true")));
    CExpr *program = declare_static(l, c_builtin_type(l, "p2c_program"), "program", members);

    emit_jump(l, "return", C_CALL(l, "p2c_main", c_address(l, program), argc, argv))
        ->notes.blank_before = true;
    emit_global(l, definition);
}
