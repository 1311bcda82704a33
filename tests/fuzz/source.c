/* Reads the input as a source file. If it starts with the byte 1, the next five say what form the
   user claims for it; else the form is found out. */
#include "fuzz.h"

#include "source/deck.h"
#include "source/encoding.h"

static Span span_from(uint8_t byte)
{
    const uint32_t first = byte % 8;

    return (Span){first, first == 0 ? 0 : byte < 128 ? first + byte / 8 * 5 : UINT32_MAX};
}

static Form form_from(Script *script)
{
    Form form = {0};
    size_t encodings = 0;

    while (all_encodings[encodings].name != NULL)
        encodings++;
    const size_t choice = take(script) % (encodings + 1);

    form.encoding = choice == encodings ? NULL : &all_encodings[choice];
    form.records = (Records)(take(script) % (RECORDS_FIXED + 1));
    const uint32_t length = take(script) + 1U;

    form.record_length = form.records == RECORDS_FIXED ? length : 0;
    form.columns = span_from(take(script));
    form.lines = span_from(take(script));
    return form;
}

static void check_lines(const Source *source)
{
    EXPECT(source->lines.count != 0);
    for (size_t i = 0; i < source->lines.count; i++) {
        const Line *line = &source->lines.items[i];
        Bytes rest = {(const unsigned char *)line->text, line->length};

        EXPECT(line->number != 0 && (i == 0 || line->number >= line[-1].number));
        while (rest.length != 0) {
            const size_t length = utf8_length(rest);

            EXPECT(length != 0 && rest.data[0] != '\n');
            rest = (Bytes){rest.data + length, rest.length - length};
        }
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    Context context = {.dialect = &cdc_dialect, .settings.dialect = &cdc_dialect};
    Script script = {data, size};
    Buffer messages = {0};

    if (size != 0 && data[0] == 1) {
        take(&script);
        context.settings.form = form_from(&script);
    }
    Source *source =
        source_from_bytes(&context, "input.pas", (const char *)script.data, script.size);

    check_lines(source);
    if (!source->is_refused) {
        const Source *package = source_package(&context, source, "package");

        if (package != NULL)
            check_lines(package);
        if (select_program(&context, source))
            source_restore_colons(&context, source);
        else
            EXPECT(context.error_count != 0);
        check_lines(source);
    }
    format_diagnostics(&context, &messages);
    buffer_free(&messages);
    arena_free(&context.arena);
    return 0;
}
