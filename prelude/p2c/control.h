/* The program as a whole, the stack, and GOTOs that leave a routine. */
#ifndef P2C_CONTROL_H
#define P2C_CONTROL_H

#include "base.h"

enum {
    P2C_TEXT = 1,
    P2C_SEGMENTED = 2,
    P2C_INTERACTIVE = 4,
    P2C_SELF_OPENING = 16, /* like INPUT and OUTPUT, it needs no RESET or REWRITE */
    P2C_REREAD = 8         /* the program resets INPUT, so what it has read is kept */
};

/* A file of the program heading. */
typedef struct p2c_parameter {
    const char *name;
    p2c_file *file;
    uint32_t flags;
} p2c_parameter;

typedef struct p2c_program {
    const char *name;
    void (*body)(void);
    const p2c_unit *unit;
    const p2c_parameter *files; /* ended by a null name */
    uint64_t frame_bytes;       /* all local variables together, where they are large */
    bool shares_stdio;          /* other C code uses stdin or stdout too */
    bool reads_arguments;       /* arguments that bind no file are the program's to read */
} p2c_program;

/* Binds the files, runs the body on a large stack, and closes the files. */
int p2c_main(const p2c_program *program, int argc, char **argv);

extern uintptr_t p2c_stack_limit;

P2C_COLD void p2c_stack_is_low(uintptr_t position, p2c_site site);

P2C_INLINE char p2c_check_stack(uintptr_t position, p2c_site site)
{
    if (P2C_UNLIKELY(position < p2c_stack_limit))
        p2c_stack_is_low(position, site);
    return 0;
}

/* The second needs a frame pointer, which costs a register. */
#if P2C_BUILTINS && !defined(__clang__) && (defined(__x86_64__) || defined(__aarch64__))
#define P2C_FRAME() __builtin_dwarf_cfa()
#elif P2C_BUILTINS
#define P2C_FRAME() __builtin_frame_address(0)
#endif

/* Opens each recursive routine. The empty clean-up keeps the optimiser from turning an endless
   recursion into an endless loop. */
#if P2C_BUILTINS
P2C_INLINE void p2c_keep_frame(const char *guard)
{
    (void)guard;
    __asm__ volatile("");
}
#define CHECK_STACK()                                                                              \
    __attribute__((cleanup(p2c_keep_frame), unused)) const char p2c_guard =                        \
        p2c_check_stack((uintptr_t)P2C_FRAME(), P2C_HERE)
#else
#define CHECK_STACK() p2c_check_stack((uintptr_t)(void *)&(char){0}, P2C_HERE)
#endif

/* Leaves a large variable as the stack has it, but no longer indeterminate to the compiler. */
void p2c_leave_unset(void *variable);

/* The target of GOTOs from inner routines. */
typedef struct p2c_landing p2c_landing;

enum { P2C_NO_LABEL = -1 };

/* Calls body(frame, P2C_NO_LABEL), and body(frame, label) after each p2c_goto to this landing. */
void p2c_run_block(p2c_landing **landing, void (*body)(void *frame, int32_t label), void *frame);

_Noreturn void p2c_goto(p2c_landing *landing, int32_t label);

void p2c_own_files(void *variable, size_t size, p2c_site site);

/* The files in this local variable last until p2c_disown, or until a GOTO leaves the routine. */
#define OWN_FILES(variable) p2c_own_files(&(variable), sizeof(variable), P2C_HERE)

void *p2c_own_copy(const void *elements, size_t size, p2c_site site);

/* A copy of a conformant array, which lasts likewise. */
#define OWN_COPY(elements, count)                                                                  \
    p2c_own_copy(elements, (size_t)(count) * sizeof *(elements), P2C_HERE)

/* Releases what was owned under this address, and everything owned since. */
void p2c_disown(const void *address);

void p2c_message(const char *text, size_t length);

_Noreturn void p2c_halt(const char *text, size_t length, p2c_site site);

#define HALT(text, length) p2c_halt(text, length, P2C_HERE)

/* Milliseconds of processor time. */
int64_t p2c_clock(void);

#endif
