/* The expressions that show a value's storage: casts, sizes, offsets and digits. */
#include "sema/layout.h"

bool holds_kind(const Type *type, TypeKind kind)
{
    for (size_t i = 0; type->kind == TYPE_RECORD && i < type->members.count; i++) {
        const Type *part = type->members.items[i]->type;

        if ((i == 0 || part != type->members.items[i - 1]->type) && holds_kind(part, kind))
            return true;
    }
    return type->kind == kind || (type->kind == TYPE_ARRAY && holds_kind(type->element, kind));
}

static bool has_fixed_size(const Type *type)
{
    return type->kind != TYPE_CONFORMANT &&
           !(type->kind == TYPE_VARYING && (type->is_open || type->is_view));
}

static bool check_measurable(Checker *s, const Type *type, Position at)
{
    const char *obstacle = NULL;

    if (is_error(type))
        return false;
    if (type->has_file)
        obstacle = "a file's storage belongs to the operating system";
    else if (!has_fixed_size(type))
        obstacle = "its size shows only at run time";
    else if (extent_of(s->context, type, NULL, SET_LOOSE).bits >= TOO_MANY_BITS)
        obstacle = "it is too large";
    if (obstacle != NULL)
        error(s->context, at, 0, "%s cannot be laid out as on the machine: %s",
              describe_type(s->context, type), obstacle);
    return obstacle == NULL;
}

bool check_image(Checker *s, const Type *type, Position at)
{
    if (!check_measurable(s, type, at))
        return false;
    if (type->kind == TYPE_ARRAY || type->kind == TYPE_RECORD)
        layout_of(s->context, type)->is_seen = true;
    return true;
}

/* How the type of a variable, a cast or a type's name was written, if it was. */
static const TypeExpr *written_type_of(const Expr *value)
{
    if (value->kind != EXPR_INDEX && value->kind != EXPR_DEREF)
        return value->symbol == NULL || is_call(value) ? NULL : value->symbol->written_type;
    const TypeExpr *whole = value->left->type->syntax;

    if (whole == NULL || whole->element != NULL)
        return whole == NULL ? NULL : whole->element;
    const bool names_target = whole->kind == TYPE_EXPR_POINTER && whole->name->symbol != NULL;

    return names_target ? whole->name->symbol->written_type : NULL;
}

int64_t bits_of_value(Context *context, const Expr *value)
{
    const Type *whole = container_of(value) == NULL ? NULL : container_of(value)->type;

    if (field_of(value) != NULL && whole != NULL && whole->kind == TYPE_RECORD)
        return slot_of(context, value->symbol).bits;
    if (field_of(value) != NULL && is_ordinal(value->type))
        return 16; /* the length of a varying string */
    if (value->kind == EXPR_INDEX && whole != NULL && whole->kind == TYPE_ARRAY)
        return layout_of(context, whole)->element_bits;
    return extent_of(context, value->type, written_type_of(value), SET_LOOSE).bits;
}

static void warn_of_real(Checker *s, const Expr *cast, const Type *from, const Type *to)
{
    const char *caveat = s->context->dialect->machine->reals.caveat;

    if (caveat != NULL && from->kind == TYPE_REAL && to->kind == TYPE_RECORD &&
        !holds_kind(to, TYPE_REAL))
        warning(s->context, cast->at, 0, "%s", caveat);
}

static void warn_of_cast(Checker *s, const Expr *cast)
{
    const Type *from = cast->left->type;
    const Type *to = cast->type;
    const int64_t from_bytes = whole_bytes(bits_of_value(s->context, cast->left));
    const int64_t to_bytes = whole_bytes(bits_of_value(s->context, cast));

    warn_of_real(s, cast, from, to);
    warn_of_real(s, cast, to, from);
    if (cast->name != NULL && to_bytes > from_bytes && to->kind >= TYPE_ARRAY &&
        is_variable(cast->left))
        warning(s->context, cast->at, 0,
                "the variable has %lld bytes and '%s' has %lld; the rest read as zero and keep "
                "nothing",
                (long long)from_bytes, cast->name->spelling, (long long)to_bytes);
}

