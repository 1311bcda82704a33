/* The routines on files that Pascal/VS, HP Pascal/3000 and VAX Pascal add or widen. */
#include "lower/io.h"

static CExpr *call_macro(Lowering *l, const char *macro, const char *suffix, CExpr *file,
                         CExpr *argument)
{
    const char *header = file_macro_header(macro);

    if (header != NULL)
        use_header(l, header);
    return C_CALL(l, FORMAT(l->context, "%s%s", macro, suffix), file, argument);
}

static void lower_simple(Lowering *l, const Channel *channel, const Expr *call)
{
    CExpr *number = call->items.count == 2 ? lower_ordinal(l, call->items.items[1]) : NULL;

    emit_expression(l, call_macro(l, call->symbol->predeclared->c_name, "", channel->file, number));
}

/* A file of the heading may turn out to be relative or indexed. */
static bool may_have_organization(const Lowering *l, const Expr *call)
{
    const char *macro = call->symbol->predeclared->c_name;
    const Expr *file = call->items.items[0];

    return file_rules_of(l)->has_organizations && !is_text(file->type) &&
           (strcmp(macro, "RESET") == 0 || strcmp(macro, "EXTEND") == 0) &&
           file->kind == EXPR_NAME && (file->symbol->in_heading || file->symbol->by_reference);
}

static void lower_whole(Lowering *l, const Channel *channel, const Expr *call)
{
    const Predeclared *row = call->symbol->predeclared;

    if (call->items.count > 1 || strchr(row->parameters, 'z') != NULL) {
        CExpr *first = call->items.count > 1 ? lower_text(l, call->items.items[1])
                                             : C_CALL(l, "TEXT", c_string(l, "", 0));

        emit_expression(l, C_CALL_IN(l, "named_files", row->checked_c_name, channel->file, first));
    }
    if (call->items.count > 2)
        emit_expression(l, C_CALL(l, "CHECK_ACCESS", lower_text(l, call->items.items[2])));
    if (may_have_organization(l, call))
        emit_expression(l, C_CALL_IN(l, "record_files", "OPEN_IF_CLOSED", channel->whole));
    emit_expression(
        l, call_macro(l, row->c_name, is_text(channel->type) ? "_TEXT" : "", channel->whole, NULL));
}

static void lower_close(Lowering *l, const Channel *channel, const Expr *call)
{
    const Expr *given = call->items.count > CLOSE_DISPOSITION ? call->items.items[1] : NULL;
    const FileWord *words = close_arguments[CLOSE_DISPOSITION].words;
    CExpr *disposition = NULL;

    if (given != NULL && given->kind != EXPR_OMITTED)
        disposition = file_routine(call) == FILE_CLOSE
                          ? c_atom(l, words[given->value.ordinal].c_name)
                          : C_CALL(l, "DISPOSITION_NAMED", lower_text(l, given));
    emit_expression(l, C_CALL_IN(l, "named_files", disposition != NULL ? "CLOSE_AND" : "CLOSE",
                                 channel->file, disposition));
}

static void lower_write_then(Lowering *l, const Channel *channel, const Expr *call)
{
    write_items(l, channel, call, 1);
    emit_expression(l, C_CALL_IN(l, "formats", call->symbol->predeclared->c_name, channel->file));
}

static void lower_direct_transfer(Lowering *l, const Channel *channel, const Expr *call)
{
    CExpr *number = lower_ordinal(l, call->items.items[1]);

    emit_expression(l, C_CALL_IN(l, "direct", "SEEK_DIRECT", channel->file, number));
    if (file_routine(call) == FILE_READ_DIRECT)
        read_items(l, channel, call, 2);
    else
        write_items(l, channel, call, 2);
}

static void lower_by_name(Lowering *l, const Expr *call)
{
    const Predeclared *row = call->symbol->predeclared;
    const size_t names = strcspn(row->parameters, "?");
    CExprList arguments = {0};

    use_header(l, "named_files");
    for (size_t i = 0; i < names; i++) {
        CExpr *name = lower_text(l, call->items.items[i]);

        if (i + 1 < call->items.count &&
            must_precede(l, call->items.items[i], call->items.items[i + 1]))
            name = pin_text(l, call->items.items[i], name);
        ADD(l->context, arguments, name);
    }
    if (call->items.count == names) {
        emit_expression(l, c_call_with(l, row->c_name, arguments));
        return;
    }
    const Expr *outcome = call->items.items[names];
    const Place place = input_place(l, outcome);

    store(l, place,
          fit_input(l, c_call_with(l, FORMAT(l->context, "TRY_%s", row->c_name), arguments),
                    l->module->integer, outcome));
}

static CExpr *lower_file_function(Lowering *l, const Expr *call)
{
    const Predeclared *row = call->symbol->predeclared;

    if (row->variant == FILE_STRING_STATUS) {
        use_header(l, "recovery");
        return c_atom(l, row->c_name);
    }
    CExpr *value = call_macro(l, row->c_name, "", lower_file(l, call->items.items[0]), NULL);

    return row->variant == FILE_COLUMN ? c_offset(l, value, 1) : value;
}

CExpr *lower_file_call(Lowering *l, const Expr *call)
{
    static void (*const on_files[FILE_ROUTINE_COUNT])(Lowering *, const Channel *, const Expr *) = {
        [FILE_SIMPLE] = lower_simple,
        [FILE_WHOLE] = lower_whole,
        [FILE_CLOSE_WITH_WORD] = lower_close,
        [FILE_OPEN] = lower_open,
        [FILE_CLOSE] = lower_close,
        [FILE_FIND_KEY] = lower_find_key,
        [FILE_WRITE_THEN] = lower_write_then,
        [FILE_READ_DIRECT] = lower_direct_transfer,
        [FILE_WRITE_DIRECT] = lower_direct_transfer,
    };
    static void (*const on_strings[FILE_ROUTINE_COUNT])(Lowering *, const Expr *) = {
        [FILE_BY_NAME] = lower_by_name,
        [FILE_READ_STRING] = lower_string_read,
        [FILE_READ_STRING_AT] = lower_string_read,
        [FILE_WRITE_STRING] = lower_string_write,
        [FILE_WRITE_STRING_AT] = lower_string_write,
    };
    const FileRoutine routine = file_routine(call);

    if (call->symbol->predeclared->result != 0)
        return lower_file_function(l, call);
    if (on_strings[routine] != NULL) {
        on_strings[routine](l, call);
        return NULL;
    }
    const Channel channel = open_channel(l, call);

    begin_attempt(l, &channel);
    on_files[routine](l, &channel, call);
    end_attempt(l, &channel);
    return NULL;
}
