/* The routines on files that Pascal/VS, HP Pascal/3000 and VAX Pascal add or widen. */
#include "sema/check_files.h"

/* A word has its meaning here whatever the program declares. */
bool check_word(Checker *s, Expr *word, const FileWord *words)
{
    const char *choices = "";

    for (const FileWord *choice = words; choice->name != NULL; choice++) {
        if (word->kind == EXPR_NAME && strcmp(word->name->name->text, choice->name) == 0) {
            *word = (Expr){.kind = EXPR_INTEGER, .at = word->at, .type = s->module->integer};
            set_ordinal(word, choice - words);
            return true;
        }
        choices = FORMAT(s->context, "%s%s%s", choices,
                         choice == words          ? ""
                         : choice[1].name == NULL ? " or "
                                                  : ", ",
                         upper_case(&s->context->arena, choice->name));
    }
    error(s->context, word->at, 0, "%s is needed here", choices);
    return false;
}

bool take_recovery(Checker *s, Expr *call)
{
    const Expr *last = call->items.count == 0 ? NULL : call->items.items[call->items.count - 1];
    const Predeclared *row = call->symbol->predeclared;
    const bool may_recover = rules_of(s)->recovers && row->result == 0 &&
                             (row->kind != ROUTINE_FILE || row->variant != FILE_BY_NAME);

    call->value.ordinal = 0;
    if (may_recover && last != NULL && last->kind == EXPR_NAMED &&
        strcmp(last->name->name->text, "error") == 0) {
        if (!check_word(s, last->left, recovery_words))
            return false;
        call->value.ordinal = last->left->value.ordinal;
        call->items.count--;
    }
    for (size_t i = 0; i < call->items.count; i++) {
        const Expr *argument = call->items.items[i];

        if (argument->kind == EXPR_OMITTED)
            error(s->context, argument->at, 0, "an argument of '%s' is missing here",
                  call->name->spelling);
        else if (argument->kind == EXPR_NAMED)
            error(s->context, argument->at, 0, "'%s' takes no named argument%s",
                  call->name->spelling, may_recover ? " but ERROR, as its last" : "");
        else
            continue;
        return false;
    }
    return true;
}

static bool check_text_value(Checker *s, Expr *argument)
{
    if (is_any_string(check_expression(s, argument)))
        return true;
    mismatch(s, argument, 116, "a string");
    return false;
}

static void check_index_variable(Checker *s, Expr *argument)
{
    if (check_typed(s, argument, TYPE_INTEGER, 116) && check_variable(s, argument, 116))
        note_write(s, argument, false);
}

static bool check_file_argument(Checker *s, char letter, Expr *file)
{
    if (!check_file(s, file, 116))
        return false;
    if ((letter == 't' || letter == 'o') && !use_as_text(s, file->type))
        mismatch(s, file, 116, "a text file");
    else if (letter == 'n' && is_text(file->type))
        mismatch(s, file, 116, "a file that is not text");
    else
        return true;
    return false;
}

static void check_argument(Checker *s, char letter, Expr *argument)
{
    if (letter == 'i')
        check_typed(s, argument, TYPE_INTEGER, 116);
    else if (letter == 'w')
        check_index_variable(s, argument);
    else if (letter == 'x' || letter == 'z')
        check_text_value(s, argument);
    else
        check_file_argument(s, letter, argument);
}

static void check_by_letters(Checker *s, Expr *call)
{
    const Predeclared *row = call->symbol->predeclared;
    const char *letter = row->parameters;
    const size_t least = strcspn(letter, "?");

    if (!check_argument_count(s, call, least, strlen(letter) - (letter[least] == '?')))
        return;
    if (call->items.count == 0 && letter[0] == '?')
        add_default_file(s, call, letter[1] == 'I' ? s->module->input : s->module->output);
    for (size_t i = 0; i < call->items.count; i++) {
        letter += *letter == '?';
        check_argument(s, *letter++, call->items.items[i]);
    }
    note_reset(s, call);
}

