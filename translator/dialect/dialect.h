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
    F_NO_FINAL_PERIOD,
    F_DOLLAR_NAMES,       /* '$' may start a name */
    F_PLI_SYMBOLS,        /* "->", "||", and comments with a slash and a star */
    F_RADIX_SUFFIXES,     /* 'FF'X */
    F_SHARP_CHARACTERS,   /* #27 */
    F_STRING_CODES,       /* 'a'(7) */
    F_PERCENT_STATEMENTS, /* %INCLUDE member, to the line's end */
    F_PERCENT_WORDS,      /* %INCLUDE 'file', %X'FF', %IMMED */
    F_DOLLAR_OPTIONS,
    F_MARGINS_PER_FILE, /* an included file does not take its includer's */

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
    F_CONSTRUCTORS,         /* T(a, b) */
    F_COLON_REPETITIONS,    /* T(a : count), with empty places */
    F_BRACKET_CONSTRUCTORS, /* T[a, b] */
    F_TYPED_SETS,           /* T[a..b] */
    F_CONSTANT_FUNCTIONS,
    F_VARYING_STRINGS,
    F_STRING_TYPE,     /* STRING(n) or STRING[n] */
    F_STRING_POINTERS, /* STRINGPTR and POINTER; and a bare STRING holds 255 */
    F_VARYING_TYPE,    /* VARYING [n] OF CHAR, with its fields */
    F_UNSIGNED,
    F_STORAGE_FORMS,    /* PACKED and RANGE subranges, SPACE, offsets, padding, earlier tags */
    F_STORAGE_SECTIONS, /* STATIC, DEF and REF */
    F_LOOSE_STORAGE,    /* RANGE may be left out; VAR and STATIC variables serve for one another */
    F_LATE_POINTER_TARGETS, /* also in VAR sections, and past a routine's directive */
    F_INITIAL_VALUES,       /* VAR v : T := value */
    F_VALUE_ASSIGNMENTS,    /* the VALUE section has ":=", and may name components */
    F_ATTRIBUTES,
    F_OTHERWISE_VARIANTS,
    F_NAMED_LABELS,
    F_CONSTANT_LABELS, /* a constant's name stands for the label of its number */
    F_CONST_PARAMETERS,
    F_DEFAULT_PARAMETERS, /* and named arguments */
    F_IGNORED_HEADING,
    F_HEADING_VALUES, /* an integer and a string come from the command line */
    F_SEGMENTS,
    F_MODULES,
    F_LATE_EXTERNALS,   /* an EXTERNAL routine's block may follow; MAIN and REENTRANT */
    F_LOOSE_DIRECTIVES, /* those and FORTRAN go with any heading */
    F_INTRINSICS,       /* and EXTERNAL with a language */
    F_EXTERNAL_UNITS,   /* the option E makes one, which needs no main block */
    F_PASCAL_DIRECTIVE,
    F_GLOBALS_BY_ORDER,     /* other units see the main program's variables, by their order */
    F_GLOBALS_BY_NAME,      /* the linker knows every outermost name */
    F_REDECLARED_EXTERNALS, /* one external routine may be declared in several ways */
    F_RENAMED_LINKS,        /* a link name that C has taken is changed, and is no error */

    /* Statements and expressions */
    F_OTHERWISE,
    F_ELSE_IN_CASE,
    F_LABEL_RANGES,
    F_LOOSE_CONTROL_VARIABLES,
    F_SHARED_CONTROL_VARIABLES, /* an inner routine may change one */
    F_JUMPS_INTO_STATEMENTS,
    F_LOOSE_VAR_ARGUMENTS,
    F_LOOSE_PACKING,
    F_UNPACK_INDEX_FIRST, /* unpack(z, i, a) */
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
    F_EXIT_STATEMENTS, /* LEAVE, CONTINUE, RETURN and ASSERT */
    F_BIT_OPERATORS,
    F_REM,
    F_LEFT_POWERS, /* a ** b ** c is (a ** b) ** c */
    F_CASTS,
    F_SCALAR_CONVERSIONS,
    F_OMITTED_ARGUMENTS,
    F_DISCARDED_RESULTS,
    F_PLUS_JOINS,
    F_MIXED_STRINGS,      /* a character or an array of them serves as a varying string */
    F_STRINGS_TO_ARRAYS,  /* and the other way round */
    F_PADDED_ARRAYS,      /* a shorter array of characters can be assigned to a longer */
    F_LONG_LITERALS,      /* an array of characters compares with a literal of any length */
    F_INDEXED_CHARACTERS, /* a constant of one character takes a subscript */
    F_ORD_OF_POINTER,

    /* Meaning */
    F_MOD_KEEPS_SIGN,
    F_PADDED_COMPARISON,
    F_NIL_AFTER_DISPOSE,
    F_NIL_TRAPS,              /* following NIL stops the program even without pointer checks */
    F_DOMAINS_ALWAYS_CHECKED, /* whatever the option T says */
    F_CHECKED_MEMBERSHIP,
    F_HEAP_MARKS,    /* any unit may use MARK and RELEASE */
    F_SIGNED_POWERS, /* ** takes a negative integer exponent, and a negative base with a real one */
    F_WRAPPING_STEPS,    /* SUCC and PRED wrap as sums do, even under range checks */
    F_OVERFLOW_OPTION,   /* turning the checks on ends SWITCH_WRAP */
    F_FLOATING_MULTIPLY, /* products and quotients end at MAXINT, sums at the word's end */
    F_CDC_MESSAGE_NUMBERS,
    F_STRICT_WARNS, /* --strict warns of each extension */
    F_NARROW_RULES, /* --strict refuses some of the standard; see sema/narrow_rules.c */

    /* Limits, which hold under --strict */
    F_OUTER_SECTIONS_FIXED, /* LABEL comes first, and routines last */
    F_ORDINAL_CONSTANTS,    /* only ordinals are computed, and constructors stand in CONST */
    F_UNIQUE_LABELS,
    F_NO_CONFORMANT_ARRAYS,
    F_NO_FILES_IN_VARIANTS,
    F_SETS_OF_32767,
    F_VALUE_IN_MAIN_ONLY,
    F_RESERVED_OTHERWISE,
    F_NO_SURE_FAILURES, /* such as a constant index outside its array */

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

