/* Declaring variables: static, local, or in the frame that inner routines are given. */
#include "lower/lowering.h"

enum { LARGEST_CLEARED = 4096 };

bool is_held_by_pointer(const Lowering *l, const Symbol *variable)
{
    const SymbolFacts *facts = facts_of(l, variable);

    if (variable->is_result)
        return is_c_array(variable->type);
    if (variable->type->kind == TYPE_VARYING && variable->type->is_open)
        return false;
    return variable->by_reference || variable->type->kind == TYPE_CONFORMANT ||
           (facts->by_pointer && !facts->is_copied);
}

static const CType *storage_type(Lowering *l, const Symbol *variable)
{
    const Type *type = variable->type;

    if (type == NULL || (!is_c_array(type) && variable->is_parameter))
        return c_parameter_type(l, variable);
    if (!is_held_by_pointer(l, variable))
        return c_type_of(l, variable);
    const bool is_const = facts_of(l, variable)->by_pointer && !facts_of(l, variable)->is_copied &&
                          can_be_const(type);

    return c_pointer_to(
        l, c_const_if(l, is_array(type) ? c_element_type(l, type) : c_builtin_type(l, "uint64_t"),
                      is_const));
}

static CStmt *declaration_of(Lowering *l, const Symbol *variable, CExpr *value)
{
    CStmt *declaration = c_declaration(l, storage_type(l, variable), name_of(l, variable), value);

    if (!variable->is_parameter && !variable->is_result)
        declaration->notes = variable->ident->notes;
    declaration->notes.blank_before &= facts_of(l, variable)->storage == STORE_GLOBAL;
    facts_of(l, variable)->is_declared = true;
    return declaration;
}

void declare_global(Lowering *l, const Symbol *variable)
{
    if (facts_of(l, variable)->is_declared)
        return;
    const Value *initial = variable->initial;
    CStmt *declaration = declaration_of(l, variable, NULL);

    declaration->text = variable->shared_number == 0 ? storage_class(l, variable, variable->linkage)
                        : l->module->is_library      ? "extern"
                                                     : NULL;
    if (variable->shared_number != 0) {
        CStmt *alias = emit_global(l, c_stmt(l, C_DEFINE));

        alias->name = declaration->name;
        alias->value = c_atom(l, FORMAT(l->context, "p2c_global_%u", variable->shared_number));
    }
    if (initial != NULL && !needs_statements(l, initial))
        declaration->value = lower_initializer(l, initial);

    emit_global(l, declaration);
}

void declare_local(Lowering *l, const Symbol *variable, CExpr *value)
{
    emit(l, declaration_of(l, variable, value));
    facts_of(l, variable)->is_mentioned = true;
}

/* A Boolean, a pointer or a file must never hold stray bits. */
static bool any_bits_will_do(const Type *type)
{
    for (size_t i = 0; type->kind == TYPE_RECORD && i < type->members.count; i++) {
        if (!any_bits_will_do(type->members.items[i]->type))
            return false;
    }
    return type->kind == TYPE_ARRAY ? any_bits_will_do(type->element)
                                    : type->kind != TYPE_BOOLEAN && type->kind != TYPE_VARYING &&
                                          !type->has_pointer && !type->has_file;
}

/* {0} would clear only the first member of a union that comes first. */
static bool starts_with_union(const Type *type)
{
    if (type->kind == TYPE_RECORD && type->members.count != 0)
        return type->members.items[0]->variant != NULL ||
               starts_with_union(type->members.items[0]->type);
    return type->kind == TYPE_ARRAY && starts_with_union(type->element);
}

static void declare_unset(Lowering *l, const Symbol *variable)
{
    const Type *type = variable->type;
    const bool is_static = facts_of(l, variable)->storage == STORE_STATIC;
    const bool is_left = type->bytes > LARGEST_CLEARED && any_bits_will_do(type);
    CStmt *declaration = emit(l, declaration_of(l, variable, NULL));
    CExpr *address = address_of(l, variable_place(l, variable));

    if (is_static)
        declaration->text = "static";
    else if (is_left)
        emit_expression(l, C_CALL(l, "p2c_leave_unset", address));
    else if (starts_with_union(type))
        emit_expression(l, C_CALL(l, "memset", address, c_integer(l, 0),
                                  C_CALL(l, "sizeof", variable_place(l, variable).c)));
    else
        declaration->value = c_zero(l, type);
}

static SymbolList own_variables(const Lowering *l, const Routine *routine)
{
    SymbolList all = {0};

    if (routine->result != NULL && !is_c_array(routine->result->type))
        ADD(l->context, all, routine->result);
    if (routine->result != NULL && facts_of(l, routine->result)->flag != NULL)
        ADD(l->context, all, facts_of(l, routine->result)->flag);
    for (size_t i = 0; i < routine->variables.count; i++)
        ADD(l->context, all, routine->variables.items[i]);
    return all;
}

void declare_locals(Lowering *l)
{
    const SymbolList variables = own_variables(l, l->body->routine);

    for (size_t i = 0; i < variables.count; i++) {
        const Symbol *variable = variables.items[i];
        const SymbolFacts *facts = facts_of(l, variable);

        if (facts->storage == STORE_LOCAL || facts->storage == STORE_FRAME)
            l->frame_bytes += variable->type->bytes;
        if ((facts->storage == STORE_LOCAL || facts->storage == STORE_STATIC) &&
            !facts->is_declared && !(variable->is_result && l->body->returns_directly))
            declare_unset(l, variable);
    }
}

