/* Passes what a program writes on to the store. */
#include "stream.h"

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

/* The inline path is open only where nothing has to be done at a line's end. */
void p2c_set_write_limit(p2c_stream *stream)
{
    const p2c_writer *out = &stream->out;

    if (out->flush_always || out->flush_lines || stream->file->status != 0)
        stream->file->write_limit = 0;
    else
        stream->file->write_limit =
            out->rules != NULL ? out->rules->reach(stream) : stream->capacity;
}

void p2c_start_writing(p2c_stream *stream, p2c_site site)
{
    stream->mode = P2C_WRITING;
    stream->terms.exists = true;
    stream->file->at = stream->file->read_limit = 0;
    stream->out.column = 0;
    stream->out.mid_line = stream->out.segment_begun = stream->out.column_is_taken = false;
    stream->out.printer_mid_line = stream->out.printer_owes_line = false;
    stream->out.flush_always |= stream->terms.device != NULL;
    p2c_set_write_limit(stream);
    if ((stream->flags & P2C_SEGMENTED) == 0 || stream->segment_count != 0)
        return;
    if (stream->framing != NULL && !stream->framing->write_header(stream))
        (void)p2c_refuse_io(stream, P2C_WRITE_FAILED, "write", site);
    p2c_enter_segment(stream, stream->store.position, site);
}

static bool p2c_flush_text(p2c_stream *stream, size_t length)
{
    const char unset = stream->unit->charset->unset_prints_as;
    char *text = stream->buffer;

    if (stream->is_external && unset != '\0')
        p2c_replace_char(text, length, '\0', unset);
    if (stream->form.has_returns)
        p2c_replace_char(text, length, '\n', '\r');
    if (stream->carriage_control)
        return p2c_print(stream, text, length);
    return p2c_store_write(&stream->store, text, length);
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
    if (stream->framing != NULL)
        return stream->framing->flush(stream, false);
    stream->out.mid_line = p2c_is_mid_line(stream);
    if ((stream->flags & P2C_TEXT) != 0)
        stream->out.column = p2c_written_column(stream);
    stream->file->at = 0;
    if (stream->out.rules != NULL)
        p2c_set_write_limit(stream);
    if (stream->terms.device != NULL)
        return stream->terms.device->write(stream->buffer, length);
    if ((stream->flags & P2C_TEXT) != 0)
        return p2c_flush_text(stream, length);
    return p2c_store_write(&stream->store, stream->buffer, length);
}

bool p2c_end_line(p2c_stream *stream)
{
    if (p2c_is_mid_line(stream))
        stream->buffer[stream->file->at++] = '\n'; /* the buffer has a spare byte for this */
    return p2c_flush_buffer(stream);
}

bool p2c_finish_writing(p2c_stream *stream)
{
    if (stream->framing != NULL)
        return (stream->file->at == 0 && !stream->out.segment_begun) ||
               stream->framing->flush(stream, true);
    const bool end_line = (stream->flags & P2C_TEXT) != 0 &&
                          (!stream->out.flush_always || stream->terms.device != NULL) &&
                          stream->unit->style->ends_last_line;

    if (!(end_line ? p2c_end_line(stream) : p2c_flush_buffer(stream)))
        return false;
    return !stream->out.printer_owes_line || p2c_store_write(&stream->store, "\n", 1);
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
    const bool show = stream->out.flush_lines && is_text && size != 0 && next[size - 1] == '\n';

    if (stream->out.column_is_taken && size != 0) {
        stream->out.column_is_taken = false;
        size -= *next != '\n';
        next += *next != '\n';
        p2c_set_write_limit(stream);
    }
    if (stream->out.rules != NULL && !stream->out.rules->admits(stream, next, size, site))
        return;
    if (!p2c_buffer_bytes(stream, next, size) ||
        ((show || stream->out.flush_always) && !p2c_flush_buffer(stream)) ||
        (show && fflush(stream->store.host) != 0))
        (void)p2c_refuse_io(stream, is_text ? P2C_WRITE_FAILED : P2C_PUT_FAILED, "write", site);
    if (stream->out.rules != NULL)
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
