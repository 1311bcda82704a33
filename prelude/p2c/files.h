/* Opening files, and files of components: `struct { p2c_file file; T buffer; }`. */
#ifndef P2C_FILES_H
#define P2C_FILES_H

#include "control.h"

#define INPUT (&p2c_input)

#define OUTPUT (&p2c_output)

/* `buffer` is the buffer variable, of `size` bytes; a text file has none. */
void p2c_reset(p2c_file *file, void *buffer, size_t size, uint32_t flags, p2c_site site);

void p2c_rewrite(p2c_file *file, size_t size, uint32_t flags, p2c_site site);

#define RESET(f) p2c_reset(&(f)->file, &(f)->buffer, sizeof(f)->buffer, 0, P2C_HERE)

#define REWRITE(f) p2c_rewrite(&(f)->file, sizeof(f)->buffer, 0, P2C_HERE)

#define RESET_TEXT(f) p2c_reset(f, NULL, 0, P2C_TEXT, P2C_HERE)

#define REWRITE_TEXT(f) p2c_rewrite(f, 0, P2C_TEXT, P2C_HERE)

bool p2c_find_eof(p2c_file *file, p2c_site site);

P2C_INLINE bool p2c_eof(p2c_file *file, p2c_site site)
{
    return P2C_UNLIKELY(file->at >= file->read_limit) && p2c_find_eof(file, site);
}

#define AT_EOF(file) p2c_eof(file, P2C_HERE)

void p2c_fetch_component(p2c_file *file, p2c_site site);

P2C_INLINE void p2c_get(p2c_file *file, void *buffer, size_t size, p2c_site site)
{
    if (P2C_UNLIKELY(file->at + size > file->read_limit)) {
        p2c_fetch_component(file, site);
        return;
    }
    const size_t at = file->at;

    file->at = at + size;
    memcpy(buffer, file->data + at, size);
}

#define GET(f) p2c_get(&(f)->file, &(f)->buffer, sizeof(f)->buffer, P2C_HERE)

void p2c_store_bytes(p2c_file *file, const void *bytes, size_t size, p2c_site site);

P2C_INLINE void p2c_put(p2c_file *file, const void *bytes, size_t size, p2c_site site)
{
    if (P2C_UNLIKELY(file->at + size >= file->write_limit)) {
        p2c_store_bytes(file, bytes, size, site);
        return;
    }
    const size_t at = file->at;

    file->at = at + size;
    memcpy(file->data + at, bytes, size);
}

#define PUT(f) p2c_put(&(f)->file, &(f)->buffer, sizeof(f)->buffer, P2C_HERE)

void p2c_close_within(const void *variable, size_t size);

/* Closes the files in a variable that is about to be disposed. */
#define CLOSE_FILES(pointer) p2c_close_within(pointer, sizeof *(pointer))

#endif
