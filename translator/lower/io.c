/* RESET, REWRITE, GET, PUT, READ and WRITE. */
#include "lower/io.h"

CExpr *file_within(Lowering *l, const Type *type, CExpr *variable)
{
    return c_address(l, is_text(type) ? variable : c_fixed_member(l, variable, "file"));
}

CExpr *lower_file(Lowering *l, const Expr *file)
{
    return file_within(l, file->type, lower_place(l, file).c);
}

Channel open_channel(Lowering *l, const Expr *call)
{
    const Expr *file = call->items.items[0];
    const Place place = lower_place(l, file);
    CExpr *c = is_fixed(place.c) && file->kind != EXPR_DEREF ? place.c
                                                             : fix_place(l, place, "file", false).c;

    return (Channel){file_within(l, file->type, c), c_address(l, c), file->type, goes_on(call)};
}

void begin_attempt(Lowering *l, const Channel *channel)
{
    if (channel->goes_on)
        emit_expression(l, C_CALL_IN(l, "recovery", "ON_ERROR_CONTINUE", channel->file));
}

void end_attempt(Lowering *l, const Channel *channel)
{
    if (channel->goes_on)
        emit_expression(l, C_CALL(l, "ON_ERROR_STOP", channel->file));
}

CExpr *no_error(Lowering *l, const Channel *channel)
{
    return channel->goes_on ? C_CALL(l, "NO_ERROR_ON", channel->file) : NULL;
}

CBlock *open_if(Lowering *l, CExpr *condition)
{
    if (condition == NULL)
        return l->block;
    CStmt *test = emit(l, c_stmt(l, C_IF));

    test->value = condition;
    return switch_block(l, &test->body);
}

CExpr *buffer_of(Lowering *l, const Channel *channel)
{
    return c_fixed_member(l, c_dereference(l, channel->whole), "buffer");
}

Place buffer_place(Lowering *l, const Expr *deref)
{
    const Type *type = deref->left->type;
    CExpr *file = lower_place(l, deref->left).c;

    if (is_text(type)) {
        l->observes_characters |= !deref->is_written;
        return (Place){deref->type,
                       .c = C_CALL(l, deref->is_written ? "BUFFER" : "PEEK", c_address(l, file))};
    }
    if (file_rules_of(l)->defers_get)
        file = c_dereference(l, C_CALL_IN(l, "direct", "LOADED",
                                          c_type_argument(l, c_type(l, type)), c_address(l, file)));
    return (Place){deref->type, .c = c_fixed_member(l, file, "buffer")};
}

void name_local_file(Lowering *l, const Symbol *variable)
{
    const char *name = variable->ident->spelling;

    /* A module's table of files is found only by way of a call from that module. */
    const bool needs_name = variable->in_heading
                                ? l->module->is_library && l->context->dialect->files != NULL
                                : file_rules_of(l)->names_every_file;

    if (!needs_name || variable->is_standard_file || variable->type->kind != TYPE_FILE)
        return;
    CExpr *c = variable_place(l, variable).c;

    emit_expression(l, C_CALL_IN(l, "named_files", "NAME_FILE", file_within(l, variable->type, c),
                                 c_text(l, name)));
}

CExpr *lower_file_routine(Lowering *l, const Expr *call)
{
    static const char *const names[] = {"RESET", "REWRITE", "GET", "PUT"};
    const RoutineKind kind = routine_kind(call);
    const bool opens = kind == ROUTINE_RESET || kind == ROUTINE_REWRITE;
    const Channel channel = open_channel(l, call);

    if (call->items.count == 1) {
        emit_expression(l, C_CALL(l,
                                  FORMAT(l->context, "%s%s%s", names[kind - ROUTINE_RESET],
                                         opens && channel.type->is_segmented ? "_SEGMENTED" : "",
                                         is_text(channel.type) ? "_TEXT" : ""),
                                  channel.whole));
        return NULL;
    }
    CExpr *count = lower_ordinal(l, call->items.items[1]);
    CExpr *size =
        is_text(channel.type) ? c_integer(l, 0) : C_CALL(l, "sizeof", buffer_of(l, &channel));

    emit_expression(l, C_CALL(l, "REWRITE_AT", channel.file, size, count));
    return NULL;
}

CExpr *fit_input(Lowering *l, CExpr *value, const Type *from, const Expr *variable)
{
    const Type *to = variable->type;

    if (to->kind == TYPE_SET)
        return convert_set(l, value, from, to, variable->at);
    if (!is_ordinal(to) || contains(to->range, from->range) || !checks(variable->at, CHECK_RANGE))
        return value;
    return from_ordinal(
        l, to, fit_ordinal(l, (Number){ordinal_of(l, from, value), from->range}, to, variable->at));
}

