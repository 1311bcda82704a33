/* Strings of varying length. */
#include "p2c/strings.h"

#include "runtime.h"

void p2c_fail_room(size_t length, size_t capacity, p2c_site site)
{
    p2c_fail_as(site, P2C_LONG_STRING,
                "string too long: it has %lu characters, and there is room for %lu",
                (unsigned long)length, (unsigned long)capacity);
}

void p2c_fail_part(size_t length, int64_t start, int64_t count, p2c_site site)
{
    p2c_fail_as(site, P2C_BAD_SUBSTRING,
                "a string of length %lu has no part of length %lld at position %lld",
                (unsigned long)length, (long long)count, (long long)start);
}

void p2c_move_chars(char *target, const char *source, size_t length)
{
    memmove(target, source, length);
}

/* From the last part to the first, so that a part of the target may move towards its end. */
static void p2c_lay_parts(char *end, const p2c_text *parts, size_t count)
{
    while (count-- > 0) {
        end -= parts[count].length;
        if (parts[count].length == 1)
            *end = parts[count].chars[0];
        else if (parts[count].chars != end)
            memmove(end, parts[count].chars, parts[count].length);
    }
}

/* Apart, so that the usual case does without its room. */
P2C_COLD static void p2c_lay_aside(char *chars, size_t length, const p2c_text *parts, size_t count)
{
    char aside[UINT16_MAX];

    p2c_lay_parts(aside + length, parts, count);
    p2c_move_chars(chars, aside, length);
}

p2c_text p2c_join(p2c_string target, const p2c_text *parts, size_t count, p2c_site site)
{
    size_t length = 0;
    bool moves_back = false;
    bool overlaps = false;

    for (size_t i = 0; i < count; length += parts[i++].length) {
        const size_t offset = (uintptr_t)parts[i].chars - (uintptr_t)target.body;

        moves_back |= offset < target.capacity && offset > length;
        overlaps |= offset < target.capacity && i != 0;
    }
    if (length > target.capacity)
        p2c_fail_room(length, target.capacity, site);
    if (!moves_back) {
        p2c_lay_parts(target.body + length, parts, count);
    } else if (overlaps) {
        p2c_lay_aside(target.body, length, parts, count);
    } else {
        memmove(target.body, parts[0].chars, parts[0].length);
        p2c_lay_parts(target.body + length, parts + 1, count - 1);
    }
    *target.length = (uint16_t)length;
    return (p2c_text){target.body, length};
}

p2c_string p2c_copy_string(p2c_string room, p2c_string original)
{
    *room.length = *original.length;
    room.capacity = original.capacity;
    memcpy(room.body, original.body, original.capacity);
    return room;
}

void p2c_pad_into(char *chars, size_t length, p2c_text text, p2c_site site)
{
    if (text.length > length)
        p2c_fail_room(text.length, length, site);
    memmove(chars, text.chars, text.length);
    memset(chars + text.length, ' ', length - text.length);
}

static int p2c_char_order(char a, char b, const uint16_t *codes)
{
    return codes == NULL ? (unsigned char)a - (unsigned char)b
                         : codes[(unsigned char)a] - codes[(unsigned char)b];
}

int p2c_order(p2c_text a, p2c_text b, bool pads, const uint16_t *codes)
{
    const size_t common = a.length < b.length ? a.length : b.length;
    size_t i = 0;

    while (i + 8 <= common && memcmp(a.chars + i, b.chars + i, 8) == 0)
        i += 8;
    for (; i < common; i++) {
        if (a.chars[i] != b.chars[i])
            return p2c_char_order(a.chars[i], b.chars[i], codes);
    }
    if (!pads)
        return (a.length > b.length) - (a.length < b.length);
    for (; i < a.length; i++) {
        if (a.chars[i] != ' ')
            return p2c_char_order(a.chars[i], ' ', codes);
    }
    for (; i < b.length; i++) {
        if (b.chars[i] != ' ')
            return p2c_char_order(' ', b.chars[i], codes);
    }
    return 0;
}

p2c_text p2c_trim(p2c_text text)
{
    while (text.length > 0 && text.chars[text.length - 1] == ' ')
        text.length--;
    return text;
}

