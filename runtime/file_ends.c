/* Adding to the end of a file, and cutting its end off. */
#include "host.h"
#include "p2c/named_files.h"
#include "reader.h"

uint64_t p2c_stored_size(p2c_stream *stream)
{
    return stream->path != NULL ? p2c_host_size(stream->store.host) : stream->store.size;
}

static int p2c_stored_byte(p2c_store *store)
{
    char byte = 0;

    return p2c_store_read(store, &byte, 1) == 1 ? (unsigned char)byte : EOF;
}

/* Reads the first buffer's worth. */
static void p2c_learn_stored_form(p2c_stream *stream)
{
    p2c_store *store = &stream->store;
    const ptrdiff_t count =
        p2c_store_seek(store, 0) ? p2c_store_read(store, stream->buffer, stream->capacity) : 0;

    if (count > 0)
        stream->form = p2c_form_of(stream->buffer, (size_t)count);
}

/* A last line that lacks its end gets one, of the kind that the file has. */
static void p2c_write_on(p2c_stream *stream, p2c_status failure, p2c_site site)
{
    p2c_store *store = &stream->store;
    const uint64_t size = p2c_stored_size(stream);
    const bool has_lines = (stream->flags & P2C_TEXT) != 0 && size != 0;

    stream->mode = P2C_CLOSED;
    stream->file->read_limit = 0;
    p2c_forget_form(stream);
    if (has_lines && stream->is_external)
        p2c_learn_stored_form(stream);
    if (!p2c_may_add_text(stream, failure, site))
        return;
    const char end = p2c_line_end(stream);
    const bool is_unended =
        has_lines && p2c_store_seek(store, size - 1) && p2c_stored_byte(store) != end;

    if (p2c_store_seek(store, size) && (!is_unended || p2c_store_write(store, &end, 1)))
        p2c_start_writing(stream, site);
    else
        (void)p2c_refuse_io(stream, failure, "extend", site);
}

void p2c_open_at_end(p2c_stream *stream, bool creates, p2c_site site)
{
    const bool opens = stream->path != NULL && !stream->terms.keeps_host;
    const bool is_device = opens && p2c_host_kind_of(stream->path) == P2C_HOST_DEVICE;

    if (!p2c_reopen(stream, is_device ? "ab" : creates ? "a+b" : "r+b", site))
        return;
    if (is_device || stream->terms.device != NULL)
        p2c_start_writing(stream, site);
    else
        p2c_write_on(stream, P2C_EXTEND_FAILED, site);
}

void p2c_extend(p2c_file *file, size_t size, uint32_t flags, p2c_site site)
{
    p2c_stream *stream = p2c_unfailed(file, site);

    if (stream == NULL || !p2c_may_write(stream, site) || stream->is_standard)
        return;
    stream->flags |= flags;
    stream->component_size = size;
    if (p2c_is_keyed(stream))
        stream->access->restart(stream, P2C_TO_EXTEND, site);
    else
        p2c_open_at_end(stream, site.unit->style->extending_creates, site);
}

/* The window has lost its carriage returns, so its bytes are counted again in the store. */
static uint64_t p2c_text_offset(p2c_stream *stream)
{
    p2c_store *store = &stream->store;
    uint64_t offset = stream->in.window_offset;

    if (!p2c_store_seek(store, offset))
        return UINT64_MAX;
    int next = p2c_stored_byte(store);

    for (size_t left = stream->file->at - stream->in.window_at; left > 0 && next != EOF; offset++) {
        const int byte = next;

        next = p2c_stored_byte(store);
        left -= !(stream->is_external && !stream->form.has_returns && byte == '\r' && next == '\n');
    }
    return offset;
}

/* Where the current component begins in the store. */
static uint64_t p2c_current_offset(p2c_stream *stream)
{
    const p2c_file *file = stream->file;

    if (stream->mode == P2C_BY_RECORD)
        return (uint64_t)(stream->in.has_component ? stream->cursor.target - 1
                                                   : stream->cursor.count) *
               stream->component_size;
    if ((stream->flags & P2C_TEXT) == 0)
        return p2c_read_position(stream) - (file->read_limit - file->at) -
               (stream->in.has_component ? stream->component_size : 0);
    return stream->in.segment_ended ? p2c_read_position(stream) : p2c_text_offset(stream);
}

static bool p2c_may_truncate(p2c_stream *stream, p2c_site site)
{
    if (p2c_is_keyed(stream) || stream->is_standard || stream->terms.device != NULL)
        return p2c_refuse(stream->file, P2C_NOT_SEQUENTIAL, site,
                          "TRUNCATE needs a stored file of sequential organization");
    return ((stream->mode == P2C_BY_RECORD && stream->cursor.can_read) ||
            p2c_reading(stream->file, site) != NULL) &&
           p2c_may_write(stream, site) && p2c_may_add_text(stream, P2C_TRUNCATE_FAILED, site);
}

void p2c_truncate(p2c_file *file, p2c_site site)
{
    p2c_stream *stream = p2c_unfailed(file, site);

    if (stream == NULL || !p2c_may_truncate(stream, site))
        return;
    const uint64_t column = (stream->flags & P2C_TEXT) != 0 ? p2c_read_column(stream) : 0;
    const uint64_t offset = p2c_current_offset(stream);

    if (!p2c_reopen(stream, "r+b", site))
        return;
    if (offset == UINT64_MAX || !p2c_store_cut(&stream->store, offset)) {
        (void)p2c_refuse_io(stream, P2C_TRUNCATE_FAILED, "truncate", site);
    } else if (column == 0) {
        p2c_write_on(stream, P2C_TRUNCATE_FAILED, site);
    } else {
        p2c_start_writing(stream, site);
        stream->out.column = column;
        stream->out.mid_line = true;
        p2c_set_write_limit(stream);
    }
}
