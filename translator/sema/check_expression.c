/* Operands: literals, names, selectors and set constructors. ISO 7185, 6.5 and 6.7.1. */
#include "sema/checker.h"
#include "sema/layout.h"

#include <float.h>
#include <stdlib.h>

Type *mismatch(Checker *s, const Expr *expr, int32_t number, const char *wanted)
{
    const Expr *first = expr;

    while (first->kind == EXPR_BINARY)
        first = first->left;
    if (!is_error(expr->type))
        error(s->context, first->at, number, "expected %s, but this is %s", wanted,
              describe_type(s->context, expr->type));
    return s->error_type;
}

void set_ordinal(Expr *expr, int64_t value)
{
    expr->is_constant = true;
    expr->value.ordinal = value;
}

Expr *ordinal_expr(Checker *s, Position at, Type *type, int64_t value)
{
    Expr *expr = MAKE(s->context, Expr);

    *expr = (Expr){.kind = EXPR_INTEGER, .at = at, .type = type};
    set_ordinal(expr, value);
    return expr;
}

void move_expr(Expr *to, const Expr *from)
{
    *to = *from;
    if (to->is_constant && to->type->kind > TYPE_POINTER && to->value.literal == from)
        to->value.literal = to;
}

Expr *set_aside(Checker *s, const Expr *expr)
{
    Expr *moved = MAKE(s->context, Expr);

    move_expr(moved, expr);
    return moved;
}

bool need_code(Checker *s, const Expr *expr)
{
    if (!is_foreign_character(expr))
        return true;
    error(s->context, expr->at, 0, "this character has no %s; --charset=ascii would give it one",
          s->context->charset->title);
    return false;
}

/* The statement may never run, so this is an error only where the dialect's compiler made it one.
 */
void report_sure_failure(Checker *s, Position at, int32_t number, const char *message)
{
    if (s->context->settings.strict && has(s->context, F_NO_SURE_FAILURES))
        error(s->context, at, number, "%s", message);
    else
        warning(s->context, at, number, "%s", message);
}

void check_constant_in(Checker *s, const Expr *value, const Type *type, int32_t number)
{
    if (!value->is_constant || !is_ordinal(type) || type == type->host ||
        is_foreign_character(value) ||
        contains(type->range, (Range){value->value.ordinal, value->value.ordinal}))
        return;
    report_sure_failure(
        s, value->at, number,
        FORMAT(s->context, "this value is outside %s", describe_type(s->context, type)));
}

static Type *check_integer(Checker *s, Expr *expr)
{
    const int64_t greatest = s->context->dialect->greatest_integer;

    expr->is_constant = true;
    if (expr->value.ordinal <= greatest)
        return s->module->integer;
    if (s->module->unsigned_type != NULL)
        return s->module->unsigned_type;
    error(s->context, expr->at, 203, "the integer is greater than %lld", (long long)greatest);
    return s->error_type;
}

static Type *real_of_letter(const Checker *s, char letter)
{
    for (const RealType *real = s->context->dialect->reals; real != NULL && real->name != NULL;
         real++) {
        if (real->exponent_letter == letter && letter != '\0')
            return s->module->reals[real->precision];
    }
    return s->module->real;
}

static Type *check_real(Checker *s, Expr *expr)
{
    expr->value.real = strtod(expr->text, NULL);
    expr->is_constant = true;
    Type *type = real_of_letter(s, (char)expr->radix);

    if (type->bytes == 4 && expr->value.real > FLT_MAX)
        type = s->module->reals[DOUBLE];
    /* The C has a quadruple's own digits; the value here need only be near. */
    if (type->precision == QUADRUPLE && strtold(expr->text, NULL) != 0 &&
        strtold(expr->text, NULL) <= LDBL_MAX)
        expr->value.real = expr->value.real > DBL_MAX   ? DBL_MAX
                           : expr->value.real < DBL_MIN ? DBL_MIN
                                                        : expr->value.real;
    if (expr->value.real <= DBL_MAX)
        return type;
    error(s->context, expr->at, 207, "the number is too large: a real ends near 1.8E308");
    return s->error_type;
}

static Type *check_string(Checker *s, Expr *expr)
{
    const Charset *charset = s->context->charset;
    char *text = arena_text(&s->context->arena, expr->text, expr->length);

    for (size_t i = 0; i < expr->length; i++) {
        if (charset_code(charset, text[i]) < 0)
            text[i] = to_upper(text[i]);
    }
    expr->text = text;
    expr->is_constant = true;
    if (expr->length != 1) {
        expr->value.literal = expr;
        return string_type(s, (int64_t)expr->length);
    }
    const int32_t code = charset_code(charset, text[0]);

    expr->value.ordinal = code >= 0 ? code : FOREIGN_CHARACTER + (unsigned char)text[0];
    return s->module->character;
}

static bool find_in_with(const Checker *s, Expr *expr)
{
    for (WithItem *with = s->with; with != NULL; with = with->outer) {
        const TypeKind kind = with->record->type->kind;

        if (kind != TYPE_RECORD && kind != TYPE_VARYING)
            continue;
        expr->symbol = find_field(with->record->type, expr->name->name);
        if (expr->symbol != NULL) {
            expr->with = with;
            with->is_used = true;
            return true;
        }
    }
    return false;
}

