/* Values in 60-bit words: their layout, and the C that reads and writes them. On a byte machine,
   each entry point hands over to images.c. */
#include "lower/images.h"

enum { WORD_BITS = 60, POINTER_BITS = 18 };

static int64_t packed_bits(Lowering *l, const Type *type);

static bool has_bytes(const Lowering *l)
{
    return l->context->dialect->machine != NULL;
}

static int64_t whole_words(int64_t bits)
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

/* What a component takes: a part of a word only if it is packed and fits one. */
static int64_t component_bits(Lowering *l, const Type *type, bool packed)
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

static int64_t packed_bits(Lowering *l, const Type *type)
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

static CExpr *field_at(Lowering *l, int64_t first_bit, int64_t bits)
{
    return C_CALL(l, "FIELD", c_integer(l, first_bit / WORD_BITS),
                  c_integer(l, first_bit % WORD_BITS),
                  c_integer(l, bits < WORD_BITS ? bits : WORD_BITS));
}

/* The words of an overlay start with the one in which its variants do. */
static int64_t first_stored_word(Lowering *l, const Type *record)
{
    packed_bits(l, record);
    return type_facts(l->analysis, record)->first_variant_bit / WORD_BITS;
}

/* Names the field's position. Those of a variant count from the record's stored words. */
static CExpr *field_name(Lowering *l, const Symbol *field)
{
    if (has_bytes(l))
        return image_field_name(l, field);
    field = canonical_field(field);
    SymbolFacts *facts = facts_of(l, field);

    if (facts->word_field == NULL) {
        const int64_t base =
            first_stored_word(l, field->record) * (field->variant != NULL ? WORD_BITS : 0);
        const char *wish = FORMAT(l->context, "%s_%s", type_name(l, field->record, NULL)->wish,
                                  field->ident->spelling);
        CStmt *definition = emit_global(l, c_stmt(l, C_DEFINE));

        definition->name = facts->word_field =
            c_new_name(l, C_MACRO, upper_case(&l->context->arena, wish), true);
        definition->value = field_at(l, facts->first_bit - base, facts->bits);
        if (field->variant != NULL)
            definition->notes = field->ident->notes;
    }
    return c_name(l, facts->word_field);
}

static void name_own_fields(Lowering *l, const FieldList *fields)
{
    for (size_t i = 0; i < fields->groups.count; i++) {
        for (size_t k = 0; k < fields->groups.items[i]->names.count; k++)
            field_name(l, fields->groups.items[i]->names.items[k]->symbol);
    }
    if (fields->tag != NULL)
        field_name(l, fields->tag->symbol);
}

static void name_variant_fields(Lowering *l, const FieldList *part)
{
    for (size_t i = 0; i < part->variants.count; i++) {
        const Variant *variant = part->variants.items[i];
        const FieldList *fields = variant->fields;

        emit_global(l, c_stmt(l, C_NOTES))->notes.before = variant->notes.before;
        name_own_fields(l, fields);
        name_variant_fields(l, fields);
        emit_global(l, c_stmt(l, C_NOTES))->notes.before = fields->closing;
        emit_global(l, c_stmt(l, C_NOTES))->notes.before = variant->notes.after;
    }
}

CStmt *declare_words(Lowering *l, const Type *record)
{
    if (!l->unit->is_header) {
        l->uses_words |= !has_bytes(l);
        if (is_all_bytes(l->analysis, record))
            name_own_fields(l, record->syntax->fields);
        name_variant_fields(l, record->syntax->fields);
    }
    if (has_bytes(l))
        return declare_image(l, record);
    TypeFacts *facts = type_facts(l->analysis, record);
    const int64_t count = whole_words(packed_bits(l, record)) - first_stored_word(l, record);

    facts->words = c_new_name(l, C_FIELD, "words", true);
    return c_declaration(l, c_array_of(l, c_builtin_type(l, "uint64_t"), c_integer(l, count)),
                         facts->words, NULL);
}

Place word_field(Lowering *l, Place record, const Symbol *field)
{
    if (has_bytes(l))
        return image_field(l, record, field);
    CExpr *position = field_name(l, field);

    if (record.field == NULL)
        return (Place){field->type,
                       c_member(l, record.c, type_facts(l->analysis, field->record)->words),
                       .field = position};
    const int64_t skipped = field->variant != NULL ? first_stored_word(l, field->record) : 0;

    if (skipped != 0)
        position = C_CALL(l, "INSIDE", field_at(l, skipped * WORD_BITS, WORD_BITS), position);
    return (Place){field->type, record.c, .field = C_CALL(l, "INSIDE", record.field, position)};
}

