/* The declarations of a block. ISO 7185, 6.2.1. */
#include "sema/checker.h"
#include "support/limits.h"

static bool is_ordinal_function(const Expr *call)
{
    const Symbol *function = call->name->name->binding;

    return function != NULL && function->predeclared != NULL &&
           (function->predeclared->flags & IN_ORDINAL_CONSTANTS) != 0;
}

/* Pascal/3000 Reference Manual, section 2, "Constant Definition". Checking folds calls away, so
   this comes before it. */
static void limit_operations(void *checker, Expr *expr)
{
    const Checker *s = checker;

    if (expr->kind == EXPR_CALL && !is_ordinal_function(expr))
        forbid(s->context, F_ORDINAL_CONSTANTS, expr->at, "this function in a constant");
    else if (is_comparison(expr) || expr->op == T_AND || expr->op == T_OR || expr->op == T_NOT)
        forbid(s->context, F_ORDINAL_CONSTANTS, expr->at, "this operator in a constant");
    else
        visit_operands(expr, limit_operations, checker);
}

static void check_constant_definition(Checker *s, const Decl *decl)
{
    const bool is_computed = decl->value->kind == EXPR_BINARY;

    if (has(s->context, F_ORDINAL_CONSTANTS))
        limit_operations(s, decl->value);
    s->constant_depth++;
    check_expression(s, decl->value);
    s->constant_depth--;

    const Symbol *structured = structured_constant(decl->value);

    if (structured != NULL) {
        s->module->main->variables.count -= structured->is_hidden;
        keep_constant(s, declare(s, SYMBOL_VARIABLE, decl->name, structured->type),
                      structured->initial);
        return;
    }

    const bool is_sound = check_constant(s, decl->value);
    Name *name = decl->name->name;
    Symbol *label = is_in_scope(s, name) && name->binding->kind == SYMBOL_LABEL &&
                            decl->value->type->kind == TYPE_INTEGER &&
                            has(s->context, F_CONSTANT_LABELS)
                        ? name->binding
                        : NULL;

    if (is_sound && is_computed && !is_ordinal(decl->value->type))
        forbid(s->context, F_ORDINAL_CONSTANTS, decl->value->at,
               "a computed constant that is not ordinal");
    /* A label may be declared before the constant that gives it its number. */
    if (label != NULL)
        name->binding = label->shadowed;
    declare(s, SYMBOL_CONSTANT, decl->name, is_sound ? decl->value->type : s->error_type)
        ->constant = decl->value;
    if (label != NULL) {
        numbered_label(s, label->ident);
        bind_symbol(s, label);
    }
}

static void check_type_definition(Checker *s, const Decl *decl)
{
    s->in_type_section = true;
    Type *type = check_type(s, decl->type);
    Symbol *symbol = declare(s, SYMBOL_TYPE, decl->name, type);

    s->in_type_section = false;
    symbol->written_type = decl->type;
    if (type->syntax == decl->type)
        type->name = symbol;
}

static void check_declaration(Checker *s, Decl *decl)
{
    if (s->is_inheriting && (decl->kind == DECL_LABEL || decl->kind == DECL_VALUE))
        return;
    switch (decl->kind) {
    case DECL_LABEL:
        if (decl->name->name->binding != NULL && !is_in_scope(s, decl->name->name))
            forbid(s->context, F_UNIQUE_LABELS, decl->name->at,
                   "a label that an enclosing block declares");

        ADD(s->context, s->routine->labels,
            declare(s, SYMBOL_LABEL, numbered_label(s, decl->name), NULL));
        break;
    case DECL_CONST:
        (decl->type != NULL ? check_structured_constant : check_constant_definition)(s, decl);
        break;
    case DECL_TYPE:
        check_type_definition(s, decl);
        break;
    case DECL_VAR:
        check_variables(s, decl);
        break;
    case DECL_VALUE:
        if (s->context->settings.strict && has(s->context, F_VALUE_IN_MAIN_ONLY) &&
            (s->routine->level != 0 || s->unit->kind == UNIT_MODULE))
            error(s->context, decl->name->at, 0,
                  "under --strict, only a main program can have a VALUE section");
        if (decl->target != NULL)
            check_value_assignment(s, decl);
        else
            check_initial_value(s, decl);
        break;
    case DECL_ROUTINE:
        check_routine(s, decl);
        break;
    }
}

static void check_forwards(Checker *s)
{
    for (size_t i = 0; i < s->scope->symbols.count && s->context->syntax_error_count == 0; i++) {
        const Symbol *symbol = s->scope->symbols.items[i];

        if (symbol->kind != SYMBOL_ROUTINE || symbol->routine->block != NULL)
            continue;

        const Ident *directive = symbol->routine->first_decl->directive;
        const char *word = directive == NULL ? "forward" : directive->name->text;
        const bool is_entry = has(s->context, F_LATE_EXTERNALS) &&
                              (strcmp(word, "main") == 0 || strcmp(word, "reentrant") == 0);

        if (symbol->routine->linkage <= LINK_EXPORTED || is_entry)
            error(s->context, symbol->ident->at, 117,
                  "'%s' is declared %s, but its block never comes", symbol->ident->spelling, word);
    }
}

void check_declarations(Checker *s, const Block *block)
{
    size_t last_type = 0;

    for (size_t i = 0; i < block->declarations.count; i++)
        last_type = block->declarations.items[i]->kind == DECL_TYPE ? i : last_type;
    for (size_t i = 0; i < block->declarations.count; i++) {
        const bool ends_run = i + 1 == block->declarations.count ||
                              block->declarations.items[i + 1]->kind != DECL_TYPE;
        const bool routine_follows = i + 1 < block->declarations.count &&
                                     block->declarations.items[i + 1]->kind == DECL_ROUTINE &&
                                     (block->declarations.items[i + 1]->block != NULL ||
                                      !has(s->context, F_LATE_POINTER_TARGETS));

        check_declaration(s, block->declarations.items[i]);
        if (ends_run)
            resolve_pointers(s, i >= last_type || routine_follows);
    }
    check_forwards(s);
}

void check_body(Checker *s, Routine *routine)
{
    check_statement(s, routine->block->body);
    if (s->context->syntax_error_count != 0)
        return;
    check_jumps(s, routine);
    if (routine->result == NULL || routine->result->is_assigned || is_error(routine->result->type))
        return;
    const Ident *name = routine->decl->name;

    if (require(s->context, F_OPTIONAL_RESULT, name->at, 185,
                "a function that never assigns its result") &&
        s->context->error_count == 0)
        warning(s->context, name->at, 185, "'%s' never assigns its result", name->spelling);
}
