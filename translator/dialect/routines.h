/* A predeclared routine is a row of a table. */
#ifndef DIALECT_ROUTINES_H
#define DIALECT_ROUTINES_H

#include <stdint.h>

/* Routines with rules of their own. A ROUTINE_PLAIN needs nothing but its row. */
typedef enum RoutineKind {
    ROUTINE_PLAIN,
    ROUTINE_ABS,
    ROUTINE_SQR,
    ROUTINE_ODD,
    ROUTINE_ORD,
    ROUTINE_CHR,
    ROUTINE_SUCC,
    ROUTINE_PRED,
    ROUTINE_TRUNC,
    ROUTINE_ROUND,
    ROUTINE_CARD,
    ROUTINE_TYPE_CHANGE,
    ROUTINE_LOW,
    ROUTINE_HIGH,
    ROUTINE_NEW,
    ROUTINE_DISPOSE,
    ROUTINE_PACK,
    ROUTINE_UNPACK,
    ROUTINE_RESET,
    ROUTINE_REWRITE,
    ROUTINE_GET,
    ROUTINE_PUT,
    ROUTINE_READ,
    ROUTINE_READLN,
    ROUTINE_WRITE,
    ROUTINE_WRITELN,
    ROUTINE_FILE,   /* a dialect's own, on files or with READ's or WRITE's items */
    ROUTINE_LAYOUT, /* depends on how the machine stored its argument */
    ROUTINE_CONVERT,
    ROUTINE_MIN,
    ROUTINE_MAX,
    ROUTINE_LOWEST,
    ROUTINE_HIGHEST,
    ROUTINE_OPERATOR, /* the C operator `variant`, written as a call */
    ROUTINE_LENGTH,
    ROUTINE_CAPACITY,
    ROUTINE_MARK,
    ROUTINE_RELEASE,
    ROUTINE_ASSERT,
    ROUTINE_ADDRESS,
    ROUTINE_ARGUMENT,
    ROUTINE_ARGUMENT_COUNT,
    ROUTINE_PRESENT,
    ROUTINE_FIND_BIT,
    ROUTINE_INTERLOCKED,
    ROUTINE_ESTABLISH, /* with `variant` arguments */
    ROUTINE_ZERO,      /* the zero of whatever type is wanted */
    ROUTINE_KIND_COUNT
} RoutineKind;

enum {
    USES_MATH = 1 << 0,      /* needs <math.h> */
    MAY_OVERFLOW = 1 << 1,   /* a real result can be infinite */
    CHANGES_WORLD = 1 << 2,  /* has an effect beyond its arguments */
    TAKES_ONE_MORE = 1 << 3, /* may have CDC's second argument */
    FREES_HEAP = 1 << 4,
    NEVER_RETURNS = 1 << 5,
    IS_EXTENSION = 1 << 6,
    IS_OLD = 1 << 7,         /* needs F_OLD_ROUTINES */
    KEEPS_INFINITY = 1 << 8, /* its real argument is not tested for overflow */
    OLD_ARGUMENTS = 1 << 9,  /* any number but one needs F_OLD_ROUTINES */
    KEEPS_STATE = 1 << 10,   /* a function with an effect, so that the order of calls matters */
    READS_ARGUMENTS = 1 << 11,
    NEEDS_CALL_CHAIN = 1 << 12,
    RESETS_FILE = 1 << 13,
    IN_ORDINAL_CONSTANTS = 1 << 14 /* F_ORDINAL_CONSTANTS allows it */
};

/* The `variant` of a plain routine: what the translator can work out of its result. */
enum {
    FOLD_SAME = 1,
    FOLD_SUBSTRING,
    FOLD_PADDING,
    FOLD_REPETITION,
    FOLD_POSITION,
    FOLD_MEMBER,
    FOLD_NONMEMBER,
    FOLD_HEX,
    FOLD_OCTAL,
    FOLD_BINARY
};

/* The bits of the `variant` of a ROUTINE_ADDRESS. */
enum { TAKES_ROUTINE = 1, GIVES_LOW_BITS = 2 };

/* `parameters` has a letter for each, and those after a '?' may be left out:
     i integer (1 if left out)    r real or integer    p pointer    _ an integer that is ignored
     s string or character, passed with its length (empty if left out)    a ALFA variable
     f file    t text file    g segmented file; as a first letter after '?', INPUT if left out
     o text file, OUTPUT if left out
   n integer (NOT_GIVEN if left out)    b Boolean    c character    S set of characters
     x string value    y that, or a character or an array of them    w integer variable
     v string variable    A array variable of characters    V either of those
   `result` is 0 for a procedure, or: i integer, u unsigned, n a position in a string, b Boolean,
   p pointer, r real, d double, q quadruple, x part of the first argument, X a new string. */
typedef struct Predeclared {
    const char *name;
    RoutineKind kind;
    const char *parameters;
    char result;
    const char *c_name;
    const char *checked_c_name; /* if different */
    uint32_t flags;
    uint8_t variant;        /* tells apart the rows of one kind */
    double (*fold)(double); /* the value of a function of one number, in a constant */
} Predeclared;

/* Each ends with a null name. */
extern const Predeclared standard_routines[];

#endif
