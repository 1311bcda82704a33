/* The rule for make that -MD writes. */
#ifndef DRIVER_DEPENDENCIES_H
#define DRIVER_DEPENDENCIES_H

#include "driver/pipeline.h"

const char *dependency_path(Options *options);

/* False after a message. */
bool write_dependencies(Options *options, const TranslationList *translations);

#endif
