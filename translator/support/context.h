/* Everything that one translation needs, passed to every stage. */
#ifndef SUPPORT_CONTEXT_H
#define SUPPORT_CONTEXT_H

#include "dialect/dialect.h"
#include "support/buffer.h"
#include "support/names.h"
#include "support/position.h"

typedef enum Checks { CHECKS_AS_SOURCE, CHECKS_ON, CHECKS_OFF } Checks;

typedef LIST(const char *) TextList;

typedef enum Records {
    RECORDS_AUTO,
    RECORDS_LINES,
    RECORDS_VMS,
    RECORDS_IBM,
    RECORDS_ANSI,
    RECORDS_FIXED
} Records;

/* Columns or lines, from 1. `first` is 0 if none were asked for, and `last` may be UINT32_MAX. */
typedef struct Span {
    uint32_t first;
    uint32_t last;
} Span;

/* How the source files are kept. What is zero is found out. */
typedef struct Form {
    const struct Encoding *encoding;
    Records records;
    uint32_t record_length;
    Span columns;
    Span lines; /* of the main file */
} Form;

/* What the user asked for. */
typedef struct Settings {
    const Dialect *dialect;
    const Charset *charset; /* null to choose one */
    Checks checks;
    bool strict;
    bool post_mortem;
    bool line_directives;
    bool standalone;
    TextList include_folders;
    TextList companions; /* all the Pascal files that are translated together */
    Form form;
    const struct Archive *archive; /* null unless a tree is converted */
} Settings;

typedef enum Severity { SEVERITY_HINT, SEVERITY_NOTE, SEVERITY_WARNING, SEVERITY_ERROR } Severity;

typedef struct Diagnostic {
    Position at;
    Severity severity;
    int32_t number; /* in the CDC manual, or 0 */
    uint32_t sequence;
    const char *message;
} Diagnostic;

typedef struct Context {
    Arena arena;
    Settings settings;
    const Dialect *dialect;
    const Charset *charset;
    Name *names;
    LIST(Diagnostic) diagnostics;
    size_t error_count;
    size_t syntax_error_count;
    bool lacks_text; /* an included file is missing, and with it any number of declarations */
    uint32_t lines_read;
    TextList files_read;
    LIST(struct Source *) sources;
    size_t source_bytes;
    size_t source_lines;
    size_t source_symbols;
} Context;

#define MAKE(context, Type) ARENA_NEW(&(context)->arena, Type)
#define ADD(context, list, item) LIST_ADD(&(context)->arena, list, item)
#define FORMAT(context, ...) arena_format(&(context)->arena, __VA_ARGS__)

static inline Name *intern(Context *context, const char *text)
{
    return intern_in(&context->arena, &context->names, text, strlen(text));
}

/* Whether the dialect has the feature, as strictly as was asked. */
static inline bool has(const Context *context, Feature feature)
{
    const uint8_t support = context->dialect->support[feature];

    return support == NATIVE || (support == TOLERATED && !context->settings.strict);
}

/* Reports `what` as an error unless the dialect has the feature. */
bool require(Context *context, Feature feature, Position at, int32_t number, const char *what);

PRINTF_LIKE(4) void error(Context *context, Position at, int32_t number, const char *format, ...);
PRINTF_LIKE(4) void warning(Context *context, Position at, int32_t number, const char *format, ...);
PRINTF_LIKE(3) void note(Context *context, Position at, const char *format, ...);

/* A note that is shown only if there are errors, after them. */
PRINTF_LIKE(3) void hint(Context *context, Position at, const char *format, ...);

/* An error under --strict, where the dialect has this limit. */
void forbid(Context *context, Feature limit, Position at, const char *what);

/* Warns of something that is not ISO Pascal, where the source or --strict asks for that. */
void warn_extension(Context *context, Position at, int32_t number, const char *what);

/* Leaves just the diagnostics that are to be shown, in their order. False if errors were cut off.
 */
bool settle_diagnostics(Context *context);

/* In characters, from 1. */
uint32_t column_of(Position at);

/* Adds the diagnostics to `out`, in the order of the source. */
void format_diagnostics(Context *context, Buffer *out);

#endif
