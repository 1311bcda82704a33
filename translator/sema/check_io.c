/* Predeclared procedures on files. ISO 7185, 6.6.5.2 and 6.9. */
#include "sema/checker.h"

static void check_standard_file_use(Checker *s, const Symbol *file, Position at)
{
    if (file->is_standard_file && !file->in_heading)
        require(s->context, F_IMPLICIT_STANDARD_FILES, at, file == s->module->input ? 175 : 176,
                FORMAT(s->context, "using '%s' without naming it in the program heading",
                       file->ident->spelling));
}

bool check_file(Checker *s, Expr *file, int32_t number)
{
    if (!check_typed(s, file, TYPE_FILE, number) || !check_variable(s, file, number))
        return false;
    if (file->kind == EXPR_NAME)
        check_standard_file_use(s, file->symbol, file->at);
    return true;
}

void add_default_file(Checker *s, Expr *call, Symbol *file)
{
    Expr *name = MAKE(s->context, Expr);

    *name = (Expr){
        .kind = EXPR_NAME, .at = call->at, .name = file->ident, .symbol = file, .type = file->type};
    ADD(s->context, call->items, name);
    memmove((void *)(call->items.items + 1), (void *)call->items.items,
            (call->items.count - 1) * sizeof(Expr *));
    call->items.items[0] = name;
}

Type *check_file_routine(Checker *s, Expr *call)
{
    Expr *file = call->items.items[0];

    if (!check_file(s, file, 116))
        return s->error_type;
    s->module->resets_input |=
        routine_kind(call) == ROUTINE_RESET && file->symbol == s->module->input;
    if (call->items.count == 2 && check_typed(s, call->items.items[1], TYPE_INTEGER, 116)) {
        warn_extension(s->context, call->items.items[1]->at, 326, "a second argument");
        if (!file->type->is_segmented)
            mismatch(s, file, 116, "a segmented file");
    }
    return s->error_type;
}

static void check_limited_read(Checker *s, const Type *file, Expr *format)
{
    Expr *item = format->items.items[0];

    format->type = check_expression(s, item);
    check_typed(s, format->items.items[1], TYPE_INTEGER, 116);
    format->has_call = item->has_call || format->items.items[1]->has_call;
    if (!is_string(item->type) || !use_as_text(s, file))
        mismatch(s, item, 116, "a string read from a text file, since there is a width");
    else if (check_variable(s, item, 116))
        note_write(s, item, false);
}

static void check_read_item(Checker *s, const Type *file, Expr *item)
{
    if (item->kind == EXPR_FORMAT && item->items.count == 2 && has(s->context, F_READ_WIDTHS)) {
        check_limited_read(s, file, item);
        return;
    }
    if (!check_variable(s, item, 116))
        return;
    Type *type = item->type;

    note_write(s, item, false);
    if (type->kind == TYPE_CHAR ? is_text(file) : use_as_text(s, file)) {
        if (type->kind != TYPE_CHAR && !is_number(type) &&
            !(is_string(type) && has(s->context, F_READ_STRINGS)))
            mismatch(s, item, 116, "a variable that is a character or a number");
        return;
    }
    Expr component = {.kind = EXPR_DEREF, .at = item->at, .type = file->element};

    check_assignable(s, type, &component, 116);
}

static void check_width(Checker *s, Expr *width)
{
    if (check_typed(s, width, TYPE_INTEGER, 116) && width->is_constant &&
        width->value.ordinal <= 0 && !has(s->context, F_ZERO_WIDTHS))
        report_sure_failure(s, width->at, 305, "a field width must be greater than zero");
}

static void check_format(Checker *s, Expr *format)
{
    const Expr *value = format->items.items[0];

    format->type = value->type;
    for (size_t i = 0; i < format->items.count; i++) {
        if (i != 0)
            check_width(s, format->items.items[i]);
        format->has_call |= format->items.items[i]->has_call;
    }
    if (format->name != NULL &&
        require(s->context, F_RADIX_WRITES, format->name->at, 4, "OCT or HEX") &&
        (format->items.count == 3 || value->type->kind > TYPE_SET))
        mismatch(s, value, 116, "a value of one word, with at most a width");
    else if (format->items.count == 3 && value->type->kind != TYPE_REAL)
        mismatch(s, value, 124, "a real, since there is a number of places");
}

static bool can_be_written(const Checker *s, const Type *type)
{
    return is_number(type) || type->kind == TYPE_CHAR || type->kind == TYPE_BOOLEAN ||
           is_proper_string(s, type) ||
           (type->kind == TYPE_POINTER && has(s->context, F_OLD_ROUTINES));
}

static void check_write_item(Checker *s, const Type *file, Expr *item)
{
    const bool formatted = item->kind == EXPR_FORMAT;
    Expr *value = formatted ? item->items.items[0] : item;
    const Type *type = check_expression(s, value);

    if (type->kind == TYPE_CHAR && !formatted ? !is_text(file) : !use_as_text(s, file)) {
        if (formatted)
            error(s->context, item->at, 116, "only a text file takes field widths");
        check_assignable(s, file->element, value, 116);
        return;
    }
    if (formatted)
        check_format(s, item);
    if (!can_be_written(s, type) && !(formatted && item->name != NULL))
        mismatch(s, value, 116, "a number, a character, a Boolean or a string");
    else if (type->kind == TYPE_CONFORMANT)
        warn_extension(s->context, value->at, 333, "a conformant array as a string");
}

/* Afterwards the first argument is always the file. */
Type *check_read_or_write(Checker *s, Expr *call)
{
    const RoutineKind kind = routine_kind(call);
    const bool reads = kind == ROUTINE_READ || kind == ROUTINE_READLN;
    Expr *first = call->items.count == 0 ? NULL : call->items.items[0];

    if (first != NULL && first->kind != EXPR_FORMAT && is_error(check_expression(s, first)))
        call->items.items[0] = first = NULL;
    if (first == NULL && call->items.count != 0)
        return s->error_type;
    if (first == NULL || first->kind == EXPR_FORMAT || first->type->kind != TYPE_FILE)
        add_default_file(s, call, reads ? s->module->input : s->module->output);
    Expr *file = call->items.items[0];

    if (!check_file(s, file, 116))
        return s->error_type;
    if (kind == ROUTINE_READLN || kind == ROUTINE_WRITELN) {
        if (!use_as_text(s, file->type))
            return mismatch(s, file, 116, "a text file");
    } else if (call->items.count == 1) {
        error(s->context, call->at, 126, "'%s' needs something to %s", call->name->spelling,
              reads ? "read" : "write");
    }
    for (size_t i = 1; i < call->items.count; i++)
        (reads ? check_read_item : check_write_item)(s, file->type, call->items.items[i]);
    return s->error_type;
}

Type *check_file_call(Checker *s, Expr *call)
{
    error(s->context, call->at, 0, "'%s' is not supported", call->name->spelling);
    return s->error_type;
}
