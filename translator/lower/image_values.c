/* The image of a constant, worked out at translation time, so that a record of bytes can have an
   initializer like any other. */
#include "lower/images.h"

#include <math.h>

/* An image larger than this is filled in by statements, if the unit has any. */
enum { LONGEST_WRITTEN_OUT = 1 << 16 };

typedef struct Canvas {
    Lowering *l;
    uint8_t *bytes;
    int64_t first; /* the bit of the record at which they start */
} Canvas;

static void paint_bits(const Canvas *canvas, int64_t first, int64_t bits, uint64_t value)
{
    const bool is_big = canvas->l->context->dialect->machine->is_big_endian;

    for (int64_t i = 0; i < bits && i < 64; i++) {
        const int64_t at = first - canvas->first + (is_big ? bits - 1 - i : i);

        canvas->bytes[at / 8] |= (uint8_t)((value >> i & 1) << (is_big ? 7 - at % 8 : at % 8));
    }
}

static uint64_t ieee_bits(double value, int64_t bits)
{
    const float short_value = (float)value;
    uint32_t short_image = 0;
    uint64_t image = 0;

    memcpy(&short_image, &short_value, sizeof short_image);
    memcpy(&image, &value, sizeof image);
    return bits == 32 ? short_image : image;
}

/* A sign, a biased power, and a fraction. False if the power is beyond its bits. */
static bool real_bits(const Machine *machine, double value, int64_t bits, uint64_t *image)
{
    const RealFormat *format = &machine->reals;
    const int32_t places = (int32_t)bits - 1 - format->power_bits;
    const int32_t bias = 1 << (format->power_bits - 1);
    int exponent = 0;

    *image = format->power_bits == 0 ? ieee_bits(value, bits) : 0;
    if (format->power_bits == 0 || value == 0)
        return bits <= 64;
    (void)frexp(value, &exponent);
    int32_t power = (int32_t)ceil((double)exponent / format->digit_bits) - format->unstored_bits;
    uint64_t fraction = (uint64_t)round(ldexp(fabs(value), places - power * format->digit_bits));

    if (fraction >> (places + format->unstored_bits) != 0) {
        fraction >>= format->digit_bits;
        power++;
    }
    *image = (uint64_t)(value < 0) << (bits - 1) | (uint64_t)(power + bias) << places |
             (fraction & ((UINT64_C(1) << places) - 1));
    return power >= -bias && power < bias;
}

static void paint_characters(const Canvas *canvas, int64_t first, int64_t step, int64_t bits,
                             const Expr *string)
{
    const Context *context = canvas->l->context;
    const Expr *literal = string->type->kind == TYPE_CHAR ? NULL : string->value.literal;
    const int64_t length = literal == NULL ? 1 : length_of(string->type);

    for (int64_t i = 0; i < length; i++) {
        const int64_t code = literal == NULL ? string->value.ordinal
                             : (size_t)i >= literal->length
                                 ? charset_code(context->charset, ' ')
                                 : charset_code(context->charset, literal->text[i]);

        paint_bits(canvas, first + i * step, bits, (uint64_t)code);
    }
}

static bool has_member(const Expr *set, int64_t member)
{
    set = set->value.literal;
    if (set->kind == EXPR_BINARY) {
        const bool left = has_member(set->left, member);
        const bool right = has_member(set->right, member);

        return set->op == T_PLUS   ? left || right
               : set->op == T_STAR ? left && right
               : set->op == T_XOR  ? left != right
                                   : left && !right;
    }
    for (size_t i = 0; i < set->items.count; i++) {
        if (contains(label_range(set->items.items[i]), (Range){member, member}))
            return true;
    }
    return false;
}

