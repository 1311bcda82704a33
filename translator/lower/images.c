/* Values in a byte machine's storage, and the C that reads and writes them there. A place in an
   image has the array of bytes as its `c`, and a p2c_bits as its `field`. */
#include "lower/images.h"

#include "lower/overlaid.h"

enum { LENGTH_BITS = 16 };

static const Machine *machine_of(const Lowering *l)
{
    return l->context->dialect->machine;
}

static const Layout *layout_in(const Lowering *l, const Type *type)
{
    return layout_of(l->context, canonical(type));
}

void use_images(Lowering *l)
{
    use_header(l, machine_of(l)->is_big_endian ? "big_endian" : "little_endian");
}

CExpr *field_constant(Lowering *l, int64_t first, int64_t bits)
{
    if (first % 8 == 0 && bits % 8 == 0)
        return C_CALL(l, "BYTE_FIELD", c_integer(l, first / 8), c_integer(l, bits / 8));
    return C_CALL(l, "BIT_FIELD", c_integer(l, first), c_integer(l, bits));
}

CExpr *bit_field(Lowering *l, int64_t first, int64_t bits)
{
    use_images(l);
    return field_constant(l, first, bits);
}

static bool starts_image(const CExpr *field)
{
    return field->kind == C_CALL && field->items.count == 2 &&
           field->items.items[0]->kind == C_ATOM && strcmp(field->items.items[0]->text, "0") == 0;
}

Place part_of(Lowering *l, Place whole, const Type *type, CExpr *field)
{
    return (Place){type, whole.c,
                   .field =
                       starts_image(whole.field) ? field : C_CALL(l, "WITHIN", whole.field, field),
                   .home = whole.home};
}

/* The bit at which the stored bytes of a record start: that of the byte where its variants do. */
int64_t first_stored_bit(const Lowering *l, const Type *record)
{
    return is_all_bytes(l->analysis, record) ? 0 : layout_in(l, record)->variants_start / 8 * 8;
}

static CExpr *image_position(Lowering *l, const Symbol *field)
{
    const Slot slot = slot_of(l->context, field);
    const int64_t base = is_overlaid(l->analysis, field) ? first_stored_bit(l, field->record) : 0;

    return bit_field(l, slot.first - base, slot.bits);
}

int64_t stored_bytes(const Lowering *l, const Type *record)
{
    const int64_t count = whole_bytes(layout_in(l, record)->bits - first_stored_bit(l, record));

    return count == 0 ? 1 : count;
}

static CStmt *declare_image(Lowering *l, const Type *record)
{
    TypeFacts *facts = type_facts(l->analysis, record);

    facts->words = c_new_name(l, C_FIELD, "bytes", true);
    return c_declaration(
        l, c_array_of(l, c_builtin_type(l, "uint8_t"), c_integer(l, stored_bytes(l, record))),
        facts->words, NULL);
}

CExpr *stored_image(Lowering *l, Place record)
{
    c_type(l, record.type);
    return c_member(l, record.c, type_facts(l->analysis, record.type)->words);
}

static CExpr *length_field(Lowering *l)
{
    return bit_field(l, 0, LENGTH_BITS);
}

static CExpr *body_field(Lowering *l, const Type *string)
{
    return bit_field(l, LENGTH_BITS, length_of(string) * 8);
}

static Place image_field(Lowering *l, Place record, const Symbol *field)
{
    CExpr *position = position_name(l, field);

    if (record.field == NULL)
        return (Place){field->type, stored_image(l, record), .field = position};
    const int64_t base = is_overlaid(l->analysis, field) ? first_stored_bit(l, field->record) : 0;

    if (base != 0)
        position =
            C_CALL(l, "WITHIN", bit_field(l, base, stored_bytes(l, field->record) * 8), position);
    return part_of(l, record, field->type, position);
}

static Place image_element(Lowering *l, Place array, CExpr *subscript)
{
    Place element = {array.type->element, array.c, .home = array.home};
    const Layout *layout = layout_in(l, array.type);
    CExpr *width = c_integer(l, layout->element_bits);

    element.field = layout->has_gaps ? C_CALL(l, "NTH_IN_HALFWORDS", array.field, subscript, width)
                                     : C_CALL(l, "NTH", array.field, subscript,
                                              c_integer(l, layout->step), width);
    return element;
}

