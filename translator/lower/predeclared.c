/* Predeclared routines, apart from those on files and those that numbers.c and reals.c compute. */
#include "lower/images.h"
#include "lower/lowering.h"

static CExpr *lower_odd(Lowering *l, const Expr *call)
{
    return C_CALL(l, "ODD", lower_ordinal(l, call->items.items[0]));
}

/* ORD of something that is not ordinal gives its word. */
CExpr *lower_as_word(Lowering *l, const Expr *value)
{
    switch (value->type->kind) {
    case TYPE_POINTER:
        return c_wide(C_CALL(l, "ADDRESS", lower_value(l, value)));
    case TYPE_REAL:
        l->uses_words = true;
        return c_wide(C_CALL(l, "p2c_real_to_word", lower_unchecked_real(l, value)));
    case TYPE_SET:
        return c_cast(l, c_builtin_type(l, "int64_t"), lower_set_word(l, value));
    default:
        return lower_ordinal(l, value);
    }
}

static CExpr *lower_ord(Lowering *l, const Expr *call)
{
    return lower_as_word(l, call->items.items[0]);
}

static CExpr *lower_trunc_or_round(Lowering *l, const Expr *call)
{
    const bool rounds = routine_kind(call) == ROUTINE_ROUND;
    CExpr *value = lower_unchecked_real(l, call->items.items[0]);

    if (call->items.count == 2) {
        if (must_precede(l, call->items.items[0], call->items.items[1]))
            value = pin(l, c_builtin_type(l, "double"), "value", value);
        value = C_CALL(l, "p2c_shift_real", value, lower_ordinal(l, call->items.items[1]));
    }
    if (checks(call->at, CHECK_OVERFLOW))
        return c_wide(C_CALL(l, rounds ? "ROUND" : "TRUNC", value));
    return rounds ? c_wide(C_CALL(l, "p2c_round", value)) : c_cast(l, c_integer_type(l), value);
}

static CExpr *lower_cardinality(Lowering *l, const Expr *call)
{
    return lower_card(l, call->items.items[0]);
}

static void store_tags(Lowering *l, const Expr *call, Place record)
{
    const FieldList *fields = record.type->syntax->fields;

    for (size_t i = 1; i < call->items.count; i++) {
        const Expr *tag = call->items.items[i];

        if (fields->tag != NULL)
            store(l, field_place(l, record, fields->tag->symbol),
                  lower_as(l, tag, fields->selector));
        if (i + 1 < call->items.count)
            fields = select_variant(fields, tag->value.ordinal)->fields;
    }
}

static CExpr *lower_new(Lowering *l, const Expr *call)
{
    const Expr *pointer = call->items.items[0];
    const Place place = lower_place(l, pointer);

    const Type *target = pointer->type->element;
    CExpr *variable = target->kind == TYPE_VARYING && target->is_open
                          ? C_CALL(l, "NEW_STRING", lower_ordinal(l, call->items.items[1]))
                          : C_CALL(l, "NEW", c_type_argument(l, c_type(l, target)));

    if (call->items.count > 1 && has(l->context, F_NEW_SETS_TAGS)) {
        variable = pin(l, c_pointer_to(l, c_type(l, target)), "made", variable);
        store_tags(l, call, (Place){target, .c = c_dereference(l, variable)});
    }
    store(l, place, variable);
    return NULL;
}

/* Where a dialect has marks, another unit may set them. */
static const char *disposer(Lowering *l, const Type *target)
{
    const Module *module = l->module;

    if (target->kind == TYPE_VARYING && target->is_open)
        return "DISPOSE_STRING";
    if (!module->marks_heap &&
        !(has(l->context, F_HEAP_MARKS) && (module->shares_globals || module->is_library)))
        return module->frees_heap ? "RETIRE" : "DISPOSE";
    use_header(l, "marks");
    return "DISPOSE_MARKED";
}

static CExpr *lower_dispose(Lowering *l, const Expr *call)
{
    const Type *type = call->items.items[0]->type;
    const CType *target = c_type(l, type->element);
    CExpr *pointer = take_pointer(l, call->items.items[0]);

    if (type_facts(l->analysis, type)->is_opaque)
        pointer = c_cast(l, c_pointer_to(l, target), pointer);
    if (type->element->has_file) {
        pointer = reusable(l, c_pointer_to(l, target), "owner", pointer);
        emit_expression(l, C_CALL(l, "CLOSE_FILES", pointer));
    }
    emit_expression(l, C_CALL(l, disposer(l, type->element), pointer));
    return NULL;
}

/* The subscript of the first unpacked component, such that all that follow it exist. */
static CExpr *lower_pack_start(Lowering *l, const Type *loose, const Expr *start,
                               const Type *packed)
{
    const bool are_fixed = loose->kind == TYPE_ARRAY && packed->kind == TYPE_ARRAY;
    const Range starts = {loose->index->range.low,
                          are_fixed ? loose->index->range.high - length_of(packed) + 1 : 0};

    if (are_fixed && starts.low <= starts.high && contains(starts, start->sure))
        return lower_subscript(l, loose, start);
    CExpr *first = lower_number(l, start).c;

    return C_CALL(l, "SLICE", first, array_length(l, packed), array_bound(l, loose, false),
                  array_bound(l, loose, true));
}

