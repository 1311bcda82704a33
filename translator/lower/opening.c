/* VAX Pascal's OPEN, and the keys of indexed files. */
#include "lower/io.h"

static CExpr *key_flags(Lowering *l, const Key *key)
{
    const Type *type = key->field->type;
    const char *const flags[] = {!is_ordinal(type)     ? "P2C_TEXT_KEY"
                                 : type->range.low < 0 ? "P2C_SIGNED_KEY"
                                                       : "P2C_UNSIGNED_KEY",
                                 key->order == KEY_ASCENDING ? "P2C_ASCENDING" : NULL,
                                 key->order == KEY_DESCENDING ? "P2C_DESCENDING" : NULL,
                                 key->duplicates ? "P2C_DUPLICATES" : NULL,
                                 key->changes ? "P2C_CHANGES" : NULL};

    return c_flags(l, flags, COUNT_OF(flags));
}

static CExpr *key_field(Lowering *l, const Channel *channel, const Key *key)
{
    Place place = {channel->type->element, .c = buffer_of(l, channel)};

    for (size_t i = 0; i < key->path.count; i++)
        place = field_place(l, place, key->path.items[i]);
    if (place.field != NULL)
        error(l->context, key->field->ident->at, 0, "the key '%s' does not have bytes of its own",
              key->field->ident->spelling);
    return C_CALL(l, "KEY_FIELD", c_integer(l, key->number), place.c, key_flags(l, key));
}

/* A file that is sure to be sequential or relative has no use for its keys. */
static void add_keys(Lowering *l, const Channel *channel, const Expr *call, CExprList *members)
{
    const Expr *organization = call->items.items[OPEN_ORGANIZATION];
    const FileWord *word = &open_arguments[OPEN_ORGANIZATION].words[organization->value.ordinal];
    const KeyList keys = keys_of(l->context, channel->type->element);
    CExprList fields = {0};

    if (keys.count == 0 ||
        (organization->kind != EXPR_OMITTED && strcmp(word->name, "indexed") != 0))
        return;
    for (size_t i = 0; i < keys.count; i++)
        ADD(l->context, fields, key_field(l, channel, &keys.items[i]));
    const CType *type = c_array_of(l, c_const(l, c_builtin_type(l, "p2c_key_field")), NULL);

    ADD(l->context, *members,
        c_designated(l, "keys", temporary(l, type, "keys", c_braces(l, fields))));
    ADD(l->context, *members, c_designated(l, "key_count", c_integer(l, (int64_t)keys.count)));
}

static CExpr *lower_open_argument(Lowering *l, const Expr *call, size_t index)
{
    const FileArgument *formal = &open_arguments[index];
    const Expr *argument = call->items.items[index];

    if (formal->letter == 'W')
        return c_atom(l, formal->words[argument->value.ordinal].c_name);
    CExpr *c = formal->letter == 'x' ? lower_text(l, argument) : lower_ordinal(l, argument);

    if (!must_precede_rest(l, call, index))
        return c;
    return formal->letter == 'x' ? pin_text(l, argument, c)
                                 : pin(l, c_builtin_type(l, "int64_t"), formal->member, c);
}

void lower_open(Lowering *l, const Channel *channel, const Expr *call)
{
    CExprList arguments = C_LIST(l, channel->whole);

    use_header(l, "record_files");
    for (size_t i = OPEN_NAME; i < call->items.count; i++) {
        if (call->items.items[i]->kind != EXPR_OMITTED && open_arguments[i].member != NULL)
            ADD(l->context, arguments,
                c_designated(l, open_arguments[i].member, lower_open_argument(l, call, i)));
    }
    add_keys(l, channel, call, &arguments);
    if (arguments.count == 1)
        ADD(l->context, arguments, c_designated(l, "history", c_atom(l, "P2C_USUAL_HISTORY")));
    emit_expression(l, c_call_with(l, is_text(channel->type) ? "OPEN_TEXT" : "OPEN", arguments));
}

void lower_find_key(Lowering *l, const Channel *channel, const Expr *call)
{
    Expr *const *arguments = call->items.items;
    const Key *key = find_key(l->context, channel->type->element, arguments[1]);
    const bool is_ordinal_key = is_ordinal(key != NULL ? key->field->type : arguments[2]->type);
    const int64_t match = call->items.count == 4 ? arguments[3]->value.ordinal : 0;
    CExpr *number = lower_ordinal(l, arguments[1]);

    if (must_precede(l, arguments[1], arguments[2]))
        number = pin(l, c_integer_type(l), "key", number);
    CExpr *value = (is_ordinal_key ? lower_ordinal : lower_text)(l, arguments[2]);

    emit_expression(l,
                    C_CALL_IN(l, "record_files", is_ordinal_key ? "FIND_KEY" : "FIND_TEXT_KEY",
                              channel->file, number, value, c_atom(l, match_words[match].c_name)));
}
