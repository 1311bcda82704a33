/* p2c --convert: a tree of Pascal becomes a C project and a report. */
#ifndef CONVERT_CONVERT_H
#define CONVERT_CONVERT_H

#include "driver/options.h"

/* Returns the exit status. The working folder becomes the tree's. */
int convert_tree(Options *options);

#endif
