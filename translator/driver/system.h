/* Files and processes. Everything that fails here says why on standard error. */
#ifndef DRIVER_SYSTEM_H
#define DRIVER_SYSTEM_H

#include "support/context.h"

/* Writes "p2c: " and the message to standard error, and returns false. */
PRINTF_LIKE(1) bool complain(const char *format, ...);

/* Replaces a regular file only once all of it is written. Null or "-" is standard output. */
bool write_output(Arena *arena, const char *path, const Buffer *text);

/* Makes signals that would end the process wait, or lets them through again. */
void hold_signals(bool holds);

/* These three leave the message to their callers. */
bool write_all(int descriptor, const Buffer *text);
bool read_file(const char *path, Buffer *text);
bool is_readable(const char *path);

/* The folder of the running translator, or null. */
const char *own_folder(Arena *arena, const char *command);

/* While it exists, signals that would end the process wait for `remove_temporary_folder`. */
const char *make_temporary_folder(Arena *arena);
void remove_temporary_folder(Arena *arena, const char *folder);

enum { NOT_STARTED = -1 };

/* Runs a program, through no shell. Returns its status as a shell gives it, or NOT_STARTED with
   errno set. Its standard error goes to `errors_path`, unless that is null. */
int run_command(Arena *arena, TextList words, const char *errors_path);

#endif
