#include <stdbool.h>
#include <stdint.h>

int32_t sum(const int32_t *items, int32_t first, int32_t count)
{
    int32_t total = 0;

    for (int32_t i = first; i <= count; i++)
        total += items[i - first];
    return total;
}

int32_t either(int32_t a, int32_t b, bool b_present)
{
    return b_present ? b : a;
}
