/* Calls that may leave arguments out, or give more than are declared.
   Pascal/3000 Reference Manual, section 2, "Intrinsic Directive", and appendix F. */
#include "sema/checker.h"

static bool is_intrinsic(const Routine *routine)
{
    const Ident *directive = routine->first_decl->directive;

    return directive != NULL && strcmp(directive->name->text, "intrinsic") == 0;
}

bool has_optional_arguments(const Routine *routine)
{
    return routine != NULL && (routine->first_decl->is_option_variable || is_intrinsic(routine));
}

static bool may_be_changed(const Expr *argument)
{
    if (!is_variable(argument) || argument->parenthesized)
        return false;

    const Expr *root = root_of(argument);

    return root->kind != EXPR_NAME ||
           (!root->symbol->is_constant && root->symbol->active_loop == NULL);
}

static void check_undeclared_argument(Checker *s, const Expr *call, Expr *argument)
{
    if (argument->kind == EXPR_OMITTED) {
        argument->type = s->error_type;
        return;
    }

    const Type *type = check_expression(s, argument);

    if (may_be_changed(argument))
        note_write(s, argument, true);
    else if (is_array(type) || type->kind == TYPE_VARYING)
        error(s->context, argument->at, 0, "an array or string for '%s' must be a variable",
              call->name->spelling);
    else if (type->kind == TYPE_SET && type->is_literal)
        error(s->context, argument->at, 0,
              "this set has no type to give its size; declare the parameter of '%s'",
              call->name->spelling);
}

bool fill_optional_arguments(Checker *s, Expr *call)
{
    Routine *routine = call->symbol->routine;
    const size_t declared = routine->signature->parameters.count;

    if (!is_intrinsic(routine) && !check_argument_count(s, call, 0, declared))
        return false;
    call->kind = EXPR_CALL;
    while (call->items.count < declared) {
        Expr *omitted = MAKE(s->context, Expr);

        *omitted = (Expr){.kind = EXPR_OMITTED, .at = call->at};
        ADD(s->context, call->items, omitted);
    }
    for (size_t i = declared; i < call->items.count; i++)
        check_undeclared_argument(s, call, call->items.items[i]);
    routine->has_undeclared_parameters |= call->items.count > declared;
    return true;
}
