/* The C names that Pascal names wish for. Emit settles any clashes. */
#include "lower/lowering.h"

const char *styled(const Lowering *l, const char *spelling, Style style)
{
    if (!l->in_capitals || has_lower_case(spelling) || style == STYLE_CONSTANT)
        return spelling;
    char *text = lower_case(&l->context->arena, spelling);

    if (style == STYLE_TYPE)
        text[0] = to_upper(text[0]);
    return text;
}

CName *invent_global(Lowering *l, const char *wish)
{
    return c_new_name(l, C_GLOBAL, wish, true);
}

static CScope scope_of(const Lowering *l, const Symbol *symbol)
{
    switch (symbol->kind) {
    case SYMBOL_CONSTANT:
        return symbol->constant->symbol == symbol ? C_GLOBAL : C_MACRO;
    case SYMBOL_TYPE:
    case SYMBOL_ROUTINE:
        return C_GLOBAL;
    case SYMBOL_FIELD:
        return C_FIELD;
    default:
        if (symbol->shared_number != 0)
            return C_MACRO;
        if (facts_of(l, symbol)->storage == STORE_FRAME)
            return C_FIELD;
        return facts_of(l, symbol)->storage == STORE_GLOBAL && !symbol->is_parameter ? C_GLOBAL
                                                                                     : C_LOCAL;
    }
}

/* A field of a record that is mixed with another of its structure is that one's field. */
const Symbol *canonical_field(const Symbol *field)
{
    const Type *record = canonical(field->record);

    for (size_t i = 0; record != field->record; i++) {
        if (field->record->members.items[i] == field)
            return record->members.items[i];
    }
    return field;
}

CName *name_of(Lowering *l, const Symbol *symbol)
{
    if (symbol->kind == SYMBOL_FIELD)
        symbol = canonical_field(symbol);
    SymbolFacts *facts = facts_of(l, symbol);

    if (facts->name != NULL)
        return facts->name;
    const Style style = symbol->kind == SYMBOL_CONSTANT || symbol->is_constant ? STYLE_CONSTANT
                        : symbol->kind == SYMBOL_TYPE                          ? STYLE_TYPE
                                                                               : STYLE_SMALL;
    const char *spelling = symbol->ident->spelling;

    if (symbol->owner == NULL && l->in_capitals)
        spelling = upper_case(&l->context->arena, spelling);
    const char *link_name =
        symbol->routine != NULL ? symbol->routine->link_name : symbol->link_name;

    if (link_name != NULL)
        facts->name = c_new_name(l, C_LINKED, link_name, false);
    else
        facts->name = c_new_name(l, scope_of(l, symbol),
                                 symbol->is_result ? "result" : styled(l, spelling, style),
                                 symbol->is_result);
    if (symbol->owner != NULL && symbol->owner->level != 0 && facts->name->scope <= C_MACRO)
        facts->name->qualified =
            styled(l, FORMAT(l->context, "%s_%s", symbol->owner->symbol->ident->spelling, spelling),
                   style);
    facts->name->origin = symbol->ident;
    facts->name->is_exported = symbol->routine != NULL && symbol->routine->linkage == LINK_EXPORTED;
    facts->name->is_callable = symbol->kind == SYMBOL_FORMAL_ROUTINE;
    facts->name->is_pointer = symbol->kind == SYMBOL_VARIABLE &&
                              (symbol->by_reference || symbol->type->kind == TYPE_POINTER);
    return facts->name;
}

const char *name_for(Lowering *l, const Expr *variable)
{
    const Symbol *type = variable->type->name;

    if (variable->type->kind == TYPE_FILE)
        return "file";
    if (variable->type->kind == TYPE_VARYING && is_call(variable))
        return "returned";
    if (type != NULL && l->in_capitals)
        return lower_case(&l->context->arena, type->ident->spelling);
    const Expr *named = variable;

    while (named->kind == EXPR_INDEX || named->kind == EXPR_DEREF)
        named = named->left;
    const char *base = type != NULL ? type->ident->spelling : named->name->spelling;

    return FORMAT(l->context, "this_%s", lower_case(&l->context->arena, base));
}
