/* Looking through text a character at a time. */
#ifndef P2C_TEXT_INPUT_H
#define P2C_TEXT_INPUT_H

#include "stream.h"

enum { P2C_END = -1 };

P2C_INLINE void p2c_let_go(p2c_stream *stream)
{
    if (stream->in.held)
        stream->file->read_limit = stream->in.held_limit;
    stream->in.held = false;
}

int p2c_look_further(p2c_file *file, p2c_site site);

/* The next character, or P2C_END. */
P2C_INLINE int p2c_look(p2c_file *file, p2c_site site)
{
    if (P2C_UNLIKELY(file->at >= file->read_limit))
        return p2c_look_further(file, site);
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

P2C_INLINE bool p2c_is_digit(int character)
{
    return character >= '0' && character <= '9';
}

P2C_INLINE bool p2c_is_space(int character)
{
    return character == ' ' || character == '\n' || character == '\t' || character == '\f' ||
           character == '\r';
}

P2C_INLINE int p2c_skip_spaces(p2c_file *file, p2c_site site)
{
    int next = p2c_look(file, site);

    while (p2c_is_space(next))
        next = p2c_step(file, site);
    return next;
}

/* Reads at most so many characters of this line, and counts them. SIZE_MAX after a failure. */
size_t p2c_read_some(p2c_file *file, char *chars, size_t most, p2c_site site);

/* Passes the rest of a word that cannot be converted, if the statement goes on after errors. */
void p2c_pass_bad_word(p2c_file *file, p2c_site site);

typedef struct p2c_shown {
    char text[16];
} p2c_shown;

/* A character that was looked at, for a message. */
p2c_shown p2c_show(int character);

/* Refuses what was found in place of a digit. */
bool p2c_lacks_digit(p2c_file *file, int found, p2c_status status, p2c_site site);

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

#endif
