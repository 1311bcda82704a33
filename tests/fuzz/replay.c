/* Gives files to a fuzz target, with no fuzzer. */
#include "fuzz.h"

int main(int argc, char **argv)
{
    static uint8_t bytes[1 << 20];

    for (int i = 1; i < argc; i++) {
        FILE *file = fopen(argv[i], "rb");

        EXPECT(file != NULL);
        const size_t size = fread(bytes, 1, sizeof bytes, file);

        EXPECT(feof(file) && fclose(file) == 0);
        LLVMFuzzerTestOneInput(bytes, size);
    }
    printf("%d replayed\n", argc - 1);
    return 0;
}
