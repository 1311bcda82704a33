/* Procedures that run before the main program. */
#include "p2c/units.h"

#include <stddef.h>

static p2c_initializer *p2c_initializers;

void p2c_add_initializer(p2c_initializer *initializer)
{
    p2c_initializer **last = &p2c_initializers;

    while (*last != NULL)
        last = &(*last)->next;
    *last = initializer;
}

void p2c_initialize(void)
{
    while (p2c_initializers != NULL) {
        const p2c_initializer *first = p2c_initializers;

        p2c_initializers = first->next;
        first->run();
    }
}
