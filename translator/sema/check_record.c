/* Records, their variants, and lists of case labels. ISO 7185, 6.4.3.3. */
#include "sema/checker.h"
#include "sema/layout.h"

#include <stdlib.h>

static bool check_label(Checker *s, Expr *label, const Type *selector, int32_t number)
{
    if (!check_constant(s, label) || is_error(selector))
        return false;
    adapt_integer(s, label, selector);
    if (label->type->host == selector->host)
        return true;
    mismatch(s, label, number, describe_type(s->context, selector->host));
    return false;
}

void check_labels(Checker *s, const ExprList *labels, const Type *selector, int32_t number,
                  LabelledList *ranges)
{
    for (size_t i = 0; i < labels->count; i++) {
        Expr *label = labels->items[i];
        const bool good = label->kind != EXPR_SPAN
                              ? check_label(s, label, selector, number)
                              : check_label(s, label->left, selector, number) &&
                                    check_label(s, label->right, selector, number) &&
                                    need_code(s, label->left) && need_code(s, label->right);

        if (!good)
            continue;
        const Range range = label_range(label);

        if (range.low > range.high)
            error(s->context, label->at, 102, "the lower bound is greater than the upper");
        else
            ADD(s->context, *ranges, ((Labelled){range, label->at}));
    }
}

static int by_value(const void *left, const void *right)
{
    const Labelled *a = left;
    const Labelled *b = right;

    if (a->range.low != b->range.low)
        return a->range.low < b->range.low ? -1 : 1;
    if (a->at.line != b->at.line)
        return a->at.line->order < b->at.line->order ? -1 : 1;
    return (a->at.offset > b->at.offset) - (a->at.offset < b->at.offset);
}

void check_distinct(Checker *s, LabelledList *ranges, int32_t number)
{
    if (ranges->count > 1)
        qsort(ranges->items, ranges->count, sizeof(Labelled), by_value);
    for (size_t i = 1, furthest = 0; i < ranges->count; i++) {
        const Labelled *label = &ranges->items[i];
        const Labelled *earlier = &ranges->items[furthest];

        if (label->range.low <= earlier->range.high)
            error(s->context, label->at, number, "this value is also a label on line %u",
                  earlier->at.line->number);
        furthest = label->range.high >= earlier->range.high ? i : furthest;
    }
}

static void check_coverage(Checker *s, const FieldList *fields, const LabelledList *ranges)
{
    const Range all = fields->selector->range;
    int64_t covered = 0;

    for (size_t i = 0; i < ranges->count; i++) {
        const Labelled *label = &ranges->items[i];

        if (!contains(all, label->range))
            require(s->context, F_LOOSE_VARIANTS, label->at, 111, "a label outside the tag's type");
        covered += label->range.high - label->range.low + 1;
    }
    if (covered <= all.high - all.low)
        require(s->context, F_LOOSE_VARIANTS, fields->tag_type->at, 186,
                "a variant part that leaves out tag values");
}

static int64_t add_field(Checker *s, Type *record, const FieldList *fields, Ident *name, Type *type,
                         const TypeExpr *written)
{
    Symbol *field = declare_field(s, record, name, type);

    field->variant = fields->within;
    field->written_type = written;
    field->is_tag = name == fields->tag;
    field->is_hidden = is_unspellable(name);
    if (type->has_file && fields->within != NULL)
        forbid(s->context, F_NO_FILES_IN_VARIANTS, name->at, "a file in a variant");
    record->has_file |= type->has_file;
    record->has_pointer |= type->has_pointer;
    return type->bytes;
}

static int64_t check_fields(Checker *s, Type *record, FieldList *fields);

static Type *check_earlier_tag(Checker *s, const Type *record, Ident *name)
{
    name->symbol = find_field(record, name->name);
    if (name->symbol != NULL)
        return name->symbol->type;
    error(s->context, name->at, 152, "the record has no earlier field '%s'", name->spelling);
    return s->error_type;
}

static int64_t check_variant_part(Checker *s, Type *record, FieldList *fields)
{
    const size_t errors = s->context->error_count;
    LabelledList ranges = {0};
    int64_t tag_bytes = 0;
    int64_t largest = 0;

    fields->selector = fields->earlier_tag != NULL
                           ? check_earlier_tag(s, record, fields->earlier_tag)
                           : check_type(s, fields->tag_type);
    if (!is_ordinal(fields->selector) && !is_error(fields->selector)) {
        error(s->context, fields->tag_type->at, 110, "a tag's type must be ordinal, not %s",
              describe_type(s->context, fields->selector));
        fields->selector = s->error_type;
    }
    if (fields->tag != NULL)
        tag_bytes = add_field(s, record, fields, fields->tag, fields->selector, fields->tag_type);
    for (size_t i = 0; i < fields->variants.count; i++) {
        check_labels(s, &fields->variants.items[i]->labels, fields->selector, 111, &ranges);
        const int64_t bytes = check_fields(s, record, fields->variants.items[i]->fields);

        largest = bytes > largest ? bytes : largest;
    }
    check_distinct(s, &ranges, 178);
    if (s->context->error_count == errors && !is_error(fields->selector))
        check_coverage(s, fields, &ranges);
    return tag_bytes + largest;
}

static int64_t check_fields(Checker *s, Type *record, FieldList *fields)
{
    int64_t bytes = 0;

    for (size_t i = 0; i < fields->groups.count; i++) {
        const Group *group = fields->groups.items[i];
        Type *type = check_type(s, group->type);

        for (size_t k = 0; k < group->names.count; k++) {
            Expr *offset = k < group->offsets.count ? group->offsets.items[k] : NULL;

            bytes += add_field(s, record, fields, group->names.items[k], type, group->type);
            if (offset != NULL && check_constant(s, offset) &&
                check_typed(s, offset, TYPE_INTEGER, 0))
                group->names.items[k]->symbol->offset = offset;
        }
    }
    return fields->tag_type == NULL ? bytes : bytes + check_variant_part(s, record, fields);
}

Type *check_record(Checker *s, TypeExpr *syntax)
{
    Type *type = new_type(s, TYPE_RECORD);
    OpenRecord record = {type, ++s->clock, s->record};

    s->record = &record;
    type->bytes = check_fields(s, type, syntax->fields) / 8 * 8 + 8;
    s->record = record.outer;
    for (size_t i = 0; i < record.targets.count; i++) {
        if (find_field(type, record.targets.items[i]->name) != NULL)
            require(s->context, F_LOOSE_SCOPES, record.targets.items[i]->at, 190,
                    "a type's name that is also a field of this record");
    }
    check_size(s, type, syntax->at);
    check_record_layout(s, type, syntax);
    return type;
}
