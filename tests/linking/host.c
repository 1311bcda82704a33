/* A C program that calls the module shapes.pas and outlives two of its errors. */
#include "shapes.h"

#include <setjmp.h>
#include <stdio.h>

/* NOLINTNEXTLINE(readability-duplicate-include): the header must bear that. */
#include "shapes.h"

#if defined(MAXINT) || defined(WORD) || defined(NEW) || defined(OUTPUT) || defined(UNUSED)
#error the header exposes the prelude
#endif

static jmp_buf recovery;

static void recover(const p2c_error *error, void *context)
{
    printf("%s %s:%d: %s\n", (const char *)context, error->file, (int)error->line, error->message);
    longjmp(recovery, 1);
}

static void try_sharing(int64_t parts)
{
    if (setjmp(recovery) == 0)
        printf("share %d\n", (int)share(12, parts));
}

int main(void)
{
    Box box = {.width = 2, .height = 3};

    grow(&box, 2);
    printf("area %.1f, tally %d, ", area(box), (int)tally(100));
    report(&p2c_output);
    p2c_set_error_handler(recover, "caught");
    try_sharing(0);
    try_sharing(4);
    try_sharing(0);
    p2c_set_error_handler(NULL, NULL);
    try_sharing(0);
    return 0;
}
