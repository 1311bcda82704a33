/* Files whose components are read and written in any order. They count from 1. `file` is a pointer
   to a p2c_file, and `f` to a whole file of components. */
#ifndef P2C_DIRECT_H
#define P2C_DIRECT_H

#include "files.h"

void p2c_await_component(p2c_file *file, void *buffer, size_t size, p2c_site site);

P2C_INLINE void p2c_ready(p2c_file *file, void *buffer, size_t size, p2c_site site)
{
    if (P2C_UNLIKELY(file->at >= file->read_limit))
        p2c_await_component(file, buffer, size, site);
}

/* Makes sure that the buffer variable holds a component for READ to take. */
#define READY(f) p2c_ready(&(f)->file, &(f)->buffer, sizeof(f)->buffer, P2C_HERE)

/* Pascal/VS */
void p2c_open_to_update(p2c_file *file, void *buffer, size_t size, p2c_site site);

/* As RESET, but PUT replaces the component that was last got. */
#define OPEN_TO_UPDATE(f) p2c_open_to_update(&(f)->file, &(f)->buffer, sizeof(f)->buffer, P2C_HERE)

void p2c_seek_component(p2c_file *file, int64_t number, p2c_site site);

/* Chooses the component of the next GET or PUT. */
#define SEEK_COMPONENT(file, number) p2c_seek_component(file, number, P2C_HERE)

/* HP Pascal/3000 */
void p2c_open_direct(p2c_file *file, void *buffer, size_t size, p2c_site site);

/* For reading and writing. GET is deferred until the buffer variable is used. */
#define OPEN_DIRECT(f) p2c_open_direct(&(f)->file, &(f)->buffer, sizeof(f)->buffer, P2C_HERE)

void p2c_seek_direct(p2c_file *file, int64_t number, p2c_site site);

#define SEEK_DIRECT(file, number) p2c_seek_direct(file, number, P2C_HERE)

void p2c_do_deferred_get(p2c_file *file, p2c_site site);

P2C_INLINE void *p2c_loaded(void *whole, p2c_site site)
{
    p2c_file *file = (p2c_file *)whole;

    if (P2C_UNLIKELY((file->read_limit | file->write_limit) == 0))
        p2c_do_deferred_get(file, site);
    return whole;
}

/* The file of this type, once any deferred GET has been done. */
#define LOADED(type, f) ((type *)p2c_loaded(f, P2C_HERE))

int32_t p2c_file_position(p2c_file *file, p2c_site site);

#define FILE_POSITION(file) p2c_file_position(file, P2C_HERE)

int32_t p2c_file_limit(p2c_file *file, p2c_site site);

#define FILE_LIMIT(file) p2c_file_limit(file, P2C_HERE)

#endif
