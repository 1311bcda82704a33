/* From the syntax of a type to the type. ISO 7185, 6.4. */
#include "sema/checker.h"
#include "sema/layout.h"
#include "support/limits.h"

Type *new_type(Checker *s, TypeKind kind)
{
    Type *type = MAKE(s->context, Type);

    *type = (Type){.kind = kind,
                   .id = (uint32_t)s->module->types.count,
                   .bytes = 8,
                   .host = type,
                   .same_as = type};
    ADD(s->context, s->module->types, type);
    return type;
}

Type *new_subrange(Checker *s, Type *host, Range range)
{
    Type *type = new_type(s, host->kind);

    type->host = host;
    type->range = range;
    type->bytes = host->bytes;
    return type;
}

Type *string_type(Checker *s, int64_t length)
{
    const bool is_kept = length < (int64_t)COUNT_OF(s->string_types);

    if (is_kept && s->string_types[length] != NULL)
        return s->string_types[length];
    Type *type = new_type(s, TYPE_ARRAY);

    type->packed = type->is_literal = true;
    type->index = new_subrange(s, s->module->integer, (Range){1, length});
    type->element = s->module->character;
    type->bytes = length;
    if (is_kept)
        s->string_types[length] = type;
    return type;
}

static Type *check_type_name(Checker *s, Ident *name)
{
    Symbol *symbol = look_up(s, name);

    if (symbol == NULL)
        return s->error_type;
    if (symbol->kind != SYMBOL_TYPE) {
        error(s->context, name->at, 191, "'%s' is not a type", name->spelling);
        return s->error_type;
    }
    symbol->is_used = true;
    name->symbol = symbol;
    return symbol->type;
}

static Type *check_enumeration(Checker *s, const TypeExpr *syntax)
{
    Type *type = new_type(s, TYPE_ENUM);

    type->bytes = 4;
    type->range.high = (int64_t)syntax->names.count - 1;
    for (size_t i = 0; i < syntax->names.count; i++) {
        Symbol *symbol = declare(s, SYMBOL_CONSTANT, syntax->names.items[i], type);
        Expr *value = MAKE(s->context, Expr);

        *value = (Expr){.kind = EXPR_NAME, .at = symbol->ident->at, .type = type, .symbol = symbol};
        set_ordinal(value, (int64_t)i);
        symbol->constant = value;
        ADD(s->context, type->members, symbol);
    }
    return type;
}

/* A subrange of integers that is declared to take one byte or two does so in C too. */
static void narrow(const Checker *s, Type *type, const TypeExpr *syntax)
{
    const Attribute *byte = find_attribute(syntax->attributes, "byte");
    const Attribute *size = byte != NULL ? byte : find_attribute(syntax->attributes, "word");
    const bool is_packed = syntax->packed && has(s->context, F_STORAGE_FORMS);

    if (type->kind != TYPE_INTEGER || (!is_packed && (size == NULL || size->arguments.count != 0)))
        return;
    for (type->bytes = is_packed || byte != NULL ? 1 : 2;
         type->bytes < 4 && !contains(storage_range(type), type->range);)
        type->bytes *= 2;
}

static Type *check_subrange(Checker *s, const TypeExpr *syntax)
{
    const bool low_is_good = check_constant(s, syntax->low);

    if (!check_constant(s, syntax->high) || !low_is_good)
        return s->error_type;
    if (syntax->high->type == s->module->unsigned_type)
        adapt_integer(s, syntax->low, syntax->high->type);
    adapt_integer(s, syntax->high, syntax->low->type);

    const Type *low = syntax->low->type;
    const Range range = {syntax->low->value.ordinal, syntax->high->value.ordinal};

    if (!is_ordinal(low))
        return mismatch(s, syntax->low, low->kind == TYPE_REAL ? 183 : 148, "an ordinal constant");
    if (low->host != syntax->high->type->host)
        return mismatch(s, syntax->high, 107, describe_type(s->context, low->host));
    if (!need_code(s, syntax->low) || !need_code(s, syntax->high))
        return s->error_type;
    if (range.low <= range.high) {
        Type *type = new_subrange(s, low->host, range);

        narrow(s, type, syntax);
        return type;
    }
    error(s->context, syntax->at, 102, "the lower bound is greater than the upper%s",
          low->kind == TYPE_CHAR ? FORMAT(s->context, " in %s", s->context->charset->title) : "");
    return s->error_type;
}

/* In a type section the target may be declared later, even if the name has an outer meaning.
   Some dialects allow a later target for a variable too. */