static Place steady_place(Lowering *l, const Expr *array, const char *wish, bool is_used_once)
{
    const Place place = lower_place(l, array);

    return place.field == NULL && (is_used_once || c_is_simple(place.c))
               ? place
               : fix_place(l, place, wish, !array->is_written);
}

static bool is_bare_name(const Expr *variable)
{
    return variable->kind == EXPR_NAME && variable->with == NULL;
}

/* Whether one memmove does it all, and at most one of its arguments can fail or act. */
static bool is_one_move(const Expr *call, const Expr *packed, const Expr *loose, const Expr *start)
{
    return !call->has_call && (is_bare_name(packed) || is_bare_name(loose)) &&
           packed->type->kind == TYPE_ARRAY && loose->type->kind == TYPE_ARRAY &&
           packed->type->element->kind == TYPE_CHAR && start->is_constant &&
           start->value.ordinal == loose->type->index->range.low &&
           length_of(packed->type) <= length_of(loose->type);
}

static CExpr *lower_pack(Lowering *l, const Expr *call)
{
    const bool packs = routine_kind(call) == ROUTINE_PACK;
    Expr *const *arguments = call->items.items;
    const Expr *packed_array = arguments[packs ? 2 : 0];
    const Expr *loose_array = arguments[packs ? 0 : 1];
    const Expr *index = arguments[packs ? 1 : 2];
    const Type *packed_type = packed_array->type;
    const bool is_move = is_one_move(call, packed_array, loose_array, index);
    Place packed = packs ? (Place){0} : steady_place(l, packed_array, "packed", is_move);
    const Place loose = steady_place(l, loose_array, "unpacked", is_move);
    CExpr *start = reusable(l, c_builtin_type(l, "int64_t"), "start",
                            lower_pack_start(l, loose.type, index, packed_type));
    const bool from_first = start->kind == C_ATOM && strcmp(start->text, "0") == 0;

    if (packs)
        packed = steady_place(l, packed_array, "packed", is_move);
    if (loose.field == NULL && packed.field == NULL && packed_type->element->kind == TYPE_CHAR) {
        CExpr *part = from_first ? loose.c : c_binary(l, loose.c, "+", start);

        emit_expression(l, C_CALL(l, "memmove", packs ? packed.c : part, packs ? part : packed.c,
                                  array_length(l, packed_type)));
        return NULL;
    }
    CExpr *counter = NULL;
    CBlock *outer = open_count(l, c_integer(l, 0), array_length(l, packed_type), &counter);
    const Place one = element_place(l, packed, counter);
    const Place other =
        element_place(l, loose, from_first ? counter : c_binary(l, start, "+", counter));

    store(l, packs ? one : other, load(l, packs ? other : one));
    switch_block(l, outer);
    return NULL;
}

CExpr *lower_predeclared(Lowering *l, const Expr *call)
{
    static CExpr *(*const lowerers[ROUTINE_KIND_COUNT])(Lowering *, const Expr *) = {
        [ROUTINE_PLAIN] = lower_plain,
        [ROUTINE_TYPE_CHANGE] = lower_type_change,
        [ROUTINE_ODD] = lower_odd,
        [ROUTINE_ORD] = lower_ord,
        [ROUTINE_TRUNC] = lower_trunc_or_round,
        [ROUTINE_ROUND] = lower_trunc_or_round,
        [ROUTINE_CARD] = lower_cardinality,
        [ROUTINE_NEW] = lower_new,
        [ROUTINE_DISPOSE] = lower_dispose,
        [ROUTINE_PACK] = lower_pack,
        [ROUTINE_UNPACK] = lower_pack,
        [ROUTINE_RESET] = lower_file_routine,
        [ROUTINE_REWRITE] = lower_file_routine,
        [ROUTINE_GET] = lower_file_routine,
        [ROUTINE_PUT] = lower_file_routine,
        [ROUTINE_READ] = lower_read,
        [ROUTINE_READLN] = lower_read,
        [ROUTINE_WRITE] = lower_write,
        [ROUTINE_WRITELN] = lower_write,
        [ROUTINE_FILE] = lower_file_call,
        [ROUTINE_CONVERT] = lower_conversion,
        [ROUTINE_MIN] = lower_extreme,
        [ROUTINE_MAX] = lower_extreme,
        [ROUTINE_LENGTH] = lower_length,
        [ROUTINE_CAPACITY] = lower_length,
        [ROUTINE_MARK] = lower_mark_or_release,
        [ROUTINE_RELEASE] = lower_mark_or_release,
        [ROUTINE_ASSERT] = lower_assert,
        [ROUTINE_ADDRESS] = lower_address,
        [ROUTINE_FIND_BIT] = lower_find_bit,
        [ROUTINE_INTERLOCKED] = lower_interlocked,
        [ROUTINE_ESTABLISH] = lower_establish,
        [ROUTINE_LAYOUT] = lower_layout_call,
    };

    return lowerers[routine_kind(call)](l, call);
}
