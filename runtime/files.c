/* The life of a file: binding, RESET, REWRITE and closing. */
#include "host.h"
#include "stream.h"

#include <errno.h>
#include <stdlib.h>

p2c_file p2c_input;

p2c_file p2c_output;

/* Scratch files, newest first, and files that have a host file or stream. */
static p2c_stream *p2c_scratch_streams;

static p2c_stream *p2c_external_streams;

void p2c_fail_io(const p2c_stream *stream, const char *action, p2c_site site)
{
    const char *reason = strerror(errno);

    if (stream->path != NULL)
        p2c_fail_with(site, "cannot %s %s ('%s'): %s", action, stream->name, stream->path, reason);
    p2c_fail_with(site, "cannot %s %s: %s", action, stream->name, reason);
}

static bool p2c_push_out(p2c_stream *stream)
{
    return stream->mode != P2C_WRITING ||
           (p2c_flush_buffer(stream) && fflush(stream->store.host) == 0);
}

/* A failure here stays in the host's stream, and is reported when the file is closed. */
void p2c_flush_prompts(void)
{
    for (p2c_stream *stream = p2c_external_streams; stream != NULL; stream = stream->older)
        (void)p2c_push_out(stream);
}

static void p2c_discard(p2c_stream *stream)
{
    p2c_stream **list = stream->is_external ? &p2c_external_streams : &p2c_scratch_streams;

    *(stream->newer != NULL ? &stream->newer->older : list) = stream->older;
    if (stream->older != NULL)
        stream->older->newer = stream->newer;
    (void)p2c_store_close(&stream->store);
    free(stream->segment_starts);
    free(stream->buffer);
    free(stream->path);
    free(stream);
}

/* Ends writing, so that the host has every byte. */
static void p2c_settle(p2c_stream *stream, p2c_site site)
{
    if (stream->mode != P2C_WRITING)
        return;
    const bool written = p2c_finish_writing(stream);
    FILE *host = stream->store.host;

    stream->mode = P2C_CLOSED;
    stream->file->write_limit = 0;
    if (!written || (host != NULL && (fflush(host) != 0 || ferror(host))))
        p2c_fail_io(stream, "write", site);
}

static void p2c_finish_files(void)
{
    while (p2c_external_streams != NULL) {
        p2c_stream *stream = p2c_external_streams;

        p2c_settle(stream, (p2c_site){stream->unit, 0, 0});
        *stream->file = (p2c_file){0};
        p2c_discard(stream);
    }
}

/* The variables may be gone already, so only their addresses are used. */
static void p2c_close_scratch(const void *variable, size_t size, uint64_t opened_after)
{
    p2c_stream *stream = p2c_scratch_streams;

    while (stream != NULL && stream->serial > opened_after) {
        p2c_stream *older = stream->older;

        if ((uintptr_t)stream->file - (uintptr_t)variable < size)
            p2c_discard(stream);
        stream = older;
    }
}

void p2c_close_within(const void *variable, size_t size)
{
    p2c_close_scratch(variable, size, 0);
}

static bool p2c_host_file_exists(const char *path)
{
    FILE *file = fopen(path, "rb");

    return file != NULL && fclose(file) == 0;
}

/* The bound path; else the heading's name as spelled or in capitals, if such a file exists and
   none in small letters does; else the name in small letters. */
static char *p2c_choose_path(const p2c_binding *binding, p2c_site site)
{
    const char *name = binding->path != NULL ? binding->path : binding->parameter->name;
    const size_t size = strlen(name) + 1;
    char *path = memcpy(p2c_resize(NULL, size, site), name, size);

    for (int attempt = 0; attempt < 4 && binding->path == NULL; attempt++) {
        for (size_t i = 0; i < size; i++)
            path[i] = (char)(attempt == 1   ? name[i]
                             : attempt == 2 ? p2c_upper(name[i])
                                            : p2c_lower(name[i]));
        if (p2c_host_file_exists(path))
            break;
    }
    return path;
}

/* A file in the heading of a module stands for the host file of its name. */
static const p2c_binding *p2c_bind(const p2c_file *file, const p2c_unit *unit, p2c_binding *room)
{
    for (const p2c_parameter *own = unit->files; own != NULL && own->name != NULL; own++) {
        if (own->file == file) {
            static bool closes_at_exit;

            if (!closes_at_exit && p2c_invoked.program == NULL)
                closes_at_exit = atexit(p2c_finish_files) == 0;
            *room = (p2c_binding){own, NULL, false};
            return room;
        }
    }
    return p2c_binding_of(file);
}

static p2c_stream *p2c_new_stream(p2c_file *file, p2c_site site)
{
    p2c_binding own_binding = {0};
    const p2c_binding *binding = p2c_bind(file, site.unit, &own_binding);
    const bool standard = file == &p2c_input || file == &p2c_output;
    const size_t capacity = standard || binding != NULL ? 1 << 16 : 1 << 12;
    p2c_stream *stream = p2c_resize(NULL, sizeof *stream, site);
    p2c_stream **list = standard || binding != NULL ? &p2c_external_streams : &p2c_scratch_streams;

    *stream = (p2c_stream){
        .file = file,
        .older = *list,
        .serial = ++p2c_hooks.files_opened,
        .carriage_control = binding != NULL && binding->carriage_control,
        .name = binding != NULL      ? binding->parameter->name
                : !standard          ? "a scratch file"
                : file == &p2c_input ? "INPUT"
                                     : "OUTPUT",
        .unit = site.unit,
        .flags = binding != NULL ? binding->parameter->flags
                 : standard      ? P2C_TEXT
                                 : 0,
        .is_standard = standard && (binding == NULL || binding->path == NULL),
        .is_external = standard || binding != NULL,
        .buffer = p2c_resize(NULL, capacity + 1, site),
        .capacity = capacity,
        .out.lines_left = -1,
    };
    if (*list != NULL)
        (*list)->newer = stream;
    *list = stream;
    if (binding != NULL && !stream->is_standard)
        stream->path = p2c_choose_path(binding, site);
    *file = (p2c_file){.data = stream->buffer, .stream = stream, .text_buffer = file->text_buffer};
    p2c_hooks.flush = p2c_flush_prompts;
    p2c_hooks.finish = p2c_finish_files;
    p2c_hooks.close_within = p2c_close_scratch;
    return stream;
}