static bool leads_to_plain_value(const Type *pointer)
{
    return pointer->element == NULL || pointer->is_open;
}

static void warn_of_pointers(Checker *s, Position at, const Type *from, const Type *to)
{
    if (from->kind == TYPE_POINTER && to->kind == TYPE_POINTER && !leads_to_plain_value(from) &&
        !leads_to_plain_value(to) && canonical(from->element) != canonical(to->element))
        warning(s->context, at, 0,
                "what this pointer leads to keeps the host's layout of %s, which may not be "
                "that of %s",
                describe_type(s->context, from->element), describe_type(s->context, to->element));
}

static Type *check_cast_name(Checker *s, Expr *cast)
{
    Symbol *named = look_up(s, cast->name);

    if (named == NULL)
        return s->error_type;
    if (named->kind != SYMBOL_TYPE) {
        error(s->context, cast->name->at, 0, "'%s' is not a type", cast->name->spelling);
        return s->error_type;
    }
    named->is_used = true;
    cast->symbol = named;
    return named->type;
}

static void fold_cast(Context *context, Expr *cast)
{
    const int64_t from_bits = bits_of_value(context, cast->left);
    const int64_t to_bits = bits_of_value(context, cast);
    const int64_t common = from_bits < to_bits ? from_bits : to_bits;
    const int64_t count = INT64_C(1)
                          << (common < 62 ? common : 62); /* [QUAD] and [OCTA] have more */
    const bool is_signed =
        to_bits <= from_bits && (to_bits == 32 ? cast->type->host : cast->type)->range.low < 0;
    const int64_t bits = (cast->left->value.ordinal % count + count) % count;
    const int64_t value = is_signed && bits >= count / 2 ? bits - count : bits;

    if (contains(cast->type->range, (Range){value, value}))
        set_ordinal(cast, value);
}

/* An UNSAFE conformant array takes as many elements, numbered from 1, as cover the argument. */
static Type *covering_array(Checker *s, const Expr *value, const Type *schema)
{
    const int64_t step =
        step_of(s->context, schema->element, schema->syntax->element, schema->packed);
    const int64_t count = step == 0 ? 1 : (bits_of_value(s->context, value) + step - 1) / step;
    Type *array = new_type(s, TYPE_ARRAY);

    array->index = new_subrange(s, s->module->integer, (Range){1, count == 0 ? 1 : count});
    array->element = schema->element;
    array->packed = schema->packed;
    array->syntax = schema->syntax;
    array->has_pointer = schema->element->has_pointer;
    array->has_file = schema->element->has_file;
    array->bytes = length_of(array) * schema->element->bytes;
    return array;
}

Type *check_cast(Checker *s, Expr *cast)
{
    const Type *from = check_expression(s, cast->left);
    Type *to = cast->name != NULL ? check_cast_name(s, cast) : cast->type;

    if (!check_image(s, from, cast->left->at))
        return s->error_type;
    if (to->kind == TYPE_CONFORMANT && to->index->kind == TYPE_INTEGER &&
        to->element->kind != TYPE_CONFORMANT)
        to = covering_array(s, cast->left, to);
    if (!check_image(s, to, cast->at))
        return s->error_type;
    cast->type = to;
    warn_of_cast(s, cast);
    if (cast->name != NULL)
        warn_of_pointers(s, cast->at, from, to);
    if (cast->left->is_constant && is_ordinal(from) && is_ordinal(to))
        fold_cast(s->context, cast);
    return to;
}

