/* The date, the time of day, and processor time. */
#include "runtime.h"

#include <time.h>

void p2c_stamp(char *text, const char *format)
{
    const time_t now = time(NULL);
    const struct tm *local = localtime(&now);
    char stamp[16];

    if (local == NULL || strftime(stamp, sizeof stamp, format, local) != 8)
        memset(stamp, ' ', sizeof stamp);
    memcpy(text, stamp, 8);
}

int64_t p2c_clock(void)
{
    return (int64_t)clock() * 1000 / CLOCKS_PER_SEC;
}
