/* One storage seen as another type: casts, the elements of a SPACE, and the image of a value.
   A variable that is cast stays native. Each access makes its image, and a store reads it back. */
#include "lower/images.h"

/* The variable behind a cast. */
struct Home {
    Place variable;
    int64_t variable_bits;
    const Type *type;
    int64_t bits;
    const CExpr *whole; /* the field of the cast itself, as against a component of it */
};

CExpr *blank_image(Lowering *l, int64_t bits)
{
    const int64_t count = bits == 0 ? 1 : whole_bytes(bits);

    l->frame_bytes += count;
    return temporary(l, c_array_of(l, c_builtin_type(l, "uint8_t"), c_integer(l, count)), "image",
                     c_atom(l, "{0}"));
}

Place whole_image(Lowering *l, const Type *type, CExpr *image, int64_t bits)
{
    return (Place){type, image, .field = bit_field(l, 0, bits)};
}

CExpr *image_of_place(Lowering *l, Place place, int64_t bits, int64_t least_bits)
{
    CExpr *image = blank_image(l, bits > least_bits ? bits : least_bits);

    if (place.field == NULL || place.home != NULL)
        store(l, whole_image(l, place.type, image, bits), load(l, place));
    else
        emit_expression(l, C_CALL(l, "COPY_BITS", image, bit_field(l, 0, bits), place.c,
                                  place.field, c_integer(l, bits)));
    return image;
}

void store_image(Lowering *l, Place place, CExpr *image, int64_t bits)
{
    if (place.field == NULL || place.home != NULL)
        load_into(l, place, whole_image(l, place.type, image, bits));
    else
        emit_expression(l, C_CALL(l, "COPY_BITS", place.c, place.field, image,
                                  bit_field(l, 0, bits), c_integer(l, bits)));
}

/* A constructor's type has no members of its own, so it is given those of its image. */
static const Type *constructed_set(Lowering *l, const Expr *set)
{
    Type *type = MAKE(l->context, Type);

    *type = (Type){.kind = TYPE_SET,
                   .element = set->type->element,
                   .range = {0, bits_of_value(l->context, set) - 1}};
    type->host = type->same_as = type;
    return type;
}

Place place_of_value(Lowering *l, const Expr *value)
{
    const Type *type = value->type;

    if (is_variable(value) || container_of(value) != NULL)
        return lower_place(l, value);
    if (type->kind == TYPE_SET && (type->is_literal || type->element == NULL))
        type = constructed_set(l, value);
    return (Place){type, lower_as(l, value, type), .is_pointer = is_c_array(type)};
}

CExpr *image_of(Lowering *l, const Expr *value)
{
    return image_of_place(l, place_of_value(l, value), bits_of_value(l->context, value), 0);
}

const Home *fix_home(Lowering *l, const Home *home, const char *wish, bool read_only)
{
    if (home->variable.field == NULL && never_moves(home->variable.c))
        return home;
    Home *fixed = MAKE(l->context, Home);

    *fixed = *home;
    fixed->variable = fix_place(l, home->variable, wish, read_only);
    return fixed;
}

static bool is_unsigned(const Type *type)
{
    return type->host->range.high > INT32_MAX;
}

static bool fills_c_integer(int64_t bits)
{
    return bits == 8 || bits == 16 || bits == 32;
}

/* Whether C's conversions do the work of a cast between the two. */
static bool is_plain(const Type *from, int64_t from_bits, const Type *to, int64_t to_bits)
{
    if (from->kind == TYPE_POINTER)
        return to->kind == TYPE_POINTER;
    if (!is_ordinal(from) || !is_ordinal(to))
        return false;
    return to_bits > from_bits ? from->range.low >= 0 || fills_c_integer(from_bits)
                               : fills_c_integer(to_bits);
}

static CExpr *as_c_integer(Lowering *l, CExpr *value, bool is_signed, int64_t bits)
{
    const char *name = FORMAT(l->context, "%sint%d_t", is_signed ? "" : "u", (int)bits);

    return c_cast(l, c_builtin_type(l, name), value);
}

/* The low bits of an ordinal or pointer, as another. A shorter one is filled with zeros. */
static CExpr *convert(Lowering *l, CExpr *value, const Type *from, int64_t from_bits,
                      const Type *to, int64_t to_bits)
{
    if (to->kind == TYPE_POINTER)
        return c_cast(l, c_type(l, to), value);
    const bool widens = to_bits > from_bits;
    const bool keeps_value = from->kind != TYPE_INTEGER && to->kind != TYPE_CHAR &&
                             contains(to->range, from->range) && from->kind != TYPE_ENUM;

    value = ordinal_of(l, from, value);
    if (widens && from->range.low < 0)
        value = as_c_integer(l, value, false, from_bits);
    else if (!widens && to_bits < 32 && !keeps_value && to->kind != TYPE_BOOLEAN)
        value = as_c_integer(l, value, to->range.low < 0, to_bits);
    if (to->kind == TYPE_INTEGER && (is_unsigned(to) != is_unsigned(from) || value->is_enum ||
                                     (is_unsigned(to) && value->kind == C_CAST)))
        value = as_c_integer(l, value, !is_unsigned(to), 32);
    return ordinal_from_bits(l, to, value);
}

