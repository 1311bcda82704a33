/* The digits of a value, as a string. Each puts `length` characters in the string variable `room`:
   at least `digits` digits, with blanks before them, or cut on the left. */
#ifndef P2C_RADIX_H
#define P2C_RADIX_H

#include "strings.h"

/* The image has its low byte first. A digit stands for `digit_bits` of its `bits`. */
p2c_text p2c_radix_of_image(p2c_string room, const uint8_t *image, size_t bits, size_t digit_bits,
                            int64_t length, int64_t digits, p2c_site site);

#define BIN_OF_IMAGE(room, image, bits, length, digits)                                            \
    p2c_radix_of_image(STRING(room), image, bits, 1, length, digits, P2C_HERE)

#define OCT_OF_IMAGE(room, image, bits, length, digits)                                            \
    p2c_radix_of_image(STRING(room), image, bits, 3, length, digits, P2C_HERE)

#define HEX_OF_IMAGE(room, image, bits, length, digits)                                            \
    p2c_radix_of_image(STRING(room), image, bits, 4, length, digits, P2C_HERE)

p2c_text p2c_radix_of(p2c_string room, int64_t value, size_t bits, size_t digit_bits,
                      int64_t length, int64_t digits, p2c_site site);

#define BIN_OF(room, value, bits, length, digits)                                                  \
    p2c_radix_of(STRING(room), value, bits, 1, length, digits, P2C_HERE)

#define OCT_OF(room, value, bits, length, digits)                                                  \
    p2c_radix_of(STRING(room), value, bits, 3, length, digits, P2C_HERE)

#define HEX_OF(room, value, bits, length, digits)                                                  \
    p2c_radix_of(STRING(room), value, bits, 4, length, digits, P2C_HERE)

p2c_text p2c_decimal_of(p2c_string room, int64_t value, int64_t length, int64_t digits,
                        p2c_site site);

#define DEC_OF(room, value, length, digits)                                                        \
    p2c_decimal_of(STRING(room), value, length, digits, P2C_HERE)

#endif