Place word_element(Lowering *l, Place array, CExpr *subscript)
{
    if (has_bytes(l))
        return image_element(l, array, subscript);
    const int64_t bits = component_bits(l, array.type->element, array.type->packed);
    CExpr *field =
        bits <= WORD_BITS
            ? C_CALL(l, "ELEMENT", array.field, subscript, c_integer(l, bits))
            : C_CALL(l, "LONG_ELEMENT", array.field, subscript, c_integer(l, bits / WORD_BITS));

    return (Place){array.type->element, array.c, .field = field};
}

static void move(Lowering *l, Place native, Place words, bool loads);

static void move_elements(Lowering *l, Place native, Place words, bool loads)
{
    CExpr *counter = NULL;
    CBlock *outer = open_count(l, c_integer(l, 0), c_length(l, native.type), &counter);
    move(l, element_place(l, native, counter), element_place(l, words, counter), loads);
    switch_block(l, outer);
}

static void move_variant_bits(Lowering *l, Place native, Place words, bool loads)
{
    const TypeFacts *facts = type_facts(l->analysis, native.type);
    const int64_t base = first_stored_word(l, native.type) * WORD_BITS;
    CExpr *own = c_member(l, native.c, facts->words);

    for (int64_t at = facts->first_variant_bit; at < facts->bits;
         at = (at / WORD_BITS + 1) * WORD_BITS) {
        const int64_t room = WORD_BITS - at % WORD_BITS;
        const int64_t bits = facts->bits - at < room ? facts->bits - at : room;
        CExpr *here = field_at(l, at - base, bits);
        CExpr *there = C_CALL(l, "INSIDE", words.field, field_at(l, at, bits));

        emit_expression(
            l, loads ? C_CALL(l, "SET_BITS", own, here, C_CALL(l, "GET_BITS", words.c, there))
                     : C_CALL(l, "SET_BITS", words.c, there, C_CALL(l, "GET_BITS", own, here)));
    }
}

static void move(Lowering *l, Place native, Place words, bool loads)
{
    const Type *type = native.type;

    if (type->kind == TYPE_ARRAY) {
        move_elements(l, native, words, loads);
    } else if (type->kind != TYPE_RECORD) {
        store(l, loads ? native : words, load(l, loads ? words : native));
    } else {
        for (size_t i = 0; i < type->members.count && type->members.items[i]->variant == NULL; i++)
            move(l, field_place(l, native, type->members.items[i]),
                 field_place(l, words, type->members.items[i]), loads);
        if (type_facts(l->analysis, type)->is_overlay)
            move_variant_bits(l, native, words, loads);
    }
}

CExpr *add_parameter(Lowering *l, CType *function, const CType *type, const char *wish)
{
    CBlock *outer = switch_block(l, &function->members);
    CExpr *parameter = temporary(l, type, wish, NULL);

    switch_block(l, outer);
    return parameter;
}

CName *mover_name(Lowering *l, const Type *type, bool loads)
{
    const char *kind = type->name != NULL    ? type->name->ident->spelling
                       : is_any_string(type) ? "string"
                       : is_array(type)      ? "array"
                                             : "value";

    return invent_global(l, FORMAT(l->context, "%s_%s", loads ? "load" : "store",
                                   lower_case(&l->context->arena, kind)));
}

