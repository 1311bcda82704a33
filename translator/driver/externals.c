#include "driver/externals.h"

static void add_linked(Arena *arena, LinkedList *list, const Symbol *symbol, const char *link_name,
                       Linkage linkage)
{
    const bool is_defined = linkage == LINK_EXPORTED || linkage == LINK_COMMON;

    if (link_name == NULL || linkage == LINK_INTERNAL || (!is_defined && !symbol->is_used))
        return;
    char *name = arena_text(arena, link_name, strlen(link_name));

    for (char *dollar = name; (dollar = strchr(dollar, '$')) != NULL;)
        *dollar = '_';
    LIST_ADD(arena, *list,
             ((Linked){name, symbol->ident, is_defined, symbol->kind == SYMBOL_VARIABLE}));
}

LinkedList linked_symbols(Arena *arena, const Module *module)
{
    LinkedList list = {0};

    for (size_t i = 0; i < module->routines.count; i++) {
        const Routine *routine = module->routines.items[i];

        add_linked(arena, &list, routine->symbol, routine->link_name, routine->linkage);
    }
    for (size_t i = 0; i < module->linked_variables.count; i++) {
        const Symbol *variable = module->linked_variables.items[i];

        add_linked(arena, &list, variable, variable->link_name, (Linkage)variable->linkage);
    }
    return list;
}

/* The last word of a line, or the first in double quotes, without Mach-O's underscore. */
static const char *symbol_in(Arena *arena, const char *line)
{
    static const char letters[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_";
    const char *quoted = strstr(line, "\"_");
    const char *end = line + strlen(line);

    if (quoted != NULL && strstr(line, "referenced from") != NULL)
        return arena_text(arena, quoted + 2, strspn(quoted + 2, letters));
    if (strstr(line, "undefined ") == NULL)
        return "";
    while (end > line && strchr(letters, end[-1]) == NULL)
        end--;
    const char *start = end;

    while (start > line && strchr(letters, start[-1]) != NULL)
        start--;
    return arena_text(arena, start, (size_t)(end - start));
}

static Name *undefined_symbols(Arena *arena, const char *messages)
{
    Name *symbols = NULL;

    while (*messages != '\0') {
        const size_t length = strcspn(messages, "\n");
        const char *symbol = symbol_in(arena, arena_text(arena, messages, length));

        intern_in(arena, &symbols, symbol, strlen(symbol));
        messages += length + (messages[length] == '\n');
    }
    return symbols;
}

static void list_if_missing(const Linked *linked, const Name *undefined)
{
    const Line *line = linked->ident->at.line;
    Name *symbol = NULL;

    HASH_FIND_STR(undefined, linked->c_name, symbol);
    if (symbol == NULL || symbol->excused || linked->is_defined)
        return;
    symbol->excused = true;
    (void)fprintf(stderr, "%s:%u: the external %s %s is missing; supply it in C as %s\n",
                  line->file, line->number, linked->is_variable ? "variable" : "routine",
                  linked->ident->spelling, linked->c_name);
}

void list_missing_routines(Arena *arena, const TranslationList *translations, const char *messages)
{
    const Name *undefined = undefined_symbols(arena, messages);

    for (size_t i = 0; i < translations->count; i++) {
        const LinkedList symbols = linked_symbols(arena, translations->items[i]->module);

        for (size_t k = 0; k < symbols.count; k++)
            list_if_missing(&symbols.items[k], undefined);
    }
}