typedef struct RealType {
    const char *name;
    uint8_t precision; /* 0, 1 or 2 for single, double and quadruple */
    uint8_t bytes;     /* of the C type */
    char exponent_letter;
} RealType;

typedef struct NamedInteger {
    const char *name;
    int64_t value;
} NamedInteger;

/* The systems that can be told from the form of their files. */
typedef enum System { SYSTEM_UNKNOWN, SYSTEM_NOS, SYSTEM_IBM, SYSTEM_MPE, SYSTEM_VMS } System;

typedef struct Dialect {
    const char *name; /* for --dialect, and of its run-time style */
    const char *title;
    System system; /* whose files are a mark of the dialect */
    const char *header;
    const char *checked_integer; /* the prelude's macro for an integer result */
    const Charset *charset;      /* null if it depends on the program */
    const char *const *extra_words;
    char option_letters[8]; /* that act in comments */
    const Predeclared *const *routines;
    const Predeclared *library; /* what EXTERN routines name by their entry points; may be null */
    const RealType *reals;      /* REAL first, ended by a null name; null for just a double REAL */
    const NamedInteger *constants; /* beside MAXINT, likewise */
    const struct FileRules *files; /* null for the standard's */
    const struct Machine *machine; /* null where no program can observe bytes */
    int64_t maxint;
    int64_t least_integer;
    int64_t greatest_integer;
    int32_t integer_bits;
    int32_t greatest_set_member; /* without F_LARGE_SETS */
    int32_t significant_letters; /* 0 for all */
    int32_t link_letters;        /* 0 for all */
    int32_t alfa_length;
    int32_t alpha_length;
    int32_t longest_string;
    Widths widths;
    uint32_t switches; /* at the start of the source */
    uint8_t support[FEATURE_COUNT];
} Dialect;

extern const Dialect cdc_dialect, pascal6000_dialect, iso_dialect, pascal8000_dialect,
    pascalvs_dialect, hp3000_dialect, vax_dialect;
extern const Charset ascii_charset, display_charset, display64_charset, ebcdic_charset;

/* Both end with null. */
extern const Dialect *const all_dialects[];
extern const Charset *const all_charsets[];

const Dialect *find_dialect(const char *name);
const Charset *find_charset(const char *name);

/* The routine of the dialect's library that has this entry point, or null. */
const Predeclared *find_library_entry(const Dialect *dialect, const char *entry_point);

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

/* What the dialects that have varying strings also have in common. */
#define STRING_DIALECT                                                                             \
    [F_VARYING_STRINGS] = NATIVE, [F_UNDERSCORES] = NATIVE, [F_EMPTY_STRINGS] = NATIVE,            \
    [F_TEXT_AFTER_END] = TOLERATED, [F_ANY_SECTION_ORDER] = NATIVE,                                \
    [F_CONSTANT_EXPRESSIONS] = NATIVE, [F_CONSTANT_FUNCTIONS] = NATIVE,                            \
    [F_LOOSE_VARIANTS] = NATIVE, [F_LOOSE_SCOPES] = NATIVE, [F_STRUCTURED_RESULTS] = NATIVE,       \
    [F_EXTERNAL_ROUTINES] = NATIVE, [F_OTHERWISE] = NATIVE, [F_LABEL_RANGES] = NATIVE,             \
    [F_PADDED_LITERALS] = NATIVE, [F_READ_STRINGS] = NATIVE, [F_ZERO_WIDTHS] = NATIVE,             \
    [F_BYTE_OVERLAYS] = NATIVE

#endif
