/* The two sides are aligned by the #line directives of a second translation. */
#include "convert/listing.h"

#include "convert/escape.h"

#include <stdlib.h>

typedef struct Shown {
    const Line *line;
    uint32_t order; /* of the line, or of the last one before it that the translator read */
    size_t sequence;
} Shown;

/* A line of C that starts the translation of a line of Pascal. */
typedef struct Anchor {
    size_t c_line;
    const char *file;
    uint32_t number;
    size_t shown; /* that line's index */
} Anchor;

typedef LIST(Anchor) AnchorList;

typedef struct Listing {
    Translation *unit;
    Arena *arena;
    Buffer *out;
    LIST(Shown) pascal;
    size_t next_pascal;
    const char *c; /* what is not yet written */
    size_t next_c;
} Listing;

static const char *after_line(const char *text)
{
    const char *end = strchr(text, '\n');

    return end != NULL ? end + 1 : text + strlen(text);
}

static bool starts_with(const char *text, const char *prefix)
{
    return strncmp(text, prefix, strlen(prefix)) == 0;
}

static const char *unquoted(Arena *arena, const char *literal)
{
    Buffer text = {0};

    for (const char *at = literal + 1; *at != '"' && *at != '\n' && *at != '\0'; at++) {
        if (*at == '\\' && strspn(at + 1, "01234567") >= 3) {
            buffer_add_char(&text, (char)((at[1] - '0') << 6 | (at[2] - '0') << 3 | (at[3] - '0')));
            at += 3;
        } else {
            at += *at == '\\';
            buffer_add_char(&text, *at);
        }
    }
    return buffer_keep(&text, arena);
}

/* A statement has no directive where the numbering happens to run on to its line. */
static bool starts_statement(const char *line)
{
    return line[0] == ' ' && is_letter(line[strspn(line, " ")]) &&
           strchr(";{}/\n", line[-2]) != NULL;
}

/* Walks both texts, which differ only in directives until their closing tables. */
static AnchorList compare_texts(Arena *arena, const char *plain, const char *marked)
{
    AnchorList anchors = {0};
    Anchor next = {.file = ""};
    bool is_directed = false;

    for (const char *end = NULL; *marked != '\0'; marked = end) {
        end = after_line(marked);
        const bool is_common = strncmp(plain, marked, (size_t)(end - marked)) == 0;

        if (starts_with(marked, "#line ")) {
            char *rest = NULL;

            next.number = (uint32_t)strtoul(marked + strlen("#line "), &rest, 10);
            next.file = starts_with(rest, " \"") ? unquoted(arena, rest + 1) : next.file;
            is_directed = true;
        } else if (is_common) {
            if (is_directed || (anchors.count != 0 && starts_statement(plain)))
                LIST_ADD(arena, anchors, next);
            is_directed = false;
            next.number++;
        } else if (*marked != '#') {
            break;
        }
        plain += is_common ? end - marked : 0;
        next.c_line += is_common;
    }
    return anchors;
}

static AnchorList find_anchors(const Listing *listing)
{
    const Translation *unit = listing->unit;
    Translation marked;

    begin_translation(&marked, unit->path, &unit->context.settings);
    marked.context.settings.line_directives = true;
    marked.source = source_copy(&marked.context, unit->original);
    translate(&marked, ACTION_TRANSLATE);
    const AnchorList anchors =
        compare_texts(listing->arena, listing->c, marked.c.length != 0 ? marked.c.text : "");

    free_translation(&marked);
    return anchors;
}

/* An included file is shown where it has code or messages. */
static Name *files_to_show(const Listing *listing, AnchorList anchors)
{
    const Context *context = &listing->unit->context;
    Name *files = NULL;

    for (size_t i = 0; i < anchors.count + context->diagnostics.count; i++) {
        const char *file = i < anchors.count
                               ? anchors.items[i].file
                               : context->diagnostics.items[i - anchors.count].at.line->file;

        intern_in(listing->arena, &files, file, strlen(file));
    }
    return files;
}

static int by_order(const void *left, const void *right)
{
    const Shown *a = left;
    const Shown *b = right;

    if (a->order != b->order)
        return a->order < b->order ? -1 : 1;
    return a->sequence < b->sequence ? -1 : a->sequence > b->sequence;
}

static void gather_pascal(Listing *listing, const Name *files)
{
    const Translation *unit = listing->unit;

    for (size_t i = 0; i < unit->context.sources.count; i++) {
        const Source *source = unit->context.sources.items[i];
        const Name *file = NULL;
        uint32_t order = 0;

        HASH_FIND_STR(files, source->path, file);
        if (source != unit->source && (file == NULL || source->lines.items[0].order == 0))
            continue;
        for (size_t k = 0; k < source->lines.count; k++) {
            const Line *line = &source->lines.items[k];
            const Shown shown = {line, line->order > order ? line->order : order,
                                 listing->pascal.count};

            order = shown.order;
            LIST_ADD(listing->arena, listing->pascal, shown);
        }
    }
    if (listing->pascal.count > 1)
        qsort(listing->pascal.items, listing->pascal.count, sizeof(Shown), by_order);
}

typedef struct Place {
    size_t shown;
    UT_hash_handle hh;
} Place;