static bool is_constant_field(const CExpr *field)
{
    if (field->kind != C_CALL)
        return field->kind == C_ATOM || (field->kind == C_NAME && field->name->scope == C_MACRO);
    for (size_t i = 0; i < field->items.count; i++) {
        if (!is_constant_field(field->items.items[i]))
            return false;
    }
    return (field->text != NULL && strstr(field->text, "_FIELD") != NULL) ||
           c_is_call_of(field, "WITHIN") || c_is_call_of(field, "NTH");
}

const CType *c_image_pointer(Lowering *l, bool read_only)
{
    return c_pointer_to(l, c_const_if(l, c_builtin_type(l, "uint8_t"), read_only));
}

bool never_moves(const CExpr *object)
{
    while (object->kind == C_MEMBER && strcmp(object->text, ".") == 0)
        object = object->left;
    return object->kind == C_NAME;
}

static Place fix_in_image(Lowering *l, Place place, const char *wish, bool read_only)
{
    if (place.home != NULL)
        place.home = fix_home(l, place.home, wish, read_only);
    else if (!never_moves(place.c))
        place.c = pin_lasting(l, c_image_pointer(l, read_only), wish, place.c);
    if (!is_constant_field(place.field))
        place.field = pin_lasting(l, c_builtin_type(l, "p2c_bits"), "field", place.field);
    return place;
}

Place image_string_field(Lowering *l, const Expr *selection, Place string)
{
    return part_of(l, string, selection->type,
                   is_ordinal(selection->type) ? length_field(l) : body_field(l, string.type));
}

Place image_character(Lowering *l, const Expr *element, Place string)
{
    const Expr *index = element->right;
    const bool is_checked = checks(index->at, CHECK_INDEX) || index->sure.high < 1 ||
                            index->sure.low > length_of(string.type);

    if (index->has_call || (is_checked && !(is_fixed(string.c) && is_constant_field(string.field))))
        string = fix_in_image(l, string, "string", is_read_only(l, element));
    CExpr *number = lower_number(l, index).c;

    if (is_checked) {
        CExpr *length = load(l, part_of(l, string, string.type->index, length_field(l)));

        number = C_CALL(l, "INDEX", number, c_integer(l, 1),
                        C_CALL(l, "STORED_LENGTH", length, c_integer(l, length_of(string.type))));
    }
    Place character = part_of(l, string, element->type, body_field(l, string.type));

    character.field =
        C_CALL(l, "NTH", character.field, is_checked ? number : c_offset(l, number, -1),
               c_integer(l, 8), c_integer(l, 8));
    return character;
}

/* Whether the array's image is one byte for each of its characters, or bytes of a SPACE. */
static bool is_run_of_bytes(const Lowering *l, const Type *type)
{
    return type->kind == TYPE_ARRAY &&
           (type->is_space || (type->element->kind == TYPE_CHAR && layout_in(l, type)->step == 8 &&
                               layout_in(l, type)->element_bits == 8));
}

static bool is_coded(const Lowering *l, const Type *characters)
{
    return !characters->is_space && l->context->charset->characters != NULL;
}

bool is_own_image(const Lowering *l, const Type *type)
{
    if (type->kind != TYPE_ARRAY)
        return false;
    if (is_run_of_bytes(l, type))
        return !is_coded(l, type);
    const Type *element = type->element;
    const bool is_byte = element->kind == TYPE_INTEGER && element->bytes == 1;
    const bool is_packed_in_byte =
        type->packed && is_narrowed(element) && contains((Range){0, UINT8_MAX}, element->range);

    return (is_byte || is_packed_in_byte) && layout_in(l, type)->step == 8 &&
           layout_in(l, type)->element_bits == 8;
}

static void move_characters(Lowering *l, CExpr *native, Place image, CExpr *length, bool loads)
{
    const bool coded = is_coded(l, image.type);

    emit_expression(l, loads ? C_CALL(l, coded ? "LOAD_CODES" : "LOAD_CHARS", native, length,
                                      image.c, image.field)
                             : C_CALL(l, coded ? "STORE_CODES" : "STORE_CHARS", image.c,
                                      image.field, native, length));
}

/* Which bit of the set in C the first bit of its image stands for. */
static CExpr *set_origin(Lowering *l, const Type *set)
{
    return c_integer(l, first_member(l->context, set) - shape_of(set->range).first * 64);
}

static void move_wide_set(Lowering *l, CExpr *native, Place image, bool loads)
{
    CExpr *words = c_integer(l, shape_of(image.type->range).words);
    CExpr *origin = set_origin(l, image.type);

    emit_expression(
        l, loads ? C_CALL(l, "LOAD_WIDE_SET", native, words, image.c, image.field, origin)
                 : C_CALL(l, "STORE_WIDE_SET", image.c, image.field, origin, native, words));
}

