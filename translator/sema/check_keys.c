/* The keys of indexed files. VAX Pascal's help text, "Attributes", KEY. */
#include "sema/check_files.h"

/* Keys are sought in a record, in its fields that are records, and in theirs. */
enum { LAST_KEY = 254, LONGEST_KEY = 255, DEEPEST_KEY = 2 };

static const char *const key_options[] = {"ascending", "descending", "changes",
                                          "nochanges", "duplicates", "noduplicates"};

/* Its index in key_options, where opposites are neighbours; or -1. */
static int32_t key_option(const Expr *argument)
{
    for (size_t i = 0; argument->kind == EXPR_NAME && i < COUNT_OF(key_options); i++) {
        if (strcmp(argument->name->name->text, key_options[i]) == 0)
            return (int32_t)i;
    }
    return -1;
}

static bool is_key_number(const Attribute *attribute, size_t index)
{
    return index == 0 && attribute->arguments.count != 0 &&
           attribute->arguments.items[0]->is_constant;
}

static Key read_key(const Symbol *field, const Attribute *attribute)
{
    Key key = {.field = field};

    if (is_key_number(attribute, 0))
        key.number = attribute->arguments.items[0]->value.ordinal;
    key.changes = key.duplicates = key.number != 0;
    for (size_t i = 0; i < attribute->arguments.count; i++) {
        const int32_t option = key_option(attribute->arguments.items[i]);

        if (option >= 4)
            key.duplicates = option == 4;
        else if (option >= 2)
            key.changes = option == 2;
        else if (option >= 0)
            key.order = option == 0 ? KEY_ASCENDING : KEY_DESCENDING;
    }
    return key;
}

static void add_keys(Context *context, KeyList *keys, const Type *record, SymbolList outer)
{
    for (size_t i = 0; i < record->members.count; i++) {
        Symbol *field = record->members.items[i];
        const Attribute *attribute = written_attribute(field->written_type, "key");
        SymbolList path = {0};

        if (attribute == NULL && (field->type->kind != TYPE_RECORD || outer.count == DEEPEST_KEY))
            continue;
        for (size_t k = 0; k < outer.count; k++)
            ADD(context, path, outer.items[k]);
        ADD(context, path, field);
        if (attribute == NULL) {
            add_keys(context, keys, field->type, path);
            continue;
        }
        Key key = read_key(field, attribute);

        key.path = path;
        ADD(context, *keys, key);
    }
}

KeyList keys_of(Context *context, const Type *component)
{
    KeyList keys = {0};

    if (component->kind == TYPE_RECORD)
        add_keys(context, &keys, component, (SymbolList){0});
    return keys;
}

const Key *find_key(Context *context, const Type *component, const Expr *number)
{
    const KeyList keys = keys_of(context, component);

    for (size_t i = 0; i < keys.count && number->is_constant; i++) {
        if (keys.items[i].number == number->value.ordinal)
            return &keys.items[i];
    }
    return NULL;
}

static void check_key_options(Checker *s, const Attribute *attribute)
{
    uint32_t classes = 0;

    for (size_t i = 0; i < attribute->arguments.count; i++) {
        const Expr *argument = attribute->arguments.items[i];
        const int32_t option = key_option(argument);

        if (is_key_number(attribute, i))
            continue;
        if (option < 0)
            error(s->context, argument->at, 0,
                  "ASCENDING, DESCENDING, [NO]CHANGES or [NO]DUPLICATES is needed here");
        else if ((classes >> option / 2 & 1) != 0)
            error(s->context, argument->at, 0, "this repeats or contradicts an earlier option");
        else
            classes |= 1U << option / 2;
    }
}

static void check_key(Checker *s, const Symbol *field, const Attribute *attribute)
{
    const Key key = read_key(field, attribute);
    const Type *type = field->type;
    const Position at = attribute->name->at;

    check_key_options(s, attribute);
    if (key.number < 0 || key.number > LAST_KEY)
        error(s->context, at, 0, "a key's number must lie in 0..%d", LAST_KEY);
    else if (key.number == 0 && key.changes)
        error(s->context, at, 0, "the primary key cannot have CHANGES");
    else if (!is_error(type) && !is_ordinal(type) &&
             !(is_string(type) && length_of(type) <= LONGEST_KEY))
        error(s->context, at, 0,
              "a key must be ordinal, or a packed array of at most %d characters", LONGEST_KEY);
}

static void check_record_keys(Checker *s, const Type *record)
{
    const KeyList keys = keys_of(s->context, record);

    for (size_t i = 0; i < keys.count; i++) {
        const Key *key = &keys.items[i];

        if (key->path.count == 1)
            check_key(s, key->field, written_attribute(key->field->written_type, "key"));
        for (size_t k = 0; k < i; k++) {
            if (keys.items[k].number == key->number &&
                keys.items[k].path.items[0] != key->path.items[0]) {
                error(s->context, key->path.items[0]->ident->at, 0, "'%s' is key %lld already",
                      keys.items[k].field->ident->spelling, (long long)key->number);
                return;
            }
        }
    }
}

void check_keys(Checker *s)
{
    const TypeList *types = &s->module->types;

    for (size_t i = 0; i < types->count && rules_of(s)->has_organizations; i++) {
        if (types->items[i]->kind == TYPE_RECORD)
            check_record_keys(s, types->items[i]);
    }
}

void check_key_value(Checker *s, const Type *component, const Expr *number, Expr *value)
{
    const Key *key = find_key(s->context, component, number);
    const Type *type = value->type;

    if (key == NULL) {
        if (!is_ordinal(type) && !is_any_string(type))
            mismatch(s, value, 116, "an ordinal value or a string");
    } else if (is_string(key->field->type)) {
        if (!is_any_string(type))
            mismatch(s, value, 116, "a string");
    } else if (type->kind != key->field->type->kind ||
               (type->kind == TYPE_ENUM && type->host != key->field->type->host)) {
        mismatch(s, value, 116, describe_type(s->context, key->field->type));
    }
}
