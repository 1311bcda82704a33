/* Text as other systems save it: UTF-16, UTF-32, and lines that end in carriage returns. */
#include "reader.h"

static bool p2c_starts_with(const char *start, size_t size, const char *mark, size_t length)
{
    return size >= length && memcmp(start, mark, length) == 0;
}

/* Among line feeds a carriage return is data, since it is how a line is printed over. */
p2c_text_form p2c_form_of(const char *start, size_t size)
{
    p2c_text_form form = {.is_known = true};
    const bool is_wide_and_big = p2c_starts_with(start, size, "\0\0\xFE\xFF", 4);

    form.is_big_endian = is_wide_and_big || p2c_starts_with(start, size, "\xFE\xFF", 2);
    if (is_wide_and_big || p2c_starts_with(start, size, "\xFF\xFE\0\0", 4))
        form.unit = 4;
    else if (form.is_big_endian || p2c_starts_with(start, size, "\xFF\xFE", 2))
        form.unit = 2;
    else if (memchr(start, '\n', size) == NULL) /* a line feed may follow a buffer's last byte */
        form.has_returns = memchr(start, '\r', size - (size == P2C_LARGE_BUFFER)) != NULL;
    return form;
}

enum {
    P2C_HIGH_HALF = 0xD800,
    P2C_LOW_HALF = 0xDC00,
    P2C_HALVES = 0x400,
    P2C_NO_CHARACTER = 0x110000
};

/* P2C_NO_CHARACTER if the text ends first. */
static uint32_t p2c_take_unit(p2c_stream *stream, const p2c_text_form *form, p2c_site site)
{
    const char *bytes = p2c_take_raw(stream, form->unit, site);
    uint32_t unit = 0;

    if (bytes == NULL)
        return P2C_NO_CHARACTER;
    for (size_t i = 0; i < form->unit; i++)
        unit = unit << 8 | (unsigned char)bytes[form->is_big_endian ? i : form->unit - 1 - i];
    return unit;
}

static uint32_t p2c_take_character(p2c_stream *stream, const p2c_text_form *form, p2c_site site)
{
    const uint32_t first = p2c_take_unit(stream, form, site);

    if (first - P2C_HIGH_HALF >= 2 * P2C_HALVES)
        return first;
    const uint32_t low = p2c_take_unit(stream, form, site) - P2C_LOW_HALF;

    if (first >= P2C_LOW_HALF || low >= P2C_HALVES)
        return P2C_NO_CHARACTER;
    return 0x10000 + (first - P2C_HIGH_HALF) * P2C_HALVES + low;
}

static bool p2c_store_utf8(p2c_store *store, uint32_t code)
{
    static const uint8_t leads[] = {0, 0xC0, 0xE0, 0xF0};
    const size_t more = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    char bytes[4];

    for (size_t i = more; i > 0; i--, code >>= 6)
        bytes[i] = (char)(0x80 | (code & 0x3F));
    bytes[0] = (char)(leads[more] | code);
    return p2c_store_write(store, bytes, more + 1);
}

/* A copy has positions of its own, so segments can be found again. The byte-order mark becomes
   that of UTF-8. */
void p2c_decode_text(p2c_stream *stream, p2c_text_form form, p2c_site site)
{
    p2c_reader *in = &stream->in;
    p2c_store *decoded = &stream->form.decoded;
    bool is_sound = true;
    bool is_stored = true;

    while (is_sound && is_stored && (in->raw_at < in->raw_end || p2c_fetch_raw(stream, site))) {
        const uint32_t code = p2c_take_character(stream, &form, site);

        is_sound = code < P2C_NO_CHARACTER;
        is_stored = !is_sound || p2c_store_utf8(decoded, code);
    }
    stream->form.unit = form.unit;
    in->raw_at = in->raw_end = 0;
    in->drained = true; /* for a program that goes on after the errors below */
    if (!is_stored || !p2c_store_seek(decoded, 0))
        (void)p2c_refuse_io(stream, P2C_GET_FAILED, "decode", site);
    else if (!is_sound)
        (void)p2c_refuse_data(stream, "it starts as UTF-16 or UTF-32, but does not go on so", site);
    else
        in->drained = stream->file->status != 0;
}

bool p2c_may_add_text(p2c_stream *stream, p2c_status failure, p2c_site site)
{
    return stream->form.unit == 0 || p2c_refuse(stream->file, failure, site,
                                                "cannot add to %s: it is UTF-%d; save it as UTF-8",
                                                p2c_title(stream), 8 * stream->form.unit);
}
