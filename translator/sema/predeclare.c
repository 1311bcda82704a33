/* The names that a dialect declares around every program. ISO 7185, 6.2.2.10. */
#include "sema/checker.h"

static Symbol *predeclare(Checker *s, SymbolKind kind, const char *text, Type *type)
{
    Ident *ident = made_up_ident(s->context, text, text, s->module->program->name->at);
    Symbol *symbol = ident->symbol = new_symbol(s, kind, ident, type);

    bind_symbol(s, symbol);
    return symbol;
}

static Type *predeclare_type(Checker *s, const char *name, TypeKind kind, Range range,
                             int64_t bytes)
{
    Type *type = new_type(s, kind);

    type->range = range;
    type->bytes = bytes;
    type->name = predeclare(s, SYMBOL_TYPE, name, type);
    return type;
}

static Symbol *predeclare_constant(Checker *s, const char *name, Type *type, int64_t value)
{
    Symbol *symbol = predeclare(s, SYMBOL_CONSTANT, name, type);
    Expr *constant = MAKE(s->context, Expr);

    *constant = (Expr){.kind = EXPR_NAME, .at = symbol->ident->at, .type = type, .symbol = symbol};
    set_ordinal(constant, value);
    symbol->constant = constant;
    return symbol;
}

static void make_text(const Checker *s, Type *type)
{
    type->element = s->module->character;
    type->is_text = type->has_file = true;
}

static void predeclare_reals(Checker *s)
{
    static const RealType usual[] = {{"real", DOUBLE, 8, 'e'}, {0}};
    Module *module = s->module;
    const RealType *reals = s->context->dialect->reals != NULL ? s->context->dialect->reals : usual;

    for (const RealType *real = reals; real->name != NULL; real++) {
        if (module->reals[real->precision] != NULL) {
            predeclare(s, SYMBOL_TYPE, real->name, module->reals[real->precision]);
            continue;
        }
        module->reals[real->precision] =
            predeclare_type(s, real->name, TYPE_REAL, (Range){0, 0}, real->bytes);
        module->reals[real->precision]->precision = real->precision;
    }
    module->real = module->reals[reals->precision];
}

static void predeclare_chars(Checker *s, const char *name, int64_t length)
{
    if (length == 0)
        return;

    Type *type = predeclare_type(s, name, TYPE_ARRAY, (Range){0, 0}, length);

    type->packed = true;
    type->index = new_subrange(s, s->module->integer, (Range){1, length});
    type->element = s->module->character;
}

static void predeclare_strings(Checker *s)
{
    Module *module = s->module;
    Type *string = open_string_type(s, false);

    module->character_set = new_type(s, TYPE_SET);
    module->character_set->element = module->character;
    module->character_set->range = module->character->range;
    module->character_set->bytes = 32;
    if (has(s->context, F_STRING_TYPE))
        predeclare(s, SYMBOL_TYPE, "string", string);
    if (!has(s->context, F_STRING_POINTERS))
        return;

    Type *string_pointer = predeclare_type(s, "stringptr", TYPE_POINTER, (Range){0, 0}, 8);
    Type *any_pointer = predeclare_type(s, "pointer", TYPE_POINTER, (Range){0, 0}, 8);

    string_pointer->element = string;
    string_pointer->has_pointer = any_pointer->has_pointer = any_pointer->is_open = true;
}

static void predeclare_types(Checker *s)
{
    const Dialect *dialect = s->context->dialect;
    Module *module = s->module;

    s->error_type = new_type(s, TYPE_ERROR);
    s->nil_type = new_type(s, TYPE_POINTER);
    s->empty_set = new_type(s, TYPE_SET);
    s->empty_set->is_literal = true;
    module->integer = predeclare_type(s, "integer", TYPE_INTEGER,
                                      (Range){dialect->least_integer, dialect->greatest_integer},
                                      dialect->integer_bits / 8);
    if (has(s->context, F_UNSIGNED))
        module->unsigned_type =
            predeclare_type(s, "unsigned", TYPE_INTEGER, (Range){0, UINT32_MAX}, 4);
    predeclare_reals(s);
    module->boolean = predeclare_type(s, "boolean", TYPE_BOOLEAN, (Range){0, 1}, 1);
    module->character =
        predeclare_type(s, "char", TYPE_CHAR, (Range){0, s->context->charset->size - 1}, 1);
    module->text = predeclare_type(s, "text", TYPE_FILE, (Range){0, 0}, 48);
    make_text(s, module->text);
    s->segmented_text = new_type(s, TYPE_FILE);
    s->segmented_text->is_segmented = true;
    make_text(s, s->segmented_text);
    if (has(s->context, F_OLD_ROUTINES))
        predeclare(s, SYMBOL_TYPE, "segtext", s->segmented_text);
    predeclare_chars(s, "alfa", dialect->alfa_length);
    predeclare_chars(s, "alpha", dialect->alpha_length);
    if (has(s->context, F_VARYING_STRINGS))
        predeclare_strings(s);
}

static Symbol *predeclare_file(Checker *s, const char *name)
{
    Symbol *file = predeclare(s, SYMBOL_VARIABLE, name, s->module->text);

    file->is_standard_file = true;
    return file;
}

static Symbol *hidden_routine(Checker *s, const Predeclared *row)
{
    Symbol *routine = new_symbol(s, SYMBOL_PREDECLARED, s->module->program->name, NULL);

    routine->predeclared = row;
    return routine;
}

void predeclare_all(Checker *s)
{
    static const Predeclared hidden[] = {{"", ROUTINE_TYPE_CHANGE, .result = 'i'},
                                         {"", ROUTINE_CONVERT, .result = 'i'},
                                         {"", ROUTINE_CAPACITY, .result = 'i'},
                                         {"", ROUTINE_ADDRESS, .result = 'p'}};
    Module *module = s->module;

    predeclare_types(s);
    ADD(s->context, module->boolean->members, predeclare_constant(s, "false", module->boolean, 0));
    ADD(s->context, module->boolean->members, predeclare_constant(s, "true", module->boolean, 1));
    predeclare_constant(s, "maxint", module->integer, s->context->dialect->maxint);
    for (const NamedInteger *constant = s->context->dialect->constants;
         constant != NULL && constant->name != NULL; constant++)
        predeclare_constant(s, constant->name, module->integer, constant->value);
    s->type_change = hidden_routine(s, &hidden[0]);
    s->conversion = hidden_routine(s, &hidden[1]);
    s->capacity = hidden_routine(s, &hidden[2]);
    s->address = hidden_routine(s, &hidden[3]);
    module->input = predeclare_file(s, "input");
    module->output = predeclare_file(s, "output");
    for (const Predeclared *const *table = s->context->dialect->routines; *table != NULL; table++) {
        for (const Predeclared *row = *table; row->name != NULL; row++) {
            if ((row->flags & IS_OLD) == 0 || has(s->context, F_OLD_ROUTINES))
                predeclare(s, SYMBOL_PREDECLARED, row->name, NULL)->predeclared = row;
        }
    }
}
