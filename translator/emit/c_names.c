/* Gives each name its text. A name changes only where it would clash. */
#include "emit/bundle.h"
#include "emit/mentions.h"
#include "emit/printer.h"
#include "support/reserved.h"

/* Where a word is taken. */
enum {
    TAKEN_EVERYWHERE = 1,
    TAKEN_IN_FILE = 2,
    TAKEN_FOR_MACROS = 4,
    TAKEN_BY_C = 8,
    TAKEN_BY_LIBRARY = 16
};

typedef struct Naming {
    Context *context;
    uint32_t mark; /* of the words that are taken in this function or struct */
} Naming;

static void reserve(Context *context, const char *const *lines, uint32_t where)
{
    for (; *lines != NULL; lines++) {
        for (const char *word = *lines; *word != '\0'; word = strchr(word, ' ') + 1)
            intern_in(&context->arena, &context->names, word, strcspn(word, " "))->c_use |= where;
    }
}

static void reserve_words(Context *context, const CUnit *unit)
{
    static const char define[] = "#define ";
    const FileList files = bundled_files(context, &unit->headers, context->settings.standalone);

    reserve(context, c_words, TAKEN_EVERYWHERE | TAKEN_BY_C);
    reserve(context, library_words, TAKEN_IN_FILE | TAKEN_BY_LIBRARY);
    reserve(context, prelude_members, TAKEN_FOR_MACROS);
    if (has(context, F_VARYING_STRINGS))
        reserve(context, later_members, TAKEN_FOR_MACROS);
    if (unit->is_header)
        reserve(context, cplusplus_words, TAKEN_EVERYWHERE);
    if (context->settings.standalone) {
        reserve(context, system_macros, TAKEN_EVERYWHERE);
        reserve(context, system_words, TAKEN_IN_FILE);
    }
    for (size_t i = 0; i < files.count; i++) {
        for (const char *const *line = files.items[i]->lines; *line != NULL; line++) {
            const char *name =
                strncmp(*line, define, sizeof define - 1) == 0 ? *line + sizeof define - 1 : NULL;
            const size_t length = name == NULL ? 0 : strcspn(name, " (");

            if (name != NULL)
                intern_in(&context->arena, &context->names, name, length)->c_use |=
                    name[length] == '(' ? TAKEN_IN_FILE : TAKEN_EVERYWHERE;
        }
    }
}

static bool is_free(const Naming *n, const CName *name, const Name *word)
{
    const bool in_file = name->scope <= C_LINKED || name->is_callable;
    const uint32_t avoided = TAKEN_EVERYWHERE | (name->scope == C_MACRO ? TAKEN_FOR_MACROS : 0);

    if (name->scope == C_LOCAL && word->c_mark == n->mark)
        return false;
    if (name->scope == C_FIELD)
        return word->c_mark != n->mark && (word->c_use & TAKEN_EVERYWHERE) == 0;
    return (word->c_use & (avoided | (in_file ? TAKEN_IN_FILE : 0))) == 0 &&
           (name->scope == C_LOCAL || word->c_mark != 1);
}

const char *spellable(Context *context, const char *wish)
{
    if (strchr(wish, '$') != NULL) {
        char *plain = arena_text(&context->arena, wish, strlen(wish));

        for (char *c = plain; *c != '\0'; c++)
            *c = (char)(*c == '$' ? '_' : *c);
        wish = plain;
    }
    return wish;
}

static Name *numbered(const Naming *n, const char *wish, uint32_t number)
{
    return intern(
        n->context,
        FORMAT(n->context, is_digit(wish[strlen(wish) - 1]) ? "%s_%u" : "%s%u", wish, number));
}

/* Numbers are taken from 2 up, so a free one just after a taken one is found by halving. */
static Name *next_numbered(const Naming *n, const CName *name, const char *wish)
{
    uint32_t taken = 1;
    uint32_t open = 2;

    while (!is_free(n, name, numbered(n, wish, open))) {
        taken = open;
        open *= 2;
    }
    while (open - taken > 1) {
        const uint32_t middle = taken + (open - taken) / 2;

        *(is_free(n, name, numbered(n, wish, middle)) ? &open : &taken) = middle;
    }
    return numbered(n, wish, open);
}

static Name *choose(const Naming *n, CName *name)
{
    Context *context = n->context;
    const char *wish = spellable(context, name->wish);

    if (is_of_reserved_family(wish))
        wish = FORMAT(context, "x%s_", wish);
    Name *word = intern(context, wish);

    if (!is_free(n, name, word) && name->qualified != NULL &&
        !is_of_reserved_family(name->qualified))
        word = intern(context, spellable(context, name->qualified));
    if (!is_free(n, name, word) && !name->invented)
        word = intern(context, FORMAT(context, "%s_", wish));
    if (!is_free(n, name, word))
        word = next_numbered(n, name, wish);
    name->text = word->text;
    name->word = word;
    return word;
}

