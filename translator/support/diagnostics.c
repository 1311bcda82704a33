/* Errors and warnings: collected as they are found, printed in the order of the source. */
#include "support/context.h"
#include "support/limits.h"

#include <stdarg.h>
#include <stdlib.h>

enum { MOST_KEPT = 1000, WIDEST_EXCERPT = 160 };

static bool is_said(const Context *context, Position at, const char *message)
{
    for (size_t i = context->diagnostics.count; i-- > 0;) {
        const Diagnostic *earlier = &context->diagnostics.items[i];

        if (strcmp(earlier->message, message) == 0 &&
            strcmp(earlier->at.line->file, at.line->file) == 0)
            return true;
    }
    return false;
}

static void report(Context *context, Diagnostic diagnostic, const char *format, va_list arguments)
{
    char message[512];

    context->error_count += diagnostic.severity == SEVERITY_ERROR;
    if (context->diagnostics.count >=
            MOST_KEPT + (diagnostic.severity == SEVERITY_HINT ? MOST_KEPT : 0) &&
        (diagnostic.severity != SEVERITY_ERROR || context->error_count > MAX_ERRORS_SHOWN))
        return;
    (void)vsnprintf(message, sizeof message, format, arguments);
    if (diagnostic.severity <= SEVERITY_NOTE && is_said(context, diagnostic.at, message))
        return;
    diagnostic.message = arena_text(&context->arena, message, strlen(message));
    diagnostic.sequence = (uint32_t)context->diagnostics.count;
    ADD(context, context->diagnostics, diagnostic);
}

void error(Context *context, Position at, int32_t number, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    report(context, (Diagnostic){at, SEVERITY_ERROR, number, 0, NULL}, format, arguments);
    va_end(arguments);
}

void warning(Context *context, Position at, int32_t number, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    report(context, (Diagnostic){at, SEVERITY_WARNING, number, 0, NULL}, format, arguments);
    va_end(arguments);
}

void note(Context *context, Position at, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    report(context, (Diagnostic){at, SEVERITY_NOTE, 0, 0, NULL}, format, arguments);
    va_end(arguments);
}

void hint(Context *context, Position at, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    report(context, (Diagnostic){at, SEVERITY_HINT, 0, 0, NULL}, format, arguments);
    va_end(arguments);
}

bool require(Context *context, Feature feature, Position at, int32_t number, const char *what)
{
    if (has(context, feature))
        return true;
    error(context, at, number, "%s is not allowed in %s%s", what, context->dialect->title,
          context->dialect->support[feature] == TOLERATED ? " under --strict" : "");
    return false;
}

void forbid(Context *context, Feature limit, Position at, const char *what)
{
    if (context->settings.strict && has(context, limit))
        error(context, at, 0, "%s is not allowed in %s under --strict", what,
              context->dialect->title);
}

void warn_extension(Context *context, Position at, int32_t number, const char *what)
{
    if ((at.switches & SWITCH_WARN_EXTENSIONS) != 0)
        warning(context, at, number, "%s is not standard Pascal", what);
}

static int compare_numbers(uint32_t a, uint32_t b)
{
    return (a > b) - (a < b);
}

static int by_position(const void *left, const void *right)
{
    const Diagnostic *a = left;
    const Diagnostic *b = right;

    if (a->severity == SEVERITY_HINT || b->severity == SEVERITY_HINT)
        return a->severity == b->severity     ? compare_numbers(a->sequence, b->sequence)
               : a->severity == SEVERITY_HINT ? 1
                                              : -1;
    if (a->at.line->order != b->at.line->order)
        return compare_numbers(a->at.line->order, b->at.line->order);
    if (a->at.offset != b->at.offset)
        return compare_numbers(a->at.offset, b->at.offset);
    return compare_numbers(a->sequence, b->sequence);
}

static bool continues_character(char byte)
{
    return ((unsigned char)byte & 0xC0) == 0x80;
}

static void format_excerpt(Buffer *out, Position at)
{
    const Line *line = at.line;
    const size_t offset = at.offset < line->length ? at.offset : line->length;
    const size_t first = offset > WIDEST_EXCERPT ? offset - WIDEST_EXCERPT / 2 : 0;

    buffer_format(out, "%5u | ", line->number);
    for (size_t i = first; i < line->length && i < first + WIDEST_EXCERPT + 40; i++) {
        const unsigned char byte = (unsigned char)line->text[i];

        buffer_add_char(out, (char)((byte < ' ' && byte != '\t') || byte == 0x7F ? ' ' : byte));
    }
    buffer_add_text(out, "\n      | ");
    for (size_t i = first; i < offset; i++) {
        if (!continues_character(line->text[i]))
            buffer_add_char(out, line->text[i] == '\t' ? '\t' : ' ');
    }
    buffer_add_text(out, "^\n");
}

uint32_t column_of(Position at)
{
    uint32_t column = 1;

    for (uint32_t i = 0; i < at.offset && i < at.line->length; i++)
        column += !continues_character(at.line->text[i]);
    return column;
}

static void format_one(const Context *context, const Diagnostic *diagnostic, Buffer *out)
{
    const Position at = diagnostic->at;

    if (diagnostic->severity <= SEVERITY_NOTE) {
        buffer_format(out, "%s: note: %s\n", at.line->file, diagnostic->message);
        return;
    }
    buffer_format(out, "%s:%u:%u: %s: %s", at.line->file, at.line->number, column_of(at),
                  diagnostic->severity == SEVERITY_ERROR ? "error" : "warning",
                  diagnostic->message);
    if (diagnostic->number != 0 && has(context, F_CDC_MESSAGE_NUMBERS))
        buffer_format(out, " [CDC %d]", diagnostic->number);
    buffer_add_char(out, '\n');
    format_excerpt(out, at);
}

/* After a syntax error, the rest of its line is rarely what it seems. */
static bool is_echo(const Context *context, const Diagnostic *diagnostic, Position last_error)
{
    return diagnostic->severity == SEVERITY_ERROR && last_error.line == diagnostic->at.line &&
           (last_error.offset == diagnostic->at.offset || context->syntax_error_count != 0);
}

bool settle_diagnostics(Context *context)
{
    Diagnostic *all = context->diagnostics.items;
    Position last_error = {0};
    size_t errors = 0;
    size_t kept = 0;

    if (context->diagnostics.count > 1)
        qsort(all, context->diagnostics.count, sizeof *all, by_position);
    for (size_t i = 0; i < context->diagnostics.count; i++) {
        if (is_echo(context, &all[i], last_error))
            continue;
        if (all[i].severity == SEVERITY_ERROR) {
            last_error = all[i].at;
            errors++;
        }
        if (all[i].severity == SEVERITY_HINT ? context->error_count != 0
                                             : errors <= MAX_ERRORS_SHOWN)
            all[kept++] = all[i];
    }
    context->diagnostics.count = kept;
    return errors <= MAX_ERRORS_SHOWN;
}

void format_diagnostics(Context *context, Buffer *out)
{
    const bool is_complete = settle_diagnostics(context);
    const Diagnostic *all = context->diagnostics.items;
    size_t i = 0;

    for (; i < context->diagnostics.count && all[i].severity != SEVERITY_HINT; i++)
        format_one(context, &all[i], out);
    if (!is_complete)
        buffer_format(out, "%s: too many errors; stopping here\n", all[i - 1].at.line->file);
    for (; i < context->diagnostics.count; i++)
        format_one(context, &all[i], out);
    context->diagnostics.count = 0;
}