Type *check_changed_type(Checker *s, const Expr *call, Type *type)
{
    const Expr *value = call->items.items[0];

    if (!check_image(s, value->type, value->at) || !check_image(s, type, call->at))
        return s->error_type;
    if (value->is_constant && s->context->settings.strict)
        error(s->context, value->at, 0, "the argument of a type change cannot be a constant");
    warn_of_pointers(s, call->at, value->type, type);
    return is_ordinal(type) ? type->host : type;
}

static LayoutRoutine routine_of(const Expr *call)
{
    return (LayoutRoutine)call->symbol->predeclared->variant;
}

static bool is_in_packed(const Expr *variable)
{
    return container_of(variable) != NULL && container_of(variable)->type->packed;
}

/* The first argument of a size function: a variable, or the name of a type. */
static bool check_subject(Checker *s, const Expr *call)
{
    Expr *subject = call->items.items[0];
    const bool wants_variable = routine_of(call) == LAYOUT_SIZE_OF_VARIABLE;

    if (subject->kind == EXPR_NAME && !resolve_name(s, subject))
        return false;
    if (subject->kind == EXPR_NAME && subject->symbol->kind == SYMBOL_TYPE) {
        subject->type = subject->symbol->type;
        if (wants_variable && s->context->settings.strict)
            error(s->context, subject->at, 0, "'%s' takes a variable, and '%s' is a type",
                  call->name->spelling, subject->name->spelling);
        return !is_error(subject->type);
    }
    if (!check_variable(s, subject, 0))
        return false;
    if (!wants_variable || !is_in_packed(subject))
        return true;
    error(s->context, subject->at, 0, "'%s' cannot take a component of a packed variable",
          call->name->spelling);
    return false;
}

/* The size of the variants that the tags after the first argument select; -1 after an error. */
static int64_t bits_with_tags(Checker *s, const Expr *call)
{
    const Type *record = call->items.items[0]->type;
    const FieldList *fields = record->kind == TYPE_RECORD ? record->syntax->fields : NULL;
    bool whole = true;

    for (size_t i = 1; i < call->items.count; i++) {
        Expr *tag = call->items.items[i];

        if (!check_constant(s, tag))
            return -1;
        if (fields == NULL || fields->selector == NULL || !whole) {
            error(s->context, tag->at, 0,
                  "there is no variant part for this constant to select from");
            return -1;
        }
        if (tag->type->host != fields->selector->host) {
            if (!is_error(fields->selector))
                mismatch(s, tag, 0, describe_type(s->context, fields->selector));
            return -1;
        }
        const Variant *variant = select_variant(fields, tag->value.ordinal);

        whole = variant != NULL;
        fields = whole ? variant->fields : fields;
    }
    return fields == NULL ? -1 : bits_through(s->context, record, fields, whole);
}

/* -1 after an error. */
static int64_t offset_of_field(Checker *s, const Expr *call)
{
    const Expr *subject = call->items.items[0];
    const Expr *name = call->items.items[1];

    if (subject->type->kind != TYPE_RECORD) {
        mismatch(s, subject, 0, "a record");
        return -1;
    }
    const Symbol *field =
        name->kind == EXPR_NAME ? find_field(subject->type, name->name->name) : NULL;

    if (field != NULL)
        return slot_of(s->context, field).first;
    error(s->context, name->at, 0, "expected the name of a field of %s",
          describe_type(s->context, subject->type));
    return -1;
}

static int64_t measure(Checker *s, const Expr *call)
{
    const Expr *subject = call->items.items[0];
    const TypeExpr *written = written_type_of(subject);
    int64_t bits = 0;

    switch (routine_of(call)) {
    case LAYOUT_NEXT:
        return whole_bytes(step_of(s->context, subject->type, written, false));
    case LAYOUT_BITNEXT:
        return step_of(s->context, subject->type, written, true);
    case LAYOUT_BITSIZE:
        return extent_of(s->context, subject->type, written, SET_IN_PACKED_RECORD).bits;
    case LAYOUT_BIT_OFFSET:
        return offset_of_field(s, call);
    case LAYOUT_BYTE_OFFSET:
        bits = offset_of_field(s, call);
        return bits < 0 ? bits : bits / 8;
    default:
        bits = call->items.count > 1 ? bits_with_tags(s, call) : bits_of_value(s->context, subject);
        return bits < 0 ? bits : whole_bytes(bits);
    }
}