/* An exported routine must not replace one of the C library's, on which the run-time stands. A main
   program can do without the export, which old programs often asked for only to get a load map. */
static void take_link_name(const Naming *n, const CUnit *unit, CName *name)
{
    Name *word = intern(n->context, name->wish);
    const bool is_library =
        (word->c_use & TAKEN_BY_LIBRARY) != 0 || strcmp(name->wish, "read") == 0;
    const bool is_keyword =
        ((word->c_use & TAKEN_BY_C) != 0 && !is_library) || strcmp(name->wish, "main") == 0;
    const bool is_refused = !name->invented && (is_keyword || (is_library && name->is_exported));

    if (is_refused && name->is_exported && !unit->is_library && !unit->is_header) {
        warning(n->context, name->origin->at, 0, "'%s' is not exported, because C has that name",
                name->wish);
        name->scope = C_GLOBAL;
        name->is_private = true;
        return;
    }
    if (is_refused)
        error(n->context, name->origin->at, 398,
              "a routine cannot be linked as '%s', because C has that name%s", name->wish,
              has(n->context, F_COMMENT_OPTIONS) ? "; (*$E'NAME'*) before its name gives it another"
              : has(n->context, F_DOLLAR_OPTIONS) ? "; $ALIAS gives it another"
              : has(n->context, F_ATTRIBUTES) ? "; GLOBAL(name) and EXTERNAL(name) give it another"
                                              : "");
    name->text = name->wish;
    name->word = word;
    word->c_mark = 1;
}

/* Link names first, then the program's outermost names, its inner ones, and invented ones. */
static void name_globals(const Naming *n, const CUnit *unit, const NameList *globals)
{
    for (int32_t round = 0; round < 4; round++) {
        for (size_t i = 0; i < globals->count; i++) {
            CName *name = globals->items[i];

            if (round != (name->scope == C_LINKED   ? 0
                          : name->invented          ? 3
                          : name->qualified != NULL ? 2
                                                    : 1))
                continue;
            if (name->scope == C_LINKED) {
                take_link_name(n, unit, name);
                continue;
            }
            Name *word = choose(n, name);

            word->c_mark = 1;
            word->c_use |= name->scope == C_MACRO ? TAKEN_EVERYWHERE : 0;
        }
    }
}

static void name_members(const Naming *n, const CType *type, bool invented)
{
    for (size_t i = 0; i < type->members.count; i++) {
        const CStmt *member = type->members.items[i];

        if (member->kind == C_DECLARE && member->name == NULL)
            name_members(n, member->type, invented);
        else if (member->kind == C_DECLARE && member->name->invented == invented)
            choose(n, member->name)->c_mark = n->mark;
    }
}

/* An invented name is taken only within its block, so that it can be used again after. */
static void name_temporaries(Naming *n, const CBlock *block, const CBlock *inner)
{
    for (size_t i = 0; i < block->count; i++) {
        const CStmt *stmt = block->items[i];

        if (stmt->name != NULL && stmt->name->invented && stmt->name->scope == C_LOCAL) {
            stmt->name->text = NULL;
            choose(n, stmt->name)->c_mark = n->mark;
        }
        if (stmt->kind == C_FOR) {
            name_temporaries(n, &stmt->start, &stmt->body);
            continue;
        }
        name_temporaries(n, &stmt->body, NULL);
        if (stmt->kind == C_IF)
            name_temporaries(n, &stmt->otherwise, NULL);
    }
    if (inner != NULL)
        name_temporaries(n, inner, NULL);
    for (size_t i = 0; i < block->count; i++) {
        const CName *name = block->items[i]->name;

        if (name != NULL && name->invented && name->scope == C_LOCAL)
            name->word->c_mark = 0;
    }
}

/* The file's names that a function uses must not be hidden by its own. */
static void name_function(Naming *n, const CStmt *function, const ItemNames *names)
{
    for (size_t i = 0; i < names->used.count; i++)
        names->used.items[i]->word->c_mark = n->mark;
    for (size_t i = 0; i < names->declared.count; i++)
        names->declared.items[i]->text = NULL;
    for (size_t i = 0; i < names->declared.count; i++) {
        if (names->declared.items[i]->text == NULL)
            choose(n, names->declared.items[i])->c_mark = n->mark;
    }
    if (names->has_temporaries)
        name_temporaries(n, &function->type->members, &function->body);
}

void settle_names(Context *context, CUnit *unit)
{
    const Mentions mentions = count_mentions(context, unit);
    Naming n = {.context = context, .mark = 1};

    reserve_words(context, unit);
    name_globals(&n, unit, &mentions.globals);
    for (size_t i = 0; i < unit->items.count; i++) {
        const CStmt *item = unit->items.items[i];

        n.mark++;
        if (item->type != NULL && item->type->kind == C_FUNCTION) {
            name_function(&n, item, &mentions.of_item[i]);
        } else if (item->type != NULL && item->type->kind == C_STRUCT) {
            name_members(&n, item->type, false);
            name_members(&n, item->type, true);
        }
    }
}
