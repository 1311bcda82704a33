/* The C types of routines, their prototypes, and routines as arguments. */
#include "lower/lowering.h"

enum { LARGEST_COPIED_RECORD = 64 };

bool is_closure(const Lowering *l, const Signature *signature)
{
    const SignatureFacts *facts = signature_facts(l->analysis, signature);

    return facts->has_link && !facts->is_foreign;
}

bool ends_section(const Signature *signature, size_t index)
{
    return index + 1 == signature->parameters.count ||
           signature->parameters.items[index + 1]->starts_section;
}

SymbolList all_parameters(const Lowering *l, const Signature *signature)
{
    SymbolList all = {0};

    for (size_t i = 0; i < signature->parameters.count; i++) {
        const Type *type = signature->parameters.items[i]->type;

        ADD(l->context, all, signature->parameters.items[i]);
        for (; type != NULL && type->kind == TYPE_CONFORMANT && ends_section(signature, i) &&
               signature->parameters.items[i]->mechanism <= BY_VALUE;
             type = type->element) {
            ADD(l->context, all, type->low);
            ADD(l->context, all, type->high);
        }
    }
    return all;
}

/* A large value is passed by pointer, and copied only if it or its original may change. */
static void plan_parameter(const Lowering *l, const Routine *routine, const Symbol *parameter)
{
    SymbolFacts *facts = facts_of(l, parameter);
    const Type *type = parameter->type;

    if (parameter->kind != SYMBOL_VARIABLE || parameter->by_reference || type->kind < TYPE_SET)
        return;
    const bool may_differ =
        routine->block != NULL && (parameter->is_assigned || may_alias(l->analysis, routine, type));

    if (type->kind == TYPE_VARYING && type->is_open) {
        facts->is_copied = may_differ && !type->is_view;
    } else if (is_c_array(type)) {
        facts->by_pointer = true;
        facts->is_copied = may_differ;
    } else if (type->kind >= TYPE_RECORD && type->bytes > LARGEST_COPIED_RECORD) {
        facts->by_pointer = !may_differ && routine->linkage == LINK_INTERNAL && !routine->is_passed;
    }
}

static const CType *parameter_type(Lowering *l, const Symbol *parameter, bool by_pointer,
                                   bool is_fortran)
{
    if (parameter->kind == SYMBOL_FORMAL_ROUTINE)
        return c_formal_routine_type(l, parameter->signature);
    const Type *type = parameter->type;
    const bool is_untyped =
        type->is_open ? type->kind == TYPE_VARYING && parameter->mechanism == BY_ADDRESS
                      : written_attribute(parameter->written_type, "unsafe") != NULL &&
                            parameter->owner->linkage == LINK_EXTERNAL &&
                            parameter->owner->first_decl->directive != NULL &&
                            (parameter->by_reference || parameter->mechanism == BY_ADDRESS);

    if (parameter->mechanism >= BY_DESCRIPTOR)
        return c_pointer_to(l, c_const(l, c_builtin_type(l, "p2c_descriptor")));
    if (is_untyped)
        return c_pointer_to(l, c_builtin_type(l, "void"));
    if (type->kind == TYPE_VARYING && type->is_open)
        return c_type(l, type);
    is_fortran |= parameter->mechanism == BY_ADDRESS;

    const bool is_const = !parameter->by_reference && can_be_const(type) && !is_fortran;

    if (type->kind == TYPE_CONFORMANT)
        return c_pointer_to(
            l, c_const_if(l, c_element_type(l, type),
                          !parameter->by_reference && !is_fortran && can_be_const(type)));
    if (is_c_array(type))
        return c_const_if(l, c_type_of(l, parameter), is_const);
    if (parameter->by_reference || by_pointer || is_fortran)
        return c_pointer_to(l, c_const_if(l, c_type_of(l, parameter), is_const));
    return c_type_of(l, parameter);
}

static CType *start_function_type(Lowering *l, const Signature *signature, const TypeExpr *written)
{
    CType *function = c_new_type(l, C_FUNCTION);
    const Type *result = signature->result;

    function->target = result == NULL || is_c_array(result) ? c_builtin_type(l, "void")
                                                            : c_written_type(l, result, written);
    return function;
}

static CName *add_parameter(Lowering *l, CType *function, const CType *type, CName *name)
{
    ADD(l->context, function->members, c_declaration(l, type, name, NULL));
    return name;
}

