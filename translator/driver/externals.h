/* The routines that a unit leaves to the linker. */
#ifndef DRIVER_EXTERNALS_H
#define DRIVER_EXTERNALS_H

#include "driver/pipeline.h"

/* The name by which C knows an exported or external routine. */
const char *c_link_name(Arena *arena, const Routine *routine);

/* Names, on standard error, the external routines that a linker's messages call undefined. */
void list_missing_routines(Arena *arena, const TranslationList *translations, const char *messages);

#endif
