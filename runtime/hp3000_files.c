/* HP Pascal/3000's file names, its options, and its direct access with a deferred GET. */
#include "direct_access.h"
#include "file_names.h"
#include "host.h"
#include "p2c/named_files.h"

/* A leading star only insists on a file equation. */
void p2c_use_file(p2c_file *file, p2c_text name, p2c_site site)
{
    p2c_stream *stream = p2c_stream_of(file, site);
    p2c_path path = {0};

    name = p2c_bare(name);
    if (name.length != 0 && *name.chars == '*')
        name = (p2c_text){name.chars + 1, name.length - 1};
    const char *equation = p2c_variable_named(name.chars, name.length);

    if (equation != NULL)
        name = p2c_text_of(equation);
    if (name.length == 0 || p2c_is_word(name, "$NEWPASS")) {
        (void)p2c_dissociate(stream, site);
        return;
    }
    if (p2c_is_word(name, "$STDIN") || p2c_is_word(name, "$STDINX") ||
        p2c_is_word(name, "$STDLIST"))
        path.device = &p2c_terminal;
    else if (p2c_is_word(name, "$NULL"))
        path.device = &p2c_null_device;
    p2c_add_to_path(&path, name);
    if (equation == NULL)
        p2c_settle_case(&path, true);
    (void)p2c_use_path(stream, &path, site);
}

void p2c_check_access(p2c_text options, p2c_site site)
{
    while (options.length != 0) {
        const p2c_text word = p2c_next_option(&options);

        if (word.length != 0 && !p2c_is_word(word, "CCTL") && !p2c_is_word(word, "NOCCTL") &&
            !p2c_is_word(word, "SHARED") && !p2c_is_word(word, "EXCLUS"))
            p2c_fail_with(site, "the option '%.*s' is not CCTL, NOCCTL, SHARED or EXCLUS",
                          (int)word.length, word.chars);
    }
}

p2c_disposition p2c_disposition_named(p2c_text word, p2c_site site)
{
    word = p2c_bare(word);
    if (p2c_is_word(word, "PURGE"))
        return P2C_DELETE;
    if (word.length != 0 && !p2c_is_word(word, "SAVE") && !p2c_is_word(word, "TEMP"))
        p2c_fail_with(site, "the option '%.*s' is not SAVE, TEMP or PURGE", (int)word.length,
                      word.chars);
    return P2C_AS_OPENED;
}

int32_t p2c_file_number(p2c_file *file, p2c_site site)
{
    p2c_stream *stream = p2c_opened(file, site);

    if (stream->is_standard || stream->terms.device != NULL)
        return stream->mode == P2C_WRITING;
    if (stream->store.host == NULL && !p2c_store_spill(&stream->store))
        (void)p2c_refuse_io(stream, P2C_OPEN_FAILED, "make a host file for", site);
    return p2c_host_descriptor(stream->store.host);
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

static const p2c_access p2c_deferring = {p2c_get_later, p2c_put_at_next, NULL, NULL};

void p2c_open_direct(p2c_file *file, void *buffer, size_t size, p2c_site site)
{
    p2c_stream *stream = p2c_stream_of(file, site);

    (void)p2c_settle(stream, site);
    stream->component = buffer;
    stream->component_size = size;
    if (stream->path != NULL && p2c_host_kind_of(stream->path) == P2C_HOST_NOTHING)
        (void)p2c_open_host(stream, "ab", site);
    if (!p2c_enter_direct(stream, &p2c_deferring, true, site))
        return;
    stream->cursor.defers = true;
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
    p2c_stream *stream = p2c_opened(file, site);
    uint64_t position = 0;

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