static size_t position_named(const Expr *named, const FileArgument *arguments, size_t count)
{
    size_t position = 0;

    while (position < count && strcmp(arguments[position].name, named->name->name->text) != 0)
        position++;
    return position;
}

/* Fills `slots`, which start as null, with the arguments in their usual order. */
static bool sort_arguments(Checker *s, const Expr *call, const FileArgument *arguments,
                           size_t count, Expr **slots)
{
    bool has_names = false;

    for (size_t i = 0; i < call->items.count; i++) {
        Expr *argument = call->items.items[i];
        const bool is_named = argument->kind == EXPR_NAMED;
        const size_t position = is_named ? position_named(argument, arguments, count) : i;

        has_names |= is_named;
        if (is_named && position == count)
            error(s->context, argument->at, 0, "'%s' has no parameter '%s'", call->name->spelling,
                  argument->name->spelling);
        else if (!is_named && has_names)
            error(s->context, argument->at, 0, "an argument after a named one needs a name too");
        else if (position >= count)
            check_argument_count(s, call, 1, count);
        else if (slots[position] != NULL)
            error(s->context, argument->at, 0, "'%s' is given twice", argument->name->spelling);
        else {
            slots[position] = is_named                         ? argument->left
                              : argument->kind == EXPR_OMITTED ? NULL
                                                               : argument;
            continue;
        }
        return false;
    }
    if (slots[0] == NULL)
        error(s->context, call->at, 126, "'%s' needs a file", call->name->spelling);
    return slots[0] != NULL;
}

static Expr *check_slot(Checker *s, const Expr *call, const FileArgument *formal, Expr *argument)
{
    if (argument == NULL) {
        argument = MAKE(s->context, Expr);
        *argument = (Expr){
            .kind = EXPR_OMITTED, .at = call->at, .type = s->module->integer, .is_constant = true};
    } else if (formal->letter == 'R') {
        error(s->context, argument->at, 0,
              "USER_ACTION is not supported: the host has no RMS for such a function to call");
    } else if (formal->letter == 'W') {
        check_word(s, argument, formal->words);
    } else {
        check_argument(s, formal->letter, argument);
    }
    if (argument->type == NULL) /* after an error, nothing else is to look at it */
        *argument = (Expr){.kind = EXPR_ERROR, .at = argument->at, .type = s->error_type};
    return argument;
}

static void check_open_or_close(Checker *s, Expr *call)
{
    const bool opens = file_routine(call) == FILE_OPEN;
    const FileArgument *arguments = opens ? open_arguments : close_arguments;
    const size_t count = opens ? OPEN_ARGUMENT_COUNT : CLOSE_ARGUMENT_COUNT;
    Expr *slots[OPEN_ARGUMENT_COUNT] = {0};

    if (!sort_arguments(s, call, arguments, count, slots))
        return;
    call->items.count = 0;
    for (size_t i = 0; i < count; i++)
        ADD(s->context, call->items, check_slot(s, call, &arguments[i], slots[i]));
    call->value.ordinal = call->items.items[--call->items.count]->value.ordinal;
}

static void check_find_key(Checker *s, Expr *call)
{
    Expr **arguments = call->items.items;

    if (!check_argument_count(s, call, 3, 4) || !check_file_argument(s, 'n', arguments[0]) ||
        !check_typed(s, arguments[1], TYPE_INTEGER, 116) ||
        is_error(check_expression(s, arguments[2])))
        return;
    check_key_value(s, arguments[0]->type->element, arguments[1], arguments[2]);
    if (call->items.count == 4)
        check_word(s, arguments[3], match_words);
}

static bool check_string_target(Checker *s, Expr *target)
{
    if (!check_variable(s, target, 116))
        return false;
    if (target->type->kind != TYPE_VARYING) {
        mismatch(s, target, 116, "a varying string");
        return false;
    }
    note_write(s, target, false);
    return true;
}

