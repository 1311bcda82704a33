/* Reading characters, lines and integers. ISO 7185, 6.9.1 and 6.9.2. */
#include "text_input.h"

#include "p2c/formats.h"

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

bool p2c_lacks_digit(p2c_file *file, int found, p2c_status status, p2c_site site)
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
