/* VAX Pascal's BIN, OCT, HEX, DEC and UDEC. */
#include "p2c/radix.h"

#include "runtime.h"

/* Fills the room with blanks, and returns how many. */
static size_t p2c_blank_room(p2c_string room, int64_t length, int64_t digits, p2c_site site)
{
    if (length < 0 || (uint64_t)length > room.capacity)
        p2c_fail_with(site, "a string of digits cannot have the length %lld", (long long)length);
    if (digits < 0)
        p2c_fail_as(site, P2C_NEGATIVE_DIGITS, "a negative number of digits, %lld",
                    (long long)digits);
    memset(room.body, ' ', (size_t)length);
    *room.length = (uint16_t)length;
    return (size_t)length;
}

p2c_text p2c_radix_of_image(p2c_string room, const uint8_t *image, size_t bits, size_t digit_bits,
                            int64_t length, int64_t digits, p2c_site site)
{
    const size_t count = p2c_blank_room(room, length, digits, site);

    while (bits != 0 && (image[(bits - 1) / 8] >> (bits - 1) % 8 & 1) == 0)
        bits--;
    for (size_t i = 0; i < count && (i * digit_bits < bits || i < (uint64_t)digits); i++) {
        unsigned digit = 0;

        for (size_t k = 0, bit = i * digit_bits; k < digit_bits && bit < bits; k++, bit++)
            digit |= ((unsigned)image[bit / 8] >> bit % 8 & 1U) << k;
        room.body[count - 1 - i] = "0123456789ABCDEF"[digit];
    }
    return (p2c_text){room.body, count};
}

p2c_text p2c_radix_of(p2c_string room, int64_t value, size_t bits, size_t digit_bits,
                      int64_t length, int64_t digits, p2c_site site)
{
    uint8_t image[8];

    for (size_t i = 0; i < sizeof image; i++)
        image[i] = (uint8_t)((uint64_t)value >> 8 * i);
    return p2c_radix_of_image(room, image, bits < 64 ? bits : 64, digit_bits, length, digits, site);
}

p2c_text p2c_decimal_of(p2c_string room, int64_t value, int64_t length, int64_t digits,
                        p2c_site site)
{
    const size_t count = p2c_blank_room(room, length, digits, site);
    uint64_t rest = value < 0 ? 0 - (uint64_t)value : (uint64_t)value;
    size_t at = count;

    for (; at != 0 && (rest != 0 || count - at < (uint64_t)digits); rest /= 10)
        room.body[--at] = (char)('0' + rest % 10);
    if (value < 0 && at != 0)
        room.body[at - 1] = '-';
    return (p2c_text){room.body, count};
}
