/* CHAR in an order that is not the host's. A CHAR still holds the host character; the header that
   includes this one supplies the tables p2c_codes and p2c_characters. */
#ifndef P2C_CODED_H
#define P2C_CODED_H

#include "pascal.h"

/* The code, or -1 for a character that the set lacks and that is therefore in no Pascal set. */
#define CODE(character) (p2c_codes[(unsigned char)(character)] - 1)

P2C_INLINE int p2c_ord(const uint16_t *codes, char character, p2c_site site)
{
    const int code = codes[(unsigned char)character] - 1;

    if (P2C_UNLIKELY(code < 0))
        p2c_fail_char(character, site);
    return code;
}

#define ORD(character) p2c_ord(p2c_codes, character, P2C_HERE)

#define CHR(code) (p2c_characters[(size_t)(code) % (sizeof p2c_characters - 1)])

/* Where the strings first differ, or their length. Inlining is left to the optimiser, without which
   GCC takes the words for an overrun of short strings. */
UNUSED static inline size_t p2c_mismatch(const char *a, const char *b, size_t length)
{
    size_t i = 0;

    for (uint64_t first = 0, second = 0; i + sizeof first <= length; i += sizeof first) {
        memcpy(&first, a + i, sizeof first);
        memcpy(&second, b + i, sizeof second);
#if P2C_BUILTINS && __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
        if (first != second)
            return i + (size_t)__builtin_ctzll(first ^ second) / 8;
#else
        if (first != second)
            break;
#endif
    }
    while (i < length && a[i] == b[i])
        i++;
    return i;
}

P2C_INLINE int p2c_compare(const uint16_t *codes, const char *a, const char *b, size_t length,
                           p2c_site site)
{
    const size_t i = p2c_mismatch(a, b, length);

    return i == length ? 0 : p2c_ord(codes, a[i], site) - p2c_ord(codes, b[i], site);
}

#define COMPARE(a, b, length) p2c_compare(p2c_codes, a, b, length, P2C_HERE)

#endif
