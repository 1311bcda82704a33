#include "source/deck.h"

#include "source/margins.h"

static bool starts_with(const Line *line, const char *prefix)
{
    const size_t length = strlen(prefix);

    return line->length >= length && spells(line->text, length, prefix);
}

bool ends_segment(const Line *line)
{
    static const char *const marks[] = {"~eor",    "~",       "~eof",  "~eoi",   "/eor",
                                        "/eof",    "*eor",    "*eof",  "#eor",   "#eof",
                                        "--eor--", "--eof--", "7/8/9", "6/7/8/9"};
    const uint32_t end = trimmed_length(line);
    uint32_t start = 0;

    while (start < end && line->text[start] == ' ')
        start++;
    /* A line of Pascal could be "/EOR" too, but not from its first column. */
    for (size_t i = 0; i < COUNT_OF(marks) && end - start <= sizeof "6/7/8/9"; i++) {
        if ((start == 0 || marks[i][0] == '~') && spells(line->text + start, end - start, marks[i]))
            return true;
    }
    return false;
}

/* Whether the line is this prompt, then a command that jobs have and compiler options do not. */
static bool is_job_command(const Line *line, char prompt)
{
    static const char *const verbs[] = {"job",  "pascal", "pascalgo", "pascalprep", "create",
                                        "deck", "run",    "link",     "eod",        "eoj"};
    uint32_t start = 1;

    if (line->length == 0 || line->text[0] != prompt)
        return false;
    while (start < line->length && line->text[start] == ' ')
        start++;
    uint32_t end = start;

    while (end < line->length && (is_letter(line->text[end]) || line->text[end] == '_'))
        end++;
    for (size_t i = 0; i < COUNT_OF(verbs); i++) {
        if (spells(line->text + start, end - start, verbs[i]))
            return true;
    }
    return false;
}

Deck kind_of_deck(const Source *source)
{
    const Line *first = source->lines.items;
    const Line *end = first + source->lines.count;
    Deck deck = DECK_NONE;

    while (first + 1 < end && trimmed_length(first) == 0)
        first++;
    if (starts_with(first, "//"))
        return DECK_JCL;
    if (is_job_command(first, '!') || is_job_command(first, ':'))
        return DECK_MPE;
    for (const Line *line = first; line < end; line++) {
        if (ends_segment(line))
            return DECK_CDC;
        if (starts_with(first, "$") && is_job_command(line, '$'))
            deck = DECK_DCL;
    }
    return deck;
}

/* JCL's delimiter, which would open a comment in Pascal/VS if a control card did not follow. */
static bool is_delimiter(const Line *line, const Line *end)
{
    if (!starts_with(line, "/*"))
        return false;
    for (uint32_t i = 2; i < line->length && i < 72; i++) {
        if (line->text[i] != ' ')
            return line + 1 < end && starts_with(line + 1, "//") && is_upper(line->text[2]);
    }
    return line + 1 == end || starts_with(line + 1, "//");
}

static bool is_control_card(const Source *source, const Line *line)
{
    switch (source->deck) {
    case DECK_CDC:
        return ends_segment(line);
    case DECK_JCL:
        return starts_with(line, "//") ||
               is_delimiter(line, source->lines.items + source->lines.count);
    case DECK_DCL:
        return starts_with(line, "$");
    case DECK_MPE:
        return line->length > 1 && (*line->text == '!' || *line->text == ':') &&
               is_letter(line->text[1]);
    default:
        return false;
    }
}

StretchList parts_of(Arena *arena, const Source *source)
{
    StretchList parts = {0};
    size_t first = 0;

    for (size_t i = 0; i <= source->lines.count; i++) {
        if (i < source->lines.count && !is_control_card(source, &source->lines.items[i]))
            continue;
        if (i > first)
            LIST_ADD(arena, parts, ((Stretch){first, i}));
        first = i + 1;
    }
    return parts;
}

static void narrow(Source *source, Stretch part)
{
    source->lines.items += part.first;
    source->lines.count = part.end - part.first;
}

