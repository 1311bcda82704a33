/* ERROR := CONTINUE, and what a program can ask afterwards. */
#include "p2c/recovery.h"
#include "stream.h"

#include <stdarg.h>

int32_t p2c_string_status;

void p2c_note_failure(p2c_file *file, p2c_status status)
{
    if (file->status != 0)
        return;
    file->status = (uint8_t)status;
    file->stream->shut_limit = file->read_limit;
    file->read_limit = file->write_limit = 0;
    if (file->stream->is_string)
        p2c_string_status = (int32_t)status;
}

void p2c_forget_failure(p2c_stream *stream)
{
    stream->file->status = 0;
    if (stream->mode == P2C_READING)
        stream->file->read_limit = stream->shut_limit;
    else if (stream->mode == P2C_WRITING)
        p2c_set_write_limit(stream);
}

bool p2c_recovers(p2c_file *file, p2c_status status)
{
    if (file->attempts != 0)
        p2c_note_failure(file, status);
    return file->attempts != 0;
}

bool p2c_refuse(p2c_file *file, p2c_status status, p2c_site site, const char *format, ...)
{
    char message[P2C_MESSAGE_SIZE];
    va_list arguments;

    if (p2c_recovers(file, status))
        return false;
    va_start(arguments, format);
    (void)vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    p2c_fail_as(site, P2C_FILE_FAULT + (p2c_fault)status, "%s", message);
}

void p2c_begin_attempt(p2c_file *file, p2c_site site)
{
    (void)p2c_stream_of(file, site);
    file->attempts++;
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