Place input_place(Lowering *l, const Expr *variable)
{
    const Effects finding = address_effects(l->analysis, variable);
    const Place place = lower_place(l, variable);

    return ((finding.reads | finding.writes) & PLACE_WORLD) != 0 ||
                   root_of(variable)->is_text_buffer
               ? fix_place(l, place, "target", false)
               : place;
}

CExpr *open_string(Lowering *l, Place string)
{
    CExpr *c = load(l, string);

    return string.field != NULL && string.type->kind == TYPE_VARYING
               ? temporary(l, c_type(l, string.type), "string", c)
               : c;
}

void close_string(Lowering *l, Place string, CExpr *c)
{
    if (string.field != NULL)
        store(l, string, c);
}

/* From one kind or size of string to another. */
static void take_string(Lowering *l, const Expr *variable, Place target, Place component)
{
    const Type *from = component.type;
    CExpr *text = from->kind == TYPE_VARYING ? C_CALL(l, "VIEW", component.c)
                  : from->kind == TYPE_CHAR  ? C_CALL(l, "ONE_CHAR", component.c)
                                             : C_CALL(l, "CHARS", component.c, c_length(l, from));

    if (variable->type->kind == TYPE_CHAR) {
        store(l, target, C_CALL(l, "ONLY_CHAR", text));
        return;
    }
    CExpr *string = open_string(l, target);

    emit_expression(l, variable->type->kind == TYPE_VARYING
                           ? C_CALL(l, "ASSIGN", string, text)
                           : C_CALL(l, "PAD_INTO", string, array_length(l, variable->type), text));
    close_string(l, target, string);
}

static bool converts_string(const Lowering *l, const Type *from, const Type *to)
{
    return has(l->context, F_VARYING_STRINGS) && is_any_string(from) &&
           (from->kind != to->kind ||
            (from->kind != TYPE_CHAR && (to->is_open || length_of(from) != length_of(to))));
}

static void read_component(Lowering *l, const Channel *channel, const Expr *variable)
{
    const Type *element = channel->type->element;

    if (l->context->dialect->files != NULL)
        emit_expression(l, C_CALL_IN(l, "direct", "READY", channel->whole));
    CBlock *outer = open_if(l, no_error(l, channel));
    const Place place = input_place(l, variable);
    const Place component = {element, .c = buffer_of(l, channel)};

    if (converts_string(l, element, variable->type))
        take_string(l, variable, place, component);
    else
        store(l, place, fit_input(l, load(l, component), element, variable));
    emit_expression(l, C_CALL(l, "GET", channel->whole));
    switch_block(l, outer);
}

void read_items(Lowering *l, const Channel *channel, const Expr *call, size_t first)
{
    for (size_t i = first; i < call->items.count; i++) {
        if (is_text(channel->type))
            read_text_item(l, channel, call->items.items[i]);
        else
            read_component(l, channel, call->items.items[i]);
    }
}

CExpr *lower_read(Lowering *l, const Expr *call)
{
    const Channel channel = open_channel(l, call);

    begin_attempt(l, &channel);
    read_items(l, &channel, call, 1);
    if (routine_kind(call) == ROUTINE_READLN)
        emit_expression(l, C_CALL(l, "READLN", channel.file));
    end_attempt(l, &channel);
    return NULL;
}

static CExpr *write_component(Lowering *l, const Channel *channel, const Expr *value)
{
    const Type *element = channel->type->element;
    const Place component = {element, .c = buffer_of(l, channel)};

    if (is_assigned_as_text(l, element, value))
        assign_text(l, NULL, component, value);
    else
        store(l, component, lower_as(l, value, element));
    return C_CALL(l, "PUT", channel->whole);
}

CExpr *write_items(Lowering *l, const Channel *channel, const Expr *call, size_t first)
{
    CExpr *last = NULL;

    for (size_t i = first; i < call->items.count; i++) {
        const Expr *item = call->items.items[i];

        l->line = item->at.line;
        last = (is_text(channel->type) ? write_text_item : write_component)(l, channel, item);
        emit_expression(l, last);
    }
    return last;
}

CExpr *lower_write(Lowering *l, const Expr *call)
{
    const Channel channel = open_channel(l, call);

    begin_attempt(l, &channel);
    CExpr *last = write_items(l, &channel, call, 1);

    if (routine_kind(call) == ROUTINE_WRITELN) {
        if (last != NULL && c_is_call_of(last, "WRITE_TEXT"))
            last->text = "WRITE_LINE";
        else
            emit_expression(l, C_CALL(l, "WRITELN", channel.file));
    }
    end_attempt(l, &channel);
    return NULL;
}
