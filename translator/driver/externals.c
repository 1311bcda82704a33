#include "driver/externals.h"

const char *c_link_name(Arena *arena, const Routine *routine)
{
    char *name = arena_text(arena, routine->link_name, strlen(routine->link_name));

    for (char *dollar = name; (dollar = strchr(dollar, '$')) != NULL;)
        *dollar = '_';
    return name;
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

static void list_if_missing(Arena *arena, const Routine *routine, const Name *undefined)
{
    const char *c_name = c_link_name(arena, routine);
    const Ident *ident = routine->symbol->ident;
    Name *symbol = NULL;

    HASH_FIND_STR(undefined, c_name, symbol);
    if (symbol == NULL || symbol->excused)
        return;
    symbol->excused = true;
    (void)fprintf(stderr, "%s:%u: the external routine %s is missing; supply it in C as %s\n",
                  ident->at.line->file, ident->at.line->number, ident->spelling, c_name);
}

void list_missing_routines(Arena *arena, const TranslationList *translations, const char *messages)
{
    const Name *undefined = undefined_symbols(arena, messages);

    for (size_t i = 0; i < translations->count; i++) {
        const RoutineList *routines = &translations->items[i]->module->routines;

        for (size_t k = 0; k < routines->count; k++) {
            const Routine *routine = routines->items[k];

            if (routine->link_name != NULL && routine->linkage != LINK_EXPORTED)
                list_if_missing(arena, routine, undefined);
        }
    }
}
