/* Tokens and comments. */
#ifndef SYNTAX_TOKEN_H
#define SYNTAX_TOKEN_H

#include "support/context.h"

/* Kind, spelling, and the CDC manual's number for "expected". */
/* clang-format off */
#define TOKEN_KINDS(X) \
    X(IDENTIFIER, "a name", 2) X(END_OF_TEXT, "the end of the text", 0) \
    X(INTEGER, "an integer", 15) X(REAL, "a real number", 0) X(STRING, "a string", 0) \
    X(PLUS, "+", 0) X(MINUS, "-", 0) X(STAR, "*", 0) X(SLASH, "/", 0) X(EQUAL, "=", 16) \
    X(NOT_EQUAL, "<>", 0) X(LESS, "<", 0) X(LESS_EQUAL, "<=", 0) X(GREATER, ">", 0) \
    X(GREATER_EQUAL, ">=", 0) X(OPEN, "(", 9) X(CLOSE, ")", 4) X(OPEN_BRACKET, "[", 11) \
    X(CLOSE_BRACKET, "]", 12) X(BECOMES, ":=", 51) X(DOT, ".", 21) X(DOTS, "..", 21) \
    X(COMMA, ",", 20) X(COLON, ":", 5) X(SEMICOLON, ";", 14) X(ARROW, "^", 0) \
    X(POWER, "**", 0) X(OPEN_LIST, "(#", 0) X(CLOSE_LIST, "#)", 0) X(CAST, "::", 0) \
    X(CONCAT, "||", 0) X(SHIFT_LEFT, "<<", 0) X(SHIFT_RIGHT, ">>", 0) X(XOR, "xor", 0) \
    X(REM, "rem", 0) X(MECHANISM, "%immed", 0) \
    X(BIT_AND, "and", 0) X(BIT_OR, "or", 0) X(BIT_XOR, "xor", 0) /* made by sema */ \
    X(AND, "and", 0) \
    X(ARRAY, "array", 0) X(BEGIN, "begin", 17) X(CASE, "case", 0) X(CONST, "const", 0) \
    X(DIV, "div", 0) X(DO, "do", 54) X(DOWNTO, "downto", 55) X(ELSE, "else", 0) \
    X(END, "end", 13) X(FILE, "file", 57) X(FOR, "for", 0) X(FUNCTION, "function", 0) \
    X(GOTO, "goto", 0) X(IF, "if", 0) X(IN, "in", 0) X(LABEL, "label", 0) X(MOD, "mod", 0) \
    X(NIL, "nil", 0) X(NOT, "not", 0) X(OF, "of", 8) X(OR, "or", 0) X(PACKED, "packed", 0) \
    X(PROCEDURE, "procedure", 0) X(PROGRAM, "program", 3) X(RECORD, "record", 0) \
    X(REPEAT, "repeat", 0) X(SET, "set", 0) X(THEN, "then", 52) X(TO, "to", 55) \
    X(TYPE, "type", 0) X(UNTIL, "until", 53) X(VAR, "var", 0) X(WHILE, "while", 0) \
    X(WITH, "with", 0) X(EXTRA_WORD, "a reserved word", 0)

typedef enum TokenKind {
#define X(kind, spelling, number) T_##kind,
    TOKEN_KINDS(X)
#undef X
    TOKEN_KIND_COUNT
} TokenKind;
/* clang-format on */

const char *token_spelling(TokenKind kind);
int32_t token_error_number(TokenKind kind);

/* How an argument reaches an external routine. */
typedef enum Mechanism {
    BY_DEFAULT,
    BY_VALUE,
    BY_ADDRESS,
    BY_DESCRIPTOR,
    BY_STRING_DESCRIPTOR
} Mechanism;

typedef enum Precision { SINGLE, DOUBLE, QUADRUPLE } Precision;

typedef struct Comment {
    const char *text; /* without its brackets; may hold line ends */
    Position at;
    bool blank_before;
    bool placed; /* it has been put in the C */
    struct Comment *next;
} Comment;

typedef struct Token {
    TokenKind kind;
    bool blank_before;
    uint8_t radix;  /* in which an integer is written, if not 10; a real's exponent letter */
    bool is_broken; /* it has swallowed the rest of its line */
    Position at;
    Name *name;       /* of a word: in small letters, and only as long as counts */
    const char *text; /* a word's or real's spelling, or a string's characters */
    size_t length;
    int64_t integer;         /* also a Mechanism */
    const char *entry_point; /* from an option just before it */
    Comment *comments;       /* that stand before it */
} Token;

#endif
