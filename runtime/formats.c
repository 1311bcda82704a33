/* Varying strings, the names of enumerations, numbers in a radix, and columns, in text files. */
#include "p2c/formats.h"

#include "text_input.h"

const char *const p2c_boolean_names[2] = {"FALSE", "TRUE"};

p2c_text p2c_name_of(p2c_file *file, const char *const *names, size_t count, int64_t value,
                     p2c_site site)
{
    if ((uint64_t)value < count)
        return (p2c_text){names[value], strlen(names[value])};
    (void)p2c_refuse(file, P2C_NAMELESS_VALUE, site,
                     "cannot write %lld as a value of an enumeration of %lu", (long long)value,
                     (unsigned long)count);
    return (p2c_text){"", 0};
}

void p2c_prompt(p2c_file *file, p2c_site site)
{
    p2c_stream *stream = p2c_writing(file, site);

    if (stream == NULL)
        return;
    FILE *host = p2c_host_of(stream);

    if (!p2c_flush_buffer(stream) || (host != NULL && fflush(host) != 0))
        (void)p2c_refuse_io(stream, P2C_WRITE_FAILED, "write", site);
}

int32_t p2c_line_position(p2c_file *file, p2c_site site)
{
    const p2c_stream *stream = p2c_opened(file, site);

    const uint64_t column =
        stream->mode == P2C_WRITING ? p2c_written_column(stream) : p2c_read_column(stream);

    return column < INT32_MAX ? (int32_t)column : INT32_MAX - 1;
}

void p2c_read_string(p2c_file *file, p2c_string string, p2c_site site)
{
    const size_t count = p2c_read_some(file, string.body, string.capacity, site);

    if (count != SIZE_MAX)
        *string.length = (uint16_t)count;
}

static bool p2c_is_in_name(int character)
{
    const char capital = p2c_upper((char)character);

    return (capital >= 'A' && capital <= 'Z') || p2c_is_digit(character) || character == '_' ||
           character == '$';
}

/* The names are in capitals. A whole name beats one that it is only the start of. */
static int32_t p2c_find_name(p2c_file *file, const char *word, const char *const *names,
                             size_t count, p2c_site site)
{
    const size_t length = strlen(word);
    size_t matches = 0;
    size_t found = 0;

    for (size_t i = 0; i < count; i++) {
        if (strncmp(names[i], word, length) != 0)
            continue;
        if (names[i][length] == '\0')
            return (int32_t)i;
        matches += site.unit->style->reads_prefixes;
        found = i;
    }
    if (matches != 1)
        (void)p2c_refuse(file, matches == 0 ? P2C_NOT_OF_TYPE : P2C_AMBIGUOUS_NAME, site,
                         "'%.64s' in %s names %s of the type", word, p2c_title(file->stream),
                         matches == 0 ? "no value" : "more than one value");
    return (int32_t)found;
}

int32_t p2c_read_name(p2c_file *file, const char *const *names, size_t count, p2c_site site)
{
    char word[256];
    size_t length = 0;
    int next = p2c_skip_spaces(file, site);

    if (next == P2C_END) {
        p2c_refuse_past_end(file, site);
        return 0;
    }
    if (!p2c_is_in_name(next) || p2c_is_digit(next)) {
        const p2c_shown shown = p2c_show(next);

        p2c_pass_bad_word(file, site);
        (void)p2c_refuse(file, P2C_BAD_NAME, site, "a name in %s cannot start with %s",
                         p2c_title(file->stream), shown.text);
        return 0;
    }
    for (; next != P2C_END && p2c_is_in_name(next); next = p2c_step(file, site)) {
        if (length + 1 < sizeof word)
            word[length++] = p2c_upper((char)next);
    }
    word[length] = '\0';
    return p2c_find_name(file, word, names, count, site);
}

static uint32_t p2c_digit_value(int character)
{
    const char capital = p2c_upper((char)character);

    if (p2c_is_digit(character))
        return (uint32_t)(character - '0');
    return capital >= 'A' && capital <= 'Z' ? (uint32_t)(capital - 'A' + 10) : UINT32_MAX;
}

/* False if the number no longer fits. */
static bool p2c_append_digit(uint8_t *image, size_t bits, uint32_t base, uint32_t digit)
{
    const size_t size = (bits + 7) / 8;
    uint32_t carry = digit;

    for (size_t i = 0; i < size; i++, carry >>= 8) {
        carry += image[i] * base;
        image[i] = (uint8_t)carry;
    }
    return carry == 0 && (bits % 8 == 0 || image[size - 1] >> bits % 8 == 0);
}

/* `stray` is what stands in place of a digit; if it is null, the number was too large. */
static void p2c_refuse_bits(p2c_file *file, size_t bits, uint32_t base, const char *stray,
                            p2c_site site)
{
    const p2c_status status = base == 2   ? P2C_BAD_BINARY
                              : base == 8 ? P2C_BAD_OCTAL
                                          : P2C_BAD_HEXADECIMAL;
    const char *title = p2c_title(file->stream);

    p2c_pass_bad_word(file, site);
    if (stray == NULL)
        (void)p2c_refuse(file, status, site, "a number in %s does not fit %lu bits", title,
                         (unsigned long)bits);
    else
        (void)p2c_refuse(file, status, site, "a number in %s needs a digit of base %lu, not %s",
                         title, (unsigned long)base, stray);
}

void p2c_read_bits(p2c_file *file, uint8_t *image, size_t bits, uint32_t base, p2c_site site)
{
    int next = p2c_skip_spaces(file, site);
    bool fits = true;
    bool is_empty = true;

    memset(image, 0, (bits + 7) / 8);
    if (next == P2C_END) {
        p2c_refuse_past_end(file, site);
        return;
    }
    for (; p2c_digit_value(next) < base; next = p2c_step(file, site), is_empty = false)
        fits = fits && p2c_append_digit(image, bits, base, p2c_digit_value(next));
    if (is_empty || p2c_digit_value(next) != UINT32_MAX) {
        const p2c_shown shown = p2c_show(next);

        p2c_refuse_bits(file, bits, base, shown.text, site);
    } else if (!fits) {
        p2c_refuse_bits(file, bits, base, NULL, site);
    }
}

uint32_t p2c_read_radix(p2c_file *file, uint32_t base, p2c_site site)
{
    uint8_t image[4];

    p2c_read_bits(file, image, 32, base, site);
    return (uint32_t)image[3] << 24 | (uint32_t)image[2] << 16 | (uint32_t)image[1] << 8 | image[0];
}
