/* Changes Pascal a token or a line at a time. Changes to bytes rarely get past the checker, and so
   would leave lowering and emission untried. */
#include <ctype.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

size_t LLVMFuzzerMutate(uint8_t *data, size_t size, size_t most);
size_t LLVMFuzzerCustomMutator(uint8_t *data, size_t size, size_t most, unsigned seed);

enum { LONGEST_PIECE = 400 };

typedef struct Text {
    uint8_t *data;
    size_t size;
    size_t most;
    uint64_t random;
} Text;

typedef struct Span {
    size_t start;
    size_t end;
} Span;

static const char *const numbers[] = {"0",
                                      "1",
                                      "-1",
                                      "2",
                                      "31",
                                      "32",
                                      "59",
                                      "60",
                                      "63",
                                      "64",
                                      "255",
                                      "256",
                                      "32767",
                                      "65535",
                                      "65536",
                                      "maxint",
                                      "-maxint",
                                      "2147483647",
                                      "2147483648",
                                      "4294967295",
                                      "281474976710655",
                                      "9223372036854775807",
                                      "0.5",
                                      "1e308",
                                      "1e-320",
                                      "'a'",
                                      "''",
                                      "'ab'",
                                      "nil",
                                      "[]",
                                      "true"};

static const char *const types[] = {
    "integer",
    "real",
    "char",
    "boolean",
    "text",
    "alfa",
    "0..0",
    "-1..1",
    "-maxint..maxint",
    "(e1, e2)",
    "set of char",
    "set of 0..70",
    "file of real",
    "^integer",
    "record end",
    "array [boolean] of char",
    "packed array [1..2] of char",
    "array [1..maxint] of real",
    "packed record case boolean of true: (f1: integer); false: (f2: real) end"};

static const char *const operators[] = {"+",    "-", "*",  "/",  " div ", " mod ", " and ",
                                        " or ", "=", "<>", "<=", ">",     " in ",  ","};

static size_t below(Text *text, size_t limit)
{
    text->random = text->random * UINT64_C(6364136223846793005) + 1442695040888963407U;
    return (size_t)(text->random >> 33) % limit;
}

#define PICK(text, table) ((table)[below(text, sizeof(table) / sizeof *(table))])

static int is_word(int c)
{
    return isalnum(c) || c == '_' || c == '$';
}

static int is_operator(int c)
{
    return c != 0 && strchr("+-*/<>=", c) != NULL;
}

static int is_in_line(int c)
{
    return c != '\n';
}

static int is_in_statement(int c)
{
    return c != ';';
}

static int is_in_operand(int c)
{
    return strchr(";,:=()[]\n", c) == NULL;
}

/* The first run of such characters at or around `at`. */
static Span run_at(const Text *text, size_t at, int (*belongs)(int))
{
    while (at < text->size && !belongs(text->data[at]))
        at++;
    Span span = {at, at};

    while (span.start > 0 && belongs(text->data[span.start - 1]))
        span.start--;
    while (span.end < text->size && belongs(text->data[span.end]))
        span.end++;
    return span;
}

static bool replace(Text *text, Span span, const void *piece, size_t length)
{
    const size_t size = text->size - (span.end - span.start) + length;
    uint8_t copy[LONGEST_PIECE];

    if (length > sizeof copy || size > text->most)
        return false;
    memcpy(copy, piece, length);
    memmove(text->data + span.start + length, text->data + span.end, text->size - span.end);
    memcpy(text->data + span.start, copy, length);
    text->size = size;
    return true;
}

static bool put(Text *text, int (*belongs)(int), const char *piece)
{
    return replace(text, run_at(text, below(text, text->size), belongs), piece, strlen(piece));
}

/* What is near is likelier to be in scope. */
static bool copy_over(Text *text, int (*belongs)(int))
{
    const size_t at = below(text, text->size);
    const size_t reach = below(text, 2) == 0 ? text->size : 200;
    const size_t near = (at + text->size * 100 - 100 + below(text, reach)) % text->size;
    const Span from = run_at(text, near, belongs);

    return replace(text, run_at(text, at, belongs), text->data + from.start, from.end - from.start);
}

static bool change(Text *text)
{
    switch (below(text, 12)) {
    case 0:
    case 1:
        return copy_over(text, is_word);
    case 2:
        return copy_over(text, is_in_operand);
    case 3:
        return copy_over(text, is_in_statement);
    case 4:
        return put(text, below(text, 2) == 0 ? is_in_line : is_in_statement, "");
    case 5:
        return put(text, isdigit, PICK(text, numbers));
    case 6:
        return put(text, is_in_operand,
                   below(text, 2) == 0 ? PICK(text, numbers) : PICK(text, types));
    case 7:
        return put(text, is_operator, PICK(text, operators));
    default:
        return false;
    }
}

size_t LLVMFuzzerCustomMutator(uint8_t *data, size_t size, size_t most, unsigned seed)
{
    Text text = {data, size, most, seed};

    return size != 0 && change(&text) ? text.size : LLVMFuzzerMutate(data, size, most);
}
