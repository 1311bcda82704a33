/* RESET and REWRITE, and whether a file is open for what is asked of it. */
#include "stream.h"

/* What was typed is gone, so reading goes on at the next line, even after an end of file. */
static void p2c_go_on_reading(p2c_stream *stream)
{
    p2c_file *file = stream->file;

    while (file->at > stream->in.window_at && file->at < file->read_limit &&
           file->data[file->at - 1] != '\n')
        file->at++;
    stream->in.drained = stream->in.segment_ended = stream->in.file_ended = false;
}

bool p2c_open_to_read(p2c_stream *stream, p2c_site site)
{
    if (!p2c_reopen(stream, "rb", site))
        return false;
    p2c_forget_form(stream);
    stream->unmarked_end = 0;
    stream->segment_count = 0;
    return p2c_start_reading(stream, 0, site);
}

void p2c_open_to_write(p2c_stream *stream, p2c_site site)
{
    if (stream->path != NULL && !stream->terms.keeps_host) {
        if (!p2c_open_host(stream, "wb", site))
            return;
    } else if (stream->terms.device == NULL && !p2c_store_cut(&stream->store, 0)) {
        (void)p2c_refuse_io(stream, P2C_REWRITE_FAILED, "rewrite", site);
        return;
    }
    p2c_forget_form(stream);
    stream->segment_count = 0;
    p2c_start_writing(stream, site);
}

p2c_stream *p2c_unfailed(p2c_file *file, p2c_site site)
{
    p2c_stream *stream = p2c_stream_of(file, site);

    return file->status == 0 ? stream : NULL;
}

p2c_stream *p2c_opened(p2c_file *file, p2c_site site)
{
    p2c_stream *stream = p2c_unfailed(file, site);

    if (stream == NULL || !p2c_is_unopened(stream))
        return stream;
    (void)p2c_refuse(file, P2C_NOT_OPEN, site, "%s is not open", p2c_title(stream));
    return NULL;
}

static bool p2c_opens_itself(const p2c_stream *stream, const p2c_file *standard)
{
    return stream->mode == P2C_CLOSED &&
           ((stream->flags & P2C_SELF_OPENING) != 0 || stream->file == standard);
}

p2c_stream *p2c_reading(p2c_file *file, p2c_site site)
{
    p2c_stream *stream = p2c_unfailed(file, site);

    if (stream == NULL || stream->mode == P2C_READING)
        return stream;
    if (p2c_opens_itself(stream, &p2c_input))
        return p2c_open_to_read(stream, site) ? stream : NULL;
    (void)p2c_refuse(file, p2c_is_unopened(stream) ? P2C_NOT_OPEN : P2C_NOT_READING, site,
                     "%s is not open for reading; RESET it first", p2c_title(stream));
    return NULL;
}

p2c_stream *p2c_writing(p2c_file *file, p2c_site site)
{
    p2c_stream *stream = p2c_unfailed(file, site);

    if (stream == NULL)
        return NULL;
    if (p2c_opens_itself(stream, &p2c_output))
        p2c_open_to_write(stream, site);
    else if (stream->mode == P2C_CLOSED && site.unit->style->writing_closed != NULL)
        site.unit->style->writing_closed(stream, site);
    if (stream->mode == P2C_WRITING)
        return stream;
    if (stream->mode == P2C_READING && !p2c_recovers(file, P2C_NOT_WRITING))
        p2c_fail(site, P2C_NOT_AT_END);
    (void)p2c_refuse(file, p2c_is_unopened(stream) ? P2C_NOT_OPEN : P2C_NOT_WRITING, site,
                     "%s is not open for writing; REWRITE it first", p2c_title(stream));
    return NULL;
}

static bool p2c_may_reset(p2c_stream *stream, p2c_site site)
{
    if (stream->is_standard && stream->file == &p2c_output)
        return p2c_refuse(stream->file, P2C_RESET_FAILED, site, "cannot RESET standard output");
    return stream->is_external || stream->terms.exists || site.unit->style->unwritten_is_empty ||
           p2c_refuse(stream->file, P2C_NOTHING_TO_RESET, site,
                      "RESET of a scratch file that has never been written");
}

static void p2c_prepare_opening(p2c_stream *stream, size_t size, uint32_t flags, p2c_site site)
{
    if (stream->terms.find_again != NULL)
        stream->terms.find_again(stream, site);
    stream->was_used = true;
    stream->flags |= flags;
    stream->component_size = size;
    if ((stream->flags & (P2C_SEGMENTED | P2C_TEXT)) == P2C_SEGMENTED)
        stream->framing = &p2c_segment_blocks;
}

void p2c_reset(p2c_file *file, void *buffer, size_t size, uint32_t flags, p2c_site site)
{
    p2c_stream *stream = p2c_unfailed(file, site);

    if (stream == NULL || !p2c_may_reset(stream, site))
        return;
    p2c_prepare_opening(stream, size, flags, site);
    stream->component = buffer;
    if (p2c_is_keyed(stream)) {
        stream->access->restart(stream, P2C_TO_READ, site);
        return;
    }
    if (stream->terms.is_terminal && stream->mode == P2C_READING)
        p2c_go_on_reading(stream);
    else if (!p2c_open_to_read(stream, site))
        return;
    if (buffer != NULL)
        p2c_load_component(stream, site);
}

bool p2c_may_write(p2c_stream *stream, p2c_site site)
{
    if (stream->is_standard && stream->file == &p2c_input)
        return p2c_refuse(stream->file, P2C_READ_ONLY, site, "cannot REWRITE standard input");
    return !stream->terms.read_only ||
           p2c_refuse(stream->file, P2C_READ_ONLY, site, "%s can only be read", p2c_title(stream));
}

void p2c_rewrite(p2c_file *file, size_t size, uint32_t flags, p2c_site site)
{
    p2c_stream *stream = p2c_unfailed(file, site);

    if (stream == NULL || !p2c_may_write(stream, site) || stream->is_standard)
        return;
    p2c_prepare_opening(stream, size, flags, site);
    if (p2c_is_keyed(stream))
        stream->access->restart(stream, P2C_TO_REWRITE, site);
    else if (stream->terms.rewrite != NULL)
        stream->terms.rewrite(stream, site);
    else if ((stream->access == NULL && stream->terms.device == NULL) || p2c_settle(stream, site))
        p2c_open_to_write(stream, site);
}
