/* Turns the bytes of a store into windows that a program can read straight from. */
#include "stream.h"

void p2c_enter_segment(p2c_stream *stream, uint64_t start, p2c_site site)
{
    stream->segment_starts = p2c_make_room(stream->segment_starts, stream->segment_count,
                                           &stream->segment_capacity, sizeof start, site);
    stream->segment = stream->segment_count++;
    stream->segment_starts[stream->segment] = start;
}

uint64_t p2c_read_position(const p2c_stream *stream)
{
    return stream->store.position - (stream->in.raw_end - stream->in.raw_at);
}

/* Fetches more bytes after those that wait. False if there are none. */
static bool p2c_fetch_raw(p2c_stream *stream, p2c_site site)
{
    p2c_reader *in = &stream->in;

    if (in->drained)
        return false;
    memmove(stream->buffer, stream->buffer + in->raw_at, in->raw_end - in->raw_at);
    in->raw_end -= in->raw_at;
    in->raw_at = 0;
    const p2c_device *device = stream->terms.device;
    char *room = stream->buffer + in->raw_end;
    const size_t size = stream->capacity - in->raw_end;

    if (stream->is_standard || device != NULL || (stream->flags & P2C_INTERACTIVE) != 0)
        p2c_flush_prompts();
    const ptrdiff_t count = device != NULL ? device->read(room, size, site)
                                           : p2c_store_read(&stream->store, room, size);

    if (count < 0)
        return p2c_refuse_io(stream, P2C_GET_FAILED, "read", site);
    in->raw_end += (size_t)count;
    in->drained = count == 0;
    return count > 0;
}

/* The next `size` bytes, or null if the store ends first. */
static const char *p2c_take_raw(p2c_stream *stream, size_t size, p2c_site site)
{
    p2c_reader *in = &stream->in;

    while (in->raw_end - in->raw_at < size) {
        if (!p2c_fetch_raw(stream, site))
            return NULL;
    }
    in->raw_at += size;
    return stream->buffer + in->raw_at - size;
}

static uint64_t p2c_little_endian(const char *bytes, size_t size)
{
    uint64_t value = 0;

    while (size-- > 0)
        value = value << 8 | (unsigned char)bytes[size];
    return value;
}

