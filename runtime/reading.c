/* Turns the bytes of a store into windows that a program can read straight from. */
#include "reader.h"

uint64_t p2c_read_position(p2c_stream *stream)
{
    return p2c_source_of(stream)->position - (stream->in.raw_end - stream->in.raw_at);
}

bool p2c_fetch_raw(p2c_stream *stream, p2c_site site)
{
    p2c_reader *in = &stream->in;

    if (in->drained)
        return false;
    memmove(stream->buffer, stream->buffer + in->raw_at, in->raw_end - in->raw_at);
    in->raw_end -= in->raw_at;
    in->raw_at = 0;
    const p2c_device *device = stream->form.unit == 0 ? stream->terms.device : NULL;
    char *room = stream->buffer + in->raw_end;
    const size_t size = stream->capacity - in->raw_end;

    if (stream->is_standard || device != NULL || (stream->flags & P2C_INTERACTIVE) != 0)
        p2c_flush_prompts();
    const ptrdiff_t count = device != NULL ? device->read(room, size, site)
                                           : p2c_store_read(p2c_source_of(stream), room, size);

    if (count < 0)
        return p2c_refuse_io(stream, P2C_GET_FAILED, "read", site);
    in->raw_end += (size_t)count;
    in->drained = count == 0;
    return count > 0;
}

const char *p2c_take_raw(p2c_stream *stream, size_t size, p2c_site site)
{
    p2c_reader *in = &stream->in;

    while (in->raw_end - in->raw_at < size) {
        if (!p2c_fetch_raw(stream, site))
            return NULL;
    }
    in->raw_at += size;
    return stream->buffer + in->raw_at - size;
}

bool p2c_refuse_data(const p2c_stream *stream, const char *how, p2c_site site)
{
    return p2c_refuse(stream->file, P2C_GET_FAILED, site, "cannot read %s: %s", p2c_title(stream),
                      how);
}

bool p2c_start_reading(p2c_stream *stream, uint64_t position, p2c_site site)
{
    p2c_store *source = p2c_source_of(stream);

    /* A pipe that has just been opened cannot seek, and need not. */
    if (position != source->position && !p2c_store_seek(source, position))
        return p2c_refuse_io(stream, P2C_RESET_FAILED, "rewind", site);
    stream->mode = P2C_READING;
    stream->in = (p2c_reader){0};
    stream->file->at = stream->file->read_limit = stream->file->write_limit = 0;
    if ((stream->flags & P2C_SEGMENTED) == 0 || stream->segment_count != 0)
        return true;
    stream->mode = P2C_CLOSED; /* for an error handler that goes on after a bad header */
    if (stream->framing != NULL)
        stream->framing->read_header(stream, site);
    stream->mode = P2C_READING;
    p2c_enter_segment(stream, p2c_read_position(stream), site);
    return true;
}

bool p2c_open_window(p2c_stream *stream, size_t start, size_t length)
{
    stream->file->at = stream->in.window_at = start;
    stream->file->read_limit = start + length;
    if (stream->in.windows++ == 0)
        stream->in.first_at = start;
    stream->in.segment_begun = true;
    return true;
}

bool p2c_reach_end(p2c_stream *stream)
{
    if (stream->in.segment_begun)
        stream->unmarked_end = p2c_read_position(stream);
    stream->in.segment_ended = true;
    stream->in.file_ended = (stream->flags & P2C_SEGMENTED) == 0 || !stream->in.segment_begun;
    return false;
}

static bool p2c_refill_binary(p2c_stream *stream, p2c_site site)
{
    p2c_reader *in = &stream->in;

    if (in->raw_at == in->raw_end && !p2c_fetch_raw(stream, site))
        return p2c_reach_end(stream);
    const size_t start = in->raw_at;

    in->raw_at = in->raw_end;
    return p2c_open_window(stream, start, in->raw_end - start);
}

bool p2c_refill(p2c_stream *stream, p2c_site site)
{
    if (stream->file->at < stream->file->read_limit)
        return true;
    if (stream->in.segment_ended)
        return false;
    if (stream->in.stopped)
        return p2c_reach_end(stream);
    if (stream->framing != NULL)
        return stream->framing->refill(stream, site);
    return (stream->flags & P2C_TEXT) != 0 ? p2c_refill_text(stream, site)
                                           : p2c_refill_binary(stream, site);
}

void p2c_load_component(p2c_stream *stream, p2c_site site)
{
    p2c_file *file = stream->file;
    size_t loaded = 0;

    while (loaded < stream->component_size && p2c_refill(stream, site)) {
        size_t count = file->read_limit - file->at;

        if (count > stream->component_size - loaded)
            count = stream->component_size - loaded;
        memcpy((char *)stream->component + loaded, file->data + file->at, count);
        file->at += count;
        loaded += count;
    }
    stream->in.has_component = loaded != 0 && loaded == stream->component_size;
    if (loaded != 0 && !stream->in.has_component)
        (void)p2c_refuse_data(stream, "it ends inside a component", site);
}

void p2c_refuse_past_end(p2c_file *file, p2c_site site)
{
    if (file->stream->is_string)
        (void)p2c_refuse(file, P2C_AFTER_END, site, "read past the end of the string");
    else if (!p2c_recovers(file, P2C_AFTER_END))
        p2c_fail(site, P2C_PAST_END);
}

void p2c_fetch_component(p2c_file *file, p2c_site site)
{
    p2c_stream *stream = p2c_unfailed(file, site);

    if (stream != NULL && stream->access != NULL)
        stream->access->get(stream, site);
    else if (stream != NULL && p2c_reading(file, site) != NULL && stream->in.has_component)
        p2c_load_component(stream, site);
    else
        p2c_refuse_past_end(file, site);
}

static bool p2c_is_at_end(p2c_stream *stream, p2c_site site)
{
    if (stream->mode == P2C_BY_RECORD)
        return stream->cursor.at_end;
    if (stream->mode == P2C_WRITING ||
        (stream->mode == P2C_CLOSED && site.unit->style->closed_is_at_end) ||
        p2c_reading(stream->file, site) == NULL)
        return true;
    if ((stream->flags & P2C_TEXT) != 0 && (stream->in.held || p2c_refill(stream, site)))
        return false;
    return !stream->in.has_component && stream->in.file_ended;
}

/* Asking does not change what STATUS says. */
bool p2c_find_eof(p2c_file *file, p2c_site site)
{
    const p2c_status status = file->stream != NULL ? file->status : P2C_SUCCESS;
    p2c_stream *stream = p2c_stream_of(file, site);
    const bool at_end = p2c_is_at_end(stream, site);

    if (status != P2C_SUCCESS)
        p2c_hooks.note_failure(file, status);
    return at_end;
}
