/* The characters that CDC's two display codes have in common. */
#ifndef P2C_DISPLAY_CODE_H
#define P2C_DISPLAY_CODE_H

#define P2C_DISPLAY_1_TO_50 "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789+-*/()$= ,.#[]"

#define P2C_DISPLAY_52_TO_63 "\"_!&'?<>@\\^;"

/* Each entry is the code plus one, so that a character left out has none. */
#define P2C_DISPLAY_CODES                                                                          \
    [0] = 1, ['A'] = 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22,   \
    23, 24, 25, 26, 27, ['0'] = 28, 29, 30, 31, 32, 33, 34, 35, 36,                                \
    37, ['+'] = 38, ['-'] = 39, ['*'] = 40, ['/'] = 41, ['('] = 42, [')'] = 43, ['$'] = 44,        \
    ['='] = 45, [' '] = 46, [','] = 47, ['.'] = 48, ['#'] = 49, ['['] = 50, [']'] = 51,            \
    ['"'] = 53, ['_'] = 54, ['!'] = 55, ['&'] = 56, ['\''] = 57, ['?'] = 58, ['<'] = 59,           \
    ['>'] = 60, ['@'] = 61, ['\\'] = 62, ['^'] = 63, [';'] = 64

#endif
