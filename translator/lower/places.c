/* Variables and their components: where they are, and how they are read and written. */
#include "lower/images.h"
#include "lower/overlaid.h"

CExpr *frame_of(Lowering *l, const Routine *owner)
{
    const Routine *routine = l->body->routine;

    if (routine == owner)
        return l->body->frame;
    CExpr *frame = routine->has_landing ? c_member(l, l->body->frame, routine->facts->link_field)
                                        : c_name(l, routine->facts->link_name);

    for (routine = routine->facts->link; routine != owner; routine = routine->facts->link)
        frame = c_member(l, c_dereference(l, frame), routine->facts->link_field);
    return c_dereference(l, frame);
}

Place variable_place(Lowering *l, const Symbol *variable)
{
    Place place = {.type = variable->type};

    if (variable->is_standard_file) {
        place.c =
            c_dereference(l, c_atom(l, variable->ident->name->text[0] == 'i' ? "INPUT" : "OUTPUT"));
        return place;
    }
    SymbolFacts *facts = facts_of(l, variable);

    facts->is_mentioned = true;
    if (facts->storage == STORE_GLOBAL)
        declare_global(l, variable);
    place.c = facts->storage == STORE_FRAME
                  ? c_member(l, frame_of(l, variable->owner), name_of(l, variable))
                  : c_name(l, name_of(l, variable));
    place.c->is_wide = facts->is_wide;
    if (variable->type == NULL || !is_held_by_pointer(l, variable))
        return place;
    if (is_c_array(variable->type))
        place.is_pointer = true;
    else
        place.c = c_dereference(l, place.c);
    return place;
}

CExpr *array_bound(Lowering *l, const Type *array, bool high)
{
    if (array->kind == TYPE_ARRAY)
        return lower_bound(l, array->index, high);
    return ordinal_of(l, array->index, load(l, variable_place(l, high ? array->high : array->low)));
}

CExpr *array_length(Lowering *l, const Type *array)
{
    if (array->kind == TYPE_ARRAY)
        return c_length(l, array);
    return c_offset(l, c_binary(l, array_bound(l, array, true), "-", array_bound(l, array, false)),
                    1);
}

/* How many innermost components a conformant array has. */
CExpr *element_count(Lowering *l, const Type *array)
{
    CExpr *count = array_length(l, array);

    return array->element->kind == TYPE_CONFORMANT
               ? c_binary(l, count, "*", element_count(l, array->element))
               : count;
}

static bool is_bound(const Expr *expr, const Symbol *bound)
{
    return expr->kind == EXPR_NAME && expr->symbol == bound;
}

/* Whether this is the control variable of a loop from one bound of the array to the other. */
static bool runs_over(const Lowering *l, const Type *array, const Expr *index)
{
    const Stmt *loop =
        index->kind == EXPR_NAME && index->with == NULL ? facts_of(l, index->symbol)->loop : NULL;

    return loop != NULL && is_bound(loop->value, loop->downward ? array->high : array->low) &&
           is_bound(loop->limit, loop->downward ? array->low : array->high);
}

static bool needs_index_check(const Lowering *l, const Type *array, const Expr *index)
{
    if (array->kind == TYPE_CONFORMANT)
        return checks(index->at, CHECK_INDEX) && !runs_over(l, array, index) &&
               !is_bound(index, array->low) && !is_bound(index, array->high);
    const Range bounds = array->index->range;
    const bool is_sure_to_fail = index->sure.high < bounds.low || index->sure.low > bounds.high;

    return !contains(bounds, index->sure) && (checks(index->at, CHECK_INDEX) || is_sure_to_fail);
}

CExpr *lower_subscript(Lowering *l, const Type *array, const Expr *index)
{
    CExpr *ordinal = lower_number(l, index).c;

    if (needs_index_check(l, array, index))
        return c_wide(
            C_CALL(l, "INDEX", ordinal, array_bound(l, array, false), array_bound(l, array, true)));
    const bool is_literal = array->kind == TYPE_ARRAY &&
                            (array->index->kind == TYPE_INTEGER || array->index->range.low == 0);
    CExpr *low = array_bound(l, array, false);

    if (is_literal && (low->kind != C_NAME || array->index->range.low == 0))
        return c_offset(l, ordinal, -array->index->range.low);
    return c_binary(l, ordinal, "-", low);
}

Place element_place(Lowering *l, Place array, CExpr *subscript)
{
    const Type *element = array.type->element;

    if (array.field != NULL)
        return representation_of(l)->element(l, array, subscript);
    if (element->kind == TYPE_CONFORMANT)
        return (Place){
            element,
            c_binary(l, array.c, "+", c_binary(l, subscript, "*", element_count(l, element))),
            .is_pointer = true};
    return (Place){element, c_index(l, array.c, subscript),
                   .is_narrow = array.type->packed && is_narrowed(element)};
}

Place field_place(Lowering *l, Place record, const Symbol *field)
{
    c_type(l, field->record);
    if (record.field != NULL || is_overlaid(l->analysis, field))
        return representation_of(l)->field(l, record, field);
    return (Place){field->type, c_member(l, record.c, name_of(l, field)),
                   .is_narrow = field->record->packed && is_narrowed(field->type)};
}

bool is_read_only(const Lowering *l, const Expr *variable)
{
    for (; container_of(variable) != NULL; variable = container_of(variable)) {
        if (variable->with != NULL && variable->with->is_pinned)
            return !variable->with->is_written;
    }
    if (variable->kind != EXPR_NAME || !is_variable(variable))
        return !is_variable(variable);
    return facts_of(l, variable->symbol)->by_pointer && !facts_of(l, variable->symbol)->is_copied;
}

