/* Predeclared routines, apart from those on files. ISO 7185, 6.6.5 and 6.6.6. */
#include "sema/checker.h"
#include "sema/layout.h"

bool check_argument_count(Checker *s, const Expr *call, size_t least, size_t most)
{
    const size_t count = arguments_of(call).count;
    const size_t wanted = count < least ? least : most;

    if (count >= least && count <= most)
        return true;
    error(s->context, call->at, 126, "'%s' takes %s%zu argument%s, not %zu", call->name->spelling,
          least == most   ? ""
          : count < least ? "at least "
                          : "at most ",
          wanted, wanted == 1 ? "" : "s", count);
    return false;
}

static Type *check_abs_or_sqr(Checker *s, Expr *call)
{
    const Expr *argument = call->items.items[0];
    const int64_t value = argument->value.ordinal;

    if (!is_number(argument->type))
        return mismatch(s, argument, 125, "a number");
    if (argument->is_constant && argument->type->kind == TYPE_INTEGER &&
        routine_kind(call) == ROUTINE_ABS && -value <= s->context->dialect->greatest_integer)
        set_ordinal(call, value < 0 ? -value : value);
    return argument->type->host;
}

static Type *check_odd(Checker *s, Expr *call)
{
    Expr *argument = call->items.items[0];

    if (check_typed(s, argument, TYPE_INTEGER, 125) && argument->is_constant)
        set_ordinal(call, argument->value.ordinal % 2 != 0);
    return s->module->boolean;
}

static Type *check_ord(Checker *s, Expr *call)
{
    Expr *number = call->items.items[0];

    if (number->type->host == s->module->unsigned_type && (call->at.switches & CHECK_RANGE) != 0)
        convert_to(s, number, new_subrange(s, s->module->integer, (Range){0, INT32_MAX}));
    adapt_integer(s, number, s->module->integer);

    const Expr *argument = call->items.items[0];
    const TypeKind kind = argument->type->kind;

    if (is_ordinal(argument->type)) {
        if (argument->is_constant && need_code(s, argument))
            set_ordinal(call, argument->value.ordinal);
    } else if ((kind == TYPE_POINTER || kind == TYPE_REAL) &&
               has(s->context, F_ORD_OF_POINTER_OR_REAL)) {
        warn_extension(s->context, call->at, 327, "ORD of a real or a pointer");
    } else if (kind == TYPE_POINTER ? !has(s->context, F_ORD_OF_POINTER)
                                    : kind != TYPE_SET || !has(s->context, F_OLD_ROUTINES)) {
        return mismatch(s, argument, 125, "an ordinal value");
    }
    return s->module->integer;
}

static Type *check_chr(Checker *s, Expr *call)
{
    Expr *argument = call->items.items[0];

    if (check_typed(s, argument, TYPE_INTEGER, 125) && argument->is_constant &&
        contains(s->module->character->range, label_range(argument)))
        set_ordinal(call, argument->value.ordinal);
    return s->module->character;
}

static Type *check_succ_or_pred(Checker *s, Expr *call)
{
    const Expr *argument = call->items.items[0];

    if (!is_ordinal(argument->type))
        return mismatch(s, argument, 125, "an ordinal value");
    const int64_t value = argument->value.ordinal + (routine_kind(call) == ROUTINE_SUCC ? 1 : -1);

    if (argument->is_constant && need_code(s, argument) &&
        contains(argument->type->host->range, (Range){value, value}))
        set_ordinal(call, value);
    return argument->type->host;
}

static Type *check_trunc_or_round(Checker *s, Expr *call)
{
    const Expr *argument = call->items.items[0];

    if (argument->type->kind != TYPE_REAL &&
        (argument->type->kind != TYPE_INTEGER || !has(s->context, F_TRUNC_OF_INTEGER)))
        mismatch(s, argument, 125, "a real");
    if (call->items.count == 2 && check_typed(s, call->items.items[1], TYPE_INTEGER, 125))
        warn_extension(s->context, call->items.items[1]->at, 326, "a second argument");
    return s->module->integer;
}

static Type *check_card(Checker *s, Expr *call)
{
    check_typed(s, call->items.items[0], TYPE_SET, 125);
    return s->module->integer;
}

