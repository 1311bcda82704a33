#ifndef _DEFAULT_SOURCE
#define _DEFAULT_SOURCE 1
#endif

#include "support/pages.h"

#include <stdint.h>
#include <stdlib.h>

#ifdef __linux__
#include <sys/mman.h>
#endif

/* The address sanitizer sees only the bounds of what malloc gives. */
#if defined(MADV_HUGEPAGE) && !defined(__SANITIZE_ADDRESS__)
void *take_large_pages(size_t size)
{
    char *start =
        mmap(NULL, size + LARGE_PAGE, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    const size_t skipped = (0 - (uintptr_t)start) % LARGE_PAGE;

    if (start == MAP_FAILED)
        return NULL;
    if (skipped != 0)
        (void)munmap(start, skipped);
    (void)munmap(start + skipped + size, LARGE_PAGE - skipped);
    (void)madvise(start + skipped, size, MADV_HUGEPAGE);
    return start + skipped;
}

void give_back_large_pages(void *start, size_t size)
{
    (void)munmap(start, size);
}
#else
void *take_large_pages(size_t size)
{
    return calloc(1, size);
}

void give_back_large_pages(void *start, size_t size)
{
    (void)size;
    free(start);
}
#endif
