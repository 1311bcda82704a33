/* Sizes, alignments and offsets on the dialect's machine. docs/storage.md gives the rules. */
#include "sema/layout.h"

enum { HALFWORD = 16, FULLWORD = 32, LARGEST_ALIGNED = 9 };

typedef struct SizeUnit {
    const char *attribute;
    int64_t bits;
} SizeUnit;

static const SizeUnit size_units[] = {{"bit", 1},   {"byte", 8},  {"word", 16},
                                      {"long", 32}, {"quad", 64}, {"octa", 128}};

static int64_t larger(int64_t a, int64_t b)
{
    return a > b ? a : b;
}

static int64_t smaller(int64_t a, int64_t b)
{
    return a < b ? a : b;
}

static int64_t round_up(int64_t bits, int64_t unit)
{
    return (bits + unit - 1) / unit * unit;
}

static int64_t round_down(int64_t value, int64_t unit)
{
    return value - (value % unit + unit) % unit;
}

static int64_t product(int64_t count, int64_t bits)
{
    return bits != 0 && count > TOO_MANY_BITS / bits ? TOO_MANY_BITS : count * bits;
}

static bool is_integer_constant(const Expr *expr)
{
    return expr != NULL && expr->is_constant && expr->type != NULL &&
           expr->type->kind == TYPE_INTEGER;
}

/* The attribute's number; `usual` if it has none, or one that has been refused. */
static int64_t number_of(const Attribute *attribute, int64_t usual)
{
    return attribute->arguments.count != 0 && is_integer_constant(attribute->arguments.items[0])
               ? attribute->arguments.items[0]->value.ordinal
               : usual;
}

static const TypeExpr *definition_of(const TypeExpr *written)
{
    const Symbol *named = written->kind == TYPE_EXPR_NAME ? written->name->symbol : NULL;

    return named == NULL ? NULL : named->written_type;
}

/* The size that the nearest attribute asks for, or 0. */
static int64_t written_size(const TypeExpr *written)
{
    for (; written != NULL; written = definition_of(written)) {
        for (size_t i = 0; i < COUNT_OF(size_units); i++) {
            const Attribute *size = find_attribute(written->attributes, size_units[i].attribute);

            if (size != NULL)
                return product(larger(number_of(size, 1), 0), size_units[i].bits);
        }
    }
    return 0;
}

static int64_t written_alignment(const TypeExpr *written)
{
    for (; written != NULL; written = definition_of(written)) {
        const Attribute *aligned = find_attribute(written->attributes, "aligned");

        if (aligned != NULL)
            return INT64_C(8) << smaller(larger(number_of(aligned, 0), 0), LARGEST_ALIGNED);
        if (find_attribute(written->attributes, "unaligned") != NULL)
            return 1;
    }
    return 0;
}

static int64_t bits_for(int64_t magnitude)
{
    int64_t bits = 0;

    while (magnitude >> bits != 0)
        bits++;
    return bits;
}

static int64_t fewest_bits(Range range)
{
    if (range.low < 0)
        return 1 + bits_for(larger(-(range.low + 1), range.high));
    return larger(bits_for(range.high), 1);
}

static Extent scalar(const Machine *machine, int64_t bits)
{
    const bool is_power_of_two = (bits & (bits - 1)) == 0;

    return (Extent){bits, is_power_of_two ? smaller(bits, machine->greatest_alignment) : 8};
}

static bool is_short(const Type *ordinal)
{
    return contains((Range){INT16_MIN, INT16_MAX}, ordinal->range);
}

static int64_t loose_ordinal_bits(const Machine *machine, const Type *type)
{
    if (type->packed)
        return round_up(fewest_bits(type->range), 8);
    if (type->kind == TYPE_INTEGER)
        return is_short(type) ? machine->least_subrange : FULLWORD;
    const int64_t bits = round_up(fewest_bits(type->host->range), 8);

    return larger(bits > HALFWORD ? FULLWORD : bits, machine->least_ordinal);
}

static Extent ordinal_extent(const Machine *machine, const Type *type, Setting setting)
{
    const int64_t bits = fewest_bits(type->range);

    if (setting != SET_LOOSE && machine->packing == PACK_SMALL_ORDINALS &&
        contains((Range){0, UINT8_MAX}, type->range))
        return scalar(machine, 8);
    if (setting != SET_LOOSE && machine->packing == PACK_IN_BITS)
        return (Extent){bits, 1};
    if (setting == SET_LOOSE || machine->packing != PACK_IN_HALFWORDS || !is_short(type))
        return scalar(machine, loose_ordinal_bits(machine, type));
    if (type->kind == TYPE_CHAR)
        return (Extent){8, 1};
    return (Extent){setting == SET_IN_PACKED_ARRAY && bits > 5 ? round_up(bits, 8) : bits, 1};
}

