#include <p2c/values.h>
#include <stdio.h>
#include <string.h>

/* Adds one to each byte, and gives the first. */
int32_t sys_qiow(uint32_t efn, void (*astadr)(void), void *p1, int32_t p2)
{
    unsigned char *bytes = p1;

    for (int32_t i = 0; i < p2; i++)
        bytes[i]++;
    return efn != 0 || astadr != NULL ? -1 : p1 == NULL ? 0 : bytes[0];
}

void lib_signal(const int32_t *codes, int32_t first, int32_t count)
{
    for (int32_t i = first; i <= count; i++)
        printf("%d%c", (int)codes[i - first], i == count ? '\n' : ' ');
}

void lib_wait(float seconds)
{
    printf("%.1f\n", seconds);
}

void lib_get_input(p2c_string s)
{
    memcpy(s.body, "in", 2);
    *s.length = 2;
}
