#define _XOPEN_SOURCE 700

#include "convert/output.h"

#include "driver/options.h"
#include "driver/system.h"
#include "source/paths.h"

#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#define DRAFT_NAME ".p2c-draft"
#define MANIFEST_HEADING "p2c manifest 1\n"
#define STEM_CHARACTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-/"

enum { LONGEST_PART = 100, LONGEST_STEM = 600 };

/* It has two digests if a conversion was interrupted while replacing it. */
typedef struct Written {
    const char *path;
    LIST(uint64_t) digests;
    bool is_current;
    UT_hash_handle hh;
} Written;

/* Keyed in small letters, for hosts whose file names have no case. A folder's has no text. */
typedef struct Stem {
    const char *text;
    uint64_t owner;
    bool is_current;
    UT_hash_handle hh;
    UT_hash_handle by_owner;
} Stem;

/* FNV-1a. */
static uint64_t digest_of(const char *text, size_t length)
{
    uint64_t digest = UINT64_C(0xCBF29CE484222325);

    for (size_t i = 0; i < length; i++)
        digest = (digest ^ (unsigned char)text[i]) * UINT64_C(0x100000001B3);
    return digest;
}

static Written *written_at(Output *output, const char *path)
{
    Arena *arena = output->arena;
    Written *file = NULL;

    HASH_FIND_STR(output->files, path, file);
    if (file == NULL) {
        file = ARENA_NEW(arena, Written);
        file->path = path;
        HASH_ADD_KEYPTR(hh, output->files, path, (unsigned)strlen(path), file);
    }
    return file;
}

static bool is_ours(const Written *file, uint64_t digest)
{
    for (size_t i = 0; i < file->digests.count; i++) {
        if (file->digests.items[i] == digest)
            return true;
    }
    return false;
}

/* Null if it is taken. */
static Stem *claim(Output *output, const char *text)
{
    Arena *arena = output->arena;
    const char *key = lower_case(arena, text);
    Stem *stem = NULL;

    HASH_FIND_STR(output->stems, key, stem);
    if (stem != NULL)
        return NULL;
    stem = ARENA_NEW(arena, Stem);
    HASH_ADD_KEYPTR(hh, output->stems, key, (unsigned)strlen(key), stem);
    return stem;
}

static Stem *claim_for(Output *output, const char *text, uint64_t owner)
{
    Arena *arena = output->arena;
    Stem *stem = claim(output, text);

    if (stem != NULL) {
        stem->text = text;
        stem->owner = owner;
        HASH_ADD(by_owner, output->by_owner, owner, sizeof owner, stem);
    }
    return stem;
}

/* Whatever the manifest says, nothing outside the folder is touched. */
static bool is_inner_path(const char *path, const char *characters)
{
    return path[0] != '\0' && path[0] != '/' && path[0] != '.' && strstr(path, "..") == NULL &&
           path[strspn(path, characters)] == '\0';
}

/* "file DIGEST PATH", or "stem OWNER STEM". */
static void read_manifest_line(Output *output, const char *line)
{
    const bool is_file = strncmp(line, "file ", 5) == 0;
    char *rest = NULL;

    if (!is_file && strncmp(line, "stem ", 5) != 0)
        return;
    const uint64_t digest = strtoull(line + 5, &rest, 16);

    if (*rest++ != ' ' || !is_inner_path(rest, is_file ? STEM_CHARACTERS "." : STEM_CHARACTERS))
        return;
    if (is_file) {
        Written *file = written_at(output, rest);

        LIST_ADD(output->arena, file->digests, digest);
    } else {
        claim_for(output, rest, digest);
    }
}

static bool fail(Output *output, const char *path)
{
    const char *reason = strerror(errno);

    output->has_failed = true;
    return complain("cannot write '%s': %s", join_path(output->arena, output->title, path), reason);
}

static bool add_to_manifest(Output *output, const char *line)
{
    Buffer text = {0};

    buffer_add_text(&text, line);
    const bool is_added = write_all(output->manifest, &text) || fail(output, MANIFEST_NAME);

    buffer_free(&text);
    return is_added;
}

/* Closing any other descriptor of the manifest would give up the lock. */
static bool read_manifest(Output *output)
{
    Buffer bytes = {0};
    char chunk[1 << 14];

    for (ssize_t count = 0; (count = read(output->manifest, chunk, sizeof chunk)) > 0;)
        buffer_add(&bytes, chunk, (size_t)count);
    char *text = buffer_keep(&bytes, output->arena);

    if (*text == '\0')
        return add_to_manifest(output, MANIFEST_HEADING);
    if (strncmp(text, MANIFEST_HEADING, strlen(MANIFEST_HEADING)) != 0)
        return complain("'%s/" MANIFEST_NAME
                        "' is damaged, or of a later p2c; choose another folder",
                        output->title);
    for (char *end = NULL; (end = strchr(text, '\n')) != NULL; text = end + 1) {
        *end = '\0';
        read_manifest_line(output, text);
    }
    return *text == '\0' || add_to_manifest(output, "\n");
}

