/* Initial values. CDC Pascal Version 1 Reference Manual, section 4, "VALUE Section". */
#include "sema/checker.h"
#include "support/limits.h"

/* The items of a list, with each repetition handed out as often as it says. */
typedef struct Items {
    const Expr *list;
    size_t next;
    Expr *current;
    int64_t left; /* how often `current` is still to be used */
} Items;

const Value *zero_value(Checker *s, Type *type)
{
    Value *value = MAKE(s->context, Value);

    *value = (Value){.type = type, .is_zero = true};
    return value;
}

int64_t check_repetitions(Checker *s, Expr *factor)
{
    if (factor->kind == EXPR_OMITTED)
        return INT64_MAX;
    if (!check_constant(s, factor) || !check_typed(s, factor, TYPE_INTEGER, 15))
        return 1;
    if (factor->value.ordinal > 0)
        return factor->value.ordinal;
    error(s->context, factor->at, 45, "a repetition factor must be greater than zero");
    return 1;
}

static bool has_item(Checker *s, Items *items)
{
    if (items->left == 0 && items->next < items->list->items.count) {
        Expr *item = items->list->items.items[items->next++];

        const bool has_count = item->kind == EXPR_FORMAT && item->items.count == 2 &&
                               has(s->context, F_COLON_REPETITIONS);

        items->current = item->kind == EXPR_REPEAT ? item->right
                         : has_count               ? item->items.items[0]
                                                   : item;
        items->left = item->kind == EXPR_REPEAT ? check_repetitions(s, item->left)
                      : has_count               ? check_repetitions(s, item->items.items[1])
                                                : 1;
    }
    return items->left != 0;
}

static bool need_item(Checker *s, Items *items, const Type *type)
{
    if (has_item(s, items))
        return true;
    if (!has(s->context, F_COLON_REPETITIONS))
        error(s->context, items->list->at, 41, "too few values for %s",
              describe_type(s->context, type));
    return false;
}

static void add_part(Checker *s, Value *value, Symbol *field, int64_t count, const Value *part)
{
    ADD(s->context, value->parts, ((Part){field, count, part}));
    value->is_zero &= part->is_zero;
    value->size += part->is_zero ? 1 : count * part->size;
    if (value->size > MAX_INITIAL_VALUES)
        value->size = MAX_INITIAL_VALUES + 1;
}

static void check_components(Checker *s, Value *value, Items *items);

/* In a flat list, an inner array or record takes its items from the same list. Null otherwise. */
static const Value *take_flat(Checker *s, Items *items, Type *type)
{
    if (items->list->op != T_OPEN_LIST || (type->kind != TYPE_ARRAY && type->kind != TYPE_RECORD) ||
        (is_string(type) && check_expression(s, items->current)->kind != TYPE_CHAR))
        return NULL;
    Value *value = MAKE(s->context, Value);

    *value = (Value){.type = type, .is_zero = true};
    check_components(s, value, items);
    return value;
}

static void check_array_value(Checker *s, Value *value, Items *items)
{
    for (int64_t wanted = length_of(value->type); wanted > 0 && need_item(s, items, value->type);) {
        const Value *inner = take_flat(s, items, value->type->element);
        const int64_t count = inner != NULL ? 1 : items->left < wanted ? items->left : wanted;

        add_part(s, value, NULL, count,
                 inner != NULL ? inner : check_value(s, value->type->element, items->current));
        items->left -= inner != NULL ? 0 : count;
        wanted -= count;
    }
}

static const Value *take_item(Checker *s, Value *value, Items *items, Symbol *field, Type *type)
{
    if (!need_item(s, items, value->type))
        return NULL;
    const Value *part = take_flat(s, items, type);

    if (part == NULL) {
        part = check_value(s, type, items->current);
        items->left--;
    }
    if (field != NULL)
        add_part(s, value, field, 1, part);
    return part;
}

static void check_record_value(Checker *s, Value *value, Items *items, const FieldList *fields)
{
    for (size_t i = 0; i < fields->groups.count; i++) {
        const IdentList *names = &fields->groups.items[i]->names;

        for (size_t k = 0; k < names->count; k++) {
            if (take_item(s, value, items, names->items[k]->symbol,
                          names->items[k]->symbol->type) == NULL)
                return;
        }
    }
    if (fields->selector == NULL)
        return;
    const Value *tag = take_item(s, value, items, fields->tag == NULL ? NULL : fields->tag->symbol,
                                 fields->selector);
    const Variant *variant = tag == NULL || tag->scalar == NULL
                                 ? NULL
                                 : select_variant(fields, tag->scalar->value.ordinal);

    if (variant != NULL)
        check_record_value(s, value, items, variant->fields);
}

