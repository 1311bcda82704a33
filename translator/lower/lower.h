/* From a checked program to a tree of C. */
#ifndef LOWER_LOWER_H
#define LOWER_LOWER_H

#include "lower/c_tree.h"
#include "sema/model.h"

/* Works out what lowering needs to know. It can find errors. */
struct Analysis *analyse(Context *context, Module *module);

/* Either may be called once. They can find errors too. */
CUnit *lower_module(struct Analysis *analysis);
CUnit *lower_header(struct Analysis *analysis);

/* Reports records that two modules pass to each other but store in different ways. */
void check_overlay_agreement(struct Analysis *analysis, const struct Analysis *other);

#endif
