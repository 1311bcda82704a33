/* Translates the input to C in the dialect that FUZZ_TARGET names. Its last byte also picks an
   option, so that a finding is a plain source file. */
#include "fuzz.h"

#include "driver/pipeline.h"

static char *const choices[] = {
#include "options.inc"
};

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const size_t choice = size == 0 ? 0 : (size_t)(data[size - 1] ^ '\n') % COUNT_OF(choices);
    char *arguments[] = {"p2c", "--dialect", getenv("FUZZ_TARGET"), choices[choice], "input.pas"};
    Options options;
    TranslationList translations = {0};

    write_file("input.pas", data, size);
    EXPECT(arguments[2] != NULL && parse_options(&options, COUNT_OF(arguments), arguments));
    const int status = translate_all(&options, &translations);

    EXPECT(status == 0 || status == EXIT_SOURCE_ERROR);
    if (status == 0) {
        const Buffer *c = &translations.items[0]->c;

        EXPECT(c->length != 0 && strlen(c->text) == c->length);
    }
    free_translations(&translations);
    arena_free(&options.arena);
    return 0;
}