static void paint_scalar(const Canvas *canvas, const Value *value, int64_t first, int64_t bits)
{
    Context *context = canvas->l->context;
    const Type *type = value->type;
    const Expr *scalar = value->scalar;
    uint64_t image = 0;

    if (is_ordinal(type)) {
        paint_bits(canvas, first, bits, (uint64_t)scalar->value.ordinal);
    } else if (type->kind == TYPE_REAL) {
        real_bits(context->dialect->machine, real_value(scalar), bits, &image);
        paint_bits(canvas, first, bits, image);
    } else if (type->kind == TYPE_POINTER) {
        paint_bits(canvas, first, bits, bits == 16 ? INT16_MAX : 0);
    } else if (type->kind == TYPE_SET) {
        for (int64_t i = 0; i < bits; i++)
            paint_bits(canvas, first + i, 1, has_member(scalar, first_member(context, type) + i));
    } else if (type->kind == TYPE_VARYING) {
        paint_bits(canvas, first, 16,
                   scalar->type->kind == TYPE_CHAR ? 1 : (uint64_t)length_of(scalar->type));
        paint_characters(canvas, first + 16, 8, 8, scalar);
    } else {
        const Layout *layout = layout_of(context, type);

        paint_characters(canvas, first, layout->step, layout->element_bits, scalar);
    }
}

static int64_t element_start(const Layout *layout, int64_t index)
{
    const int64_t per_halfword = layout->has_gaps ? 16 / layout->step : 1;

    return layout->has_gaps ? index / per_halfword * 16 + index % per_halfword * layout->step
                            : index * layout->step;
}

static void paint(const Canvas *canvas, const Value *value, int64_t first, int64_t bits);

static void paint_field(const Canvas *canvas, const Part *part, int64_t first)
{
    const Slot slot = slot_of(canvas->l->context, part->field);

    paint(canvas, part->value, first + slot.first, slot.bits);
}

static void paint(const Canvas *canvas, const Value *value, int64_t first, int64_t bits)
{
    int64_t index = 0;

    if (value->scalar != NULL)
        paint_scalar(canvas, value, first, bits);
    for (size_t i = 0; i < value->parts.count; i++) {
        const Part *part = &value->parts.items[i];
        const Layout *layout = layout_of(canvas->l->context, value->type);

        if (part->field != NULL)
            paint_field(canvas, part, first);
        for (int64_t k = 0; part->field == NULL && k < part->count; k++)
            paint(canvas, part->value, first + element_start(layout, index++),
                  layout->element_bits);
    }
}

static bool can_paint(const Lowering *l, const Value *value)
{
    const int64_t bits = extent_of(l->context, value->type, NULL, SET_LOOSE).bits;
    uint64_t image = 0;

    if (value->type->kind == TYPE_REAL && value->scalar != NULL && !value->is_zero)
        return real_bits(l->context->dialect->machine, real_value(value->scalar), bits, &image);
    for (size_t i = 0; i < value->parts.count; i++) {
        if (!can_paint(l, value->parts.items[i].value))
            return false;
    }
    return true;
}

bool has_constant_image(const Lowering *l, const Value *record)
{
    return l->context->dialect->machine != NULL && can_paint(l, record) &&
           (l->module->is_library || stored_bytes(l, record->type) <= LONGEST_WRITTEN_OUT);
}

CExpr *image_initializer(Lowering *l, const Value *record)
{
    if (l->context->dialect->machine == NULL || !type_facts(l->analysis, record->type)->is_overlay)
        return NULL;
    int64_t count = stored_bytes(l, record->type);
    const Canvas canvas = {l, arena_alloc(&l->context->arena, (size_t)count),
                           first_stored_bit(l, record->type)};
    CExprList bytes = {0};

    for (size_t i = 0; i < record->parts.count; i++) {
        if (is_overlaid(l->analysis, record->parts.items[i].field))
            paint_field(&canvas, &record->parts.items[i], 0);
    }
    while (count > 1 && canvas.bytes[count - 1] == 0)
        count--;
    for (int64_t i = 0; i < count; i++)
        ADD(l->context, bytes, c_atom(l, FORMAT(l->context, "0x%02X", canvas.bytes[i])));
    return c_binary(l, stored_image(l, (Place){.type = record->type}), "=", c_braces(l, bytes));
}
