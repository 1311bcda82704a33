/* Run-time errors: their words, their place in the Pascal, and the way out. */
#include "runtime.h"

#include "p2c/pascal.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

p2c_hook_table p2c_hooks;

static p2c_error_handler *p2c_handler;

static void *p2c_handler_context;

void p2c_set_error_handler(p2c_error_handler *handler, void *context)
{
    p2c_handler = handler;
    p2c_handler_context = context;
}

p2c_error p2c_locate(p2c_site site)
{
    const p2c_unit *unit = site.unit;
    p2c_error place = {unit->source, site.line, ""};

    if (unit->lines == NULL) {
        if (site.origin != 0)
            place.file = unit->origins[site.origin - 1].name;
        return place;
    }
    if (unit->edited) {
        place.file = unit->c_file;
        return place;
    }
    place.line = 0;
    for (const uint32_t *pair = unit->lines; pair[0] != 0 && pair[0] <= site.line; pair += 2)
        place.line = pair[1];
    for (const p2c_origin *origin = unit->origins; origin != NULL && origin->name != NULL;
         origin++) {
        if (origin->c_line <= site.line)
            place.file = origin->name;
    }
    return place;
}

static void p2c_call_handler(p2c_error error)
{
    static char lasting[P2C_MESSAGE_SIZE];
    void *active = p2c_hooks.active;

    error.message = memcpy(lasting, error.message, sizeof lasting);
    p2c_hooks.active = NULL; /* if the handler does not return, those frames are gone */
    if (p2c_hooks.abandon_attempts != NULL)
        p2c_hooks.abandon_attempts();
    p2c_handler(&error, p2c_handler_context);
    p2c_hooks.active = active;
}

static void p2c_report(const p2c_error *error)
{
    if (error->line == 0)
        (void)fprintf(stderr, "%s: run-time error: %s\n", error->file, error->message);
    else
        (void)fprintf(stderr, "%s:%lu: run-time error: %s\n", error->file,
                      (unsigned long)error->line, error->message);
}

/* The files are closed first, to end OUTPUT's line. An error in that must not hide this one. */
static _Noreturn void p2c_die(const p2c_error *error, p2c_site site)
{
    static const p2c_error *unreported;

    if (unreported != NULL)
        p2c_report(unreported);
    unreported = error;
    p2c_handler = NULL;
    if (p2c_hooks.finish != NULL)
        p2c_hooks.finish();
    unreported = NULL;
    p2c_report(error);
    if (p2c_hooks.dump != NULL)
        p2c_hooks.dump(site);
    exit(P2C_EXIT_ERROR);
}

/* The message is not static, as a condition handler may meet and outlive errors of its own. */
void p2c_fail_as(p2c_site site, p2c_fault fault, const char *format, ...)
{
    char message[P2C_MESSAGE_SIZE];
    p2c_error error = p2c_locate(site);
    va_list arguments;

    va_start(arguments, format);
    (void)vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    error.message = message;
    if (p2c_hooks.signal != NULL)
        p2c_hooks.signal(fault, site);
    if (p2c_hooks.flush != NULL)
        p2c_hooks.flush();
    if (p2c_handler != NULL)
        p2c_call_handler(error);
    p2c_die(&error, site);
}

static _Noreturn void p2c_fail_in_detail(p2c_site site, p2c_cause cause, const char *detail)
{
    static const char *const plain[P2C_CAUSE_COUNT] = {
        [P2C_BAD_INDEX] = "index out of range",
        [P2C_BAD_VALUE] = "value out of range",
        [P2C_BAD_MEMBER] = "set member out of range",
        [P2C_BAD_CASE] = "no case label for the value",
        [P2C_BAD_WIDTH] = "field width is not positive",
        [P2C_BAD_MODULUS] = "MOD by zero or a negative number",
        [P2C_OVERFLOW] = "integer overflow",
        [P2C_REAL_OVERFLOW] = "real overflow",
        [P2C_REAL_TOO_LARGE] = "real too large for an integer",
        [P2C_ZERO_DIVISOR] = "division by zero",
        [P2C_BAD_SQRT] = "SQRT of a negative number",
        [P2C_BAD_LN] = "LN of a number that is not positive",
        [P2C_NO_RESULT] = "the function ends without a result",
        [P2C_STACK_OVERFLOW] = "stack overflow: the recursion is too deep",
        [P2C_BAD_LENGTH] = "the strings differ in length",
        [P2C_JUMP_INTO_WITH] = "GOTO into a WITH statement that has not been entered",
        [P2C_PAST_END] = "read past the end of the file",
        [P2C_NOT_AT_END] = "write to a file that is being read",
    };
    const char *const *wording = site.unit->style->wording;

    if (wording != NULL && wording[cause] != NULL)
        p2c_fail_as(site, (p2c_fault)cause, "%s (%s%s)", wording[cause], plain[cause], detail);
    p2c_fail_as(site, (p2c_fault)cause, "%s%s", plain[cause], detail);
}

void p2c_fail(p2c_site site, p2c_cause cause)
{
    p2c_fail_in_detail(site, cause, "");
}

void p2c_fail_value(p2c_site site, p2c_cause cause, int64_t value)
{
    char detail[32];

    (void)snprintf(detail, sizeof detail, ": %lld", (long long)value);
    p2c_fail_in_detail(site, cause, detail);
}

void p2c_fail_range(p2c_site site, p2c_cause cause, int64_t value, int64_t low, int64_t high)
{
    char detail[96];

    (void)snprintf(detail, sizeof detail, ": %lld is not in %lld..%lld", (long long)value,
                   (long long)low, (long long)high);
    p2c_fail_in_detail(site, cause, detail);
}

void p2c_fail_members(uint64_t strays, int64_t first, int64_t low, int64_t high, p2c_site site)
{
    p2c_fail_range(site, P2C_BAD_MEMBER, first + p2c_card(~strays & (strays - 1)), low, high);
}

void p2c_fail_char(char value, p2c_site site)
{
    const unsigned code = (unsigned char)value;

    p2c_fail_with(site, "the character '%c' (byte %u) has no %s; translate with --charset=ascii",
                  code >= ' ' && code <= '~' ? value : '?', code, site.unit->charset->name);
}

void *p2c_resize(void *block, size_t size, p2c_site site)
{
    void *resized = realloc(block, size == 0 ? 1 : size);

    if (resized == NULL)
        p2c_fail_as(site, P2C_NO_MEMORY, "out of memory");
    return resized;
}

void p2c_message(const char *text, size_t length)
{
    if (p2c_hooks.flush != NULL)
        p2c_hooks.flush();
    (void)fwrite(text, 1, length, stderr);
    (void)fputc('\n', stderr);
}

void p2c_halt(const char *text, size_t length, p2c_site site)
{
    p2c_fail_as(site, P2C_HALTED, "HALT%s%.*s", length == 0 ? "" : ": ", (int)length, text);
}
