/* Passes what a program writes on to the store. */
#include "p2c/cdc.h"
#include "stream.h"

static void p2c_encode(char *bytes, uint64_t value, size_t size)
{
    for (size_t i = 0; i < size; i++)
        bytes[i] = (char)(value >> 8 * i & 0xFF);
}

static bool p2c_is_blocked(const p2c_stream *stream)
{
    return (stream->flags & (P2C_SEGMENTED | P2C_TEXT)) == P2C_SEGMENTED;
}

static bool p2c_write_segment_header(p2c_stream *stream)
{
    char header[P2C_SEGMENT_HEADER] = P2C_SEGMENT_MAGIC;

    p2c_encode(header + 6, P2C_SEGMENT_VERSION, 2);
    p2c_encode(header + 8, stream->component_size, 8);
    return p2c_store_write(&stream->store, header, sizeof header);
}

uint64_t p2c_written_column(const p2c_stream *stream)
{
    const size_t at = stream->file->at;

    for (size_t start = at; start > 0; start--) {
        const char last = stream->buffer[start - 1];

        if (last <= '\r' && (last == '\n' || last == '\f' || last == '\r'))
            return at - start;
    }
    return stream->out.column + at;
}

static bool p2c_limits_lines(const p2c_stream *stream)
{
    return stream->out.line_length != 0 && (stream->flags & P2C_TEXT) != 0;
}

/* The inline path is open only where nothing has to be done at a line's end, and only as far as
   this line could reach. */
void p2c_set_write_limit(p2c_stream *stream)
{
    const p2c_writer *out = &stream->out;
    p2c_file *file = stream->file;
    const bool watched = out->flush_always || out->flush_lines || out->lines_left >= 0;

    file->write_limit = watched || file->status != 0 ? 0 : stream->capacity;
    if (file->write_limit != 0 && p2c_limits_lines(stream)) {
        const uint64_t column = p2c_written_column(stream);
        const uint64_t end = file->at + (column < out->line_length ? out->line_length - column : 0);

        if (end < file->write_limit)
            file->write_limit = (size_t)end;
    }
}

void p2c_start_writing(p2c_stream *stream, p2c_site site)
{
    stream->mode = P2C_WRITING;
    stream->terms.exists = true;
    stream->file->at = stream->file->read_limit = 0;
    stream->out.column = 0;
    stream->out.mid_line = stream->out.segment_begun = stream->out.column_is_taken = false;
    stream->out.flush_always |= stream->terms.device != NULL;
    p2c_set_write_limit(stream);
    if ((stream->flags & P2C_SEGMENTED) == 0 || stream->segment_count != 0)
        return;
    if (p2c_is_blocked(stream) && !p2c_write_segment_header(stream))
        (void)p2c_refuse_io(stream, P2C_WRITE_FAILED, "write", site);
    p2c_enter_segment(stream, stream->store.position, site);
}

/* What a printer does before a line with this first character, after an earlier line. */
static const char *p2c_paper_motion(char control)
{
    switch (control) {
    case '+':
        return "\r";
    case '0':
        return "\n\n";
    case '-':
        return "\n\n\n";
    case '1':
        return "\n\f";
    default:
        return "\n";
    }
}

/* A line's end is held back, since the next line may print over it. */
static bool p2c_print(p2c_stream *stream, const char *text, size_t length)
{
    p2c_writer *out = &stream->out;
    bool written = true;

    for (const char *end = text + length; text < end && written;) {
        if (!out->printer_mid_line) {
            const char *motion = p2c_paper_motion(*text) + (out->printer_owes_line ? 0 : 1);

            written = p2c_store_write(&stream->store, motion, strlen(motion));
            out->printer_owes_line = true;
            out->printer_mid_line = *text++ != '\n';
            continue;
        }
        const char *line_end = memchr(text, '\n', (size_t)(end - text));

        written =
            p2c_store_write(&stream->store, text, (size_t)((line_end ? line_end : end) - text));
        out->printer_mid_line = line_end == NULL;
        text = line_end == NULL ? end : line_end + 1;
    }
    return written;
}