p2c_text p2c_trim_left(p2c_text text)
{
    for (; text.length > 0 && text.chars[0] == ' '; text.length--)
        text.chars++;
    return text;
}

int32_t p2c_position(p2c_text text, p2c_text wanted)
{
    if (wanted.length == 0 || wanted.length > text.length)
        return wanted.length == 0;

    const char *end = text.chars + (text.length - wanted.length) + 1;

    for (const char *at = text.chars;
         (at = memchr(at, wanted.chars[0], (size_t)(end - at))) != NULL; at++) {
        if (at[wanted.length - 1] == wanted.chars[wanted.length - 1] &&
            (wanted.length <= 2 || memcmp(at, wanted.chars, wanted.length) == 0))
            return (int32_t)(at - text.chars) + 1;
    }
    return 0;
}

int32_t p2c_find_member(p2c_text text, const uint64_t *set, bool is_member)
{
    for (size_t i = 0; i < text.length; i++) {
        if (p2c_set_in(4, (unsigned char)text.chars[i], set) == is_member)
            return (int32_t)i + 1;
    }
    return 0;
}

p2c_text p2c_without(p2c_string room, p2c_text text, int64_t start, int64_t count, p2c_site site)
{
    const size_t after = p2c_substring(text, start, count, site).length + (size_t)start - 1;
    const p2c_text parts[] = {{text.chars, (size_t)start - 1},
                              {text.chars + after, text.length - after}};

    return p2c_join(room, parts, 2, site);
}

p2c_text p2c_compress(p2c_string room, p2c_text text)
{
    size_t length = 0;

    for (size_t i = 0; i < text.length && length < room.capacity; i++) {
        if (text.chars[i] != ' ' || i == 0 || text.chars[i - 1] != ' ')
            room.body[length++] = text.chars[i];
    }
    return (p2c_text){room.body, length};
}

p2c_text p2c_repeated(p2c_string room, p2c_text text, int64_t count, p2c_site site)
{
    const uint64_t length =
        text.length * (uint64_t)p2c_range(count, 0, INT32_MAX, P2C_BAD_VALUE, site);

    if (length > room.capacity)
        p2c_fail_room((size_t)length, room.capacity, site);
    for (size_t at = 0; at < length; at += text.length)
        memcpy(room.body + at, text.chars, text.length);
    return (p2c_text){room.body, (size_t)length};
}

p2c_text p2c_padded(p2c_string room, p2c_text text, char fill, int64_t length, p2c_site site)
{
    if (length < (int64_t)text.length || length > (int64_t)room.capacity)
        p2c_fail_as(site, P2C_BAD_PADDING, "a string of length %lu cannot be padded to %lld",
                    (unsigned long)text.length, (long long)length);
    memcpy(room.body, text.chars, text.length);
    memset(room.body + text.length, fill, (size_t)length - text.length);
    return (p2c_text){room.body, (size_t)length};
}

void p2c_insert(p2c_text text, p2c_string target, int64_t start, p2c_site site)
{
    const p2c_text whole = p2c_view(target);
    const p2c_text rest = p2c_substring(whole, start, NOT_GIVEN, site);

    p2c_join(target, (const p2c_text[3]){{whole.chars, (size_t)start - 1}, text, rest}, 3, site);
}

void p2c_remove(p2c_string target, int64_t start, int64_t count, p2c_site site)
{
    const p2c_text whole = p2c_view(target);
    const size_t after = p2c_substring(whole, start, count, site).length + (size_t)start - 1;

    p2c_store_text(target, (size_t)start - 1, (p2c_text){whole.chars + after, whole.length - after},
                   site);
}

void p2c_overwrite(int64_t count, p2c_text text, int64_t from, p2c_string target, int64_t to,
                   p2c_site site)
{
    const size_t length = p2c_view(target).length;
    const size_t kept = (size_t)p2c_range(to, 1, (int64_t)length + 1, P2C_BAD_INDEX, site) - 1;

    p2c_store_text(target, kept, p2c_substring(text, from, count, site), site);
    if (*target.length < length)
        *target.length = (uint16_t)length;
}
