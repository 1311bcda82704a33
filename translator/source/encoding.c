#include "source/encoding.h"

#include "p2c/ebcdic_code.h"

enum { REPLACEMENT = 0xFFFD, EBCDIC_BLANK = 0x40, EBCDIC_NEW_LINE = 0x15, SAMPLE = 1 << 14 };

static const uint16_t windows_1252[128] = {
    0x20AC, 0x0081, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160, 0x2039,
    0x0152, 0x008D, 0x017D, 0x008F, 0x0090, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022, 0x2013, 0x2014,
    0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0x009D, 0x017E, 0x0178, 0x00A0, 0x00A1, 0x00A2, 0x00A3,
    0x00A4, 0x00A5, 0x00A6, 0x00A7, 0x00A8, 0x00A9, 0x00AA, 0x00AB, 0x00AC, 0x00AD, 0x00AE, 0x00AF,
    0x00B0, 0x00B1, 0x00B2, 0x00B3, 0x00B4, 0x00B5, 0x00B6, 0x00B7, 0x00B8, 0x00B9, 0x00BA, 0x00BB,
    0x00BC, 0x00BD, 0x00BE, 0x00BF, 0x00C0, 0x00C1, 0x00C2, 0x00C3, 0x00C4, 0x00C5, 0x00C6, 0x00C7,
    0x00C8, 0x00C9, 0x00CA, 0x00CB, 0x00CC, 0x00CD, 0x00CE, 0x00CF, 0x00D0, 0x00D1, 0x00D2, 0x00D3,
    0x00D4, 0x00D5, 0x00D6, 0x00D7, 0x00D8, 0x00D9, 0x00DA, 0x00DB, 0x00DC, 0x00DD, 0x00DE, 0x00DF,
    0x00E0, 0x00E1, 0x00E2, 0x00E3, 0x00E4, 0x00E5, 0x00E6, 0x00E7, 0x00E8, 0x00E9, 0x00EA, 0x00EB,
    0x00EC, 0x00ED, 0x00EE, 0x00EF, 0x00F0, 0x00F1, 0x00F2, 0x00F3, 0x00F4, 0x00F5, 0x00F6, 0x00F7,
    0x00F8, 0x00F9, 0x00FA, 0x00FB, 0x00FC, 0x00FD, 0x00FE, 0x00FF};

static const uint16_t dos_437[128] = {
    0x00C7, 0x00FC, 0x00E9, 0x00E2, 0x00E4, 0x00E0, 0x00E5, 0x00E7, 0x00EA, 0x00EB, 0x00E8, 0x00EF,
    0x00EE, 0x00EC, 0x00C4, 0x00C5, 0x00C9, 0x00E6, 0x00C6, 0x00F4, 0x00F6, 0x00F2, 0x00FB, 0x00F9,
    0x00FF, 0x00D6, 0x00DC, 0x00A2, 0x00A3, 0x00A5, 0x20A7, 0x0192, 0x00E1, 0x00ED, 0x00F3, 0x00FA,
    0x00F1, 0x00D1, 0x00AA, 0x00BA, 0x00BF, 0x2310, 0x00AC, 0x00BD, 0x00BC, 0x00A1, 0x00AB, 0x00BB,
    0x2591, 0x2592, 0x2593, 0x2502, 0x2524, 0x2561, 0x2562, 0x2556, 0x2555, 0x2563, 0x2551, 0x2557,
    0x255D, 0x255C, 0x255B, 0x2510, 0x2514, 0x2534, 0x252C, 0x251C, 0x2500, 0x253C, 0x255E, 0x255F,
    0x255A, 0x2554, 0x2569, 0x2566, 0x2560, 0x2550, 0x256C, 0x2567, 0x2568, 0x2564, 0x2565, 0x2559,
    0x2558, 0x2552, 0x2553, 0x256B, 0x256A, 0x2518, 0x250C, 0x2588, 0x2584, 0x258C, 0x2590, 0x2580,
    0x03B1, 0x00DF, 0x0393, 0x03C0, 0x03A3, 0x03C3, 0x00B5, 0x03C4, 0x03A6, 0x0398, 0x03A9, 0x03B4,
    0x221E, 0x03C6, 0x03B5, 0x2229, 0x2261, 0x00B1, 0x2265, 0x2264, 0x2320, 0x2321, 0x00F7, 0x2248,
    0x00B0, 0x2219, 0x00B7, 0x221A, 0x207F, 0x00B2, 0x25A0, 0x00A0};

