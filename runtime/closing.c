/* CLOSE. */
#include "p2c/named_files.h"
#include "stream.h"

/* The standard streams stay as they are, so that nothing that has been fetched is lost. */
static bool p2c_closed_standard(p2c_stream *stream, p2c_site site)
{
    if (stream->is_standard && stream->mode == P2C_WRITING && p2c_settle(stream, site))
        p2c_start_writing(stream, site);
    return stream->is_standard;
}

void p2c_close(p2c_file *file, p2c_disposition disposition, p2c_site site)
{
    p2c_stream *stream = p2c_unfailed(file, site);

    if (stream == NULL || p2c_closed_standard(stream, site))
        return;
    if (p2c_is_unopened(stream)) {
        if (!site.unit->style->closes_twice)
            (void)p2c_refuse(file, P2C_ALREADY_CLOSED, site, "CLOSE of %s, which is not open",
                             p2c_title(stream));
        return;
    }
    if (disposition == P2C_SAVE && !stream->is_external)
        (void)p2c_refuse(file, P2C_NEEDS_NAME, site, "a file with no name cannot be saved");
    if (disposition != P2C_AS_OPENED)
        stream->terms.deletes = disposition == P2C_DELETE;
    (void)p2c_dissociate(stream, site);
    p2c_associate_by_default(stream, site);
}

void p2c_close_for_now(p2c_file *file, p2c_site site)
{
    p2c_stream *stream = p2c_stream_of(file, site);

    if (p2c_closed_standard(stream, site))
        return;
    if (stream->terms.device != NULL) {
        (void)p2c_dissociate(stream, site);
        p2c_associate_by_default(stream, site);
        return;
    }
    (void)p2c_settle(stream, site);
    stream->mode = P2C_CLOSED;
    file->at = file->read_limit = 0;
    if (stream->path != NULL && !p2c_store_close(&stream->store))
        (void)p2c_refuse_io(stream, P2C_CLOSE_FAILED, "close", site);
}
