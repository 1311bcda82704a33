/* VAX Pascal's OPEN. */
#include "file_names.h"
#include "host.h"
#include "indexed.h"
#include "keyed.h"

#include <errno.h>

static bool p2c_asks_for_keyed(const p2c_opening *opening)
{
    return opening->organization == P2C_RELATIVE || opening->organization == P2C_INDEXED;
}

static bool p2c_asks_for_new(const p2c_opening *opening)
{
    return opening->history == P2C_USUAL_HISTORY || opening->history == P2C_NEW;
}

static bool p2c_asks_for_old(const p2c_opening *opening)
{
    return opening->history == P2C_OLD || opening->history == P2C_READONLY;
}

static bool p2c_is_consistent(p2c_file *file, const p2c_opening *opening, bool is_text,
                              p2c_site site)
{
    const bool keyed = p2c_asks_for_keyed(opening);

    if (opening->record_length < 0)
        return p2c_refuse(file, P2C_BAD_RECORD_LENGTH, site, "the record length is negative");
    if (is_text && (keyed || opening->access != P2C_SEQUENTIAL_ACCESS))
        return p2c_refuse(file, P2C_TEXT_IS_SEQUENTIAL, site,
                          "a text file needs sequential organization and access");
    if (keyed && opening->record_type == P2C_STREAM_RECORDS)
        return p2c_refuse(file, P2C_WRONG_RECORD_TYPE, site,
                          "a stream needs sequential organization");
    return opening->access !=
               (opening->organization == P2C_INDEXED ? P2C_DIRECT_ACCESS : P2C_KEYED_ACCESS) ||
           (opening->organization == P2C_ANY_ORGANIZATION && !p2c_asks_for_new(opening)) ||
           p2c_refuse(file, P2C_WRONG_ACCESS, site,
                      "the access method does not suit the organization");
}

static bool p2c_choose_file(p2c_stream *stream, const p2c_opening *opening, p2c_site site)
{
    p2c_text name = p2c_bare(opening->name);
    p2c_path path;

    if (name.length == 0 && (p2c_bare(opening->defaults).length == 0 || stream->is_standard))
        return stream->is_external ||
               !(p2c_asks_for_old(opening) || opening->disposition == P2C_SAVE) ||
               p2c_refuse(stream->file, P2C_NEEDS_NAME, site,
                          "a file needs a name for this history or disposition");
    if (name.length == 0 && stream->path != NULL)
        name = p2c_text_of(stream->path);
    p2c_resolve_vms_name(&path, name, opening->defaults);
    return p2c_use_path(stream, &path, site);
}

/* A new file is a new version: whoever is reading the old one goes on doing so. With no history
   given, a sequential file keeps what it holds until REWRITE, so that RESET can read it. */
static bool p2c_open_version(p2c_stream *stream, const p2c_opening *opening, p2c_site site)
{
    const bool exists = p2c_host_kind_of(stream->path) == P2C_HOST_FILE;
    const bool is_new = p2c_asks_for_new(opening);
    const bool is_shared = is_new && exists && p2c_is_open_elsewhere(stream);
    const bool waits = opening->history == P2C_USUAL_HISTORY && !is_shared &&
                       !p2c_asks_for_keyed(opening) && opening->access == P2C_SEQUENTIAL_ACCESS;

    if (is_shared)
        (void)remove(stream->path);
    if (exists ? is_new && !waits : !p2c_asks_for_old(opening))
        return p2c_open_host(stream, "w+b", site);
    if (!stream->terms.read_only) {
        stream->store.host = fopen(stream->path, "r+b");
        stream->terms.read_only = stream->store.host == NULL;
    }
    return stream->store.host != NULL || p2c_open_host(stream, "rb", site);
}

static bool p2c_open_stored(p2c_stream *stream, const p2c_opening *opening, p2c_site site)
{
    stream->terms.read_only = opening->history == P2C_READONLY;
    if (stream->path == NULL)
        return true;
    const p2c_host_kind kind = p2c_host_kind_of(stream->path);

    if (kind == P2C_HOST_DIRECTORY) {
        errno = EISDIR;
        return p2c_refuse_io(stream, P2C_OPEN_FAILED, "open", site);
    }
    /* A pipe or the like is opened once it is known in which direction. */
    stream->terms.keeps_host = kind != P2C_HOST_DEVICE;
    return kind == P2C_HOST_DEVICE || p2c_open_version(stream, opening, site);
}

