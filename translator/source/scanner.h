/* A rough division of text into words, strings and symbols, for judging a file whose dialect and
   form are not yet known. It passes comments, and reports no errors. */
#ifndef SOURCE_SCANNER_H
#define SOURCE_SCANNER_H

#include "source/source.h"

typedef enum PieceKind {
    PIECE_NONE,
    PIECE_WORD,
    PIECE_NUMBER,
    PIECE_STRING,
    PIECE_SYMBOL
} PieceKind;

typedef struct Scanner {
    const Line *line; /* of the current piece */
    const Line *end;
    uint32_t offset; /* after the current piece */
    PieceKind kind;
    const char *text; /* a string's is without its quotes; a symbol is one byte */
    size_t length;
} Scanner;

Scanner scanner_at(const Source *source, size_t line_index);

/* Moves to the next piece. False at the end of the text. */
bool scan(Scanner *scanner);
void scan_past_line(Scanner *scanner);

/* Whether the current piece is this symbol, or this word in any letter case. */
bool is_piece(const Scanner *scanner, const char *text);

#endif
