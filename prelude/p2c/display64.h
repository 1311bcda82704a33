/* CDC's 64-character display code: the colon is 0 and the percent sign 51. */
#ifndef P2C_DISPLAY64_H
#define P2C_DISPLAY64_H

#include "coded.h"
#include "display_code.h"

extern const p2c_charset p2c_display64;

UNUSED static const uint16_t p2c_codes[256] = {P2C_DISPLAY_CODES, [':'] = 1, ['%'] = 52};

UNUSED static const char p2c_characters[] = ":" P2C_DISPLAY_1_TO_50 "%" P2C_DISPLAY_52_TO_63;

#endif
