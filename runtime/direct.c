/* Direct access to a plain file of components. */
#include "direct_access.h"

#include "reader.h"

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

void p2c_load_next(p2c_stream *stream, p2c_site site)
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

bool p2c_store_at(p2c_stream *stream, int64_t number, const void *bytes, p2c_site site)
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

bool p2c_enter_direct(p2c_stream *stream, const p2c_access *access, bool writable, p2c_site site)
{
    if (stream->is_standard || stream->terms.device != NULL)
        return p2c_refuse(stream->file, P2C_NOT_DIRECT, site, "a device has no direct access");
    if (!p2c_reopen(stream, writable ? "r+b" : "rb", site))
        return false;
    const uint64_t size = p2c_stored_size(stream);

    if (!p2c_store_seek(&stream->store, 0))
        return p2c_refuse_io(stream, P2C_NOT_DIRECT, "move about in", site);
    if (size % stream->component_size != 0)
        return p2c_refuse_data(stream, "it ends inside a component", site);
    stream->mode = P2C_BY_RECORD;
    stream->access = access;
    stream->terms.exists = true;
    stream->in = (p2c_reader){0};
    stream->file->at = stream->file->read_limit = stream->file->write_limit = 0;
    stream->cursor = (p2c_cursor){.next = 1,
                                  .target = 1,
                                  .count = (int64_t)(size / stream->component_size),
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

static const p2c_access p2c_updating = {p2c_get_at_once, p2c_put_at_target, NULL, NULL};

bool p2c_aim_at(p2c_stream *stream, int64_t number, bool to_read, bool to_write, p2c_site site)
{
    if (!p2c_is_component_number(stream, number, site) ||
        (stream->access == NULL && !p2c_enter_direct(stream, &p2c_updating, to_write, site)))
        return false;
    stream->cursor.next = stream->cursor.target = number;
    stream->cursor.can_read = to_read;
    stream->cursor.can_write = to_write;
    stream->cursor.at_end = !to_read;
    stream->in.has_component = false;
    return true;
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
        stream->cursor.get_is_due = false;
        p2c_load_next(stream, site);
    }
}
