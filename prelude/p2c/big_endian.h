/* Images for the System/370 and the HP 3000, which put the high byte first. */
#ifndef P2C_BIG_ENDIAN_H
#define P2C_BIG_ENDIAN_H

#include "images.h"

#define P2C_BIG_ENDIAN true

#endif
