/* The EXTERN routines of calls-c.pas. */
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

typedef struct Parcel {
    int64_t count;
    double weight;
} Parcel;

double weigh(Parcel parcel, double tare)
{
    return (double)parcel.count * parcel.weight - tare;
}

void fill(int64_t *row, int64_t *total, int64_t from)
{
    *total = 0;
    for (int i = 0; i < 3; i++) {
        row[i] = from + i;
        *total += row[i];
    }
}

bool starts(const char *name, char letter)
{
    return name[0] == letter;
}

void shout(int64_t number)
{
    printf(" [C %d]", (int)number);
}