/* A constructor's type may claim every integer. */
static Range members_of(const Type *set)
{
    return set->is_literal && set->element != NULL && set->element->kind == TYPE_INTEGER
               ? (Range){0, UINT8_MAX}
           : set->element == NULL ? (Range){0, 0}
                                  : set->range;
}

int64_t first_member(const Context *context, const Type *set)
{
    const int64_t low = members_of(set).low;

    if (context->dialect->machine->set_span == SPAN_HALFWORDS)
        return round_down(low, HALFWORD);
    return low < 0 ? round_down(low, 8) : 0;
}

static Extent set_extent(const Context *context, const Type *set, Setting setting)
{
    const Machine *machine = context->dialect->machine;
    const int64_t own = members_of(set).high + 1 - first_member(context, set);

    if (machine->set_span == SPAN_DOUBLEWORD)
        return scalar(machine, round_up(own, 64));
    if (machine->set_span == SPAN_HALFWORDS)
        return (Extent){round_up(own, HALFWORD), HALFWORD};
    if (setting != SET_LOOSE && machine->packing == PACK_IN_BITS)
        return (Extent){own, 8};
    const Type *host = set->packed || set->element == NULL ? NULL : set->element->host;
    const int64_t all = host == NULL ? 0 : smaller(host->range.high, UINT8_MAX) + 1;
    const int64_t bits = round_up(larger(own, all), 8);

    return bits > FULLWORD ? (Extent){bits, 8} : scalar(machine, bits);
}

static Extent varying_extent(const Machine *machine, const Type *type)
{
    const int64_t bits = HALFWORD + 8 * length_of(type) + machine->string_spare;

    return (Extent){round_up(bits, machine->structure_unit),
                    smaller(HALFWORD, machine->greatest_alignment)};
}

static Extent natural_extent(Context *context, const Type *type, Setting setting)
{
    const Machine *machine = context->dialect->machine;

    if (is_ordinal(type))
        return ordinal_extent(machine, type, setting);
    switch (type->kind) {
    case TYPE_REAL:
        return scalar(machine,
                      context->dialect->reals == NULL ? 64 : (int64_t)FULLWORD << type->precision);
    case TYPE_SET:
        return set_extent(context, type, setting);
    case TYPE_VARYING:
        return varying_extent(machine, type);
    case TYPE_ARRAY:
    case TYPE_RECORD: {
        const Layout *layout = layout_of(context, type);
        const bool is_tight = setting != SET_LOOSE && machine->packing == PACK_IN_BITS &&
                              type->packed && layout->end <= FULLWORD;

        return (Extent){is_tight ? layout->end : layout->bits, layout->alignment};
    }
    default:
        return scalar(machine, machine->pointer);
    }
}

Extent extent_of(Context *context, const Type *type, const TypeExpr *written, Setting setting)
{
    const Packing packing = context->dialect->machine->packing;
    Extent extent = natural_extent(context, type, setting);

    if (written == NULL)
        written = type->syntax;
    const int64_t size = written_size(written);
    const int64_t alignment = written_alignment(written);

    if (size != 0)
        extent.bits = size;
    if (setting != SET_LOOSE && packing == PACK_WITHOUT_GAPS)
        extent.alignment = 8;
    if (setting != SET_LOOSE && packing == PACK_IN_BITS && extent.alignment <= 8)
        extent.alignment = extent.bits <= FULLWORD ? 1 : 8;
    if (alignment != 0)
        extent.alignment = alignment;
    return extent;
}

int64_t step_of(Context *context, const Type *element, const TypeExpr *written, bool packed)
{
    const Extent each =
        extent_of(context, element, written, packed ? SET_IN_PACKED_ARRAY : SET_LOOSE);

    return round_up(each.bits, each.alignment);
}

