/* The bytes of a file: in a host file, or in memory while a scratch file is small. */
#ifndef P2C_STORE_H
#define P2C_STORE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

typedef struct p2c_store {
    FILE *host;
    char *memory;
    size_t capacity;
    uint64_t size; /* of a scratch store */
    uint64_t position;
    ptrdiff_t (*feed)(char *buffer, size_t size); /* supplies what is read beyond the end */
    bool keeps_feed;
    bool is_astray; /* the host file is not at `position` */
} p2c_store;

/* These report failure by their result, with the reason in errno. */
ptrdiff_t p2c_store_read(p2c_store *store, char *buffer, size_t size);

bool p2c_store_write(p2c_store *store, const char *bytes, size_t size);

bool p2c_store_seek(p2c_store *store, uint64_t position);

/* A seek and a whole read or write, at less cost where the next is elsewhere again. */
bool p2c_store_read_at(p2c_store *store, uint64_t position, char *buffer, size_t size);

bool p2c_store_write_at(p2c_store *store, uint64_t position, const char *bytes, size_t size);

/* Drops everything from `position` on, and goes there. */
bool p2c_store_cut(p2c_store *store, uint64_t position);

/* Moves what is in memory to a temporary host file. */
bool p2c_store_spill(p2c_store *store);

bool p2c_store_close(p2c_store *store);

#endif
