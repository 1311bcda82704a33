/* Errors in using a file. */
#include "stream.h"

#include <errno.h>
#include <stdarg.h>

bool p2c_recovers(p2c_file *file, p2c_status status)
{
    if (file->attempts == 0)
        return false;
    p2c_hooks.note_failure(file, status);
    return true;
}

bool p2c_refuse(p2c_file *file, p2c_status status, p2c_site site, const char *format, ...)
{
    if (!p2c_recovers(file, status)) {
        char message[P2C_MESSAGE_SIZE];
        va_list arguments;

        va_start(arguments, format);
        (void)vsnprintf(message, sizeof message, format, arguments);
        va_end(arguments);
        p2c_fail_as(site, P2C_FILE_FAULT + status, "%s", message);
    }
    return false;
}

bool p2c_refuse_io(p2c_stream *stream, p2c_status status, const char *action, p2c_site site)
{
    const char *reason = strerror(errno);
    p2c_file *file = stream->file;

    stream->cursor.has_failed = true;
    if (stream->path == NULL)
        return p2c_refuse(file, status, site, "cannot %s %s: %s", action, stream->name, reason);
    if (!stream->has_name)
        return p2c_refuse(file, status, site, "cannot %s '%s': %s", action, stream->path, reason);
    return p2c_refuse(file, status, site, "cannot %s %s ('%s'): %s", action, stream->name,
                      stream->path, reason);
}
