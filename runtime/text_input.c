/* Reading characters, lines and numbers. ISO 7185, 6.9.1 and 6.9.2. */
#include "text_input.h"

#include "p2c/checks.h"
#include "p2c/formats.h"

#include <float.h>
#include <stdlib.h>

/* Whether an operation on doubles is rounded once, and not first to a longer format. */
#if defined(FLT_EVAL_METHOD) && FLT_EVAL_METHOD == 0
#define P2C_ROUNDS_ONCE 1
#else
#define P2C_ROUNDS_ONCE 0
#endif

int p2c_look_further(p2c_file *file, p2c_site site)
{
    p2c_stream *stream = p2c_reading(file, site);

    if (stream == NULL)
        return P2C_END;
    if (stream->in.held)
        return (unsigned char)file->text_buffer;
    return p2c_refill(stream, site) ? (unsigned char)file->data[file->at] : P2C_END;
}

char p2c_fetch_char(p2c_file *file, bool advance, p2c_site site)
{
    if (!advance && p2c_stream_of(file, site)->mode != P2C_READING)
        return file->text_buffer;
    const int next = p2c_look(file, site);

    if (advance && next != P2C_END) {
        p2c_let_go(file->stream);
        file->at++;
    } else if (advance && !(file->stream->is_string && site.unit->style->strings_end_in_blank)) {
        p2c_refuse_past_end(file, site);
    }
    return (char)(next == '\n' || next == P2C_END ? ' ' : next);
}

char *p2c_hold_buffer(p2c_file *file, p2c_site site)
{
    p2c_stream *stream = p2c_stream_of(file, site);

    if (stream->mode == P2C_READING && !stream->in.held && file->status == 0 &&
        p2c_refill(stream, site)) {
        file->text_buffer = p2c_peek(file, site);
        stream->in.held = true;
        stream->in.held_limit = file->read_limit;
        file->read_limit = 0;
    }
    return &file->text_buffer;
}

