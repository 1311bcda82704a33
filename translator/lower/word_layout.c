/* Where the CDC compiler put each component of a value. */
#include "lower/word_layout.h"

enum { POINTER_BITS = 18 };

int64_t whole_words(int64_t bits)
{
    return (bits + WORD_BITS - 1) / WORD_BITS;
}

static int64_t bits_for(int64_t magnitude)
{
    int64_t bits = 1;

    while (magnitude >> bits != 0)
        bits++;
    return bits;
}

int64_t component_bits(Lowering *l, const Type *type, bool packed)
{
    const int64_t bits = packed_bits(l, type);

    return packed && bits <= WORD_BITS ? bits : whole_words(bits) * WORD_BITS;
}

static bool is_one_field(const FieldList *fields)
{
    return fields->groups.count == 1 && fields->groups.items[0]->names.count == 1 &&
           fields->variants.count == 0;
}

static int64_t lay_out_field(Lowering *l, const Symbol *field, int64_t at)
{
    SymbolFacts *facts = facts_of(l, field);

    facts->bits = component_bits(l, field->type, field->record->packed);
    /* A set that is all of its variant takes the word, so that member n is the word's bit n. */
    if (field->type->kind == TYPE_SET && at % WORD_BITS == 0 && field->variant != NULL &&
        is_one_field(field->variant->fields))
        facts->bits = WORD_BITS;
    facts->first_bit = at % WORD_BITS + facts->bits > WORD_BITS ? whole_words(at) * WORD_BITS : at;
    return facts->first_bit + facts->bits;
}

static int64_t lay_out_fields(Lowering *l, const Type *record, const FieldList *fields, int64_t at)
{
    for (size_t i = 0; i < fields->groups.count; i++) {
        for (size_t k = 0; k < fields->groups.items[i]->names.count; k++)
            at = lay_out_field(l, fields->groups.items[i]->names.items[k]->symbol, at);
    }
    if (fields->tag != NULL)
        at = lay_out_field(l, fields->tag->symbol, at);
    if (fields->within == NULL)
        type_facts(l->analysis, record)->first_variant_bit = at;
    int64_t end = at;

    for (size_t i = 0; i < fields->variants.count; i++) {
        const int64_t variant_end =
            lay_out_fields(l, record, fields->variants.items[i]->fields, at);

        end = variant_end > end ? variant_end : end;
    }
    return end;
}

static int64_t array_bits(Lowering *l, const Type *array)
{
    const int64_t each = component_bits(l, array->element, array->packed);
    const int64_t per_word = WORD_BITS / each;

    if (per_word == 0 || length_of(array) <= per_word)
        return length_of(array) * each;
    return (length_of(array) + per_word - 1) / per_word * WORD_BITS;
}

int64_t packed_bits(Lowering *l, const Type *type)
{
    TypeFacts *facts = type_facts(l->analysis, type);

    if (is_ordinal(type))
        return type->range.low < 0 ? bits_for(range_magnitude(type->range).high) + 1
                                   : bits_for(type->range.high);
    switch (type->kind) {
    case TYPE_POINTER:
        return POINTER_BITS;
    case TYPE_SET:
        return type->range.high >= WORD_BITS - 2 ? WORD_BITS : type->range.high + 1;
    case TYPE_ARRAY:
        return array_bits(l, type);
    case TYPE_RECORD:
        if (facts->bits == 0)
            facts->bits = lay_out_fields(l, canonical(type), canonical(type)->syntax->fields, 0);
        return facts->bits == 0 ? 1 : facts->bits;
    default:
        return WORD_BITS;
    }
}

int64_t first_stored_word(Lowering *l, const Type *record)
{
    packed_bits(l, record);
    return type_facts(l->analysis, record)->first_variant_bit / WORD_BITS;
}
