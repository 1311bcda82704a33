#include "source/heading.h"

#include "source/paths.h"
#include "source/scanner.h"

/* Passes a list of attributes, whose '[' is the current piece. */
static void read_attributes(Arena *arena, Scanner *scanner, UnitStart *heading)
{
    while (scan(scanner) && !is_piece(scanner, "]")) {
        if (!is_piece(scanner, "environment"))
            continue;
        Scanner ahead = *scanner;
        const bool is_named =
            scan(&ahead) && is_piece(&ahead, "(") && scan(&ahead) && ahead.kind == PIECE_STRING;

        heading->environment = bare_stem(
            arena, is_named ? arena_text(arena, ahead.text, ahead.length) : scanner->line->file);
    }
    scan(scanner);
}

/* Whether a name comes next, and then one of these symbols. */
static bool names_something(Scanner scanner, const char *symbols)
{
    return scan(&scanner) && scanner.kind == PIECE_WORD && scan(&scanner) &&
           scanner.kind == PIECE_SYMBOL && strchr(symbols, scanner.text[0]) != NULL;
}

/* FORTRAN's PROGRAM statement looks the same, up to the semicolon. */
static bool ends_as_heading(Scanner scanner)
{
    while (scan(&scanner) && !is_piece(&scanner, ";") && !is_piece(&scanner, ")"))
        continue;
    return is_piece(&scanner, ";") || (scan(&scanner) && is_piece(&scanner, ";"));
}

static Opening opening_at(const Scanner *scanner)
{
    static const struct {
        const char *word;
        const char *symbols;
        Opening opening;
    } openings[] = {{"program", ";(", OPENS_PROGRAM},       {"module", ";(", OPENS_MODULE},
                    {"segment", ";(", OPENS_MODULE},        {"const", "=", OPENS_DECLARATION},
                    {"type", "=", OPENS_DECLARATION},       {"var", ":,", OPENS_DECLARATION},
                    {"static", ":,", OPENS_DECLARATION},    {"def", ":,", OPENS_DECLARATION},
                    {"ref", ":,", OPENS_DECLARATION},       {"value", ":=", OPENS_DECLARATION},
                    {"procedure", ";(", OPENS_DECLARATION}, {"function", ";(:", OPENS_DECLARATION}};

    for (size_t i = 0; i < COUNT_OF(openings); i++) {
        if (is_piece(scanner, openings[i].word) && names_something(*scanner, openings[i].symbols))
            return openings[i].opening == OPENS_DECLARATION || ends_as_heading(*scanner)
                       ? openings[i].opening
                       : OPENS_OTHERWISE;
    }
    return OPENS_OTHERWISE;
}

UnitStart read_unit_start(Arena *arena, const Source *source)
{
    Scanner scanner = scanner_at(source, 0);
    UnitStart heading = {0};

    /* Lines of directives to the compiler can stand before the heading. */
    while (scan(&scanner) && (is_piece(&scanner, "$") || is_piece(&scanner, "%")))
        scan_past_line(&scanner);
    if (is_piece(&scanner, "["))
        read_attributes(arena, &scanner, &heading);
    heading.opening = opening_at(&scanner);
    return heading;
}
