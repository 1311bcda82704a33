/* HP Pascal/3000. */
#include "dialect/dialect.h"
#include "dialect/files.h"
#include "dialect/machines.h"
#include "support/position.h"

/* Pascal/3000 Reference Manual, section 7 */
static const Predeclared routines[] = {
    {"hex", ROUTINE_PLAIN, "y", 'i', "FROM_HEX", .variant = FOLD_HEX},
    {"octal", ROUTINE_PLAIN, "y", 'i', "FROM_OCTAL", .variant = FOLD_OCTAL},
    {"binary", ROUTINE_PLAIN, "y", 'i', "FROM_BINARY", .variant = FOLD_BINARY},
    {"strlen", ROUTINE_LENGTH, .result = 'i'},
    {"strmax", ROUTINE_CAPACITY, .result = 'i'},
    {"setstrlen", ROUTINE_PLAIN, "vi", 0, "SET_LENGTH"},
    {"str", ROUTINE_PLAIN, "xii", 'x', "SUBSTR"},
    {"strpos", ROUTINE_PLAIN, "xx", 'n', "POSITION"},
    {"strltrim", ROUTINE_PLAIN, "x", 'x', "LTRIM"},
    {"strrtrim", ROUTINE_PLAIN, "x", 'x', "TRIM"},
    {"strrpt", ROUTINE_PLAIN, "xi", 'X', "REPEATED", .variant = FOLD_REPETITION},
    {"strappend", ROUTINE_PLAIN, "vx", 0, "APPEND"},
    {"strinsert", ROUTINE_PLAIN, "xvi", 0, "INSERT"},
    {"strdelete", ROUTINE_PLAIN, "vii", 0, "REMOVE"},
    {"strmove", ROUTINE_PLAIN, "iyiVi", 0, "MOVE_CHARS"},
    {"mark", ROUTINE_MARK, .flags = CHANGES_WORLD},
    {"release", ROUTINE_RELEASE, .flags = CHANGES_WORLD | FREES_HEAP},
    {"assert", ROUTINE_ASSERT, .flags = CHANGES_WORLD},
    {"halt", ROUTINE_PLAIN, "?n", 0, "ABORT", NULL, CHANGES_WORLD | NEVER_RETURNS},
    {"baddress", ROUTINE_ADDRESS, .result = 'i', .c_name = "BYTE_ADDRESS"},
    {"waddress", ROUTINE_ADDRESS, .result = 'i', .c_name = "WORD_ADDRESS"},
    {"ccode", ROUTINE_PLAIN, "", 'i', "CCODE", NULL, CHANGES_WORLD | KEEPS_STATE},
    {0},
};

const Dialect hp3000_dialect = {
    .name = "hp3000",
    .title = "HP Pascal/3000",
    .header = "hp3000",
    .checked_integer = "INT",
    .charset = &ascii_charset,
    .extra_words = (const char *const[]){NULL},
    .routines = (const Predeclared *const[]){standard_routines, routines, hp3000_file_routines,
                                             hp3000_layout_routines, NULL},
    .reals = (const RealType[]){{"real", 0, 8, 'e'}, {"longreal", 1, 8, 'l'}, {0}},
    .constants = (const NamedInteger[]){{"minint", INT32_MIN}, {0}},
    .files = &hp3000_files,
    .machine = &hp3000_machine,
    .maxint = INT32_MAX,
    .least_integer = INT32_MIN,
    .greatest_integer = INT32_MAX,
    .integer_bits = 32,
    .link_letters = 15,
    .longest_string = 32767,
    .widths = {.integer = 12, .real = 12, .boolean = 0},
    .switches = CHECK_ALL & ~CHECK_RESULT,
    .support =
        {PLAIN_EXTENSIONS, LATER_EXTENSIONS, STRING_DIALECT, [F_CONFORMANT_STRINGS] = TOLERATED,
         [F_LARGE_SETS] = NATIVE, [F_SHARP_CHARACTERS] = NATIVE, [F_DOLLAR_OPTIONS] = NATIVE,
         [F_BRACKET_CONSTRUCTORS] = NATIVE, [F_TYPED_SETS] = NATIVE, [F_STRING_TYPE] = NATIVE,
         [F_PLUS_JOINS] = NATIVE, [F_REPEATED_HEADINGS] = NATIVE, [F_HEADING_VALUES] = NATIVE,
         [F_INTRINSICS] = NATIVE, [F_OMITTED_ARGUMENTS] = NATIVE},
};
