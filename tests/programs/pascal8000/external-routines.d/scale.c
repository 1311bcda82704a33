#include <stdint.h>

void scale_(double *x, const int32_t *by);

void scale_(double *x, const int32_t *by)
{
    *x *= *by;
}
