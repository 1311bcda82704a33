/* Every stream, from its variable's first use to the end of its block or of the program. */
#include "stream.h"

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
    p2c_forget_form(stream);
    free(stream->segment_starts);
    free(stream->buffer);
    free(stream->path);
    free(stream);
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

/* With no Pascal main program, nothing else would close the host's files. */
static void p2c_close_at_exit(void)
{
    static bool closes_at_exit;

    if (!closes_at_exit && p2c_invoked.program == NULL)
        closes_at_exit = atexit(p2c_finish_files) == 0;
}

void p2c_note_name_given(void)
{
    p2c_names_were_given = true;
    p2c_close_at_exit();
}

/* A file in the heading of a module stands for the host file of its name. */
static const p2c_binding *p2c_bind(const p2c_file *file, const p2c_unit *unit, p2c_binding *room)
{
    if (unit->style->modules_share_files && p2c_binding_of(file) != NULL)
        return p2c_binding_of(file);
    for (const p2c_parameter *own = unit->files; own != NULL && own->name != NULL; own++) {
        if (own->file == file) {
            p2c_close_at_exit();
            *room = (p2c_binding){own, NULL, false};
            return room;
        }
    }
    return p2c_binding_of(file);
}

static void p2c_name_stream(p2c_stream *stream, const p2c_binding *binding)
{
    stream->is_lasting = binding != NULL || p2c_is_standard(stream->file);
    if (binding != NULL) {
        stream->name = binding->parameter->name;
        stream->has_name = true;
        stream->flags = binding->parameter->flags;
        stream->bound_path = binding->path;
        stream->carriage_control = binding->carriage_control;
    } else if (stream->is_lasting) {
        stream->name = stream->file == &p2c_input ? "INPUT" : "OUTPUT";
        stream->flags = P2C_TEXT;
    } else {
        stream->name = "a scratch file";
    }
}

static void p2c_list_stream(p2c_stream *stream)
{
    p2c_stream **list = stream->is_lasting ? &p2c_lasting_streams : &p2c_passing_streams;

    stream->serial = ++p2c_hooks.files_opened;
    stream->older = *list;
    if (*list != NULL)
        (*list)->newer = stream;
    *list = stream;
    p2c_hooks.flush = p2c_flush_files;
    p2c_hooks.finish = p2c_finish_files;
    p2c_hooks.close_within = p2c_close_passing;
}

static p2c_stream *p2c_new_stream(p2c_file *file, p2c_site site)
{
    p2c_binding own_binding = {0};
    p2c_stream *stream = p2c_resize(NULL, sizeof *stream, site);

    *stream = (p2c_stream){.file = file, .unit = site.unit, .out.lines_left = -1};
    p2c_name_stream(stream, p2c_bind(file, site.unit, &own_binding));
    stream->capacity = stream->is_lasting ? P2C_LARGE_BUFFER : P2C_SMALL_BUFFER;
    stream->buffer = p2c_resize(NULL, stream->capacity + 1, site);
    p2c_list_stream(stream);
    *file = (p2c_file){.data = stream->buffer, .stream = stream, .text_buffer = file->text_buffer};
    p2c_associate_by_default(stream, site);
    return stream;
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
