/* What separately translated units need of the linker. ISO C has none of it. */
#ifndef P2C_UNITS_H
#define P2C_UNITS_H

/* A variable that any number of units define; a definition that gives way to another. */
#if defined(__GNUC__) || defined(__TINYC__)
#define COMMON __attribute((weak))
#define WEAK __attribute((weak))
#else
#define COMMON
#define WEAK
#endif

/* A function that runs before `main`. */
#define AT_LOAD __attribute((constructor))

typedef struct p2c_initializer {
    void (*run)(void);
    struct p2c_initializer *next;
} p2c_initializer;

void p2c_add_initializer(p2c_initializer *initializer);

/* Runs, once, each procedure that INITIALIZE names in any unit. */
void p2c_initialize(void);

#define INITIALIZE(procedure)                                                                      \
    static p2c_initializer p2c_start_##procedure;                                                  \
    AT_LOAD static void p2c_announce_##procedure(void)                                             \
    {                                                                                              \
        p2c_start_##procedure.run = procedure;                                                     \
        p2c_add_initializer(&p2c_start_##procedure);                                               \
    }                                                                                              \
    static p2c_initializer p2c_start_##procedure

#endif
