/* MARK and RELEASE as a stack of heaps. NEW takes from the newest, and DISPOSE works on any. */
#ifndef P2C_MARKS_H
#define P2C_MARKS_H

#include "heap.h"

/* The value of p2c_heap.used at which the newest level starts. */
extern unsigned long long p2c_heap_floor;

void *p2c_mark(p2c_site site);

/* Starts a level. The result only names it: it differs from all other marks and has no variable. */
#define MARK() p2c_mark(P2C_HERE)

void p2c_release_mark(const void *mark, p2c_site site);

/* Frees all that was made since the mark, and voids that mark and later ones. */
#define RELEASE_MARK(pointer) p2c_release_mark(pointer, P2C_HERE)

void p2c_dispose_older(void *variable, size_t size, p2c_site site);

P2C_INLINE void p2c_dispose_marked(void *variable, size_t size, p2c_site site)
{
    if ((uintptr_t)variable - (uintptr_t)p2c_heap.start < p2c_heap_floor)
        p2c_dispose_older(variable, size, site);
    else
        p2c_dispose(variable, size, site);
}

/* DISPOSE in a program that calls MARK. The room goes back to the level that it came from. */
#define DISPOSE_MARKED(pointer) p2c_dispose_marked(pointer, sizeof *(pointer), P2C_HERE)

#endif
