/* Strings as text files. The window is the string itself, so all files of a kind share a stream. */
#include "p2c/formats.h"
#include "p2c/recovery.h"
#include "text_input.h"

static p2c_stream p2c_string_source = {.name = "the string",
                                       .flags = P2C_TEXT,
                                       .mode = P2C_READING,
                                       .is_string = true,
                                       .in = {.segment_ended = true, .file_ended = true}};

static p2c_stream p2c_field_source = {.name = "the field",
                                      .flags = P2C_TEXT,
                                      .mode = P2C_READING,
                                      .is_string = true,
                                      .is_field = true,
                                      .in = {.segment_ended = true, .file_ended = true}};

p2c_file *p2c_read_from(p2c_file *room, p2c_text text)
{
    *room = (p2c_file){
        .data = (char *)text.chars, .read_limit = text.length, .stream = &p2c_string_source};
    p2c_string_status = 0;
    return room;
}

p2c_file *p2c_read_from_index(p2c_file *room, p2c_text text, int64_t index, p2c_site site)
{
    if (index < 1 || index > (int64_t)text.length)
        p2c_fail_range(site, P2C_BAD_INDEX, index, 1, (int64_t)text.length);
    p2c_read_from(room, text)->at = (size_t)index - 1;
    return room;
}

/* For a field of a line that is longer than the file's buffer. */
static p2c_text p2c_gather_field(p2c_file *file, size_t width, p2c_site site)
{
    static char *gathered;
    size_t length = 0;

    for (size_t step = 0, count = 0; length < width && count == step; length += count) {
        step = width - length < P2C_LARGE_BUFFER ? width - length : P2C_LARGE_BUFFER;
        gathered = p2c_resize(gathered, length + step, site);
        count = p2c_read_some(file, gathered + length, step, site);
    }
    return (p2c_text){gathered, length};
}

/* A negative width takes the rest of the line. */
p2c_file *p2c_read_field(p2c_file *room, p2c_file *file, int64_t width, p2c_site site)
{
    if (p2c_look(file, site) == P2C_END && !file->stream->is_string)
        p2c_fail(site, P2C_PAST_END);
    const size_t wanted = width < 0 ? SIZE_MAX : (size_t)width;
    const size_t waiting = file->at < file->read_limit ? file->read_limit - file->at : 0;
    p2c_text field = {file->data + file->at, waiting < wanted ? waiting : wanted};
    const char *end = memchr(field.chars, '\n', field.length);

    if (end != NULL)
        field.length = (size_t)(end - field.chars);
    if (end == NULL && field.length < wanted && !file->stream->is_string)
        field = p2c_gather_field(file, wanted, site);
    else
        file->at += field.length;
    p2c_read_from(room, field)->stream = &p2c_field_source;
    return room;
}

static void p2c_put_in_string(p2c_stream *stream, const void *bytes, size_t size, p2c_site site)
{
    p2c_file *file = stream->file;
    const size_t capacity = ((const p2c_string_file *)file)->target.capacity;
    const size_t count = size < capacity - file->at ? size : capacity - file->at;

    memcpy(file->data + file->at, bytes, count);
    file->at += count;
    if (count < size)
        (void)p2c_refuse(file, P2C_LINE_TOO_LONG, site,
                         "the text does not fit a string of at most %lu characters",
                         (unsigned long)capacity);
}

static const p2c_access p2c_string_access = {.put = p2c_put_in_string};

static p2c_stream p2c_string_target = {.name = "the string",
                                       .flags = P2C_TEXT,
                                       .mode = P2C_BY_RECORD,
                                       .is_string = true,
                                       .access = &p2c_string_access};

p2c_file *p2c_write_to(p2c_string_file *room, p2c_string target, char *draft)
{
    *room = (p2c_string_file){.file = {.data = draft != NULL ? draft : target.body,
                                       .write_limit = target.capacity,
                                       .stream = &p2c_string_target},
                              .target = target};
    return &room->file;
}

p2c_file *p2c_write_to_index(p2c_string_file *room, p2c_string target, int64_t index, char *draft,
                             p2c_site site)
{
    const size_t length = p2c_view(target).length;
    p2c_file *file = p2c_write_to(room, target, draft);

    if (index < 1 || index > (int64_t)length + 1)
        p2c_fail_range(site, P2C_BAD_INDEX, index, 1, (int64_t)length + 1);
    room->kept = length;
    file->at = (size_t)index - 1;
    if (draft != NULL)
        memcpy(draft, target.body, file->at);
    else if (file->at < length)
        file->write_limit = 0; /* the fast paths write beyond what they count */
    return file;
}

void p2c_end_string(p2c_file *file)
{
    const p2c_string_file *whole = (const p2c_string_file *)file;

    if (file->data != whole->target.body)
        memcpy(whole->target.body, file->data, file->at);
    *whole->target.length = (uint16_t)(file->at > whole->kept ? file->at : whole->kept);
    p2c_string_status = file->status;
}
