#include <p2c/intrinsics.h>

#include <stdio.h>

typedef struct Date {
    uint8_t year;
    uint16_t day;
} Date;

Date calendar(void);
int32_t pascal_fopen_(p2c_arguments rest);
void add_up(int32_t *sum, int32_t first, p2c_arguments rest);

Date calendar(void)
{
    return (Date){83, 300};
}

int32_t pascal_fopen_(p2c_arguments rest)
{
    char *name = p2c_nth_argument(rest, 0).pointer;

    for (size_t i = 0; i < rest.count; i++)
        (void)printf("<%u>", (unsigned)rest.items[i].length);
    if (name != NULL)
        name[0] = '*';
    p2c_ccode = name == NULL ? 1 : 2;
    return (int32_t)rest.count;
}

/* Also sets each number that it has added to -1. */
void add_up(int32_t *sum, int32_t first, p2c_arguments rest)
{
    int32_t total = *sum + first;

    for (size_t i = 0; i < rest.count; i++) {
        int32_t *number = rest.items[i].pointer;

        if (number != NULL) {
            total += *number;
            *number = -1;
        }
    }
    *sum = total;
}
