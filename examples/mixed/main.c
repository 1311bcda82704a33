/* C calls the Pascal in interest.pas, is called back by it, and outlives its run-time error. */
#include "interest.h"

#include <inttypes.h>
#include <p2c/api.h>
#include <setjmp.h>
#include <stdio.h>

/* The EXTERN procedure SHOWROW. */
void showrow(int64_t month, int64_t charge, int64_t balance)
{
    printf("  month %" PRId64 ": interest %5.2f, balance %6.2f\n", month, (double)charge / 100,
           (double)balance / 100);
}

static void give_up(const p2c_error *error, void *context)
{
    jmp_buf *recovery = context;

    printf("  refused at line %" PRIu32 ": %s\n", error->line, error->message);
    longjmp(*recovery, 1);
}

static void quote(int64_t cents, double rate, int64_t months)
{
    jmp_buf recovery;

    printf("%.2f at %g%% over %" PRId64 " months\n", (double)cents / 100, rate, months);
    p2c_set_error_handler(give_up, &recovery);
    if (setjmp(recovery) == 0) {
        printf("  payment %.2f\n", (double)payment(cents, rate, months) / 100);
        repay(cents, rate, months);
    }
    p2c_set_error_handler(NULL, NULL);
}

int main(void)
{
    quote(100000, 12, 3);
    quote(100000, 12, 0);
    quote(50000, 0, 2);
    return 0;
}
