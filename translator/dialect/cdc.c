/* CDC Pascal 1.1, and its ancestors Pascal 6000 and CDC Pascal 1.0. */
#include "dialect/dialect.h"
#include "support/position.h"

/* CDC Pascal Version 1 Reference Manual, section 5 and appendix D */
static const Predeclared cdc_routines[] = {
    {"card", ROUTINE_CARD, .result = 'i', .flags = IS_EXTENSION},
    {"trunc", ROUTINE_TRUNC, .result = 'i', .flags = TAKES_ONE_MORE},
    {"rewrite", ROUTINE_REWRITE, .flags = CHANGES_WORLD | TAKES_ONE_MORE},
    {"clock", ROUTINE_PLAIN, "", 'i', "p2c_clock", NULL, IS_EXTENSION},
    {"expo", ROUTINE_PLAIN, "r", 'i', "p2c_expo", NULL, IS_EXTENSION},
    {"undefined", ROUTINE_PLAIN, "r", 'b', "!isfinite", NULL,
     IS_EXTENSION | USES_MATH | KEEPS_INFINITY},
    {"date", ROUTINE_PLAIN, "a", 0, "p2c_cdc_date", NULL, IS_EXTENSION},
    {"time", ROUTINE_PLAIN, "a", 0, "p2c_cdc_time", NULL, IS_EXTENSION},
    {"eos", ROUTINE_PLAIN, "?g", 'b', "AT_EOS", NULL, IS_EXTENSION},
    {"getseg", ROUTINE_PLAIN, "g?i", 0, "GETSEG", NULL, IS_EXTENSION | CHANGES_WORLD},
    {"putseg", ROUTINE_PLAIN, "g?_", 0, "PUTSEG", NULL, IS_EXTENSION | CHANGES_WORLD},
    {"message", ROUTINE_PLAIN, "s?_", 0, "p2c_message", NULL,
     OLD_ARGUMENTS | IS_EXTENSION | CHANGES_WORLD},
    {"halt", ROUTINE_PLAIN, "?s", 0, "HALT", NULL,
     OLD_ARGUMENTS | IS_EXTENSION | CHANGES_WORLD | NEVER_RETURNS},
    {"linelimit", ROUTINE_PLAIN, "ti", 0, "LINELIMIT", NULL, IS_OLD | CHANGES_WORLD},
    {"release", ROUTINE_PLAIN, "p", 0, "RELEASE", NULL, IS_OLD | CHANGES_WORLD | FREES_HEAP},
    {"low", ROUTINE_LOW, .result = 'i', .flags = IS_OLD},
    {"high", ROUTINE_HIGH, .result = 'i', .flags = IS_OLD},
    {0},
};

static const Predeclared cdc_library[] = {
    {"P.WRO", ROUTINE_PLAIN, "tii", 0, "WRITE_OCT", NULL, CHANGES_WORLD},
    {"P.WRH", ROUTINE_PLAIN, "tii", 0, "WRITE_HEX", NULL, CHANGES_WORLD},
    {0},
};

static const char *const cdc_words[] = {"otherwise", "segmented", "value", NULL};
static const Predeclared *const cdc_tables[] = {standard_routines, cdc_routines, NULL};

#define CDC_MACHINE                                                                                \
    .header = "cdc", .checked_integer = "WORD", .extra_words = cdc_words,                          \
    .option_letters = "TUEIOS", .routines = cdc_tables, .library = cdc_library,                    \
    .maxint = (INT64_C(1) << 48) - 1, .least_integer = 1 - (INT64_C(1) << 59),                     \
    .greatest_integer = (INT64_C(1) << 59) - 1, .integer_bits = 64, .greatest_set_member = 58,     \
    .alfa_length = 10, .widths = {.integer = 10, .real = 22, .boolean = 10},                       \
    .switches = (CHECK_ALL & ~CHECK_RESULT) | SWITCH_FULL_EVALUATION

#define CDC_FEATURES                                                                               \
    PLAIN_EXTENSIONS, LATER_EXTENSIONS,                                                            \
        [F_OCTAL_SUFFIX] = NATIVE, [F_COMMENT_OPTIONS] = NATIVE, [F_PERCENT_TAPES] = NATIVE,       \
        [F_BRACES_IN_COMMENTS] = NATIVE, [F_TEXT_AFTER_END] = NATIVE, [F_HEADING_MARKS] = NATIVE,  \
        [F_ANY_SECTION_ORDER] = NATIVE, [F_VALUE_SECTION] = NATIVE, [F_SEGMENTED_FILES] = NATIVE,  \
        [F_FILE_OF_CHAR_IS_TEXT] = NATIVE, [F_LARGE_SETS] = TOLERATED,                             \
        [F_EXTERNAL_ROUTINES] = NATIVE, [F_WORD_OVERLAYS] = NATIVE, [F_OTHERWISE] = NATIVE,        \
        [F_CONFORMANT_STRINGS] = NATIVE, [F_ORD_OF_POINTER_OR_REAL] = NATIVE,                      \
        [F_FLOATING_MULTIPLY] = NATIVE, [F_CDC_MESSAGE_NUMBERS] = NATIVE,                          \
        [F_STRICT_WARNS] = NATIVE, [F_NO_SURE_FAILURES] = NATIVE

#define OLDER_FORMS(support)                                                                       \
    [F_SCIENTIFIC_SYMBOLS] = (support), [F_OLD_HEADING_MARKS] = (support),                         \
    [F_TYPES_BY_STRUCTURE] = (support), [F_OPEN_ROUTINE_PARAMETERS] = (support),                   \
    [F_DYNAMIC_PARAMETERS] = (support), [F_OLD_ROUTINES] = (support), [F_RADIX_WRITES] = (support)

const Dialect cdc_dialect = {
    .name = "cdc",
    .title = "CDC Pascal 1.1",
    .system = SYSTEM_NOS,
    CDC_MACHINE,
    .support = {CDC_FEATURES, OLDER_FORMS(TOLERATED)},
};

const Dialect pascal6000_dialect = {
    .name = "pascal6000",
    .title = "Pascal 6000",
    CDC_MACHINE,
    .significant_letters = 10,
    .support =
        {CDC_FEATURES, OLDER_FORMS(NATIVE), [F_MOD_KEEPS_SIGN] = NATIVE, [F_LOOSE_LABELS] = NATIVE,
         [F_LOOSE_VARIANTS] = NATIVE, [F_LOOSE_SEMICOLONS] = NATIVE, [F_LOOSE_SCOPES] = NATIVE,
         [F_LOOSE_CONTROL_VARIABLES] = NATIVE, [F_JUMPS_INTO_STATEMENTS] = NATIVE,
         [F_OPTIONAL_RESULT] = NATIVE, [F_ZERO_WIDTHS] = NATIVE},
};
