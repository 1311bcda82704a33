/* Attribute lists. VAX PASCAL Reference Manual, "Attributes". */
#include "syntax/parser.h"

/* A list may hold only one attribute of each class. */
static const char *const classes[] = {" aligned unaligned ",
                                      " at automatic common psect static ",
                                      " bit byte word long quad octa ",
                                      " class_a class_nca class_s immediate reference ",
                                      " external global local weak_external weak_global ",
                                      " g_floating nog_floating ",
                                      " optimize nooptimize ",
                                      " asynchronous ",
                                      " check ",
                                      " environment ",
                                      " hidden ",
                                      " ident ",
                                      " inherit ",
                                      " initialize ",
                                      " key ",
                                      " list ",
                                      " overlaid ",
                                      " pos ",
                                      " readonly ",
                                      " truncate ",
                                      " unbound ",
                                      " unsafe ",
                                      " value ",
                                      " volatile ",
                                      " writeonly "};

static bool is_among(const Parser *p, const char *words, const Attribute *attribute)
{
    return strstr(words, FORMAT(p->context, " %s ", attribute->name->name->text)) != NULL;
}

/* Null for a word that is no attribute. */
static const char *class_of(const Parser *p, const Attribute *attribute)
{
    const char *word = FORMAT(p->context, " %s ", attribute->name->name->text);

    for (size_t i = 0; i < COUNT_OF(classes); i++) {
        if (strstr(classes[i], word) != NULL)
            return classes[i];
    }
    return NULL;
}

static void check_class(const Parser *p, const Attribute *attribute)
{
    const Ident *name = attribute->name;
    const char *words = class_of(p, attribute);
    const Attribute *rival = attribute->next;

    while (words != NULL && rival != NULL && !is_among(p, words, rival))
        rival = rival->next;
    if (words == NULL && !name->name->excused)
        error(p->context, name->at, 0, "'%s' is not an attribute", name->spelling);
    else if (words != NULL && rival != NULL && rival->name->name == name->name)
        error(p->context, name->at, 0, "the attribute '%s' is given twice", name->spelling);
    else if (words != NULL && rival != NULL)
        error(p->context, name->at, 0, "'%s' and '%s' are of one class, so only one may be given",
              rival->name->spelling, name->spelling);
}

void check_attribute_place(const Parser *p, const Attribute *list, AttributePlace place)
{
    static const char *const titles[] = {"a program or module", "a routine", "a type or variable"};
    static const char *const allowed[] = {
        " check environment g_floating nog_floating global local weak_global ident inherit "
        "optimize nooptimize overlaid psect static automatic ",
        " asynchronous check external global local weak_external weak_global hidden initialize "
        "optimize nooptimize psect static automatic unbound "};
    static const char *const not_of_data =
        " asynchronous check environment g_floating nog_floating ident inherit initialize optimize "
        "nooptimize overlaid unbound ";

    for (; list != NULL; list = list->next) {
        if (class_of(p, list) != NULL && (place == OF_DATA ? is_among(p, not_of_data, list)
                                                           : !is_among(p, allowed[place], list)))
            error(p->context, list->name->at, 0, "'%s' is no attribute of %s", list->name->spelling,
                  titles[place]);
    }
}

/* attribute = identifier [ "(" expression { "," expression } ")" ] */
static Attribute *parse_attribute(Parser *p, Attribute *earlier)
{
    Attribute *attribute = MAKE(p->context, Attribute);

    attribute->name = parse_identifier(p);
    attribute->next = earlier;
    check_class(p, attribute);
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
