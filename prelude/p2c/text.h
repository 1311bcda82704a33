/* Text files. What is read has been made plain: every line ends in '\n'. */
#ifndef P2C_TEXT_H
#define P2C_TEXT_H

#include "files.h"

/* The next character, with a blank for a line's end; it is passed over if `advance` is set. */
char p2c_fetch_char(p2c_file *file, bool advance, p2c_site site);

P2C_INLINE char p2c_read_char(p2c_file *file, p2c_site site)
{
    if (P2C_UNLIKELY(file->at >= file->read_limit))
        return p2c_fetch_char(file, true, site);
    const char next = file->data[file->at++];

    return (char)(next == '\n' ? ' ' : next);
}

#define READ_CHAR(file) p2c_read_char(file, P2C_HERE)

#define GET_TEXT(file) ((void)p2c_read_char(file, P2C_HERE))

bool p2c_find_eoln(p2c_file *file, p2c_site site);

P2C_INLINE bool p2c_eoln(p2c_file *file, p2c_site site)
{
    if (P2C_UNLIKELY(file->at >= file->read_limit))
        return p2c_find_eoln(file, site);
    return file->data[file->at] == '\n';
}

#define AT_EOLN(file) p2c_eoln(file, P2C_HERE)

P2C_INLINE char p2c_peek(p2c_file *file, p2c_site site)
{
    if (P2C_UNLIKELY(file->at >= file->read_limit))
        return p2c_fetch_char(file, false, site);
    const char next = file->data[file->at];

    return (char)(next == '\n' ? ' ' : next);
}

/* The value of the buffer variable. */
#define PEEK(file) p2c_peek(file, P2C_HERE)

char *p2c_hold_buffer(p2c_file *file, p2c_site site);

P2C_INLINE char *p2c_text_buffer(p2c_file *file, p2c_site site)
{
    return file->write_limit != 0 ? &file->text_buffer : p2c_hold_buffer(file, site);
}

/* The buffer variable itself. */
#define BUFFER(file) (*p2c_text_buffer(file, P2C_HERE))

void p2c_readln(p2c_file *file, p2c_site site);

#define READLN(file) p2c_readln(file, P2C_HERE)

int64_t p2c_read_int(p2c_file *file, p2c_site site);

#define READ_INT(file) p2c_read_int(file, P2C_HERE)

double p2c_read_real(p2c_file *file, p2c_site site);

#define READ_REAL(file) p2c_read_real(file, P2C_HERE)

/* Fills the array from the current line, with blanks once the line has ended. */
void p2c_read_chars(p2c_file *file, char *chars, size_t length, p2c_site site);

#define READ_CHARS(file, chars, length) p2c_read_chars(file, chars, length, P2C_HERE)

void p2c_store_char(p2c_file *file, char value, p2c_site site);

P2C_INLINE void p2c_write_char(p2c_file *file, char value, p2c_site site)
{
    if (P2C_UNLIKELY(file->at >= file->write_limit))
        p2c_store_char(file, value, site);
    else
        file->data[file->at++] = value;
}

#define WRITE_CHAR(file, value) p2c_write_char(file, value, P2C_HERE)

#define PUT_TEXT(file) p2c_write_char(file, (file)->text_buffer, P2C_HERE)

#define WRITELN(file) p2c_write_char(file, '\n', P2C_HERE)

void p2c_write_bytes(p2c_file *file, const char *bytes, size_t length, p2c_site site);

#define WRITE_TEXT(file, literal) p2c_write_bytes(file, literal, sizeof(literal) - 1, P2C_HERE)

#define WRITE_LINE(file, literal) p2c_write_bytes(file, literal "\n", sizeof(literal), P2C_HERE)

#define WRITE_CHARS(file, chars, length) p2c_write_bytes(file, chars, length, P2C_HERE)

/* The characters, right-justified in the width or cut to it. */
void p2c_write_field(p2c_file *file, const char *chars, size_t length, int64_t width,
                     p2c_site site);

#define WRITE_FIELD(file, chars, length, width)                                                    \
    p2c_write_field(file, chars, length, width, P2C_HERE)

#define WRITE_CHAR_FIELD(file, value, width)                                                       \
    p2c_write_field(file, &(char){value}, 1, width, P2C_HERE)

void p2c_write_int(p2c_file *file, int64_t value, int64_t width, p2c_site site);

#define WRITE_INT(file, value, width) p2c_write_int(file, value, width, P2C_HERE)

void p2c_write_bool(p2c_file *file, bool value, int64_t width, p2c_site site);

#define WRITE_BOOL(file, value, width) p2c_write_bool(file, value, width, P2C_HERE)

void p2c_write_real(p2c_file *file, double value, int64_t width, p2c_site site);

#define WRITE_REAL(file, value, width) p2c_write_real(file, value, width, P2C_HERE)

void p2c_write_fixed(p2c_file *file, double value, int64_t width, int64_t places, p2c_site site);

#define WRITE_FIXED(file, value, width, places)                                                    \
    p2c_write_fixed(file, value, width, places, P2C_HERE)

void p2c_page(p2c_file *file, p2c_site site);

#define PAGE(file) p2c_page(file, P2C_HERE)

#endif
