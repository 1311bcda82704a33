/* What the file names of all systems need: paths, letter case and the environment. */
#include "file_names.h"

#include "host.h"
#include "p2c/named_files.h"

#include <stdlib.h>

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

const char *p2c_variable_named(const char *name, size_t length)
{
    return p2c_environment("", name, length);
}

static bool p2c_use_device(p2c_stream *stream, const p2c_device *device, p2c_site site)
{
    const bool is_standard = device == &p2c_terminal && p2c_is_standard(stream->file);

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

void p2c_name_file(p2c_file *file, const char *name, p2c_site site)
{
    p2c_stream *stream = p2c_stream_of(file, site);

    if (stream->has_name)
        return;
    stream->name = name;
    stream->has_name = true;
    p2c_associate_by_default(stream, site);
}