static Place indexed_place(Lowering *l, const Expr *expr)
{
    const Type *type = expr->left->type;
    Place array = lower_place(l, expr->left);

    if (expr->has_call) {
        const Effects finding = address_effects(l->analysis, expr->left);

        if (order_matters(l->analysis, &finding, effects_of(l->analysis, expr->right)))
            array = fix_place(l, array, "array", is_read_only(l, expr));
    }
    if (type->kind == TYPE_VARYING)
        return string_element(l, expr, array);

    const bool is_whole = array.field == NULL && !array.is_pointer && c_is_simple(array.c) &&
                          type->element->kind != TYPE_ARRAY && expr->left->kind != EXPR_INDEX &&
                          !expr->left->is_constant;

    if (!is_whole || !needs_index_check(l, type, expr->right))
        return element_place(l, array, lower_subscript(l, type, expr->right));
    CExpr *index = lower_number(l, expr->right).c;

    return (Place){type->element, C_CALL(l, "AT", array.c, array_bound(l, type, false), index),
                   .is_narrow = type->packed && is_narrowed(type->element)};
}

static Place pointed_place(Lowering *l, const Expr *expr)
{
    const Type *pointer = expr->left->type;

    if (pointer->kind == TYPE_FILE)
        return buffer_place(l, expr);

    const CType *target = c_type(l, expr->type);
    const TypeFacts *facts = type_facts(l->analysis, pointer);
    CExpr *c = lower_value(l, expr->left);

    c_type(l, pointer);
    if (checks(expr->at, CHECK_POINTER))
        c = C_CALL(l,
                   facts->is_foreign || l->module->takes_addresses ||
                           l->module->linked_variables.count != 0
                       ? "USABLE"
                       : "LIVE",
                   c_type_argument(l, target), c);
    else if (has(l->context, F_NIL_TRAPS) && checks(expr->at, CHECK_DOMAIN))
        c = C_CALL(l, "NOT_NIL", c_type_argument(l, target), c);
    else if (facts->is_opaque)
        c = c_cast(l, c_pointer_to(l, target), c);
    return (Place){expr->type, .c = c_dereference(l, c)};
}

Place lower_place(Lowering *l, const Expr *expr)
{
    if (expr->with != NULL && expr->with->record->type->kind == TYPE_VARYING)
        return string_field(l, expr, *expr->with->place);
    if (expr->with != NULL)
        return field_place(l, *expr->with->place, expr->symbol);
    if (expr->kind == EXPR_CAST)
        return cast_place(l, expr);
    if (expr->kind == EXPR_INDEX)
        return expr->left->type->is_space ? space_place(l, expr) : indexed_place(l, expr);
    if (expr->kind == EXPR_FIELD && expr->left->type->kind == TYPE_VARYING)
        return string_field(l, expr, lower_place(l, expr->left));
    if (expr->kind == EXPR_FIELD)
        return field_place(l, lower_place(l, expr->left), expr->symbol);
    if (expr->kind == EXPR_DEREF)
        return pointed_place(l, expr);
    if (!expr->is_constant && !is_call(expr))
        return variable_place(l, expr->symbol);
    CExpr *value = lower_value(l, expr);

    if (is_c_array(expr->type))
        return (Place){expr->type, value, .is_pointer = true};
    return (Place){expr->type, .c = c_is_simple(value) ? value
                                                       : temporary(l, c_type(l, expr->type),
                                                                   name_for(l, expr), value)};
}

CExpr *load(Lowering *l, Place place)
{
    if (place.field != NULL)
        return representation_of(l)->load(l, place);
    place.c->is_wide |=
        place.type->kind == TYPE_INTEGER && place.type->bytes == 8 && !place.is_narrow;
    place.c->is_enum = place.type->kind == TYPE_ENUM && !place.is_narrow && !place.c->is_wide;
    place.c->is_real = place.type->kind == TYPE_REAL;
    return place.c;
}

void store(Lowering *l, Place place, CExpr *value)
{
    if (place.field != NULL) {
        representation_of(l)->store(l, place, value);
    } else if (!is_c_array(place.type)) {
        emit_expression(l, c_assign(l, place.c, value));
    } else if (!place.is_pointer) {
        emit_expression(l, C_CALL(l, "COPY", place.c, value));
    } else {
        CExpr *size = place.type->kind != TYPE_CONFORMANT
                          ? c_sizeof(l, c_type(l, place.type))
                          : c_binary(l, c_sizeof(l, c_element_type(l, place.type)), "*",
                                     element_count(l, place.type));

        emit_expression(l, C_CALL(l, "memmove", place.c, value, size));
    }
}

CExpr *address_of(Lowering *l, Place place)
{
    return is_c_array(place.type) ? place.c : c_address(l, place.c);
}

bool is_fixed(const CExpr *object)
{
    while (object->kind == C_MEMBER || (object->kind == C_INDEX && object->right->kind == C_ATOM))
        object = object->left;
    if (object->kind == C_PREFIX && object->left->kind != C_CALL)
        return is_fixed(object->left);
    return object->kind <= C_NAME;
}

Place fix_place(Lowering *l, Place place, const char *wish, bool read_only)
{
    if (place.field != NULL)
        return representation_of(l)->fix(l, place, wish, read_only);
    const CType *type = is_array(place.type)     ? c_element_type(l, place.type)
                        : is_c_array(place.type) ? c_builtin_type(l, "uint64_t")
                        : place.is_narrow        ? c_narrow_type(l, place.type)
                                                 : c_type(l, place.type);
    CExpr *pointer =
        pin_lasting(l, c_pointer_to(l, c_const_if(l, type, read_only && can_be_const(place.type))),
                    wish, address_of(l, place));

    place.is_pointer = is_c_array(place.type);
    place.c = place.is_pointer ? pointer : c_dereference(l, pointer);
    return place;
}
