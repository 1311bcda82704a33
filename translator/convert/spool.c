#define _XOPEN_SOURCE 700

#include "convert/spool.h"

#include "driver/pipeline.h"
#include "driver/system.h"
#include "support/limits.h"

#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

enum { CANNOT_ANSWER = 3 };

typedef struct Work {
    Task *task;
    void *argument;
    Buffer answer;
} Work;

static void do_work(void *argument)
{
    Work *work = argument;

    work->task(work->argument, &work->answer);
}

static _Noreturn void be_worker(const Spool *spool, Work *work)
{
    const struct rlimit time = {MAX_UNIT_SECONDS, MAX_UNIT_SECONDS + 1};
    const struct rlimit no_core = {0, 0};

    (void)setrlimit(RLIMIT_CPU, &time);
    (void)setrlimit(RLIMIT_CORE, &no_core);
    call_on_large_stack(do_work, work);
    _exit(lseek(spool->descriptor, (off_t)spool->length, SEEK_SET) >= 0 &&
                  write_all(spool->descriptor, &work->answer)
              ? 0
              : CANNOT_ANSWER);
}

static const char *describe_end(Arena *arena, int status)
{
    if (WIFSIGNALED(status) && WTERMSIG(status) == SIGXCPU)
        return arena_format(arena, "translating it took more than %d seconds", MAX_UNIT_SECONDS);
    if (WIFSIGNALED(status))
        return arena_format(arena, "the translator stopped on it: %s", strsignal(WTERMSIG(status)));
    return WEXITSTATUS(status) == CANNOT_ANSWER
               ? "its translation could not be stored; is the disk full?"
               : "the translator ran out of memory on it";
}

const char *spool_task(Arena *arena, Spool *spool, Task *task, void *argument, Extent *answer)
{
    struct stat after;
    int status = 0;

    /* An inherited SIG_IGN would discard the worker's status. */
    (void)signal(SIGCHLD, SIG_DFL);
    const pid_t worker = fork();

    if (worker == 0)
        be_worker(spool, &(Work){task, argument, {0}});
    if (worker < 0 || waitpid(worker, &status, 0) < 0 || fstat(spool->descriptor, &after) != 0)
        return arena_format(arena, "no process could be run for it: %s", strerror(errno));
    *answer = (Extent){spool->length, (size_t)((uint64_t)after.st_size - spool->length)};
    spool->length = (uint64_t)after.st_size;
    return status == 0 ? NULL : describe_end(arena, status);
}

void spool_read(const Spool *spool, Extent extent, Buffer *text)
{
    char chunk[1 << 14];

    buffer_add_text(text, "");
    while (extent.length != 0) {
        const ssize_t count = pread(spool->descriptor, chunk,
                                    extent.length < sizeof chunk ? extent.length : sizeof chunk,
                                    (off_t)extent.offset);

        if (count <= 0) {
            complain("cannot read a translation back: %s", strerror(errno));
            exit(EXIT_SOURCE_ERROR);
        }
        buffer_add(text, chunk, (size_t)count);
        extent = (Extent){extent.offset + (size_t)count, extent.length - (size_t)count};
    }
}

void put_number(Buffer *answer, uint64_t number)
{
    buffer_add(answer, (const char *)&number, sizeof number);
}

void put_field(Buffer *answer, const char *text, size_t length)
{
    put_number(answer, length);
    buffer_add(answer, text, length);
}

void put_text(Buffer *answer, const char *text)
{
    put_field(answer, text, strlen(text));
}

uint64_t take_number(Answer *answer)
{
    uint64_t number = 0;

    memcpy(&number, answer->bytes.text + answer->next, sizeof number);
    answer->next += sizeof number;
    return number;
}

Extent take_field(Answer *answer)
{
    const size_t length = (size_t)take_number(answer);

    answer->next += length;
    return (Extent){answer->extent.offset + answer->next - length, length};
}

const char *take_text(Answer *answer)
{
    const size_t length = take_field(answer).length;

    return arena_text(answer->arena, answer->bytes.text + answer->next - length, length);
}