static void lay_out_array(Context *context, const Type *array, Layout *layout)
{
    const Machine *machine = context->dialect->machine;
    const TypeExpr *written = array->syntax == NULL ? NULL : array->syntax->element;
    const Extent each = extent_of(context, array->element, written,
                                  array->packed ? SET_IN_PACKED_ARRAY : SET_LOOSE);
    const int64_t count = larger(length_of(array), 0);

    layout->element_bits = each.bits;
    layout->step = array->is_space ? 8 : round_up(each.bits, each.alignment);
    layout->alignment = array->is_space ? 8 : larger(each.alignment, machine->structure_unit);
    layout->has_gaps =
        machine->packing == PACK_IN_HALFWORDS && each.alignment == 1 && HALFWORD % each.bits != 0;
    layout->is_exact = written_size(written) != 0 || written_alignment(written) != 0 ||
                       (array->element->layout != NULL && array->element->layout->is_exact);
    layout->end = layout->has_gaps
                      ? round_up(count, HALFWORD / each.bits) / (HALFWORD / each.bits) * HALFWORD
                      : product(count, layout->step);
    layout->bits = round_up(layout->end, machine->structure_unit);
}

Layout *layout_of(Context *context, const Type *type)
{
    if (type->layout == NULL) {
        ((Type *)type)->layout = MAKE(context, Layout);
        type->layout->alignment = 8;
        if (type->kind == TYPE_ARRAY)
            lay_out_array(context, type, type->layout);
    }
    return type->layout;
}

/* The slots are in the order of declaration, and so of their symbols' numbers. */
Slot slot_of(Context *context, const Symbol *field)
{
    const Layout *layout = layout_of(context, field->record);
    size_t low = 0;
    size_t high = layout->slots.count;

    while (low < high) {
        const size_t middle = (low + high) / 2;

        if (layout->slots.items[middle].field == field)
            return layout->slots.items[middle];
        if (layout->slots.items[middle].field->id < field->id)
            low = middle + 1;
        else
            high = middle;
    }
    return (Slot){field, 0, extent_of(context, field->type, field->written_type, SET_LOOSE).bits};
}

typedef struct Placing {
    Context *context;
    Layout *layout;
    bool packed;
} Placing;

/* The place that the source gives a field, if it can have it; else the usual one. */
static int64_t given_place(const Placing *p, const Symbol *field, Extent extent, int64_t free,
                           int64_t usual)
{
    const Attribute *pos =
        field->written_type == NULL ? NULL : written_attribute(field->written_type, "pos");
    const Expr *given =
        pos != NULL && pos->arguments.count != 0 ? pos->arguments.items[0] : field->offset;

    if (!is_integer_constant(given))
        return usual;
    const int64_t unit = pos != NULL ? 1 : 8;
    const char *units = pos != NULL ? "bit" : "byte";
    const int64_t first = given->value.ordinal * unit;
    const bool may_lie_anywhere =
        pos != NULL && extent.bits <= FULLWORD && written_alignment(field->written_type) == 0;

    if (first < free)
        error(p->context, given->at, 0,
              "this field cannot start at %s %lld: the first that is free is %lld", units,
              (long long)given->value.ordinal, (long long)(free / unit));
    else if (!may_lie_anywhere && first % extent.alignment != 0)
        error(p->context, given->at, 0,
              "this field cannot start at %s %lld: it is aligned on a multiple of %lld", units,
              (long long)given->value.ordinal, (long long)(extent.alignment / unit));
    else
        return first;
    return usual;
}

static int64_t place_field(const Placing *p, const Symbol *field, int64_t free)
{
    const Packing packing = p->context->dialect->machine->packing;
    const Extent extent = extent_of(p->context, field->type, field->written_type,
                                    p->packed ? SET_IN_PACKED_RECORD : SET_LOOSE);
    const bool would_straddle = packing == PACK_IN_HALFWORDS && extent.alignment == 1 &&
                                free % HALFWORD + extent.bits > HALFWORD;
    const int64_t usual = round_up(free, would_straddle ? HALFWORD : extent.alignment);
    const Slot slot = {field, given_place(p, field, extent, free, usual), extent.bits};

    ADD(p->context, p->layout->slots, slot);
    p->layout->alignment = larger(p->layout->alignment, extent.alignment);
    p->layout->is_exact |= written_size(field->written_type) != 0 ||
                           written_alignment(field->written_type) != 0 ||
                           written_attribute(field->written_type, "pos") != NULL ||
                           (field->type->layout != NULL && field->type->layout->is_exact);
    return smaller(slot.first + slot.bits, TOO_MANY_BITS);
}

