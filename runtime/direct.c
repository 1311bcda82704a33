/* Direct access to a plain file of components. */
#include "p2c/direct.h"

#include "host.h"
#include "stream.h"

#include <errno.h>

/* Whether this read or write goes on from the last, so that stdio's buffer serves it. */
static bool p2c_goes_on(p2c_stream *stream, uint64_t position, bool to_write)
{
    const bool turns = to_write != stream->cursor.last_wrote;

    stream->cursor.last_wrote = to_write;
    return !turns && position == stream->store.position;
}

static bool p2c_read_component(p2c_stream *stream, int64_t number)
{
    const size_t size = stream->component_size;
    const uint64_t position = (uint64_t)(number - 1) * size;

    return p2c_goes_on(stream, position, false)
               ? p2c_store_read(&stream->store, stream->component, size) == (ptrdiff_t)size
               : p2c_store_read_at(&stream->store, position, stream->component, size);
}

static bool p2c_write_component(p2c_stream *stream, int64_t number, const void *bytes)
{
    const size_t size = stream->component_size;
    const uint64_t position = (uint64_t)(number - 1) * size;

    return p2c_goes_on(stream, position, true)
               ? p2c_store_write(&stream->store, bytes, size)
               : p2c_store_write_at(&stream->store, position, bytes, size);
}

/* Loads the next component, if there is one. */
static void p2c_load_next(p2c_stream *stream, p2c_site site)
{
    p2c_cursor *cursor = &stream->cursor;

    stream->in.has_component = false;
    if (cursor->next > cursor->count)
        return;
    errno = EIO;
    if (!p2c_read_component(stream, cursor->next)) {
        (void)p2c_refuse_io(stream, P2C_GET_FAILED, "read", site);
        return;
    }
    stream->in.has_component = true;
    cursor->next++;
}

static bool p2c_store_at(p2c_stream *stream, int64_t number, const void *bytes, p2c_site site)
{
    if (!stream->cursor.can_write)
        return p2c_refuse(stream->file, P2C_NOT_WRITING, site, "%s is not open for writing",
                          p2c_title(stream));
    if (!p2c_write_component(stream, number, bytes))
        return p2c_refuse_io(stream, P2C_PUT_FAILED, "write", site);
    if (number > stream->cursor.count)
        stream->cursor.count = number;
    return true;
}

static bool p2c_finish_direct(p2c_stream *stream)
{
    (void)stream;
    return true;
}

static bool p2c_enter_direct(p2c_stream *stream, const p2c_access *access, bool defers,
                             bool writable, p2c_site site)
{
    if (stream->is_standard || stream->terms.device != NULL)
        return p2c_refuse(stream->file, P2C_NOT_DIRECT, site, "a device has no direct access");
    if (!p2c_settle(stream, site) || (stream->path != NULL && !stream->terms.keeps_host &&
                                      !p2c_open_host(stream, writable ? "r+b" : "rb", site)))
        return false;
    const uint64_t size = p2c_stored_size(stream);

    if (!p2c_store_seek(&stream->store, 0))
        return p2c_refuse_io(stream, P2C_NOT_DIRECT, "move about in", site);
    if (size % stream->component_size != 0)
        return p2c_refuse(stream->file, P2C_GET_FAILED, site,
                          "cannot read %s: it ends inside a component", p2c_title(stream));
    stream->mode = P2C_BY_RECORD;
    stream->access = access;
    stream->terms.exists = true;
    stream->in = (p2c_reader){0};
    stream->file->at = stream->file->read_limit = stream->file->write_limit = 0;
    stream->cursor = (p2c_cursor){.next = 1,
                                  .target = 1,
                                  .count = (int64_t)(size / stream->component_size),
                                  .defers = defers,
                                  .can_read = true,
                                  .can_write = writable};
    return true;
}

bool p2c_is_component_number(p2c_stream *stream, int64_t number, p2c_site site)
{
    return number >= 1 || p2c_refuse(stream->file, P2C_FIND_FAILED, site,
                                     "the components of %s count from 1, so there is no %lld",
                                     p2c_title(stream), (long long)number);
}

bool p2c_may_get(p2c_stream *stream, p2c_site site)
{
    if (!stream->cursor.can_read)
        return p2c_refuse(stream->file, P2C_NOT_READING, site,
                          "%s is not open for reading; RESET it first", p2c_title(stream));
    if (stream->cursor.at_end)
        p2c_refuse_past_end(stream->file, site);
    return !stream->cursor.at_end;
}

/* Pascal/VS and VAX Pascal: GET reads at once, and PUT replaces what it read. */
static void p2c_get_at_once(p2c_stream *stream, p2c_site site)
{
    if (!p2c_may_get(stream, site))
        return;
    stream->cursor.target = stream->cursor.next;
    p2c_load_next(stream, site);
    stream->cursor.at_end = !stream->in.has_component;
}

static void p2c_put_at_target(p2c_stream *stream, const void *bytes, size_t size, p2c_site site)
{
    (void)size;
    if (p2c_store_at(stream, stream->cursor.target, bytes, site) && !stream->in.has_component)
        stream->cursor.next = ++stream->cursor.target;
}

static const p2c_access p2c_updating = {p2c_get_at_once, p2c_put_at_target, NULL,
                                        p2c_finish_direct};

bool p2c_aim_at(p2c_stream *stream, int64_t number, bool to_read, bool to_write, p2c_site site)
{
    if (!p2c_is_component_number(stream, number, site) ||
        (stream->access == NULL && !p2c_enter_direct(stream, &p2c_updating, false, to_write, site)))
        return false;
    stream->cursor.next = stream->cursor.target = number;
    stream->cursor.can_read = to_read;
    stream->cursor.can_write = to_write;
    stream->cursor.at_end = !to_read;
    stream->in.has_component = false;
    return true;
}