static const uint16_t mac_roman[128] = {
    0x00C4, 0x00C5, 0x00C7, 0x00C9, 0x00D1, 0x00D6, 0x00DC, 0x00E1, 0x00E0, 0x00E2, 0x00E4, 0x00E3,
    0x00E5, 0x00E7, 0x00E9, 0x00E8, 0x00EA, 0x00EB, 0x00ED, 0x00EC, 0x00EE, 0x00EF, 0x00F1, 0x00F3,
    0x00F2, 0x00F4, 0x00F6, 0x00F5, 0x00FA, 0x00F9, 0x00FB, 0x00FC, 0x2020, 0x00B0, 0x00A2, 0x00A3,
    0x00A7, 0x2022, 0x00B6, 0x00DF, 0x00AE, 0x00A9, 0x2122, 0x00B4, 0x00A8, 0x2260, 0x00C6, 0x00D8,
    0x221E, 0x00B1, 0x2264, 0x2265, 0x00A5, 0x00B5, 0x2202, 0x2211, 0x220F, 0x03C0, 0x222B, 0x00AA,
    0x00BA, 0x03A9, 0x00E6, 0x00F8, 0x00BF, 0x00A1, 0x00AC, 0x221A, 0x0192, 0x2248, 0x2206, 0x00AB,
    0x00BB, 0x2026, 0x00A0, 0x00C0, 0x00C3, 0x00D5, 0x0152, 0x0153, 0x2013, 0x2014, 0x201C, 0x201D,
    0x2018, 0x2019, 0x00F7, 0x25CA, 0x00FF, 0x0178, 0x2044, 0x20AC, 0x2039, 0x203A, 0xFB01, 0xFB02,
    0x2021, 0x00B7, 0x201A, 0x201E, 0x2030, 0x00C2, 0x00CA, 0x00C1, 0x00CB, 0x00C8, 0x00CD, 0x00CE,
    0x00CF, 0x00CC, 0x00D3, 0x00D4, 0xF8FF, 0x00D2, 0x00DA, 0x00DB, 0x00D9, 0x0131, 0x02C6, 0x02DC,
    0x00AF, 0x02D8, 0x02D9, 0x02DA, 0x00B8, 0x02DD, 0x02DB, 0x02C7};

const Encoding all_encodings[] = {
    {.name = "utf-8"},
    {.name = "utf-16le", .unit_bytes = 2},
    {.name = "utf-16be", .unit_bytes = 2, .is_big_endian = true},
    {.name = "utf-32le", .unit_bytes = 4},
    {.name = "utf-32be", .unit_bytes = 4, .is_big_endian = true},
    {.name = "latin-1", .is_code_page = true, .high = windows_1252},
    {.name = "cp437", .is_code_page = true, .high = dos_437},
    {.name = "mac-roman", .is_code_page = true, .high = mac_roman},
    {.name = "ebcdic", .is_code_page = true, .ebcdic_changes = ""},
    {.name = "ebcdic-1047",
     .is_code_page = true,
     .ebcdic_changes = "\xAD[\xBD]\x5F^\xB0\xAC\xBA\xDD\xBB\xA8"},
    {.name = "ebcdic-500",
     .is_code_page = true,
     .ebcdic_changes = "\x4A[\x5A]\x4F!\x5F^\xB0\xA2\xBA\xAC\xBB|"},
    {.name = "ebcdic-tn", .is_code_page = true, .ebcdic_changes = "\xAD[\xBD]\x8B{\x9B}"},
    {.name = "ebcdic-dd", .is_code_page = true, .ebcdic_changes = "\xAD[\xBD]\x9A^\x5F~"},
    {0}};

const Encoding *find_encoding(const char *name)
{
    for (const Encoding *encoding = all_encodings; encoding->name != NULL; encoding++) {
        if (spells(name, strlen(name), encoding->name))
            return encoding;
    }
    return NULL;
}

const Encoding *take_byte_order_mark(Bytes *bytes)
{
    static const struct {
        const char *mark;
        size_t length;
        const char *name;
    } marks[] = {{"\xEF\xBB\xBF", 3, "utf-8"},
                 {"\xFF\xFE\0\0", 4, "utf-32le"},
                 {"\0\0\xFE\xFF", 4, "utf-32be"},
                 {"\xFF\xFE", 2, "utf-16le"},
                 {"\xFE\xFF", 2, "utf-16be"}};

    for (size_t i = 0; i < COUNT_OF(marks); i++) {
        const size_t length = marks[i].length;

        if (bytes->length >= length && memcmp(bytes->data, marks[i].mark, length) == 0) {
            *bytes = (Bytes){bytes->data + length, bytes->length - length};
            return find_encoding(marks[i].name);
        }
    }
    return NULL;
}

const Encoding *guess_wide_encoding(Bytes bytes)
{
    size_t little = 0;
    size_t big = 0;
    size_t units = 0;

    for (size_t i = 0; i + 1 < bytes.length && i < SAMPLE; i += 2) {
        little += bytes.data[i] != 0 && bytes.data[i + 1] == 0;
        big += bytes.data[i] == 0 && bytes.data[i + 1] != 0;
        units += bytes.data[i] != 0 || bytes.data[i + 1] != 0;
    }
    if (units < 4 || (little * 3 < units * 2 && big * 3 < units * 2))
        return NULL;
    return find_encoding(little > big ? "utf-16le" : "utf-16be");
}

