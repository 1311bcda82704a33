/* Places in the source. */
#ifndef SUPPORT_POSITION_H
#define SUPPORT_POSITION_H

#include <stdbool.h>
#include <stdint.h>

/* A line of UTF-8, without its end. */
typedef struct Line {
    const char *file;
    const char *text;
    uint32_t length;
    uint32_t number;
    uint32_t order; /* in which the lines were read, across included files */
} Line;

/* The options that the source can change from one token to the next. */
enum {
    CHECK_INDEX = 1 << 0,
    CHECK_RANGE = 1 << 1,
    CHECK_POINTER = 1 << 2,
    CHECK_CASE = 1 << 3,
    CHECK_OVERFLOW = 1 << 4,
    CHECK_DOMAIN = 1 << 5, /* divisors, and the arguments of SQRT and LN */
    CHECK_RESULT = 1 << 6,
    CHECK_STACK = 1 << 7,
    CHECK_LENGTH = 1 << 8, /* of a string that is assigned */
    CHECK_ALL = (1 << 9) - 1,
    SWITCH_WARN_EXTENSIONS = 1 << 9,
    SWITCH_EXPORT = 1 << 10,
    SWITCH_FULL_EVALUATION = 1 << 11,
    SWITCH_WRAP = 1 << 12, /* integer results are cut to 32 bits, and that is no error */
    SWITCH_ASSERT_HALTS = 1 << 13,
    SWITCH_NO_CODE = 1 << 20 /* a block that ends here is left to another unit */
};

typedef struct Position {
    const Line *line;
    uint32_t offset; /* in bytes, from 0 */
    uint32_t switches;
} Position;

/* Copies of IBM sources have '^' for the NOT sign, or else for the pointer's arrow. */
static inline bool is_caret(Position at)
{
    return at.line->text[at.offset] == '^';
}

#endif
