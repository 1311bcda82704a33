/* Translates the input to C in the dialect that FUZZ_TARGET names. Its last byte also picks an
   option, so that a finding is a plain source file. */
#include "fuzz.h"

#include "driver/pipeline.h"

static char *const choices[] = {
#include "options.inc"
};

static void check(const Translation *translation)
{
    const Buffer *c = &translation->c;

    EXPECT(translation->context.error_count != 0 ||
           (c->length != 0 && strlen(c->text) == c->length));
}

/* After an error the command tries every other dialect, for a hint. That takes most of the time. */
static void translate_as_command(Options *options)
{
    TranslationList translations = {0};
    const int status = translate_all(options, &translations);

    EXPECT(status == 0 || status == EXIT_SOURCE_ERROR);
    if (status == 0)
        check(translations.items[0]);
    free_translations(&translations);
}

static void translate_alone(const Options *options)
{
    Translation translation = {0};
    Buffer messages = {0};

    begin_translation(&translation, "input.pas", &options->settings);
    if (read_unit(&translation))
        translate(&translation, options->action);
    check(&translation);
    format_diagnostics(&translation.context, &messages);
    buffer_free(&messages);
    free_translation(&translation);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const uint8_t last = size == 0 ? 0 : data[size - 1] ^ '\n';
    char *arguments[] = {"p2c", "--dialect", getenv("FUZZ_TARGET"),
                         choices[last % COUNT_OF(choices)], "input.pas"};
    Options options;

    write_file("input.pas", data, size);
    EXPECT(arguments[2] != NULL && parse_options(&options, COUNT_OF(arguments), arguments));
    if (last >= 240)
        translate_as_command(&options);
    else
        translate_alone(&options);
    arena_free(&options.arena);
    return 0;
}
