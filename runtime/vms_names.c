/* The file names of VMS, and the routines that take nothing but names. */
#include "file_names.h"
#include "host.h"
#include "p2c/named_files.h"

#include <errno.h>
#include <stdlib.h>

enum { P2C_DEEPEST_LOGICAL_NAME = 10 };

/* Of the logical name that is the whole text, or stands before a colon. 0 if there is none. */
static size_t p2c_logical_length(const p2c_path *path)
{
    const size_t length =
        strspn(path->text, "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789$_");

    return length == path->length || path->text[length] == ':' ? length : 0;
}

static const p2c_device *p2c_vms_device(p2c_text name, bool has_colon)
{
    if (p2c_is_word(name, "SYS$INPUT") || p2c_is_word(name, "SYS$OUTPUT") ||
        p2c_is_word(name, "SYS$COMMAND") || p2c_is_word(name, "TT"))
        return &p2c_terminal;
    if (p2c_is_word(name, "SYS$ERROR"))
        return &p2c_error_device;
    return has_colon && (p2c_is_word(name, "NL") || p2c_is_word(name, "NLA0")) ? &p2c_null_device
                                                                               : NULL;
}

static const char *p2c_vms_directory(p2c_text name)
{
    if (p2c_is_word(name, "SYS$LOGIN"))
        return getenv("HOME");
    if (p2c_is_word(name, "SYS$SCRATCH"))
        return getenv("TMPDIR") != NULL ? getenv("TMPDIR") : getenv("HOME");
    return p2c_is_word(name, "SYS$DISK") ? "." : NULL;
}

/* False if the path does not start with a logical name that stands for more text. */
static bool p2c_translate_logical_name(p2c_path *path)
{
    const p2c_text name = {path->text, p2c_logical_length(path)};
    const bool has_colon = name.length < path->length;
    const p2c_text rest = p2c_text_of(path->text + name.length + has_colon);
    const char *value = p2c_variable_named(name.chars, name.length);

    if (value == NULL)
        value = p2c_vms_directory(name);
    if (value == NULL || *value == '\0') {
        path->device = p2c_vms_device(name, has_colon);
        return false;
    }
    const size_t spelled = path->length - path->own;
    p2c_path result = {.is_bad = path->is_bad};

    p2c_add_to_path(&result, p2c_text_of(value));
    if (has_colon && strchr("/]:", value[strlen(value) - 1]) == NULL &&
        (rest.length != 0 || p2c_host_kind_of(value) == P2C_HOST_DIRECTORY))
        p2c_add_to_path(&result, TEXT("/"));
    result.own = result.length + (spelled < rest.length ? rest.length - spelled : 0);
    p2c_add_to_path(&result, rest);
    *path = result;
    return !result.is_bad;
}

/* [A.B], [.A.B] and [-.A] are all taken from where the text before them leads. */
static void p2c_add_directories(p2c_path *path, p2c_text list)
{
    for (size_t i = 0; i < list.length; i++) {
        const bool at_start = path->length == 0 || path->text[path->length - 1] == '/';

        if (list.chars[i] == '-' && at_start)
            p2c_add_to_path(path, TEXT("../"));
        else if (list.chars[i] != '.')
            p2c_add_to_path(path, (p2c_text){list.chars + i, 1});
        else if (!at_start)
            p2c_add_to_path(path, TEXT("/"));
    }
    if (path->length == 0)
        p2c_add_to_path(path, TEXT("./"));
    else if (path->text[path->length - 1] != '/')
        p2c_add_to_path(path, TEXT("/"));
}

static void p2c_convert_vms_syntax(p2c_path *path)
{
    char *version = strrchr(path->text, ';');

    if (version != NULL && version[1 + strspn(version + 1, "-*0123456789")] == '\0') {
        *version = '\0';
        path->length = (size_t)(version - path->text);
    }
    const char *open = strchr(path->text, '[');
    const char *close = open != NULL ? strchr(open, ']') : NULL;

    if (close == NULL)
        return;
    p2c_path result = {.is_bad = path->is_bad};

    p2c_add_to_path(&result, (p2c_text){path->text, (size_t)(open - path->text)});
    result.own = path->own < result.length ? path->own : result.length;
    p2c_add_directories(&result, (p2c_text){open + 1, (size_t)(close - open - 1)});
    p2c_add_to_path(&result, p2c_text_of(close + 1));
    *path = result;
}

static void p2c_translate_vms_name(p2c_path *path, p2c_text name)
{
    *path = (p2c_path){0};
    p2c_add_to_path(path, p2c_bare(name));
    for (int depth = 0; depth < P2C_DEEPEST_LOGICAL_NAME && p2c_translate_logical_name(path);)
        depth++;
    if (p2c_host_kind_of(path->text) == P2C_HOST_NOTHING)
        p2c_convert_vms_syntax(path);
}