static const Part *part_for(const Value *record, const Symbol *field)
{
    for (size_t i = 0; i < record->parts.count; i++) {
        if (record->parts.items[i].field == field)
            return &record->parts.items[i];
    }
    return NULL;
}

/* The variant in use is that of the tag, or else of the first field that is given. */
static const Variant *chosen_variant(const Value *record, const FieldList *fields)
{
    const Part *tag = fields->tag == NULL ? NULL : part_for(record, fields->tag->symbol);

    if (tag != NULL && tag->value->scalar != NULL)
        return select_variant(fields, tag->value->scalar->value.ordinal);
    for (size_t i = 0; i < record->parts.count; i++) {
        for (const Variant *variant = record->parts.items[i].field->variant; variant != NULL;
             variant = variant->part->within) {
            if (variant->part == fields)
                return variant;
        }
    }
    return NULL;
}

static bool is_in_use(const Value *record, const Variant *variant)
{
    return variant == NULL || (is_in_use(record, variant->part->within) &&
                               chosen_variant(record, variant->part) == variant);
}

/* T[field : value, ...]. Pascal/3000 Reference Manual, section 2, "Record Constant". */
static void check_named_fields(Checker *s, Value *value, const Expr *list)
{
    const Type *type = value->type;

    for (size_t i = 0; i < list->items.count; i++) {
        const Expr *item = list->items.items[i];
        const bool is_named = item->kind == EXPR_FORMAT && item->items.count == 2 &&
                              item->items.items[0]->kind == EXPR_NAME;
        Symbol *field = is_named ? find_field(type, item->items.items[0]->name->name) : NULL;

        if (field == NULL || part_for(value, field) != NULL) {
            error(s->context, item->at, 0,
                  "expected a field of %s that has no value yet, a colon and a value",
                  describe_type(s->context, type));
            return;
        }
        add_part(s, value, field, 1, check_value(s, field->type, item->items.items[1]));
    }
    for (size_t i = 0; i < type->members.count; i++) {
        const Symbol *field = type->members.items[i];
        const bool is_needed = is_in_use(value, field->variant);

        if (is_needed != (part_for(value, field) != NULL))
            error(s->context, list->at, 41,
                  is_needed ? "the field '%s' needs a value"
                            : "the field '%s' is not in the chosen variant",
                  field->ident->spelling);
    }
}

static void check_components(Checker *s, Value *value, Items *items)
{
    if (value->type->kind == TYPE_RECORD && items->list->op == T_OPEN_BRACKET) {
        check_named_fields(s, value, items->list);
        items->next = items->list->items.count;
    } else if (value->type->kind == TYPE_ARRAY)
        check_array_value(s, value, items);
    else
        check_record_value(s, value, items, value->type->syntax->fields);
}

static void check_list(Checker *s, Value *value, Expr *list)
{
    const size_t errors = s->context->error_count;
    const Symbol *name = list->name == NULL ? NULL : look_up(s, list->name);
    Items items = {.list = list};

    if (name != NULL && (name->kind != SYMBOL_TYPE || !same_type(s, name->type, value->type)))
        error(s->context, list->at, 145, "'%s' is not the type that is needed here, %s",
              list->name->spelling, describe_type(s->context, value->type));
    else if ((value->type->kind == TYPE_ARRAY && !value->type->is_space) ||
             value->type->kind == TYPE_RECORD)
        check_components(s, value, &items);
    else
        error(s->context, list->at, 44, "a list of values needs an array or a record, not %s",
              describe_type(s->context, value->type));
    if (s->context->error_count == errors && has_item(s, &items) && items.left < INT64_MAX / 2)
        error(s->context, items.current->at, 42, "too many values for %s",
              describe_type(s->context, value->type));
}

void check_members(Checker *s, const Type *type, const Expr *set)
{
    if (set->kind == EXPR_BINARY) {
        check_members(s, type, set->left->value.literal);
        if (set->op == T_PLUS)
            check_members(s, type, set->right->value.literal);
        return;
    }
    for (size_t i = 0; i < set->items.count; i++) {
        const Range range = label_range(set->items.items[i]);

        if (range.low <= range.high && !contains(type->range, range))
            error(s->context, set->items.items[i]->at, 304,
                  "this member is outside the set's base type");
    }
}

