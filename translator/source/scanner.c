#include "source/scanner.h"

Scanner scanner_at(const Source *source, size_t line_index)
{
    return (Scanner){.line = source->lines.items + line_index,
                     .end = source->lines.items + source->lines.count};
}

static char peek(const Scanner *scanner, uint32_t ahead)
{
    const uint32_t offset = scanner->offset + ahead;

    return (char)(offset < scanner->line->length ? scanner->line->text[offset] : '\0');
}

static bool accept(Scanner *scanner, const char *pair)
{
    const bool found = peek(scanner, 0) == pair[0] && peek(scanner, 1) == pair[1];

    scanner->offset += found ? 2 : 0;
    return found;
}

/* Moves on to a character. False if none is left. */
static bool has_more(Scanner *scanner)
{
    while (scanner->line < scanner->end && scanner->offset >= scanner->line->length) {
        scanner->line++;
        scanner->offset = 0;
    }
    return scanner->line < scanner->end;
}

/* The dialects disagree on unlike closers; a comment nearly always has the one that matches. */
static void pass_comment(Scanner *scanner, const char *closer)
{
    while (has_more(scanner) && (closer[1] == '\0' || !accept(scanner, closer))) {
        if (scanner->line->text[scanner->offset++] == closer[0] && closer[1] == '\0')
            return;
    }
}

static bool pass_separators(Scanner *scanner)
{
    while (has_more(scanner)) {
        if ((unsigned char)peek(scanner, 0) <= ' ')
            scanner->offset++;
        else if (peek(scanner, 0) == '{')
            pass_comment(scanner, "}");
        else if (accept(scanner, "(*"))
            pass_comment(scanner, "*)");
        else if (accept(scanner, "/*"))
            pass_comment(scanner, "*/");
        else
            return true;
    }
    return false;
}

static void scan_string(Scanner *scanner)
{
    const size_t left = scanner->line->length - scanner->offset;
    const char *closer = memchr(++scanner->text, '\'', left);

    scanner->kind = PIECE_STRING;
    scanner->length = closer == NULL ? left : (size_t)(closer - scanner->text);
    scanner->offset += (uint32_t)scanner->length + (closer != NULL);
}

static bool continues_word(char character)
{
    return is_letter(character) || is_digit(character) || character == '_' || character == '$';
}

bool scan(Scanner *scanner)
{
    scanner->kind = PIECE_NONE;
    if (!pass_separators(scanner))
        return false;
    const uint32_t start = scanner->offset++;
    const char first = scanner->line->text[start];

    scanner->text = scanner->line->text + start;
    if (first == '\'') {
        scan_string(scanner);
        return true;
    }
    scanner->kind = is_letter(first) ? PIECE_WORD : is_digit(first) ? PIECE_NUMBER : PIECE_SYMBOL;
    while (scanner->kind != PIECE_SYMBOL && continues_word(peek(scanner, 0)))
        scanner->offset++;
    scanner->length = scanner->offset - start;
    return true;
}

void scan_past_line(Scanner *scanner)
{
    if (scanner->line < scanner->end)
        scanner->offset = scanner->line->length;
}

bool is_piece(const Scanner *scanner, const char *text)
{
    return scanner->kind != PIECE_NONE && scanner->kind != PIECE_STRING &&
           spells(scanner->text, scanner->length, text);
}
