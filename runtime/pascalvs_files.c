/* Pascal/VS's DDNAMEs, its options for opening, and its UPDATE and SEEK. */
#include "pascalvs_files.h"

#include "direct_access.h"
#include "file_names.h"
#include "host.h"
#include "p2c/named_files.h"

#include <stdlib.h>

const char *p2c_dd_variable(const char *name, size_t length)
{
    return p2c_environment("DD_", name, length);
}

static void p2c_follow_ddname(p2c_stream *stream, p2c_site site)
{
    const char *name = stream->terms.ddname;

    if (!p2c_settle(stream, site))
        return;
    char *path = p2c_path_for(name, strlen(name), NULL, site);

    free(stream->path);
    stream->path = path;
}

/* The path came from this name, which may give another at the next opening. */
static void p2c_keep_ddname(p2c_stream *stream, p2c_text name)
{
    if (name.length >= sizeof stream->terms.ddname)
        return;
    memcpy(stream->terms.ddname, name.chars, name.length);
    stream->terms.find_again = p2c_follow_ddname;
}

void p2c_keep_own_ddname(p2c_stream *stream)
{
    if (stream->path != NULL && stream->bound_path == NULL)
        p2c_keep_ddname(stream, p2c_text_of(stream->name));
}

void p2c_open_new_text(p2c_stream *stream, p2c_site site)
{
    if (!stream->was_used && (stream->flags & P2C_TEXT) != 0 && stream->has_name)
        p2c_rewrite(stream->file, 0, P2C_TEXT, site);
}

static void p2c_rewrite_at_end(p2c_stream *stream, p2c_site site)
{
    p2c_open_at_end(stream, true, site);
}

typedef struct p2c_open_options {
    p2c_text ddname;
    p2c_text name;
    p2c_text member;
    bool upper_case;
    bool appends;
} p2c_open_options;

/* The others describe records and blocks, which the host does not have. */
static p2c_open_options p2c_read_options(p2c_text list)
{
    p2c_open_options options = {0};

    while (list.length != 0) {
        const p2c_text option = p2c_next_option(&list);
        const char *equals = memchr(option.chars, '=', option.length);
        const size_t length = equals != NULL ? (size_t)(equals - option.chars) : option.length;
        const size_t passed = length + (equals != NULL);
        const p2c_text word = p2c_bare((p2c_text){option.chars, length});
        const p2c_text value = p2c_bare((p2c_text){option.chars + passed, option.length - passed});

        if (p2c_is_word(word, "DDNAME"))
            options.ddname = value;
        else if (p2c_is_word(word, "NAME"))
            options.name = value;
        else if (p2c_is_word(word, "MEMBER"))
            options.member = value;
        options.upper_case |= p2c_is_word(word, "UCASE");
        options.appends |= p2c_is_word(word, "DISP") && p2c_is_word(value, "MOD");
    }
    return options;
}

static bool p2c_is_file_mode(const char *text)
{
    const char letter = p2c_upper(text[0]);

    return (letter == '*' || (letter >= 'A' && letter <= 'Z')) &&
           (text[1] == '\0' || (text[1] >= '0' && text[1] <= '9' && text[2] == '\0'));
}

/* CMS writes a name, a type and a mode, with blanks or points between them. */
static void p2c_add_cms_name(p2c_path *path, p2c_text name)
{
    p2c_add_to_path(path, name);
    if (path->is_bad || strchr(path->text, '/') != NULL ||
        p2c_host_kind_of(path->text) != P2C_HOST_NOTHING)
        return;
    *path = (p2c_path){0};
    for (size_t i = 0; i < name.length; i++) {
        if (name.chars[i] != ' ' || name.chars[i + 1] != ' ') /* it does not end in a blank */
            p2c_add_to_path(path, (p2c_text){name.chars[i] == ' ' ? "." : name.chars + i, 1});
    }
    char *type = strchr(path->text, '.');
    char *mode = type != NULL ? strchr(type + 1, '.') : NULL;

    if (mode != NULL && p2c_is_file_mode(mode + 1)) {
        *mode = '\0';
        path->length = (size_t)(mode - path->text);
    }
}

static const char *p2c_bound_path(p2c_text name)
{
    const p2c_binding *binding = p2c_binding_named(name.chars, name.length);

    return binding != NULL ? binding->path : NULL;
}