/* ISO 7185, 6.6.5.3: the constants after the pointer select nested variants. */
static void check_tags(Checker *s, const Expr *call, const Type *target)
{
    const FieldList *fields = target->kind == TYPE_RECORD ? target->syntax->fields : NULL;

    for (size_t i = 1; i < call->items.count && !is_error(target); i++) {
        Expr *tag = call->items.items[i];

        if (!check_constant(s, tag))
            return;
        if (fields == NULL || fields->selector == NULL) {
            error(s->context, tag->at, 158,
                  "there is no variant part for this constant to select from");
            return;
        }
        if (tag->type->host != fields->selector->host && !is_error(fields->selector)) {
            mismatch(s, tag, 111, describe_type(s->context, fields->selector));
            return;
        }
        const Variant *variant = select_variant(fields, tag->value.ordinal);

        if (variant == NULL)
            require(s->context, F_LOOSE_VARIANTS, tag->at, 158,
                    "a constant that selects no variant");
        fields = variant == NULL ? NULL : variant->fields;
    }
}

static Type *check_new_or_dispose(Checker *s, Expr *call)
{
    Expr *pointer = call->items.items[0];

    const bool is_new = routine_kind(call) == ROUTINE_NEW;
    const Type *target =
        pointer->type->kind == TYPE_POINTER ? pointer->type->element : pointer->type;

    if ((is_new || has(s->context, F_NIL_AFTER_DISPOSE)) && check_variable(s, pointer, 116))
        note_write(s, pointer, false);
    if (target == NULL)
        mismatch(s, pointer, 116, "a pointer");
    else if (target->kind == TYPE_VARYING && target->is_open && target != pointer->type) {
        if (check_argument_count(s, call, is_new ? 2 : 1, is_new ? 2 : 1) && is_new)
            check_typed(s, call->items.items[1], TYPE_INTEGER, 116);
    } else if (check_typed(s, pointer, TYPE_POINTER, 116))
        check_tags(s, call, pointer->type->element);
    return s->error_type;
}

/* ISO 7185, 6.6.5.4: pack(a, i, z) and unpack(z, a, i) */
static Type *check_pack(Checker *s, Expr *call)
{
    const bool packs = routine_kind(call) == ROUTINE_PACK;
    Expr **items = call->items.items;

    if (!packs && has(s->context, F_UNPACK_INDEX_FIRST) && is_ordinal(items[1]->type) &&
        is_array(items[2]->type)) {
        Expr *index = items[1];

        items[1] = items[2];
        items[2] = index;
    }
    Expr *loose = call->items.items[packs ? 0 : 1];
    Expr *start = call->items.items[packs ? 1 : 2];
    Expr *packed = call->items.items[packs ? 2 : 0];
    const bool lenient = has(s->context, F_LOOSE_PACKING);

    if (!check_variable(s, loose, 116) || ((packs || !lenient) && !check_variable(s, packed, 116)))
        return s->error_type;
    if (!is_array(loose->type) || (loose->type->packed && !lenient))
        return mismatch(s, loose, 116, "an array that is not packed");
    if (!is_array(packed->type) || (!packed->type->packed && !lenient))
        return mismatch(s, packed, 116, "a packed array");
    adapt_integer(s, start, loose->type->index);
    if (start->type->host != loose->type->index->host)
        return mismatch(s, start, 116, describe_type(s->context, loose->type->index));
    if (!same_type(s, loose->type->element, packed->type->element) || loose->type->has_file ||
        loose->type->element->kind == TYPE_CONFORMANT)
        error(s->context, call->at, 116,
              "the two arrays must have components of one type, with no files in them");
    note_write(s, packs ? packed : loose, false);
    return s->error_type;
}

typedef struct Rule {
    Type *(*check)(Checker *s, Expr *call);
    size_t least;
    size_t most; /* 0 if `check` counts and checks the arguments itself */
} Rule;

