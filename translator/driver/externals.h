/* The routines and variables that a unit shares through the linker. */
#ifndef DRIVER_EXTERNALS_H
#define DRIVER_EXTERNALS_H

#include "driver/pipeline.h"

typedef struct Linked {
    const char *c_name;
    const Ident *ident;
    bool is_defined;
    bool is_variable;
} Linked;

typedef LIST(Linked) LinkedList;

/* What the module defines for others, and what it uses of theirs. */
LinkedList linked_symbols(Arena *arena, const Module *module);

/* Names, on standard error, the external routines that a linker's messages call undefined. */
void list_missing_routines(Arena *arena, const TranslationList *translations, const char *messages);

#endif
