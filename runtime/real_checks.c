/* Finding the statement that overflowed, when one check stands after several. */
#include "p2c/reals.h"

void p2c_fail_overflow_before(p2c_site site, size_t entries)
{
    const uint32_t *pairs = site.unit->edited ? NULL : site.unit->lines;
    size_t passed = 0;

    while (pairs != NULL && pairs[2 * passed] != 0 && pairs[2 * passed] <= site.line)
        passed++;
    if (passed > entries)
        site.line = pairs[2 * (passed - 1 - entries)];
    p2c_fail(site, P2C_REAL_OVERFLOW);
}