static Type *check_measure(Checker *s, Expr *call)
{
    const bool is_size = routine_of(call) <= LAYOUT_SIZE_OF_VARIABLE;
    const size_t least = routine_of(call) >= LAYOUT_BIT_OFFSET ? 2 : 1;
    const bool is_sound =
        check_argument_count(s, call, least, is_size ? SIZE_MAX : least) && check_subject(s, call);
    const Expr *subject = is_sound ? call->items.items[0] : NULL;

    if (is_sound && is_size && call->items.count == 1 && is_variable(subject) &&
        !has_fixed_size(subject->type) && !subject->type->has_file)
        return s->module->integer;
    const int64_t value =
        is_sound && check_measurable(s, subject->type, subject->at) ? measure(s, call) : -1;

    /* The arguments are never evaluated, and some are not expressions. */
    call->items.count = 0;
    if (value > INT32_MAX)
        error(s->context, call->at, 0, "the result of '%s' is beyond MAXINT", call->name->spelling);
    if (value < 0 || value > INT32_MAX)
        return s->error_type;
    set_ordinal(call, value);
    return s->module->integer;
}

int64_t usual_digits(Context *context, const Expr *call)
{
    const int64_t bits = bits_of_value(context, call->items.items[0]);
    int64_t digits = 1;

    switch (routine_of(call)) {
    case LAYOUT_BIN:
        return bits;
    case LAYOUT_OCT:
        return (bits + 2) / 3;
    case LAYOUT_HEX:
        return (bits + 3) / 4;
    default:
        for (int64_t rest = (INT64_C(1) << bits) - 1; rest > 9; rest /= 10)
            digits++;
        return digits;
    }
}

static bool check_converted(Checker *s, const Expr *call)
{
    const Expr *value = call->items.items[0];

    if (value->type->kind == TYPE_VARYING) {
        error(s->context, value->at, 0, "'%s' cannot take a varying string", call->name->spelling);
        return false;
    }
    if (!check_image(s, value->type, value->at))
        return false;
    const int64_t bits = bits_of_value(s->context, value);

    if (routine_of(call) < LAYOUT_DEC || bits <= 32)
        return true;
    error(s->context, value->at, 0, "'%s' takes at most 32 bits, and this has %lld",
          call->name->spelling, (long long)bits);
    return false;
}

static Type *check_radix(Checker *s, Expr *call)
{
    const int64_t longest = s->context->dialect->longest_string;
    bool is_sound = check_argument_count(s, call, 1, 3);

    for (size_t i = 0; i < call->items.count; i++) {
        Expr *argument = call->items.items[i];

        if (i != 0 && argument->kind == EXPR_OMITTED)
            argument->type = s->module->integer;
        else
            is_sound &=
                !is_error(check_expression(s, argument)) &&
                (i == 0 ? check_converted(s, call) : check_typed(s, argument, TYPE_INTEGER, 0));
    }
    if (!is_sound)
        return s->error_type;
    const Expr *length = call->items.count > 1 && call->items.items[1]->kind != EXPR_OMITTED
                             ? call->items.items[1]
                             : NULL;
    const int64_t capacity = length == NULL        ? usual_digits(s->context, call) + 1
                             : length->is_constant ? length->value.ordinal
                                                   : longest;

    if (capacity >= 0 && capacity <= longest)
        return text_type(s, capacity);
    error(s->context, call->at, 0, "a string cannot have %lld characters", (long long)capacity);
    return s->error_type;
}

Type *check_layout_call(Checker *s, Expr *call)
{
    return routine_of(call) >= LAYOUT_BIN ? check_radix(s, call) : check_measure(s, call);
}
