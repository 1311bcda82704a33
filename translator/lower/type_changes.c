/* A type's name as a function: the same storage, seen as another type. The value goes through an
   image of the bytes that the System/370 held. Pascal 8000 Reference Manual, 10.1.5. */
#include "lower/images.h"

CExpr *lower_type_change(Lowering *l, const Expr *call)
{
    const Expr *value = call->items.items[0];
    const Type *type = call->type;

    if (type->kind == TYPE_POINTER && value->type->kind == TYPE_POINTER)
        return c_cast(l, c_type(l, type), lower_value(l, value));
    if (is_ordinal(type) && (is_ordinal(value->type) || value->type->kind == TYPE_POINTER))
        return from_ordinal(l, type, lower_as_word(l, value));
    const int64_t from = extent_of(l->context, value->type, NULL, SET_LOOSE).bits;
    const int64_t to = extent_of(l->context, type, NULL, SET_LOOSE).bits;
    Place source = place_of_value(l, value);

    /* A packed ordinal has become a whole word by the time that it is an argument. */
    if (is_ordinal(source.type))
        source = (Place){source.type, .c = load(l, source)};
    return load(l, whole_image(l, type, image_of_place(l, source, from, to), to));
}