/* With a name of its own for each parameter, if `named`. */
static CType *formal_function_type(Lowering *l, const Signature *signature, bool named)
{
    CType *function = start_function_type(l, signature, NULL);
    const SymbolList parameters = all_parameters(l, signature);

    if (is_closure(l, signature))
        add_parameter(l, function, c_pointer_to(l, c_builtin_type(l, "void")),
                      named ? c_new_name(l, C_LOCAL, "frame", true) : NULL);
    for (size_t i = 0; i < parameters.count; i++) {
        const char *wish = styled(l, parameters.items[i]->ident->spelling, STYLE_SMALL);

        add_parameter(l, function, parameter_type(l, parameters.items[i], false, false),
                      named ? c_new_name(l, C_LOCAL, wish, true) : NULL);
    }
    if (signature->result != NULL && is_c_array(signature->result))
        add_parameter(l, function, c_type(l, signature->result),
                      named ? c_new_name(l, C_LOCAL, "result", true) : NULL);
    return function;
}

/* A pointer to a function; with the frame that it needs, if any routine passed this way does. */
const CType *c_formal_routine_type(Lowering *l, const Signature *signature)
{
    SignatureFacts *facts = signature_facts(l->analysis, signature);

    signature = leader_of(signature);
    if (!is_closure(l, signature))
        return c_pointer_to(l, formal_function_type(l, signature, false));
    if (facts->name == NULL) {
        CType *closure = c_new_type(l, C_STRUCT);

        facts->name = invent_global(l, signature->result != NULL ? "Function" : "Procedure");
        facts->call =
            add_parameter(l, closure, c_pointer_to(l, formal_function_type(l, signature, false)),
                          c_new_name(l, C_FIELD, "call", true));
        facts->link = add_parameter(l, closure, c_pointer_to(l, c_builtin_type(l, "void")),
                                    c_new_name(l, C_FIELD, "frame", true));
        emit_global(l, c_declaration(l, closure, facts->name, NULL))->text = "typedef";
    }
    return c_named_type(l, facts->name);
}

/* The name that a parameter arrives under, which is another if it is then moved or copied. */
CName *argument_name(Lowering *l, const Symbol *parameter)
{
    SymbolFacts *facts = facts_of(l, parameter);
    CName *own = name_of(l, parameter);

    if (facts->argument == NULL && facts->storage == STORE_FRAME)
        facts->argument = c_new_name(l, C_LOCAL, own->wish, false);
    else if (facts->argument == NULL)
        facts->argument =
            facts->is_copied
                ? c_new_name(l, C_LOCAL, FORMAT(l->context, "%s_given", own->wish), true)
                : own;
    facts->argument->is_pointer |= facts->by_pointer || own->is_pointer ||
                                   (parameter->is_result && is_c_array(parameter->type));
    return facts->argument;
}

const CType *c_parameter_type(Lowering *l, const Symbol *parameter)
{
    return parameter_type(l, parameter, facts_of(l, parameter)->by_pointer,
                          parameter->owner->linkage == LINK_FORTRAN);
}

const CType *c_function_type(Lowering *l, const Routine *routine)
{
    RoutineFacts *facts = routine->facts;
    const Signature *signature = routine->signature;

    if (facts->type != NULL)
        return facts->type;
    CType *function = start_function_type(
        l, signature, routine->first_decl == NULL ? NULL : routine->first_decl->heading->result);
    const SymbolList parameters =
        routine->linkage == LINK_FORTRAN ? signature->parameters : all_parameters(l, signature);

    if (facts->link != NULL)
        facts->link_name = add_parameter(l, function, c_pointer_to(l, c_frame_type(l, facts->link)),
                                         c_new_name(l, C_LOCAL, "outer", true));
    for (size_t i = 0; i < parameters.count; i++) {
        plan_parameter(l, routine, parameters.items[i]);
        add_parameter(l, function, c_parameter_type(l, parameters.items[i]),
                      argument_name(l, parameters.items[i]));
        if (!l->unit->is_header)
            function->members.items[function->members.count - 1]->notes =
                parameters.items[i]->ident->notes;
    }
    if (routine->has_undeclared_parameters) {
        use_header(l, "intrinsics");
        add_parameter(l, function, c_builtin_type(l, "p2c_arguments"),
                      c_new_name(l, C_LOCAL, "rest", true));
    }
    if (signature->result != NULL && is_c_array(signature->result))
        add_parameter(l, function, c_type(l, signature->result),
                      routine->result != NULL ? argument_name(l, routine->result) : NULL);
    if (facts->link_name != NULL)
        facts->link_name->is_pointer = true;
    return facts->type = function;
}

