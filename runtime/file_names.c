/* What the file names of all systems need: paths, letter case and devices. */
#include "file_names.h"

#include "host.h"
#include "text_input.h"

p2c_text p2c_bare(p2c_text text)
{
    while (text.length > 0 && (*text.chars == ' ' || *text.chars == '\0'))
        text = (p2c_text){text.chars + 1, text.length - 1};
    while (text.length > 0 &&
           (text.chars[text.length - 1] == ' ' || text.chars[text.length - 1] == '\0'))
        text.length--;
    return text;
}

p2c_text p2c_next_option(p2c_text *list)
{
    const char *comma = memchr(list->chars, ',', list->length);
    const p2c_text option = {list->chars,
                             comma != NULL ? (size_t)(comma - list->chars) : list->length};
    const size_t taken = option.length + (comma != NULL);

    *list = (p2c_text){list->chars + taken, list->length - taken};
    return p2c_bare(option);
}

void p2c_add_to_path(p2c_path *path, p2c_text text)
{
    if (text.length == 0)
        return;
    if (text.length > P2C_LONGEST_PATH - path->length ||
        memchr(text.chars, '\0', text.length) != NULL) {
        path->is_bad = true;
        return;
    }
    memcpy(path->text + path->length, text.chars, text.length);
    path->length += text.length;
    path->text[path->length] = '\0';
}

/* The path ends, for the moment, with the name that begins at `start`. */
static void p2c_settle_name(p2c_path *path, size_t start, size_t end, bool makes_small)
{
    char written[P2C_LONGEST_PATH];

    memcpy(written, path->text + start, end - start);
    for (int attempt = 0; attempt < 3; attempt++) {
        if (p2c_host_kind_of(path->text) != P2C_HOST_NOTHING)
            return;
        const bool small = attempt == 0 || (attempt == 2 && makes_small);

        for (size_t i = start; i < end; i++)
            path->text[i] = (char)(small          ? p2c_lower(written[i - start])
                                   : attempt == 1 ? p2c_upper(written[i - start])
                                                  : written[i - start]);
    }
}

void p2c_settle_case(p2c_path *path, bool makes_small)
{
    for (size_t start = path->own, end = 0; start < path->length; start = end + 1) {
        end = start + strcspn(path->text + start, "/");
        const char after = path->text[end];

        path->text[end] = '\0';
        p2c_settle_name(path, start, end, makes_small);
        path->text[end] = after;
    }
}

static bool p2c_input_is_standard(void)
{
    const p2c_binding *binding = p2c_binding_of(&p2c_input);

    if (p2c_input.stream != NULL)
        return p2c_input.stream->is_standard;
    return binding == NULL || binding->path == NULL;
}

/* A line at a time, and by way of INPUT, so that neither takes what is the other's. */
static ptrdiff_t p2c_read_terminal(char *buffer, size_t size, p2c_site site)
{
    if (!p2c_input_is_standard())
        return p2c_read_shared_input(buffer, size);
    if (p2c_look(&p2c_input, site) == P2C_END) {
        p2c_reader *in = &p2c_input.stream->in;

        in->drained = in->segment_ended = in->file_ended = false; /* more may yet be typed */
        return 0;
    }
    size_t count = p2c_read_some(&p2c_input, buffer, size, site);

    if (count < size) {
        p2c_readln(&p2c_input, site);
        buffer[count++] = '\n';
    }
    return (ptrdiff_t)count;
}

/* The line is OUTPUT's too, so OUTPUT keeps track of whether it has been ended. */
static bool p2c_write_terminal(const char *bytes, size_t size)
{
    p2c_stream *output = p2c_standard_output();

    if (output != NULL) {
        if (!p2c_flush_buffer(output))
            return false;
        output->out.mid_line = bytes[size - 1] != '\n' && bytes[size - 1] != '\f';
        output->out.column = output->out.mid_line ? output->out.column : 0;
    }
    return fwrite(bytes, 1, size, stdout) == size;
}

const p2c_device p2c_terminal = {p2c_read_terminal, p2c_write_terminal, true};

static bool p2c_write_errors(const char *bytes, size_t size)
{
    p2c_flush_prompts();
    return fwrite(bytes, 1, size, stderr) == size;
}

const p2c_device p2c_error_device = {p2c_read_terminal, p2c_write_errors, false};

static ptrdiff_t p2c_read_nothing(char *buffer, size_t size, p2c_site site)
{
    (void)buffer, (void)size, (void)site;
    return 0;
}

static bool p2c_write_nothing(const char *bytes, size_t size)
{
    (void)bytes, (void)size;
    return true;
}

const p2c_device p2c_null_device = {p2c_read_nothing, p2c_write_nothing, false};

static bool p2c_use_device(p2c_stream *stream, const p2c_device *device, p2c_site site)
{
    const bool is_standard =
        device == &p2c_terminal && (stream->file == &p2c_input || stream->file == &p2c_output);

    if (is_standard ? !stream->is_standard : stream->terms.device != device) {
        if (!p2c_dissociate(stream, site))
            return false;
        if (is_standard)
            p2c_attach_standard(stream);
        else
            p2c_associate(stream, NULL, device, site);
    }
    stream->terms.is_terminal = device != &p2c_null_device;
    return true;
}

bool p2c_use_path(p2c_stream *stream, const p2c_path *path, p2c_site site)
{
    if (path->device != NULL)
        return p2c_use_device(stream, path->device, site);
    if (path->is_bad || path->length == 0)
        return p2c_refuse(stream->file, P2C_BAD_FILE_NAME, site,
                          "a file name is empty, is too long or holds a null character");
    if (!p2c_dissociate(stream, site))
        return false;
    p2c_associate(stream,
                  memcpy(p2c_resize(NULL, path->length + 1, site), path->text, path->length + 1),
                  NULL, site);
    return true;
}
