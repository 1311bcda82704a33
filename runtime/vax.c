/* VAX Pascal's formats and routines. VAX PASCAL Reference Manual, "Predeclared Routines". */
#include "p2c/vax.h"

#include "file_names.h"

#include <math.h>
#include <stdio.h>
#include <time.h>

static void p2c_limit_vax_lines(p2c_stream *stream)
{
    p2c_limit_line_length(stream, 133);
}

/* VAX Pascal's help text, "Input_Output". */
const p2c_style p2c_vax_style = {
    P2C_LATER_STYLE,
    .point_always = true,
    .other_exponents = "DQ",
    .loose_points = true,
    .reads_prefixes = true,
    .path_in_environment = p2c_variable_named,
    .after_binding = p2c_limit_vax_lines,
};

static int64_t p2c_times(int64_t a, int64_t b, bool wraps)
{
    const int64_t beyond = INT64_C(1) << 32;

    if (wraps)
        return WRAP((uint64_t)a * (uint64_t)b);
    return b != 0 && p2c_abs(a) > beyond / p2c_abs(b) ? beyond : a * b;
}

int64_t p2c_raised(int64_t base, int64_t exponent, bool wraps, p2c_site site)
{
    int64_t result = 1;

    if (exponent < 0 && p2c_abs(p2c_nonzero(base, site)) != 1)
        return 0;
    for (; exponent != 0; exponent /= 2) {
        if (exponent % 2 != 0)
            result = p2c_times(result, base, wraps);
        base = p2c_times(base, base, wraps);
    }
    return result;
}

int64_t p2c_binary_exponent(long double value)
{
    int exponent = 0;

    (void)frexpl(value, &exponent);
    return exponent;
}

int64_t p2c_find_bit(const bool *bits, int64_t low, int64_t high, int64_t start, bool wanted,
                     p2c_site site)
{
    int64_t index = p2c_range(start, low, high + 1, P2C_BAD_INDEX, site);

    while (index <= high && bits[index - low] != wanted)
        index++;
    return index;
}

int32_t p2c_integer_address(const void *pointer, p2c_site site)
{
    const uint64_t address = (uintptr_t)pointer;

    if (address >> 32 != 0)
        p2c_fail_with(site, "IADDRESS needs an address of 32 bits, and the host's is longer");
    return WRAP(address);
}

void p2c_vms_stamp(char *chars, size_t length, bool is_date, p2c_site site)
{
    static const char months[] = "JANFEBMARAPRMAYJUNJULAUGSEPOCTNOVDEC";
    struct timespec now = {0};
    char text[64];

#ifdef TIME_UTC
    (void)timespec_get(&now, TIME_UTC);
#else
    now.tv_sec = time(NULL);
#endif

    const struct tm *local = localtime(&now.tv_sec);

    if (local == NULL)
        p2c_fail_with(site, "the host does not know the time");
    if (is_date)
        (void)snprintf(text, sizeof text, "%2d-%.3s-%d", local->tm_mday,
                       months + (size_t)local->tm_mon * 3, local->tm_year + 1900);
    else
        (void)snprintf(text, sizeof text, "%02d:%02d:%02d.%02d", local->tm_hour, local->tm_min,
                       local->tm_sec, (int)(now.tv_nsec / 10000000));
    p2c_pad_into(chars, length, CHARS(text, strlen(text)), site);
}
