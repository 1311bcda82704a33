/* Parameters and results. ISO 7185, 6.6.2 and 6.6.3. */
#include "sema/checker.h"

Signature *new_signature(Checker *s)
{
    Signature *signature = MAKE(s->context, Signature);

    signature->leader = signature;
    return signature;
}

static Type *new_conformant(Checker *s, bool packed, Type *index, Ident *low, Ident *high)
{
    Type *type = new_type(s, TYPE_CONFORMANT);

    type->packed = packed;
    type->index = index;
    type->low = declare(s, SYMBOL_BOUND, low, index);
    type->high = declare(s, SYMBOL_BOUND, high, index);
    type->low->is_parameter = type->high->is_parameter = true;
    return type;
}

/* Null unless the parameter is a string of any capacity. */
static Type *check_open_string(Checker *s, const Group *group)
{
    const TypeExpr *syntax = group->type;
    const Symbol *named = syntax->kind == TYPE_EXPR_NAME ? syntax->name->name->binding : NULL;

    if (syntax->kind == TYPE_EXPR_VARYING && syntax->name != NULL) {
        Type *type = open_string_type(s, false);

        type->high = declare(s, SYMBOL_BOUND, syntax->name, s->module->integer);
        return type;
    }
    if (named == NULL || named->kind != SYMBOL_TYPE || named->type->kind != TYPE_VARYING ||
        !named->type->is_open || !(group->by_reference || group->is_const))
        return NULL;
    return open_string_type(s, group->is_const);
}

static Type *check_parameter_type(Checker *s, TypeExpr *syntax)
{
    if (syntax->kind != TYPE_EXPR_CONFORMANT)
        return check_type(s, syntax);
    Type *index = check_type(s, syntax->index);

    if (!is_ordinal(index) && !is_error(index))
        error(s->context, syntax->index->at, 223, "the bounds must be of an ordinal type");
    Type *type = new_conformant(s, syntax->packed, is_ordinal(index) ? index : s->error_type,
                                syntax->names.items[0], syntax->names.items[1]);

    type->syntax = syntax;
    if (syntax->element->kind == TYPE_EXPR_VARYING && syntax->element->name != NULL &&
        syntax->element->name->name->binding == NULL) {
        error(s->context, syntax->element->at, 0,
              "the strings of a conformant array must be of one known capacity; give their type's "
              "name");
        syntax->element->name->name->excused = true;
    }
    type->element = check_parameter_type(s, syntax->element);
    type->has_file = type->element->has_file;
    return type;
}

/* The name of a hidden parameter that goes with a declared one. */
static Ident *companion(Checker *s, const Ident *parameter, const char *which, int32_t dimension)
{
    const char *suffix =
        has_lower_case(parameter->spelling) ? which : upper_case(&s->context->arena, which);
    const char *spelling = FORMAT(s->context, dimension == 1 ? "%s_%s" : "%s_%s%d",
                                  parameter->spelling, suffix, dimension);

    return made_up_ident(s->context, FORMAT(s->context, "%s ", spelling), spelling, parameter->at);
}

/* DYNAMIC T takes any array like T, whatever its bounds. */
static Type *make_dynamic(Checker *s, const Type *array, const Ident *name, int32_t dimension)
{
    Type *type =
        new_conformant(s, array->packed, array->index->host, companion(s, name, "low", dimension),
                       companion(s, name, "high", dimension));
    const bool goes_on = array->element->kind == TYPE_ARRAY && !is_string(array->element);

    type->element = goes_on ? make_dynamic(s, array->element, name, dimension + 1) : array->element;
    type->has_file = array->has_file;
    return type;
}

static Type *check_dynamic(Checker *s, const TypeExpr *syntax, const Ident *name)
{
    const Type *array = check_type(s, syntax->element);

    if (array->kind == TYPE_ARRAY)
        return make_dynamic(s, array, name, 1);
    if (!is_error(array))
        error(s->context, syntax->element->at, 351, "DYNAMIC needs an array type");
    return s->error_type;
}