static Type *check_pointer(Checker *s, const TypeExpr *syntax)
{
    Type *type = new_type(s, TYPE_POINTER);

    type->has_pointer = true;
    type->syntax = syntax;
    type->element = s->error_type;
    if (s->in_type_section ? !is_in_scope(s, syntax->name->name)
                           : s->in_variable_section && syntax->name->name->binding == NULL &&
                                 has(s->context, F_LATE_POINTER_TARGETS))
        ADD(s->context, s->scope->pending_pointers, type);
    else
        type->element = check_type_name(s, syntax->name);
    for (OpenRecord *record = s->record; record != NULL; record = record->outer)
        ADD(s->context, record->targets, syntax->name);
    return type;
}

void resolve_pointers(Checker *s, bool finally)
{
    TypeList *pending = &s->scope->pending_pointers;
    const TypeList all = *pending;

    *pending = (TypeList){0};
    for (size_t i = 0; i < all.count; i++) {
        Ident *target = all.items[i]->syntax->name;

        if (target->name->binding != NULL) {
            all.items[i]->element = check_type_name(s, target);
        } else if (!finally) {
            ADD(s->context, *pending, all.items[i]);
        } else if (!target->name->excused) {
            error(s->context, target->at, 117, "the pointer's type '%s' is never declared",
                  target->spelling);
            target->name->excused = true;
        }
    }
}

void check_size(Checker *s, Type *type, Position at)
{
    if (type->bytes <= MAX_TYPE_BYTES)
        return;
    error(s->context, at, 398, "this type takes more than %lld MiB",
          (long long)(MAX_TYPE_BYTES >> 20));
    type->bytes = 1;
}

static Type *check_ordinal_type(Checker *s, TypeExpr *syntax, int32_t real_number, const char *role)
{
    Type *type = check_type(s, syntax);

    if (is_ordinal(type) || is_error(type))
        return type;
    error(s->context, syntax->at, real_number + (type->kind != TYPE_REAL),
          "%s must be ordinal, not %s", role, describe_type(s->context, type));
    return s->error_type;
}

static Type *check_array(Checker *s, const TypeExpr *syntax)
{
    Type *type = new_type(s, TYPE_ARRAY);

    type->index = check_ordinal_type(s, syntax->index, 112, "an index type");
    type->element = check_type(s, syntax->element);
    if (type->index == s->module->integer)
        error(s->context, syntax->index->at, 149, "an index type cannot be all of INTEGER");
    if (is_error(type->index) || is_error(type->element) || type->index == s->module->integer)
        return s->error_type;
    const bool is_narrow = syntax->packed && is_ordinal(type->element) &&
                           contains((Range){0, 255}, type->element->range);
    const int64_t each = is_narrow ? 1 : type->element->bytes;

    type->has_file = type->element->has_file;
    type->has_pointer = type->element->has_pointer;
    type->bytes = length_of(type) > MAX_TYPE_BYTES ? INT64_MAX : length_of(type) * each;
    check_size(s, type, syntax->at);
    return type;
}

static Type *check_space(Checker *s, const TypeExpr *syntax)
{
    Type *element = check_type(s, syntax->element);

    if (!check_constant(s, syntax->high) || !check_typed(s, syntax->high, TYPE_INTEGER, 0) ||
        is_error(element))
        return s->error_type;
    if (syntax->high->value.ordinal < 1 || element->has_file) {
        error(s->context, syntax->at, 0, "a SPACE needs at least one byte, and cannot hold files");
        return s->error_type;
    }

    Type *type = new_type(s, TYPE_ARRAY);

    type->is_space = true;
    type->element = element;
    type->bytes = syntax->high->value.ordinal;
    type->index = new_subrange(s, s->module->integer, (Range){0, type->bytes - 1});
    check_size(s, type, syntax->at);
    return type;
}

static Type *check_set(Checker *s, const TypeExpr *syntax)
{
    const Range usual = {0, s->context->dialect->greatest_set_member};
    Type *type = new_type(s, TYPE_SET);

    type->element = check_ordinal_type(s, syntax->element, 114, "a set's base type");
    if (is_error(type->element))
        return s->error_type;
    type->range = type->element->range;
    if (!contains(usual, type->range) &&
        !require(s->context, F_LARGE_SETS, syntax->element->at, 169,
                 FORMAT(s->context, "a set with members outside 0..%lld", (long long)usual.high)))
        return s->error_type;
    if (type->element == s->module->integer || type->element == s->module->unsigned_type)
        type->range = (Range){0, 255};
    if (type->range.high - type->range.low >= MAX_SET_SPAN) {
        error(s->context, syntax->element->at, 169,
              "a set cannot have more than %d possible members", MAX_SET_SPAN);
        return s->error_type;
    }
    if (type->range.high - type->range.low > INT16_MAX)
        forbid(s->context, F_SETS_OF_32767, syntax->element->at, "a set of this size");
    type->bytes = (type->range.high - type->range.low) / 64 * 8 + 8;
    return type;
}

