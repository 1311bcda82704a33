/* Constants, as they were written where C can say the same. */
#include "lower/lowering.h"

#include <stdlib.h>

CExpr *ordinal_constant(Lowering *l, const Type *type, int64_t ordinal)
{
    if (type->kind == TYPE_CHAR)
        return c_character(l, host_character(l->context->charset, ordinal));
    if (type->kind == TYPE_BOOLEAN)
        return c_atom(l, ordinal != 0 ? "true" : "false");
    if (is_unsigned_type(l, type) && ordinal > INT32_MAX)
        return c_atom(l, FORMAT(l->context, "%lldU", (long long)ordinal));
    if (type->kind == TYPE_INTEGER || !contains(type->host->range, (Range){ordinal, ordinal}))
        return c_integer(l, ordinal);
    c_type(l, type->host);
    return c_name(l, name_of(l, type->host->members.items[ordinal]));
}

static CExpr *real_constant(Lowering *l, double value)
{
    char text[32];

    for (int digits = 15; digits <= 17; digits++) {
        (void)snprintf(text, sizeof text, "%.*g", digits, value < 0 ? -value : value);
        if (strtod(text, NULL) == (value < 0 ? -value : value))
            break;
    }
    CExpr *magnitude =
        c_atom(l, FORMAT(l->context, "%s%s", text, strpbrk(text, ".e") == NULL ? ".0" : ""));

    magnitude->is_real = true;
    return value < 0 ? c_prefix(l, "-", magnitude) : magnitude;
}

static CExpr *by_value(Lowering *l, const Expr *constant)
{
    switch (constant->type->kind) {
    case TYPE_REAL:
        return real_constant(l, constant->value.real);
    case TYPE_POINTER:
        return c_atom(l, "NULL");
    case TYPE_ARRAY:
        return c_string(l, constant->value.literal->text, constant->value.literal->length);
    default:
        return ordinal_constant(l, constant->type, constant->value.ordinal);
    }
}

static CExpr *by_name(Lowering *l, const Expr *constant)
{
    const Symbol *symbol = constant->symbol;
    CExpr *c = NULL;

    if (symbol->owner == NULL && symbol->type->kind == TYPE_INTEGER && !l->unit->is_header &&
        strcmp(symbol->ident->spelling, "maxint") == 0) {
        c = c_atom(l, "MAXINT");
    } else if (symbol->constant->symbol == symbol) {
        return by_value(l, constant);
    } else {
        define_constant(l, symbol);
        c = c_name(l, name_of(l, symbol));
    }
    c->is_wide = constant->type->kind == TYPE_INTEGER && !is_unsigned_type(l, constant->type) &&
                 !contains((Range){-INT32_MAX, INT32_MAX}, label_range(constant));
    c->is_real = constant->type->kind == TYPE_REAL;
    return c;
}

static bool fits_int(const Expr *constant)
{
    return constant->type->kind == TYPE_REAL ||
           contains((Range){-INT32_MAX, INT32_MAX}, label_range(constant));
}

static CExpr *by_operation(Lowering *l, const Expr *constant)
{
    static const char *const symbols[] = {
        [T_PLUS] = "+", [T_MINUS] = "-", [T_STAR] = "*",    [T_SLASH] = "/",
        [T_DIV] = "/",  [T_MOD] = "%",   [T_BIT_AND] = "&", [T_BIT_OR] = "|"};
    const Expr *left = constant->left;
    const bool is_plain = is_number(constant->type) && !is_unsigned_type(l, constant->type) &&
                          constant->op < COUNT_OF(symbols) && symbols[constant->op] != NULL &&
                          (constant->op != T_MOD || left->value.ordinal >= 0);

    if (!is_plain)
        return by_value(l, constant);
    CExpr *c = lower_constant(l, left);
    CExpr *right = lower_constant(l, constant->right);

    if (constant->op == T_SLASH && !c->is_real && !right->is_real)
        c = c_cast(l, c_builtin_type(l, "double"), c);
    else if (!fits_int(constant) && !c->is_wide && !right->is_wide)
        c = c_cast(l, c_builtin_type(l, "int64_t"), c);
    return c_binary(l, c, symbols[constant->op], right);
}

CExpr *lower_constant(Lowering *l, const Expr *constant)
{
    CExpr *c = NULL;

    if (constant->kind == EXPR_NAME && constant->symbol->kind == SYMBOL_CONSTANT)
        return by_name(l, constant);
    if (constant->kind == EXPR_BINARY)
        return by_operation(l, constant);
    if (constant->kind == EXPR_UNARY && is_number(constant->type)) {
        c = lower_constant(l, constant->left);
        return constant->op == T_MINUS ? c_prefix(l, "-", c) : c;
    }
    if (constant->kind == EXPR_REAL && constant->value.real != 0 && constant->radix != 16) {
        c = c_atom(l, FORMAT(l->context, "%s%s", lower_case(&l->context->arena, constant->text),
                             constant->type->precision == QUADRUPLE ? "L" : ""));
        c->is_real = true;
        return c;
    }
    if (constant->kind != EXPR_INTEGER || constant->radix == 0 || constant->value.ordinal < 0)
        return by_value(l, constant);
    if (constant->radix != 8 || is_unsigned_type(l, constant->type))
        return c_atom(l, FORMAT(l->context, constant->radix == 8 ? "%#llo%s" : "0x%llX%s",
                                (unsigned long long)constant->value.ordinal,
                                fits_int(constant) ? "" : "U"));
    /* An octal constant of 32 bits would be unsigned in C. */
    c = c_atom(l, FORMAT(l->context, fits_int(constant) ? "%#llo" : "INT64_C(%#llo)",
                         (unsigned long long)constant->value.ordinal));
    c->is_wide = !fits_int(constant);
    return c;
}

CExpr *lower_bound(Lowering *l, const Type *type, bool high)
{
    const int64_t value = high ? type->range.high : type->range.low;
    const bool is_written = type->syntax != NULL && type->syntax->kind == TYPE_EXPR_SUBRANGE;

    if (type->kind == TYPE_BOOLEAN || (type->kind == TYPE_CHAR && (!is_written || l->is_static)))
        return c_integer(l, value);
    if (!is_written)
        return ordinal_constant(l, type, value);
    const Expr *bound = high ? type->syntax->high : type->syntax->low;

    return type->kind == TYPE_CHAR ? lower_ordinal(l, bound) : lower_constant(l, bound);
}

void define_constant(Lowering *l, const Symbol *symbol)
{
    SymbolFacts *facts = facts_of(l, symbol);

    if (facts->is_declared)
        return;
    facts->is_declared = true;
    /* A set has no type of its own until it is used, so its members stand at each use. */
    if (symbol->type->kind == TYPE_SET) {
        emit_global(l, c_stmt(l, C_NOTES))->notes = symbol->ident->notes;
        return;
    }
    CStmt *definition = c_stmt(l, C_DEFINE);

    definition->value = lower_constant(l, symbol->constant);
    definition->name = name_of(l, symbol);
    definition->notes = symbol->ident->notes;
    emit_global(l, definition);
}
