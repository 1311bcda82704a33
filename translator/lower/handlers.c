/* Condition handlers. */
#include "lower/lowering.h"

static CExpr *add_pointer(Lowering *l, CType *function, const char *wish)
{
    CName *name = c_new_name(l, C_LOCAL, wish, true);

    ADD(l->context, function->members,
        c_declaration(l, c_pointer_to(l, c_builtin_type(l, "void")), name, NULL));
    return c_name(l, name);
}

/* A function of the run-time's type that calls the handler. */
static CName *define_handler_entry(Lowering *l, const Routine *handler)
{
    static const char *const vectors[] = {"signal_vector", "mechanism_vector"};
    CExpr *callee = routine_name(l, handler);
    CStmt *definition = c_stmt(l, C_DEFINITION);
    CType *type = c_new_type(l, C_FUNCTION);
    CExpr *frame = add_pointer(l, type, "frame");
    CExprList arguments = {0};

    if (handler->facts->link != NULL)
        ADD(l->context, arguments, frame);
    for (size_t i = 0; i < COUNT_OF(vectors); i++) {
        CExpr *vector = add_pointer(l, type, vectors[i]);

        if (i < handler->signature->parameters.count)
            ADD(l->context, arguments, vector);
    }
    type->target = c_builtin_type(l, "int32_t");
    definition->text = "static";
    definition->type = type;
    definition->name =
        invent_global(l, FORMAT(l->context, "signal_to_%s", name_of(l, handler->symbol)->wish));

    CBlock *outer = switch_block(l, &definition->body);

    emit_jump(l, "return", c_apply(l, callee, arguments));
    switch_block(l, outer);
    emit_global(l, definition);
    return definition->name;
}

CExpr *lower_establish(Lowering *l, const Expr *call)
{
    if (call->value.literal == NULL) {
        emit_expression(l, C_CALL(l, "REVERT", NULL));
        return NULL;
    }

    const Routine *handler = call->value.literal->symbol->routine;
    const Routine *link = handler->facts->link;

    emit_expression(l, C_CALL(l, "ESTABLISH", c_name(l, define_handler_entry(l, handler)),
                              link == NULL ? c_atom(l, "NULL") : c_address(l, frame_of(l, link))));
    return NULL;
}

CExpr *open_handler_place(Lowering *l)
{
    use_header(l, "conditions");
    return pin(l, c_pointer_to(l, c_builtin_type(l, "void")), "handler_place",
               C_CALL(l, "HANDLER_PLACE", NULL));
}
