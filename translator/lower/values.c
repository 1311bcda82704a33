/* Initial values: as initializers, or as statements where those would be wrong or very long. */
#include "lower/images.h"

enum { LONGEST_REPETITION = 32 };

bool needs_statements(const Lowering *l, const Value *value)
{
    for (size_t i = 0; i < value->parts.count && !value->is_zero; i++) {
        const Part *part = &value->parts.items[i];

        if (part->field != NULL && is_overlaid(l->analysis, part->field))
            return !has_constant_image(l, value);
        if (part->count > LONGEST_REPETITION && !part->value->is_zero && !l->module->is_library)
            return true;
        if (needs_statements(l, part->value))
            return true;
    }
    return false;
}

static CExpr *scalar_initializer(Lowering *l, const Value *value)
{
    const Expr *scalar = value->scalar;

    if (value->type->kind == TYPE_SET)
        return set_initializer(l, scalar, shape_of(value->type->range));
    return value->type->kind == TYPE_VARYING ? string_initializer(l, scalar)
                                             : lower_constant(l, scalar);
}

/* Compilers accept a bare {0} only for a whole variable. */
static CExpr *zero_initializer(Lowering *l, const Type *type)
{
    if (type->kind == TYPE_ARRAY && !type->is_space)
        return c_braces(l, C_LIST(l, zero_initializer(l, type->element)));
    if (type->kind != TYPE_RECORD || type->members.count == 0)
        return c_zero(l, type);
    const Symbol *first = type->members.items[0];

    if (is_overlaid(l->analysis, first))
        return c_atom(l, "{{0}}");
    return c_braces(l, C_LIST(l, c_binary(l, c_member(l, NULL, name_of(l, first)), "=",
                                          zero_initializer(l, first->type))));
}

static void add_elements(Lowering *l, CExprList *items, const Value *value)
{
    int64_t index = 0;
    bool skipped = false;

    for (size_t i = 0; i < value->parts.count; i++) {
        const Part *part = &value->parts.items[i];
        const bool skips = part->value->is_zero && part->count > 4;
        CExpr *element = skips ? NULL : lower_initializer(l, part->value);

        for (int64_t k = 0; k < part->count && !skips; k++) {
            CExpr *designator = skipped && k == 0
                                    ? c_atom(l, FORMAT(l->context, "[%lld]", (long long)index))
                                    : NULL;

            ADD(l->context, *items,
                designator != NULL ? c_binary(l, designator, "=", element) : element);
        }
        skipped = skips;
        index += part->count;
    }
}

CExpr *lower_initializer(Lowering *l, const Value *value)
{
    CExprList items = {0};

    if (value->scalar != NULL)
        return scalar_initializer(l, value);
    if (value->is_zero)
        return zero_initializer(l, value->type);
    if (value->type->kind == TYPE_ARRAY)
        add_elements(l, &items, value);
    for (size_t i = 0; value->type->kind == TYPE_RECORD && i < value->parts.count; i++) {
        const Part *part = &value->parts.items[i];

        if (!is_overlaid(l->analysis, part->field))
            ADD(l->context, items,
                c_binary(l, c_member(l, NULL, name_of(l, part->field)), "=",
                         lower_initializer(l, part->value)));
    }

    CExpr *image = image_initializer(l, value);

    if (image != NULL)
        ADD(l->context, items, image);
    return items.count == 0 ? zero_initializer(l, value->type) : c_braces(l, items);
}

static void store_repeated(Lowering *l, Place array, int64_t first, const Part *part)
{
    CExpr *counter = NULL;
    CBlock *outer = open_count(l, c_integer(l, first), c_integer(l, first + part->count), &counter);
    store_initial_value(l, element_place(l, array, counter), part->value);
    switch_block(l, outer);
}

void store_initial_value(Lowering *l, Place place, const Value *value)
{
    int64_t index = 0;

    if (value->is_zero)
        return;
    if (value->scalar != NULL) {
        find_constant_ranges(l->analysis, value->scalar);
        store(l, place, lower_as(l, value->scalar, value->type));
    }
    for (size_t i = 0; i < value->parts.count; i++) {
        const Part *part = &value->parts.items[i];

        if (part->field != NULL)
            store_initial_value(l, field_place(l, place, part->field), part->value);
        else if (part->count == 1)
            store_initial_value(l, element_place(l, place, c_integer(l, index)), part->value);
        else if (!part->value->is_zero)
            store_repeated(l, place, index, part);
        index += part->count;
    }
}