CStmt *declare_routine(Lowering *l, const Routine *routine)
{
    CStmt *prototype =
        c_declaration(l, c_function_type(l, routine), name_of(l, routine->symbol), NULL);

    prototype->text = storage_class(l, routine->symbol, routine->linkage);
    routine->facts->is_declared = true;
    return emit_global(l, prototype);
}

CExpr *routine_name(Lowering *l, const Routine *routine)
{
    if (!routine->facts->is_declared)
        declare_routine(l, routine);
    return c_name(l, name_of(l, routine->symbol));
}

/* A function of the formal routine's type that calls the actual one. */
static void define_entry(Lowering *l, const Routine *routine)
{
    RoutineFacts *facts = routine->facts;
    const bool closure = is_closure(l, routine->signature);
    const char *wish = name_of(l, routine->symbol)->wish;
    CStmt *definition = c_stmt(l, C_DEFINITION);
    CExpr *callee = routine_name(l, routine);
    CBlock *outer = switch_block(l, &definition->body);
    CExprList arguments = {0};

    definition->text = "static";
    definition->type = formal_function_type(l, routine->signature, true);
    definition->name = facts->entry = invent_global(l, FORMAT(l->context, "call_%s", wish));
    if (facts->link != NULL && !closure) {
        facts->entry_link = invent_global(l, FORMAT(l->context, "frame_for_%s", wish));
        emit_global(l, c_declaration(l, c_pointer_to(l, c_frame_type(l, facts->link)),
                                     facts->entry_link, NULL))
            ->text = "static";
        ADD(l->context, arguments, c_name(l, facts->entry_link));
    }
    for (size_t i = closure && facts->link == NULL; i < definition->type->members.count; i++) {
        CExpr *argument = c_name(l, definition->type->members.items[i]->name);
        const bool by_address =
            routine->linkage == LINK_FORTRAN &&
            !routine->signature->parameters.items[arguments.count]->by_reference &&
            !is_c_array(routine->signature->parameters.items[arguments.count]->type);

        ADD(l->context, arguments, by_address ? c_address(l, argument) : argument);
    }
    if (routine->signature->result == NULL || is_c_array(routine->signature->result))
        emit_expression(l, c_apply(l, callee, arguments));
    else
        emit_jump(l, "return", c_apply(l, callee, arguments));
    switch_block(l, outer);
    emit_global(l, definition);
}

static bool fortran_can_be_passed(const Routine *routine)
{
    for (size_t i = 0; i < routine->signature->parameters.count; i++) {
        const Symbol *parameter = routine->signature->parameters.items[i];

        if (parameter->type == NULL || parameter->type->kind == TYPE_CONFORMANT ||
            (!parameter->by_reference && is_c_array(parameter->type)))
            return false;
    }
    return true;
}

CExpr *routine_as_argument(Lowering *l, const Routine *routine, Position at)
{
    const RoutineFacts *facts = routine->facts;
    const bool closure = is_closure(l, routine->signature);

    if (!closure && facts->link == NULL && routine->linkage != LINK_FORTRAN)
        return routine_name(l, routine);
    if (routine->linkage == LINK_FORTRAN && !fortran_can_be_passed(routine)) {
        error(l->context, at, 174,
              "this FORTRAN routine cannot be passed; declare a Pascal routine that calls it");
        return routine_name(l, routine);
    }
    if (facts->entry == NULL)
        define_entry(l, routine);
    CExpr *frame = facts->link == NULL ? c_atom(l, "NULL") : c_address(l, frame_of(l, facts->link));

    if (closure)
        return c_compound_literal(l, c_formal_routine_type(l, routine->signature),
                                  C_LIST(l, c_name(l, facts->entry), frame));
    /* C takes a bare pointer, so the frame waits in a static variable. */
    if (facts->link != NULL && facts->link->facts->recurses_in_pascal)
        error(l->context, at, 398,
              "'%s' needs the variables of a recursive routine, so it cannot be passed to an "
              "external one",
              routine->symbol->ident->spelling);
    if (facts->link != NULL)
        emit_expression(l, c_assign(l, c_name(l, facts->entry_link), frame));
    return c_name(l, facts->entry);
}
