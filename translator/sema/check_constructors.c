/* Structured values in expressions and constants, and initial values that are given in parts. Each
   such value in an expression becomes a hidden constant. */
#include "sema/checker.h"

#include "support/limits.h"

static bool names_type(Checker *s, Expr *name)
{
    return name->kind != EXPR_ERROR && name->name->name->binding != NULL && resolve_name(s, name) &&
           name->symbol->kind == SYMBOL_TYPE;
}

static void gather_subscripts(Checker *s, Expr *list, const Expr *index)
{
    if (index->op == T_COMMA)
        gather_subscripts(s, list, index->left);
    ADD(s->context, list->items, index->right);
}

void recognize_constructor(Checker *s, Expr *expr)
{
    if (expr->kind == EXPR_CALL && expr->type == NULL && has(s->context, F_CONSTRUCTORS) &&
        names_type(s, expr) && !is_ordinal(expr->symbol->type)) {
        expr->kind = EXPR_LIST;
        expr->symbol = NULL;
    }
    if (expr->kind != EXPR_INDEX || !has(s->context, F_TYPED_SETS))
        return;

    const Expr *first = expr;

    while (first->op == T_COMMA)
        first = first->left;
    if (first->left->kind != EXPR_NAME || !names_type(s, first->left))
        return;

    Expr list = {
        .kind = EXPR_LIST, .op = T_OPEN_BRACKET, .at = expr->at, .name = first->left->name};

    gather_subscripts(s, &list, expr);
    *expr = list;
}

bool is_zero_call(Checker *s, Expr *expr)
{
    return expr->kind == EXPR_NAME && expr->name->name->binding != NULL && resolve_name(s, expr) &&
           expr->symbol->predeclared != NULL && routine_kind(expr) == ROUTINE_ZERO;
}

/* A member that is computed must lie in the base type, and so tells how large the set can be. */
static void confine_member(Checker *s, Expr *member, const Type *set)
{
    const Type *type = check_expression(s, member);

    if (!member->is_constant && type->host == set->element->host &&
        !contains(set->range, type->range))
        convert_to(s, member, new_subrange(s, type->host, set->range));
}

static Type *check_typed_set(Checker *s, Expr *list, const Type *type)
{
    list->kind = EXPR_SET;
    list->name = NULL;
    list->op = 0;
    for (size_t i = 0; i < list->items.count; i++) {
        Expr *item = list->items.items[i];

        confine_member(s, item->kind == EXPR_SPAN ? item->left : item, type);
        if (item->kind == EXPR_SPAN)
            confine_member(s, item->right, type);
    }

    Type *found = check_expression(s, list);

    if (found->element != NULL && found->element->host != type->element->host)
        return mismatch(s, list, 137, describe_type(s->context, type));
    if (list->is_constant && !is_error(found))
        check_members(s, type, list);
    return found;
}

static Type *check_string_pieces(Checker *s, Expr *list, Type *type)
{
    const int64_t room = length_of(type);
    Buffer text = {0};

    for (size_t i = 0; i < list->items.count; i++) {
        Expr *item = list->items.items[i];
        Expr *piece = item->kind == EXPR_REPEAT ? item->right : item;
        const int64_t count = item->kind == EXPR_REPEAT ? check_repetitions(s, item->left) : 1;

        if (!check_constant(s, piece))
            continue;
        if (!is_any_string(piece->type))
            mismatch(s, piece, 0, "a character or a string");
        for (int64_t k = 0; k < count && k <= room && is_any_string(piece->type) &&
                            (int64_t)text.length < room + (count != INT64_MAX);
             k++)
            add_constant_text(s, &text, piece);
    }
    if ((int64_t)text.length > room)
        error(s->context, list->at, 42, "too many characters for %s",
              describe_type(s->context, type));
    while (type->kind == TYPE_ARRAY && (int64_t)text.length < room)
        buffer_add_char(&text, ' ');
    return become_literal(s, list, &text);
}

