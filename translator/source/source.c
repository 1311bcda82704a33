/* Reads a file and splits it into lines. */
#include "source/source.h"

#include "source/deck.h"
#include "source/margins.h"
#include "source/records.h"
#include "support/limits.h"

#include <errno.h>

enum { CONTROL_Z = 0x1A, LONGEST_CARD = 256 };

static Position start_of(const Source *source)
{
    return (Position){source->lines.items, 0, 0};
}

void note_missing_text(Context *context)
{
    context->syntax_error_count++;
    context->lacks_text = true;
}

/* Nothing more is read after this. */
static Source *refuse(Context *context, Source *source, int32_t limit, const char *units)
{
    source->lines.items = MAKE(context, Line);
    source->lines.items[0] = (Line){source->path, "", 0, 1, 0};
    source->lines.count = 1;
    source->is_refused = true;
    context->source_bytes = MAX_SOURCE_BYTES;
    error(context, start_of(source), 0,
          "the source is too large: with all that it includes, it can have %d %s", limit, units);
    note_missing_text(context);
    return source;
}

/* All of the text, if it lacks the byte. */
static size_t length_before(Bytes text, unsigned char byte)
{
    const unsigned char *found = text.length == 0 ? NULL : memchr(text.data, byte, text.length);

    return found == NULL ? text.length : (size_t)(found - text.data);
}

/* Control-Z ends the text where it starts a line, follows the program, or is all that is left. */
static Bytes before_control_z(Bytes text)
{
    while (text.length != 0 &&
           (text.data[text.length - 1] == CONTROL_Z || text.data[text.length - 1] == '\0'))
        text.length--;
    for (size_t i = length_before(text, CONTROL_Z); i < text.length; i++) {
        if (text.data[i] == CONTROL_Z && (i == 0 || strchr("\r\n.;", text.data[i - 1]) != NULL) &&
            text.data[i + 1 < text.length ? i + 1 : i] != '\'')
            return (Bytes){text.data, i};
    }
    return text;
}

static bool looks_binary(Bytes text)
{
    enum { SAMPLE = 4096 };
    size_t odd = 0;
    size_t seen = 0;

    for (size_t i = 0; i < text.length && seen < SAMPLE; i++) {
        const unsigned char byte = text.data[i];

        seen += byte != '\0';
        odd += byte != '\0' && byte < ' ' && strchr("\t\n\v\f\r\x1A\x1B", byte) == NULL;
    }
    return odd > 4 && odd * 25 > seen;
}

/* The search goes a card at a time, since the text may have only one kind of line end. */
static size_t line_length(Bytes text)
{
    for (size_t start = 0;; start += LONGEST_CARD) {
        const size_t left = text.length - start;
        Bytes card = {text.data + start, left < LONGEST_CARD ? left : LONGEST_CARD};

        card.length = length_before(card, '\n');
        card.length = length_before(card, '\r');
        if (card.length < LONGEST_CARD)
            return start + card.length;
    }
}

/* Takes the first line off the text. CR CR LF comes of converting a file twice. */
static Bytes take_line(Bytes *text)
{
    const unsigned char *end = text->data + text->length;
    const Bytes line = {text->data, line_length(*text)};
    const unsigned char *stop = line.data + line.length;

    if (end - stop >= 3 && memcmp(stop, "\r\r\n", 3) == 0)
        stop += 2;
    else if (end - stop >= 2 && memcmp(stop, "\r\n", 2) == 0)
        stop++;
    stop += stop < end;
    *text = (Bytes){stop, (size_t)(end - stop)};
    return line;
}

static size_t count_lines(Bytes text)
{
    size_t count = 0;

    do
        take_line(&text);
    while (++count <= MAX_SOURCE_LINES && text.length != 0);
    return count;
}

/* These two have no branches, so that the compiler can count with vectors. */
static inline uint8_t is_in_word(uint8_t byte)
{
    return (uint8_t)(((uint8_t)((byte | 0x20) - 'a') < 26) | ((uint8_t)(byte - '0') < 10) |
                     (byte == '_') | (byte >= 0x80));
}