void p2c_open_to_update(p2c_file *file, void *buffer, size_t size, p2c_site site)
{
    p2c_stream *stream = p2c_stream_of(file, site);

    if (!stream->is_external && !stream->terms.exists)
        p2c_fail_with(site, "UPDATE of a scratch file that has never been written");
    p2c_follow_ddname(stream, site);
    (void)p2c_settle(stream, site);
    stream->component = buffer;
    stream->component_size = size;
    if (p2c_aim_at(stream, 1, true, true, site))
        p2c_get_at_once(stream, site);
}

void p2c_seek_component(p2c_file *file, int64_t number, p2c_site site)
{
    p2c_stream *stream = p2c_stream_of(file, site);
    const bool direct = stream->mode == P2C_BY_RECORD;

    if (stream->mode == P2C_CLOSED)
        p2c_fail_with(site, "%s is not open", p2c_title(stream));
    (void)p2c_aim_at(stream, number, direct ? stream->cursor.can_read : stream->mode == P2C_READING,
                     direct ? stream->cursor.can_write : stream->mode == P2C_WRITING, site);
}

/* Pascal/3000 Reference Manual, appendix I. */
static int64_t p2c_deferred_position(const p2c_stream *stream)
{
    return stream->cursor.next - stream->in.has_component;
}

static void p2c_note_position(p2c_stream *stream, bool get_is_due)
{
    stream->in.has_component = false;
    stream->cursor.get_is_due = get_is_due;
    stream->cursor.at_end = stream->cursor.next > stream->cursor.count;
}

static void p2c_look_ahead(p2c_stream *stream, p2c_site site)
{
    if (stream->cursor.get_is_due)
        p2c_load_next(stream, site);
    stream->cursor.get_is_due = false;
}

static void p2c_get_later(p2c_stream *stream, p2c_site site)
{
    if (!p2c_may_get(stream, site))
        return;
    p2c_look_ahead(stream, site);
    p2c_note_position(stream, true);
}

static void p2c_put_at_next(p2c_stream *stream, const void *bytes, size_t size, p2c_site site)
{
    (void)size;
    if (stream->cursor.next > INT32_MAX)
        p2c_fail_with(site, "write beyond the last component that %s can have", p2c_title(stream));
    if (p2c_store_at(stream, stream->cursor.next, bytes, site))
        stream->cursor.next++;
    p2c_note_position(stream, false);
}

static const p2c_access p2c_deferring = {p2c_get_later, p2c_put_at_next, NULL, p2c_finish_direct};

void p2c_open_direct(p2c_file *file, void *buffer, size_t size, p2c_site site)
{
    p2c_stream *stream = p2c_stream_of(file, site);

    (void)p2c_settle(stream, site);
    stream->component = buffer;
    stream->component_size = size;
    if (stream->path != NULL && p2c_host_kind_of(stream->path) == P2C_HOST_NOTHING)
        (void)p2c_open_host(stream, "ab", site);
    if (p2c_enter_direct(stream, &p2c_deferring, true, true, site))
        p2c_note_position(stream, false);
}

static p2c_stream *p2c_opened_direct(p2c_file *file, p2c_site site)
{
    p2c_stream *stream = p2c_stream_of(file, site);

    if (stream->mode != P2C_BY_RECORD)
        p2c_fail_with(site, "%s is not open for direct access; OPEN it first", p2c_title(stream));
    return stream;
}

void p2c_seek_direct(p2c_file *file, int64_t number, p2c_site site)
{
    p2c_stream *stream = p2c_opened_direct(file, site);

    if (p2c_is_component_number(stream, number, site))
        stream->cursor.next = number;
    p2c_note_position(stream, false);
}

void p2c_do_deferred_get(p2c_file *file, p2c_site site)
{
    if (file->stream != NULL && file->stream->mode == P2C_BY_RECORD)
        p2c_look_ahead(file->stream, site);
}

int32_t p2c_file_limit(p2c_file *file, p2c_site site)
{
    (void)p2c_opened_direct(file, site);
    return INT32_MAX;
}

int32_t p2c_file_position(p2c_file *file, p2c_site site)
{
    const p2c_stream *stream = p2c_stream_of(file, site);
    uint64_t position = 0;

    if (stream->mode == P2C_CLOSED)
        p2c_fail_with(site, "%s is not open", p2c_title(stream));
    if (stream->mode == P2C_BY_RECORD)
        position = (uint64_t)p2c_deferred_position(stream);
    else if (stream->mode == P2C_WRITING)
        position = (stream->store.position + file->at) / stream->component_size + 1;
    else
        position =
            (p2c_read_position(stream) - (file->read_limit - file->at)) / stream->component_size +
            !stream->in.has_component;
    if (position > INT32_MAX)
        p2c_fail(site, P2C_OVERFLOW);
    return (int32_t)position;
}

void p2c_await_component(p2c_file *file, void *buffer, size_t size, p2c_site site)
{
    p2c_stream *stream = p2c_unfailed(file, site);

    if (stream == NULL)
        return;
    if (stream->mode == P2C_CLOSED && site.unit->style->reading_opens)
        p2c_reset(file, buffer, size, 0, site);
    if (stream->mode != P2C_BY_RECORD) {
        if (p2c_reading(file, site) != NULL && !stream->in.has_component)
            p2c_refuse_past_end(file, site);
    } else if (p2c_may_get(stream, site) && stream->cursor.defers && !stream->in.has_component) {
        stream->cursor.get_is_due = true;
        p2c_look_ahead(stream, site);
    }
}
