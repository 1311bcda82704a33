/* What the fuzz targets share. Each runs in a folder of its own. */
#ifndef TESTS_FUZZ_H
#define TESTS_FUZZ_H

#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* A broken rule is a finding, just as a crash is. */
#define EXPECT(condition)                                                                          \
    ((condition)                                                                                   \
         ? (void)0                                                                                 \
         : ((void)fprintf(stderr, "%s:%d: not %s\n", __FILE__, __LINE__, #condition), abort()))

static inline void write_file(const char *path, const uint8_t *data, size_t size)
{
    (void)remove(path); /* some file systems write out a file that is cut and rewritten */
    FILE *file = fopen(path, "wb");

    EXPECT(file != NULL);
    EXPECT(size == 0 || fwrite(data, 1, size, file) == size);
    EXPECT(fclose(file) == 0);
}

/* The part of an input that has not been used yet. */
typedef struct Script {
    const uint8_t *data;
    size_t size;
} Script;

/* The next byte, or 0. */
static inline uint8_t take(Script *script)
{
    if (script->size == 0)
        return 0;
    script->size--;
    return *script->data++;
}

#endif
