/* The segmented binary format: docs/file-formats.md. */
#include "reader.h"

enum { P2C_SEGMENT_VERSION = 1, P2C_SEGMENT_HEADER = 16, P2C_BLOCK_HEADER = 8 };

#define P2C_SEGMENT_MAGIC "P2CSEG"

static uint64_t p2c_little_endian(const char *bytes, size_t size)
{
    uint64_t value = 0;

    while (size-- > 0)
        value = value << 8 | (unsigned char)bytes[size];
    return value;
}

/* No dialect with segments goes on after errors. */
static _Noreturn void p2c_fail_damaged(const p2c_stream *stream, const char *how, p2c_site site)
{
    p2c_fail_with(site, "cannot read %s: %s", p2c_title(stream), how);
}

static void p2c_check_segment_header(p2c_stream *stream, p2c_site site)
{
    const char *header = p2c_take_raw(stream, P2C_SEGMENT_HEADER, site);

    if (header == NULL && stream->in.raw_end == 0)
        return;
    if (header == NULL || memcmp(header, P2C_SEGMENT_MAGIC, 6) != 0)
        p2c_fail_damaged(stream, "it is not a segmented file", site);
    if (p2c_little_endian(header + 6, 2) != P2C_SEGMENT_VERSION)
        p2c_fail_damaged(stream, "its format is newer than this program", site);
    if (p2c_little_endian(header + 8, 8) != stream->component_size)
        p2c_fail_damaged(stream, "its components are of another size", site);
}

static bool p2c_next_block(p2c_stream *stream, p2c_site site)
{
    p2c_reader *in = &stream->in;

    while (in->block_left == 0) {
        if (in->last_block) {
            in->segment_ended = true;
            return false;
        }
        const char *header = p2c_take_raw(stream, P2C_BLOCK_HEADER, site);

        if (header == NULL && in->raw_at == in->raw_end)
            return p2c_reach_end(stream);
        if (header == NULL || p2c_little_endian(header + 4, 4) > 1)
            p2c_fail_damaged(stream, "a block header is damaged", site);
        in->block_left = p2c_little_endian(header, 4);
        in->last_block = header[4] != 0;
    }
    return true;
}

static bool p2c_refill_block(p2c_stream *stream, p2c_site site)
{
    p2c_reader *in = &stream->in;

    if (!p2c_next_block(stream, site))
        return false;
    if (in->raw_at == in->raw_end && !p2c_fetch_raw(stream, site))
        p2c_fail_damaged(stream, "it ends inside a block", site);
    const size_t waiting = in->raw_end - in->raw_at;
    const size_t length = waiting < in->block_left ? waiting : (size_t)in->block_left;

    in->block_left -= length;
    in->raw_at += length;
    return p2c_open_window(stream, in->raw_at - length, length);
}

static void p2c_encode(char *bytes, uint64_t value, size_t size)
{
    for (size_t i = 0; i < size; i++)
        bytes[i] = (char)(value >> 8 * i & 0xFF);
}

static bool p2c_write_segment_header(p2c_stream *stream)
{
    char header[P2C_SEGMENT_HEADER] = P2C_SEGMENT_MAGIC;

    p2c_encode(header + 6, P2C_SEGMENT_VERSION, 2);
    p2c_encode(header + 8, stream->component_size, 8);
    return p2c_store_write(&stream->store, header, sizeof header);
}

static bool p2c_flush_block(p2c_stream *stream, bool ends_segment)
{
    const size_t length = stream->file->at;
    char header[P2C_BLOCK_HEADER];

    stream->file->at = 0;
    p2c_encode(header, length, 4);
    p2c_encode(header + 4, ends_segment, 4);
    return p2c_store_write(&stream->store, header, sizeof header) &&
           p2c_store_write(&stream->store, stream->buffer, length);
}

const p2c_framing p2c_segment_blocks = {p2c_check_segment_header, p2c_refill_block,
                                        p2c_write_segment_header, p2c_flush_block};