UnitStart start_of_part(Arena *arena, const Source *source, Stretch part)
{
    Source text = *source;

    narrow(&text, part);
    return read_unit_start(arena, &text);
}

static bool starts_unit(Arena *arena, const Source *source, Stretch part)
{
    const Opening opening = start_of_part(arena, source, part).opening;

    return opening == OPENS_PROGRAM || opening == OPENS_MODULE;
}

/* The first line of a CDC record may be its name. */
static bool is_record_name(const Line *line)
{
    const uint32_t length = trimmed_length(line);

    for (uint32_t i = 0; i < length; i++) {
        if (!is_letter(line->text[i]) && !is_digit(line->text[i]))
            return false;
    }
    return true;
}

StretchList programs_in(Arena *arena, const Source *source)
{
    const StretchList parts = parts_of(arena, source);
    StretchList programs = {0};

    for (size_t i = 0; i < parts.count; i++) {
        const Stretch part = parts.items[i];
        const Stretch unnamed = {part.first + 1, part.end};

        if (starts_unit(arena, source, part))
            LIST_ADD(arena, programs, part);
        else if (source->deck == DECK_CDC && is_record_name(&source->lines.items[part.first]) &&
                 starts_unit(arena, source, unnamed))
            LIST_ADD(arena, programs, unnamed);
    }
    return programs;
}

/* Mail and print-outs put other text before a program. */
static void hint_at_heading(Context *context, const Source *source)
{
    enum { FURTHEST = 500, LONGEST_HEADING = 20 };

    for (size_t i = 1; i < source->lines.count && i < FURTHEST; i++) {
        const Line *line = &source->lines.items[i];
        const size_t left = source->lines.count - i;
        uint32_t start = 0;

        while (start < line->length && line->text[start] == ' ')
            start++;
        if (line->length - start > 8 && spells(line->text + start, 8, "program ") &&
            starts_unit(&context->arena, source,
                        (Stretch){i, i + (left < LONGEST_HEADING ? left : LONGEST_HEADING)})) {
            hint(context, (Position){source->lines.items, 0, 0},
                 "a program seems to start at line %u; --lines=%u- ignores the text before it",
                 line->number, line->number);
            return;
        }
    }
}

static bool refuse_several(Context *context, const Source *source, StretchList programs)
{
    const Stretch first = programs.items[0];
    const Stretch second = programs.items[1];

    error(context, (Position){&source->lines.items[second.first], 0, 0}, 0,
          "this job deck holds %zu programs; choose one, as with --lines=%zu-%zu or "
          "--lines=%zu-%zu, or use --convert",
          programs.count, first.first + 1, first.end, second.first + 1, second.end);
    return false;
}

static bool select_lines(Context *context, Source *source, Span lines)
{
    const size_t count = source->lines.count;

    if (lines.first > count) {
        error(context, (Position){&source->lines.items[count - 1], 0, 0}, 0,
              "--lines starts at %u, but the file ends here", lines.first);
        return false;
    }
    narrow(source, (Stretch){lines.first - 1, lines.last < count ? lines.last : count});
    if (context->settings.form.columns.first == 0 && !source->has_line_numbers &&
        !source->has_sequence_fields)
        trim_margins(context, source, (Stretch){0, source->lines.count});
    return true;
}

bool select_program(Context *context, Source *source)
{
    if (context->settings.form.lines.first != 0)
        return select_lines(context, source, context->settings.form.lines);
    const StretchList programs = programs_in(&context->arena, source);
    const Opening opening = read_unit_start(&context->arena, source).opening;

    /* What follows a program that starts its file is the dialect's to allow. */
    if (source->deck <= DECK_CDC && opening != OPENS_OTHERWISE)
        return true;
    if (programs.count > 1)
        return refuse_several(context, source, programs);
    if (programs.count == 1)
        narrow(source, programs.items[0]);
    else
        hint_at_heading(context, source);
    return true;
}