/* An anchor whose line is not shown gets index 0, where it does no harm. */
static void place_anchors(const Listing *listing, AnchorList anchors)
{
    Arena *arena = listing->arena;
    Place *places = NULL;

    for (size_t i = 0; i < listing->pascal.count && anchors.count != 0; i++) {
        const Line *line = listing->pascal.items[i].line;
        const char *key = arena_format(arena, "%u %s", line->number, line->file);
        Place *place = ARENA_NEW(arena, Place);

        place->shown = i;
        HASH_ADD_KEYPTR(hh, places, key, (unsigned)strlen(key), place);
    }
    for (size_t i = 0; i < anchors.count; i++) {
        const char *key =
            arena_format(arena, "%u %s", anchors.items[i].number, anchors.items[i].file);
        const Place *place = NULL;

        HASH_FIND_STR(places, key, place);
        anchors.items[i].shown = place != NULL ? place->shown : 0;
    }
}

/* The longest series of anchors that goes down the Pascal as it goes down the C. */
static AnchorList longest_descent(Arena *arena, AnchorList anchors)
{
    size_t *ends = arena_alloc(arena, (anchors.count + 1) * sizeof *ends);
    size_t *before = arena_alloc(arena, (anchors.count + 1) * sizeof *before);
    size_t length = 0;

    for (size_t i = 0; i < anchors.count; i++) {
        size_t low = 0;

        for (size_t high = length; low < high;) {
            const size_t middle = (low + high) / 2;

            if (anchors.items[ends[middle]].shown < anchors.items[i].shown)
                low = middle + 1;
            else
                high = middle;
        }
        if (low < length && anchors.items[ends[low]].shown == anchors.items[i].shown)
            continue;
        before[i] = low == 0 ? 0 : ends[low - 1];
        ends[low] = i;
        length += low == length;
    }
    const AnchorList series = {arena_alloc(arena, length * sizeof(Anchor)), length};

    for (size_t i = length == 0 ? 0 : ends[length - 1]; length != 0; i = before[i])
        series.items[--length] = anchors.items[i];
    return series;
}

static void write_line(Buffer *out, const char *attributes, size_t number, const char *text,
                       size_t length)
{
    while (length != 0 && (unsigned char)text[length - 1] <= ' ')
        length--;
    buffer_format(out, "<p%s><i>%zu</i>", attributes, number);
    add_html(out, text, length);
    buffer_add_text(out, "</p>\n");
}

static void write_pascal(Listing *listing, size_t end, const char *attributes)
{
    for (; listing->next_pascal < end; listing->next_pascal++) {
        const Shown *shown = &listing->pascal.items[listing->next_pascal];
        const Line *line = shown->line;

        if (strcmp(line->file, listing->next_pascal == 0 ? listing->unit->source->path
                                                         : shown[-1].line->file) != 0) {
            buffer_add_text(listing->out, "<p class=\"file\">");
            add_html_text(listing->out, line->file);
            buffer_add_text(listing->out, "</p>\n");
        }
        write_line(listing->out, attributes, line->number, line->text, line->length);
    }
}

static void write_row(Listing *listing, size_t pascal_end, size_t c_end)
{
    buffer_add_text(listing->out, "<tr><td>");
    write_pascal(listing, pascal_end, "");
    buffer_add_text(listing->out, "</td><td>");
    while (listing->next_c < c_end && *listing->c != '\0') {
        const char *next = after_line(listing->c);

        write_line(listing->out, "", ++listing->next_c, listing->c, (size_t)(next - listing->c));
        listing->c = next;
    }
    buffer_add_text(listing->out, "</td></tr>\n");
}

/* The report's list of messages links to these by their indexes. */
static void write_messages(Listing *listing, size_t index)
{
    const Context *context = &listing->unit->context;
    bool is_open = false;

    for (size_t i = 0; i < context->diagnostics.count; i++) {
        const Diagnostic *diagnostic = &context->diagnostics.items[i];

        if (diagnostic->at.line != listing->pascal.items[index].line ||
            diagnostic->severity <= SEVERITY_NOTE)
            continue;
        if (!is_open) {
            write_row(listing, index, 0);
            buffer_add_text(listing->out, "<tr><td>");
            write_pascal(listing, index + 1, " class=\"marked\"");
            buffer_add_text(listing->out, "</td><td>");
        }
        is_open = true;
        buffer_format(listing->out, "<p class=\"message\" id=\"m%zu\">", i);
        add_html_text(listing->out, diagnostic->message);
        buffer_add_text(listing->out, "</p>\n");
    }
    buffer_add_text(listing->out, is_open ? "</td></tr>\n" : "");
}

void write_listing(Translation *unit, Buffer *out)
{
    const bool has_failed = unit->context.error_count != 0;
    const bool has_text = !has_failed && unit->c.length != 0;
    Listing listing = {
        .unit = unit, .arena = &unit->context.arena, .out = out, .c = has_text ? unit->c.text : ""};

    if (unit->source->is_binary || unit->source->is_refused)
        return;
    AnchorList anchors = has_text ? find_anchors(&listing) : (AnchorList){0};

    gather_pascal(&listing, files_to_show(&listing, anchors));
    place_anchors(&listing, anchors);
    anchors = longest_descent(listing.arena, anchors);
    buffer_format(out,
                  "<table class=\"listing\">\n<thead><tr><th>Pascal</th><th>%s</th></tr></thead>\n",
                  has_failed ? "Messages"
                  : has_text ? "C"
                             : "");
    for (size_t i = 0; i < anchors.count; i++)
        write_row(&listing, anchors.items[i].shown, anchors.items[i].c_line);
    for (size_t i = 0; i < listing.pascal.count && has_failed; i++)
        write_messages(&listing, i);
    write_row(&listing, listing.pascal.count, SIZE_MAX);
    buffer_add_text(out, "</table>\n");
}
