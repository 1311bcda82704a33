/* A type's name as a function: the same storage, seen as another type. The value goes through an
   image of the bytes that the System/370 held. Pascal 8000 Reference Manual, appendix 3. */
#include "lower/images.h"
#include "lower/lowering.h"

/* A walk over a value that copies it to its image or from it. */
typedef struct Imaging {
    CExpr *image;
    bool stores;
} Imaging;

static int64_t size_of(const Type *type, bool packed);

static int64_t alignment_of(const Type *type, bool packed)
{
    int64_t alignment = type->kind == TYPE_RECORD  ? 1
                        : type->kind == TYPE_ARRAY ? alignment_of(type->element, type->packed)
                                                   : size_of(type, packed);

    for (size_t i = 0; type->kind == TYPE_RECORD && i < type->members.count; i++) {
        const int64_t own = alignment_of(type->members.items[i]->type, type->packed);

        alignment = own > alignment ? own : alignment;
    }
    return alignment;
}

static int64_t aligned(int64_t offset, const Type *type, bool packed)
{
    const int64_t alignment = alignment_of(type, packed);

    return (offset + alignment - 1) / alignment * alignment;
}

static int64_t size_of(const Type *type, bool packed)
{
    int64_t size = 0;

    if (is_ordinal(type))
        return packed && contains((Range){0, 255}, type->range) ? 1 : 4;
    if (type->kind == TYPE_ARRAY)
        return length_of(type) * size_of(type->element, type->packed);
    if (type->kind != TYPE_RECORD)
        return 8;
    for (size_t i = 0; i < type->members.count; i++)
        size = aligned(size, type->members.items[i]->type, type->packed) +
               size_of(type->members.items[i]->type, type->packed);
    return aligned(size, type, packed);
}

static void transfer_scalar(Lowering *l, Imaging imaging, Place place, CExpr *offset, int64_t size)
{
    const Type *type = place.type;
    CExpr *count = c_integer(l, size);

    if (imaging.stores) {
        CExpr *value = load(l, place);

        emit_expression(l, C_CALL(l, "PUT_BYTES", imaging.image, offset, count,
                                  type->kind == TYPE_SET ? C_CALL(l, "p2c_mirror", value)
                                                         : ordinal_of(l, type, value)));
        return;
    }
    CExpr *bytes = size == 4 ? C_CALL(l, "GET_FULLWORD", imaging.image, offset)
                             : C_CALL(l, "GET_BYTES", imaging.image, offset, count);

    store(l, place,
          type->kind == TYPE_SET ? C_CALL(l, "p2c_mirror", bytes) : from_ordinal(l, type, bytes));
}

static void transfer(Lowering *l, Imaging imaging, Place place, CExpr *offset, bool packed)
{
    const Type *type = place.type;
    int64_t at = 0;

    if (type->kind == TYPE_ARRAY) {
        const int64_t each = size_of(type->element, type->packed);
        CExpr *counter = NULL;
        CBlock *outer = open_count(l, c_integer(l, 0), c_length(l, type), &counter);
        CExpr *step = each == 1 ? counter : c_binary(l, counter, "*", c_integer(l, each));
        const bool is_first = offset->kind == C_ATOM && strcmp(offset->text, "0") == 0;

        transfer(l, imaging, element_place(l, place, counter),
                 is_first ? step : c_binary(l, offset, "+", step), type->packed);
        switch_block(l, outer);
    } else if (type->kind != TYPE_RECORD) {
        transfer_scalar(l, imaging, place, offset, size_of(type, packed));
    }
    for (size_t i = 0; type->kind == TYPE_RECORD && i < type->members.count; i++) {
        const Symbol *field = type->members.items[i];

        at = aligned(at, field->type, type->packed);
        transfer(l, imaging, field_place(l, place, field), c_offset(l, offset, at), type->packed);
        at += size_of(field->type, type->packed);
    }
}

static Place source_place(Lowering *l, const Expr *value)
{
    if (value->type->kind == TYPE_SET)
        return (Place){value->type, .c = lower_set_word(l, value)};
    if (is_ordinal(value->type))
        return (Place){value->type, .c = lower_value(l, value)};
    const Place place = lower_place(l, value);

    return c_is_simple(place.c) ? place : fix_place(l, place, "source", true);
}

CExpr *lower_type_change(Lowering *l, const Expr *call)
{
    const Expr *value = call->items.items[0];
    const Type *type = call->type;

    if (type->kind == TYPE_POINTER)
        return c_cast(l, c_type(l, type), lower_value(l, value));
    if (is_ordinal(type) && (is_ordinal(value->type) || value->type->kind == TYPE_POINTER))
        return from_ordinal(l, type, lower_as_word(l, value));
    const int64_t from = size_of(value->type, false);
    const int64_t to = size_of(type, false);
    const Place source = source_place(l, value);
    CExpr *image = temporary(
        l, c_array_of(l, c_builtin_type(l, "uint8_t"), c_integer(l, from > to ? from : to)),
        "image", c_atom(l, "{0}"));

    transfer(l, (Imaging){image, true}, source, c_integer(l, 0), false);
    const Place changed = {type, .c = temporary(l, c_type(l, type), "changed", c_zero(l, type))};

    transfer(l, (Imaging){image, false}, changed, c_integer(l, 0), false);
    return load(l, changed);
}

CExpr *lower_layout_call(Lowering *l, const Expr *call)
{
    return lower_constant(l, call);
}

Place cast_place(Lowering *l, const Expr *cast)
{
    return lower_place(l, cast->left);
}

Place space_place(Lowering *l, const Expr *element)
{
    error(l->context, element->at, 0, "a SPACE is not supported");
    return lower_place(l, element->left);
}
