/* Zeroed memory in the host's large pages, where it has them. A translation touches its memory
   once, so faults on small pages would take half of its time. */
#ifndef SUPPORT_PAGES_H
#define SUPPORT_PAGES_H

enum { LARGE_PAGE = 2 << 20 };

/* Null if there is no memory. */
void *take_large_page(void);
void give_back_large_page(void *page);

#endif
