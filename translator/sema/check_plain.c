/* Predeclared routines that the letters of their rows describe. */
#include "sema/checker.h"

static void check_changed_argument(Checker *s, char letter, Expr *argument, int32_t number)
{
    const Type *type = argument->type;
    const bool is_chars = type->kind == TYPE_ARRAY && is_string(type);
    const bool is_varying = type->kind == TYPE_VARYING && !type->is_view;

    if (!check_variable(s, argument, number))
        return;
    if (letter == 'a' && (!is_chars || length_of(type) != s->context->dialect->alfa_length))
        mismatch(s, argument, number, "an ALFA variable");
    else if (letter == 'w')
        check_typed(s, argument, TYPE_INTEGER, number);
    else if (letter == 'v' ? !is_varying : !is_string(type) && !(letter == 'V' && is_varying))
        mismatch(s, argument, number,
                 letter == 'A' ? "a packed array of characters" : "a string variable");
    note_write(s, argument, false);
}

static void check_file_argument(Checker *s, char letter, Expr *file, int32_t number)
{
    if (!check_file(s, file, number))
        return;
    if (letter == 'g' && !file->type->is_segmented)
        mismatch(s, file, number, "a segmented file");
    if ((letter == 't' || letter == 'o') && !use_as_text(s, file->type))
        mismatch(s, file, number, "a text file");
}

static void check_plain_argument(Checker *s, char letter, Expr *argument, int32_t number)
{
    const Type *type = check_expression(s, argument);

    if (strchr("in_pb", letter) != NULL)
        check_typed(s, argument,
                    letter == 'p'   ? TYPE_POINTER
                    : letter == 'b' ? TYPE_BOOLEAN
                                    : TYPE_INTEGER,
                    number);
    else if (strchr("awvAV", letter) != NULL)
        check_changed_argument(s, letter, argument, number);
    else if (strchr("ftog", letter) != NULL)
        check_file_argument(s, letter, argument, number);
    else if (letter == 'c')
        check_assignable(s, s->module->character, argument, number);
    else if (letter == 'S')
        check_assignable(s, s->module->character_set, argument, number);
    else if (letter == 'r'   ? !is_number(type)
             : letter == 'x' ? !serves_as_string(s, argument)
                             : !is_any_string(type))
        mismatch(s, argument, number, letter == 'r' ? "a number" : "a string");
}

static int64_t longest_result(const Checker *s, const Expr *call)
{
    const uint8_t fold = call->symbol->predeclared->variant;
    const Expr *last = call->items.count == 0 ? NULL : call->items.items[call->items.count - 1];
    const bool is_counted = last != NULL && last->is_constant && last->type->kind == TYPE_INTEGER &&
                            last->value.ordinal >= 0;

    if (last == NULL || ((fold == FOLD_PADDING || fold == FOLD_REPETITION) && !is_counted))
        return INT64_MAX;

    const int64_t given = longest_value(s->context, call->items.items[0]->type);

    return fold == FOLD_PADDING      ? last->value.ordinal
           : fold == FOLD_REPETITION ? given * last->value.ordinal
                                     : given;
}

Type *result_type(Checker *s, char letter)
{
    const Module *module = s->module;

    switch (letter) {
    case 'i':
        return module->integer;
    case 'u':
        return module->unsigned_type;
    case 'n':
        return new_subrange(s, module->integer, (Range){0, INT32_MAX / 2});
    case 'r':
        return module->real;
    case 'd':
    case 'q':
        return module->reals[letter == 'd' ? DOUBLE : QUADRUPLE];
    case 'b':
        return module->boolean;
    default:
        return s->error_type;
    }
}

static Type *plain_result(Checker *s, Expr *call)
{
    const Predeclared *row = call->symbol->predeclared;

    if (row->result == 'x' || row->result == 'X')
        return text_type(s, longest_result(s, call));
    if (row->result == 'r' && (row->flags & USES_MATH) != 0 &&
        call->items.items[0]->type->kind == TYPE_REAL)
        return call->items.items[0]->type->host;
    return result_type(s, row->result);
}

Type *check_plain(Checker *s, Expr *call)
{
    const Predeclared *row = call->symbol->predeclared;
    const char *letter = row->parameters;
    const size_t least = strcspn(letter, "?");
    const size_t errors = s->context->error_count;
    bool is_sound = true;

    if (!check_argument_count(s, call, least, strlen(letter) - (letter[least] == '?')))
        return s->error_type;
    if ((row->flags & OLD_ARGUMENTS) != 0 && call->items.count != 1)
        require(s->context, F_OLD_ROUTINES, call->at, 126, "this number of arguments");
    if (call->items.count == 0 && letter[0] == '?' && strchr("ftog", letter[1]) != NULL)
        add_default_file(s, call, letter[1] == 'o' ? s->module->output : s->module->input);
    for (size_t i = 0; i < call->items.count; i++) {
        letter += *letter == '?';
        check_plain_argument(s, *letter++, call->items.items[i], row->result != 0 ? 125 : 116);
        is_sound &= !is_error(call->items.items[i]->type);
    }
    s->module->frees_heap |= (row->flags & FREES_HEAP) != 0;
    s->module->reads_arguments |= (row->flags & READS_ARGUMENTS) != 0;
    s->context->settings.post_mortem |= (row->flags & NEEDS_CALL_CHAIN) != 0;
    return is_sound && s->context->error_count == errors ? plain_result(s, call) : s->error_type;
}
