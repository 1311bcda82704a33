/* A dialect is a table. Stages ask it about a feature, never for its name. */
#ifndef DIALECT_DIALECT_H
#define DIALECT_DIALECT_H

#include "dialect/routines.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* TOLERATED is accepted only without --strict. */
enum { ABSENT, TOLERATED, NATIVE };

typedef enum Feature {
    F_STANDARD, /* every dialect has this */

    /* Words and symbols */
    F_UNDERSCORES,
    F_IBM_SYMBOLS, /* '&', '|' and '~'; '^' for NOT; '$' to start a name */
    F_LISTING_CARDS,
    F_OCTAL_SUFFIX,
    F_PRINTED_SYMBOLS,
    F_SCIENTIFIC_SYMBOLS, /* '≡' quotes; '&' and '!' have the display codes of AND and OR */
    F_NUMBER_TOUCHES_WORD,

    F_EMPTY_STRINGS,
    F_COMMENT_OPTIONS,
    F_BRACES_IN_COMMENTS,
    F_PERCENT_TAPES,
    F_TEXT_AFTER_END,

    /* Declarations */
    F_NO_HEADING,
    F_HEADING_MARKS,
    F_OLD_HEADING_MARKS,
    F_IMPLICIT_STANDARD_FILES,
    F_LOOSE_HEADING,
    F_ANY_SECTION_ORDER,
    F_CONSTANT_EXPRESSIONS,
    F_VALUE_SECTION,
    F_SEGMENTED_FILES,
    F_FILE_OF_CHAR_IS_TEXT,
    F_LARGE_SETS,
    F_LOOSE_SCOPES,
    F_LOOSE_LABELS,
    F_LOOSE_VARIANTS,
    F_LOOSE_SEMICOLONS,
    F_TYPES_BY_STRUCTURE,
    F_TYPES_IN_HEADINGS,
    F_REPEATED_HEADINGS,
    F_OPEN_ROUTINE_PARAMETERS,
    F_DYNAMIC_PARAMETERS,
    F_EXTERNAL_ROUTINES,
    F_STRUCTURED_RESULTS,
    F_OPTIONAL_RESULT,
    F_WORD_OVERLAYS,
    F_BYTE_OVERLAYS, /* variants shared big-endian bytes, which the host's are not */
    F_INNER_HEADING_FILES,
    F_FLAT_CONSTANTS, /* (# ... #), and sets as constants */
    F_SKELETONS,
    F_EXTERNAL_UNITS, /* with no main block, and the main program's global variables */

    /* Statements and expressions */
    F_OTHERWISE,
    F_ELSE_IN_CASE,
    F_LABEL_RANGES,
    F_LOOSE_CONTROL_VARIABLES,
    F_JUMPS_INTO_STATEMENTS,
    F_LOOSE_VAR_ARGUMENTS,
    F_LOOSE_PACKING,
    F_LOOSE_SIGNS,
    F_EMPTY_ARGUMENT_LISTS,
    F_PADDED_LITERALS,
    F_CONFORMANT_STRINGS,
    F_ORD_OF_POINTER_OR_REAL,
    F_OLD_ROUTINES,
    F_RADIX_WRITES,
    F_READ_STRINGS,
    F_READ_WIDTHS,
    F_FORALL_AND_LOOP,
    F_POWERS,
    F_TYPE_CHANGES,
    F_NEW_SETS_TAGS,
    F_ZERO_WIDTHS,
    F_TRUNC_OF_INTEGER,

    /* Meaning */
    F_MOD_KEEPS_SIGN,
    F_FLOATING_MULTIPLY, /* products and quotients end at MAXINT, sums at the word's end */
    F_CDC_MESSAGE_NUMBERS,

    FEATURE_COUNT
} Feature;

typedef struct Charset {
    const char *name; /* for --charset, and of its header and run-time object */
    const char *title;
    const char *characters; /* by code; null where the code is the host's byte */
    int32_t size;
} Charset;

typedef struct Widths {
    int32_t integer;
    int32_t real;
    int32_t boolean;
} Widths;

typedef struct Dialect {
    const char *name; /* for --dialect, and of its run-time style */
    const char *title;
    const char *header;
    const char *checked_integer; /* the prelude's macro for an integer result */
    const Charset *charset;      /* null if it depends on the program */
    const char *const *extra_words;
    const char *option_letters; /* that act in comments */
    const Predeclared *const *routines;
    int64_t maxint;
    int64_t least_integer;
    int64_t greatest_integer;
    int32_t integer_bits;
    int32_t greatest_set_member; /* without F_LARGE_SETS */
    int32_t significant_letters; /* 0 for all */
    int32_t alfa_length;
    Widths widths;
    uint32_t switches; /* at the start of the source */
    uint8_t support[FEATURE_COUNT];
} Dialect;

extern const Dialect cdc_dialect, pascal6000_dialect, iso_dialect, pascal8000_dialect;
extern const Charset ascii_charset, display_charset, display64_charset, ebcdic_charset;

/* Both end with null. */
extern const Dialect *const all_dialects[];
extern const Charset *const all_charsets[];

const Dialect *find_dialect(const char *name);
const Charset *find_charset(const char *name);

/* The code of a host character, or -1 if the set lacks it. */
int32_t charset_code(const Charset *charset, char character);
char charset_character(const Charset *charset, int64_t code);

/* What any dialect accepts without --strict, because it has one plain meaning. */
#define PLAIN_EXTENSIONS                                                                           \
    [F_STANDARD] = NATIVE, [F_PRINTED_SYMBOLS] = TOLERATED, [F_NUMBER_TOUCHES_WORD] = TOLERATED,   \
    [F_NO_HEADING] = TOLERATED, [F_LOOSE_SCOPES] = TOLERATED, [F_LOOSE_SEMICOLONS] = TOLERATED,    \
    [F_JUMPS_INTO_STATEMENTS] = TOLERATED, [F_LOOSE_PACKING] = TOLERATED,                          \
    [F_LOOSE_SIGNS] = TOLERATED, [F_TRUNC_OF_INTEGER] = TOLERATED,                                 \
    [F_LOOSE_CONTROL_VARIABLES] = TOLERATED, [F_LOOSE_VAR_ARGUMENTS] = TOLERATED,                  \
    [F_OPTIONAL_RESULT] = TOLERATED, [F_LOOSE_LABELS] = TOLERATED

/* More of the same, which later dialects have as their own. */
#define LATER_EXTENSIONS                                                                           \
    [F_UNDERSCORES] = TOLERATED, [F_EMPTY_STRINGS] = TOLERATED, [F_LOOSE_HEADING] = TOLERATED,     \
    [F_IMPLICIT_STANDARD_FILES] = TOLERATED, [F_CONSTANT_EXPRESSIONS] = TOLERATED,                 \
    [F_LOOSE_VARIANTS] = TOLERATED, [F_TYPES_IN_HEADINGS] = TOLERATED,                             \
    [F_REPEATED_HEADINGS] = TOLERATED, [F_STRUCTURED_RESULTS] = TOLERATED,                         \
    [F_ELSE_IN_CASE] = TOLERATED, [F_LABEL_RANGES] = TOLERATED,                                    \
    [F_EMPTY_ARGUMENT_LISTS] = TOLERATED, [F_PADDED_LITERALS] = TOLERATED,                         \
    [F_READ_STRINGS] = TOLERATED, [F_ZERO_WIDTHS] = TOLERATED

#endif
