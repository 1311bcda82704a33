/* Everything that ISO C cannot ask of the operating system. */
#ifndef P2C_HOST_H
#define P2C_HOST_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

/* Calls `body` on a new stack of `size` bytes. False if there is no such stack to be had. */
bool p2c_host_call_on_stack(void (*body)(void *context), void *context, size_t size);

/* How much stack the calling thread can be assumed to have. */
size_t p2c_host_stack_size(void);

/* Reserves addresses for the heap, and says how many. Null if there are none. */
char *p2c_host_reserve(size_t *size);

/* Makes a part of them usable; it holds zeros. */
bool p2c_host_commit(char *start, size_t size);

/* Asks for large pages under the program's large arrays, which then fault and miss less often. */
void p2c_host_enlarge_static_pages(void);

/* Reads what standard input has now, waiting only if it has nothing. Negative on an error. */
ptrdiff_t p2c_host_read_input(char *buffer, size_t size);

bool p2c_host_is_terminal(FILE *file);

bool p2c_host_seek(FILE *file, uint64_t offset);

/* One call of the system, past stdio, which must have been flushed and must seek before its next
   use. False unless all the bytes were moved. */
bool p2c_host_read_at(FILE *file, uint64_t offset, char *buffer, size_t size);

bool p2c_host_write_at(FILE *file, uint64_t offset, const char *bytes, size_t size);

bool p2c_host_truncate(FILE *file, uint64_t size);

/* Of what has been flushed; 0 for anything but a plain file. */
uint64_t p2c_host_size(FILE *file);

typedef enum p2c_host_kind {
    P2C_HOST_NOTHING,
    P2C_HOST_FILE,
    P2C_HOST_DIRECTORY,
    P2C_HOST_DEVICE /* or a pipe */
} p2c_host_kind;

p2c_host_kind p2c_host_kind_of(const char *path);

bool p2c_host_make_directory(const char *path);

int p2c_host_descriptor(FILE *file);

#endif
