/* RESET, REWRITE, GET, PUT, READ and WRITE. */
#include "lower/lowering.h"

/* A pointer to the p2c_file. */
CExpr *lower_file(Lowering *l, const Expr *file)
{
    CExpr *c = lower_place(l, file).c;

    return c_address(l, is_text(file->type) ? c : c_fixed_member(l, c, "file"));
}

/* A pointer to the file variable that can be used again and again. */
static CExpr *hold_file(Lowering *l, const Expr *file)
{
    const Place place = lower_place(l, file);

    return c_address(l, is_fixed(place.c) && file->kind != EXPR_DEREF
                            ? place.c
                            : fix_place(l, place, "file", false).c);
}

static CExpr *buffer_of(Lowering *l, CExpr *file)
{
    return c_fixed_member(l, c_dereference(l, file), "buffer");
}

CExpr *lower_file_routine(Lowering *l, const Expr *call)
{
    static const char *const names[] = {"RESET", "REWRITE", "GET", "PUT"};
    const RoutineKind kind = routine_kind(call);
    const Type *type = call->items.items[0]->type;
    const bool opens = kind == ROUTINE_RESET || kind == ROUTINE_REWRITE;
    CExpr *file = hold_file(l, call->items.items[0]);

    if (call->items.count == 1) {
        emit_expression(l, C_CALL(l,
                                  FORMAT(l->context, "%s%s%s", names[kind - ROUTINE_RESET],
                                         opens && type->is_segmented ? "_SEGMENTED" : "",
                                         is_text(type) ? "_TEXT" : ""),
                                  file));
        return NULL;
    }
    CExpr *count = lower_ordinal(l, call->items.items[1]);

    if (is_text(type))
        emit_expression(l, C_CALL(l, "REWRITE_AT", file, c_integer(l, 0), count));
    else
        emit_expression(l, C_CALL(l, "REWRITE_AT",
                                  c_address(l, c_fixed_member(l, c_dereference(l, file), "file")),
                                  C_CALL(l, "sizeof", buffer_of(l, file)), count));
    return NULL;
}

static CExpr *fit_input(Lowering *l, CExpr *value, const Type *from, const Expr *item)
{
    const Type *to = item->type;

    if (to->kind == TYPE_SET)
        return convert_set(l, value, from, to, item->at);
    if (!is_ordinal(to) || contains(to->range, from->range) || !checks(item->at, CHECK_RANGE))
        return value;
    return from_ordinal(
        l, to, fit_ordinal(l, (Number){ordinal_of(l, from, value), from->range}, to, item->at));
}

static void read_text_item(Lowering *l, CExpr *file, Place place, const Expr *item)
{
    const Type *type = item->type;

    l->observes_characters |= !is_number(type);
    if (is_array(type)) {
        CExpr *chars = load(l, place);

        emit_expression(l, C_CALL(l, "READ_CHARS", file, chars, array_length(l, type)));
        if (place.field != NULL)
            store(l, place, chars);
        return;
    }
    CExpr *value = C_CALL(l,
                          type->kind == TYPE_CHAR   ? "READ_CHAR"
                          : type->kind == TYPE_REAL ? "READ_REAL"
                                                    : "READ_INT",
                          file);

    store(l, place, fit_input(l, value, type->host, item));
}

CExpr *lower_read(Lowering *l, const Expr *call)
{
    const Type *type = call->items.items[0]->type;
    CExpr *file = hold_file(l, call->items.items[0]);

    for (size_t i = 1; i < call->items.count; i++) {
        const Expr *format =
            call->items.items[i]->kind == EXPR_FORMAT ? call->items.items[i] : NULL;
        const Expr *item = format != NULL ? format->items.items[0] : call->items.items[i];
        const Effects finding = address_effects(l->analysis, item);
        Place place = lower_place(l, item);

        if (((finding.reads | finding.writes) & PLACE_WORLD) != 0 || root_of(item)->is_text_buffer)
            place = fix_place(l, place, "target", false);
        if (format != NULL) {
            CExpr *most = lower_ordinal(l, format->items.items[1]);

            emit_expression(
                l, C_CALL(l, "READ_SOME_CHARS", file, place.c, array_length(l, item->type), most));
        } else if (is_text(type)) {
            read_text_item(l, file, place, item);
        } else {
            store(l, place,
                  fit_input(l, load(l, (Place){type->element, .c = buffer_of(l, file)}),
                            type->element, item));
            emit_expression(l, C_CALL(l, "GET", file));
        }
    }
    if (routine_kind(call) == ROUTINE_READLN)
        emit_expression(l, C_CALL(l, "READLN", file));
    return NULL;
}

/* A value to write, with its width and number of places. */
typedef struct Item {
    const Expr *value;
    CExpr *c;
    CExpr *length;
    CExpr *width;
    CExpr *places;
} Item;

