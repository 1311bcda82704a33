/* The record of active routines that --post-mortem adds. */
#ifndef P2C_POST_MORTEM_H
#define P2C_POST_MORTEM_H

#include "base.h"

typedef enum p2c_shape {
    P2C_AS_INTEGER,
    P2C_AS_REAL,
    P2C_AS_BOOLEAN,
    P2C_AS_CHARS,
    P2C_AS_NAME,
    P2C_AS_POINTER
} p2c_shape;

typedef struct p2c_watch {
    const char *name;
    p2c_shape shape;
    const void *address;
    size_t size;
    const char *names; /* of an enumeration's values, with blanks between */
} p2c_watch;

#define WATCH(name, shape, variable)                                                               \
    {                                                                                              \
        name, shape, &(variable), sizeof(variable), NULL                                           \
    }

#define WATCH_NAME(name, variable, names)                                                          \
    {                                                                                              \
        name, P2C_AS_NAME, &(variable), sizeof(variable), names                                    \
    }

#define WATCH_CHARS(name, chars, length)                                                           \
    {                                                                                              \
        name, P2C_AS_CHARS, chars, length, NULL                                                    \
    }

#define NO_WATCH                                                                                   \
    {                                                                                              \
        NULL, P2C_AS_INTEGER, NULL, 0, NULL                                                        \
    }

typedef struct p2c_activation {
    const char *routine;
    const p2c_watch *watches;
    size_t watch_count;
    p2c_site site; /* of the call it is making */
    struct p2c_activation *caller;
} p2c_activation;

void p2c_enter(p2c_activation *activation);

void p2c_leave(const p2c_activation *activation);

#define ENTER(routine, ...)                                                                        \
    const p2c_watch p2c_watches[] = {__VA_ARGS__};                                                 \
    p2c_activation p2c_active = {routine, p2c_watches, sizeof p2c_watches / sizeof *p2c_watches,   \
                                 P2C_HERE, NULL};                                                  \
    p2c_enter(&p2c_active)

#define CALLING() (p2c_active.site = P2C_HERE)

#define LEAVE() p2c_leave(&p2c_active)

#endif
