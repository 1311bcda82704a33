/* The hand-off to the C compiler. */
#ifndef DRIVER_COMPILE_H
#define DRIVER_COMPILE_H

#include "driver/pipeline.h"

/* These return the exit status. */
int print_compiler_flags(Options *options);
int build_or_run(Options *options, const TranslationList *translations);

/* The name of the program that --build makes. */
const char *program_path(Options *options);

#endif