static const Rule rules[ROUTINE_KIND_COUNT] = {
    [ROUTINE_PLAIN] = {check_plain, 0, 0},
    [ROUTINE_ABS] = {check_abs_or_sqr, 1, 1},
    [ROUTINE_SQR] = {check_abs_or_sqr, 1, 1},
    [ROUTINE_ODD] = {check_odd, 1, 1},
    [ROUTINE_ORD] = {check_ord, 1, 1},
    [ROUTINE_CHR] = {check_chr, 1, 1},
    [ROUTINE_SUCC] = {check_succ_or_pred, 1, 1},
    [ROUTINE_PRED] = {check_succ_or_pred, 1, 1},
    [ROUTINE_TRUNC] = {check_trunc_or_round, 1, 1},
    [ROUTINE_ROUND] = {check_trunc_or_round, 1, 1},
    [ROUTINE_CARD] = {check_card, 1, 1},
    [ROUTINE_LOW] = {check_array_bound, 0, 0},
    [ROUTINE_HIGH] = {check_array_bound, 0, 0},
    [ROUTINE_LOWEST] = {check_ordinal_bound, 0, 0},
    [ROUTINE_HIGHEST] = {check_ordinal_bound, 0, 0},
    [ROUTINE_CONVERT] = {check_conversion, 1, 1},
    [ROUTINE_MIN] = {check_extreme, 1, SIZE_MAX},
    [ROUTINE_MAX] = {check_extreme, 1, SIZE_MAX},
    [ROUTINE_OPERATOR] = {check_operator_call, 0, 0},
    [ROUTINE_LENGTH] = {check_length, 1, 1},
    [ROUTINE_CAPACITY] = {check_capacity, 1, 1},
    [ROUTINE_MARK] = {check_mark_or_release, 1, 1},
    [ROUTINE_RELEASE] = {check_mark_or_release, 1, 1},
    [ROUTINE_ASSERT] = {check_assert, 0, 0},
    [ROUTINE_ADDRESS] = {check_address, 0, 0},
    [ROUTINE_ARGUMENT] = {check_argument_of_list, 2, 2},
    [ROUTINE_ARGUMENT_COUNT] = {check_argument_of_list, 1, 1},
    [ROUTINE_PRESENT] = {check_present, 0, 0},
    [ROUTINE_FIND_BIT] = {check_find_bit, 1, 2},
    [ROUTINE_INTERLOCKED] = {check_interlocked, 0, 0},
    [ROUTINE_ESTABLISH] = {check_establish, 0, 0},
    [ROUTINE_ZERO] = {check_untyped_zero, 0, 0},
    [ROUTINE_NEW] = {check_new_or_dispose, 1, SIZE_MAX},
    [ROUTINE_DISPOSE] = {check_new_or_dispose, 1, SIZE_MAX},
    [ROUTINE_PACK] = {check_pack, 3, 3},
    [ROUTINE_UNPACK] = {check_pack, 3, 3},
    [ROUTINE_RESET] = {check_file_motion, 1, 1},
    [ROUTINE_REWRITE] = {check_file_motion, 1, 1},
    [ROUTINE_GET] = {check_file_motion, 1, 1},
    [ROUTINE_PUT] = {check_file_motion, 1, 1},
    [ROUTINE_READ] = {check_read_or_write, 0, 0},
    [ROUTINE_READLN] = {check_read_or_write, 0, 0},
    [ROUTINE_WRITE] = {check_read_or_write, 0, 0},
    [ROUTINE_WRITELN] = {check_read_or_write, 0, 0},
    [ROUTINE_FILE] = {check_file_call, 0, 0},
    [ROUTINE_LAYOUT] = {check_layout_call, 0, 0},
};

static Type *apply_rule(Checker *s, Expr *call)
{
    const Predeclared *row = call->symbol->predeclared;
    const Rule *rule = &rules[row->kind];

    call->kind = EXPR_CALL;
    if ((row->flags & IS_EXTENSION) != 0)
        warn_extension(s->context, call->at, 320, FORMAT(s->context, "'%s'", call->name->spelling));
    if (rule->most == 0)
        return rule->check(s, call);
    if (!check_argument_count(s, call, rule->least,
                              rule->most + ((row->flags & TAKES_ONE_MORE) != 0)))
        return s->error_type;
    bool sound = true;

    for (size_t i = 0; i < call->items.count; i++)
        sound &= !is_error(check_expression(s, call->items.items[i]));
    return sound ? rule->check(s, call) : s->error_type;
}

Type *check_predeclared(Checker *s, Expr *call)
{
    call->has_call |= (call->symbol->predeclared->flags & KEEPS_STATE) != 0;

    const size_t errors = s->context->error_count;
    Type *type = apply_rule(s, call);

    if (s->constant_depth == 0 || !has(s->context, F_CONSTANT_FUNCTIONS))
        return type;
    /* A rule may refuse an argument and still give its usual type. */
    return s->context->error_count == errors ? fold_call(s, call, type) : s->error_type;
}