static void check_scalar(Checker *s, Value *value, Expr *expr)
{
    Type *type = value->type;

    settle_complement(s, expr, type);
    if (!check_constant(s, expr) ||
        !check_assignable(s, is_ordinal(type) ? type->host : type, expr, 145) ||
        !check_constant(s, expr))
        return;
    if (is_ordinal(type) && type != type->host && !contains(type->range, label_range(expr)))
        error(s->context, expr->at, 303, "this value is outside %s",
              describe_type(s->context, type));
    if (type->kind == TYPE_SET)
        check_members(s, type, expr->value.literal);
    value->scalar = expr;
    value->size = 1;
    value->is_zero =
        type->kind == TYPE_POINTER ||
        (type->kind == TYPE_VARYING && longest_value(s->context, expr->type) == 0) ||
        (type->kind != TYPE_CHAR && type->kind <= TYPE_REAL && expr->value.ordinal == 0);
}

static Expr *as_only_item(Checker *s, const Expr *expr)
{
    Expr *list = MAKE(s->context, Expr);
    Expr *item = set_aside(s, expr);

    item->parenthesized = false;
    *list = (Expr){.kind = EXPR_LIST, .at = expr->at};
    ADD(s->context, list->items, item);
    return list;
}

/* The value of a structured constant of this type, if the expression names one. */
static const Value *named_value(Checker *s, Type *type, Expr *expr)
{
    if (expr->kind != EXPR_NAME || expr->name->name->binding == NULL || !resolve_name(s, expr))
        return NULL;

    const Symbol *constant = structured_constant(expr);

    return constant != NULL && compatible(s, constant->type, type) ? constant->initial : NULL;
}

static Value *check_own_value(Checker *s, Type *type, Expr *expr)
{
    Value *value = MAKE(s->context, Value);
    const bool has_parts = type->kind == TYPE_ARRAY || type->kind == TYPE_RECORD;

    /* One value in parentheses may be just that value. */
    while (expr->kind == EXPR_LIST && expr->name == NULL && expr->items.count == 1 &&
           expr->items.items[0]->kind != EXPR_REPEAT && expr->items.items[0]->kind != EXPR_FORMAT &&
           (!has_parts || (is_string(type) && expr->items.items[0]->kind != EXPR_LIST)))
        expr = expr->items.items[0];
    value->type = type;
    value->is_zero = true;
    if (is_error(type))
        return value;
    if (has_parts && !is_string(type) && expr->parenthesized && expr->type == NULL)
        expr = as_only_item(s, expr);
    if (expr->kind == EXPR_LIST && !reduce_to_scalar(s, expr, type))
        check_list(s, value, expr);
    else
        check_scalar(s, value, expr);
    return value;
}

const Value *check_value(Checker *s, Type *type, Expr *expr)
{
    recognize_constructor(s, expr);
    if ((expr->kind == EXPR_OMITTED && has(s->context, F_COLON_REPETITIONS)) ||
        is_zero_call(s, expr))
        return zero_value(s, type);

    const Value *named = named_value(s, type, expr);

    return named != NULL ? named : check_own_value(s, type, expr);
}

void check_structured_constant(Checker *s, const Decl *decl)
{
    Type *type = check_type(s, decl->type);
    const Value *value = check_value(s, type, decl->value);
    Symbol *constant = declare(s, SYMBOL_VARIABLE, decl->name, type);

    constant->written_type = decl->type;
    keep_constant(s, constant, value);
}

void note_initial_value(Checker *s, Symbol *variable, const Value *value, const Ident *place)
{
    variable->has_other_uses = true;
    if (variable->linkage == LINK_COMMON)
        variable->linkage = LINK_EXPORTED;
    if (place != variable->ident && variable->initial == value) {
        append_comments(&variable->ident->notes.before, place->notes.before);
        append_comments(&variable->ident->notes.after, place->notes.after);
    }
    if (value->size > MAX_INITIAL_VALUES)
        error(s->context, place->at, 398, "an initial value cannot have more than %d parts",
              MAX_INITIAL_VALUES);
}

void give_initial_value(Checker *s, Symbol *variable, Expr *value)
{
    if (variable->linkage == LINK_EXTERNAL)
        error(s->context, value->at, 0, "an external variable gets its value where it is defined");
    variable->initial = check_value(s, variable->type, value);
    note_initial_value(s, variable, variable->initial, variable->ident);
}

void check_initial_value(Checker *s, Decl *decl)
{
    const Ident *name = decl->name;
    Symbol *variable = decl->name->symbol = look_up(s, name);

    if (variable == NULL)
        return;
    if (s->routine->level != 0) {
        error(s->context, name->at, 40, "only the main program can have a VALUE section");
    } else if (variable->kind != SYMBOL_VARIABLE) {
        error(s->context, name->at, 103, "'%s' is not a variable", name->spelling);
    } else if (variable->initial != NULL) {
        error(s->context, name->at, 43, "'%s' already has an initial value", name->spelling);
    } else {
        variable->initial = check_value(s, variable->type, decl->value);
        note_initial_value(s, variable, variable->initial, name);
    }
}
