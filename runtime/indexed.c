/* VAX Pascal's direct and keyed access. VAX Pascal's help text, "Input_Output". */
#include "indexed.h"

#include "direct_access.h"
#include "keyed.h"

static p2c_status p2c_status_for(p2c_keyed_status status, p2c_status otherwise)
{
    switch (status) {
    case P2C_KEYED_DUPLICATE:
        return P2C_DUPLICATE_KEY;
    case P2C_KEYED_KEY_CHANGED:
        return P2C_CHANGED_KEY;
    case P2C_KEYED_NO_CURRENT:
        return P2C_NO_COMPONENT;
    case P2C_KEYED_NO_SUCH_KEY:
        return P2C_NO_SUCH_KEY;
    case P2C_KEYED_BAD_VALUE:
        return P2C_BAD_KEY_VALUE;
    case P2C_KEYED_BAD_SHAPE:
        return P2C_BAD_KEYS;
    case P2C_KEYED_OTHER_ORGANIZATION:
        return P2C_WRONG_ORGANIZATION;
    case P2C_KEYED_OTHER_RECORD_SIZE:
        return P2C_WRONG_RECORD_LENGTH;
    case P2C_KEYED_OTHER_KEY:
        return P2C_WRONG_KEY;
    case P2C_KEYED_READ_ONLY:
        return P2C_READ_ONLY;
    default:
        return otherwise;
    }
}

static bool p2c_went_well(p2c_stream *stream, p2c_keyed_status status, p2c_status otherwise,
                          const char *action, p2c_site site)
{
    if (status == P2C_KEYED_OK)
        return true;
    if (status == P2C_KEYED_HOST_ERROR)
        return p2c_refuse_io(stream, otherwise, action, site);
    return p2c_refuse(stream->file, p2c_status_for(status, otherwise), site, "cannot %s %s: %s",
                      action, p2c_title(stream), p2c_keyed_message(status));
}

/* Null for a file of sequential organization. */
static p2c_keyed *p2c_keyed_of(const p2c_stream *stream)
{
    return stream->cursor.storage;
}

static bool p2c_is_indexed(const p2c_stream *stream)
{
    return p2c_keyed_shape_of(p2c_keyed_of(stream))->organization == P2C_KEYED_INDEXED;
}

/* Starts or goes on reading, with what a search has found. */
static void p2c_inspect(p2c_stream *stream, p2c_keyed_status status, p2c_status otherwise,
                        p2c_site site)
{
    stream->in.has_component = status == P2C_KEYED_OK;
    stream->cursor.at_end = status != P2C_KEYED_OK;
    stream->cursor.can_read = true;
    stream->cursor.can_write = false;
    if (status != P2C_KEYED_NOT_FOUND)
        (void)p2c_went_well(stream, status, otherwise, "read", site);
}

static void p2c_generate(p2c_stream *stream, int64_t cell)
{
    stream->in.has_component = stream->cursor.can_read = false;
    stream->cursor.at_end = stream->cursor.can_write = true;
    stream->cursor.target = cell;
}

static void p2c_get_keyed(p2c_stream *stream, p2c_site site)
{
    if (p2c_may_get(stream, site))
        p2c_inspect(stream, p2c_keyed_next(p2c_keyed_of(stream), stream->component), P2C_GET_FAILED,
                    site);
}

/* The stream's buffer is free to take the old record, which makes it the current one. */
static p2c_keyed_status p2c_replace_cell(p2c_stream *stream, const void *bytes, p2c_site site)
{
    if (stream->capacity < stream->component_size) {
        stream->file->data = stream->buffer =
            p2c_resize(stream->buffer, stream->component_size + 1, site);
        stream->capacity = stream->component_size;
    }
    const p2c_keyed_status status = p2c_keyed_find_number(
        p2c_keyed_of(stream), 0, stream->cursor.target, P2C_MATCH_EQUAL, stream->buffer);

    return status == P2C_KEYED_OK ? p2c_keyed_update(p2c_keyed_of(stream), bytes) : status;
}

static void p2c_put_keyed(p2c_stream *stream, const void *bytes, size_t size, p2c_site site)
{
    (void)size;
    if (!stream->cursor.can_write && stream->terms.method != P2C_BY_KEY) {
        (void)p2c_refuse(stream->file, P2C_NOT_WRITING, site, "%s is not open for writing",
                         p2c_title(stream));
        return;
    }
    p2c_keyed_status status = p2c_keyed_insert(p2c_keyed_of(stream), stream->cursor.target, bytes);

    if (status == P2C_KEYED_DUPLICATE && !p2c_is_indexed(stream))
        status = p2c_replace_cell(stream, bytes, site);
    stream->in.has_component = false;
    stream->cursor.target += p2c_went_well(stream, status, P2C_PUT_FAILED, "write", site);
}

