/* From the bytes of any character code to UTF-8. */
#ifndef SOURCE_ENCODING_H
#define SOURCE_ENCODING_H

#include "support/context.h"

typedef struct Encoding {
    const char *name;           /* for --encoding */
    const uint16_t *high;       /* the characters of bytes 128 to 255, where not Latin-1's */
    const char *ebcdic_changes; /* pairs of a code and its character, where not code page 037's */
    uint8_t unit_bytes;         /* 2 for UTF-16, 4 for UTF-32 */
    bool is_big_endian;
    bool is_code_page; /* every character is one byte */
} Encoding;

/* Ends with a null name. */
extern const Encoding all_encodings[];

const Encoding *find_encoding(const char *name);

typedef struct Bytes {
    const unsigned char *data;
    size_t length;
} Bytes;

/* Takes a byte-order mark off the bytes, and gives its encoding. Null if there is none. */
const Encoding *take_byte_order_mark(Bytes *bytes);

/* UTF-16 that has no mark, or null. */
const Encoding *guess_wide_encoding(Bytes bytes);

/* UTF-8, Latin-1, or the EBCDIC code page that suits the text's brackets and arrows. */
const Encoding *guess_narrow_encoding(Bytes bytes);

/* The offset of the first byte that the guess may have read wrongly, or the length. */
size_t first_doubtful_byte(const Encoding *encoding, Bytes bytes);

/* Text in which the ASCII characters are single bytes: UTF-8 from UTF-16 and UTF-32, Latin-1 from
   EBCDIC, and anything else as it is. */
Bytes to_ascii_family(Arena *arena, const Encoding *encoding, Bytes bytes);

/* Such a text as valid UTF-8. It is copied only if it changes. */
Bytes to_utf8(Arena *arena, const Encoding *encoding, Bytes bytes);

/* Turns UTF-8 back into one byte for each character of a code page. Returns the new length. */
size_t to_code_page(const Encoding *encoding, char *text, size_t length);

/* The length of the valid UTF-8 character that starts the bytes, or 0. */
size_t utf8_length(Bytes bytes);

#endif