bool reduce_to_scalar(Checker *s, Expr *list, Type *type)
{
    const bool has_brackets = list->op == T_OPEN_BRACKET;

    if (type->kind == TYPE_SET && has_brackets)
        list->type = check_typed_set(s, list, type);
    else if ((type->kind == TYPE_VARYING && !type->is_open) ||
             (has_brackets && type->kind == TYPE_ARRAY && is_string(type) &&
              type->bytes <= UINT16_MAX))
        check_string_pieces(s, list, type);
    return list->kind != EXPR_LIST;
}

static Type *become_hidden_constant(Checker *s, Expr *expr, Type *type)
{
    const Value *value = check_value(s, type, expr);
    const char *name = type->name != NULL ? type->name->ident->spelling : "initial";
    const char *spelling = FORMAT(s->context, has_lower_case(name) ? "%s_value" : "%s_VALUE", name);
    Ident *ident = made_up_ident(s->context, " constant", spelling, expr->at);
    Symbol *constant = ident->symbol = new_symbol(s, SYMBOL_VARIABLE, ident, type);

    constant->is_hidden = true;
    keep_constant(s, constant, value);
    *expr =
        (Expr){.kind = EXPR_NAME, .at = expr->at, .name = ident, .symbol = constant, .type = type};
    return type;
}

void keep_constant(Checker *s, Symbol *constant, const Value *value)
{
    constant->initial = value;
    constant->is_constant = true;
    make_static(s, constant);
    if (value->size > MAX_INITIAL_VALUES)
        error(s->context, constant->ident->at, 398, "a constant cannot have more than %d parts",
              MAX_INITIAL_VALUES);
}

Type *check_constructor(Checker *s, Expr *list)
{
    const Symbol *name = list->name == NULL ? NULL : look_up(s, list->name);

    if (list->name == NULL || (name != NULL && name->kind != SYMBOL_TYPE)) {
        error(s->context, list->at, 44,
              "a list of values needs the name of an array or record type before it");
        return s->error_type;
    }
    if (name == NULL || is_error(name->type))
        return s->error_type;
    list->parenthesized = false; /* these are not the parentheses of an outer list */
    if (s->constant_depth == 0 && name->type->kind != TYPE_SET)
        forbid(s->context, F_ORDINAL_CONSTANTS, list->at, "a constructor in a statement");
    return reduce_to_scalar(s, list, name->type) ? list->type
                                                 : become_hidden_constant(s, list, name->type);
}

Type *check_for_type(Checker *s, Type *type, Expr *expr)
{
    settle_complement(s, expr, type);
    if (expr->type == NULL && has(s->context, F_CONSTRUCTORS) && !is_error(type) &&
        !type->has_file && !type->is_open && type->kind != TYPE_CONFORMANT &&
        (is_zero_call(s, expr) || (expr->kind == EXPR_LIST && expr->name == NULL)))
        return become_hidden_constant(s, expr, type);
    return check_expression(s, expr);
}

void check_as_constant_of(Checker *s, Type *type, Expr *expr)
{
    const bool has_parts =
        type->kind == TYPE_RECORD || (type->kind == TYPE_ARRAY && !is_string(type));

    if (expr->type != NULL)
        return;
    if (has_parts || expr->kind == EXPR_LIST || is_zero_call(s, expr))
        become_hidden_constant(s, expr, type);
    else
        check_constant(s, expr);
}

const Symbol *structured_constant(const Expr *expr)
{
    return expr->kind == EXPR_NAME && expr->symbol != NULL && expr->symbol->is_constant
               ? expr->symbol
               : NULL;
}

/* The parts of an array whose value is a string constant. */
static void add_characters(Checker *s, Value *array, const Expr *string)
{
    const Expr *literal = string->value.literal;

    for (size_t i = 0; i < literal->length; i++) {
        Expr *character = MAKE(s->context, Expr);

        *character =
            (Expr){.kind = EXPR_STRING, .at = string->at, .text = literal->text + i, .length = 1};
        ADD(s->context, array->parts,
            ((Part){NULL, 1, check_value(s, array->type->element, character)}));
    }
    array->covered = (int64_t)literal->length;
}