size_t utf8_length(Bytes bytes)
{
    const unsigned char *at = bytes.data;
    const size_t length = *at < 0x80 ? 1 : *at < 0xE0 ? 2 : *at < 0xF0 ? 3 : 4;

    if (length == 1)
        return 1;
    if (*at < 0xC2 || *at > 0xF4 || length > bytes.length)
        return 0;
    for (size_t i = 1; i < length; i++) {
        if ((at[i] & 0xC0) != 0x80)
            return 0;
    }
    /* Overlong forms, surrogates, and codes beyond Unicode. */
    const bool is_excluded = (*at == 0xE0 && at[1] < 0xA0) || (*at == 0xED && at[1] > 0x9F) ||
                             (*at == 0xF0 && at[1] < 0x90) || (*at == 0xF4 && at[1] > 0x8F);

    return is_excluded ? 0 : length;
}

static Bytes rest_of(Bytes bytes, size_t offset)
{
    return (Bytes){bytes.data + offset, bytes.length - offset};
}

static char from_037(unsigned char code)
{
    return P2C_EBCDIC_CHARACTERS[code];
}

/* No letter or digit has the same code in ASCII and in EBCDIC. */
static bool looks_like_ebcdic(Bytes bytes)
{
    size_t ascii = 0;
    size_t ebcdic = 0;
    size_t blanks = 0;

    for (size_t i = 0; i < bytes.length && i < SAMPLE; i++) {
        const char other = from_037(bytes.data[i]);

        ascii += bytes.data[i] == ' ' ? 8 : is_letter((char)bytes.data[i]);
        ebcdic += is_letter(other) || is_digit(other);
        blanks += bytes.data[i] == EBCDIC_BLANK;
    }
    return blanks != 0 && ebcdic + blanks > ascii;
}

/* Code 5F is NOT on IBM's own systems and '^' elsewhere; only an arrow stands before these. */
static bool has_arrow_at_5f(Bytes bytes)
{
    for (size_t i = 1; i + 2 < bytes.length; i++) {
        const char next = from_037(bytes.data[i + 1 + (bytes.data[i + 1] == EBCDIC_BLANK)]);

        if (bytes.data[i] == 0x5F && next != '\0' && strchr(".,;:)", next) != NULL)
            return true;
    }
    return false;
}

static size_t fewer(size_t a, size_t b)
{
    return a < b ? a : b;
}

static const char *guess_ebcdic_page(Bytes bytes)
{
    size_t count[256] = {0};

    for (size_t i = 0; i < bytes.length; i++)
        count[bytes.data[i]]++;
    const size_t pairs_037 = fewer(count[0xBA], count[0xBB]);
    const size_t pairs_500 = fewer(count[0x4A], count[0x5A]);
    const size_t pairs_1047 = fewer(count[0xAD], count[0xBD]);

    if (pairs_500 > pairs_037 && pairs_500 > pairs_1047)
        return "ebcdic-500";
    if (pairs_037 > pairs_1047)
        return "ebcdic";
    if (count[0x9A] != 0)
        return "ebcdic-dd";
    if (has_arrow_at_5f(bytes))
        return "ebcdic-1047";
    return pairs_1047 != 0 || fewer(count[0x8B], count[0x9B]) != 0 ? "ebcdic-tn" : "ebcdic";
}

static size_t ascii_length(Bytes bytes)
{
    size_t length = 0;

    for (uint64_t word = 0; length + sizeof word <= bytes.length; length += sizeof word) {
        memcpy(&word, bytes.data + length, sizeof word);
        if ((word & UINT64_C(0x8080808080808080)) != 0)
            break;
    }
    while (length < bytes.length && bytes.data[length] < 0x80)
        length++;
    return length;
}

const Encoding *guess_narrow_encoding(Bytes bytes)
{
    const size_t plain = ascii_length(bytes);

    if (looks_like_ebcdic(bytes))
        return find_encoding(guess_ebcdic_page(bytes));
    /* The first such character decides, since anything can follow the program's end. */
    return find_encoding(
        plain == bytes.length || utf8_length(rest_of(bytes, plain)) != 0 ? "utf-8" : "latin-1");
}

size_t first_doubtful_byte(const Encoding *encoding, Bytes bytes)
{
    /* The characters that EBCDIC's code pages put in different places. */
    static const char moving[] = "[]^!|~{}";
    size_t offset = encoding->ebcdic_changes == NULL ? ascii_length(bytes) : 0;

    for (size_t step = 1; offset < bytes.length; offset += step) {
        const unsigned char byte = bytes.data[offset];

        if (encoding->is_code_page && byte >= 0x80)
            break;
        if (encoding->ebcdic_changes != NULL && byte != 0 && strchr(moving, byte) != NULL)
            break;
        step = utf8_length(rest_of(bytes, offset));
        if (step == 0)
            break;
    }
    return offset;
}

