/* The strings with which Pascal/VS and HP Pascal/3000 open and close files. */
#include "file_names.h"
#include "host.h"
#include "p2c/named_files.h"

#include <stdlib.h>

void p2c_name_file(p2c_file *file, const char *name, p2c_site site)
{
    p2c_stream *stream = p2c_stream_of(file, site);

    if (stream->has_name)
        return;
    stream->name = name;
    stream->has_name = true;
    p2c_associate_by_default(stream, site);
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

    stream->terms.appends = options->appends;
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
        p2c_keep_ddname(stream, options.ddname.chars, options.ddname.length);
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

/* A leading star only insists on a file equation. */
void p2c_use_file(p2c_file *file, p2c_text name, p2c_site site)
{
    p2c_stream *stream = p2c_stream_of(file, site);
    p2c_path path = {0};

    name = p2c_bare(name);
    if (name.length != 0 && *name.chars == '*')
        name = (p2c_text){name.chars + 1, name.length - 1};
    const char *equation = p2c_environment("", name.chars, name.length);

    if (equation != NULL)
        name = p2c_text_of(equation);
    if (name.length == 0 || p2c_is_word(name, "$NEWPASS")) {
        (void)p2c_dissociate(stream, site);
        return;
    }
    if (p2c_is_word(name, "$STDIN") || p2c_is_word(name, "$STDINX") ||
        p2c_is_word(name, "$STDLIST"))
        path.device = &p2c_terminal;
    else if (p2c_is_word(name, "$NULL"))
        path.device = &p2c_null_device;
    p2c_add_to_path(&path, name);
    if (equation == NULL)
        p2c_settle_case(&path, true);
    (void)p2c_use_path(stream, &path, site);
}

void p2c_check_access(p2c_text options, p2c_site site)
{
    while (options.length != 0) {
        const p2c_text word = p2c_next_option(&options);

        if (word.length != 0 && !p2c_is_word(word, "CCTL") && !p2c_is_word(word, "NOCCTL") &&
            !p2c_is_word(word, "SHARED") && !p2c_is_word(word, "EXCLUS"))
            p2c_fail_with(site, "the option '%.*s' is not CCTL, NOCCTL, SHARED or EXCLUS",
                          (int)word.length, word.chars);
    }
}

p2c_disposition p2c_disposition_named(p2c_text word, p2c_site site)
{
    word = p2c_bare(word);
    if (p2c_is_word(word, "PURGE"))
        return P2C_DELETE;
    if (word.length != 0 && !p2c_is_word(word, "SAVE") && !p2c_is_word(word, "TEMP"))
        p2c_fail_with(site, "the option '%.*s' is not SAVE, TEMP or PURGE", (int)word.length,
                      word.chars);
    return P2C_AS_OPENED;
}
