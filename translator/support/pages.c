#ifndef _DEFAULT_SOURCE
#define _DEFAULT_SOURCE 1
#endif

#include "support/pages.h"

#include <stdint.h>
#include <stdlib.h>

#ifdef __linux__
#include <sys/mman.h>
#endif

#ifdef MADV_HUGEPAGE
void *take_large_page(void)
{
    char *start = mmap(NULL, (size_t)2 * LARGE_PAGE, PROT_READ | PROT_WRITE,
                       MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    const size_t skipped = (0 - (uintptr_t)start) % LARGE_PAGE;

    if (start == MAP_FAILED)
        return NULL;
    if (skipped != 0)
        (void)munmap(start, skipped);
    (void)munmap(start + skipped + LARGE_PAGE, LARGE_PAGE - skipped);
    (void)madvise(start + skipped, LARGE_PAGE, MADV_HUGEPAGE);
    return start + skipped;
}

void give_back_large_page(void *page)
{
    (void)munmap(page, LARGE_PAGE);
}
#else
void *take_large_page(void)
{
    return calloc(1, LARGE_PAGE);
}

void give_back_large_page(void *page)
{
    free(page);
}
#endif