static void p2c_restart_keyed(p2c_stream *stream, p2c_purpose purpose, p2c_site site)
{
    p2c_keyed *keyed = p2c_keyed_of(stream);
    int64_t last = 0;

    if (purpose == P2C_TO_READ) {
        p2c_inspect(stream, p2c_keyed_first(keyed, 0, stream->component), P2C_RESET_FAILED, site);
    } else if (purpose == P2C_TO_REWRITE) {
        if (p2c_went_well(stream, p2c_keyed_clear(keyed), P2C_REWRITE_FAILED, "rewrite", site))
            p2c_generate(stream, 1);
    } else if (p2c_is_indexed(stream) || p2c_went_well(stream, p2c_keyed_last_cell(keyed, &last),
                                                       P2C_EXTEND_FAILED, "extend", site)) {
        p2c_generate(stream, last + 1);
    }
}

/* A lasting error has been reported already, by the operation that met it. */
static bool p2c_finish_keyed(p2c_stream *stream)
{
    const p2c_keyed_status status = p2c_keyed_close(p2c_keyed_of(stream));

    stream->cursor.storage = NULL;
    return status != P2C_KEYED_HOST_ERROR || stream->cursor.has_failed;
}

static const p2c_access p2c_keyed_access = {p2c_get_keyed, p2c_put_keyed, p2c_restart_keyed,
                                            p2c_finish_keyed};

static p2c_key p2c_key_of(const p2c_key_field *field, const void *buffer)
{
    const uint32_t flags = field->flags;

    return (p2c_key){
        .offset = (uint32_t)((const char *)field->start - (const char *)buffer),
        .size = (uint32_t)field->size,
        .kind = (flags & P2C_TEXT_KEY) != 0     ? P2C_KEY_CHARACTERS
                : (flags & P2C_SIGNED_KEY) != 0 ? P2C_KEY_SIGNED
                                                : P2C_KEY_UNSIGNED,
        .options = ((flags & P2C_ASCENDING) != 0 ? P2C_KEY_ASCENDING : 0U) |
                   ((flags & P2C_DESCENDING) != 0 ? P2C_KEY_DESCENDING : 0U) |
                   ((flags & P2C_DUPLICATES) != 0 ? P2C_KEY_DUPLICATES : 0U) |
                   ((flags & P2C_CHANGES) != 0 ? P2C_KEY_CHANGES : 0U),
    };
}

bool p2c_open_keyed(p2c_stream *stream, const p2c_opening *opening, p2c_site site)
{
    p2c_key keys[P2C_KEYED_MAX_KEYS] = {{0}};
    p2c_keyed_shape shape = {opening->organization == P2C_RELATIVE  ? P2C_KEYED_RELATIVE
                             : opening->organization == P2C_INDEXED ? P2C_KEYED_INDEXED
                                                                    : P2C_KEYED_EITHER,
                             stream->component_size, 0, keys};
    FILE *host = stream->store.host;
    p2c_keyed *keyed = NULL;

    for (size_t i = 0; i < opening->key_count; i++) {
        const size_t number = opening->keys[i].number % P2C_KEYED_MAX_KEYS;

        keys[number] = p2c_key_of(&opening->keys[i], stream->component);
        shape.key_count = number < shape.key_count ? shape.key_count : number + 1;
    }
    stream->store.host = NULL;
    if (!p2c_went_well(stream, p2c_keyed_open(&keyed, host, &shape, !stream->terms.read_only),
                       P2C_OPEN_FAILED, "open", site))
        return false;
    stream->mode = P2C_BY_RECORD;
    stream->access = &p2c_keyed_access;
    stream->cursor = (p2c_cursor){.storage = keyed, .target = 1, .at_end = true};
    return opening->access != (p2c_is_indexed(stream) ? P2C_DIRECT_ACCESS : P2C_KEYED_ACCESS) ||
           p2c_refuse(stream->file, P2C_WRONG_ACCESS, site,
                      "the access method does not suit the organization of %s", p2c_title(stream));
}

static p2c_stream *p2c_opened_for(p2c_file *file, p2c_access_method method, p2c_site site)
{
    p2c_stream *stream = p2c_opened(file, site);

    if (stream == NULL || stream->terms.method == method)
        return stream;
    (void)p2c_refuse(file, method == P2C_BY_KEY ? P2C_NOT_KEYED : P2C_NOT_DIRECT, site,
                     "%s is not open for %s access", p2c_title(stream),
                     method == P2C_BY_KEY ? "keyed" : "direct");
    return NULL;
}

void p2c_find_component(p2c_file *file, int64_t number, p2c_site site)
{
    p2c_stream *stream = p2c_opened_for(file, P2C_BY_NUMBER, site);

    if (stream == NULL || !p2c_is_component_number(stream, number, site))
        return;
    if (p2c_keyed_of(stream) == NULL) {
        if (p2c_aim_at(stream, number, true, false, site))
            stream->access->get(stream, site);
        return;
    }
    p2c_inspect(
        stream,
        p2c_keyed_find_number(p2c_keyed_of(stream), 0, number, P2C_MATCH_EQUAL, stream->component),
        P2C_FIND_FAILED, site);
    stream->cursor.at_end = false; /* GET goes on after an empty cell */
}