bool resolve_name(Checker *s, Expr *expr)
{
    if (expr->symbol != NULL || find_in_with(s, expr))
        return true;
    /* It may be a field of a record that had an error. */
    for (const WithItem *with = s->with; with != NULL; with = with->outer) {
        if (with->record->type->kind != TYPE_RECORD && with->record->type->kind != TYPE_VARYING &&
            expr->name->name->binding == NULL)
            return false;
    }
    expr->symbol = look_up(s, expr->name);
    return expr->symbol != NULL;
}

static Type *check_name(Checker *s, Expr *expr)
{
    if (expr->kind == EXPR_CALL)
        return check_call(s, expr, true);
    if (!resolve_name(s, expr))
        return s->error_type;
    Symbol *symbol = expr->symbol;

    switch (symbol->kind) {
    case SYMBOL_CONSTANT:
        symbol->is_used = true;
        expr->is_constant = symbol->constant->is_constant;
        expr->value = symbol->constant->value;
        return symbol->type;
    case SYMBOL_VARIABLE:
    case SYMBOL_BOUND:
        if (symbol->partner != NULL)
            return check_capacity_name(s, expr);
        if (has(s->context, F_ATTRIBUTES) &&
            written_attribute(symbol->written_type, "writeonly") != NULL)
            ADD(s->context, s->write_only_uses, expr);
        note_use(s, symbol);
        return symbol->type;
    case SYMBOL_FIELD:
        return symbol->type;
    case SYMBOL_TYPE:
        error(s->context, expr->at, 103, "'%s' is a type, where a value is needed",
              expr->name->spelling);
        return s->error_type;
    default:
        return check_call(s, expr, true);
    }
}

/* What a selector applies to. The standard allows only a variable. */
static Type *check_selected(Checker *s, Expr *expr)
{
    Type *type = check_expression(s, expr->left);

    if (!is_error(type) && !is_variable(expr->left))
        require(s->context, F_STRUCTURED_RESULTS, expr->at, 59,
                "selecting from something that is not a variable");
    return type;
}

static Type *check_index(Checker *s, Expr *expr)
{
    const Type *array = check_selected(s, expr);

    /* A string constant of one character has been taken for a CHAR. */
    if (array->kind == TYPE_CHAR && has(s->context, F_INDEXED_CHARACTERS) &&
        fit_literal(s, expr->left, string_type(s, 1)))
        array = expr->left->type;
    check_expression(s, expr->right);
    if (!is_array(array) && array->kind != TYPE_VARYING)
        return mismatch(s, expr->left, 138, "an array");
    adapt_integer(s, expr->right, array->index);
    if (expr->right->type->host != array->index->host && !is_error(array->index))
        mismatch(s, expr->right, 139, describe_type(s->context, array->index));
    else
        check_constant_in(s, expr->right, array->index, 302);
    return array->element;
}

static Type *check_field(Checker *s, Expr *expr)
{
    Type *record = check_selected(s, expr);

    if (record->kind == TYPE_VARYING && !record->is_view && has(s->context, F_VARYING_TYPE))
        declare_string_fields(s, record);
    else if (record->kind != TYPE_RECORD)
        return mismatch(s, expr->left, 140, "a record");
    expr->symbol = find_field(record, expr->name->name);
    if (expr->symbol != NULL)
        return expr->symbol->type;
    if (!expr->name->name->excused)
        error(s->context, expr->name->at, 152, "%s has no field '%s'",
              describe_type(s->context, record), expr->name->spelling);
    return s->error_type;
}

static Type *check_dereference(Checker *s, Expr *expr)
{
    const Type *type = check_selected(s, expr);

    if ((type->kind != TYPE_POINTER && type->kind != TYPE_FILE) || type->element == NULL)
        return mismatch(s, expr->left, 141, "a pointer or a file");
    expr->is_text_buffer = type->kind == TYPE_FILE && type->element->kind == TYPE_CHAR;
    return type->element;
}

static Type *check_member(Checker *s, Expr *member, Type *base)
{
    const Range usual = {0, s->context->dialect->greatest_set_member};
    check_expression(s, member);
    adapt_integer(s, member, s->module->integer);

    const Type *type = member->type;

    if (!is_ordinal(type))
        return mismatch(s, member, 136, "an ordinal value");
    if (base != NULL && !is_error(base) && type->host != base)
        return mismatch(s, member, 137, describe_type(s->context, base));
    if (member->is_constant && need_code(s, member) && !contains(usual, label_range(member)))
        require(s->context, F_LARGE_SETS, member->at, 304,
                FORMAT(s->context, "a member outside 0..%lld", (long long)usual.high));
    return base != NULL ? base : type->host;
}

static Type *set_literal_type(Checker *s, Type *base)
{
    if (base->literal_set == NULL) {
        base->literal_set = new_type(s, TYPE_SET);
        base->literal_set->element = base;
        base->literal_set->is_literal = true;
    }
    return base->literal_set;
}

