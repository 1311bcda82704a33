/* The items that are read from text and written to it. */
#include "lower/images.h"
#include "lower/io.h"

/* The names of an enumeration's values, as an array in the C. */
typedef struct NameTable {
    const Type *type;
    CName *name;
    struct NameTable *next;
} NameTable;

static CExpr *value_names(Lowering *l, const Type *type)
{
    use_header(l, "formats");
    if (type->kind == TYPE_BOOLEAN)
        return c_atom(l, "p2c_boolean_names");
    for (const NameTable *table = l->name_tables; table != NULL; table = table->next) {
        if (table->type == type->host)
            return c_name(l, table->name);
    }
    const Type *host = type->host;
    const char *stem = host->name != NULL ? host->name->ident->spelling : "value";
    NameTable *table = MAKE(l->context, NameTable);
    CExprList names = {0};

    for (size_t i = 0; i < host->members.count; i++) {
        const char *name = upper_case(&l->context->arena, host->members.items[i]->ident->spelling);

        ADD(l->context, names, c_text(l, name));
    }
    *table = (NameTable){
        host, invent_global(l, FORMAT(l->context, "%s_names", styled(l, stem, STYLE_SMALL))),
        l->name_tables};
    l->name_tables = table;
    const CType *element = c_const(l, c_pointer_to(l, c_const(l, c_builtin_type(l, "char"))));

    emit_global(l, c_declaration(l, c_array_of(l, element, NULL), table->name, c_braces(l, names)))
        ->text = "static";
    return c_name(l, table->name);
}

static void read_characters(Lowering *l, CExpr *file, const Expr *variable, Expr *most)
{
    const Place place = input_place(l, variable);
    CExpr *string = open_string(l, place);

    if (variable->type->kind == TYPE_VARYING)
        emit_expression(l, C_CALL_IN(l, "formats", "READ_STRING", file,
                                     string_reference(l, (Place){place.type, .c = string})));
    else
        emit_expression(l, C_CALL(l, most != NULL ? "READ_SOME_CHARS" : "READ_CHARS", file, string,
                                  array_length(l, variable->type),
                                  most != NULL ? lower_ordinal(l, most) : NULL));
    close_string(l, place, string);
}

static CExpr *read_scalar(Lowering *l, CExpr *file, const Type *type)
{
    if (type->kind == TYPE_CHAR)
        return C_CALL(l, "READ_CHAR", file);
    if (type->kind == TYPE_ENUM || type->kind == TYPE_BOOLEAN)
        return C_CALL(l, "READ_NAME", file, value_names(l, type));
    if (type->kind == TYPE_INTEGER)
        return is_unsigned_type(l, type) ? C_CALL_IN(l, "formats", "READ_UNSIGNED", file)
                                         : C_CALL(l, "READ_INT", file);
    if (type->bytes == 8)
        return C_CALL(l, "READ_REAL", file);
    return C_CALL_IN(l, "formats", type->bytes == 4 ? "READ_SINGLE" : "READ_QUAD", file);
}

/* After an error the variable keeps its value, and one outside its type is an error too. */
static void store_scalar(Lowering *l, const Channel *channel, CExpr *value, const Expr *variable)
{
    const Type *type = variable->type;

    if (!channel->goes_on) {
        const Place place = input_place(l, variable);

        store(l, place, fit_input(l, value, type->host, variable));
        return;
    }
    value = pin(l, c_type(l, type->host), "value", value);
    CBlock *outer = open_if(l, is_ordinal(type) && !contains(type->range, type->host->range)
                                   ? C_CALL(l, "READ_IS_WITHIN", channel->file,
                                            ordinal_of(l, type->host, value),
                                            lower_bound(l, type, false), lower_bound(l, type, true))
                                   : no_error(l, channel));

    store(l, lower_place(l, variable), value);
    switch_block(l, outer);
}

static void read_in_radix(Lowering *l, const Channel *channel, const Expr *variable, CExpr *base)
{
    const Type *type = variable->type;
    const int64_t bits = bits_of_value(l->context, variable);

    use_header(l, "formats");
    if (type->kind == TYPE_INTEGER && bits == 32) {
        CExpr *value = C_CALL(l, "READ_RADIX", channel->file, base);

        store_scalar(l, channel,
                     is_unsigned_type(l, type) ? value : c_cast(l, c_integer_type(l), value),
                     variable);
        return;
    }
    CExpr *image = blank_image(l, bits);

    emit_expression(l, C_CALL(l, "READ_BITS", channel->file, image, c_integer(l, bits), base));
    CBlock *outer = open_if(l, no_error(l, channel));

    store_image(l, lower_place(l, variable), image, bits);
    switch_block(l, outer);
}

