/* The character sets. */
#include "p2c/display_code.h"
#include "p2c/ebcdic_code.h"
#include "runtime.h"

const p2c_charset p2c_ascii = {"ASCII code", NULL, false, '\0'};

const p2c_charset p2c_ebcdic = {"EBCDIC code", P2C_EBCDIC_CHARACTERS, false, '\0'};

const p2c_charset p2c_display = {"display code", "\0" P2C_DISPLAY_1_TO_50 ":" P2C_DISPLAY_52_TO_63,
                                 true, ' '};

const p2c_charset p2c_display64 = {"display code", ":" P2C_DISPLAY_1_TO_50 "%" P2C_DISPLAY_52_TO_63,
                                   true, ':'};
