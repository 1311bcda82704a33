/* What the translator refuses to go beyond. docs/limits.md lists these. */
#ifndef SUPPORT_LIMITS_H
#define SUPPORT_LIMITS_H

#include <stdint.h>

enum {
    MAX_SOURCE_BYTES = 32 << 20, /* these three count a file with all that it includes */
    MAX_SOURCE_LINES = 1000000,
    MAX_SOURCE_SYMBOLS = 2000000,
    MAX_ERRORS_SHOWN = 50,
    MAX_NESTING = 200,  /* of statements, expressions and types; C compilers have limits too */
    MAX_CHAIN = 100000, /* of ELSE IFs, or of operands in one expression */
    MAX_ROUTINE_NESTING = 60,
    MAX_INCLUDE_NESTING = 32,
    MAX_INCLUDES = 10000,
    MAX_UNIT_SECONDS = 120, /* of processor time for one unit of a tree */
    MAX_SET_SPAN = 1 << 16,
    MAX_INITIAL_VALUES = 1 << 20,
    MAX_LABELS_IN_RANGE = 64 /* a longer range of case labels becomes a comparison */
};

#define MAX_TYPE_BYTES (INT64_C(1) << 30)

#endif
