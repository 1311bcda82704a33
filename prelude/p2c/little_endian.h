/* Images for the VAX, which puts the low byte first. */
#ifndef P2C_LITTLE_ENDIAN_H
#define P2C_LITTLE_ENDIAN_H

#include "images.h"

#define P2C_BIG_ENDIAN false

#endif
