/* CHAR as the host's bytes, 0..255. */
#ifndef P2C_ASCII_H
#define P2C_ASCII_H

#include "pascal.h"

extern const p2c_charset p2c_ascii;

#define ORD(character) ((unsigned char)(character))

#define CHR(code) ((char)(code))

#define COMPARE(a, b, length) memcmp(a, b, length)

#endif
