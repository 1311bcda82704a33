/* How Pascal/VS, HP Pascal/3000 and VAX Pascal write values, read them and name their files. */
#include "runtime.h"

#define P2C_LATER_STYLE                                                                            \
    .largest_integer = INT32_MAX, .true_word = "TRUE", .false_word = "FALSE",                      \
    .exponent_letter = 'E', .exponent_digits = 2, .real_overhead = 6, .page_mark = '\f',           \
    .ends_last_line = true, .reads_least_integer = true, .terminals_go_on = true

/* Pascal/VS Language Reference Manual, section 10. */
const p2c_style p2c_pascalvs_style = {
    P2C_LATER_STYLE,
    .initial_below = 6,
    .point_always = true,
    .left_justifies = true,
    .strings_end_in_blank = true,
    .reading_opens = true,
    .variable_prefix = "DD_",
    .binds_at_each_opening = true,
};

/* Pascal/3000 Reference Manual, section 6. */
const p2c_style p2c_hp3000_style = {
    P2C_LATER_STYLE,
    .most_digits = 8,
    .no_sign_blank = true,
    .most_whole_digits = 18,
    .numbers_need_width = true,
    .other_exponents = "L",
    .unwritten_is_empty = true,
    .closed_is_at_end = true,
    .variable_prefix = "",
    .file_name_length = 8,
};

/* VAX Pascal's help text, "Input_Output". */
const p2c_style p2c_vax_style = {
    P2C_LATER_STYLE,        .point_always = true,  .other_exponents = "DQ", .loose_points = true,
    .reads_prefixes = true, .variable_prefix = "", .line_length = 133,
};
