/* READ and WRITE on a string. Where the call has an index, its second argument is where to start,
   its third takes where to go on, and each item is as if it were a call of its own. */
#include "lower/io.h"

static bool has_index(const Expr *call)
{
    return file_routine(call) == FILE_READ_STRING_AT || file_routine(call) == FILE_WRITE_STRING_AT;
}

static bool depends_on(const Lowering *l, const Expr *item, const Expr *variable)
{
    const Effects writing = write_effects(l->analysis, variable);

    if (item->kind == EXPR_FORMAT) {
        for (size_t i = 0; i < item->items.count; i++) {
            if (depends_on(l, item->items.items[i], variable))
                return true;
        }
        return false;
    }
    /* Even a VAR parameter is no part of something of another kind. */
    if (item->kind == EXPR_NAME && !is_call(item) && item->with == NULL &&
        is_any_string(item->type) != is_any_string(variable->type))
        return false;
    return may_change(l->analysis, &writing, effects_of(l->analysis, item));
}

static Channel string_channel(Lowering *l, const Expr *call, const char *wish, CExpr *opening)
{
    CExpr *file = pin(l, c_pointer_to(l, c_builtin_type(l, "p2c_file")), wish, opening);
    const Channel channel = {file, file, l->module->text, goes_on(call)};

    use_header(l, "formats");
    begin_attempt(l, &channel); /* and the file is gone before it would need to end */
    return channel;
}

static void store_index(Lowering *l, const Channel *channel, const Expr *call)
{
    const Expr *next = call->items.items[2];
    const Place place = lower_place(l, next);

    store(l, place, fit_input(l, C_CALL(l, "NEXT_INDEX", channel->file), l->module->integer, next));
}

void lower_string_read(Lowering *l, const Expr *call)
{
    Expr *const *arguments = call->items.items;
    const bool indexed = has_index(call);
    CExpr *text = lower_text(l, arguments[0]);

    if (indexed && must_precede(l, arguments[0], arguments[1]))
        text = pin_text(l, arguments[0], text);
    const Channel channel =
        string_channel(l, call, "source",
                       indexed ? C_CALL(l, "READ_FROM_INDEX", text, lower_ordinal(l, arguments[1]))
                               : C_CALL(l, "READ_FROM", text));

    for (size_t i = indexed ? 3 : 1; i < call->items.count; i++) {
        if (indexed && i > 3 && depends_on(l, arguments[i], arguments[2]))
            store_index(l, &channel, call);
        read_text_item(l, &channel, arguments[i]);
    }
    if (indexed)
        store_index(l, &channel, call);
}

/* Where the items that can be written in one go, from `first` on, end. */
static size_t end_of_run(const Lowering *l, const Expr *call, size_t first)
{
    Expr *const *arguments = call->items.items;
    size_t end = first + 1;

    while (end < call->items.count &&
           !(has_index(call) && (depends_on(l, arguments[end], arguments[0]) ||
                                 depends_on(l, arguments[end], arguments[2]))))
        end++;
    return end;
}

/* Text that may be made from the string is written elsewhere first. A first item that is no string
   is known before anything is written. */
static CExpr *draft_for(Lowering *l, const Expr *call, size_t first, size_t end, CExpr **room)
{
    const Expr *target = call->items.items[0];
    const Type *type = item_value(call->items.items[first])->type;

    for (size_t i = first + (is_ordinal(type) || type->kind == TYPE_REAL); i < end; i++) {
        if (!depends_on(l, call->items.items[i], target))
            continue;
        if (*room == NULL)
            *room = string_room(l, length_of(target->type), "draft");
        return c_fixed_member(l, *room, "body");
    }
    return c_atom(l, "NULL");
}

void lower_string_write(Lowering *l, const Expr *call)
{
    Expr *const *arguments = call->items.items;
    const bool indexed = has_index(call);
    size_t first = indexed ? 3 : 1;
    Place place = lower_place(l, arguments[0]);
    CExpr *room = NULL;

    if (place.field != NULL)
        place = fix_place(l, place, "whole", false);
    CExpr *variable = open_string(l, place);
    CExpr *string = string_reference(l, (Place){place.type, .c = variable});

    if (indexed && !c_is_simple(variable) &&
        (arguments[1]->has_call || end_of_run(l, call, first) < call->items.count))
        string = pin(l, c_builtin_type(l, "p2c_string"), "string", string);
    for (CExpr *index = indexed ? lower_ordinal(l, arguments[1]) : NULL;
         first < call->items.count;) {
        const size_t end = end_of_run(l, call, first);
        const Channel channel =
            string_channel(l, call, "target",
                           C_CALL(l, indexed ? "WRITE_TO_INDEX" : "WRITE_TO", string, index,
                                  draft_for(l, call, first, end, &room)));

        for (; first < end; first++) {
            l->line = arguments[first]->at.line;
            emit_expression(l, write_text_item(l, &channel, arguments[first]));
        }
        emit_expression(l, C_CALL(l, "WRITE_END", channel.file));
        close_string(l, place, variable);
        if (indexed) {
            store_index(l, &channel, call);
            index = C_CALL(l, "NEXT_INDEX", channel.file);
        }
    }
}