static void p2c_add_ddname(p2c_path *path, p2c_text name, p2c_site site)
{
    const char *bound = p2c_bound_path(name);

    if (bound == NULL && (p2c_is_word(name, "INPUT") || p2c_is_word(name, "OUTPUT"))) {
        path->device = &p2c_terminal;
        return;
    }
    char *found = p2c_path_for(name.chars, name.length, bound, site);

    p2c_add_to_path(path, p2c_text_of(found));
    path->own = path->length;
    free(found);
}

/* False if the options name nothing. */
static bool p2c_add_data_set(p2c_path *path, const p2c_open_options *options, p2c_site site)
{
    if (options->name.length != 0)
        p2c_add_cms_name(path, options->name);
    else if (options->ddname.length != 0)
        p2c_add_ddname(path, options->ddname, site);
    p2c_settle_case(path, false);
    return options->name.length != 0 || options->ddname.length != 0;
}

static void p2c_apply_options(p2c_stream *stream, const p2c_open_options *options)
{
    p2c_file *file = stream->file;

    stream->terms.rewrite = options->appends ? p2c_rewrite_at_end : NULL;
    stream->terms.upper_case = options->upper_case;
    for (size_t i = file->at; options->upper_case && stream->is_standard && i < file->read_limit;
         i++)
        file->data[i] = p2c_upper(file->data[i]); /* what has been fetched already */
}

void p2c_use_options(p2c_file *file, p2c_text text, p2c_site site)
{
    const p2c_open_options options = p2c_read_options(text);
    p2c_stream *stream = p2c_stream_of(file, site);
    p2c_path path = {0};

    if (p2c_add_data_set(&path, &options, site) && p2c_use_path(stream, &path, site) &&
        options.name.length == 0 && path.device == NULL && p2c_bound_path(options.ddname) == NULL)
        p2c_keep_ddname(stream, options.ddname);
    p2c_apply_options(stream, &options);
}

void p2c_use_terminal(p2c_file *file, p2c_text text, p2c_site site)
{
    const p2c_open_options options = p2c_read_options(text);
    p2c_stream *stream = p2c_stream_of(file, site);

    (void)p2c_use_path(stream, &(const p2c_path){.device = &p2c_terminal}, site);
    p2c_apply_options(stream, &options);
}

/* A library is a directory. */
void p2c_use_member(p2c_file *file, p2c_text text, bool to_write, p2c_site site)
{
    const p2c_open_options options = p2c_read_options(text);
    p2c_stream *stream = p2c_stream_of(file, site);
    p2c_path path = {0};

    if (options.member.length == 0)
        p2c_fail_with(site, "the options for a library lack MEMBER=");
    if (!p2c_add_data_set(&path, &options, site) && stream->has_name)
        p2c_add_ddname(&path, p2c_text_of(stream->name), site);
    if (path.length == 0)
        p2c_fail_with(site, "the options for a library lack DDNAME= or NAME=");
    if (to_write && p2c_host_kind_of(path.text) == P2C_HOST_NOTHING)
        (void)p2c_host_make_directory(path.text); /* a failure shows when the member is opened */
    p2c_add_to_path(&path, TEXT("/"));
    path.own = path.length;
    p2c_add_to_path(&path, options.member);
    p2c_settle_case(&path, true);
    (void)p2c_use_path(stream, &path, site);
    p2c_apply_options(stream, &options);
}

void p2c_open_to_update(p2c_file *file, void *buffer, size_t size, p2c_site site)
{
    p2c_stream *stream = p2c_stream_of(file, site);

    if (!stream->is_external && !stream->terms.exists)
        p2c_fail_with(site, "UPDATE of a scratch file that has never been written");
    if (stream->terms.find_again != NULL)
        stream->terms.find_again(stream, site);
    (void)p2c_settle(stream, site);
    stream->component = buffer;
    stream->component_size = size;
    if (p2c_aim_at(stream, 1, true, true, site))
        stream->access->get(stream, site);
}

void p2c_seek_component(p2c_file *file, int64_t number, p2c_site site)
{
    p2c_stream *stream = p2c_opened(file, site);
    const bool direct = stream->mode == P2C_BY_RECORD;

    (void)p2c_aim_at(stream, number, direct ? stream->cursor.can_read : stream->mode == P2C_READING,
                     direct ? stream->cursor.can_write : stream->mode == P2C_WRITING, site);
}