static void move_varying(Lowering *l, Place native, Place image, bool loads)
{
    CExpr *length = c_fixed_member(l, native.c, "length");
    CExpr *where = part_of(l, image, NULL, length_field(l)).field;

    if (loads)
        emit_expression(l, c_assign(l, length,
                                    c_cast(l, c_builtin_type(l, "uint16_t"),
                                           C_CALL(l, "LOAD_BITS", image.c, where))));
    else
        emit_expression(l, C_CALL(l, "STORE_BITS", image.c, where, length));
    move_characters(l, c_fixed_member(l, native.c, "body"),
                    part_of(l, image, image.type, body_field(l, image.type)),
                    c_integer(l, length_of(image.type)), loads);
}

static void move_stored_bits(Lowering *l, Place native, Place image, bool loads)
{
    const Layout *layout = layout_in(l, native.type);
    const int64_t first = is_all_bytes(l->analysis, native.type) ? 0 : layout->variants_start;
    const int64_t bits = layout->end - first;
    CExpr *own = stored_image(l, native);
    CExpr *here = bit_field(l, first % 8, bits);
    CExpr *there = part_of(l, image, NULL, bit_field(l, first, bits)).field;

    emit_expression(l, loads
                           ? C_CALL(l, "COPY_BITS", own, here, image.c, there, c_integer(l, bits))
                           : C_CALL(l, "COPY_BITS", image.c, there, own, here, c_integer(l, bits)));
}

static void move(Lowering *l, Place native, Place image, bool loads);

static void move_components(Lowering *l, Place native, Place image, bool loads)
{
    const Type *type = native.type;

    if (type->kind == TYPE_VARYING) {
        move_varying(l, native, image, loads);
    } else if (type->kind == TYPE_ARRAY) {
        CExpr *counter = NULL;
        CBlock *outer = open_count(l, c_integer(l, 0), c_length(l, type), &counter);

        move(l, element_place(l, native, counter), element_place(l, image, counter), loads);
        switch_block(l, outer);
    } else {
        for (size_t i = 0; i < type->members.count; i++) {
            const Symbol *field = type->members.items[i];

            if (!is_overlaid(l->analysis, field))
                move(l, field_place(l, native, field), field_place(l, image, field), loads);
        }
        if (type_facts(l->analysis, type)->is_overlay)
            move_stored_bits(l, native, image, loads);
    }
}

/* C makes no pointer to a const array of one to an array, so such a value arrives as void. */
static Place value_parameter(Lowering *l, CType *function, const Type *type, bool loads)
{
    const CType *target = is_array(type) ? c_element_type(l, type) : c_type(l, type);
    CExpr *value = NULL;

    if (loads || can_be_const(type)) {
        value = add_parameter(l, function, c_pointer_to(l, c_const_if(l, target, !loads)), "value");
    } else {
        CExpr *variable = add_parameter(
            l, function, c_pointer_to(l, c_const(l, c_builtin_type(l, "void"))), "variable");

        value =
            pin(l, c_pointer_to(l, target), "value", c_cast(l, c_pointer_to(l, target), variable));
    }
    return (Place){type, is_array(type) ? value : c_dereference(l, value),
                   .is_pointer = is_array(type)};
}

/* load_T or store_T, which converts a whole value between an image and its C type. */
static CExpr *mover(Lowering *l, const Type *type, bool loads)
{
    TypeFacts *facts = type_facts(l->analysis, type);
    CName **name = loads ? &facts->loader : &facts->storer;

    if (*name != NULL)
        return c_name(l, *name);
    CType *function = c_new_type(l, C_FUNCTION);
    CStmt *definition = c_stmt(l, C_DEFINITION);
    CBlock *outer = switch_block(l, &definition->body);
    const Place native = value_parameter(l, function, type, loads);
    Place image = {type, .c = add_parameter(l, function, c_image_pointer(l, loads), "image")};

    image.field = add_parameter(l, function, c_builtin_type(l, "p2c_bits"), "field");
    function->target = c_builtin_type(l, "void");
    definition->text = "static";
    definition->type = function;
    definition->name = *name = mover_name(l, type, loads);
    move_components(l, native, image, loads);
    switch_block(l, outer);
    emit_global(l, definition);
    return c_name(l, *name);
}

