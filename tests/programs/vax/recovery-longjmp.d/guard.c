/* Outlives a run-time error in a Pascal routine. */
#include <p2c/api.h>
#include <setjmp.h>
#include <stdio.h>

void guard(void (*action)(void));

static jmp_buf recovery;

static void give_up(const p2c_error *error, void *context)
{
    (void)context;
    puts(error->message);
    longjmp(recovery, 1);
}

void guard(void (*action)(void))
{
    p2c_set_error_handler(give_up, NULL);
    if (setjmp(recovery) == 0)
        action();
    p2c_set_error_handler(NULL, NULL);
}