bool p2c_find_eoln(p2c_file *file, p2c_site site)
{
    if (p2c_look_further(file, site) != P2C_END)
        return file->data[file->at] == '\n';
    if (!site.unit->style->eoln_at_end)
        p2c_refuse_past_end(file, site);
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

P2C_INLINE bool p2c_pass_line(p2c_stream *stream, p2c_site site)
{
    p2c_file *file = stream->file;

    p2c_let_go(stream);
    while (p2c_refill(stream, site)) {
        const char *end = memchr(file->data + file->at, '\n', file->read_limit - file->at);

        if (end != NULL) {
            file->at = (size_t)(end - file->data) + 1;
            return true;
        }
        file->at = file->read_limit;
    }
    return false;
}

/* A READLN that has met a bad value still ends its line, so that the next can be tried. */
static void p2c_abandon_line(p2c_file *file, p2c_site site)
{
    const p2c_status status = file->status;

    if (status < P2C_AMBIGUOUS_NAME || status > P2C_BAD_OCTAL)
        return;
    p2c_hooks.forget_failure(file->stream);
    (void)p2c_pass_line(file->stream, site);
    p2c_hooks.note_failure(file, status);
}

void p2c_readln(p2c_file *file, p2c_site site)
{
    if (file->at >= file->read_limit && p2c_reading(file, site) == NULL) {
        p2c_abandon_line(file, site);
        return;
    }
    p2c_stream *stream = file->stream;

    if ((stream->flags & P2C_INTERACTIVE) != 0 && p2c_is_opening_readln(stream))
        p2c_let_go(stream);
    else if (!p2c_pass_line(stream, site))
        p2c_refuse_past_end(file, site);
}

size_t p2c_read_some(p2c_file *file, char *chars, size_t most, p2c_site site)
{
    size_t count = 0;

    if (p2c_look(file, site) == P2C_END && (!file->stream->is_string || file->status != 0)) {
        p2c_refuse_past_end(file, site);
        return SIZE_MAX;
    }
    if (file->stream->in.held && most != 0 && file->data[file->at] != '\n')
        chars[count++] = p2c_fetch_char(file, true, site);
    while (count < most && !file->stream->in.held && p2c_look(file, site) != P2C_END) {
        const char *text = file->data + file->at;
        const size_t waiting = file->read_limit - file->at;
        size_t length = waiting < most - count ? waiting : most - count;
        const char *end = memchr(text, '\n', length);

        length = end != NULL ? (size_t)(end - text) : length;
        memmove(chars + count, text, length); /* a string may be read into itself */
        count += length;
        file->at += length;
        if (end != NULL)
            break;
    }
    return count;
}

void p2c_read_chars(p2c_file *file, char *chars, size_t length, p2c_site site)
{
    const size_t count = p2c_read_some(file, chars, length, site);

    if (count < length)
        memset(chars + count, ' ', length - count);
}

void p2c_pass_bad_word(p2c_file *file, p2c_site site)
{
    if (file->attempts == 0)
        return;
    for (int next = p2c_look(file, site); next != P2C_END && !p2c_is_space(next);)
        next = p2c_step(file, site);
}

p2c_shown p2c_show(int character)
{
    p2c_shown shown = {"the line's end"};

    if (character >= ' ' && character <= '~')
        (void)snprintf(shown.text, sizeof shown.text, "'%c'", character);
    else if (character != '\n' && character != P2C_END)
        (void)snprintf(shown.text, sizeof shown.text, "byte %d", character & 0xFF);
    return shown;
}

static bool p2c_lacks_digit(p2c_file *file, int found, p2c_status status, p2c_site site)
{
    const p2c_shown shown = p2c_show(found);
    const char *title = p2c_title(file->stream);

    p2c_pass_bad_word(file, site);
    if (found == '\n' || found == P2C_END)
        return p2c_refuse(file, status, site, "a number in %s lacks a digit at the line's end",
                          title);
    return p2c_refuse(file, status, site, "a number in %s needs a digit, not %s", title,
                      shown.text);
}

P2C_INLINE bool p2c_need_digit(p2c_file *file, int found, p2c_status status, p2c_site site)
{
    return !P2C_UNLIKELY(!p2c_is_digit(found)) || p2c_lacks_digit(file, found, status, site);
}

/* Passes blanks, line ends and a sign, and looks at what follows. False if there is nothing to
   read, which in a field means zero. */
P2C_INLINE bool p2c_start_number(p2c_file *file, int *next, bool *negative, p2c_site site)
{
    *next = p2c_skip_spaces(file, site);
    if (P2C_UNLIKELY(*next == P2C_END)) {
        if (!file->stream->is_field)
            p2c_refuse_past_end(file, site);
        return false;
    }
    *negative = *next == '-';
    if (*next == '-' || *next == '+')
        *next = p2c_step(file, site);
    return true;
}

P2C_INLINE int64_t p2c_read_whole(p2c_file *file, int64_t least, int64_t largest, p2c_status status,
                                  p2c_site site)
{
    bool negative = false;
    int next = 0;
    int64_t value = 0;

    if (!p2c_start_number(file, &next, &negative, site) ||
        !p2c_need_digit(file, next, status, site))
        return 0;
    for (largest = negative ? -least : largest; p2c_is_digit(next); next = p2c_step(file, site)) {
        value = value * 10 + (next - '0');
        if (P2C_UNLIKELY(value > largest)) {
            p2c_pass_bad_word(file, site);
            (void)p2c_refuse(file, status, site, "an integer in %s is too %s",
                             p2c_title(file->stream), largest == 0 ? "small" : "large");
            return 0;
        }
    }
    return negative ? -value : value;
}

int64_t p2c_read_int(p2c_file *file, p2c_site site)
{
    const p2c_style *style = site.unit->style;

    return p2c_read_whole(file, -style->largest_integer - style->reads_least_integer,
                          style->largest_integer, P2C_BAD_INTEGER, site);
}

uint32_t p2c_read_unsigned(p2c_file *file, p2c_site site)
{
    return (uint32_t)p2c_read_whole(file, 0, UINT32_MAX, P2C_BAD_UNSIGNED, site);
}

/* No double needs more digits than this to be rounded rightly; one more stands for the rest. */
enum { P2C_KEPT_DIGITS = 780 };

typedef struct p2c_numeral {
    char digits[P2C_KEPT_DIGITS + 32];
    size_t count;
    int64_t exponent;
    bool inexact;
    bool negative;
} p2c_numeral;

/* The counts are kept apart from the digits, whose stores could otherwise change them. */
static int p2c_scan_digits(p2c_file *file, int next, p2c_numeral *numeral, int scale, p2c_site site)
{
    size_t count = numeral->count;
    int64_t seen = 0;

    for (; p2c_is_digit(next); next = p2c_step(file, site), seen++) {
        if (P2C_UNLIKELY(count == P2C_KEPT_DIGITS)) {
            numeral->exponent++;
            numeral->inexact |= next != '0';
        } else if (count != 0 || next != '0') {
            numeral->digits[count++] = (char)next;
        }
    }
    numeral->count = count;
    numeral->exponent += seen * scale;
    return next;
}

P2C_INLINE bool p2c_scan_exponent(p2c_file *file, int letter, p2c_numeral *numeral, p2c_site site)
{
    int next = p2c_step(file, site);
    const bool negative = next == '-';
    int64_t exponent = 0;

    if (next == '-' || next == '+')
        next = p2c_step(file, site);
    else if (p2c_upper((char)letter) == 'L' && !p2c_is_digit(next))
        return true; /* "1.850L": Pascal/3000 Reference Manual, table 6-2 */
    if (!p2c_need_digit(file, next, P2C_BAD_REAL, site))
        return false;
    for (; p2c_is_digit(next); next = p2c_step(file, site))
        exponent = exponent < INT32_MAX ? exponent * 10 + (next - '0') : exponent;
    numeral->exponent += negative ? -exponent : exponent;
    return true;
}

P2C_INLINE bool p2c_starts_exponent(int next, const p2c_style *style)
{
    return next == 'e' || next == 'E' ||
           (style->other_exponents != NULL && next > ' ' &&
            strchr(style->other_exponents, p2c_upper((char)next)) != NULL);
}

P2C_INLINE bool p2c_scan_real(p2c_file *file, p2c_numeral *numeral, p2c_site site)
{
    const bool loose = site.unit->style->loose_points;
    int next = 0;

    numeral->count = 0;
    numeral->exponent = 0;
    numeral->inexact = numeral->negative = false;
    if (!p2c_start_number(file, &next, &numeral->negative, site))
        return false;
    const bool has_whole = !loose || next != '.';

    if (has_whole && !p2c_need_digit(file, next, P2C_BAD_REAL, site))
        return false;
    next = p2c_scan_digits(file, next, numeral, 0, site);
    if (next == '.') {
        next = p2c_step(file, site);
        if (!(loose && has_whole) && !p2c_need_digit(file, next, P2C_BAD_REAL, site))
            return false;
        next = p2c_scan_digits(file, next, numeral, -1, site);
    }
    return !p2c_starts_exponent(next, site.unit->style) ||
           p2c_scan_exponent(file, next, numeral, site);
}

/* With no point in the text, the locale does not matter. */
static const char *p2c_spell_numeral(p2c_numeral *numeral)
{
    (void)snprintf(numeral->digits + numeral->count, 32, "%ce%lld", numeral->inexact ? '1' : '0',
                   (long long)numeral->exponent - 1);
    return numeral->digits;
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
    return strtod(p2c_spell_numeral(numeral), NULL);
}

static void p2c_refuse_large_real(p2c_file *file, p2c_site site)
{
    (void)p2c_refuse(file, P2C_BAD_REAL, site, "a real number in %s is too large",
                     p2c_title(file->stream));
}

double p2c_read_real(p2c_file *file, p2c_site site)
{
    p2c_numeral numeral;
    const double value = p2c_scan_real(file, &numeral, site) ? p2c_numeral_value(&numeral) : 0;

    if (value > DBL_MAX)
        p2c_refuse_large_real(file, site);
    return numeral.negative ? -value : value;
}

/* Going by way of a double would round twice. */
float p2c_read_single(p2c_file *file, p2c_site site)
{
    p2c_numeral numeral;
    const float value =
        p2c_scan_real(file, &numeral, site) ? strtof(p2c_spell_numeral(&numeral), NULL) : 0;

    if (value > FLT_MAX)
        p2c_refuse_large_real(file, site);
    return numeral.negative ? -value : value;
}

long double p2c_read_quad(p2c_file *file, p2c_site site)
{
    p2c_numeral numeral;
    const long double value =
        p2c_scan_real(file, &numeral, site) ? strtold(p2c_spell_numeral(&numeral), NULL) : 0;

    if (value > LDBL_MAX)
        p2c_refuse_large_real(file, site);
    return numeral.negative ? -value : value;
}
