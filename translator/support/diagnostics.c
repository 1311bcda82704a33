/* Errors and warnings: collected as they are found, printed in the order of the source. */
#include "support/context.h"

#include <stdarg.h>
#include <stdlib.h>

enum { MOST_KEPT = 1000, MOST_ERRORS_SHOWN = 50, WIDEST_EXCERPT = 160 };

static void report(Context *context, Diagnostic diagnostic, const char *format, va_list arguments)
{
    char message[512];

    context->error_count += diagnostic.severity == SEVERITY_ERROR;
    if (context->diagnostics.count >= MOST_KEPT &&
        (diagnostic.severity != SEVERITY_ERROR || context->error_count > MOST_ERRORS_SHOWN))
        return;
    (void)vsnprintf(message, sizeof message, format, arguments);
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

bool require(Context *context, Feature feature, Position at, int32_t number, const char *what)
{
    if (has(context, feature))
        return true;
    error(context, at, number, "%s is not allowed in %s%s", what, context->dialect->title,
          context->dialect->support[feature] == TOLERATED ? " under --strict" : "");
    return false;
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

    if (a->at.line != b->at.line)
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

static void format_one(const Context *context, const Diagnostic *diagnostic, Buffer *out)
{
    static const char *const severities[] = {"note", "warning", "error"};
    const Position at = diagnostic->at;
    uint32_t column = 1;

    if (diagnostic->severity == SEVERITY_NOTE) {
        buffer_format(out, "%s: note: %s\n", at.line->file, diagnostic->message);
        return;
    }
    for (uint32_t i = 0; i < at.offset && i < at.line->length; i++)
        column += !continues_character(at.line->text[i]);
    buffer_format(out, "%s:%u:%u: %s: %s", at.line->file, at.line->number, column,
                  severities[diagnostic->severity], diagnostic->message);
    if (diagnostic->number != 0 && has(context, F_CDC_MESSAGE_NUMBERS))
        buffer_format(out, " [CDC %d]", diagnostic->number);
    buffer_add_char(out, '\n');
    format_excerpt(out, at);
}

void format_diagnostics(Context *context, Buffer *out)
{
    const Diagnostic *last_error = NULL;
    size_t shown = 0;

    if (context->diagnostics.count > 1)
        qsort(context->diagnostics.items, context->diagnostics.count, sizeof(Diagnostic),
              by_position);
    for (size_t i = 0; i < context->diagnostics.count; i++) {
        const Diagnostic *diagnostic = &context->diagnostics.items[i];

        if (diagnostic->severity == SEVERITY_ERROR) {
            const bool same_line = last_error != NULL && last_error->at.line == diagnostic->at.line;

            /* After a syntax error, the rest of its line is rarely what it seems. */
            if (same_line && (last_error->at.offset == diagnostic->at.offset ||
                              context->syntax_error_count != 0))
                continue;
            if (shown++ == MOST_ERRORS_SHOWN) {
                buffer_format(out, "%s: too many errors; stopping here\n",
                              diagnostic->at.line->file);
                break;
            }
            last_error = diagnostic;
        }
        format_one(context, diagnostic, out);
    }
    context->diagnostics.count = 0;
}
