/* How each byte machine laid out storage. docs/storage.md gives the rules in full. */
#ifndef DIALECT_MACHINES_H
#define DIALECT_MACHINES_H

#include "dialect/dialect.h"

/* What PACKED does to the components of an array or record. */
typedef enum Packing {
    PACK_SMALL_ORDINALS, /* one within 0..255 takes a byte */
    PACK_WITHOUT_GAPS,   /* each keeps its size, and loses its alignment */
    PACK_IN_HALFWORDS,   /* a short ordinal takes the fewest bits, within one 16-bit word */
    PACK_IN_BITS         /* whatever fits 32 bits takes the fewest, starting at any */
} Packing;

/* Which members a set has bits for. */
typedef enum SetSpan {
    SPAN_DOUBLEWORD, /* 0..63 */
    SPAN_BYTES,      /* from 0 to the last of its host type, or of its own if it is packed */
    SPAN_HALFWORDS   /* its own, widened to multiples of 16 */
} SetSpan;

/* A sign, a power with half its range added, and a fraction. All 0 for IEEE 754. */
typedef struct RealFormat {
    const char *name;   /* as in the prelude's LOAD_..._REAL */
    const char *caveat; /* if it is not the machine's own */
    int32_t power_bits;
    int32_t digit_bits;    /* by which a step of the power shifts the fraction */
    int32_t unstored_bits; /* before the fraction */
} RealFormat;

/* Sizes and alignments are in bits. */
typedef struct Machine {
    bool is_big_endian;
    RealFormat reals;
    Packing packing;
    SetSpan set_span;
    int32_t least_ordinal;      /* that is not packed */
    int32_t least_subrange;     /* of INTEGER, that is not packed */
    int32_t pointer;            /* size */
    int32_t greatest_alignment; /* a scalar is aligned to its size, up to this */
    int32_t structure_unit;     /* arrays, records and strings take whole ones */
    int32_t string_spare;       /* after the characters of a varying string */
    bool tests_low_bit;         /* of a Boolean, and ignores the rest */
    bool passes_exact_records;  /* external routines expect the bits that attributes ask for */
} Machine;

extern const Machine pascal8000_machine, pascalvs_machine, hp3000_machine, vax_machine;

/* The `variant` of a predeclared routine of kind ROUTINE_LAYOUT. */
typedef enum LayoutRoutine {
    LAYOUT_SIZE,
    LAYOUT_SIZE_OF_VARIABLE, /* takes no type, and nothing packed */
    LAYOUT_NEXT,
    LAYOUT_BITSIZE,
    LAYOUT_BITNEXT,
    LAYOUT_BIT_OFFSET,
    LAYOUT_BYTE_OFFSET,
    LAYOUT_BIN,
    LAYOUT_OCT,
    LAYOUT_HEX,
    LAYOUT_DEC,
    LAYOUT_UDEC
} LayoutRoutine;

extern const Predeclared pascalvs_layout_routines[], hp3000_layout_routines[],
    vax_layout_routines[];

#endif