/* A rule of stars in a comment counts once. */
static inline uint8_t starts_symbol(uint8_t last, uint8_t byte)
{
    const uint8_t in_rule = (byte == last) & ((byte == '*') | (byte == '-') | (byte == '='));

    return (uint8_t)((byte > ' ') & ~(in_rule | (is_in_word(byte) & is_in_word(last))));
}

/* At least as many as the tokens and comments of any valid reading, whose trees take the memory. */
static size_t count_symbols(Bytes text)
{
    enum { BLOCK = 128 };
    size_t count = text.length != 0 && starts_symbol(' ', text.data[0]);
    size_t at = 1;

    for (; at + BLOCK <= text.length; at += BLOCK) {
        const uint8_t *before = text.data + at - 1;
        uint8_t in_block = 0;

        for (size_t i = 0; i < BLOCK; i++)
            in_block += starts_symbol(before[i], before[i + 1]);
        count += in_block;
    }
    for (; at < text.length; at++)
        count += starts_symbol(text.data[at - 1], text.data[at]);
    return count;
}

/* Without NULs that pad it, or the byte-order mark of a file that was joined to another. */
static Bytes unpadded(Bytes line)
{
    while (line.length != 0 && line.data[line.length - 1] == '\0')
        line.length--;
    while (line.length != 0 && line.data[0] == '\0')
        line = (Bytes){line.data + 1, line.length - 1};
    if (line.length >= 3 && memcmp(line.data, "\xEF\xBB\xBF", 3) == 0)
        line = (Bytes){line.data + 3, line.length - 3};
    return line;
}

static void note_doubt(Context *context, const Source *source, const Line *line)
{
    const Encoding *encoding = source->encoding;
    const Position at = {line, 0, 0};

    if (encoding->ebcdic_changes != NULL)
        hint(context, at,
             "the text was read as %s; if brackets or arrows look wrong, as on line %u, "
             "--encoding names another code page",
             encoding->name, line->number);
    else if (encoding->is_code_page)
        note(context, at,
             "line %u is not UTF-8, so the text is read as Latin-1; --encoding names a code page",
             line->number);
    else
        note(context, at,
             "line %u has bytes that are not UTF-8, which are read as Latin-1; --encoding "
             "names a code page",
             line->number);
}

static void split_lines(Context *context, Source *source, Bytes text, size_t count)
{
    bool may_doubt = context->settings.form.encoding == NULL && !source->is_binary;

    source->lines.items = arena_alloc(&context->arena, count * sizeof(Line));
    source->lines.count = count;
    for (size_t i = 0; i < count; i++) {
        const Bytes raw = unpadded(take_line(&text));
        const Bytes line = to_utf8(&context->arena, source->encoding, raw);

        source->lines.items[i] = (Line){source->path, (const char *)line.data,
                                        (uint32_t)line.length, (uint32_t)i + 1, 0};
        if (may_doubt && first_doubtful_byte(source->encoding, raw) != raw.length) {
            note_doubt(context, source, &source->lines.items[i]);
            may_doubt = false;
        }
    }
}

/* Settles the encoding and the records. False if counted records break off. */
static bool decode(Context *context, Source *source, Bytes *text)
{
    const Form *form = &context->settings.form;
    const Encoding *marked = take_byte_order_mark(text);
    bool is_whole = true;

    source->encoding = marked != NULL           ? marked
                       : form->encoding != NULL ? form->encoding
                                                : guess_wide_encoding(*text);
    source->records = form->records;
    source->record_length = form->record_length;
    if (source->records == RECORDS_AUTO)
        source->records =
            marked != NULL || (source->encoding != NULL && source->encoding->unit_bytes != 0)
                ? RECORDS_LINES
                : guess_counted_records(*text);
    if (source->records != RECORDS_LINES && source->records != RECORDS_FIXED)
        is_whole = unwrap_records(&context->arena, source->records, text);
    if (source->encoding == NULL)
        source->encoding = guess_narrow_encoding(*text);
    *text = to_ascii_family(&context->arena, source->encoding, *text);
    if (form->records == RECORDS_AUTO && !has_line_ends(*text))
        source->record_length = guess_record_length(*text);
    if (source->record_length != 0) {
        source->records = RECORDS_FIXED;
        *text = cut_records(&context->arena, *text, source->record_length);
    }
    source->is_binary = looks_binary(*text);
    *text = before_control_z(*text);
    return is_whole;
}

