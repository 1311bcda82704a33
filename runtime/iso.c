/* What ISO 7185 leaves to the implementation. */
#include "runtime.h"

const p2c_style p2c_iso_style = {
    .largest_integer = INT32_MAX,
    .true_word = "true",
    .false_word = "false",
    .exponent_letter = 'e',
    .exponent_digits = 3,
    .real_overhead = 7,
    .page_mark = '\f',
};
