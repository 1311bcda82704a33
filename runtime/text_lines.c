/* Makes windows of plain lines from the text in a store. */
#include "reader.h"

/* A 63-character tape read as a 64-character one has '%' for the colon, and ':' for code 0. Data
   with no '%' in it did not come that way, and keeps its colons. */
static void p2c_restore_colons(p2c_stream *stream, char *text, size_t length)
{
    stream->is_from_tape |= memchr(text, '%', length) != NULL;
    for (size_t i = 0; stream->is_from_tape && i < length; i++)
        text[i] = (char)(text[i] == '%' ? ':' : text[i] == ':' ? '\0' : text[i]);
}

static size_t p2c_drop_returns(char *text, size_t length)
{
    size_t kept = 0;

    for (size_t i = 0; i < length; i++) {
        if (text[i] != '\r' || i + 1 == length || text[i + 1] != '\n')
            text[kept++] = text[i];
    }
    return kept;
}

static void p2c_make_capitals(char *text, size_t length)
{
    size_t i = 0;

    for (; i + 16 <= length; i += 16) { /* a fixed count lets the compiler use vectors */
        for (size_t k = 0; k < 16; k++)
            text[i + k] = p2c_upper(text[i + k]);
    }
    for (; i < length; i++)
        text[i] = p2c_upper(text[i]);
}

/* Brings host text into the program's character set, in place. Returns its new length. */
static size_t p2c_make_plain(p2c_stream *stream, char *text, size_t length)
{
    if (memchr(text, '\r', length) != NULL)
        length = p2c_drop_returns(text, length);
    if (stream->unit->charset->upper_case_only || stream->terms.upper_case)
        p2c_make_capitals(text, length);
    if (stream->unit->percent_is_colon)
        p2c_restore_colons(stream, text, length);
    return length;
}

/* All but the first `old` of the bytes that wait. */
static void p2c_convert_returns(p2c_stream *stream, size_t old)
{
    const size_t start = stream->in.raw_at + old;

    if (stream->form.has_returns)
        p2c_replace_char(stream->buffer + start, stream->in.raw_end - start, '\r', '\n');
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
        p2c_convert_returns(stream, waiting);
    }
}

static p2c_text_form p2c_await_form(p2c_stream *stream, p2c_site site)
{
    (void)p2c_await_text(stream, site);
    return p2c_form_of(stream->buffer + stream->in.raw_at, stream->in.raw_end - stream->in.raw_at);
}

/* Waits for no more than the first line, which the program has asked for. */
static void p2c_learn_form(p2c_stream *stream, p2c_site site)
{
    p2c_text_form form = p2c_await_form(stream, site);

    if (stream->file->status != 0)
        return;
    stream->form.is_known = true;
    if (form.unit != 0) {
        p2c_decode_text(stream, form, site);
        form = p2c_await_form(stream, site);
    }
    stream->form.has_returns = form.has_returns;
    p2c_convert_returns(stream, 0);
}

bool p2c_refill_text(p2c_stream *stream, p2c_site site)
{
    p2c_reader *in = &stream->in;

    if (stream->is_external && !stream->form.is_known)
        p2c_learn_form(stream, site);
    size_t length = stream->file->status == 0 ? p2c_await_text(stream, site) : 0;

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