static Type *check_result_type(Checker *s, const Heading *heading)
{
    if (!heading->is_function)
        return NULL;
    if (heading->result == NULL) {
        if (s->context->syntax_error_count == 0)
            error(s->context, heading->name->at, 123, "the function '%s' needs a result type",
                  heading->name->spelling);
        return s->error_type;
    }
    Type *type = check_type(s, heading->result);

    if (type->has_file)
        error(s->context, heading->result->at, 120, "a function's result cannot hold a file");
    else if (type->kind > TYPE_POINTER)
        require(s->context, F_STRUCTURED_RESULTS, heading->result->at, 120, "a structured result");
    return type;
}

static void check_parameters(Checker *s, const Heading *heading, Signature *signature);

static Signature *check_formal_routine(Checker *s, const Heading *heading)
{
    Signature *signature = new_signature(s);

    open_scope(s);
    check_parameters(s, heading, signature);
    close_scope(s);
    signature->result = check_result_type(s, heading);
    signature->is_open = !heading->has_parameter_list && has(s->context, F_OPEN_ROUTINE_PARAMETERS);
    return signature;
}

static Type *list_type(Checker *s, const Group *group, const Ident *name, Type *element)
{
    Type *type = new_conformant(s, false, s->module->integer, companion(s, name, "first", 1),
                                companion(s, name, "count", 1));

    if (!group->by_reference &&
        (element->is_open || (element->kind == TYPE_CONFORMANT && is_string(element)))) {
        type->element = open_string_type(s, true);
        return type;
    }
    if (element->kind == TYPE_CONFORMANT || element->is_open) {
        error(s->context, name->at, 0,
              "the arguments of a LIST parameter must be of one fixed size, or string values");
        return s->error_type;
    }
    s->module->takes_addresses |= group->by_reference;
    type->element = group->by_reference ? pointer_to(s, element) : element;
    return type;
}

/* Only a routine in another language can be told how to take an argument. */
static Mechanism mechanism_of(const Checker *s, const Group *group)
{
    const Ident *directive = s->routine->first_decl->directive;
    const TypeExpr *type = group->type;

    if (directive == NULL || strcmp(directive->name->text, "forward") == 0 ||
        s->scope->outer->id != s->heading_scope)
        return BY_DEFAULT;
    if (written_attribute(type, "class_s") != NULL)
        return BY_STRING_DESCRIPTOR;
    if (written_attribute(type, "class_a") != NULL || written_attribute(type, "class_nca") != NULL)
        return BY_DESCRIPTOR;
    return written_attribute(type, "reference") != NULL ? BY_ADDRESS : group->mechanism;
}

/* VAX PASCAL Reference Manual, "mechanism specifier" */
static void check_mechanism_strictly(Checker *s, const Group *group, const Symbol *parameter)
{
    const TypeKind kind = parameter->type->kind;

    if (group->mechanism == BY_DEFAULT || parameter->is_list)
        return;
    if (s->routine->first_decl->directive == NULL && s->scope->outer->id == s->heading_scope)
        error(s->context, parameter->ident->at, 0,
              "under --strict, only an external routine's parameter can have a mechanism");
    else if (group->mechanism == BY_VALUE && (kind == TYPE_VARYING || kind == TYPE_CONFORMANT))
        error(s->context, parameter->ident->at, 0,
              "under --strict, %%IMMED cannot pass a varying string or a conformant array");
}

static void check_default(Checker *s, Symbol *parameter, Expr *value)
{
    parameter->usual = value;
    if (value->kind == EXPR_PASSED) {
        if (check_constant(s, value->left))
            check_passed_argument(s, parameter, value);
    } else if (parameter->type == NULL) {
        error(s->context, value->at, 0, "the default of a routine must be %%IMMED 0");
    } else if (parameter->type->kind == TYPE_CONFORMANT) {
        if (check_constant(s, value) && !(is_string(parameter->type) && is_any_string(value->type)))
            mismatch(s, value, 142, "a string");
    } else {
        check_as_constant_of(s, parameter->type, value);
        check_assignable(s, parameter->type, value, 142);
    }
}

