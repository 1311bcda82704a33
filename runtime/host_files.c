/* Which host file, standard stream or device a file variable stands for. */
#include "host.h"
#include "stream.h"

#include <errno.h>
#include <stdlib.h>

/* The bound path; else the environment's; else the name as spelled or in capitals, if such a file
   exists and none in small letters does; else the name in small letters. */
char *p2c_path_for(const char *name, size_t length, const char *bound, p2c_site site)
{
    const p2c_style *style = site.unit->style;
    const char *given = bound;

    if (style->file_name_length != 0 && length > style->file_name_length)
        length = style->file_name_length;
    if (given == NULL && style->path_in_environment != NULL)
        given = style->path_in_environment(name, length);
    if (given != NULL)
        return memcpy(p2c_resize(NULL, strlen(given) + 1, site), given, strlen(given) + 1);
    char *path = p2c_resize(NULL, length + 1, site);

    path[length] = '\0';
    for (int attempt = 0; attempt < 4; attempt++) {
        for (size_t i = 0; i < length; i++)
            path[i] = (char)(attempt == 1   ? name[i]
                             : attempt == 2 ? p2c_upper(name[i])
                                            : p2c_lower(name[i]));
        if (p2c_host_kind_of(path) != P2C_HOST_NOTHING)
            break;
    }
    return path;
}

/* A line at a time through stdio, for when C code reads stdin too. */
ptrdiff_t p2c_read_shared_input(char *buffer, size_t size)
{
    size_t count = 0;

    for (int next = 0; count < size && next != '\n' && (next = getchar()) != EOF;)
        buffer[count++] = (char)next;
    return count == 0 && ferror(stdin) ? -1 : (ptrdiff_t)count;
}

void p2c_attach_standard(p2c_stream *stream)
{
    const bool shared = p2c_invoked.program == NULL || p2c_invoked.program->shares_stdio;

    stream->is_standard = stream->is_external = true;
    if (stream->file == &p2c_input) {
        stream->store.feed = shared ? p2c_read_shared_input : p2c_host_read_input;
        stream->store.keeps_feed = (stream->flags & (P2C_SEGMENTED | P2C_REREAD)) != 0;
        stream->terms.is_terminal =
            stream->unit->style->terminals_go_on && p2c_host_is_terminal(stdin);
        (void)p2c_start_reading(stream, 0, (p2c_site){stream->unit, 0, 0});
    } else {
        stream->store.host = stdout;
        stream->out.flush_always = shared;
        stream->out.flush_lines = p2c_host_is_terminal(stdout);
        p2c_start_writing(stream, (p2c_site){stream->unit, 0, 0});
    }
}

void p2c_associate(p2c_stream *stream, char *path, const p2c_device *device, p2c_site site)
{
    stream->path = path;
    stream->terms.device = device;
    stream->is_external = true;
    if (stream->capacity < P2C_LARGE_BUFFER) {
        stream->file->data = stream->buffer =
            p2c_resize(stream->buffer, P2C_LARGE_BUFFER + 1, site);
        stream->capacity = P2C_LARGE_BUFFER;
    }
    if (!stream->is_lasting || device != NULL)
        p2c_note_name_given();
}

void p2c_associate_by_default(p2c_stream *stream, p2c_site site)
{
    if (p2c_is_standard(stream->file) && stream->bound_path == NULL)
        p2c_attach_standard(stream);
    else if (stream->has_name)
        p2c_associate(stream,
                      p2c_path_for(stream->name, strlen(stream->name), stream->bound_path, site),
                      NULL, site);
    if (stream->unit->style->after_binding != NULL)
        stream->unit->style->after_binding(stream);
}

bool p2c_open_host(p2c_stream *stream, const char *mode, p2c_site site)
{
    stream->mode = P2C_CLOSED;
    stream->file->read_limit = stream->file->write_limit = 0;
    if (!p2c_store_close(&stream->store))
        return p2c_refuse_io(stream, P2C_WRITE_FAILED, "write", site);
    stream->store.host = fopen(stream->path, mode);
    if (stream->store.host == NULL)
        return p2c_refuse_io(stream, errno == ENOENT ? P2C_NO_SUCH_FILE : P2C_OPEN_FAILED, "open",
                             site);
    stream->out.flush_lines = p2c_host_is_terminal(stream->store.host);
    return true;
}

bool p2c_reopen(p2c_stream *stream, const char *mode, p2c_site site)
{
    return p2c_settle(stream, site) &&
           (stream->path == NULL || stream->terms.keeps_host || p2c_open_host(stream, mode, site));
}

bool p2c_settle(p2c_stream *stream, p2c_site site)
{
    const p2c_access *access = stream->access;

    if (stream->mode != P2C_WRITING && access == NULL)
        return true;
    const bool written = access == NULL ? p2c_finish_writing(stream)
                                        : access->finish == NULL || access->finish(stream);
    FILE *host = p2c_host_of(stream);

    stream->mode = P2C_CLOSED;
    stream->access = NULL;
    stream->file->write_limit = 0;
    return (written && (host == NULL || (fflush(host) == 0 && !ferror(host)))) ||
           p2c_refuse_io(stream, P2C_WRITE_FAILED, "write", site);
}

bool p2c_dissociate(p2c_stream *stream, p2c_site site)
{
    const bool deletes = stream->terms.deletes && stream->path != NULL;
    const bool may_have_written = stream->mode == P2C_WRITING || stream->mode == P2C_BY_RECORD;
    bool sound = p2c_settle(stream, site);

    stream->mode = P2C_CLOSED;
    stream->terms = (p2c_terms){0};
    stream->in = (p2c_reader){0};
    p2c_forget_form(stream);
    stream->file->at = stream->file->read_limit = stream->shut_limit = 0;
    stream->out.flush_always = stream->out.flush_lines = false;
    if (!p2c_store_close(&stream->store) && sound && may_have_written)
        sound = p2c_refuse_io(stream, P2C_CLOSE_FAILED, "close", site);
    if (deletes && p2c_host_kind_of(stream->path) == P2C_HOST_FILE && remove(stream->path) != 0)
        sound = p2c_refuse_io(stream, P2C_CLOSE_FAILED, "delete", site);
    free(stream->path);
    stream->path = NULL;
    stream->is_external = stream->is_standard = false;
    return sound;
}
