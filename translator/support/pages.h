/* Memory in the host's large pages, where it has them. A translation touches its memory once, so
   faults on small pages would take half of its time. */
#ifndef SUPPORT_PAGES_H
#define SUPPORT_PAGES_H

#include <stddef.h>

enum { LARGE_PAGE = 2 << 20 };

static inline size_t in_large_pages(size_t size)
{
    return (size + LARGE_PAGE - 1) / LARGE_PAGE * LARGE_PAGE;
}

/* Zeroed, or null if there is no memory. The size is a whole number of large pages. */
void *take_large_pages(size_t size);
void give_back_large_pages(void *start, size_t size);

#endif