static void remark_on_records(Context *context, const Source *source, bool is_whole)
{
    const Line *last = &source->lines.items[source->lines.count - 1];

    if (!is_whole)
        warning(context, (Position){last, last->length, 0}, 0,
                "the file's %s records break off here; if it is not damaged, --records names "
                "another kind",
                record_names[source->records]);
    if (context->settings.form.records != RECORDS_AUTO)
        return;
    if (source->is_binary)
        hint(context, start_of(source),
             "this does not look like text; --encoding and --records name a form that was not "
             "recognised");
    else if (source->records == RECORDS_FIXED)
        hint(context, start_of(source),
             "the text was read as records of %u bytes; --records gives another length",
             source->record_length);
    else if (source->lines.count == 1 && last->length > LONGEST_CARD)
        hint(context, start_of(source),
             "the text has no line ends; --records=80 would cut it into records of 80 bytes");
}

Source *source_from_bytes(Context *context, const char *path, const char *bytes, size_t length)
{
    Source *source = MAKE(context, Source);

    *source = (Source){.path = path, .encoding = all_encodings, .records = RECORDS_LINES};
    ADD(context, context->sources, source);
    if (length > MAX_SOURCE_BYTES - context->source_bytes)
        return refuse(context, source, MAX_SOURCE_BYTES >> 20, "MiB");
    context->source_bytes += length;
    Bytes text = {(const unsigned char *)arena_text(&context->arena, bytes, length), length};
    const bool is_whole = decode(context, source, &text);
    const size_t count = count_lines(text);

    context->source_lines += count;
    if (context->source_lines > MAX_SOURCE_LINES)
        return refuse(context, source, MAX_SOURCE_LINES, "lines");
    context->source_symbols += count_symbols(text);
    if (context->source_symbols > MAX_SOURCE_SYMBOLS)
        return refuse(context, source, MAX_SOURCE_SYMBOLS, "words and symbols");
    split_lines(context, source, text, count);
    remark_on_records(context, source, is_whole);
    source->deck = kind_of_deck(source);
    const StretchList parts = parts_of(&context->arena, source);

    for (size_t i = 0; i < parts.count; i++)
        trim_margins(context, source, parts.items[i]);
    return source;
}

Source *source_read(Context *context, const char *path)
{
    const bool standard = strcmp(path, "-") == 0;
    FILE *stream = standard ? stdin : fopen(path, "rb");
    Buffer bytes = {0};
    Source *source = NULL;

    if (stream == NULL)
        return NULL;
    if (buffer_read(&bytes, stream, MAX_SOURCE_BYTES - context->source_bytes) || errno == EFBIG)
        source = source_from_bytes(context, standard ? "<stdin>" : path, bytes.text, bytes.length);
    const int reason = errno;

    buffer_free(&bytes);
    if (!standard)
        (void)fclose(stream);
    if (!standard && source != NULL)
        ADD(context, context->files_read, path);
    errno = reason;
    return source;
}

Source *source_copy(Context *context, const Source *source)
{
    Source *copy = MAKE(context, Source);

    *copy = *source;
    copy->lines.items = arena_alloc(&context->arena, source->lines.count * sizeof(Line));
    for (size_t i = 0; i < source->lines.count; i++) {
        copy->lines.items[i] = source->lines.items[i];
        copy->lines.items[i].order = 0;
    }
    ADD(context, context->sources, copy);
    return copy;
}

size_t source_literal(const Source *source, char *text, size_t length)
{
    return source->encoding->is_code_page ? to_code_page(source->encoding, text, length) : length;
}
