/* What the heap shares with its levels. */
#ifndef P2C_FREE_LISTS_H
#define P2C_FREE_LISTS_H

#include "p2c/heap.h"

/* The free variables of one size that is too large for p2c_heap.free. */
typedef struct p2c_large_class {
    size_t grains;
    uint32_t free;
    struct p2c_large_class *next;
} p2c_large_class;

extern p2c_large_class *p2c_large_classes;

void p2c_push_large(p2c_large_class **classes, void *variable, size_t size, p2c_site site);

/* Frees all but the first `kept` bytes, closes the files there, and empties the free lists. */
void p2c_cut_heap(size_t kept);

#endif