/* A line at a time through stdio, for when C code reads stdin too. */
static ptrdiff_t p2c_read_shared_input(char *buffer, size_t size)
{
    size_t count = 0;

    for (int next = 0; count < size && next != '\n' && (next = getchar()) != EOF;)
        buffer[count++] = (char)next;
    return count == 0 && ferror(stdin) ? -1 : (ptrdiff_t)count;
}

static void p2c_attach_standard(p2c_stream *stream)
{
    const bool shared = p2c_invoked.program == NULL || p2c_invoked.program->shares_stdio;

    if (stream->file == &p2c_input) {
        stream->store.feed = shared ? p2c_read_shared_input : p2c_host_read_input;
        stream->store.keeps_feed = (stream->flags & (P2C_SEGMENTED | P2C_REREAD)) != 0;
    } else {
        stream->store.host = stdout;
        stream->out.flush_always = shared;
        stream->out.flush_lines = p2c_host_is_terminal(stdout);
    }
}

void p2c_open_host(p2c_stream *stream, const char *mode, p2c_site site)
{
    stream->mode = P2C_CLOSED;
    stream->file->read_limit = 0;
    if (!p2c_store_close(&stream->store))
        p2c_fail_io(stream, "write", site);
    stream->store.host = fopen(stream->path, mode);
    if (stream->store.host == NULL)
        p2c_fail_io(stream, "open", site);
    stream->out.flush_lines = p2c_host_is_terminal(stream->store.host);
}

static void p2c_open_to_read(p2c_stream *stream, p2c_site site)
{
    p2c_settle(stream, site);
    if (stream->path != NULL)
        p2c_open_host(stream, "rb", site);
    stream->unmarked_end = 0;
    stream->segment_count = 0;
    p2c_start_reading(stream, 0, site);
}

static void p2c_open_to_write(p2c_stream *stream, p2c_site site)
{
    if (stream->path != NULL)
        p2c_open_host(stream, "wb", site);
    else if (!stream->is_standard && !p2c_store_cut(&stream->store, 0))
        p2c_fail_io(stream, "rewrite", site);
    stream->segment_count = 0;
    p2c_start_writing(stream, site);
}

p2c_stream *p2c_stream_of(p2c_file *file, p2c_site site)
{
    if (file->stream != NULL)
        return file->stream;
    p2c_stream *stream = p2c_new_stream(file, site);

    if (stream->is_standard)
        p2c_attach_standard(stream);
    if (file == &p2c_input)
        p2c_open_to_read(stream, site);
    else if (file == &p2c_output)
        p2c_open_to_write(stream, site);
    return stream;
}

p2c_stream *p2c_reading(p2c_file *file, p2c_site site)
{
    p2c_stream *stream = p2c_stream_of(file, site);

    if (stream->mode == P2C_CLOSED && (stream->flags & P2C_SELF_OPENING) != 0)
        p2c_open_to_read(stream, site);
    if (stream->mode != P2C_READING)
        p2c_fail_with(site, "%s is not open for reading; RESET it first", stream->name);
    return stream;
}

p2c_stream *p2c_writing(p2c_file *file, p2c_site site)
{
    p2c_stream *stream = p2c_stream_of(file, site);

    if (stream->mode == P2C_CLOSED && (stream->flags & P2C_SELF_OPENING) != 0)
        p2c_open_to_write(stream, site);
    if (stream->mode == P2C_READING)
        p2c_fail(site, P2C_NOT_AT_END);
    if (stream->mode != P2C_WRITING)
        p2c_fail_with(site, "%s is not open for writing; REWRITE it first", stream->name);
    return stream;
}

void p2c_reset(p2c_file *file, void *buffer, size_t size, uint32_t flags, p2c_site site)
{
    p2c_stream *stream = p2c_stream_of(file, site);

    if (stream->is_standard && file == &p2c_output)
        p2c_fail_with(site, "cannot RESET standard output");
    if (stream->mode == P2C_CLOSED && !stream->is_external && !site.unit->style->unwritten_is_empty)
        p2c_fail_with(site, "RESET of a scratch file that has never been written");
    stream->flags |= flags;
    stream->component = buffer;
    stream->component_size = size;
    p2c_open_to_read(stream, site);
    if (buffer != NULL)
        p2c_load_component(stream, site);
}

void p2c_rewrite(p2c_file *file, size_t size, uint32_t flags, p2c_site site)
{
    p2c_stream *stream = p2c_stream_of(file, site);

    if (stream->is_standard && file == &p2c_input)
        p2c_fail_with(site, "cannot REWRITE standard input");
    if (stream->is_standard)
        return;
    stream->flags |= flags;
    stream->component_size = size;
    p2c_open_to_write(stream, site);
}