typedef struct p2c_name_parts {
    p2c_text directory;
    p2c_text stem;
    p2c_text type; /* with its point */
} p2c_name_parts;

static p2c_name_parts p2c_parts_of(const p2c_path *path)
{
    const char *slash = strrchr(path->text, '/');
    const char *stem = slash != NULL ? slash + 1 : path->text;
    const char *point = strrchr(stem, '.');
    const char *type = point != NULL ? point : path->text + path->length;

    return (p2c_name_parts){{path->text, (size_t)(stem - path->text)},
                            {stem, (size_t)(type - stem)},
                            p2c_text_of(type)};
}

static void p2c_apply_defaults(p2c_path *path, const p2c_path *defaults)
{
    const p2c_name_parts own = p2c_parts_of(path);
    const p2c_name_parts other = p2c_parts_of(defaults);
    const bool borrows = own.directory.length == 0;
    p2c_path result = {.is_bad = path->is_bad || defaults->is_bad, .own = path->own};

    if (borrows)
        result.own = defaults->own < other.directory.length ? defaults->own
                                                            : other.directory.length + path->own;
    p2c_add_to_path(&result, borrows ? other.directory : own.directory);
    p2c_add_to_path(&result, own.stem.length != 0 ? own.stem : other.stem);
    p2c_add_to_path(&result, own.type.length != 0 ? own.type : other.type);
    *path = result;
}

void p2c_resolve_vms_name(p2c_path *path, p2c_text name, p2c_text defaults)
{
    p2c_translate_vms_name(path, name);
    if (path->device == NULL && p2c_bare(defaults).length != 0 &&
        p2c_host_kind_of(path->text) != P2C_HOST_DEVICE) {
        p2c_path other;

        p2c_translate_vms_name(&other, defaults);
        if (other.device != NULL && path->length == 0)
            *path = other;
        else if (other.device == NULL)
            p2c_apply_defaults(path, &other);
    }
    p2c_settle_case(path, false);
}

/* The condition values SS$_NORMAL, SS$_ABORT, RMS$_FNF and RMS$_PRV. */
enum {
    P2C_VMS_NORMAL = 1,
    P2C_VMS_ABORT = 44,
    P2C_VMS_NOT_FOUND = 98962,
    P2C_VMS_NO_PRIVILEGE = 98970
};

static int32_t p2c_vms_failure(const char *action, const p2c_path *path, bool stops, p2c_site site)
{
    if (stops)
        p2c_fail_with(site, "cannot %s '%.900s': %s", action, path->text, strerror(errno));
    return errno == ENOENT                     ? P2C_VMS_NOT_FOUND
           : errno == EACCES || errno == EPERM ? P2C_VMS_NO_PRIVILEGE
                                               : P2C_VMS_ABORT;
}

static bool p2c_resolves_to_path(p2c_path *path, p2c_text name)
{
    p2c_resolve_vms_name(path, name, TEXT(""));
    errno = EINVAL;
    return !path->is_bad && path->device == NULL && path->length != 0;
}

int32_t p2c_create_directory(p2c_text name, bool stops, p2c_site site)
{
    p2c_path path;
    bool made = p2c_resolves_to_path(&path, name);

    for (size_t end = 1; made && end <= path.length; end++) {
        const char after = path.text[end];

        if (after != '/' && after != '\0')
            continue;
        path.text[end] = '\0';
        made =
            p2c_host_kind_of(path.text) == P2C_HOST_DIRECTORY || p2c_host_make_directory(path.text);
        path.text[end] = after;
    }
    return made ? P2C_VMS_NORMAL : p2c_vms_failure("create the directory", &path, stops, site);
}

int32_t p2c_delete_file(p2c_text name, bool stops, p2c_site site)
{
    p2c_path path;

    if (p2c_resolves_to_path(&path, name) && remove(path.text) == 0)
        return P2C_VMS_NORMAL;
    return p2c_vms_failure("delete", &path, stops, site);
}

int32_t p2c_rename_file(p2c_text from, p2c_text to, bool stops, p2c_site site)
{
    p2c_path old_path;
    p2c_path new_path;

    if (!p2c_resolves_to_path(&new_path, to))
        return p2c_vms_failure("rename a file to", &new_path, stops, site);
    if (p2c_resolves_to_path(&old_path, from) && rename(old_path.text, new_path.text) == 0)
        return P2C_VMS_NORMAL;
    return p2c_vms_failure("rename", &old_path, stops, site);
}