void read_text_item(Lowering *l, const Channel *channel, Expr *item)
{
    const Expr *variable = item_value(item);
    const Type *type = variable->type;
    Expr *qualifier = item->kind == EXPR_FORMAT ? item->items.items[1] : NULL;
    CExpr *file = channel->file;

    if (qualifier != NULL && file_rules_of(l)->reads_radixes) {
        read_in_radix(l, channel, variable,
                      c_atom(l, radix_words[qualifier->value.ordinal].c_name));
        return;
    }
    if (qualifier != NULL && file_rules_of(l)->reads_fields) {
        file = C_CALL_IN(l, "formats", "READ_FIELD", file, lower_ordinal(l, qualifier));
        if (item->has_call)
            file = pin(l, c_pointer_to(l, c_builtin_type(l, "p2c_file")), "field", file);
        qualifier = NULL;
    }
    l->observes_characters |= !is_number(type);
    if (!is_array(type) && type->kind != TYPE_VARYING) {
        store_scalar(l, channel, read_scalar(l, file, type), variable);
        return;
    }
    /* After an error, a subscript may not have been read. */
    CBlock *outer = open_if(l, variable->kind != EXPR_NAME ? no_error(l, channel) : NULL);

    read_characters(l, file, variable, qualifier);
    switch_block(l, outer);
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

    if (type->kind == TYPE_VARYING)
        result.c = lower_text(l, result.value);
    else if (is_array(type))
        result.c = lower_chars(l, result.value, &result.length);
    else
        result.c = type->kind == TYPE_POINTER || (formatted && item->name != NULL)
                       ? lower_as_word(l, result.value)
                       : lower_value(l, result.value);
    if ((width != NULL && must_precede(l, result.value, width)) ||
        (places != NULL && must_precede(l, result.value, places)))
        result.c = type->kind == TYPE_VARYING
                       ? pin_text(l, result.value, result.c)
                       : pin_value(l, result.c->is_wide ? l->module->integer : type->host, "value",
                                   result.c);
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
    const bool is_exact =
        width == NULL || (width->is_constant && length >= 0 && width->value.ordinal == length);

    if (type->kind == TYPE_CHAR)
        return is_exact ? C_CALL(l, "WRITE_CHAR", file, item->c)
                        : C_CALL(l, "WRITE_CHAR_FIELD", file, item->c, item->width);
    if (!is_exact)
        return C_CALL(l, "WRITE_FIELD", file, item->c, item->length, item->width);
    return item->value->is_constant ? C_CALL(l, "WRITE_TEXT", file, item->c)
                                    : C_CALL(l, "WRITE_CHARS", file, item->c, item->length);
}

static CExpr *write_string(Lowering *l, CExpr *file, CExpr *text, CExpr *width)
{
    return C_CALL_IN(l, "formats", width != NULL ? "WRITE_STRING_FIELD" : "WRITE_STRING", file,
                     text, width);
}

static CExpr *write_name(Lowering *l, CExpr *file, const Item *item)
{
    const Type *type = item->value->type->host;
    size_t longest = 0;

    for (size_t i = 0; i < type->members.count; i++) {
        const size_t length = strlen(type->members.items[i]->ident->spelling);

        longest = length > longest ? length : longest;
    }
    return write_string(l, file, C_CALL(l, "NAME_OF", file, value_names(l, type), item->c),
                        item->width == NULL && file_rules_of(l)->pads_value_names
                            ? c_integer(l, (int64_t)longest + 1)
                            : item->width);
}

static CExpr *write_real(Lowering *l, CExpr *file, const Item *item)
{
    const FileRules *rules = file_rules_of(l);
    const Type *type = item->value->type;
    const int32_t usual = rules->real_widths[type->precision];
    const char *own = type->bytes == 16                                       ? "WRITE_QUAD"
                      : type->precision == DOUBLE && rules->has_long_exponent ? "WRITE_LONGREAL"
                                                                              : NULL;
    CExpr *width = item->width != NULL
                       ? item->width
                       : c_integer(l, usual != 0 ? usual : l->context->dialect->widths.real);

    if (own == NULL)
        return C_CALL(l, item->places != NULL ? "WRITE_FIXED" : "WRITE_REAL", file, item->c, width,
                      item->places);
    return C_CALL_IN(l, "formats", item->places != NULL ? FORMAT(l->context, "%s_FIXED", own) : own,
                     file, item->c, width, item->places);
}

static CExpr *write_word(Lowering *l, CExpr *file, const Item *item, const Ident *radix)
{
    const bool hex = radix != NULL && radix->name->text[0] == 'h';
    const int64_t usual = hex ? 15 : item->value->type->kind == TYPE_POINTER ? 6 : 20;

    return C_CALL(l, hex ? "WRITE_HEX" : "WRITE_OCT", file, item->c,
                  item->width != NULL ? item->width : c_integer(l, usual));
}

CExpr *write_text_item(Lowering *l, const Channel *channel, const Expr *item)
{
    const Widths *widths = &l->context->dialect->widths;
    const Ident *radix = item->kind == EXPR_FORMAT ? item->name : NULL;
    const Item parts = lower_item(l, item);
    const TypeKind kind = parts.value->type->kind;
    const int32_t usual = kind == TYPE_BOOLEAN ? widths->boolean : widths->integer;
    CExpr *file = channel->file;

    if (radix != NULL || kind == TYPE_POINTER)
        return write_word(l, file, &parts, radix);
    if (kind == TYPE_CHAR || is_array(parts.value->type))
        return write_characters(l, file, &parts, item);
    if (kind == TYPE_VARYING)
        return write_string(l, file, parts.c, parts.width);
    if (kind == TYPE_REAL)
        return write_real(l, file, &parts);
    if (kind == TYPE_ENUM || (usual == 0 && parts.width == NULL))
        return write_name(l, file, &parts);
    return C_CALL(l, kind == TYPE_BOOLEAN ? "WRITE_BOOL" : "WRITE_INT", file, parts.c,
                  parts.width != NULL ? parts.width : c_integer(l, usual));
}
