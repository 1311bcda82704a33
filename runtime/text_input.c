/* Reading characters, lines and numbers. ISO 7185, 6.9.1 and 6.9.2. */
#include "p2c/checks.h"
#include "stream.h"

#include <float.h>
#include <stdlib.h>

enum { P2C_END = -1 };

/* Whether an operation on doubles is rounded once, and not first to a longer format. */
#if defined(FLT_EVAL_METHOD) && FLT_EVAL_METHOD == 0
#define P2C_ROUNDS_ONCE 1
#else
#define P2C_ROUNDS_ONCE 0
#endif

static void p2c_let_go(p2c_stream *stream)
{
    if (stream->in.held)
        stream->file->read_limit = stream->in.held_limit;
    stream->in.held = false;
}

static int p2c_look_further(p2c_stream *stream, p2c_site site)
{
    const p2c_file *file = stream->file;

    if (stream->in.held)
        return (unsigned char)file->text_buffer;
    return p2c_refill(stream, site) ? (unsigned char)file->data[file->at] : P2C_END;
}

/* The next character, or P2C_END. */
P2C_INLINE int p2c_look(p2c_file *file, p2c_site site)
{
    if (P2C_UNLIKELY(file->at >= file->read_limit))
        return p2c_look_further(p2c_reading(file, site), site);
    return (unsigned char)file->data[file->at];
}

/* Passes the character just looked at, and looks at the next. */
P2C_INLINE int p2c_step(p2c_file *file, p2c_site site)
{
    if (P2C_UNLIKELY(file->at >= file->read_limit))
        p2c_let_go(file->stream);
    file->at++;
    return p2c_look(file, site);
}

char p2c_fetch_char(p2c_file *file, bool advance, p2c_site site)
{
    if (!advance && p2c_stream_of(file, site)->mode != P2C_READING)
        return file->text_buffer;
    const int next = p2c_look(file, site);

    if (advance) {
        if (next == P2C_END)
            p2c_fail(site, P2C_PAST_END);
        p2c_let_go(file->stream);
        file->at++;
    }
    return (char)(next == '\n' || next == P2C_END ? ' ' : next);
}

char *p2c_hold_buffer(p2c_file *file, p2c_site site)
{
    p2c_stream *stream = p2c_stream_of(file, site);

    if (stream->mode == P2C_READING && !stream->in.held && p2c_refill(stream, site)) {
        file->text_buffer = p2c_peek(file, site);
        stream->in.held = true;
        stream->in.held_limit = file->read_limit;
        file->read_limit = 0;
    }
    return &file->text_buffer;
}

bool p2c_find_eoln(p2c_file *file, p2c_site site)
{
    p2c_stream *stream = p2c_reading(file, site);

    if (stream->in.held || p2c_refill(stream, site))
        return file->data[file->at] == '\n';
    if (!site.unit->style->eoln_at_end)
        p2c_fail(site, P2C_PAST_END);
    return true;
}

/* An interactive file began with an empty line, which programs skip with a first READLN. */
static bool p2c_is_opening_readln(p2c_stream *stream)
{
    p2c_reader *in = &stream->in;
    const bool untouched =
        in->windows == 0 || (in->windows == 1 && stream->file->at == in->first_at);
    const bool opening = untouched && !in->first_readln_done;

    in->first_readln_done = true;
    return opening;
}

void p2c_readln(p2c_file *file, p2c_site site)
{
    p2c_stream *stream = p2c_reading(file, site);

    p2c_let_go(stream);
    if ((stream->flags & P2C_INTERACTIVE) != 0 && p2c_is_opening_readln(stream))
        return;
    while (p2c_refill(stream, site)) {
        const char *end = memchr(file->data + file->at, '\n', file->read_limit - file->at);

        if (end != NULL) {
            file->at = (size_t)(end - file->data) + 1;
            return;
        }
        file->at = file->read_limit;
    }
    p2c_fail(site, P2C_PAST_END);
}

void p2c_read_chars(p2c_file *file, char *chars, size_t length, p2c_site site)
{
    if (p2c_look(file, site) == P2C_END)
        p2c_fail(site, P2C_PAST_END);
    for (size_t i = 0; i < length; i++)
        chars[i] = (char)(p2c_eoln(file, site) ? ' ' : p2c_read_char(file, site));
}

P2C_INLINE bool p2c_is_digit(int character)
{
    return character >= '0' && character <= '9';
}

