/* Pascal/VS's formats and routines. Pascal/VS Language Reference Manual, sections 10 and 11. */
#include "p2c/pascalvs.h"

#include "p2c/marks.h"
#include "p2c/post_mortem.h"
#include "pascalvs_files.h"

#include <stdlib.h>
#include <time.h>

const p2c_style p2c_pascalvs_style = {
    P2C_LATER_STYLE,
    .initial_below = 6,
    .point_always = true,
    .left_justifies = true,
    .strings_end_in_blank = true,
    .reading_opens = true,
    .path_in_environment = p2c_dd_variable,
    .after_binding = p2c_keep_own_ddname,
    .writing_closed = p2c_open_new_text,
};

void p2c_fail_assertion(p2c_site site)
{
    p2c_fail_with(site, "the assertion is false");
}

void p2c_stop(void)
{
    if (p2c_hooks.finish != NULL)
        p2c_hooks.finish();
    exit(p2c_exit_status);
}

/* A status is one byte, and a failure must not look like success. */
void p2c_set_status(int64_t status)
{
    p2c_exit_status = status < 0 || status > UINT8_MAX ? UINT8_MAX : (int)status;
}

/* Lehmer's generator, whose state is never 0. */
double p2c_random(int64_t seed)
{
    static int64_t state = 1;

    if (seed != 0)
        state = p2c_mod(seed, INT32_MAX - 1) + 1;
    state = state * 48271 % INT32_MAX * 48271 % INT32_MAX;
    return (double)state / INT32_MAX;
}

int64_t p2c_microseconds(void)
{
    return WRAP((int64_t)clock() * 1000000 / CLOCKS_PER_SEC);
}

p2c_text p2c_parms(void)
{
    static VARYING(INT16_MAX) all;

    all.length = 0;
    for (size_t i = 0; i < p2c_invoked.argument_count; i++) {
        const p2c_site site = {p2c_invoked.program->unit, 0, 0};
        const char *argument = p2c_invoked.arguments[i];

        p2c_append(STRING(all), CHARS(" ", i != 0), site);
        p2c_append(STRING(all), CHARS(argument, strlen(argument)), site);
    }
    return VIEW(all);
}

void p2c_datetime(char *date, size_t date_length, char *time, size_t time_length, p2c_site site)
{
    char stamp[8];

    p2c_stamp(stamp, "%m/%d/%y");
    p2c_pad_into(date, date_length, CHARS(stamp, sizeof stamp), site);
    p2c_stamp(stamp, "%H:%M:%S");
    p2c_pad_into(time, time_length, CHARS(stamp, sizeof stamp), site);
}

static size_t p2c_token_length(p2c_text text)
{
    static const char *const pairs[] = {"<>", "<=", ">=", ":=",    "..",      "->", "&&",
                                        "||", "<<", ">>", "(.",    ".)",      "(*", "*)",
                                        "/*", "*/", "~=", "\xAC=", "\xC2\xAC"};
    const char first = p2c_upper(text.chars[0]);
    const bool is_name = (first >= 'A' && first <= 'Z') || first == '$';
    size_t length = 0;

    for (; length < text.length; length++) {
        const char next = p2c_upper(text.chars[length]);

        if ((next < '0' || next > '9') &&
            !(is_name && ((next >= 'A' && next <= 'Z') || next == '$' || next == '_')))
            break;
    }
    for (size_t i = 0; i < sizeof pairs / sizeof *pairs && text.length >= 2; i++) {
        if (memcmp(text.chars, pairs[i], 2) == 0)
            return 2;
    }
    return length == 0 ? 1 : length;
}

void p2c_token(int32_t *position, p2c_text source, char *token, size_t length, p2c_site site)
{
    const int64_t start = p2c_least(*position, (int64_t)source.length + 1);
    p2c_text found = p2c_trim_left(p2c_substring(source, start, NOT_GIVEN, site));

    if (found.length != 0)
        found.length = p2c_token_length(found);

    const size_t end = (size_t)(found.chars - source.chars) + found.length;

    /* Trailing blanks are ignored, so the last token takes the position past them. */
    *position = (int32_t)(end < p2c_trim(source).length ? end : source.length) + 1;
    p2c_pad_into(token, length, p2c_first(found, length), site);
}

void p2c_trace(p2c_file *file, p2c_site site)
{
    static const char title[] = "TRACE BACK OF CALLED ROUTINES\n";

    p2c_write_bytes(file, title, sizeof title - 1, site);
    for (const p2c_activation *active = p2c_hooks.active; active != NULL; active = active->caller) {
        p2c_write_bytes(file, active->routine, strlen(active->routine), site);
        p2c_write_bytes(file, " AT LINE ", 9, site);
        p2c_write_int(file, p2c_locate(active == p2c_hooks.active ? site : active->site).line, 1,
                      site);
        p2c_write_char(file, '\n', site);
    }
}

p2c_string *p2c_new_string(int64_t capacity, p2c_site site)
{
    const size_t room = (size_t)p2c_range(capacity, 0, INT16_MAX, P2C_BAD_VALUE, site);
    p2c_string *string = p2c_new(sizeof *string, site);

    *string = p2c_string_at(p2c_new(sizeof(uint16_t) + room, site), room);
    return string;
}

void p2c_dispose_string(p2c_string *string, p2c_site site)
{
    p2c_live(string, sizeof *string, site);
    p2c_dispose_marked(string->length, sizeof(uint16_t) + string->capacity, site);
    p2c_dispose_marked(string, sizeof *string, site);
}