void p2c_locate_component(p2c_file *file, int64_t number, p2c_site site)
{
    p2c_stream *stream = p2c_opened_for(file, P2C_BY_NUMBER, site);

    if (stream == NULL || !p2c_may_write(stream, site) ||
        !p2c_is_component_number(stream, number, site))
        return;
    if (p2c_keyed_of(stream) == NULL)
        (void)p2c_aim_at(stream, number, false, true, site);
    else
        p2c_generate(stream, number);
}

static void p2c_change_component(p2c_file *file, bool deletes, p2c_site site)
{
    p2c_stream *stream = p2c_opened(file, site);
    const char *action = deletes ? "delete from" : "update";

    if (stream == NULL)
        return;
    p2c_keyed *keyed = p2c_keyed_of(stream);

    if (keyed == NULL)
        (void)p2c_refuse(file, deletes ? P2C_CANNOT_DELETE : P2C_CANNOT_UPDATE, site,
                         "cannot %s %s: its organization is sequential", action, p2c_title(stream));
    else if (p2c_went_well(stream,
                           !stream->in.has_component ? P2C_KEYED_NO_CURRENT
                           : deletes                 ? p2c_keyed_delete(keyed)
                                                     : p2c_keyed_update(keyed, stream->component),
                           deletes ? P2C_DELETE_FAILED : P2C_UPDATE_FAILED, action, site))
        stream->in.has_component = false;
}

void p2c_update_component(p2c_file *file, p2c_site site)
{
    p2c_change_component(file, false, site);
}

void p2c_delete_component(p2c_file *file, p2c_site site)
{
    p2c_change_component(file, true, site);
}

void p2c_unlock_component(p2c_file *file, p2c_site site)
{
    const p2c_stream *stream = p2c_opened(file, site);

    if (stream != NULL && !(stream->mode == P2C_BY_RECORD && stream->cursor.can_read))
        (void)p2c_reading(file, site);
}

static p2c_keyed_match p2c_keyed_match_of(p2c_match match)
{
    return match == P2C_EQL   ? P2C_MATCH_EQUAL
           : match == P2C_NXT ? P2C_MATCH_NEXT
                              : P2C_MATCH_NEXT_OR_EQUAL;
}

static size_t p2c_key_number(int64_t key)
{
    return key >= 0 && key < P2C_KEYED_MAX_KEYS ? (size_t)key : P2C_KEYED_MAX_KEYS;
}

/* After a search that finds nothing, the file is neither being read nor written. */
static void p2c_end_search(p2c_stream *stream, p2c_keyed_status status, p2c_site site)
{
    p2c_inspect(stream, status, P2C_FIND_FAILED, site);
    stream->cursor.can_read = status == P2C_KEYED_OK;
}

void p2c_find_key(p2c_file *file, int64_t key, int64_t value, p2c_match match, p2c_site site)
{
    p2c_stream *stream = p2c_opened_for(file, P2C_BY_KEY, site);

    if (stream != NULL)
        p2c_end_search(stream,
                       p2c_keyed_find_number(p2c_keyed_of(stream), p2c_key_number(key), value,
                                             p2c_keyed_match_of(match), stream->component),
                       site);
}

/* The value is padded, as it would be if it were assigned to the key. */
void p2c_find_text_key(p2c_file *file, int64_t key, p2c_text value, p2c_match match, p2c_site site)
{
    p2c_stream *stream = p2c_opened_for(file, P2C_BY_KEY, site);
    char padded[P2C_KEYED_MAX_KEY_SIZE];

    if (stream == NULL)
        return;
    const p2c_keyed_shape *shape = p2c_keyed_shape_of(p2c_keyed_of(stream));
    const size_t number = p2c_key_number(key);

    if (number < shape->key_count && value.length < shape->keys[number].size) {
        memset(padded, ' ', sizeof padded);
        value = (p2c_text){memcpy(padded, value.chars, value.length), shape->keys[number].size};
    }
    p2c_end_search(stream,
                   p2c_keyed_find_text(p2c_keyed_of(stream), number, value.chars, value.length,
                                       p2c_keyed_match_of(match), stream->component),
                   site);
}

void p2c_reset_key(p2c_file *file, int64_t key, p2c_site site)
{
    p2c_stream *stream = p2c_opened_for(file, P2C_BY_KEY, site);

    if (stream != NULL)
        p2c_inspect(stream,
                    p2c_keyed_first(p2c_keyed_of(stream), p2c_key_number(key), stream->component),
                    P2C_RESET_FAILED, site);
}
