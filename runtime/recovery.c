/* ERROR := CONTINUE, and what a program can ask afterwards. */
#include "p2c/recovery.h"
#include "stream.h"

int32_t p2c_string_status;

/* Keeps the first failure, and shuts the variable's windows. So the rest of the statement takes the
   slow paths, which do nothing, and the next statement takes one, which forgets the failure. */
static void p2c_note_failure(p2c_file *file, p2c_status status)
{
    if (file->status != 0)
        return;
    file->status = (uint8_t)status;
    file->stream->shut_limit = file->read_limit;
    file->read_limit = file->write_limit = 0;
    if (file->stream->is_string)
        p2c_string_status = status;
}

static void p2c_forget_failure(p2c_stream *stream)
{
    stream->file->status = 0;
    if (stream->mode == P2C_READING)
        stream->file->read_limit = stream->shut_limit;
    else if (stream->mode == P2C_WRITING)
        p2c_set_write_limit(stream);
}

void p2c_begin_attempt(p2c_file *file, p2c_site site)
{
    p2c_hooks.note_failure = p2c_note_failure;
    p2c_hooks.forget_failure = p2c_forget_failure;
    (void)p2c_stream_of(file, site);
    file->attempts++;
}

/* The files of the statements that are under way, innermost last. Null for an abandoned one. */
static p2c_file **p2c_attempted;

static size_t p2c_attempted_count;

static void p2c_end_attempt_at(size_t index)
{
    if (p2c_attempted[index] != NULL)
        p2c_attempted[index]->attempts--;
    p2c_attempted[index] = NULL;
}

static void p2c_end_last_attempt(void *unused)
{
    (void)unused;
    p2c_end_attempt_at(--p2c_attempted_count);
}

/* An error handler in C may leave any number of statements, and their variables with them. */
static void p2c_abandon_attempts(void)
{
    for (size_t i = 0; i < p2c_attempted_count; i++)
        p2c_end_attempt_at(i);
}

/* The routine owns the attempt, so a GOTO out of the statement ends it too. A string's file does
   not outlast its statement. */
void p2c_enter_attempt(p2c_file *file, p2c_site site)
{
    static size_t capacity;

    p2c_begin_attempt(file, site);
    if (file->stream->is_string)
        return;
    p2c_attempted = p2c_make_room((void *)p2c_attempted, p2c_attempted_count, &capacity,
                                  sizeof(p2c_file *), site);
    p2c_own_until((void *)&p2c_attempted, p2c_end_last_attempt, site);
    p2c_attempted[p2c_attempted_count++] = file;
    p2c_hooks.abandon_attempts = p2c_abandon_attempts;
}

void p2c_leave_attempt(p2c_file *file)
{
    if (p2c_attempted_count != 0 && p2c_attempted[p2c_attempted_count - 1] == file)
        p2c_disown((const void *)&p2c_attempted);
    else if (file->attempts != 0)
        file->attempts--;
}

bool p2c_accepts(p2c_file *file, int64_t value, int64_t low, int64_t high)
{
    if (value < low || value > high)
        p2c_note_failure(file, P2C_NOT_OF_TYPE);
    return file->status == 0;
}

int32_t p2c_file_status(p2c_file *file, p2c_site site)
{
    const p2c_stream *stream = file->stream;

    if (stream == NULL || file->status != 0)
        return stream == NULL ? 0 : file->status;
    if (stream->mode == P2C_BY_RECORD)
        return stream->cursor.can_read && stream->cursor.at_end ? -1 : 0;
    /* Nobody is asked for another line just to learn that it exists. */
    if (stream->mode != P2C_READING || (stream->terms.is_terminal && !stream->in.file_ended))
        return 0;
    return p2c_eof(file, site) ? -1 : 0;
}

bool p2c_buffer_is_undefined(p2c_file *file, p2c_site site)
{
    const p2c_stream *stream =
        file == &p2c_input && file->stream == NULL ? p2c_stream_of(file, site) : file->stream;

    if (stream != NULL && stream->mode == P2C_BY_RECORD)
        return !stream->in.has_component;
    return stream == NULL || stream->mode != P2C_READING || p2c_eof(file, site);
}
