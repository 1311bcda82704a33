/* ISO 7185 with a 32-bit INTEGER. */
#ifndef P2C_ISO_H
#define P2C_ISO_H

#include "pascal.h"

extern const p2c_style p2c_iso_style;

#define MAXINT 2147483647

/* An integer result, worked out in 64 bits, which must lie in -MAXINT..MAXINT. */
#define INT(value) ((int32_t)p2c_within(value, MAXINT, P2C_HERE))

#endif