static Type *check_file_type(Checker *s, const TypeExpr *syntax)
{
    Type *type = new_type(s, TYPE_FILE);

    type->element = check_type(s, syntax->element);
    type->has_file = true;
    type->bytes = type->element->bytes + 48;
    if (type->element->has_file)
        error(s->context, syntax->element->at, 108, "the components of a file cannot hold files");
    return is_error(type->element) ? s->error_type : type;
}

static Type *check_segmented(Checker *s, const TypeExpr *syntax)
{
    Type *file = check_type(s, syntax->element);

    if (file == s->module->text)
        return s->segmented_text;
    if (file->kind != TYPE_FILE) {
        if (!is_error(file))
            error(s->context, syntax->element->at, 60, "only a file type can be segmented");
        return s->error_type;
    }
    Type *type = new_type(s, TYPE_FILE);

    type->element = file->element;
    type->has_file = type->is_segmented = true;
    type->is_text = file->is_text;
    type->bytes = file->bytes;
    return type;
}

static Type *check_new_type(Checker *s, TypeExpr *syntax)
{
    switch (syntax->kind) {
    case TYPE_EXPR_ENUM:
        return check_enumeration(s, syntax);
    case TYPE_EXPR_SUBRANGE:
        return check_subrange(s, syntax);
    case TYPE_EXPR_POINTER:
        return check_pointer(s, syntax);
    case TYPE_EXPR_ARRAY:
        return check_array(s, syntax);
    case TYPE_EXPR_RECORD:
        return check_record(s, syntax);
    case TYPE_EXPR_SET:
        return check_set(s, syntax);
    case TYPE_EXPR_FILE:
        return check_file_type(s, syntax);
    case TYPE_EXPR_VARYING:
        return check_varying_type(s, syntax);
    case TYPE_EXPR_SPACE:
        return check_space(s, syntax);
    case TYPE_EXPR_SEGMENTED:
        return check_segmented(s, syntax);
    case TYPE_EXPR_CONFORMANT:
    case TYPE_EXPR_DYNAMIC:
        error(s->context, syntax->at, 191, "only a parameter can be a conformant array");
        return s->error_type;
    default:
        return s->error_type;
    }
}

/* A bare STRING has no capacity, which only a parameter or a pointer's target can do without. */
static Type *check_sized_name(Checker *s, Ident *name)
{
    Type *type = check_type_name(s, name);

    if (type->kind != TYPE_VARYING || !type->is_open)
        return type;
    name->symbol = NULL;
    if (has(s->context, F_STRING_POINTERS))
        return varying_type(s, 255);
    error(s->context, name->at, 0, "a string needs its maximum length here, as in %s[80]",
          name->spelling);
    return s->error_type;
}

static void check_attribute_constants(Checker *s, const Attribute *attribute)
{
    static const char *const counted[] = {"pos",  "bit",  "byte",    "word", "long",
                                          "quad", "octa", "aligned", "key"};

    for (; attribute != NULL; attribute = attribute->next) {
        Expr *first = attribute->arguments.count == 0 ? NULL : attribute->arguments.items[0];

        for (size_t i = 0; i < COUNT_OF(counted) && first != NULL; i++) {
            const bool is_option = i + 1 == COUNT_OF(counted) && first->kind == EXPR_NAME &&
                                   first->name->name->binding == NULL;

            if (strcmp(attribute->name->name->text, counted[i]) == 0 && !is_option &&
                check_constant(s, first))
                check_typed(s, first, TYPE_INTEGER, 0);
        }
    }
}

static Type *check_bare_type(Checker *s, TypeExpr *syntax)
{
    if (syntax->kind == TYPE_EXPR_NAME)
        return check_sized_name(s, syntax->name);
    Type *type = check_new_type(s, syntax);

    if (type == s->error_type || type == s->segmented_text)
        return type;
    type->syntax = syntax;
    type->packed = syntax->packed;
    return type;
}

Type *check_type(Checker *s, TypeExpr *syntax)
{
    const size_t errors = s->context->error_count;

    check_attribute_constants(s, syntax->attributes);

    Type *type = check_bare_type(s, syntax);

    if (syntax->attributes != NULL && !is_error(type) && s->context->error_count == errors)
        check_type_layout(s, type, syntax);
    return type;
}