CExpr *load_from_home(Lowering *l, Place place)
{
    const Home *home = place.home;
    const Place variable = home->variable;

    if (place.field == home->whole &&
        is_plain(variable.type, home->variable_bits, home->type, home->bits))
        return convert(l, load(l, variable), variable.type, home->variable_bits, home->type,
                       home->bits);
    place.c = image_of_place(l, variable, home->variable_bits, home->bits);
    place.home = NULL;
    return load(l, place);
}

static void find_call(void *state, CExpr *expr)
{
    *(bool *)state |= expr->kind == C_CALL && expr->left != NULL && expr->left->kind != C_ATOM;
    visit_c_operands(expr, find_call, state);
}

static bool calls_routine(CExpr *value)
{
    bool found = false;

    find_call(&found, value);
    return found;
}

void store_at_home(Lowering *l, Place place, CExpr *value)
{
    const Home *home = place.home;
    Place variable = home->variable;
    const bool replaces_all = place.field == home->whole && home->bits >= home->variable_bits;

    if (replaces_all && is_plain(home->type, home->bits, variable.type, home->variable_bits)) {
        store(l, variable,
              convert(l, value, home->type, home->bits, variable.type, home->variable_bits));
        return;
    }
    /* The value may come from a call that changes the variable. */
    if (!replaces_all && !is_c_array(place.type) && calls_routine(value))
        value = pin_value(l, place.type, "value", value);
    if (!replaces_all && (variable.field != NULL || !is_fixed(variable.c)))
        variable = fix_place(l, variable, "home", false);
    place.c = replaces_all ? blank_image(l, home->bits)
                           : image_of_place(l, variable, home->variable_bits, home->bits);
    place.home = NULL;
    store(l, place, value);
    store_image(l, variable, place.c, home->variable_bits);
}

/* The bytes of a native variable, if they are its image already. */
static CExpr *own_image(Lowering *l, const Expr *variable, Place place)
{
    if (is_all_bytes(l->analysis, place.type) && (is_variable(variable) || c_is_simple(place.c)))
        return stored_image(l, place);
    if (place.type->element == NULL || !is_own_image(l, place.type))
        return NULL;
    return place.type->element->kind == TYPE_CHAR || place.type->element->range.low < 0
               ? c_cast(l, c_image_pointer(l, is_read_only(l, variable)), place.c)
               : place.c;
}

Place cast_place(Lowering *l, const Expr *cast)
{
    if (cast->is_constant)
        return (Place){cast->type, .c = lower_constant(l, cast)};
    const Place variable = place_of_value(l, cast->left);
    const int64_t variable_bits = bits_of_value(l->context, cast->left);
    const int64_t bits = bits_of_value(l->context, cast);

    if (canonical(variable.type) == canonical(cast->type) && bits == variable_bits)
        return variable;
    if (variable.field != NULL && bits <= variable_bits)
        return part_of(l, variable, cast->type, bit_field(l, 0, bits));
    CExpr *bytes =
        variable.field == NULL && bits <= variable_bits ? own_image(l, cast->left, variable) : NULL;

    if (bytes != NULL)
        return whole_image(l, cast->type, bytes, bits);
    /* A value has no home to return to, and WITH may read it many times. */
    if (!is_variable(cast->left) && !is_plain(variable.type, variable_bits, cast->type, bits))
        return whole_image(l, cast->type, image_of_place(l, variable, variable_bits, bits), bits);
    Home *home = MAKE(l->context, Home);
    CExpr *whole = field_constant(l, 0, bits);

    *home = (Home){variable, variable_bits, cast->type, bits, whole};
    return (Place){cast->type, variable.c, .field = whole, .home = home};
}

/* An offset at which the whole element lies within the SPACE. */
static CExpr *lower_offset(Lowering *l, const Expr *index, int64_t last)
{
    CExpr *offset = lower_number(l, index).c;
    const bool is_sure_to_fail = index->sure.high < 0 || index->sure.low > last;

    if (contains((Range){0, last}, index->sure) ||
        !(checks(index->at, CHECK_INDEX) || is_sure_to_fail))
        return offset;
    return C_CALL(l, "INDEX", offset, c_integer(l, 0), c_integer(l, last));
}

Place space_place(Lowering *l, const Expr *element)
{
    const int64_t bytes = whole_bytes(bits_of_value(l->context, element));
    Place space = lower_place(l, element->left);

    if (bytes > length_of(space.type))
        error(l->context, element->at, 0, "an element of %lld bytes does not fit a SPACE of %lld",
              (long long)bytes, (long long)length_of(space.type));
    if (element->right->has_call && (space.field != NULL || !is_fixed(space.c)))
        space = fix_place(l, space, "space", is_read_only(l, element));
    CExpr *field =
        C_CALL(l, "BYTE_FIELD", lower_offset(l, element->right, length_of(space.type) - bytes),
               c_integer(l, bytes));

    use_images(l);
    if (space.field != NULL)
        return part_of(l, space, element->type, field);
    return (Place){element->type, space.c, .field = field};
}
