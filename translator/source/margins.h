/* What stands beside the program on its cards: sequence fields and line numbers. */
#ifndef SOURCE_MARGINS_H
#define SOURCE_MARGINS_H

#include "source/source.h"

/* Keeps the columns that the settings ask for, or else takes off the numbers that it finds among
   these lines. */
void trim_margins(Context *context, Source *source, Stretch part);

/* Without the blanks, NULs and other control characters at its end. */
uint32_t trimmed_length(const Line *line);

#endif
