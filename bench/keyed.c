/* Times an indexed file of 64-byte records with a unique number and a repeating name as keys.
   usage: keyed RECORDS FILE */
#include "keyed.h"

#include <stdlib.h>
#include <time.h>

typedef struct Record {
    uint32_t number;
    char name[12];
    char rest[48];
} Record;

static const p2c_key keys[] = {
    {offsetof(Record, number), 4, P2C_KEY_UNSIGNED, 0},
    {offsetof(Record, name), 12, P2C_KEY_CHARACTERS, P2C_KEY_DUPLICATES | P2C_KEY_CHANGES},
};

static void must(p2c_keyed_status status)
{
    if (status != P2C_KEYED_OK) {
        (void)fprintf(stderr, "keyed: %s\n", p2c_keyed_message(status));
        exit(EXIT_FAILURE);
    }
}

static p2c_keyed *open_file(const char *path, const char *mode)
{
    const p2c_keyed_shape shape = {P2C_KEYED_INDEXED, sizeof(Record), 2, keys};
    FILE *host = fopen(path, mode);
    p2c_keyed *file = NULL;

    must(host == NULL ? P2C_KEYED_HOST_ERROR : p2c_keyed_open(&file, host, &shape, mode[1] == '+'));
    return file;
}

/* Prints the processor time since the last report. */
static void report(const char *step, uint32_t calls)
{
    static clock_t last;
    const double seconds = (double)(clock() - last) / CLOCKS_PER_SEC;

    printf("%-16s %8.3f s %12.1f us each\n", step, seconds, seconds * 1e6 / calls);
    last = clock();
}

/* A different number for each index, in no order. */
static uint32_t scattered(uint32_t index)
{
    index *= UINT32_C(0x9E3779B1);
    return (index ^ index >> 15) * UINT32_C(0x85EBCA6B);
}

static void find(p2c_keyed *file, uint32_t index, Record *record)
{
    must(p2c_keyed_find_number(file, 0, scattered(index), P2C_MATCH_EQUAL, record));
}

int main(int argc, char **argv)
{
    const uint32_t count = argc == 3 ? (uint32_t)strtoul(argv[1], NULL, 10) : 0;
    Record record = {0};

    if (count == 0) {
        (void)fputs("usage: keyed RECORDS FILE\n", stderr);
        return EXIT_FAILURE;
    }
    p2c_keyed *file = open_file(argv[2], "w+b");

    for (uint32_t i = 0; i < count; i++) {
        record.number = scattered(i);
        (void)snprintf(record.name, sizeof record.name, "%06u", (unsigned)(record.number % 50000));
        must(p2c_keyed_insert(file, 0, &record));
    }
    report("insert", count);
    must(p2c_keyed_close(open_file(argv[2], "rb")));
    report("recover", 1);
    must(p2c_keyed_close(file));
    report("close", 1);
    file = open_file(argv[2], "r+b");
    find(file, count / 2, &record);
    report("open, find one", 1);
    for (uint32_t i = 0; i < count; i++)
        find(file, (uint32_t)(i * UINT64_C(1000003) % count), &record);
    report("find", count);
    for (uint32_t i = 0; i < count; i++)
        must(i == 0 ? p2c_keyed_first(file, 1, &record) : p2c_keyed_next(file, &record));
    report("read by name", count);
    for (uint32_t i = 0; i < count; i++) {
        find(file, i, &record);
        must(p2c_keyed_delete(file));
    }
    report("find and delete", count);
    must(p2c_keyed_close(file));
    report("close", 1);
    return remove(argv[2]) == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