static void p2c_need_digit(const p2c_file *file, int found, p2c_site site)
{
    if (p2c_is_digit(found))
        return;
    if (found == '\n' || found == P2C_END)
        p2c_fail_with(site, "a number in %s lacks a digit at the line's end", file->stream->name);
    p2c_fail_with(site, "a number in %s needs a digit, not '%c'", file->stream->name,
                  found >= ' ' && found <= '~' ? found : '?');
}

/* Passes blanks, line ends and a sign, and gives the first digit. */
P2C_INLINE int p2c_start_number(p2c_file *file, bool *negative, p2c_site site)
{
    int next = p2c_look(file, site);

    while (next == ' ' || next == '\n' || next == '\t' || next == '\f' || next == '\r')
        next = p2c_step(file, site);
    if (next == P2C_END)
        p2c_fail(site, P2C_PAST_END);
    *negative = next == '-';
    if (next == '-' || next == '+')
        next = p2c_step(file, site);
    p2c_need_digit(file, next, site);
    return next;
}

int64_t p2c_read_int(p2c_file *file, p2c_site site)
{
    const int64_t largest = site.unit->style->largest_integer;
    bool negative = false;
    int64_t value = 0;

    for (int next = p2c_start_number(file, &negative, site); p2c_is_digit(next);
         next = p2c_step(file, site)) {
        value = value * 10 + (next - '0');
        if (value > largest)
            p2c_fail_with(site, "an integer in %s is too large", file->stream->name);
    }
    return negative ? -value : value;
}

/* No double needs more digits than this to be rounded rightly; one more stands for the rest. */
enum { P2C_KEPT_DIGITS = 780 };

typedef struct p2c_numeral {
    char digits[P2C_KEPT_DIGITS + 32];
    size_t count;
    int64_t exponent;
    bool inexact;
} p2c_numeral;

static int p2c_scan_digits(p2c_file *file, int next, p2c_numeral *numeral, int scale, p2c_site site)
{
    for (; p2c_is_digit(next); next = p2c_step(file, site)) {
        numeral->exponent += scale;
        if (numeral->count == P2C_KEPT_DIGITS) {
            numeral->exponent++;
            numeral->inexact |= next != '0';
        } else if (numeral->count != 0 || next != '0') {
            numeral->digits[numeral->count++] = (char)next;
        }
    }
    return next;
}

static int64_t p2c_scan_exponent(p2c_file *file, p2c_site site)
{
    int next = p2c_step(file, site);
    const bool negative = next == '-';
    int64_t exponent = 0;

    if (next == '-' || next == '+')
        next = p2c_step(file, site);
    p2c_need_digit(file, next, site);
    for (; p2c_is_digit(next); next = p2c_step(file, site))
        exponent = exponent < INT32_MAX ? exponent * 10 + (next - '0') : exponent;
    return negative ? -exponent : exponent;
}

static double p2c_numeral_value(p2c_numeral *numeral)
{
    static const double powers[] = {1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                    1e8,  1e9,  1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
                                    1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};

    if (numeral->count == 0)
        return 0;
    /* Two exact doubles and one operation round rightly. */
    if (P2C_ROUNDS_ONCE && numeral->count <= 15 && p2c_between(numeral->exponent, -22, 22)) {
        int64_t whole = 0;

        for (size_t i = 0; i < numeral->count; i++)
            whole = whole * 10 + (numeral->digits[i] - '0');
        return numeral->exponent < 0 ? (double)whole / powers[-numeral->exponent]
                                     : (double)whole * powers[numeral->exponent];
    }
    /* With no point in the text, the locale does not matter. */
    (void)snprintf(numeral->digits + numeral->count, 32, "%ce%lld", numeral->inexact ? '1' : '0',
                   (long long)numeral->exponent - 1);
    return strtod(numeral->digits, NULL);
}

double p2c_read_real(p2c_file *file, p2c_site site)
{
    p2c_numeral numeral;
    bool negative = false;
    int next = p2c_start_number(file, &negative, site);

    numeral.count = 0;
    numeral.exponent = 0;
    numeral.inexact = false;
    next = p2c_scan_digits(file, next, &numeral, 0, site);
    if (next == '.') {
        next = p2c_step(file, site);
        p2c_need_digit(file, next, site);
        next = p2c_scan_digits(file, next, &numeral, -1, site);
    }
    if (next == 'e' || next == 'E')
        numeral.exponent += p2c_scan_exponent(file, site);
    const double value = p2c_numeral_value(&numeral);

    if (value > DBL_MAX)
        p2c_fail_with(site, "a real number in %s is too large", file->stream->name);
    return negative ? -value : value;
}