/* Makes the folders that lead to the path's last part, from `start` on. */
static bool make_folders(char *path, size_t start, int (*look)(const char *, struct stat *))
{
    for (char *slash = path + start; (slash = strchr(slash + 1, '/')) != NULL;) {
        struct stat status;

        *slash = '\0';
        errno = ENOTDIR;
        const bool is_there =
            look(path, &status) == 0 ? S_ISDIR(status.st_mode) : mkdir(path, 0777) == 0;

        *slash = '/';
        if (!is_there)
            return false;
    }
    return true;
}

static bool is_apart_from(const Output *output, const char *input)
{
    Arena *arena = output->arena;
    TextList names = {0};

    if (lies_within(input, output->folder))
        return complain("the output folder '%s' holds the input; choose another", output->title);
    if (lies_within(output->folder, input) && list_folder(arena, output->folder, &names) &&
        names.count != 0 && !is_readable(join_path(arena, output->folder, MANIFEST_NAME)))
        return complain("the output folder '%s' is a part of the input; choose another",
                        output->title);
    return true;
}

int open_output(Output *output, const char *input)
{
    Arena *arena = output->arena;
    struct flock lock = {.l_type = F_WRLCK, .l_whence = SEEK_SET};

    if (!make_folders(arena_format(arena, "%s/", output->title), 0, stat)) {
        complain("cannot make the folder '%s': %s", output->title, strerror(errno));
        return EXIT_SOURCE_ERROR;
    }
    output->folder = plain_path(arena, output->title);
    if (!is_apart_from(output, input))
        return EXIT_WRONG_CALL;
    output->manifest = open(join_path(arena, output->folder, MANIFEST_NAME),
                            O_RDWR | O_CREAT | O_APPEND | O_NOFOLLOW, 0666);
    if (output->manifest < 0) {
        fail(output, MANIFEST_NAME);
        return EXIT_SOURCE_ERROR;
    }
    if (fcntl(output->manifest, F_SETLK, &lock) != 0 && (errno == EACCES || errno == EAGAIN)) {
        complain("another p2c is writing to '%s'", output->title);
        return EXIT_SOURCE_ERROR;
    }
    return read_manifest(output) ? 0 : EXIT_SOURCE_ERROR;
}

static int open_draft(const char *draft)
{
    (void)unlink(draft);
    return open(draft, O_RDWR | O_CREAT | O_EXCL, 0666);
}

int open_scratch_file(const Output *output)
{
    const char *draft = join_path(output->arena, output->folder, DRAFT_NAME);

    hold_signals(true);
    const int descriptor = open_draft(draft);

    if (descriptor < 0)
        complain("cannot write in '%s': %s", output->title, strerror(errno));
    (void)unlink(draft);
    hold_signals(false);
    return descriptor;
}

static char *plain_stem(Arena *arena, const char *wish)
{
    Buffer stem = {0};
    size_t part = 0;

    if (strlen(wish) > LONGEST_STEM)
        wish = file_name_of(wish);
    for (; *wish != '\0'; wish++) {
        const bool is_plain = strchr(STEM_CHARACTERS, *wish) != NULL && (part != 0 || *wish != '-');

        part = *wish == '/' ? 0 : part + 1;
        if (part <= LONGEST_PART)
            buffer_add_char(&stem, (char)(is_plain ? *wish : '_'));
    }
    return buffer_keep(&stem, arena);
}

void reserve_folders(Output *output, const char *wish)
{
    char *stem = plain_stem(output->arena, wish);

    for (char *slash = NULL; (slash = strrchr(stem, '/')) != NULL;) {
        *slash = '\0';
        claim(output, stem);
    }
}

/* A folder that is new since a program got its name has to give way. */
static const char *clear_of_programs(Output *output, const char *plain)
{
    Arena *arena = output->arena;

    for (size_t end = strcspn(plain, "/"); plain[end] != '\0';
         end += 1 + strcspn(plain + end + 1, "/")) {
        const char *key = lower_case(arena, arena_text(arena, plain, end));
        const Stem *stem = NULL;

        HASH_FIND_STR(output->stems, key, stem);
        if (stem == NULL)
            claim(output, key);
        else if (stem->text != NULL)
            plain = arena_format(arena, "%.*s_%s", (int)end, plain, plain + end);
    }
    return plain;
}

const char *stem_for(Output *output, const char *owner, const char *wish)
{
    Arena *arena = output->arena;
    const uint64_t digest = digest_of(owner, strlen(owner));
    const char *plain = clear_of_programs(output, plain_stem(arena, wish));
    Stem *stem = NULL;

    HASH_FIND(by_owner, output->by_owner, &digest, sizeof digest, stem);
    const bool is_new = stem == NULL || stem->is_current;

    if (is_new)
        stem = claim_for(output, plain, digest);
    /* Counting up would take quadratic time where many names are alike. */
    for (uint64_t mark = digest; stem == NULL; mark++)
        stem =
            claim_for(output, arena_format(arena, "%s-%04" PRIx64, plain, mark & 0xFFFFF), digest);
    if (is_new && !output->has_failed)
        add_to_manifest(output,
                        arena_format(arena, "stem %016" PRIx64 " %s\n", digest, stem->text));
    stem->is_current = true;
    return stem->text;
}