static Symbol *declare_parameter(Checker *s, const Group *group, Ident *name, Type *type)
{
    Signature *formal = group->routine == NULL ? NULL : check_formal_routine(s, group->routine);
    const bool is_list = type != NULL && written_attribute(group->type, "list") != NULL;
    const bool is_file = type != NULL && type->has_file;
    Symbol *parameter = declare(s, formal != NULL ? SYMBOL_FORMAL_ROUTINE : SYMBOL_VARIABLE, name,
                                is_list ? list_type(s, group, name, type) : type);

    parameter->signature = formal;
    parameter->written_type = group->type;
    parameter->is_parameter = true;
    parameter->is_list = is_list && !is_error(parameter->type);
    parameter->lists_variables = is_list && group->by_reference;
    parameter->by_reference = !is_list && (group->by_reference || (group->is_const && is_file));
    parameter->is_read_only =
        (group->is_const && !is_file) || written_attribute(group->type, "readonly") != NULL;
    if (formal == NULL && !is_list)
        parameter->mechanism = (uint8_t)mechanism_of(s, group);
    if (type != NULL && type->kind == TYPE_VARYING && type->high != NULL &&
        type->high->partner == NULL)
        type->high->partner = parameter;
    if (s->context->settings.strict && type != NULL)
        check_mechanism_strictly(s, group, parameter);
    if (group->initial != NULL)
        check_default(s, parameter, group->initial);
    return parameter;
}

static void check_parameter_group(Checker *s, const Group *group, Signature *signature)
{
    const bool dynamic = group->type != NULL && group->type->kind == TYPE_EXPR_DYNAMIC;
    Type *type = group->type == NULL || dynamic ? NULL : check_open_string(s, group);

    if (type == NULL && group->type != NULL && !dynamic)
        type = check_parameter_type(s, group->type);
    for (size_t i = 0; i < group->names.count; i++) {
        if (dynamic)
            type = check_dynamic(s, group->type, group->names.items[i]);

        Symbol *parameter = declare_parameter(s, group, group->names.items[i], type);

        parameter->starts_section = i == 0 || dynamic || parameter->is_list;
        ADD(s->context, signature->parameters, parameter);
    }
    if (type != NULL && type->has_file && !group->by_reference && !group->is_const)
        error(s->context, group->type->at, 121, "a file must be a VAR parameter");
}

/* From a TRUNCATE parameter on, each has a hidden one that says whether it was given. */
static void add_presences(Checker *s, Signature *signature)
{
    const size_t count = signature->parameters.count;
    bool may_be_absent = false;

    for (size_t i = 0; i < count; i++) {
        Symbol *parameter = signature->parameters.items[i];

        may_be_absent |= written_attribute(parameter->written_type, "truncate") != NULL;
        if (!may_be_absent)
            continue;
        parameter->presence = declare(
            s, SYMBOL_VARIABLE, companion(s, parameter->ident, "present", 1), s->module->boolean);
        parameter->presence->is_parameter = parameter->presence->starts_section =
            parameter->presence->is_hidden = true;
        ADD(s->context, signature->parameters, parameter->presence);
    }
}

static void check_parameters(Checker *s, const Heading *heading, Signature *signature)
{
    for (size_t i = 0; i < heading->parameters.count; i++)
        check_parameter_group(s, heading->parameters.items[i], signature);
    for (size_t i = 0; i + 1 < signature->parameters.count; i++) {
        if (signature->parameters.items[i]->is_list)
            error(s->context, signature->parameters.items[i]->ident->at, 0,
                  "only the last parameter can be a LIST");
    }
    add_presences(s, signature);
}

/* The parameters get a scope of their own here; `check_block_of` brings them into the block's. */
Signature *check_heading(Checker *s, Routine *routine, const Heading *heading)
{
    Signature *signature = new_signature(s);

    s->routine = routine;
    s->heading_scope = s->scope->id;
    open_scope(s);
    check_parameters(s, heading, signature);
    close_scope(s);
    s->routine = routine->parent;
    signature->result = check_result_type(s, heading);
    return signature;
}