static bool p2c_is_keyed_file(const char *path)
{
    char mark[P2C_KEYED_MARK_SIZE];
    FILE *host = fopen(path, "rb");

    if (host == NULL)
        return false;
    const size_t size = fread(mark, 1, sizeof mark, host);

    (void)fclose(host);
    return p2c_keyed_has_mark(mark, size);
}

static bool p2c_organize(p2c_stream *stream, const p2c_opening *opening, p2c_site site)
{
    const bool is_keyed =
        stream->terms.keeps_host && !p2c_asks_for_new(opening) && p2c_is_keyed_file(stream->path);

    if (is_keyed ? opening->organization == P2C_SEQUENTIAL
                 : p2c_asks_for_keyed(opening) && stream->is_external && !stream->terms.keeps_host)
        return p2c_refuse(stream->file, P2C_WRONG_ORGANIZATION, site, "%s has another organization",
                          p2c_title(stream));
    if (is_keyed || p2c_asks_for_keyed(opening))
        return p2c_open_keyed(stream, opening, site);
    return opening->access != P2C_KEYED_ACCESS ||
           p2c_refuse(stream->file, P2C_WRONG_ACCESS, site, "%s is not an indexed file",
                      p2c_title(stream));
}

/* Null if OPEN has failed, and left the variable as it was. */
static p2c_stream *p2c_begin_opening(p2c_file *file, const p2c_opening *opening, bool is_text,
                                     p2c_site site)
{
    p2c_stream *stream = p2c_unfailed(file, site);

    if (stream == NULL)
        return NULL;
    if (!p2c_is_unopened(stream) && !p2c_is_standard(file)) {
        (void)p2c_refuse(file, P2C_ALREADY_OPEN, site, "%s is open already", p2c_title(stream));
        return NULL;
    }
    return p2c_is_consistent(file, opening, is_text, site) && p2c_choose_file(stream, opening, site)
               ? stream
               : NULL;
}

static void p2c_end_opening(p2c_stream *stream, const p2c_opening *opening, bool succeeded,
                            p2c_site site)
{
    if (!succeeded) {
        (void)p2c_dissociate(stream, site);
        p2c_associate_by_default(stream, site);
        return;
    }
    stream->terms.is_open = stream->terms.exists = true;
    stream->terms.deletes = opening->disposition == P2C_DELETE;
    stream->terms.method = opening->access == P2C_KEYED_ACCESS    ? P2C_BY_KEY
                           : opening->access == P2C_DIRECT_ACCESS ? P2C_BY_NUMBER
                                                                  : P2C_IN_SEQUENCE;
}

void p2c_open_text(p2c_file *file, const p2c_opening *opening, p2c_site site)
{
    p2c_stream *stream = p2c_begin_opening(file, opening, true, site);

    if (stream == NULL)
        return;
    stream->flags |= P2C_TEXT;
    /* The host does not remember the record length of an old file. */
    if (opening->record_length != 0 || (!p2c_asks_for_new(opening) && !stream->is_standard))
        p2c_limit_line_length(stream, (uint64_t)opening->record_length);
    if (stream->mode == P2C_CLOSED)
        p2c_end_opening(stream, opening, p2c_open_stored(stream, opening, site), site);
}

void p2c_open_records(p2c_file *file, void *buffer, size_t size, const p2c_opening *opening,
                      p2c_site site)
{
    p2c_stream *stream = p2c_begin_opening(file, opening, false, site);

    if (stream == NULL)
        return;
    stream->component = buffer;
    stream->component_size = size;
    p2c_end_opening(stream, opening,
                    p2c_open_stored(stream, opening, site) && p2c_organize(stream, opening, site),
                    site);
}

void p2c_open_if_closed(p2c_file *file, void *buffer, size_t size, p2c_site site)
{
    const p2c_stream *stream = p2c_unfailed(file, site);

    if (stream != NULL && p2c_is_unopened(stream) && stream->path != NULL)
        p2c_open_records(file, buffer, size, &(const p2c_opening){.history = P2C_OLD}, site);
}