static bool p2c_flush_text(p2c_stream *stream, size_t length)
{
    const char unset = stream->unit->charset->unset_prints_as;
    char *text = stream->buffer;

    if (stream->is_external && unset != '\0' && memchr(text, '\0', length) != NULL) {
        for (size_t i = 0; i < length; i++)
            text[i] = (char)(text[i] == '\0' ? unset : text[i]);
    }
    if (stream->carriage_control)
        return p2c_print(stream, text, length);
    return p2c_store_write(&stream->store, text, length);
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

bool p2c_is_mid_line(const p2c_stream *stream)
{
    const size_t at = stream->file->at;
    const p2c_device *device = stream->terms.device;

    if (at == 0 && stream->out.mid_line && device != NULL && device->is_standard_output)
        return p2c_standard_output() == NULL || p2c_is_mid_line(p2c_standard_output());
    if (at == 0)
        return stream->out.mid_line;
    return stream->buffer[at - 1] != '\n' && stream->buffer[at - 1] != '\f';
}

bool p2c_flush_buffer(p2c_stream *stream)
{
    const size_t length = stream->file->at;

    if (length == 0)
        return true;
    stream->out.segment_begun = true;
    if (p2c_is_blocked(stream))
        return p2c_flush_block(stream, false);
    stream->out.mid_line = p2c_is_mid_line(stream);
    if ((stream->flags & P2C_TEXT) != 0)
        stream->out.column = p2c_written_column(stream);
    stream->file->at = 0;
    if (p2c_limits_lines(stream))
        p2c_set_write_limit(stream);
    if (stream->terms.device != NULL)
        return stream->terms.device->write(stream->buffer, length);
    if ((stream->flags & P2C_TEXT) != 0)
        return p2c_flush_text(stream, length);
    return p2c_store_write(&stream->store, stream->buffer, length);
}

static bool p2c_end_line(p2c_stream *stream)
{
    if (p2c_is_mid_line(stream))
        stream->buffer[stream->file->at++] = '\n'; /* the buffer has a spare byte for this */
    return p2c_flush_buffer(stream);
}

bool p2c_end_segment(p2c_stream *stream)
{
    const bool printed = stream->carriage_control;
    const bool written =
        p2c_is_blocked(stream)
            ? p2c_flush_block(stream, true)
            : p2c_end_line(stream) && (printed || p2c_store_write(&stream->store, "~eor\n", 5));

    stream->out.segment_begun = false;
    return written;
}

bool p2c_finish_writing(p2c_stream *stream)
{
    if (p2c_is_blocked(stream))
        return (stream->file->at == 0 && !stream->out.segment_begun) || p2c_end_segment(stream);
    const bool end_line = (stream->flags & P2C_TEXT) != 0 &&
                          (!stream->out.flush_always || stream->terms.device != NULL) &&
                          stream->unit->style->ends_last_line;

    if (!(end_line ? p2c_end_line(stream) : p2c_flush_buffer(stream)))
        return false;
    const bool owed = stream->out.printer_owes_line;

    stream->out.printer_owes_line = stream->out.printer_mid_line = false;
    return !owed || p2c_store_write(&stream->store, "\n", 1);
}

static bool p2c_line_has_room(p2c_stream *stream, const char *text, size_t size, p2c_site site)
{
    const char *end = size == 0 ? NULL : memchr(text, '\n', size);
    const size_t more = end != NULL ? (size_t)(end - text) : size;

    return p2c_written_column(stream) + more <= stream->out.line_length ||
           p2c_refuse(
               stream->file, P2C_LINE_TOO_LONG, site,
               "a line of %s is longer than its record length, %lu; --no-line-limit lifts it",
               p2c_title(stream), (unsigned long)stream->out.line_length);
}

static bool p2c_buffer_bytes(p2c_stream *stream, const char *next, size_t size)
{
    p2c_file *file = stream->file;

    while (size != 0) {
        if (file->at == stream->capacity && !p2c_flush_buffer(stream))
            return false;
        const size_t room = stream->capacity - file->at;
        const size_t count = size < room ? size : room;

        memcpy(file->data + file->at, next, count);
        file->at += count;
        next += count;
        size -= count;
    }
    return true;
}

static void p2c_store_in_sequence(p2c_stream *stream, const char *next, size_t size, p2c_site site)
{
    const bool is_text = (stream->flags & P2C_TEXT) != 0;
    const bool ends_line = size != 0 && is_text && next[size - 1] == '\n';
    const bool show = ends_line && stream->out.flush_lines;

    if (size != 0 && stream->out.lines_left == 0) {
        (void)p2c_refuse(stream->file, P2C_TOO_MANY_LINES, site,
                         "LINELIMIT exceeded on %s; --no-line-limit lifts it", p2c_title(stream));
        return;
    }
    if (stream->out.column_is_taken && size != 0) {
        stream->out.column_is_taken = false;
        size -= *next != '\n';
        next += *next != '\n';
        p2c_set_write_limit(stream);
    }
    if (p2c_limits_lines(stream) && !p2c_line_has_room(stream, next, size, site))
        return;
    if (ends_line && stream->out.lines_left > 0)
        stream->out.lines_left--;
    if (!p2c_buffer_bytes(stream, next, size) ||
        ((show || stream->out.flush_always) && !p2c_flush_buffer(stream)) ||
        (show && fflush(stream->store.host) != 0))
        (void)p2c_refuse_io(stream, is_text ? P2C_WRITE_FAILED : P2C_PUT_FAILED, "write", site);
    if (p2c_limits_lines(stream))
        p2c_set_write_limit(stream);
}

void p2c_store_bytes(p2c_file *file, const void *bytes, size_t size, p2c_site site)
{
    p2c_stream *stream = p2c_unfailed(file, site);

    if (stream != NULL && stream->access != NULL)
        stream->access->put(stream, bytes, size, site);
    else if (stream != NULL && (stream->mode == P2C_WRITING || p2c_writing(file, site) != NULL))
        p2c_store_in_sequence(stream, bytes, size, site);
}

void p2c_store_char(p2c_file *file, char value, p2c_site site)
{
    p2c_store_bytes(file, &value, 1, site);
}

void p2c_linelimit(p2c_file *file, int64_t lines, p2c_site site)
{
    p2c_stream *stream = p2c_stream_of(file, site);

    stream->out.lines_left =
        lines < 0 || lines >= INT32_MAX || p2c_invoked.ignores_line_limits ? -1 : lines;
    if (stream->mode == P2C_WRITING)
        p2c_set_write_limit(stream);
}
