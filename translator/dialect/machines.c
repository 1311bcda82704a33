/* The byte machines. */
#include "dialect/machines.h"

/* Pascal 8000 Reference Manual, appendix 3. */
const Machine pascal8000_machine = {
    .is_big_endian = true,
    .reals = {"S370", .power_bits = 7, .digit_bits = 4},
    .packing = PACK_SMALL_ORDINALS,
    .set_span = SPAN_DOUBLEWORD,
    .least_ordinal = 32,
    .least_subrange = 32,
    .pointer = 32,
    .greatest_alignment = 64,
    .structure_unit = 8,
};

/* Pascal/VS Language Reference Manual, chapter 5. */
const Machine pascalvs_machine = {
    .is_big_endian = true,
    .reals = {"S370", .power_bits = 7, .digit_bits = 4},
    .packing = PACK_WITHOUT_GAPS,
    .set_span = SPAN_BYTES,
    .least_ordinal = 8,
    .least_subrange = 32,
    .pointer = 32,
    .greatest_alignment = 64,
    .structure_unit = 8,
};

/* Pascal/3000 Reference Manual, section 9. */
const Machine hp3000_machine = {
    .is_big_endian = true,
    .reals = {"HP3000", .power_bits = 9, .digit_bits = 1, .unstored_bits = 1},
    .packing = PACK_IN_HALFWORDS,
    .set_span = SPAN_HALFWORDS,
    .least_ordinal = 8,
    .least_subrange = 16,
    .pointer = 16,
    .greatest_alignment = 16,
    .structure_unit = 16,
    .string_spare = 8,
};

/* VAX Pascal's help text, under PACKED and Attributes. */
const Machine vax_machine = {
    .reals = {"IEEE", "a real has the bits of IEEE 754 here, not those of the VAX's formats"},
    .packing = PACK_IN_BITS,
    .set_span = SPAN_BYTES,
    .least_ordinal = 8,
    .least_subrange = 32,
    .pointer = 32,
    .greatest_alignment = 8,
    .structure_unit = 8,
    .tests_low_bit = true,
    .passes_exact_records = true,
};

const Predeclared pascalvs_layout_routines[] = {
    {"sizeof", ROUTINE_LAYOUT, .result = 'i', .variant = LAYOUT_SIZE},
    {0},
};

const Predeclared hp3000_layout_routines[] = {
    {"sizeof", ROUTINE_LAYOUT, .result = 'i', .variant = LAYOUT_SIZE_OF_VARIABLE},
    {0},
};

const Predeclared vax_layout_routines[] = {
    {"size", ROUTINE_LAYOUT, .result = 'i', .variant = LAYOUT_SIZE},
    {"next", ROUTINE_LAYOUT, .result = 'i', .variant = LAYOUT_NEXT},
    {"bitsize", ROUTINE_LAYOUT, .result = 'i', .variant = LAYOUT_BITSIZE},
    {"bitnext", ROUTINE_LAYOUT, .result = 'i', .variant = LAYOUT_BITNEXT},
    {"bit_offset", ROUTINE_LAYOUT, .result = 'i', .variant = LAYOUT_BIT_OFFSET},
    {"byte_offset", ROUTINE_LAYOUT, .result = 'i', .variant = LAYOUT_BYTE_OFFSET},
    {"bin", ROUTINE_LAYOUT, .result = 'X', .variant = LAYOUT_BIN},
    {"oct", ROUTINE_LAYOUT, .result = 'X', .variant = LAYOUT_OCT},
    {"hex", ROUTINE_LAYOUT, .result = 'X', .variant = LAYOUT_HEX},
    {"dec", ROUTINE_LAYOUT, .result = 'X', .variant = LAYOUT_DEC},
    {"udec", ROUTINE_LAYOUT, .result = 'X', .variant = LAYOUT_UDEC},
    {0},
};
