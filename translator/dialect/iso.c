/* ISO 7185, level 1. */
#include "dialect/dialect.h"
#include "support/position.h"

#include <math.h>

static double square(double value)
{
    return value * value;
}

/* ISO 7185, 6.6.5, 6.6.6 and 6.9 */
const Predeclared standard_routines[] = {
    {"abs", ROUTINE_ABS, .result = 'i', .flags = IN_ORDINAL_CONSTANTS, .fold = fabs},
    {"sqr", ROUTINE_SQR, .result = 'i', .fold = square},
    {"odd", ROUTINE_ODD, .result = 'b'},
    {"ord", ROUTINE_ORD, .result = 'i', .flags = IN_ORDINAL_CONSTANTS},
    {"chr", ROUTINE_CHR, .result = 'c', .flags = IN_ORDINAL_CONSTANTS},
    {"succ", ROUTINE_SUCC, .result = 'i', .flags = IN_ORDINAL_CONSTANTS},
    {"pred", ROUTINE_PRED, .result = 'i', .flags = IN_ORDINAL_CONSTANTS},
    {"trunc", ROUTINE_TRUNC, .result = 'i', .fold = trunc},
    {"round", ROUTINE_ROUND, .result = 'i', .fold = round},
    {"sin", ROUTINE_PLAIN, "r", 'r', "sin", NULL, USES_MATH, .fold = sin},
    {"cos", ROUTINE_PLAIN, "r", 'r', "cos", NULL, USES_MATH, .fold = cos},
    {"arctan", ROUTINE_PLAIN, "r", 'r', "atan", NULL, USES_MATH, .fold = atan},
    {"exp", ROUTINE_PLAIN, "r", 'r', "exp", NULL, USES_MATH | MAY_OVERFLOW, .fold = exp},
    {"ln", ROUTINE_PLAIN, "r", 'r', "log", "LN", USES_MATH, .fold = log},
    {"sqrt", ROUTINE_PLAIN, "r", 'r', "sqrt", "SQRT", USES_MATH, .fold = sqrt},
    {"eof", ROUTINE_PLAIN, "?f", 'b', "AT_EOF", NULL, 0},
    {"eoln", ROUTINE_PLAIN, "?t", 'b', "AT_EOLN", NULL, 0},
    {"page", ROUTINE_PLAIN, "?o", 0, "PAGE", NULL, CHANGES_WORLD},
    {"new", ROUTINE_NEW, .flags = CHANGES_WORLD},
    {"dispose", ROUTINE_DISPOSE, .flags = CHANGES_WORLD},
    {"pack", ROUTINE_PACK, .flags = 0},
    {"unpack", ROUTINE_UNPACK, .flags = 0},
    {"reset", ROUTINE_RESET, .flags = CHANGES_WORLD | RESETS_FILE},
    {"rewrite", ROUTINE_REWRITE, .flags = CHANGES_WORLD},
    {"get", ROUTINE_GET, .flags = CHANGES_WORLD},
    {"put", ROUTINE_PUT, .flags = CHANGES_WORLD},
    {"read", ROUTINE_READ, .flags = CHANGES_WORLD},
    {"readln", ROUTINE_READLN, .flags = CHANGES_WORLD},
    {"write", ROUTINE_WRITE, .flags = CHANGES_WORLD},
    {"writeln", ROUTINE_WRITELN, .flags = CHANGES_WORLD},
    {0},
};

const Dialect iso_dialect = {
    .name = "iso",
    .title = "ISO 7185 Pascal",
    .header = "iso",
    .checked_integer = "INT",
    .charset = &ascii_charset,
    .extra_words = (const char *const[]){NULL},
    .routines = (const Predeclared *const[]){standard_routines, NULL},
    .maxint = INT32_MAX,
    .least_integer = -INT32_MAX,
    .greatest_integer = INT32_MAX,
    .integer_bits = 32,
    .widths = {.integer = 11, .real = 24, .boolean = 5},
    .switches = CHECK_ALL,
    .support = {PLAIN_EXTENSIONS,
                LATER_EXTENSIONS, [F_LARGE_SETS] = NATIVE, [F_TEXT_AFTER_END] = TOLERATED,
                [F_ANY_SECTION_ORDER] = TOLERATED, [F_EXTERNAL_ROUTINES] = TOLERATED,
                [F_OTHERWISE] = TOLERATED, [F_CONFORMANT_STRINGS] = TOLERATED},
};
