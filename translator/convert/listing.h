/* The HTML table that shows Pascal beside its C, or beside its errors. */
#ifndef CONVERT_LISTING_H
#define CONVERT_LISTING_H

#include "driver/pipeline.h"

/* Of a unit whose diagnostics are settled, or of a file that was only read. */
void write_listing(Translation *unit, Buffer *out);

#endif
