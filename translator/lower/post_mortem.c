/* Under --post-mortem, each routine lists its plain variables for the dump. */
#include "lower/lowering.h"

static const char *shape_of_type(const Lowering *l, const Type *type)
{
    static const char *const shapes[] = {
        [TYPE_INTEGER] = "P2C_AS_INTEGER", [TYPE_BOOLEAN] = "P2C_AS_BOOLEAN",
        [TYPE_CHAR] = "P2C_AS_CHARS",      [TYPE_ENUM] = "P2C_AS_NAME",
        [TYPE_REAL] = "P2C_AS_REAL",       [TYPE_POINTER] = "P2C_AS_POINTER"};

    /* The dump knows only the C types of INTEGER and of a double. */
    if (is_number(type) &&
        (is_unsigned_type(l, type) ||
         type->bytes != (type->kind == TYPE_REAL ? 8 : l->module->integer->bytes)))
        return NULL;
    if (type->kind <= TYPE_POINTER)
        return shapes[type->kind];
    return type->kind == TYPE_ARRAY && is_string(type) &&
                   length_of(type) == l->context->dialect->alfa_length
               ? "P2C_AS_CHARS"
               : NULL;
}

static CExpr *value_names(Lowering *l, const Type *enumeration)
{
    Buffer names = {0};

    for (size_t i = 0; i < enumeration->members.count && names.length < 4000; i++)
        buffer_format(&names, "%s%s", i == 0 ? "" : " ",
                      enumeration->members.items[i]->ident->spelling);
    return c_text(l, buffer_keep(&names, &l->context->arena));
}

static void add_watches(Lowering *l, CExprList *watches, SymbolList variables)
{
    for (size_t i = 0; i < variables.count; i++) {
        const Symbol *variable = variables.items[i];
        const char *shape = variable->type == NULL ? NULL : shape_of_type(l, variable->type);

        if (shape == NULL)
            continue;
        CExpr *name = c_text(l, variable->ident->spelling);
        CExpr *object = variable_place(l, variable).c;
        CExpr *watch =
            variable->type->kind == TYPE_ARRAY
                ? C_CALL(l, "WATCH_CHARS", name, object, c_length(l, variable->type))
            : variable->type->kind == TYPE_ENUM
                ? C_CALL(l, "WATCH_NAME", name, object, value_names(l, variable->type->host))
                : C_CALL(l, "WATCH", name, c_atom(l, shape), object);

        ADD(l->context, *watches, watch);
    }
}

void enter_post_mortem(Lowering *l)
{
    const Routine *routine = l->body->routine;
    CExprList arguments = {0};

    if (!l->context->settings.post_mortem)
        return;
    ADD(l->context, arguments, c_text(l, routine->symbol->ident->spelling));
    add_watches(l, &arguments, all_parameters(l, routine->signature));
    add_watches(l, &arguments, routine->variables);
    if (arguments.count == 1)
        ADD(l->context, arguments, c_atom(l, "NO_WATCH"));
    emit_expression(l, c_apply(l, c_atom(l, "ENTER"), arguments));
}