static CExpr *lower_width(Lowering *l, const Expr *width)
{
    CExpr *c = lower_ordinal(l, width);

    return width->nominal.low > 0 || has(l->context, F_ZERO_WIDTHS) ? c : C_CALL(l, "WIDTH", c);
}

static Item lower_item(Lowering *l, const Expr *item)
{
    const bool formatted = item->kind == EXPR_FORMAT;
    const Expr *width = formatted && item->items.count > 1 ? item->items.items[1] : NULL;
    const Expr *places = formatted && item->items.count > 2 ? item->items.items[2] : NULL;
    Item result = {.value = formatted ? item->items.items[0] : item};
    const Type *type = result.value->type;

    if (is_array(type))
        result.c = lower_chars(l, result.value, &result.length);
    else
        result.c = type->kind == TYPE_POINTER || (formatted && item->name != NULL)
                       ? lower_as_word(l, result.value)
                       : lower_value(l, result.value);
    if ((width != NULL && must_precede(l, result.value, width)) ||
        (places != NULL && must_precede(l, result.value, places)))
        result.c =
            pin_value(l, result.c->is_wide ? l->module->integer : type->host, "value", result.c);
    result.width = width == NULL ? NULL : lower_width(l, width);
    if (places != NULL && must_precede(l, width, places))
        result.width = pin(l, c_integer_type(l), "width", result.width);
    result.places = places == NULL ? NULL : lower_width(l, places);
    return result;
}

static CExpr *write_characters(Lowering *l, CExpr *file, const Item *item, const Expr *format)
{
    const Expr *width = item->width == NULL ? NULL : format->items.items[1];
    const Type *type = item->value->type;
    const int64_t length = type->kind == TYPE_CHAR    ? 1
                           : type->kind == TYPE_ARRAY ? length_of(type)
                                                      : -1;
    const bool is_exact = width == NULL || (width->is_constant && width->value.ordinal == length);

    if (type->kind == TYPE_CHAR)
        return is_exact ? C_CALL(l, "WRITE_CHAR", file, item->c)
                        : C_CALL(l, "WRITE_CHAR_FIELD", file, item->c, item->width);
    if (!is_exact)
        return C_CALL(l, "WRITE_FIELD", file, item->c, item->length, item->width);
    return item->value->is_constant ? C_CALL(l, "WRITE_TEXT", file, item->c)
                                    : C_CALL(l, "WRITE_CHARS", file, item->c, item->length);
}

static CExpr *write_text_item(Lowering *l, CExpr *file, const Expr *expr)
{
    const Widths *widths = &l->context->dialect->widths;
    const Item item = lower_item(l, expr);
    const TypeKind kind = item.value->type->kind;

    if ((expr->kind == EXPR_FORMAT && expr->name != NULL) || kind == TYPE_POINTER) {
        const bool hex =
            expr->kind == EXPR_FORMAT && expr->name != NULL && expr->name->name->text[0] == 'h';

        return C_CALL(l, hex ? "WRITE_HEX" : "WRITE_OCT", file, item.c,
                      item.width != NULL ? item.width
                                         : c_integer(l, hex                    ? 15
                                                        : kind == TYPE_POINTER ? 6
                                                                               : 20));
    }
    if (kind == TYPE_CHAR || is_array(item.value->type))
        return write_characters(l, file, &item, expr);
    const int32_t usual = kind == TYPE_REAL      ? widths->real
                          : kind == TYPE_BOOLEAN ? widths->boolean
                                                 : widths->integer;
    const char *macro = item.places != NULL    ? "WRITE_FIXED"
                        : kind == TYPE_REAL    ? "WRITE_REAL"
                        : kind == TYPE_BOOLEAN ? "WRITE_BOOL"
                                               : "WRITE_INT";

    return C_CALL(l, macro, file, item.c, item.width != NULL ? item.width : c_integer(l, usual),
                  item.places);
}

CExpr *lower_write(Lowering *l, const Expr *call)
{
    const Type *type = call->items.items[0]->type;
    CExpr *file = hold_file(l, call->items.items[0]);
    CExpr *last = NULL;

    for (size_t i = 1; i < call->items.count; i++) {
        const Expr *item = call->items.items[i];

        l->line = item->at.line;
        if (is_text(type)) {
            last = write_text_item(l, file, item);
        } else {
            store(l, (Place){type->element, .c = buffer_of(l, file)},
                  lower_as(l, item, type->element));
            last = C_CALL(l, "PUT", file);
        }
        emit_expression(l, last);
    }
    if (routine_kind(call) != ROUTINE_WRITELN)
        return NULL;
    if (last != NULL && strcmp(last->text, "WRITE_TEXT") == 0)
        last->text = "WRITE_LINE";
    else
        emit_expression(l, C_CALL(l, "WRITELN", file));
    return NULL;
}

CExpr *lower_file_call(Lowering *l, const Expr *call)
{
    return lower_file_routine(l, call);
}
