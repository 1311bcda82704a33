/* Moving from segment to segment. CDC Pascal Version 1 Reference Manual, section 5. */
#include "p2c/segments.h"

#include "reader.h"

void p2c_enter_segment(p2c_stream *stream, uint64_t start, p2c_site site)
{
    stream->segment_starts = p2c_make_room(stream->segment_starts, stream->segment_count,
                                           &stream->segment_capacity, sizeof start, site);
    stream->segment = stream->segment_count++;
    stream->segment_starts[stream->segment] = start;
}

bool p2c_is_mark(p2c_stream *stream, const char *line, size_t length)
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

bool p2c_find_eos(p2c_file *file, p2c_site site)
{
    if (p2c_stream_of(file, site)->mode == P2C_WRITING)
        return true;
    p2c_stream *stream = p2c_reading(file, site);

    if ((stream->flags & P2C_TEXT) == 0)
        return !stream->in.has_component;
    return !stream->in.held && !p2c_refill(stream, site);
}

/* A printer shows no mark. */
static bool p2c_end_text_segment(p2c_stream *stream)
{
    static const char mark[] = "~eor\n";

    if (!p2c_end_line(stream))
        return false;
    stream->file->at = stream->carriage_control ? 0 : sizeof mark - 1;
    memcpy(stream->buffer, mark, stream->file->at);
    return p2c_flush_buffer(stream);
}

static void p2c_end_segment(p2c_stream *stream, p2c_site site)
{
    if (!(stream->framing != NULL ? stream->framing->flush(stream, true)
                                  : p2c_end_text_segment(stream)))
        (void)p2c_refuse_io(stream, P2C_WRITE_FAILED, "write", site);
    stream->out.segment_begun = false;
}

void p2c_putseg(p2c_file *file, p2c_site site)
{
    p2c_stream *stream = p2c_writing(file, site);

    p2c_end_segment(stream, site);
    p2c_enter_segment(stream, stream->store.position, site);
}

/* Passes over the rest of this segment. False if the file had ended, so that there was none. */
static bool p2c_skip_segment(p2c_stream *stream, p2c_site site)
{
    p2c_reader *in = &stream->in;

    in->held = in->has_component = false;
    do
        stream->file->at = stream->file->read_limit;
    while (p2c_refill(stream, site));
    if (in->file_ended)
        return false;
    in->segment_begun = in->segment_ended = in->last_block = false;
    if (stream->segment + 1 == stream->segment_count)
        p2c_enter_segment(stream, p2c_read_position(stream), site);
    else
        stream->segment++;
    return true;
}

static void p2c_step_back(p2c_stream *stream, int64_t count)
{
    stream->segment = (uint64_t)-count < stream->segment ? stream->segment - (size_t)-count : 0;
}

void p2c_getseg(p2c_file *file, int64_t count, p2c_site site)
{
    p2c_stream *stream = p2c_reading(file, site);

    if (count <= 0) {
        p2c_step_back(stream, count);
        (void)p2c_start_reading(stream, stream->segment_starts[stream->segment], site);
    } else if (!p2c_skip_segment(stream, site)) {
        p2c_fail(site, P2C_PAST_END);
    }
    while (--count > 0 && p2c_skip_segment(stream, site))
        continue;
    if (stream->component != NULL)
        p2c_load_component(stream, site);
}

/* A text file's last segment may lack its mark, and more segments are about to follow it. */
static void p2c_mend_last_segment(p2c_stream *stream, p2c_site site)
{
    char last = '\n';

    if (!p2c_store_seek(&stream->store, stream->store.position - 1) ||
        p2c_store_read(&stream->store, &last, 1) != 1 ||
        !p2c_store_seek(&stream->store, stream->store.position))
        (void)p2c_refuse_io(stream, P2C_REWRITE_FAILED, "rewrite", site);
    stream->out.mid_line = last != p2c_line_end(stream);
    p2c_end_segment(stream, site);
    stream->segment_starts[stream->segment] = stream->store.position;
}

/* Only reading finds where the segment `count` after this one starts. */
static void p2c_read_up_to(p2c_stream *stream, size_t size, int64_t count, p2c_site site)
{
    const uint32_t flags = P2C_SEGMENTED | (size == 0 ? P2C_TEXT : 0);

    if (stream->mode == P2C_CLOSED && stream->path != NULL)
        (void)p2c_open_host(stream, "ab", site); /* makes the file if there is none */
    if (stream->mode != P2C_READING) {
        const size_t segment = stream->mode == P2C_WRITING ? stream->segment : 0;

        p2c_reset(stream->file, NULL, size, flags, site);
        count += (int64_t)segment;
    }
    if (count <= 0)
        p2c_step_back(stream, count);
    while (count-- > 0 && p2c_skip_segment(stream, site))
        continue;
}

void p2c_rewrite_at(p2c_file *file, size_t size, int64_t count, p2c_site site)
{
    p2c_stream *stream = p2c_stream_of(file, site);

    if (stream->is_standard)
        p2c_fail_with(site, "cannot REWRITE %s at a segment: it is a standard stream",
                      p2c_title(stream));
    p2c_read_up_to(stream, size, count, site);
    const uint64_t start = stream->segment_starts[stream->segment];
    const bool unmarked = stream->segment != 0 && start == stream->unmarked_end;

    if (start == 0)
        p2c_forget_form(stream);
    (void)p2c_may_add_text(stream, P2C_REWRITE_FAILED, site);
    if (stream->path != NULL)
        (void)p2c_open_host(stream, "r+b", site);
    stream->segment_count = start == 0 ? 0 : stream->segment + 1;
    if (!p2c_store_cut(&stream->store, start))
        (void)p2c_refuse_io(stream, P2C_REWRITE_FAILED, "rewrite", site);
    stream->unmarked_end = 0;
    p2c_start_writing(stream, site);
    if (unmarked)
        p2c_mend_last_segment(stream, site);
}
