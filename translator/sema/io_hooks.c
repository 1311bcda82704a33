/* Where the rest of the checker meets files. */
#include "sema/checker.h"

void list_named_files(Checker *s)
{
    (void)s;
}
