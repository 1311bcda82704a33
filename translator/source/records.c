#include "source/records.h"

enum { VMS_BLOCK = 512, VMS_END_OF_BLOCK = 0xFFFF, LONGEST_GUESSED = 1024 };

const char *const record_names[] = {
    [RECORDS_AUTO] = "auto", [RECORDS_LINES] = "lines", [RECORDS_VMS] = "vms",
    [RECORDS_IBM] = "ibm",   [RECORDS_ANSI] = "ansi",   [RECORDS_FIXED] = "fixed"};

typedef struct Tape {
    Bytes bytes;
    size_t offset;
    Bytes record; /* the last one read; its data is null where only padding was passed */
} Tape;

static size_t left_on(const Tape *tape)
{
    return tape->offset < tape->bytes.length ? tape->bytes.length - tape->offset : 0;
}

static bool take_record(Tape *tape, size_t header, size_t total)
{
    if (total < header || total > left_on(tape))
        return false;
    tape->record = (Bytes){tape->bytes.data + tape->offset + header, total - header};
    tape->offset += total;
    return true;
}

/* A little-endian count of two bytes, the text, and a byte to make the length even. */
static bool next_vms(Tape *tape)
{
    const unsigned char *at = tape->bytes.data + tape->offset;

    if (left_on(tape) < 2)
        return false;
    const size_t length = at[0] | (size_t)at[1] << 8;

    if (length == VMS_END_OF_BLOCK) {
        tape->offset += VMS_BLOCK - tape->offset % VMS_BLOCK;
        return true;
    }
    if (!take_record(tape, 2, length + 2))
        return false;
    tape->offset += length % 2;
    return true;
}

static size_t descriptor_length(const Tape *tape, size_t ahead)
{
    const unsigned char *at = tape->bytes.data + tape->offset;

    if (left_on(tape) < ahead + 4 || at[ahead + 2] != 0 || at[ahead + 3] != 0)
        return 0;
    return (size_t)at[ahead] << 8 | at[ahead + 1];
}

/* A big-endian count that includes its own four bytes. A block's is followed by a record's. */
static bool next_ibm(Tape *tape)
{
    const size_t total = descriptor_length(tape, 0);
    const size_t inner = descriptor_length(tape, 4);

    if (inner >= 4 && inner + 4 <= total) {
        tape->offset += 4;
        return true;
    }
    return take_record(tape, 4, total);
}

/* Four decimal digits that count themselves too. Circumflexes fill a block. */
static bool next_ansi(Tape *tape)
{
    const char *at = (const char *)tape->bytes.data + tape->offset;
    size_t total = 0;

    if (*at == '^') {
        tape->offset++;
        return true;
    }
    for (size_t i = 0; i < 4; i++) {
        if (i >= left_on(tape) || !is_digit(at[i]))
            return false;
        total = total * 10 + (size_t)(at[i] - '0');
    }
    return take_record(tape, 4, total);
}

static bool next_record(Tape *tape, Records kind)
{
    tape->record = (Bytes){0};
    return kind == RECORDS_VMS   ? next_vms(tape)
           : kind == RECORDS_IBM ? next_ibm(tape)
                                 : next_ansi(tape);
}

/* Where the padding of the last block begins. */
static size_t unpadded_length(Bytes bytes)
{
    while (bytes.length != 0 && bytes.data[bytes.length - 1] == '\0')
        bytes.length--;
    return bytes.length;
}

static bool could_be_line(Bytes record)
{
    const size_t length = unpadded_length(record);

    return record.length <= LONGEST_GUESSED &&
           (length == 0 || (memchr(record.data, '\0', length) == NULL &&
                            memchr(record.data, '\n', length - 1) == NULL));
}

/* A long run of records settles it, even if the file was cut short. */
static bool consists_of(Bytes bytes, Records kind)
{
    enum { CONVINCING = 8 };
    const size_t end = unpadded_length(bytes);
    Tape tape = {.bytes = bytes};
    size_t count = 0;

    while (tape.offset < end && count < CONVINCING) {
        if (!next_record(&tape, kind) || (tape.record.data != NULL && !could_be_line(tape.record)))
            return false;
        count += tape.record.length != 0;
    }
    return count != 0;
}

Records guess_counted_records(Bytes bytes)
{
    static const Records kinds[] = {RECORDS_IBM, RECORDS_VMS, RECORDS_ANSI};

    for (size_t i = 0; i < COUNT_OF(kinds); i++) {
        if (consists_of(bytes, kinds[i]))
            return kinds[i];
    }
    return RECORDS_LINES;
}

static bool is_line_end(unsigned char byte)
{
    return byte == '\n' || byte == '\r';
}

bool unwrap_records(Arena *arena, Records kind, Bytes *bytes)
{
    const size_t end = unpadded_length(*bytes);
    unsigned char *text = arena_alloc(arena, bytes->length + 1);
    Tape tape = {.bytes = *bytes};
    size_t length = 0;

    while (tape.offset < end && next_record(&tape, kind)) {
        if (tape.record.data == NULL)
            continue;
        while (tape.record.length != 0 && is_line_end(tape.record.data[tape.record.length - 1]))
            tape.record.length--;
        memcpy(text + length, tape.record.data, tape.record.length);
        length += tape.record.length;
        text[length++] = '\r';
    }
    *bytes = (Bytes){text, length};
    return tape.offset >= end;
}

static Bytes without_last_end(Bytes text)
{
    while (text.length != 0 &&
           (is_line_end(text.data[text.length - 1]) || text.data[text.length - 1] == '\0' ||
            text.data[text.length - 1] == '\x1A'))
        text.length--;
    return text;
}

bool has_line_ends(Bytes text)
{
    text = without_last_end(text);
    return memchr(text.data, '\n', text.length) != NULL ||
           memchr(text.data, '\r', text.length) != NULL;
}

/* A card ends in padding or in a sequence number. */
static bool ends_like_card(const unsigned char *end)
{
    return (end[-1] <= ' ' && end[-2] <= ' ') ||
           (is_digit((char)end[-1]) && is_digit((char)end[-2]));
}

static bool consists_of_cards(Bytes text, size_t length)
{
    const size_t count = text.length / length;
    size_t likely = 0;

    for (size_t i = 1; i <= count; i++)
        likely += ends_like_card(text.data + i * length);
    return count >= 2 && likely * 4 > count * 3;
}

uint32_t guess_record_length(Bytes text)
{
    static const uint32_t lengths[] = {80, 72, 88, 90, 96, 100, 120, 128, 132, 133};
    const size_t unpadded = without_last_end(text).length;

    for (size_t i = 0; i < COUNT_OF(lengths) && unpadded > lengths[i]; i++) {
        if ((text.length % lengths[i] == 0 || unpadded % lengths[i] == 0) &&
            consists_of_cards(text, lengths[i]))
            return lengths[i];
    }
    return 0;
}

Bytes cut_records(Arena *arena, Bytes text, uint32_t record_length)
{
    unsigned char *lines = arena_alloc(arena, text.length + text.length / record_length + 2);
    size_t length = 0;

    for (size_t start = 0; start < text.length; start += record_length) {
        size_t size = text.length - start < record_length ? text.length - start : record_length;

        while (size != 0 && text.data[start + size - 1] <= ' ')
            size--;
        memcpy(lines + length, text.data + start, size);
        length += size;
        lines[length++] = '\n';
    }
    return (Bytes){lines, length};
}
