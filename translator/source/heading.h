/* What the first words of a text say about it, in any dialect. */
#ifndef SOURCE_HEADING_H
#define SOURCE_HEADING_H

#include "source/source.h"

typedef enum Opening {
    OPENS_OTHERWISE,
    OPENS_PROGRAM,
    OPENS_MODULE,     /* MODULE or SEGMENT */
    OPENS_DECLARATION /* as an included file or a program with no heading does */
} Opening;

typedef struct UnitStart {
    Opening opening;
    const char *environment; /* the bare stem of the environment that it makes, or null */
} UnitStart;

UnitStart read_unit_start(Arena *arena, const Source *source);

#endif