static bool is_scalar(const Type *type)
{
    return is_ordinal(type) || type->kind == TYPE_REAL || type->kind == TYPE_POINTER ||
           (type->kind == TYPE_SET && is_one_word(type));
}

static void move(Lowering *l, Place native, Place image, bool loads)
{
    const Type *type = native.type;

    if (is_scalar(type))
        store(l, loads ? native : image, load(l, loads ? image : native));
    else if (type->kind == TYPE_SET)
        move_wide_set(l, native.c, image, loads);
    else if (is_run_of_bytes(l, type))
        move_characters(l, native.c, image, c_length(l, type), loads);
    else
        emit_expression(l, c_apply(l, mover(l, type, loads),
                                   C_LIST(l, address_of(l, native), image.c, image.field)));
}

static const char *real_macro(Lowering *l, const char *verb, const Type *type)
{
    return type->precision == QUADRUPLE
               ? FORMAT(l->context, "%s_QUADRUPLE", verb)
               : FORMAT(l->context, "%s_%s_REAL", verb, machine_of(l)->reals.name);
}

static CExpr *load_real(Lowering *l, Place place)
{
    CExpr *value = C_CALL(l, real_macro(l, "LOAD", place.type), place.c, place.field);

    if (place.type->bytes == 4)
        value = c_cast(l, c_builtin_type(l, "float"), value);
    value->is_real = true;
    return value;
}

CExpr *ordinal_from_bits(Lowering *l, const Type *type, CExpr *bits)
{
    if (type->kind == TYPE_BOOLEAN && machine_of(l)->tests_low_bit)
        bits = c_binary(l, bits, "&", c_integer(l, 1));
    return from_ordinal(l, type, bits);
}

static CExpr *load_ordinal(Lowering *l, Place place)
{
    const Type *type = place.type;
    const char *macro = type->range.low < 0                  ? "LOAD_SIGNED"
                        : type->host->range.high > INT32_MAX ? "LOAD_UNSIGNED"
                                                             : "LOAD_BITS";

    CExpr *bits = C_CALL(l, macro, place.c, place.field);

    /* Checks are left out on the word of the C type, and the field may be wider. */
    if (type->kind == TYPE_INTEGER && type->bytes < 4)
        bits = c_cast(l, c_type(l, type), bits);
    return ordinal_from_bits(l, type, bits);
}

static CExpr *load_from_image(Lowering *l, Place place)
{
    const Type *type = place.type;

    if (place.home != NULL)
        return load_from_home(l, place);
    if (is_ordinal(type))
        return load_ordinal(l, place);
    if (type->kind == TYPE_REAL)
        return load_real(l, place);
    if (type->kind == TYPE_POINTER)
        return C_CALL(l, "LOAD_POINTER", c_type_argument(l, c_type(l, type)), place.c, place.field);
    if (is_scalar(type))
        return c_wide(C_CALL(l, "LOAD_SET", place.c, place.field, set_origin(l, type)));
    const Place copy = {type, .c = temporary(l, c_type(l, type), "loaded", c_zero(l, type))};

    move(l, copy, place, true);
    return copy.c;
}

void load_into(Lowering *l, Place target, Place source)
{
    if (target.field != NULL)
        store(l, target, load(l, source));
    else
        move(l, target, source, true);
}

static bool has_address(const CExpr *value)
{
    return value->kind == C_NAME || value->kind == C_MEMBER || value->kind == C_INDEX ||
           value->kind == C_PREFIX;
}

static void store_in_image(Lowering *l, Place place, CExpr *value)
{
    const Type *type = place.type;

    if (place.home != NULL) {
        store_at_home(l, place, value);
    } else if (!is_scalar(type)) {
        if (!is_c_array(type) && !has_address(value))
            value = pin_value(l, type, "value", value);
        move(l, (Place){type, .c = value}, place, false);
    } else if (type->kind == TYPE_SET) {
        emit_expression(l,
                        C_CALL(l, "STORE_SET", place.c, place.field, set_origin(l, type), value));
    } else {
        const char *macro = type->kind == TYPE_REAL      ? real_macro(l, "STORE", type)
                            : type->kind == TYPE_POINTER ? "STORE_POINTER"
                                                         : "STORE_BITS";

        emit_expression(l, C_CALL(l, macro, place.c, place.field, ordinal_of(l, type, value)));
    }
}

const Representation in_bytes = {
    .position = image_position,
    .declare = declare_image,
    .field = image_field,
    .element = image_element,
    .load = load_from_image,
    .store = store_in_image,
    .fix = fix_in_image,
};