static Type *check_set(Checker *s, Expr *expr)
{
    Type *base = NULL;

    expr->is_constant = true;
    expr->value.literal = expr;
    for (size_t i = 0; i < expr->items.count; i++) {
        Expr *member = expr->items.items[i];

        if (member->kind == EXPR_SPAN) {
            base = check_member(s, member->right, check_member(s, member->left, base));
            member->type = base;
            member->is_constant = member->left->is_constant && member->right->is_constant;
            member->has_call = member->left->has_call || member->right->has_call;
        } else {
            base = check_member(s, member, base);
        }
        expr->is_constant &= member->is_constant;
    }
    return base == NULL ? s->empty_set : is_error(base) ? base : set_literal_type(s, base);
}

static Type *check_any(Checker *s, Expr *expr)
{
    recognize_constructor(s, expr);
    switch ((ExprKind)expr->kind) {
    case EXPR_INTEGER:
        return check_integer(s, expr);
    case EXPR_CODES:
        return check_codes(s, expr);
    case EXPR_OMITTED:
        error(s->context, expr->at, 0, "this argument cannot be left out");
        return s->error_type;
    case EXPR_NAMED:
    case EXPR_PASSED:
    case EXPR_SPAN:
        error(s->context, expr->at, 0, "only a plain value can stand here");
        return s->error_type;
    case EXPR_REAL:
        return check_real(s, expr);
    case EXPR_STRING:
        return check_string(s, expr);
    case EXPR_NIL:
        expr->is_constant = true;
        return s->nil_type;
    case EXPR_NAME:
    case EXPR_CALL:
        return check_name(s, expr);
    case EXPR_INDEX:
        return check_index(s, expr);
    case EXPR_FIELD:
        return check_field(s, expr);
    case EXPR_DEREF:
        return check_dereference(s, expr);
    case EXPR_UNARY:
        return check_unary(s, expr);
    case EXPR_BINARY:
        return check_binary(s, expr);
    case EXPR_CAST:
        return check_cast(s, expr);
    case EXPR_SET:
        return check_set(s, expr);
    case EXPR_FORMAT:
        error(s->context, expr->at, 4, "only the arguments of WRITE can have a field width");
        return s->error_type;
    case EXPR_LIST:
        return check_constructor(s, expr);
    case EXPR_REPEAT:
        error(s->context, expr->at, 44, "a list of values needs an array or a record");
        return s->error_type;
    default:
        return s->error_type;
    }
}

static void inherit_calls(void *whole, Expr *part)
{
    ((Expr *)whole)->has_call |= part->has_call;
}

Type *check_expression(Checker *s, Expr *expr)
{
    if (expr->type != NULL)
        return expr->type;
    expr->type = check_any(s, expr);
    visit_operands(expr, inherit_calls, expr);
    if (has(s->context, F_ATTRIBUTES) && !is_error(expr->type) &&
        component_attribute(expr, "writeonly") != NULL)
        ADD(s->context, s->write_only_uses, expr);
    return expr->type;
}

/* The arithmetic on constants that left this expression without a value, or null. */
static const Expr *failed_operation(const Expr *expr)
{
    while (expr->kind == EXPR_UNARY || (expr->kind == EXPR_BINARY && is_number(expr->type))) {
        if (!expr->left->is_constant)
            expr = expr->left;
        else if (expr->kind == EXPR_BINARY && !expr->right->is_constant)
            expr = expr->right;
        else
            return expr;
    }
    return NULL;
}

static void refuse_as_constant(Checker *s, const Expr *expr)
{
    const Expr *failed = failed_operation(expr);

    if (failed == NULL)
        error(s->context, expr->at, 50, "a constant is needed here");
    else
        error(s->context, failed->at, 50,
              "this '%s' gives no constant: an operand is not allowed, or the result is too large",
              token_spelling(failed->op));
}

bool check_constant(Checker *s, Expr *expr)
{
    s->constant_depth++;
    check_expression(s, expr);
    s->constant_depth--;
    if (is_error(expr->type))
        return false;
    if (!expr->is_constant)
        refuse_as_constant(s, expr);
    return expr->is_constant;
}

bool check_variable(Checker *s, Expr *expr, int32_t number)
{
    if (is_error(check_expression(s, expr)))
        return false;
    if (is_variable(expr) && !expr->parenthesized)
        return true;
    error(s->context, expr->at, number, "a variable is needed here");
    return false;
}

bool check_typed(Checker *s, Expr *expr, TypeKind kind, int32_t number)
{
    static const char *const wanted[] = {
        [TYPE_INTEGER] = "an integer", [TYPE_BOOLEAN] = "a Boolean", [TYPE_CHAR] = "a character",
        [TYPE_REAL] = "a real",        [TYPE_POINTER] = "a pointer", [TYPE_SET] = "a set",
        [TYPE_RECORD] = "a record",    [TYPE_FILE] = "a file"};

    if (check_expression(s, expr)->kind == kind)
        return true;
    mismatch(s, expr, number, wanted[kind]);
    return false;
}
