/* The C that reads and writes values in 60-bit words. A place there has the array of words as its
   `c`, and a p2c_field as its `field`. */
#include "lower/overlaid.h"
#include "lower/word_layout.h"

static CExpr *field_at(Lowering *l, int64_t first_bit, int64_t bits)
{
    return C_CALL(l, "FIELD", c_integer(l, first_bit / WORD_BITS),
                  c_integer(l, first_bit % WORD_BITS),
                  c_integer(l, bits < WORD_BITS ? bits : WORD_BITS));
}

/* The fields of a variant count from the record's stored words. */
static CExpr *word_position(Lowering *l, const Symbol *field)
{
    const int64_t base =
        first_stored_word(l, field->record) * (field->variant != NULL ? WORD_BITS : 0);

    return field_at(l, facts_of(l, field)->first_bit - base, facts_of(l, field)->bits);
}

static CStmt *declare_words(Lowering *l, const Type *record)
{
    TypeFacts *facts = type_facts(l->analysis, record);
    const int64_t count = whole_words(packed_bits(l, record)) - first_stored_word(l, record);

    l->uses_words |= !l->unit->is_header;
    facts->words = c_new_name(l, C_FIELD, "words", true);
    return c_declaration(l, c_array_of(l, c_builtin_type(l, "uint64_t"), c_integer(l, count)),
                         facts->words, NULL);
}

static Place word_field(Lowering *l, Place record, const Symbol *field)
{
    CExpr *position = position_name(l, field);

    if (record.field == NULL)
        return (Place){field->type,
                       c_member(l, record.c, type_facts(l->analysis, field->record)->words),
                       .field = position};
    const int64_t skipped = field->variant != NULL ? first_stored_word(l, field->record) : 0;

    if (skipped != 0)
        position = C_CALL(l, "INSIDE", field_at(l, skipped * WORD_BITS, WORD_BITS), position);
    return (Place){field->type, record.c, .field = C_CALL(l, "INSIDE", record.field, position)};
}

static Place word_element(Lowering *l, Place array, CExpr *subscript)
{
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

static CExpr *load_from_words(Lowering *l, Place place)
{
    const Type *type = place.type;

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

static void store_in_words(Lowering *l, Place place, CExpr *value)
{
    const Type *type = place.type;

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

static Place fix_in_words(Lowering *l, Place place, const char *wish, bool read_only)
{
    place.c = pin_lasting(
        l, c_pointer_to(l, c_const_if(l, c_builtin_type(l, "uint64_t"), read_only)), wish, place.c);
    if (!is_fixed(place.field))
        place.field = pin_lasting(l, c_builtin_type(l, "p2c_field"), "field", place.field);
    return place;
}

const Representation in_words = {
    .position = word_position,
    .declare = declare_words,
    .field = word_field,
    .element = word_element,
    .load = load_from_words,
    .store = store_in_words,
    .fix = fix_in_words,
};
