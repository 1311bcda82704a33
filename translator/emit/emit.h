/* From a tree of C to its text. */
#ifndef EMIT_EMIT_H
#define EMIT_EMIT_H

#include "lower/c_tree.h"

/* Adds the file to `out`. It can find an error: a link name that C cannot have. */
void emit_unit(Context *context, CUnit *unit, Buffer *out);

#endif
