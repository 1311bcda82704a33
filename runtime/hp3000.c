/* HP Pascal/3000's formats and routines. Pascal/3000 Reference Manual, sections 6 and 7. */
#include "p2c/hp3000.h"

#include "file_names.h"

#include <float.h>
#include <stdio.h>
#include <stdlib.h>

const p2c_style p2c_hp3000_style = {
    P2C_LATER_STYLE,
    .most_digits = 8,
    .no_sign_blank = true,
    .most_whole_digits = 18,
    .numbers_need_width = true,
    .other_exponents = "L",
    .unwritten_is_empty = true,
    .closed_is_at_end = true,
    .closes_twice = true,
    .extending_creates = true,
    .file_name_length = 8,
    .path_in_environment = p2c_variable_named,
};

int32_t p2c_ccode = 2;

int32_t p2c_from_digits(p2c_text text, uint32_t radix, p2c_site site)
{
    static const char digits[] = "0123456789ABCDEF";
    uint64_t value = 0;
    bool is_sound = true;

    text = p2c_trim(p2c_trim_left(text));
    for (size_t i = 0; i < text.length && is_sound; i++) {
        const char *digit = memchr(digits, p2c_upper(text.chars[i]), radix);

        value = value * radix + (digit == NULL ? 0 : (uint64_t)(digit - digits));
        is_sound = digit != NULL && value <= UINT32_MAX;
    }
    if (!is_sound || text.length == 0)
        p2c_fail_with(site, "'%.*s' is not a number of at most 32 bits in base %u",
                      (int)text.length, text.chars, (unsigned)radix);
    return WRAP(value);
}

double p2c_exp_argument(double x, p2c_site site)
{
    const double greatest = 176.75253104;

    if (x > greatest)
        p2c_fail_with(site, "EXP of a number above 176.75");
    return x < -greatest ? -DBL_MAX : x;
}

void p2c_report_assertion(int64_t number, p2c_site site)
{
    const p2c_error place = p2c_locate(site);

    if (p2c_hooks.flush != NULL)
        p2c_hooks.flush();
    (void)fprintf(stderr, "%s:%lu: assertion %lld is false\n", place.file,
                  (unsigned long)place.line, (long long)number);
}

void p2c_stop_at_assertion(int64_t number, p2c_site site)
{
    p2c_fail_with(site, "assertion %lld is false", (long long)number);
}

void p2c_abort(int64_t number, p2c_site site)
{
    if (number == NOT_GIVEN)
        p2c_fail_as(site, P2C_HALTED, "HALT");
    p2c_fail_as(site, P2C_HALTED, "HALT: %d", (int)(((uint64_t)number ^ 0x8000) & 0xFFFF) - 0x8000);
}

static bool p2c_is_whole_number(const char *text)
{
    text += *text == '-' || *text == '+';
    return *text != '\0' && text[strspn(text, "0123456789")] == '\0';
}

/* The argument NAME=value, else the first bare one that is, or is not, the first number. */
static const char *p2c_run_argument(const char *name, bool has_parm)
{
    const char *number = NULL;
    const char *other = NULL;

    for (size_t i = 0; i < p2c_invoked.argument_count; i++) {
        const char *argument = p2c_invoked.arguments[i];
        const size_t length = strlen(argument) < 5 ? 0 : 5;

        if (p2c_spells(argument, length, name))
            return argument + length;
        if (p2c_spells(argument, length, "PARM=") || p2c_spells(argument, length, "INFO="))
            continue;
        if (number == NULL && has_parm && p2c_is_whole_number(argument))
            number = argument;
        else if (other == NULL)
            other = argument;
    }
    return name[0] == 'P' ? number : other;
}

int32_t p2c_parm(p2c_site site)
{
    const char *text = p2c_run_argument("PARM=", true);

    if (text != NULL && !p2c_is_whole_number(text))
        p2c_fail_with(site, "PARM must be an integer, not '%s'", text);
    return text == NULL ? 0 : p2c_int32(strtoll(text, NULL, 10), site);
}

p2c_text p2c_info(bool has_parm)
{
    const char *text = p2c_run_argument("INFO=", has_parm);

    return text == NULL ? TEXT("") : CHARS(text, strlen(text));
}
