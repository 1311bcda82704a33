/* The operating system: POSIX, or Windows. */
#ifndef _DEFAULT_SOURCE
#define _DEFAULT_SOURCE 1
#endif
#ifndef _FILE_OFFSET_BITS
#define _FILE_OFFSET_BITS 64
#endif

#include "host.h"

#include <errno.h>
#include <sys/stat.h>

#ifdef _WIN32
#include <direct.h>
#include <io.h>
#include <process.h>
#else
#include <pthread.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>
#endif

typedef struct p2c_host_call {
    void (*body)(void *context);
    void *context;
} p2c_host_call;

#ifdef _WIN32
/* Declared here because <windows.h> takes many names that Pascal programs use. */
__declspec(dllimport) unsigned long __stdcall WaitForSingleObject(void *, unsigned long);
__declspec(dllimport) int __stdcall CloseHandle(void *);
static unsigned __stdcall p2c_host_thread(void *argument)
{
    const p2c_host_call *call = argument;

    call->body(call->context);
    return 0;
}
bool p2c_host_call_on_stack(void (*body)(void *context), void *context, size_t size)
{
    const unsigned reserve_only = 0x10000;
    p2c_host_call call = {body, context};
    void *thread =
        (void *)_beginthreadex(NULL, (unsigned)size, p2c_host_thread, &call, reserve_only, NULL);

    if (thread == NULL)
        return false;
    WaitForSingleObject(thread, 0xFFFFFFFFUL);
    CloseHandle(thread);
    return true;
}
#else
static void *p2c_host_thread(void *argument)
{
    const p2c_host_call *call = argument;

    call->body(call->context);
    return NULL;
}
bool p2c_host_call_on_stack(void (*body)(void *context), void *context, size_t size)
{
    p2c_host_call call = {body, context};
    pthread_attr_t attributes;
    pthread_t thread;

    if (pthread_attr_init(&attributes) != 0)
        return false;
    const bool started = pthread_attr_setstacksize(&attributes, size) == 0 &&
                         pthread_create(&thread, &attributes, p2c_host_thread, &call) == 0;

    pthread_attr_destroy(&attributes);
    return started && pthread_join(thread, NULL) == 0;
}
#endif

size_t p2c_host_stack_size(void)
{
#ifdef _WIN32
    return (size_t)1 << 20;
#else
    struct rlimit limit;

    if (getrlimit(RLIMIT_STACK, &limit) != 0 || limit.rlim_cur > (rlim_t)1 << 30)
        return (size_t)8 << 20;
    return (size_t)limit.rlim_cur;
#endif
}

#ifdef _WIN32
__declspec(dllimport) void *__stdcall VirtualAlloc(void *, size_t, unsigned long, unsigned long);
static char *p2c_host_map(size_t size)
{
    const unsigned long reserve = 0x2000, no_access = 1;

    return VirtualAlloc(NULL, size, reserve, no_access);
}
bool p2c_host_commit(char *start, size_t size)
{
    const unsigned long commit = 0x1000, read_write = 4;

    return VirtualAlloc(start, size, commit, read_write) != NULL;
}
#else
static char *p2c_host_map(size_t size)
{
    char *start = mmap(NULL, size, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);

    return start == MAP_FAILED ? NULL : start;
}
bool p2c_host_commit(char *start, size_t size)
{
    if (mprotect(start, size, PROT_READ | PROT_WRITE) != 0)
        return false;
#ifdef MADV_HUGEPAGE
    if (size >= (size_t)2 << 20)
        (void)madvise(start, size, MADV_HUGEPAGE);
#endif
    return true;
}
#endif

char *p2c_host_reserve(size_t *size)
{
    uint64_t wanted = UINT64_C(1) << (sizeof(void *) > 4 ? 34 : 30); /* as far as a link reaches */

#ifdef _SC_PHYS_PAGES
    /* Stop a runaway program with an error before the system kills it. */
    const uint64_t half = (uint64_t)sysconf(_SC_PHYS_PAGES) * (uint64_t)sysconf(_SC_PAGESIZE) / 2;

    if (half >= UINT64_C(1) << 24 && half < wanted)
        wanted = half >> 22 << 22;
#endif
    for (; wanted >= UINT64_C(1) << 22; wanted = wanted >> 23 << 22) {
        char *start = p2c_host_map((size_t)wanted);

        if (start != NULL) {
            *size = (size_t)wanted;
            return start;
        }
    }
    return NULL;
}

