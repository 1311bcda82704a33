/* Procedure and function declarations. ISO 7185, 6.6.1 to 6.6.3. */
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
    type->element = check_parameter_type(s, syntax->element);
    type->has_file = type->element->has_file;
    return type;
}

static Ident *hidden_bound(Checker *s, const Ident *array, const char *which, int32_t dimension)
{
    Ident *ident = MAKE(s->context, Ident);
    const char *suffix =
        has_lower_case(array->spelling) ? which : upper_case(&s->context->arena, which);

    ident->spelling = FORMAT(s->context, dimension == 1 ? "%s_%s" : "%s_%s%d", array->spelling,
                             suffix, dimension);
    ident->name = intern(s->context, FORMAT(s->context, "%s ", ident->spelling));
    ident->at = array->at;
    return ident;
}

/* DYNAMIC T takes any array like T, whatever its bounds. */
static Type *make_dynamic(Checker *s, const Type *array, const Ident *name, int32_t dimension)
{
    Type *type = new_conformant(s, array->packed, array->index->host,
                                hidden_bound(s, name, "low", dimension),
                                hidden_bound(s, name, "high", dimension));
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

static void check_parameter_group(Checker *s, const Group *group, Signature *signature)
{
    const bool dynamic = group->type != NULL && group->type->kind == TYPE_EXPR_DYNAMIC;
    Type *type = group->type == NULL || dynamic ? NULL : check_parameter_type(s, group->type);

    for (size_t i = 0; i < group->names.count; i++) {
        Ident *name = group->names.items[i];
        Signature *formal = group->routine == NULL ? NULL : check_formal_routine(s, group->routine);

        if (dynamic)
            type = check_dynamic(s, group->type, name);
        Symbol *parameter =
            declare(s, formal != NULL ? SYMBOL_FORMAL_ROUTINE : SYMBOL_VARIABLE, name, type);

        parameter->signature = formal;
        parameter->written_type = group->type;
        parameter->is_parameter = true;
        parameter->by_reference = group->by_reference;
        parameter->starts_section = i == 0 || dynamic;
        ADD(s->context, signature->parameters, parameter);
    }
    if (type != NULL && type->has_file && !group->by_reference)
        error(s->context, group->type->at, 121, "a file must be a VAR parameter");
}

static void check_parameters(Checker *s, const Heading *heading, Signature *signature)
{
    for (size_t i = 0; i < heading->parameters.count; i++)
        check_parameter_group(s, heading->parameters.items[i], signature);
}

/* The parameters get a scope of their own here; `check_block_of` brings them into the block's. */
static Signature *check_heading(Checker *s, Routine *routine, const Heading *heading)
{
    Signature *signature = new_signature(s);

    s->routine = routine;
    open_scope(s);
    check_parameters(s, heading, signature);
    close_scope(s);
    s->routine = routine->parent;
    signature->result = check_result_type(s, heading);
    return signature;
}

static const char *link_name(Checker *s, const Heading *heading, bool fortran)
{
    char *name =
        lower_case(&s->context->arena,
                   heading->entry_point != NULL ? heading->entry_point : heading->name->spelling);

    if (has(s->context, F_EXTERNAL_UNITS) && strlen(name) > strlen(heading->name->name->text))
        name[strlen(heading->name->name->text)] = '\0';
    for (char *c = name; *c != '\0'; c++)
        *c = (char)(is_letter(*c) || is_digit(*c) ? *c : '_');
    return FORMAT(s->context, "%s%s%s", is_letter(name[0]) || name[0] == '_' ? "" : "_", name,
                  fortran ? "_" : "");
}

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
    if (routine->level == 1 &&
        (heading->entry_point != NULL || (heading->name->at.switches & SWITCH_EXPORT) != 0)) {
        routine->linkage = LINK_EXPORTED;
        routine->link_name = link_name(s, heading, false);
    }
    ADD(s->context, s->module->routines, routine);
    return routine;
}

/* A routine of the dialect's library needs no linking: it becomes a predeclared one. */
static bool use_library_entry(Checker *s, Routine *routine, const Heading *heading)
{
    const Predeclared *entry =
        heading->entry_point == NULL ? NULL : find_library_entry(heading->entry_point);

    if (entry == NULL)
        return false;
    routine->symbol->kind = SYMBOL_PREDECLARED;
    routine->symbol->predeclared = entry;
    routine->symbol->signature = NULL;
    routine->symbol->routine = NULL;
    s->module->routines.count--;
    return true;
}

static void check_directive(Checker *s, Routine *routine, const Decl *decl)
{
    const Ident *directive = decl->directive;
    const char *word = directive->name->text;
    const bool fortran = strcmp(word, "fortran") == 0;

    if (strcmp(word, "forward") == 0) {
        if (routine->first_decl != decl)
            error(s->context, directive->at, 161, "'%s' is already declared forward",
                  decl->name->spelling);
        return;
    }
    if (!fortran && strcmp(word, "extern") != 0 && strcmp(word, "external") != 0 &&
        (strcmp(word, "pascal") != 0 || !has(s->context, F_EXTERNAL_UNITS)))
        error(s->context, directive->at, 162, "'%s' is not a directive", directive->spelling);
    else if (require(s->context, F_EXTERNAL_ROUTINES, directive->at, 162, "an external routine"))
        warn_extension(s->context, directive->at, 325, "an external routine");
    if (routine->first_decl == decl && use_library_entry(s, routine, decl->heading))
        return;
    routine->linkage = fortran ? LINK_FORTRAN : LINK_EXTERNAL;
    routine->link_name = link_name(s, decl->heading, fortran);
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

    if (routine != NULL && routine->block == NULL && routine->linkage <= LINK_EXPORTED)
        check_repeated_heading(s, routine, decl->heading);
    else
        routine = declare_routine(s, decl);
    if (decl->directive != NULL)
        check_directive(s, routine, decl);
    else
        check_block_of(s, routine, decl);
}