/* A copy that can be changed, since one value may stand in many places. */
static Value *own_value(Checker *s, const Value *shared, Type *type)
{
    if (shared != NULL && shared->is_own)
        return (Value *)shared;

    Value *value = MAKE(s->context, Value);

    *value = (Value){.type = type, .is_own = true};
    if (shared != NULL && shared->scalar != NULL)
        add_characters(s, value, shared->scalar);
    for (size_t i = 0; shared != NULL && i < shared->parts.count; i++) {
        ADD(s->context, value->parts, shared->parts.items[i]);
        value->covered += shared->parts.items[i].count;
    }
    return value;
}

static void insert_part(Checker *s, Value *array, size_t at, Part part)
{
    ADD(s->context, array->parts, part);
    memmove(array->parts.items + at + 1, array->parts.items + at,
            (array->parts.count - at - 1) * sizeof(Part));
    array->parts.items[at] = part;
}

/* Elements are mostly given in order, so the search starts at the end. */
static Part *element_part(Checker *s, Value *array, int64_t index)
{
    if (index >= array->covered) {
        ADD(s->context, array->parts,
            ((Part){NULL, index + 1 - array->covered, zero_value(s, array->type->element)}));
        array->covered = index + 1;
    }

    size_t at = array->parts.count - 1;
    int64_t first = array->covered - array->parts.items[at].count;

    while (first > index)
        first -= array->parts.items[--at].count;

    const Part run = array->parts.items[at];

    array->parts.items[at].count = 1;
    if (first + run.count > index + 1)
        insert_part(s, array, at + 1, (Part){NULL, first + run.count - index - 1, run.value});
    if (index > first)
        insert_part(s, array, at++, (Part){NULL, index - first, run.value});
    return &array->parts.items[at];
}

static Part *field_part(Checker *s, Value *record, Symbol *field)
{
    for (size_t i = 0; i < record->parts.count; i++) {
        if (record->parts.items[i].field == field)
            return &record->parts.items[i];
    }
    ADD(s->context, record->parts, ((Part){field, 1, NULL}));
    return &record->parts.items[record->parts.count - 1];
}

/* Where the value of this variable or component is kept. Null after an error. */
static const Value **value_slot(Checker *s, Expr *target)
{
    if (target->kind == EXPR_NAME)
        return &target->symbol->initial;

    Type *whole = target->left->type;
    const bool is_element =
        target->kind == EXPR_INDEX && whole->kind == TYPE_ARRAY && !whole->is_space;

    if (!is_element && (target->kind != EXPR_FIELD || whole->kind != TYPE_RECORD)) {
        error(s->context, target->at, 0,
              "only an element of an array or a field of a record can be given a value");
        return NULL;
    }

    const Value **slot = value_slot(s, target->left);

    if (slot == NULL || (is_element && !check_constant(s, target->right)))
        return NULL;
    if (is_element && !contains(whole->index->range, label_range(target->right))) {
        error(s->context, target->right->at, 302, "this index is outside the array");
        return NULL;
    }

    Value *value = own_value(s, *slot, whole);

    *slot = value;
    return &(is_element
                 ? element_part(s, value, target->right->value.ordinal - whole->index->range.low)
                 : field_part(s, value, target->symbol))
                ->value;
}

void check_value_assignment(Checker *s, const Decl *decl)
{
    const size_t errors = s->context->error_count;

    if (!check_variable(s, decl->target, 103) || s->context->error_count != errors)
        return;

    const Expr *root = root_of(decl->target);
    Symbol *variable = root->kind == EXPR_NAME ? root->symbol : NULL;

    if (variable == NULL || variable->owner != s->module->main || variable->is_constant ||
        variable->linkage == LINK_EXTERNAL) {
        error(s->context, decl->target->at, 40,
              "only a variable that this unit keeps for the whole run can have an initial value");
        return;
    }

    if (!variable->is_static && has(s->context, F_STORAGE_SECTIONS))
        require(s->context, F_LOOSE_STORAGE, decl->target->at, 40,
                "an initial value for a VAR variable");

    const Value *value = check_value(s, decl->target->type, decl->value);
    const Value **slot = value_slot(s, decl->target);

    if (slot != NULL)
        *slot = value;
    note_initial_value(s, variable, value, decl->name);
}