/* The draft becomes the file in one step, and no signal comes between. */
static bool replace(Output *output, const char *path, const Buffer *text)
{
    const char *draft = join_path(output->arena, output->folder, DRAFT_NAME);

    hold_signals(true);
    const int descriptor = open_draft(draft);
    bool is_done = descriptor >= 0 && write_all(descriptor, text);

    is_done &= descriptor >= 0 && close(descriptor) == 0;
    is_done = (is_done && rename(draft, join_path(output->arena, output->folder, path)) == 0) ||
              fail(output, path);
    if (!is_done)
        (void)unlink(draft);
    hold_signals(false);
    return is_done;
}

typedef struct Found {
    bool exists;
    bool is_read; /* it is a regular file, and `digest` is its digest */
    uint64_t digest;
} Found;

static Found look_at(const char *path)
{
    struct stat status;
    Buffer text = {0};
    Found found = {.exists = lstat(path, &status) == 0};

    found.is_read = found.exists && S_ISREG(status.st_mode) && read_file(path, &text);
    found.digest = digest_of(text.text, text.length);
    buffer_free(&text);
    return found;
}

static bool keep(Output *output, const Written *file, uint64_t new_digest)
{
    const char *path = join_path(output->arena, output->title, file->path);

    /* If p2c has nothing new for the file, the user's version is not behind. */
    output->withheld += !is_ours(file, new_digest);
    return complain("kept '%s', which %s; --force replaces it", path,
                    file->digests.count == 0    ? "p2c did not write"
                    : is_ours(file, new_digest) ? "has been edited"
                                                : "has been edited and is now out of date");
}

bool write_file(Output *output, const char *path, const Buffer *text)
{
    char *whole = arena_format(output->arena, "%s/%s", output->folder, path);
    const uint64_t digest = digest_of(text->text, text->length);
    Written *file = written_at(output, path);

    /* A link to a folder could lead into the input. */
    if (output->has_failed ||
        (!make_folders(whole, strlen(output->folder), lstat) && !fail(output, path)))
        return true;
    const Found found = look_at(whole);
    const bool is_same = found.is_read && found.digest == digest;

    file->is_current = true;
    if (found.exists && !is_same && !(found.is_read && is_ours(file, found.digest)) &&
        !output->forces)
        return keep(output, file, digest);
    if (!is_ours(file, digest) &&
        !add_to_manifest(output,
                         arena_format(output->arena, "file %016" PRIx64 " %s\n", digest, path)))
        return true;
    /* An unchanged file keeps its time, so that make has nothing to do. */
    if (is_same || replace(output, path, text)) {
        file->digests.count = 0;
        LIST_ADD(output->arena, file->digests, digest);
    }
    return true;
}

static void remove_stale(Output *output, Written *file)
{
    char *whole = arena_format(output->arena, "%s/%s", output->folder, file->path);
    const Found found = look_at(whole);

    if (found.exists &&
        (!found.is_read || !is_ours(file, found.digest) ||
         strcmp(plain_path(output->arena, whole), whole) != 0 || unlink(whole) != 0))
        return;
    file->digests.count = 0;
    for (char *slash = strrchr(whole, '/'); found.exists && slash > whole + strlen(output->folder);
         slash = strrchr(whole, '/')) {
        *slash = '\0';
        if (rmdir(whole) != 0)
            break;
    }
}

/* The stem of C that the user has kept stays with its source, even if that is gone for now. */
static bool is_in_use(Output *output, const Stem *stem)
{
    return stem->is_current ||
           written_at(output, arena_format(output->arena, "src/%s.c", stem->text))->digests.count !=
               0;
}

void close_output(Output *output)
{
    Buffer manifest = {0};

    buffer_add_text(&manifest, MANIFEST_HEADING);
    for (Written *file = output->files; file != NULL && !output->has_failed; file = file->hh.next) {
        if (!file->is_current)
            remove_stale(output, file);
        for (size_t i = 0; i < file->digests.count; i++)
            buffer_format(&manifest, "file %016" PRIx64 " %s\n", file->digests.items[i],
                          file->path);
    }
    for (const Stem *stem = output->by_owner; stem != NULL; stem = stem->by_owner.next) {
        if (is_in_use(output, stem))
            buffer_format(&manifest, "stem %016" PRIx64 " %s\n", stem->owner, stem->text);
    }
    if (!output->has_failed)
        replace(output, MANIFEST_NAME, &manifest);
    buffer_free(&manifest);
    (void)close(output->manifest);
}