/* load_T or store_T, which converts a whole value between words and its C type. */
static CExpr *mover(Lowering *l, const Type *type, bool loads)
{
    TypeFacts *facts = type_facts(l->analysis, type);
    CName **name = loads ? &facts->loader : &facts->storer;

    if (*name != NULL)
        return c_name(l, *name);
    const CType *native_type = is_array(type) ? c_element_type(l, type) : c_type(l, type);
    const bool is_const = !loads && can_be_const(type);
    CType *function = c_new_type(l, C_FUNCTION);
    CStmt *definition = c_stmt(l, C_DEFINITION);
    CExpr *variable = add_parameter(
        l, function, c_pointer_to(l, c_const_if(l, c_builtin_type(l, "void"), !loads)), "variable");
    Place words = {type, .c = add_parameter(
                             l, function,
                             c_pointer_to(l, c_const_if(l, c_builtin_type(l, "uint64_t"), loads)),
                             "words")};
    CBlock *outer = switch_block(l, &definition->body);
    const CType *pointer = c_pointer_to(l, c_const_if(l, native_type, is_const));
    CExpr *value =
        pin(l, pointer, "value", loads || is_const ? variable : c_cast(l, pointer, variable));

    words.field = add_parameter(l, function, c_builtin_type(l, "p2c_field"), "field");
    function->target = c_builtin_type(l, "void");
    definition->text = "static";
    definition->type = function;
    definition->name = *name = mover_name(l, type, loads);
    move(l,
         (Place){type, is_array(type) ? value : c_dereference(l, value),
                 .is_pointer = is_array(type)},
         words, loads);
    switch_block(l, outer);
    emit_global(l, definition);
    return c_name(l, *name);
}

static bool has_plain_variants(Lowering *l, const Type *type)
{
    for (size_t i = 0; type->kind == TYPE_RECORD && i < type->members.count; i++) {
        const Symbol *field = type->members.items[i];

        if ((field->variant != NULL && !is_overlaid(l->analysis, field)) ||
            has_plain_variants(l, field->type))
            return true;
    }
    return type->kind == TYPE_ARRAY && has_plain_variants(l, type->element);
}

/* The pointer may be the control statement's, which is then loaded into a variable of its type. */
static CExpr *load_pointer(Lowering *l, Place place)
{
    const Type *target = place.type->element;
    const bool can_load = !target->has_pointer && word_obstacle(l->analysis, target) == NULL &&
                          !has_plain_variants(l, target) && l->context->charset->size == 64;

    l->reads_arguments |= can_load;
    return C_CALL(l, "GET_POINTER", place.c, place.field, c_type_argument(l, c_type(l, target)),
                  can_load ? mover(l, target, true) : c_atom(l, "NULL"),
                  c_integer(l, can_load ? whole_words(packed_bits(l, target)) : 0));
}

static bool is_signed(const Type *type)
{
    return type->kind == TYPE_INTEGER && type->range.low < 0;
}

CExpr *load_from_words(Lowering *l, Place place)
{
    const Type *type = place.type;

    if (has_bytes(l))
        return load_from_image(l, place);
    if (type->kind == TYPE_POINTER)
        return load_pointer(l, place);
    if (type->kind >= TYPE_ARRAY) {
        CExpr *function = mover(l, type, true);
        Place copy = {type, .c = temporary(l, c_type(l, type), "loaded", c_zero(l, type))};
        CExprList arguments = C_LIST(l, address_of(l, copy), place.c, place.field);

        emit_expression(l, c_apply(l, function, arguments));
        return copy.c;
    }
    CExpr *value = C_CALL(l,
                          type->kind == TYPE_REAL ? "GET_REAL"
                          : is_signed(type)       ? "GET_SIGNED"
                                                  : "GET_BITS",
                          place.c, place.field);

    value->is_real = type->kind == TYPE_REAL;
    value->is_wide = !value->is_real;
    if (type->kind == TYPE_SET)
        return c_cast(l, c_builtin_type(l, "uint64_t"), value);
    return is_ordinal(type) ? from_ordinal(l, type, value) : value;
}

void store_in_words(Lowering *l, Place place, CExpr *value)
{
    const Type *type = place.type;

    if (has_bytes(l)) {
        store_in_image(l, place, value);
        return;
    }
    if (type->kind >= TYPE_ARRAY) {
        CExpr *function = mover(l, type, false);
        CExpr *source =
            is_array(type) ? value : c_address(l, reusable(l, c_type(l, type), "value", value));

        emit_expression(l, c_apply(l, function, C_LIST(l, source, place.c, place.field)));
        return;
    }
    const char *macro = type->kind == TYPE_REAL      ? "SET_REAL"
                        : type->kind == TYPE_POINTER ? "SET_POINTER"
                        : is_signed(type)            ? "SET_SIGNED"
                                                     : "SET_BITS";

    emit_expression(l, C_CALL(l, macro, place.c, place.field,
                              type->kind == TYPE_CHAR ? ordinal_of(l, type, value) : value));
}
