/* Text from a 63-character tape, which has '%' for every colon. */
#include "source/source.h"

static size_t count_pairs(const Source *source, char first, char second)
{
    size_t count = 0;

    for (size_t i = 0; i < source->lines.count; i++) {
        const Line *line = &source->lines.items[i];
        const char *end = line->text + line->length;

        for (const char *c = line->text; (c = memchr(c, first, (size_t)(end - c))) != NULL; c++)
            count += second == '\0' || (c + 1 < end && c[1] == second);
    }
    return count;
}

/* Whether a '%' stands outside every string and comment, where Pascal has no use for one. */
static bool has_bare_percent(const Source *source)
{
    bool in_comment = false;

    for (size_t i = 0; i < source->lines.count; i++) {
        const Line *line = &source->lines.items[i];
        bool in_string = false;

        for (const char *c = line->text; c < line->text + line->length; c++) {
            if (in_comment)
                in_comment = *c != '}' && (c[0] != '*' || c[1] != ')');
            else if (*c == '\'')
                in_string = !in_string;
            else if (!in_string && *c == '%')
                return true;
            else if (!in_string)
                in_comment = *c == '{' || (c[0] == '(' && c[1] == '*');
        }
    }
    return false;
}

void source_restore_colons(Context *context, Source *source)
{
    if (count_pairs(source, '%', '\0') == 0 || !has_bare_percent(source))
        return;
    /* A few real colons can stand in a comment, or in what follows the program. */
    if (count_pairs(source, '%', '=') < count_pairs(source, ':', '=') ||
        count_pairs(source, '%', '\0') <= count_pairs(source, ':', '\0'))
        return;
    source->percent_was_colon = true;
    for (size_t i = 0; i < source->lines.count; i++) {
        Line *line = &source->lines.items[i];
        char *text = arena_text(&context->arena, line->text, line->length);

        for (uint32_t k = 0; k < line->length; k++)
            text[k] = (char)(text[k] == '%' ? ':' : text[k]);
        line->text = text;
    }
}
