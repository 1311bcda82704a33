#include <stdint.h>

float half(float x)
{
    return x / 2;
}

void clear(int32_t *n)
{
    *n = 0;
}

double plus_(const int32_t *a, const double *b)
{
    return *a + *b;
}
