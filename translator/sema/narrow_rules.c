/* What an early compiler's manual forbids and the standard allows. Each has one plain meaning, so
   only --strict refuses it. The sections are those of the Pascal 8000 Reference Manual. */
#include "sema/checker.h"

enum { GREATEST_LABEL_DIGITS = 4 };

static void refuse(const Checker *s, Position at, const char *what)
{
    error(s->context, at, 0, "%s does not allow %s", s->context->dialect->title, what);
}

/* 4.1.2 and 9 */
static void check_narrow_type(const Checker *s, const Type *type)
{
    if (type->syntax == NULL)
        return;
    if (type->syntax->kind == TYPE_EXPR_SUBRANGE && type->range.low == type->range.high)
        refuse(s, type->syntax->at, "a subrange of one value");
    if (type->kind == TYPE_CONFORMANT && type->element->kind != TYPE_CONFORMANT)
        refuse(s, type->syntax->at, "a conformant array");
}

static bool has_variants(const Type *type)
{
    for (size_t i = 0; type->kind == TYPE_RECORD && i < type->members.count; i++) {
        if (has_variants(type->members.items[i]->type))
            return true;
    }
    if (type->kind == TYPE_RECORD)
        return type->syntax->fields->variants.count != 0;
    return type->kind == TYPE_ARRAY && has_variants(type->element);
}

/* 9, and appendix 3 */
static void check_narrow_heading(const Checker *s, const Routine *routine)
{
    const Signature *signature = routine->signature;
    const Type *result = signature->result;

    for (size_t i = 0; i < signature->parameters.count; i++) {
        const Symbol *parameter = signature->parameters.items[i];

        if (parameter->kind != SYMBOL_FORMAL_ROUTINE)
            continue;
        if (routine->block == NULL)
            refuse(s, parameter->ident->at, "a routine as a parameter of an external routine");
        for (size_t k = 0; k < parameter->signature->parameters.count; k++) {
            const Symbol *inner = parameter->signature->parameters.items[k];

            if (inner->by_reference || inner->kind == SYMBOL_FORMAL_ROUTINE)
                refuse(s, parameter->ident->at, "any but value parameters in a routine parameter");
        }
    }
    if (routine->linkage == LINK_FORTRAN && result != NULL && !is_number(result) &&
        result->kind != TYPE_BOOLEAN)
        refuse(s, routine->symbol->ident->at,
               "a FORTRAN function whose result is not real, integer or Boolean");
}

/* 9.1 */
static void check_narrow_call(const Checker *s, const Expr *call)
{
    if (call->symbol == NULL || call->symbol->predeclared == NULL || call->items.count == 0)
        return;
    const Symbol *first = call->items.items[0]->symbol;

    if (routine_kind(call) == ROUTINE_DISPOSE)
        refuse(s, call->at, "DISPOSE");
    else if (routine_kind(call) == ROUTINE_RESET && first == s->module->input)
        refuse(s, call->at, "RESET of INPUT");
    else if (routine_kind(call) == ROUTINE_REWRITE && first == s->module->output)
        refuse(s, call->at, "REWRITE of OUTPUT");
}

/* 8.2.3.3 and 8.2.3.4 */
static void check_narrow_statement(void *state, Stmt *stmt)
{
    const Checker *s = state;

    if (stmt->kind == STMT_CALL && stmt->value->kind == EXPR_CALL)
        check_narrow_call(s, stmt->value);
    if (stmt->kind == STMT_FOR && stmt->is_threatened)
        refuse(s, stmt->at, "a loop that changes its control variable");
    visit_statements(stmt, check_narrow_statement, state);
}

/* 3, 6 and 8 */
static void check_narrow_block(Checker *s, const Routine *routine)
{
    for (size_t i = 0; i < routine->labels.count; i++) {
        const Ident *label = routine->labels.items[i]->ident;

        if (is_digit(label->spelling[0]) && strlen(label->spelling) > GREATEST_LABEL_DIGITS)
            refuse(s, label->at, "a label of more than four digits");
    }
    for (size_t i = 0; i < routine->variables.count; i++) {
        const Symbol *variable = routine->variables.items[i];

        if (variable->initial != NULL && has_variants(variable->type))
            refuse(s, variable->ident->at, "a structured constant for a record with variants");
    }
    check_narrow_statement(s, routine->block->body);
}

/* Appendix 3 */
static void check_narrow_unit(const Checker *s)
{
    const Module *module = s->module;
    const Routine *exported = NULL;

    for (size_t i = 1; i < module->routines.count; i++) {
        const Routine *routine = module->routines.items[i];

        if (routine->linkage == LINK_EXPORTED && exported != NULL)
            refuse(s, routine->symbol->ident->at, "a second outer routine in an external unit");
        if (routine->linkage == LINK_EXPORTED)
            exported = routine;
    }
    if (exported != NULL && module->main->block->body->statements.count != 0)
        refuse(s, module->main->block->body->at, "a main block in an external unit");
}

void check_narrow_rules(Checker *s)
{
    const Module *module = s->module;

    if (!s->context->settings.strict || !has(s->context, F_NARROW_RULES) ||
        s->context->error_count != 0)
        return;
    for (size_t i = 0; i < module->types.count; i++)
        check_narrow_type(s, module->types.items[i]);
    for (size_t i = 0; i < module->routines.count; i++) {
        check_narrow_heading(s, module->routines.items[i]);
        if (module->routines.items[i]->block != NULL)
            check_narrow_block(s, module->routines.items[i]);
    }
    check_narrow_unit(s);
}