static int64_t place_fields(const Placing *p, const FieldList *fields, int64_t free)
{
    for (size_t i = 0; i < fields->groups.count; i++) {
        for (size_t k = 0; k < fields->groups.items[i]->names.count; k++)
            free = place_field(p, fields->groups.items[i]->names.items[k]->symbol, free);
    }
    if (fields->tag != NULL)
        free = place_field(p, fields->tag->symbol, free);
    if (fields->within == NULL)
        p->layout->variants_start = free;
    int64_t end = free;

    for (size_t i = 0; i < fields->variants.count; i++)
        end = larger(end, place_fields(p, fields->variants.items[i]->fields, free));
    return end;
}

void check_record_layout(Checker *s, Type *record, const TypeExpr *syntax)
{
    const Machine *machine = s->context->dialect->machine;

    if (machine == NULL)
        return;
    const Placing placing = {s->context, layout_of(s->context, record), syntax->packed};

    placing.layout->alignment = machine->structure_unit;
    placing.layout->end = place_fields(&placing, syntax->fields, 0);
    placing.layout->bits = round_up(placing.layout->end, machine->structure_unit);
}

static bool lies_in(const Symbol *field, const FieldList *fields, bool or_below)
{
    const Variant *variant = field->variant;

    while (or_below && variant != NULL && variant != fields->within)
        variant = variant->part->within;
    return variant == fields->within;
}

int64_t bits_through(Context *context, const Type *record, const FieldList *fields, bool whole)
{
    const Layout *layout = layout_of(context, record);
    int64_t end = 0;

    for (size_t i = 0; i < layout->slots.count; i++) {
        const Slot slot = layout->slots.items[i];
        bool counts = lies_in(slot.field, fields, whole);

        for (const Variant *outer = fields->within; outer != NULL; outer = outer->part->within)
            counts |= lies_in(slot.field, outer->part, false);
        end = counts ? larger(end, slot.first + slot.bits) : end;
    }
    return round_up(end, context->dialect->machine->structure_unit);
}

static void check_count(Checker *s, const Attribute *attribute, int64_t least, int64_t most)
{
    if (attribute == NULL)
        return;
    const int64_t count = number_of(attribute, least);

    if (count < least || count > most)
        error(s->context, attribute->name->at, 0, "the argument of '%s' must lie in %lld..%lld",
              attribute->name->spelling, (long long)least, (long long)most);
}

static void check_written_size(Checker *s, const Type *type, const TypeExpr *syntax)
{
    const int64_t size = written_size(syntax);
    const bool is_rigid = type->kind == TYPE_REAL || type->kind == TYPE_POINTER;
    const bool is_structure = type->kind == TYPE_ARRAY || type->kind == TYPE_RECORD;
    const int64_t least = is_structure
                              ? layout_of(s->context, type)->end
                              : natural_extent(s->context, type, SET_IN_PACKED_RECORD).bits;

    if (size != 0 && (size < least || (is_rigid && size != least)))
        error(s->context, syntax->at, 0, "this type takes %s %lld bits, and cannot have %lld",
              is_rigid ? "exactly" : "at least", (long long)least, (long long)size);
    if (is_structure && size >= least && size != 0 && syntax->kind != TYPE_EXPR_NAME) {
        type->layout->end = type->layout->bits = size;
        type->layout->is_exact = true;
    }
}

void check_type_layout(Checker *s, Type *type, const TypeExpr *syntax)
{
    const Attribute *pos = find_attribute(syntax->attributes, "pos");

    if (s->context->dialect->machine == NULL || is_error(type) || type->kind == TYPE_CONFORMANT ||
        type->is_open)
        return;
    for (size_t i = 0; i < COUNT_OF(size_units); i++)
        check_count(s, find_attribute(syntax->attributes, size_units[i].attribute), 1,
                    INT32_MAX / size_units[i].bits);
    check_count(s, find_attribute(syntax->attributes, "aligned"), 0, LARGEST_ALIGNED);
    if (pos != NULL && s->record == NULL)
        error(s->context, pos->name->at, 0, "only a field of a record can have a position");
    else if (pos != NULL && pos->arguments.count == 0)
        error(s->context, pos->name->at, 0, "'%s' needs the number of a bit", pos->name->spelling);
    check_written_size(s, type, syntax);
    if (written_alignment(syntax) == 1 &&
        extent_of(s->context, type, syntax, SET_LOOSE).bits > FULLWORD)
        error(s->context, syntax->at, 0, "an UNALIGNED type can have at most %d bits", FULLWORD);
}
