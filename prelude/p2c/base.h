/* What every part of the prelude stands on: compiler hints, places in the source, and failure. */
#ifndef P2C_BASE_H
#define P2C_BASE_H

#include "api.h"

#include <string.h>

#if defined(__GNUC__) && !defined(P2C_PORTABLE)
#define P2C_BUILTINS 1
#define P2C_INLINE static inline __attribute__((always_inline, unused))
#define P2C_COLD __attribute__((cold))
#define P2C_UNLIKELY(condition) __builtin_expect(!!(condition), 0)
#else
#define P2C_BUILTINS 0
#define P2C_INLINE static inline
#define P2C_COLD
#define P2C_UNLIKELY(condition) (condition)
#endif

/* Marks what the Pascal declares and never uses. */
#if defined(__GNUC__)
#define UNUSED __attribute__((unused))
#else
#define UNUSED
#endif

/* How a dialect writes values and words its errors. */
typedef struct p2c_style p2c_style;

/* A character set: the order of its characters, and how host text is read into it. */
typedef struct p2c_charset p2c_charset;

/* From this line of the C on, the statements come from the file of this name. */
typedef struct p2c_origin {
    uint32_t c_line;
    const char *name;
} p2c_origin;

/* One translated source file. */
typedef struct p2c_unit {
    const char *source;
    const char *c_file;
    const p2c_style *style;
    const p2c_charset *charset;
    const uint32_t *lines;     /* pairs of C line and Pascal line, ended by 0 */
    const p2c_origin *origins; /* ended by a null name */
    bool edited;               /* the lines no longer fit the C */
    bool percent_is_colon;
    const struct p2c_parameter *files; /* of a module's heading, ended by a null name */
} p2c_unit;

/* A place in a unit. Under #line directives, `origin` counts from 1 into the unit's origins. */
typedef struct p2c_site {
    const p2c_unit *unit;
    uint32_t line;
    uint32_t origin;
} p2c_site;

#define P2C_ORIGIN 0

#define P2C_HERE ((p2c_site){&p2c_this_unit, __LINE__, P2C_ORIGIN})

typedef enum p2c_cause {
    P2C_BAD_INDEX,
    P2C_BAD_VALUE,
    P2C_BAD_MEMBER,
    P2C_BAD_CASE,
    P2C_BAD_WIDTH,
    P2C_BAD_MODULUS,
    P2C_OVERFLOW,
    P2C_REAL_OVERFLOW,
    P2C_REAL_TOO_LARGE,
    P2C_ZERO_DIVISOR,
    P2C_BAD_SQRT,
    P2C_BAD_LN,
    P2C_NO_RESULT,
    P2C_STACK_OVERFLOW,
    P2C_PAST_END,
    P2C_NOT_AT_END,
    P2C_BAD_LENGTH,
    P2C_JUMP_INTO_WITH,
    P2C_CAUSE_COUNT
} p2c_cause;

P2C_COLD _Noreturn void p2c_fail(p2c_site site, p2c_cause cause);

P2C_COLD _Noreturn void p2c_fail_value(p2c_site site, p2c_cause cause, int64_t value);

P2C_COLD _Noreturn void p2c_fail_range(p2c_site site, p2c_cause cause, int64_t value, int64_t low,
                                       int64_t high);

#endif
