#define _XOPEN_SOURCE 700

#include "driver/system.h"

#include "source/paths.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <spawn.h>
#include <stdarg.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

extern char **environ;

bool complain(const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    (void)fputs("p2c: ", stderr);
    (void)vfprintf(stderr, format, arguments);
    (void)fputc('\n', stderr);
    va_end(arguments);
    return false;
}

static sigset_t ending_signals(void)
{
    sigset_t signals;

    sigemptyset(&signals);
    sigaddset(&signals, SIGINT);
    sigaddset(&signals, SIGTERM);
    sigaddset(&signals, SIGHUP);
    sigaddset(&signals, SIGQUIT);
    sigaddset(&signals, SIGPIPE);
    sigaddset(&signals, SIGCHLD);
    return signals;
}

void hold_signals(bool holds)
{
    const sigset_t signals = ending_signals();

    sigprocmask(holds ? SIG_BLOCK : SIG_UNBLOCK, &signals, NULL);
}

bool write_all(int descriptor, const Buffer *text)
{
    for (size_t done = 0; done < text->length;) {
        const ssize_t count = write(descriptor, text->text + done, text->length - done);

        if (count < 0 && errno != EINTR)
            return false;
        done += count < 0 ? 0 : (size_t)count;
    }
    return true;
}

static bool write_stream(FILE *stream, const Buffer *text)
{
    const bool written = stream != NULL && (text->length == 0 || fwrite(text->text, 1, text->length,
                                                                        stream) == text->length);

    return stream != NULL && (stream == stdout ? fflush(stream) : fclose(stream)) == 0 && written;
}

static bool replace_file(Arena *arena, const char *path, const struct stat *old, const Buffer *text)
{
    char *draft = arena_format(arena, "%s.XXXXXX", path);
    const int descriptor = mkstemp(draft);
    const mode_t mask = umask(0);

    umask(mask);
    if (descriptor < 0)
        return write_stream(fopen(path, "wb"), text);
    (void)fchmod(descriptor, old != NULL ? old->st_mode & 0777 : 0666 & ~mask);
    if (write_stream(fdopen(descriptor, "wb"), text) && rename(draft, path) == 0)
        return true;
    const int reason = errno;

    (void)remove(draft);
    errno = reason;
    return false;
}

/* A signal would leave the draft behind. */
static bool replace_undisturbed(Arena *arena, const char *path, const struct stat *old,
                                const Buffer *text)
{
    const sigset_t signals = ending_signals();
    sigset_t before;

    sigprocmask(SIG_BLOCK, &signals, &before);
    const bool written = replace_file(arena, path, old, text);

    sigprocmask(SIG_SETMASK, &before, NULL);
    return written;
}

bool write_output(Arena *arena, const char *path, const Buffer *text)
{
    struct stat old;

    if (path == NULL || strcmp(path, "-") == 0)
        return write_stream(stdout, text) ||
               complain("cannot write to standard output: %s", strerror(errno));
    const bool exists = lstat(path, &old) == 0;
    const bool written = exists && !S_ISREG(old.st_mode)
                             ? write_stream(fopen(path, "wb"), text)
                             : replace_undisturbed(arena, path, exists ? &old : NULL, text);

    return written || complain("cannot write '%s': %s", path, strerror(errno));
}

bool read_file(const char *path, Buffer *text)
{
    FILE *stream = fopen(path, "rb");

    if (stream == NULL)
        return false;
    const bool is_read = buffer_read(text, stream, (size_t)1 << 30);

    (void)fclose(stream);
    return is_read;
}

bool is_readable(const char *path)
{
    return access(path, R_OK) == 0;
}

static const char *find_on_path(Arena *arena, const char *command)
{
    for (const char *folders = getenv("PATH"); folders != NULL && *folders != '\0';) {
        const size_t length = strcspn(folders, ":");
        const char *candidate = arena_format(arena, "%.*s/%s", (int)length, folders, command);

        if (access(candidate, X_OK) == 0)
            return candidate;
        folders += length + (folders[length] == ':');
    }
    return command;
}

const char *own_folder(Arena *arena, const char *command)
{
    const char *self = is_readable("/proc/self/exe")  ? "/proc/self/exe"
                       : strchr(command, '/') != NULL ? command
                                                      : find_on_path(arena, command);
    const char *path = plain_path(arena, self);
    const char *slash = strrchr(path, '/');

    return slash == NULL ? NULL : arena_text(arena, path, (size_t)(slash - path));
}

static void wake_up(int number)
{
    (void)number;
}

const char *make_temporary_folder(Arena *arena)
{
    const char *parent = getenv("TMPDIR");
    struct sigaction on_child = {.sa_handler = wake_up};

    if (parent == NULL || parent[0] == '\0')
        parent = "/tmp";
    char *folder = arena_format(arena, "%s/p2c-XXXXXX", plain_path(arena, parent));

    sigaction(SIGCHLD, &on_child, NULL);
    hold_signals(true);
    if (mkdtemp(folder) != NULL)
        return folder;
    complain("cannot make a folder in '%s': %s", parent, strerror(errno));
    return NULL;
}

void remove_temporary_folder(Arena *arena, const char *folder)
{
    DIR *entries = opendir(folder);

    for (const struct dirent *entry = NULL; entries != NULL && (entry = readdir(entries)) != NULL;)
        (void)unlink(arena_format(arena, "%s/%s", folder, entry->d_name));
    if (entries != NULL)
        (void)closedir(entries);
    (void)rmdir(folder);
    hold_signals(false);
}

/* A signal for the translator is passed on to the child, and then left pending. */
static int await(pid_t child)
{
    const sigset_t signals = ending_signals();
    int ending = 0;
    int status = 0;

    while (waitpid(child, &status, WNOHANG) == 0) {
        int number = 0;

        if (sigwait(&signals, &number) == 0 && number != SIGCHLD) {
            ending = number;
            (void)kill(child, number);
        }
    }
    if (ending != 0)
        (void)raise(ending);
    return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

int run_command(Arena *arena, TextList words, const char *errors_path)
{
    char **arguments = arena_alloc(arena, (words.count + 1) * sizeof *arguments);
    posix_spawnattr_t attributes;
    posix_spawn_file_actions_t actions;
    sigset_t none;
    pid_t child = 0;

    memcpy((void *)arguments, (const void *)words.items, words.count * sizeof *arguments);
    sigemptyset(&none);
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setsigmask(&attributes, &none);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSIGMASK);
    posix_spawn_file_actions_init(&actions);
    if (errors_path != NULL)
        posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, errors_path,
                                         O_WRONLY | O_CREAT | O_TRUNC, 0600);
    const int failure =
        posix_spawnp(&child, arguments[0], &actions, &attributes, arguments, environ);

    posix_spawn_file_actions_destroy(&actions);
    posix_spawnattr_destroy(&attributes);
    errno = failure;
    return failure != 0 ? NOT_STARTED : await(child);
}
