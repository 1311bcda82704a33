/* NEW and DISPOSE. The heap is one range of addresses, so that any pointer can be tested. */
#ifndef P2C_HEAP_H
#define P2C_HEAP_H

#include "base.h"

/* Stands before each variable. While it lives, `seal` is an odd number that follows from its size.
   After that it is the even link to the next free variable, out of reach of a late store. */
typedef struct p2c_cell {
    uint32_t address; /* what ORD gives, or 0 until that is asked */
    uint32_t seal;
} p2c_cell;

enum { P2C_GRAIN = 8, P2C_SIZE_CLASSES = 65 };

typedef struct p2c_heap_state {
    char *start;             /* of the first variable */
    unsigned long long used; /* not a type that programs store, so it can stay in a register */
    unsigned long long ready;
    uint32_t free[P2C_SIZE_CLASSES]; /* links; 0 for none */
} p2c_heap_state;

extern p2c_heap_state p2c_heap;

P2C_INLINE size_t p2c_grains(size_t size)
{
    return (size + P2C_GRAIN - 1) / P2C_GRAIN;
}

P2C_INLINE uint32_t p2c_seal(size_t size)
{
    return UINT32_C(0x5EA1ED01) ^ (uint32_t)p2c_grains(size) << 1;
}

P2C_INLINE void p2c_set_seal(void *variable, uint32_t seal)
{
    ((p2c_cell *)variable)[-1].seal = seal;
}

P2C_INLINE void p2c_push_free(uint32_t *list, void *variable)
{
    p2c_set_seal(variable, *list);
    *list = (uint32_t)(((uintptr_t)variable - (uintptr_t)p2c_heap.start) / 4 + 2);
}

P2C_INLINE void *p2c_pop_free(uint32_t *list, size_t size)
{
    void *variable = p2c_heap.start + ((size_t)*list - 2) * 4;

    *list = ((p2c_cell *)variable)[-1].seal;
    p2c_set_seal(variable, p2c_seal(size));
    return memset(variable, 0, p2c_grains(size) * P2C_GRAIN);
}

void *p2c_allocate(size_t size, p2c_site site);

P2C_INLINE void *p2c_new(size_t size, p2c_site site)
{
    const size_t grains = p2c_grains(size);

    if (grains >= P2C_SIZE_CLASSES || p2c_heap.free[grains] == 0)
        return p2c_allocate(size, site);
    return p2c_pop_free(&p2c_heap.free[grains], size);
}

#define NEW(type) ((type *)p2c_new(sizeof(type), P2C_HERE))

P2C_INLINE bool p2c_in_heap(const void *pointer)
{
    return (uintptr_t)pointer - (uintptr_t)p2c_heap.start < p2c_heap.used;
}

P2C_COLD _Noreturn void p2c_fail_pointer(const void *pointer, p2c_site site);

P2C_INLINE void *p2c_live(void *pointer, size_t size, p2c_site site)
{
    if (P2C_UNLIKELY(!p2c_in_heap(pointer) || ((p2c_cell *)pointer)[-1].seal != p2c_seal(size)))
        p2c_fail_pointer(pointer, site);
    return pointer;
}

/* The pointer, which must come from NEW and not have been disposed. */
#define LIVE(type, pointer) ((type *)p2c_live(pointer, sizeof(type), P2C_HERE))

P2C_INLINE void *p2c_usable(void *pointer, size_t size, p2c_site site)
{
    const bool is_ours = (uintptr_t)pointer - (uintptr_t)p2c_heap.start < p2c_heap.ready;

    return pointer == NULL || is_ours ? p2c_live(pointer, size, site) : pointer;
}

/* The same for a type that C code sees too, whose pointers may lead outside the heap. */
#define USABLE(type, pointer) ((type *)p2c_usable(pointer, sizeof(type), P2C_HERE))

void p2c_free_large(void *variable, size_t size, p2c_site site);

P2C_INLINE void p2c_dispose(void *variable, size_t size, p2c_site site)
{
    const size_t grains = p2c_grains(size);

    if (grains >= P2C_SIZE_CLASSES)
        p2c_free_large(p2c_live(variable, size, site), size, site);
    else
        p2c_push_free(&p2c_heap.free[grains], p2c_live(variable, size, site));
}

#define DISPOSE(pointer) p2c_dispose(pointer, sizeof *(pointer), P2C_HERE)

/* DISPOSE in a program that also calls RELEASE, which needs the heap in order of age. */
#define RETIRE(pointer) p2c_set_seal(p2c_live(pointer, sizeof *(pointer), P2C_HERE), 0)

void p2c_release(void *variable, p2c_site site);

/* Frees this variable and all that were made after it. */
#define RELEASE(pointer) p2c_release(pointer, P2C_HERE)

int64_t p2c_address(const void *pointer, p2c_site site);

/* ORD of a pointer: 0 for NIL, else a small number that no other variable has. */
#define ADDRESS(pointer) p2c_address(pointer, P2C_HERE)

#endif