static void refuse_target_as_item(Checker *s, const Expr *call)
{
    for (size_t i = 1; i < call->items.count; i++) {
        const Expr *value = item_value(call->items.items[i]);

        if (same_designator(value, call->items.items[0]))
            error(s->context, value->at, 0,
                  "under --strict, '%s' cannot write a string into itself", call->name->spelling);
    }
}

/* The string; for some, an index and a variable for the next index; then the items. */
static void check_string_transfer(Checker *s, Expr *call)
{
    const FileRoutine routine = file_routine(call);
    const bool reads = routine == FILE_READ_STRING || routine == FILE_READ_STRING_AT;
    const size_t first = routine == FILE_READ_STRING || routine == FILE_WRITE_STRING ? 1 : 3;

    if (!check_argument_count(s, call, first + 1, SIZE_MAX))
        return;
    const bool is_sound = (reads ? check_text_value : check_string_target)(s, call->items.items[0]);

    if (first == 3) {
        check_argument(s, 'i', call->items.items[1]);
        check_argument(s, 'w', call->items.items[2]);
    }
    check_items(s, call, first, s->module->text, reads);
    if (is_sound && !reads && rules_of(s)->keeps_target_from_items && s->context->settings.strict)
        refuse_target_as_item(s, call);
}

static void check_write_then(Checker *s, Expr *call)
{
    const Expr *file = check_leading_file(s, call, s->module->output);

    if (file != NULL && !use_as_text(s, file->type))
        mismatch(s, file, 116, "a text file");
    else if (file != NULL)
        check_items(s, call, 1, file->type, false);
}

static void check_direct_transfer(Checker *s, Expr *call)
{
    if (!check_argument_count(s, call, 3, SIZE_MAX) ||
        !check_file_argument(s, 'n', call->items.items[0]))
        return;
    check_argument(s, 'i', call->items.items[1]);
    check_items(s, call, 2, call->items.items[0]->type, file_routine(call) == FILE_READ_DIRECT);
}

Type *check_file_call(Checker *s, Expr *call)
{
    static void (*const checkers[FILE_ROUTINE_COUNT])(Checker *, Expr *) = {
        [FILE_OPEN] = check_open_or_close,
        [FILE_CLOSE] = check_open_or_close,
        [FILE_FIND_KEY] = check_find_key,
        [FILE_READ_STRING] = check_string_transfer,
        [FILE_READ_STRING_AT] = check_string_transfer,
        [FILE_WRITE_STRING] = check_string_transfer,
        [FILE_WRITE_STRING_AT] = check_string_transfer,
        [FILE_WRITE_THEN] = check_write_then,
        [FILE_READ_DIRECT] = check_direct_transfer,
        [FILE_WRITE_DIRECT] = check_direct_transfer,
    };
    const Predeclared *row = call->symbol->predeclared;
    void (*const check)(Checker *, Expr *) =
        row->parameters != NULL ? check_by_letters : checkers[row->variant];

    if (check == check_open_or_close || take_recovery(s, call))
        check(s, call);
    return result_type(s, row->result);
}

static void list_file(Checker *s, Symbol *variable)
{
    if (variable == NULL || variable->kind != SYMBOL_VARIABLE || variable->in_heading ||
        variable->is_standard_file || variable->type->kind != TYPE_FILE)
        return;
    variable->in_heading = true;
    ADD(s->context, s->module->files, ((HeadingFile){.symbol = variable}));
}

/* The heading's order comes first, for binding by position. */
void list_named_files(Checker *s)
{
    const Program *program = s->module->program;
    const SymbolList *globals = &s->module->main->variables;

    if (!rules_of(s)->names_every_file)
        return;
    for (size_t i = 0; i < program->files.count; i++)
        list_file(s, program->files.items[i].name->name->binding);
    for (size_t i = 0; i < globals->count; i++)
        list_file(s, globals->items[i]);
}
