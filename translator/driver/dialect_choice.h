/* Finds the dialect of a source by trying each one. */
#ifndef DRIVER_DIALECT_CHOICE_H
#define DRIVER_DIALECT_CHOICE_H

#include "driver/pipeline.h"

/* A bit for each place in all_dialects. */
typedef uint32_t DialectSet;

typedef struct Choice {
    const Dialect *dialect; /* the best; if none fits, the one that comes nearest */
    DialectSet fitting;     /* those in which there is no error */
    size_t errors;          /* in the best */
} Choice;

/* One dialect for all of these units, which have been read and not yet translated. */
Choice choose_dialect(const Translation *const *units, size_t count);

DialectSet dialect_bit(const Dialect *dialect);

/* As "cdc, iso and vax". */
const char *dialect_names(Arena *arena, DialectSet set);

/* Adds a note that says what was chosen. */
void announce_dialect(Translation *unit, Choice choice);

/* Adds a hint to a unit that has failed, if another dialect would take it. */
void suggest_dialect(Translation *unit);

#endif