static void p2c_refuse_data(const p2c_stream *stream, const char *how, p2c_site site)
{
    (void)p2c_refuse(stream->file, P2C_GET_FAILED, site, "cannot read %s: %s", p2c_title(stream),
                     how);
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

bool p2c_start_reading(p2c_stream *stream, uint64_t position, p2c_site site)
{
    /* A pipe that has just been opened cannot seek, and need not. */
    if (position != stream->store.position && !p2c_store_seek(&stream->store, position))
        return p2c_refuse_io(stream, P2C_RESET_FAILED, "rewind", site);
    stream->mode = P2C_READING;
    stream->in = (p2c_reader){0};
    stream->file->at = stream->file->read_limit = stream->file->write_limit = 0;
    if ((stream->flags & P2C_SEGMENTED) == 0 || stream->segment_count != 0)
        return true;
    stream->mode = P2C_CLOSED; /* for an error handler that goes on after a bad header */
    if ((stream->flags & P2C_TEXT) == 0)
        p2c_check_segment_header(stream, site);
    stream->mode = P2C_READING;
    p2c_enter_segment(stream, p2c_read_position(stream), site);
    return true;
}

static bool p2c_open_window(p2c_stream *stream, size_t start, size_t length)
{
    stream->file->at = stream->in.window_at = start;
    stream->file->read_limit = start + length;
    if (stream->in.windows++ == 0)
        stream->in.first_at = start;
    stream->in.segment_begun = true;
    return true;
}

/* The data has run out. A segment that lacks its end mark ends here; the file ends after it. */
static bool p2c_reach_end(p2c_stream *stream)
{
    if (stream->in.segment_begun)
        stream->unmarked_end = p2c_read_position(stream);
    stream->in.segment_ended = true;
    stream->in.file_ended = (stream->flags & P2C_SEGMENTED) == 0 || !stream->in.segment_begun;
    return false;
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

static bool p2c_refill_binary(p2c_stream *stream, p2c_site site)
{
    p2c_reader *in = &stream->in;
    const bool segmented = (stream->flags & P2C_SEGMENTED) != 0;

    if (segmented && !p2c_next_block(stream, site))
        return false;
    if (in->raw_at == in->raw_end && !p2c_fetch_raw(stream, site)) {
        if (segmented)
            p2c_fail_damaged(stream, "it ends inside a block", site);
        return p2c_reach_end(stream);
    }
    size_t length = in->raw_end - in->raw_at;

    if (segmented) {
        length = length < in->block_left ? length : (size_t)in->block_left;
        in->block_left -= length;
    }
    in->raw_at += length;
    return p2c_open_window(stream, in->raw_at - length, length);
}

/* A 63-character tape read as a 64-character one has '%' for the colon, and ':' for code 0. Data
   with no '%' in it did not come that way, and keeps its colons. */
static void p2c_restore_colons(p2c_stream *stream, char *text, size_t length)
{
    stream->is_from_tape |= memchr(text, '%', length) != NULL;
    for (size_t i = 0; stream->is_from_tape && i < length; i++)
        text[i] = (char)(text[i] == '%' ? ':' : text[i] == ':' ? '\0' : text[i]);
}

/* Brings host text into the program's character set, in place. Returns its new length. */
static size_t p2c_make_plain(p2c_stream *stream, char *text, size_t length)
{
    if (memchr(text, '\r', length) != NULL) {
        size_t kept = 0;

        for (size_t i = 0; i < length; i++) {
            if (text[i] != '\r' || i + 1 == length || text[i + 1] != '\n')
                text[kept++] = text[i];
        }
        length = kept;
    }
    if (stream->unit->charset->upper_case_only || stream->terms.upper_case) {
        size_t i = 0;

        for (; i + 16 <= length; i += 16) { /* a fixed count lets the compiler use vectors */
            for (size_t k = 0; k < 16; k++)
                text[i + k] = p2c_upper(text[i + k]);
        }
        for (; i < length; i++)
            text[i] = p2c_upper(text[i]);
    }
    if (stream->unit->percent_is_colon)
        p2c_restore_colons(stream, text, length);
    return length;
}

/* The length of the waiting text that can be judged now: one line of a segmented file, else all
   whole lines. A line is cut only if it fills the buffer, and then not after a carriage return. */
static size_t p2c_await_text(p2c_stream *stream, p2c_site site)
{
    const p2c_reader *in = &stream->in;

    for (;;) {
        const char *text = stream->buffer + in->raw_at;
        const size_t waiting = in->raw_end - in->raw_at;
        const char *first_end = memchr(text, '\n', waiting);
        size_t length = waiting;

        if (first_end != NULL && (stream->flags & P2C_SEGMENTED) != 0)
            return (size_t)(first_end - text) + 1;
        if (first_end != NULL) {
            while (text[length - 1] != '\n')
                length--;
            return length;
        }
        if (waiting == stream->capacity)
            return text[waiting - 1] == '\r' ? waiting - 1 : waiting;
        if (!p2c_fetch_raw(stream, site))
            return waiting;
    }
}

/* Acts on a line that ends a segment or the file. */
static bool p2c_is_mark(p2c_stream *stream, const char *line, size_t length)
{
    while (length > 0 && (line[length - 1] == '\n' || line[length - 1] == ' '))
        length--;
    if (p2c_spells(line, length, "~eor") || p2c_spells(line, length, "~")) {
        stream->in.segment_ended = true;
        return true;
    }
    if (p2c_spells(line, length, "~eof") || p2c_spells(line, length, "~eoi")) {
        stream->in.raw_at = (size_t)(line - stream->buffer); /* the data ends before this line */
        stream->in.stopped = true;
        return !p2c_reach_end(stream);
    }
    return false;
}

static bool p2c_refill_text(p2c_stream *stream, p2c_site site)
{
    p2c_reader *in = &stream->in;
    size_t length = p2c_await_text(stream, site);

    if (stream->file->status != 0)
        return false;
    if (stream->is_external && length >= 3 && p2c_read_position(stream) == 0 &&
        memcmp(stream->buffer + in->raw_at, "\xEF\xBB\xBF", 3) == 0) {
        in->raw_at += 3;
        length -= 3;
    }
    const size_t start = in->raw_at;
    char *text = stream->buffer + start;

    in->window_offset = p2c_read_position(stream);
    in->raw_at += length;
    if (length == 0 && !in->mid_line)
        return p2c_reach_end(stream);
    if (in->drained && in->raw_at == in->raw_end && (length == 0 || text[length - 1] != '\n'))
        text[length++] = '\n'; /* the buffer has a spare byte for this */
    if (stream->is_external)
        length = p2c_make_plain(stream, text, length);
    if ((stream->flags & P2C_SEGMENTED) != 0 && !in->mid_line && p2c_is_mark(stream, text, length))
        return false;
    in->line_before = in->mid_line ? in->line_before + (stream->file->at - in->window_at) : 0;
    in->mid_line = text[length - 1] != '\n';
    return p2c_open_window(stream, start, length);
}

uint64_t p2c_read_column(const p2c_stream *stream)
{
    const p2c_file *file = stream->file;
    size_t start = file->at;

    /* A window that ended its line may have been overwritten by a fetch that found the end. */
    if (stream->in.segment_ended)
        return 0;
    while (start > stream->in.window_at && file->data[start - 1] != '\n')
        start--;
    return file->at - start + (start == stream->in.window_at ? stream->in.line_before : 0);
}

bool p2c_refill(p2c_stream *stream, p2c_site site)
{
    if (stream->file->at < stream->file->read_limit)
        return true;
    if (stream->in.segment_ended)
        return false;
    if (stream->in.stopped)
        return p2c_reach_end(stream);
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
        p2c_refuse_data(stream, "it ends inside a component", site);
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
