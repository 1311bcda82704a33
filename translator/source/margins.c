#include "source/margins.h"

#include "source/scanner.h"

enum {
    TEXT_COLUMNS = 72,
    CARD_COLUMNS = 80,
    LAST_SEQUENCE_COLUMN = 90,
    TAB_STOP = 8,
    MOST_DIGITS = 9
};

typedef struct Lines {
    Line *first;
    Line *end;
    size_t filled; /* how many are not blank */
} Lines;

uint32_t trimmed_length(const Line *line)
{
    uint32_t length = line->length;

    while (length != 0 && (unsigned char)line->text[length - 1] <= ' ')
        length--;
    return length;
}

/* How many bytes the first columns take. */
static uint32_t offset_after(const Line *line, uint32_t columns)
{
    uint32_t column = 0;

    for (uint32_t offset = 0; offset < line->length; offset++) {
        const char byte = line->text[offset];

        if (((unsigned char)byte & 0xC0) == 0x80 || byte == '\f')
            continue;
        if (column >= columns)
            return offset;
        column += byte == '\t' ? TAB_STOP - column % TAB_STOP : 1;
    }
    return line->length;
}

static void drop_start(Line *line, uint32_t bytes)
{
    line->text += bytes;
    line->length -= bytes;
}

static void keep_columns(Line *line, Span columns)
{
    if (columns.last != UINT32_MAX) {
        line->length = offset_after(line, columns.last);
        line->length = trimmed_length(line);
    }
    drop_start(line, columns.first > 1 ? offset_after(line, columns.first - 1) : 0);
}

/* What stands after column 72. */
static Line field_of_card(const Line *line)
{
    Line field = *line;

    field.length = trimmed_length(line);
    const bool is_short =
        field.length <= TEXT_COLUMNS && memchr(field.text, '\t', field.length) == NULL;

    drop_start(&field, is_short ? field.length : offset_after(&field, TEXT_COLUMNS));
    return field;
}

static bool is_label(Line field)
{
    for (uint32_t i = 0; i < field.length; i++) {
        const char c = field.text[i];

        if (!is_letter(c) && !is_digit(c) && (c == '\0' || strchr(" .$#@-_/", c) == NULL))
            return false;
    }
    return field.length != 0 && field.length <= LAST_SEQUENCE_COLUMN - TEXT_COLUMNS;
}

static bool is_numbered(Line field)
{
    return is_label(field) && is_digit(field.text[field.length - 1]);
}

static bool reaches_card_end(Line field)
{
    return is_numbered(field) && field.length >= CARD_COLUMNS - TEXT_COLUMNS;
}

/* Of a field that is not empty, and so has text before it. */
static bool is_set_off(Line field)
{
    return field.text[-1] == '\t' || (field.text[-1] == ' ' && field.text[-2] == ' ');
}

/* Eight characters with a number of several digits, after a blank: hardly the end of a statement.
 */
static bool is_unmistakable(Line field)
{
    return reaches_card_end(field) && field.length == CARD_COLUMNS - TEXT_COLUMNS &&
           memchr(field.text, ' ', field.length) == NULL && is_digit(field.text[5]) &&
           is_digit(field.text[6]) && is_set_off(field);
}

static bool are_alike(Line a, Line b)
{
    return a.length == b.length && memcmp(a.text, b.text, a.length) == 0;
}

typedef struct Census {
    size_t numbered;
    size_t full;     /* numbered up to column 80 or beyond */
    size_t repeated; /* a deck's name, as on the card before */
    size_t padded;   /* with blanks between the text and the field */
    const Line *unmistakable;
} Census;

static Census count_fields(Lines lines)
{
    Census census = {0};
    Line previous = {.text = ""};

    for (const Line *line = lines.first; line < lines.end; line++) {
        const Line field = field_of_card(line);

        if (is_label(field)) {
            census.numbered += is_numbered(field);
            census.padded += is_set_off(field);
            census.full += reaches_card_end(field);
            census.repeated += is_letter(field.text[0]) && are_alike(field, previous);
            if (census.unmistakable == NULL && is_unmistakable(field))
                census.unmistakable = line;
        }
        previous = field;
    }
    return census;
}

/* Only a majority of cards can show that their ends are not program text, and only if some of them
   are padded: text that is filled to a width can end in numbers too. */
static bool drop_sequence_fields(Context *context, Lines lines)
{
    const Census census = count_fields(lines);
    bool (*const is_sequence)(Line) = census.full * 2 > lines.filled       ? reaches_card_end
                                      : census.numbered * 2 > lines.filled ? is_numbered
                                      : census.repeated * 2 > lines.filled ? is_label
                                                                           : NULL;

    if (is_sequence == NULL || census.padded * 8 < lines.filled ||
        (lines.filled == 1 && census.unmistakable == NULL)) {
        if (census.unmistakable != NULL)
            hint(context, (Position){census.unmistakable, 0, 0},
                 "line %u may end in a sequence number, but most lines have none; --columns=72 "
                 "ignores what follows column 72",
                 census.unmistakable->number);
        return false;
    }
    for (Line *line = lines.first; line < lines.end; line++) {
        const Line field = field_of_card(line);

        if (is_sequence(field))
            keep_columns(line, (Span){1, TEXT_COLUMNS});
        else if (field.length != 0)
            note(context, (Position){line, 0, 0},
                 "most lines end in a sequence number, but some have other text after column 72, "
                 "which is read; --columns=72 ignores it");
    }
    return true;
}