static size_t put_utf8(unsigned char *out, uint32_t code)
{
    static const unsigned char leads[] = {0, 0, 0xC0, 0xE0, 0xF0};
    const size_t length = code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;

    for (size_t i = length - 1; i > 0; i--, code >>= 6)
        out[i] = (unsigned char)(0x80 | (code & 0x3F));
    out[0] = (unsigned char)(leads[length] | code);
    return length;
}

static uint32_t unit_at(const Encoding *encoding, Bytes bytes, size_t offset)
{
    const size_t size = encoding->unit_bytes;
    uint32_t unit = 0;

    for (size_t i = 0; i < size && offset + size <= bytes.length; i++)
        unit = unit << 8 | bytes.data[offset + (encoding->is_big_endian ? i : size - 1 - i)];
    return unit;
}

static Bytes from_wide(Arena *arena, const Encoding *encoding, Bytes bytes)
{
    const size_t size = encoding->unit_bytes;
    unsigned char *text = arena_alloc(arena, bytes.length / 2 * 3 + 1);
    size_t length = 0;

    for (size_t i = 0; i + size <= bytes.length; i += size) {
        uint32_t code = unit_at(encoding, bytes, i);

        if (size == 2 && code >> 10 == 0x36 && unit_at(encoding, bytes, i + size) >> 10 == 0x37) {
            i += size;
            code = 0x10000 + ((code & 0x3FF) << 10 | (unit_at(encoding, bytes, i) & 0x3FF));
        }
        length +=
            put_utf8(text + length, code >> 11 == 0x1B || code > 0x10FFFF ? REPLACEMENT : code);
    }
    return (Bytes){text, length};
}

static Bytes from_ebcdic(Arena *arena, const Encoding *encoding, Bytes bytes)
{
    unsigned char *text = arena_alloc(arena, bytes.length + 1);
    unsigned char table[256];

    for (size_t code = 0; code < sizeof table; code++)
        table[code] = (unsigned char)from_037((unsigned char)code);
    for (const char *pair = encoding->ebcdic_changes; *pair != '\0'; pair += 2)
        table[(unsigned char)pair[0]] = (unsigned char)pair[1];
    table[EBCDIC_NEW_LINE] = '\n';
    for (size_t i = 0; i < bytes.length; i++)
        text[i] = table[bytes.data[i]];
    return (Bytes){text, bytes.length};
}

Bytes to_ascii_family(Arena *arena, const Encoding *encoding, Bytes bytes)
{
    if (encoding->unit_bytes != 0)
        return from_wide(arena, encoding, bytes);
    return encoding->ebcdic_changes != NULL ? from_ebcdic(arena, encoding, bytes) : bytes;
}

static uint32_t character_of(const Encoding *encoding, unsigned char byte)
{
    return byte >= 0x80 && encoding->high != NULL ? encoding->high[byte - 0x80] : byte;
}

Bytes to_utf8(Arena *arena, const Encoding *encoding, Bytes bytes)
{
    if (ascii_length(bytes) == bytes.length)
        return bytes;
    unsigned char *text = arena_alloc(arena, bytes.length * 3 + 1);
    size_t length = 0;

    /* A stray byte among UTF-8 is read as Latin-1. */
    for (size_t i = 0; i < bytes.length;) {
        const size_t valid = encoding->is_code_page ? 0 : utf8_length(rest_of(bytes, i));

        memcpy(text + length, bytes.data + i, valid);
        length +=
            valid != 0 ? valid : put_utf8(text + length, character_of(encoding, bytes.data[i]));
        i += valid != 0 ? valid : 1;
    }
    return (Bytes){text, length};
}

static unsigned char byte_for(const Encoding *encoding, const char *character, size_t length)
{
    unsigned char spelling[4];

    for (uint32_t byte = 0x80; byte <= 0xFF; byte++) {
        if (put_utf8(spelling, character_of(encoding, (unsigned char)byte)) == length &&
            memcmp(spelling, character, length) == 0)
            return (unsigned char)byte;
    }
    return '?';
}

size_t to_code_page(const Encoding *encoding, char *text, size_t length)
{
    size_t kept = 0;

    for (size_t i = 0; i < length;) {
        const size_t size = utf8_length((Bytes){(const unsigned char *)text + i, length - i});

        text[kept++] =
            (char)(size > 1 ? byte_for(encoding, text + i, size) : (unsigned char)text[i]);
        i += size > 1 ? size : 1;
    }
    return kept;
}