#if defined(__linux__) && defined(__GNUC__) && defined(MADV_HUGEPAGE)
/* The linker's bounds of the zeroed variables. Vast ones are often sparse, and are left alone. */
void p2c_host_enlarge_static_pages(void)
{
    extern char p2c_zeroed_start[] __asm__("__bss_start") __attribute__((weak));
    extern char p2c_zeroed_end[] __asm__("_end") __attribute__((weak));
    const size_t page = (size_t)2 << 20;
    const size_t size = (uintptr_t)p2c_zeroed_end - (uintptr_t)p2c_zeroed_start;
    const size_t skipped = (0 - (uintptr_t)p2c_zeroed_start) % page;

    if (size >= skipped + page && size <= 128 * page)
        (void)madvise(p2c_zeroed_start + skipped, (size - skipped) / page * page, MADV_HUGEPAGE);
}
#else
void p2c_host_enlarge_static_pages(void)
{
}
#endif

ptrdiff_t p2c_host_read_input(char *buffer, size_t size)
{
#ifdef _WIN32
    return _read(0, buffer, (unsigned)size);
#else
    ptrdiff_t count = 0;

    do
        count = read(STDIN_FILENO, buffer, size);
    while (count < 0 && errno == EINTR);
    return count;
#endif
}

bool p2c_host_is_terminal(FILE *file)
{
#ifdef _WIN32
    return _isatty(_fileno(file)) != 0;
#else
    return isatty(fileno(file)) != 0;
#endif
}

bool p2c_host_seek(FILE *file, uint64_t offset)
{
#ifdef _WIN32
    return _fseeki64(file, (int64_t)offset, SEEK_SET) == 0;
#else
    return fseeko(file, (off_t)offset, SEEK_SET) == 0;
#endif
}

bool p2c_host_read_at(FILE *file, uint64_t offset, char *buffer, size_t size)
{
#ifdef _WIN32
    return p2c_host_seek(file, offset) && fread(buffer, 1, size, file) == size;
#else
    return pread(fileno(file), buffer, size, (off_t)offset) == (ptrdiff_t)size;
#endif
}

bool p2c_host_write_at(FILE *file, uint64_t offset, const char *bytes, size_t size)
{
#ifdef _WIN32
    return p2c_host_seek(file, offset) && fwrite(bytes, 1, size, file) == size;
#else
    errno = ENOSPC; /* the reason for a short count */
    return pwrite(fileno(file), bytes, size, (off_t)offset) == (ptrdiff_t)size;
#endif
}

bool p2c_host_truncate(FILE *file, uint64_t size)
{
#ifdef _WIN32
    return fflush(file) == 0 && _chsize_s(_fileno(file), (int64_t)size) == 0;
#else
    return fflush(file) == 0 && ftruncate(fileno(file), (off_t)size) == 0;
#endif
}

int p2c_host_descriptor(FILE *file)
{
#ifdef _WIN32
    return _fileno(file);
#else
    return fileno(file);
#endif
}

uint64_t p2c_host_size(FILE *file)
{
    struct stat facts;

    if (fstat(p2c_host_descriptor(file), &facts) != 0 || !S_ISREG(facts.st_mode))
        return 0;
    return (uint64_t)facts.st_size;
}

p2c_host_kind p2c_host_kind_of(const char *path)
{
    struct stat facts;

    if (stat(path, &facts) != 0)
        return P2C_HOST_NOTHING;
    return S_ISREG(facts.st_mode)   ? P2C_HOST_FILE
           : S_ISDIR(facts.st_mode) ? P2C_HOST_DIRECTORY
                                    : P2C_HOST_DEVICE;
}

bool p2c_host_make_directory(const char *path)
{
#ifdef _WIN32
    return _mkdir(path) == 0;
#else
    return mkdir(path, 0777) == 0;
#endif
}
