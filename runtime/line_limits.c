/* Limits on the number of lines that are written, and on their length. */
#include "p2c/formats.h"
#include "stream.h"

static bool p2c_limits_length(const p2c_stream *stream)
{
    return stream->out.line_length != 0 && (stream->flags & P2C_TEXT) != 0;
}

/* Lines are counted on the slow path. Else the inline one goes as far as this line could. */
static size_t p2c_line_reach(const p2c_stream *stream)
{
    const p2c_writer *out = &stream->out;

    if (out->lines_left >= 0)
        return 0;
    if (!p2c_limits_length(stream))
        return stream->capacity;
    const uint64_t column = p2c_written_column(stream);
    const uint64_t end =
        stream->file->at + (column < out->line_length ? out->line_length - column : 0);

    return end < stream->capacity ? (size_t)end : stream->capacity;
}

static bool p2c_admits_text(p2c_stream *stream, const char *text, size_t size, p2c_site site)
{
    p2c_writer *out = &stream->out;

    if (size != 0 && out->lines_left == 0)
        return p2c_refuse(stream->file, P2C_TOO_MANY_LINES, site,
                          "LINELIMIT exceeded on %s; --no-line-limit lifts it", p2c_title(stream));
    const char *end = size == 0 ? NULL : memchr(text, '\n', size);
    const size_t more = end != NULL ? (size_t)(end - text) : size;

    if (p2c_limits_length(stream) && p2c_written_column(stream) + more > out->line_length)
        return p2c_refuse(
            stream->file, P2C_LINE_TOO_LONG, site,
            "a line of %s is longer than its record length, %lu; --no-line-limit lifts it",
            p2c_title(stream), (unsigned long)out->line_length);
    if (out->lines_left > 0 && end != NULL && text[size - 1] == '\n' &&
        (stream->flags & P2C_TEXT) != 0)
        out->lines_left--;
    return true;
}

static void p2c_apply_limits(p2c_stream *stream)
{
    static const p2c_line_rules rules = {p2c_admits_text, p2c_line_reach};

    stream->out.rules = p2c_invoked.ignores_line_limits ? NULL : &rules;
    if (stream->mode == P2C_WRITING)
        p2c_set_write_limit(stream);
}

void p2c_limit_line_length(p2c_stream *stream, uint64_t length)
{
    stream->out.line_length = length;
    p2c_apply_limits(stream);
}

void p2c_linelimit(p2c_file *file, int64_t lines, p2c_site site)
{
    p2c_stream *stream = p2c_stream_of(file, site);

    stream->out.lines_left = lines < 0 || lines >= INT32_MAX ? -1 : lines;
    p2c_apply_limits(stream);
}