/* The parameters, and a result that the caller makes room for. */
static SymbolList incoming(const Lowering *l, const Routine *routine)
{
    SymbolList all = all_parameters(l, routine->signature);

    if (routine->result != NULL && is_c_array(routine->result->type))
        ADD(l->context, all, routine->result);
    return all;
}

static void add_members(Lowering *l, SymbolList variables)
{
    for (size_t i = 0; i < variables.count; i++) {
        if (facts_of(l, variables.items[i])->storage == STORE_FRAME)
            emit(l, declaration_of(l, variables.items[i], NULL));
    }
}

const CType *c_frame_type(Lowering *l, const Routine *routine)
{
    RoutineFacts *facts = routine->facts;

    if (facts->frame_type != NULL)
        return c_named_type(l, facts->frame_type);
    char *wish =
        FORMAT(l->context, "%sFrame", styled(l, routine->symbol->ident->spelling, STYLE_TYPE));
    CType *frame = c_new_type(l, C_STRUCT);
    CBlock *outer = switch_block(l, &frame->members);

    wish[0] = to_upper(wish[0]);
    c_function_type(l, routine);
    facts->frame_type = invent_global(l, wish);
    if (facts->link != NULL && (facts->frame_has_link || routine->has_landing)) {
        facts->link_field = c_new_name(l, C_FIELD, "outer", true);
        emit(l, c_declaration(l, c_pointer_to(l, c_frame_type(l, facts->link)), facts->link_field,
                              NULL));
    }
    if (routine->has_landing) {
        facts->landing = c_new_name(l, C_FIELD, "landing", true);
        emit(l, c_declaration(l, c_pointer_to(l, c_builtin_type(l, "p2c_landing")), facts->landing,
                              NULL));
    }
    add_members(l, incoming(l, routine));
    add_members(l, own_variables(l, routine));
    if (frame->members.count == 0)
        emit(l, c_declaration(l, c_builtin_type(l, "char"), c_new_name(l, C_FIELD, "nothing", true),
                              NULL));
    switch_block(l, outer);
    emit_global(l, c_declaration(l, frame, facts->frame_type, NULL))->text = "typedef";
    return c_named_type(l, facts->frame_type);
}

static CExpr *designated(Lowering *l, CName *field, CName *value)
{
    return c_binary(l, c_member(l, NULL, field), "=", c_name(l, value));
}

void declare_frame(Lowering *l)
{
    const Routine *routine = l->body->routine;
    const CType *type = c_frame_type(l, routine);
    const SymbolList parameters = incoming(l, routine);
    CExprList items = {0};

    if (routine->facts->link_field != NULL)
        ADD(l->context, items,
            designated(l, routine->facts->link_field, routine->facts->link_name));
    for (size_t i = 0; i < parameters.count; i++) {
        const Symbol *parameter = parameters.items[i];

        if (facts_of(l, parameter)->storage == STORE_FRAME && !facts_of(l, parameter)->is_copied)
            ADD(l->context, items,
                designated(l, name_of(l, parameter), argument_name(l, parameter)));
    }
    l->body->frame =
        temporary(l, type, "frame", items.count == 0 ? c_atom(l, "{0}") : c_braces(l, items));
}

static void note_owned(Lowering *l, CExpr *address)
{
    if (l->body->first_owned == NULL)
        l->body->first_owned = address;
}

static void copy_parameter(Lowering *l, const Symbol *parameter)
{
    const bool is_local = facts_of(l, parameter)->storage != STORE_FRAME;
    const Place place = variable_place(l, parameter);
    CExpr *given = c_name(l, argument_name(l, parameter));

    if (parameter->type->kind != TYPE_CONFORMANT && parameter->type->kind != TYPE_VARYING) {
        l->frame_bytes += parameter->type->bytes;
        if (is_local)
            declare_local(l, parameter, NULL);
        store(l, place, given);
        return;
    }
    const bool is_string = parameter->type->kind == TYPE_VARYING;
    CExpr *copy =
        is_string
            ? C_CALL(l, "COPY_STRING",
                     temporary(l, c_builtin_type(l, "VARYING(UINT16_MAX)"), "room", NULL), given)
            : C_CALL(l, "OWN_COPY", given, element_count(l, parameter->type));

    if (is_local)
        declare_local(l, parameter, copy);
    else
        emit_expression(l, c_assign(l, place.c, copy));
    if (is_string)
        l->frame_bytes += UINT16_MAX;
    else
        note_owned(l, place.c);
}

void prepare_variables(Lowering *l)
{
    const Routine *routine = l->body->routine;

    if (routine->has_handler)
        note_owned(l, open_handler_place(l));
    for (size_t i = 0; i < routine->signature->parameters.count; i++) {
        const Symbol *parameter = routine->signature->parameters.items[i];

        if (facts_of(l, parameter)->is_copied)
            copy_parameter(l, parameter);
        else if (parameter->kind == SYMBOL_VARIABLE && !is_held_by_pointer(l, parameter))
            l->frame_bytes += parameter->type->bytes;
    }
    for (size_t i = 0; i < routine->variables.count; i++) {
        const Symbol *variable = routine->variables.items[i];

        if (variable->initial != NULL && needs_statements(l, variable->initial))
            store_initial_value(l, variable_place(l, variable), variable->initial);
        if (variable->type->has_file && routine->level != 0) {
            emit_expression(l, C_CALL(l, "OWN_FILES", variable_place(l, variable).c));
            note_owned(l, c_address(l, variable_place(l, variable).c));
        }
        if (variable->type->has_file && (routine->level != 0 || variable->is_static))
            name_local_file(l, variable);
    }
}
