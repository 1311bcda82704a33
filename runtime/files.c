/* The life of a file: binding, RESET, REWRITE and closing. */
#include "host.h"
#include "stream.h"

#include <errno.h>
#include <stdlib.h>

p2c_file p2c_input;

p2c_file p2c_output;

/* The streams of INPUT, OUTPUT and the heading, and those of other variables, newest first. */
static p2c_stream *p2c_lasting_streams;

static p2c_stream *p2c_passing_streams;

/* Whether any of the latter has ever stood for a host file. */
static bool p2c_names_were_given;

/* An error handler that leaves by longjmp takes local variables with it. */
static bool p2c_has_host_file(const p2c_stream *stream)
{
    return (stream->is_external || stream->access != NULL) && stream->file->stream == stream;
}

/* A failure here stays in the host's stream, and is reported when the file is closed. */
static void p2c_push_out(p2c_stream *stream)
{
    if (stream->mode == P2C_WRITING && p2c_flush_buffer(stream) && stream->store.host != NULL)
        (void)fflush(stream->store.host);
}

void p2c_flush_prompts(void)
{
    for (p2c_stream *stream = p2c_lasting_streams; stream != NULL; stream = stream->older)
        p2c_push_out(stream);
    if (p2c_names_were_given)
        (void)fflush(stdout);
}

static void p2c_flush_files(void)
{
    p2c_flush_prompts();
    for (p2c_stream *stream = p2c_passing_streams; stream != NULL && p2c_names_were_given;
         stream = stream->older) {
        if (p2c_has_host_file(stream))
            p2c_push_out(stream);
    }
}

static void p2c_discard(p2c_stream *stream)
{
    p2c_stream **list = stream->is_lasting ? &p2c_lasting_streams : &p2c_passing_streams;

    *(stream->newer != NULL ? &stream->newer->older : list) = stream->older;
    if (stream->older != NULL)
        stream->older->newer = stream->newer;
    (void)p2c_store_close(&stream->store);
    free(stream->segment_starts);
    free(stream->buffer);
    free(stream->path);
    free(stream);
}

