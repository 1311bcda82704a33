/* Attribute lists. VAX PASCAL Reference Manual, "Attributes". */
#include "syntax/parser.h"

static bool is_attribute(const Name *name)
{
    static const char *const known[] = {
        "aligned",      "asynchronous", "at",        "automatic", "bit",      "byte",
        "check",        "class_a",      "class_nca", "class_s",   "common",   "environment",
        "external",     "g_floating",   "global",    "hidden",    "ident",    "immediate",
        "inherit",      "initialize",   "key",       "list",      "local",    "long",
        "nog_floating", "nooptimize",   "octa",      "optimize",  "overlaid", "pos",
        "psect",        "quad",         "readonly",  "reference", "static",   "truncate",
        "unaligned",    "unbound",      "unsafe",    "value",     "volatile", "weak_external",
        "weak_global",  "word",         "writeonly"};

    for (size_t i = 0; i < COUNT_OF(known); i++) {
        if (strcmp(name->text, known[i]) == 0)
            return true;
    }
    return name->excused;
}

/* attribute = identifier [ "(" expression { "," expression } ")" ] */
static Attribute *parse_attribute(Parser *p, Attribute *earlier)
{
    Attribute *attribute = MAKE(p->context, Attribute);
    const Ident *name = attribute->name = parse_identifier(p);

    attribute->next = earlier;
    if (!is_attribute(name->name))
        error(p->context, name->at, 0, "'%s' is not an attribute", name->spelling);
    else if (find_attribute(earlier, name->name->text) != NULL)
        error(p->context, name->at, 0, "the attribute '%s' is given twice", name->spelling);
    if (!accept(p, T_OPEN))
        return attribute;
    do {
        Expr *argument = parse_expression(p);

        ADD(p->context, attribute->arguments, argument);
    } while (accept(p, T_COMMA));
    expect(p, T_CLOSE);
    return attribute;
}

/* attribute-list = "[" attribute { "," attribute } "]" */
Attribute *parse_attributes(Parser *p)
{
    Attribute *list = NULL;
    size_t count = 0;

    if (!has(p->context, F_ATTRIBUTES) || !accept(p, T_OPEN_BRACKET))
        return NULL;
    do
        list = parse_attribute(p, list);
    while (++count < 64 && accept(p, T_COMMA));
    expect(p, T_CLOSE_BRACKET);
    return list;
}

void add_attributes(Parser *p, Attribute **list, const Attribute *more)
{
    for (; more != NULL; more = more->next) {
        Attribute *copy = MAKE(p->context, Attribute);

        *copy = (Attribute){more->name, more->arguments, *list};
        *list = copy;
    }
}

enum { OPTIONAL_CHECKS = CHECK_INDEX | CHECK_LENGTH | CHECK_CASE | CHECK_POINTER | CHECK_RANGE };

static void force(Parser *p, uint32_t mask, bool on)
{
    /* Overflow is checked where results do not wrap. */
    const uint32_t value = on ? mask & ~(uint32_t)SWITCH_WRAP : mask & SWITCH_WRAP;

    p->forced.mask |= mask;
    p->forced.switches = (p->forced.switches & ~mask) | value;
}

static void apply_check(Parser *p, const Expr *option)
{
    static const struct {
        const char *name;
        uint32_t mask;
    } kinds[] = {{"all", OPTIONAL_CHECKS | SWITCH_WRAP},
                 {"ne", OPTIONAL_CHECKS | SWITCH_WRAP}, /* of NONE */
                 {"bounds", CHECK_INDEX | CHECK_LENGTH},
                 {"case_selectors", CHECK_CASE},
                 {"overflow", SWITCH_WRAP},
                 {"pointers", CHECK_POINTER},
                 {"subrange", CHECK_RANGE}};
    const char *name = option->kind == EXPR_NAME ? option->name->name->text : "";
    const bool on = strncmp(name, "no", 2) != 0;

    for (size_t i = 0; i < COUNT_OF(kinds); i++) {
        if (strcmp(name + (on ? 0 : 2), kinds[i].name) == 0) {
            force(p, kinds[i].mask, on);
            return;
        }
    }
    error(p->context, option->at, 0, "this is not an option of CHECK");
}

void apply_check_attribute(Parser *p, const Attribute *attributes)
{
    const Attribute *check = find_attribute(attributes, "check");
    const Forced before = p->forced;

    if (check != NULL && check->arguments.count == 0)
        force(p, OPTIONAL_CHECKS | SWITCH_WRAP, true);
    for (size_t i = 0; check != NULL && i < check->arguments.count; i++)
        apply_check(p, check->arguments.items[i]);
    if (p->context->settings.checks != CHECKS_AS_SOURCE)
        p->forced = before;
}
