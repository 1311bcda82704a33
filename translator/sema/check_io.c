/* Predeclared procedures on files. ISO 7185, 6.6.5.2 and 6.9. */
#include "sema/check_files.h"
#include "sema/layout.h"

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

void note_reset(Checker *s, const Expr *call)
{
    s->module->resets_input |= (call->symbol->predeclared->flags & RESETS_FILE) != 0 &&
                               call->items.items[0]->symbol == s->module->input;
}

/* RESET, REWRITE, GET and PUT. */
Type *check_file_motion(Checker *s, Expr *call)
{
    Expr *file = call->items.items[0];

    if (!check_file(s, file, 116))
        return s->error_type;
    note_reset(s, call);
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

static bool is_named_value(const Checker *s, const Type *type)
{
    return rules_of(s)->has_value_names && (type->kind == TYPE_ENUM || type->kind == TYPE_BOOLEAN);
}

static void check_text_target(Checker *s, const Expr *item)
{
    const Type *type = item->type;

    if (type->kind != TYPE_CHAR && !is_number(type) && type->kind != TYPE_VARYING &&
        !is_named_value(s, type) && !(is_string(type) && has(s->context, F_READ_STRINGS)))
        mismatch(s, item, 116,
                 rules_of(s)->has_value_names ? "a variable that is ordinal, a real or a string"
                 : has(s->context, F_VARYING_STRINGS)
                     ? "a variable that is a character, a number or a string"
                     : "a variable that is a character or a number");
}

/* v:n, or v:HEX and the like */
static void check_qualified_read(Checker *s, const Type *file, Expr *format)
{
    Expr *item = format->items.items[0];
    Expr *qualifier = format->items.items[1];

    format->type = check_expression(s, item);
    if (rules_of(s)->reads_fields)
        check_typed(s, qualifier, TYPE_INTEGER, 116);
    else
        check_word(s, qualifier, radix_words);
    format->has_call = item->has_call || qualifier->has_call;
    if (!check_variable(s, item, 116))
        return;
    note_write(s, item, false);
    if (!use_as_text(s, file))
        error(s->context, format->at, 116, "only a text file takes a %s",
              rules_of(s)->reads_fields ? "field length" : "radix");
    else if (rules_of(s)->reads_fields)
        check_text_target(s, item);
    else
        check_image(s, item->type, item->at);
}

static void check_read_item(Checker *s, const Type *file, Expr *item)
{
    if (item->kind == EXPR_FORMAT && item->items.count == 2) {
        if (rules_of(s)->reads_fields || rules_of(s)->reads_radixes) {
            check_qualified_read(s, file, item);
            return;
        }
        if (has(s->context, F_READ_WIDTHS)) {
            check_limited_read(s, file, item);
            return;
        }
    }
    if (!check_variable(s, item, 116))
        return;
    Type *type = item->type;

    note_write(s, item, false);
    if (type->kind == TYPE_CHAR ? is_text(file) : use_as_text(s, file)) {
        check_text_target(s, item);
        return;
    }
    Expr component = {.kind = EXPR_DEREF, .at = item->at, .type = file->element};

    check_assignable(s, type, &component, 116);
}

static void check_width(Checker *s, Expr *width, bool of_number)
{
    if (!check_typed(s, width, TYPE_INTEGER, 116) || !width->is_constant)
        return;
    if (width->value.ordinal <= 0 &&
        (!has(s->context, F_ZERO_WIDTHS) || (of_number && rules_of(s)->needs_number_width)))
        report_sure_failure(s, width->at, 305, "a field width must be greater than zero");
}

static void check_format(Checker *s, Expr *format)
{
    const Expr *value = format->items.items[0];

    format->type = value->type;
    for (size_t i = 0; i < format->items.count; i++) {
        if (i != 0)
            check_width(s, format->items.items[i], i == 1 && is_number(value->type));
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
           is_proper_string(s, type) || type->kind == TYPE_VARYING || is_named_value(s, type) ||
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
        mismatch(s, value, 116,
                 rules_of(s)->has_value_names ? "an ordinal value, a real or a string"
                                              : "a number, a character, a Boolean or a string");
    else if (type->kind == TYPE_CONFORMANT)
        warn_extension(s->context, value->at, 333, "a conformant array as a string");
}

void check_items(Checker *s, Expr *call, size_t first, const Type *file, bool reads)
{
    for (size_t i = first; i < call->items.count; i++)
        (reads ? check_read_item : check_write_item)(s, file, call->items.items[i]);
}

const Expr *check_leading_file(Checker *s, Expr *call, Symbol *usual)
{
    Expr *first = call->items.count == 0 ? NULL : call->items.items[0];

    if (first != NULL && first->kind != EXPR_FORMAT && is_error(check_expression(s, first))) {
        call->items.count = 0;
        return NULL;
    }
    if (first == NULL || first->kind == EXPR_FORMAT || first->type->kind != TYPE_FILE)
        add_default_file(s, call, usual);
    return check_file(s, call->items.items[0], 116) ? call->items.items[0] : NULL;
}

Type *check_read_or_write(Checker *s, Expr *call)
{
    const RoutineKind kind = routine_kind(call);
    const bool reads = kind == ROUTINE_READ || kind == ROUTINE_READLN;
    const Expr *file =
        take_recovery(s, call)
            ? check_leading_file(s, call, reads ? s->module->input : s->module->output)
            : NULL;

    if (file == NULL)
        return s->error_type;
    if (kind == ROUTINE_READLN || kind == ROUTINE_WRITELN) {
        if (!use_as_text(s, file->type))
            return mismatch(s, file, 116, "a text file");
    } else if (call->items.count == 1) {
        error(s->context, call->at, 126, "'%s' needs something to %s", call->name->spelling,
              reads ? "read" : "write");
    }
    check_items(s, call, 1, file->type, reads);
    return s->error_type;
}