typedef struct LineNumber {
    uint32_t end; /* 0 if the line has none */
    uint64_t value;
} LineNumber;

/* `width` is that of numbers with leading zeros, which a label can follow at once, or 0. */
static LineNumber line_number_of(const Line *line, uint32_t width)
{
    const char *text = line->text;
    const uint32_t limit = width != 0 && width < line->length ? width : line->length;
    LineNumber number = {0};
    uint32_t at = 0;

    while (at < limit && (text[at] == ' ' || text[at] == '\f'))
        at++;
    for (const uint32_t start = at; at < limit && at - start < MOST_DIGITS && is_digit(text[at]);) {
        number.value = number.value * 10 + (uint64_t)(text[at++] - '0');
        number.end = at;
    }
    if (number.end == 0 || width != 0 || at == limit)
        return number;
    /* HP's editor numbers an inserted line as 12.1. */
    if (text[at] == '.' && at + 1 < limit && is_digit(text[at + 1])) {
        for (at++; at < limit && is_digit(text[at]);)
            number.end = ++at;
    }
    /* Labels and the numbers of a table go on with one of these. */
    while (at < limit && text[at] == ' ')
        at++;
    return at < limit && text[at] != '\0' && strchr(":,.", text[at]) != NULL ? (LineNumber){0}
                                                                             : number;
}

static uint32_t padded_width(const Line *line)
{
    uint32_t width = 0;

    while (width < line->length && is_digit(line->text[width]))
        width++;
    return width > 1 && width <= MOST_DIGITS && line->text[0] == '0' ? width : 0;
}

/* A directive that sets the margins counts the numbers among its columns. */
static bool sets_margins(const Source *source)
{
    Scanner scanner = scanner_at(source, 0);
    bool after_percent = false;

    for (int32_t pieces = 0; pieces < 100 && scan(&scanner); pieces++) {
        if (after_percent && is_piece(&scanner, "margins"))
            return true;
        after_percent = is_piece(&scanner, "%");
    }
    return false;
}

static void drop_line_number(Context *context, Line *line, uint32_t bytes, bool keeps_columns)
{
    if (keeps_columns)
        line->text = memset(arena_text(&context->arena, line->text, line->length), ' ', bytes);
    else
        drop_start(line, bytes);
}

static bool drop_line_numbers(Context *context, const Source *source, Lines lines)
{
    while (trimmed_length(lines.first) == 0)
        lines.first++;
    const uint32_t width = padded_width(lines.first);
    uint64_t previous = 0;
    size_t ascending = 0;
    bool has_gap = true;

    if (line_number_of(lines.first, width).end == 0)
        return false;
    for (const Line *line = lines.first; line < lines.end; line++) {
        const LineNumber number = line_number_of(line, width);

        if (number.end == 0)
            continue;
        ascending += number.value > previous;
        has_gap &= number.end == line->length || (unsigned char)line->text[number.end] <= ' ';
        previous = number.value;
    }
    /* Pascal never starts with a number, so a majority is enough. */
    if (ascending * 2 <= lines.filled)
        return false;
    const bool keeps_columns = lines.first == source->lines.items && sets_margins(source);

    for (Line *line = lines.first; line < lines.end; line++) {
        const uint32_t end = line_number_of(line, width).end;

        if (end != 0)
            drop_line_number(context, line, end + (has_gap && end < line->length), keeps_columns);
    }
    return true;
}

/* The numbers on a deck's data cards say nothing about the form of its programs. */
static bool is_data(const Source *source, Lines lines)
{
    for (const Line *line = lines.first; source->deck != DECK_NONE && line < lines.end; line++) {
        if (memchr(line->text, ';', line->length) != NULL)
            return false;
    }
    return source->deck != DECK_NONE;
}

void trim_margins(Context *context, Source *source, Stretch part)
{
    const Span columns = context->settings.form.columns;
    Lines lines = {source->lines.items + part.first, source->lines.items + part.end, 0};

    for (Line *line = lines.first; line < lines.end; line++) {
        lines.filled += trimmed_length(line) != 0;
        if (columns.first != 0)
            keep_columns(line, columns);
    }
    if (columns.first != 0 || lines.filled == 0)
        return;
    const Position at = {lines.first, 0, 0};

    if (drop_sequence_fields(context, lines) && !is_data(source, lines)) {
        source->has_sequence_fields = true;
        hint(context, at,
             "what follows column 72 was taken for sequence numbers; --columns=all reads it");
    }
    if (drop_line_numbers(context, source, lines) && !is_data(source, lines)) {
        source->has_line_numbers = true;
        hint(context, at,
             "the numbers that start the lines were ignored; --columns=all reads them");
    }
}