bool p2c_settle(p2c_stream *stream, p2c_site site)
{
    const p2c_access *access = stream->access;

    if (stream->mode != P2C_WRITING && access == NULL)
        return true;
    const bool written = access != NULL ? access->finish(stream) : p2c_finish_writing(stream);
    FILE *host = stream->terms.device != NULL ? stdout : stream->store.host;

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

static void p2c_close_for_good(p2c_stream *stream)
{
    stream->file->attempts = 0;
    (void)p2c_dissociate(stream, (p2c_site){stream->unit, 0, 0});
    *stream->file = (p2c_file){0};
}

static void p2c_finish_files(void)
{
    for (p2c_stream *stream = p2c_passing_streams; stream != NULL && p2c_names_were_given;) {
        p2c_stream *older = stream->older;

        if (p2c_has_host_file(stream)) {
            p2c_close_for_good(stream);
            p2c_discard(stream);
        }
        stream = older;
    }
    while (p2c_lasting_streams != NULL) {
        p2c_stream *stream = p2c_lasting_streams;

        p2c_close_for_good(stream);
        p2c_discard(stream);
    }
}

/* The variable of a scratch file may be gone already, so only its address is used. */
static void p2c_close_passing(const void *variable, size_t size, uint64_t opened_after)
{
    p2c_stream *stream = p2c_passing_streams;

    while (stream != NULL && stream->serial > opened_after) {
        p2c_stream *older = stream->older;

        if ((uintptr_t)stream->file - (uintptr_t)variable < size) {
            if (p2c_has_host_file(stream))
                p2c_close_for_good(stream);
            p2c_discard(stream);
        }
        stream = older;
    }
}

void p2c_close_within(const void *variable, size_t size)
{
    p2c_close_passing(variable, size, 0);
}

bool p2c_is_open_elsewhere(const p2c_stream *stream)
{
    const p2c_stream *const lists[] = {p2c_lasting_streams, p2c_passing_streams};

    for (size_t i = 0; i < 2; i++) {
        for (const p2c_stream *other = lists[i]; other != NULL; other = other->older) {
            if (other != stream && (other->mode != P2C_CLOSED || other->terms.is_open) &&
                other->path != NULL && strcmp(other->path, stream->path) == 0)
                return true;
        }
    }
    return false;
}

static bool p2c_host_file_exists(const char *path)
{
    FILE *file = fopen(path, "rb");

    return file != NULL && fclose(file) == 0;
}

const char *p2c_environment(const char *prefix, const char *name, size_t length)
{
    const size_t start = strlen(prefix);
    char variable[272];

    if (length == 0 || start + length >= sizeof variable)
        return NULL;
    memcpy(variable, prefix, start);
    variable[start + length] = '\0';
    for (int attempt = 0; attempt < 2; attempt++) {
        for (size_t i = 0; i < length; i++)
            variable[start + i] = (char)(attempt == 0 ? name[i] : p2c_upper(name[i]));
        const char *value = getenv(variable);

        if (value != NULL && *value != '\0')
            return value;
    }
    return NULL;
}

/* The bound path; else the environment's; else the name as spelled or in capitals, if such a file
   exists and none in small letters does; else the name in small letters. */
char *p2c_path_for(const char *name, size_t length, const char *bound, p2c_site site)
{
    const p2c_style *style = site.unit->style;
    const char *given = bound;

    if (style->file_name_length != 0 && length > style->file_name_length)
        length = style->file_name_length;
    if (given == NULL && style->variable_prefix != NULL)
        given = p2c_environment(style->variable_prefix, name, length);
    if (given != NULL)
        return memcpy(p2c_resize(NULL, strlen(given) + 1, site), given, strlen(given) + 1);
    char *path = p2c_resize(NULL, length + 1, site);

    path[length] = '\0';
    for (int attempt = 0; attempt < 4; attempt++) {
        for (size_t i = 0; i < length; i++)
            path[i] = (char)(attempt == 1   ? name[i]
                             : attempt == 2 ? p2c_upper(name[i])
                                            : p2c_lower(name[i]));
        if (p2c_host_file_exists(path))
            break;
    }
    return path;
}

/* With no Pascal main program, nothing else would close the host's files. */
static void p2c_close_at_exit(void)
{
    static bool closes_at_exit;

    if (!closes_at_exit && p2c_invoked.program == NULL)
        closes_at_exit = atexit(p2c_finish_files) == 0;
}

/* A file in the heading of a module stands for the host file of its name. */
static const p2c_binding *p2c_bind(const p2c_file *file, const p2c_unit *unit, p2c_binding *room)
{
    if (unit->style->variable_prefix != NULL && p2c_binding_of(file) != NULL)
        return p2c_binding_of(file); /* the module shares the program's variable */
    for (const p2c_parameter *own = unit->files; own != NULL && own->name != NULL; own++) {
        if (own->file == file) {
            p2c_close_at_exit();
            *room = (p2c_binding){own, NULL, false};
            return room;
        }
    }
    return p2c_binding_of(file);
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
    if (!stream->is_lasting || device != NULL) {
        p2c_names_were_given = true;
        p2c_close_at_exit();
    }
}

void p2c_keep_ddname(p2c_stream *stream, const char *name, size_t length)
{
    if (stream->unit->style->binds_at_each_opening && length < sizeof stream->terms.ddname)
        memcpy(stream->terms.ddname, name, length);
}

void p2c_follow_ddname(p2c_stream *stream, p2c_site site)
{
    const char *name = stream->terms.ddname;

    if (*name == '\0' || !p2c_settle(stream, site))
        return;
    char *path = p2c_path_for(name, strlen(name), NULL, site);

    free(stream->path);
    stream->path = path;
}

void p2c_associate_by_default(p2c_stream *stream, p2c_site site)
{
    const bool standard = stream->file == &p2c_input || stream->file == &p2c_output;

    stream->out.line_length =
        p2c_invoked.ignores_line_limits ? 0 : (uint64_t)stream->unit->style->line_length;
    if (standard && stream->bound_path == NULL)
        p2c_attach_standard(stream);
    else if (stream->has_name)
        p2c_associate(stream,
                      p2c_path_for(stream->name, strlen(stream->name), stream->bound_path, site),
                      NULL, site);
    if (stream->path != NULL && stream->bound_path == NULL)
        p2c_keep_ddname(stream, stream->name, strlen(stream->name));
}

static p2c_stream *p2c_new_stream(p2c_file *file, p2c_site site)
{
    p2c_binding own_binding = {0};
    const p2c_binding *binding = p2c_bind(file, site.unit, &own_binding);
    const bool standard = file == &p2c_input || file == &p2c_output;
    const bool lasting = standard || binding != NULL;
    const size_t capacity = lasting ? P2C_LARGE_BUFFER : P2C_SMALL_BUFFER;
    p2c_stream *stream = p2c_resize(NULL, sizeof *stream, site);
    p2c_stream **list = lasting ? &p2c_lasting_streams : &p2c_passing_streams;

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
        .is_lasting = lasting,
        .has_name = binding != NULL,
        .bound_path = binding != NULL ? binding->path : NULL,
        .buffer = p2c_resize(NULL, capacity + 1, site),
        .capacity = capacity,
        .out.lines_left = -1,
    };
    if (*list != NULL)
        (*list)->newer = stream;
    *list = stream;
    *file = (p2c_file){.data = stream->buffer, .stream = stream, .text_buffer = file->text_buffer};
    p2c_hooks.flush = p2c_flush_files;
    p2c_hooks.finish = p2c_finish_files;
    p2c_hooks.close_within = p2c_close_passing;
    p2c_associate_by_default(stream, site);
    return stream;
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

/* What was typed is gone, so reading goes on at the next line, even after an end of file. */
static void p2c_go_on_reading(p2c_stream *stream)
{
    p2c_file *file = stream->file;

    while (file->at > stream->in.window_at && file->at < file->read_limit &&
           file->data[file->at - 1] != '\n')
        file->at++;
    stream->in.drained = stream->in.segment_ended = stream->in.file_ended = false;
}

static bool p2c_open_to_read(p2c_stream *stream, p2c_site site)
{
    if (stream->terms.is_terminal && stream->mode == P2C_READING) {
        p2c_go_on_reading(stream);
        return true;
    }
    if (!p2c_settle(stream, site) ||
        (stream->path != NULL && !stream->terms.keeps_host && !p2c_open_host(stream, "rb", site)))
        return false;
    stream->unmarked_end = 0;
    stream->segment_count = 0;
    return p2c_start_reading(stream, 0, site);
}

static void p2c_open_to_write(p2c_stream *stream, p2c_site site)
{
    if (stream->path != NULL && !stream->terms.keeps_host) {
        if (!p2c_open_host(stream, stream->terms.appends ? "ab" : "wb", site))
            return;
    } else if (stream->terms.device == NULL && !p2c_store_cut(&stream->store, 0)) {
        (void)p2c_refuse_io(stream, P2C_REWRITE_FAILED, "rewrite", site);
        return;
    }
    stream->segment_count = 0;
    p2c_start_writing(stream, site);
}

p2c_stream *p2c_stream_of(p2c_file *file, p2c_site site)
{
    p2c_stream *stream = file->stream;

    if (stream != NULL) {
        stream->file = file; /* strings share their streams */
        if (P2C_UNLIKELY(file->status != 0) && file->attempts == 0)
            p2c_hooks.forget_failure(stream);
        return stream;
    }
    stream = p2c_new_stream(file, site);
    if (file == &p2c_input && !stream->is_standard)
        (void)p2c_open_to_read(stream, site);
    else if (file == &p2c_output && !stream->is_standard)
        p2c_open_to_write(stream, site);
    return stream;
}

p2c_stream *p2c_unfailed(p2c_file *file, p2c_site site)
{
    p2c_stream *stream = p2c_stream_of(file, site);

    return file->status == 0 ? stream : NULL;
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
    else if (!stream->was_used && stream->mode == P2C_CLOSED && (stream->flags & P2C_TEXT) != 0 &&
             stream->has_name && site.unit->style->reading_opens)
        p2c_rewrite(file, stream->component_size, 0, site);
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

void p2c_reset(p2c_file *file, void *buffer, size_t size, uint32_t flags, p2c_site site)
{
    p2c_stream *stream = p2c_unfailed(file, site);

    if (stream == NULL || !p2c_may_reset(stream, site))
        return;
    p2c_follow_ddname(stream, site);
    stream->was_used = true;
    stream->flags |= flags;
    stream->component = buffer;
    stream->component_size = size;
    if (stream->access != NULL && stream->access->restart != NULL)
        stream->access->restart(stream, P2C_TO_READ, site);
    else if (p2c_open_to_read(stream, site) && buffer != NULL)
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
    p2c_follow_ddname(stream, site);
    stream->was_used = true;
    stream->flags |= flags;
    stream->component_size = size;
    if (stream->access != NULL && stream->access->restart != NULL)
        stream->access->restart(stream, P2C_TO_REWRITE, site);
    else if ((stream->access == NULL && stream->terms.device == NULL && !stream->terms.appends) ||
             p2c_settle(stream, site))
        p2c_open_to_write(stream, site);
}
