/* Runs a program, and watches its stack. */
#include "host.h"
#include "runtime.h"

int p2c_exit_status;

/* Until a stack is known, every check takes the slow path. */
uintptr_t p2c_stack_limit = UINTPTR_MAX;

/* The room below the limit. A position under that belongs to another thread's stack. */
static uintptr_t p2c_stack_margin;

static uintptr_t p2c_stack_position(void)
{
#if P2C_BUILTINS
    return (uintptr_t)__builtin_frame_address(0);
#else
    volatile char probe = 0;
    volatile uintptr_t position = (uintptr_t)&probe;

    return position;
#endif
}

static void p2c_watch_stack(size_t size, size_t margin)
{
    p2c_stack_margin = margin;
    p2c_stack_limit = p2c_stack_position() - (size - margin);
}

/* When C calls in, the stack is the caller's, and some of it is in use. */
static void p2c_watch_host_stack(void)
{
    const size_t size = p2c_host_stack_size();

    p2c_watch_stack(size, size / 4);
}

void p2c_stack_is_low(uintptr_t position, p2c_site site)
{
    if (p2c_stack_limit == UINTPTR_MAX)
        p2c_watch_host_stack();
    else if (p2c_stack_limit - position <= p2c_stack_margin)
        p2c_fail(site, P2C_STACK_OVERFLOW);
}

typedef struct p2c_stack_plan {
    size_t size;
    size_t margin;
} p2c_stack_plan;

static void p2c_run_body(void *context)
{
    const p2c_stack_plan *plan = context;

    p2c_watch_stack(plan->size, plan->margin);
    p2c_invoked.program->body();
}

/* The margin holds the largest run of frames that has no check in it. */
static bool p2c_run_on_large_stack(const p2c_program *program)
{
    const uint64_t megabyte = UINT64_C(1) << 20;
    const uint64_t margin = (8 + 4 * program->frame_bytes / megabyte) * megabyte;

    for (uint64_t room = (sizeof(void *) > 4 ? 1024 : 256) * megabyte; room >= megabyte;
         room /= 2) {
        p2c_stack_plan plan = {(size_t)(room + margin), (size_t)margin};

        if (plan.size == room + margin && p2c_host_call_on_stack(p2c_run_body, &plan, plan.size))
            return true;
    }
    return false;
}

int p2c_main(const p2c_program *program, int argc, char **argv)
{
    p2c_invoked.program = program;
    p2c_bind_arguments(argc, argv);
    p2c_host_enlarge_static_pages();
    if (!p2c_run_on_large_stack(program)) {
        if (program->frame_bytes != 0)
            p2c_fail_as((p2c_site){program->unit, 0, 0}, P2C_NO_MEMORY,
                        "no memory for the local variables");
        p2c_watch_host_stack();
        program->body();
    }
    if (p2c_hooks.finish != NULL)
        p2c_hooks.finish();
    return p2c_exit_status;
}

void p2c_leave_unset(void *variable)
{
#if P2C_BUILTINS
    __asm__ volatile("" : : "r"(variable) : "memory");
#else
    (void)variable;
#endif
}
