/* Reading and writing the types of later dialects, and strings that stand for text files. */
#ifndef P2C_FORMATS_H
#define P2C_FORMATS_H

#include "strings.h"

P2C_INLINE void p2c_write_string(p2c_file *file, p2c_text text, p2c_site site)
{
    p2c_write_bytes(file, text.chars, text.length, site);
}

#define WRITE_STRING(file, text) p2c_write_string(file, text, P2C_HERE)

P2C_INLINE void p2c_write_string_field(p2c_file *file, p2c_text text, int64_t width, p2c_site site)
{
    p2c_write_field(file, text.chars, text.length, width, site);
}

#define WRITE_STRING_FIELD(file, text, width) p2c_write_string_field(file, text, width, P2C_HERE)

p2c_text p2c_name_of(p2c_file *file, const char *const *names, size_t count, int64_t value,
                     p2c_site site);

/* The name of an enumeration's value, to be written to the file. */
#define NAME_OF(file, names, value)                                                                \
    p2c_name_of(file, names, sizeof(names) / sizeof *(names), value, P2C_HERE)

extern const char *const p2c_boolean_names[2];

/* With the exponent letter L. */
void p2c_write_longreal(p2c_file *file, double value, int64_t width, p2c_site site);

#define WRITE_LONGREAL(file, value, width) p2c_write_longreal(file, value, width, P2C_HERE)

void p2c_write_longreal_fixed(p2c_file *file, double value, int64_t width, int64_t places,
                              p2c_site site);

#define WRITE_LONGREAL_FIXED(file, value, width, places)                                           \
    p2c_write_longreal_fixed(file, value, width, places, P2C_HERE)

void p2c_write_quad(p2c_file *file, long double value, int64_t width, p2c_site site);

#define WRITE_QUAD(file, value, width) p2c_write_quad(file, value, width, P2C_HERE)

void p2c_write_quad_fixed(p2c_file *file, long double value, int64_t width, int64_t places,
                          p2c_site site);

#define WRITE_QUAD_FIXED(file, value, width, places)                                               \
    p2c_write_quad_fixed(file, value, width, places, P2C_HERE)

void p2c_prompt(p2c_file *file, p2c_site site);

/* Shows what has been written, without ending the line. */
#define PROMPT(file) p2c_prompt(file, P2C_HERE)

#define OVERPRINT(file) p2c_write_char(file, '\r', P2C_HERE)

int32_t p2c_line_position(p2c_file *file, p2c_site site);

/* How many characters of this line have been read or written. */
#define LINE_POSITION(file) p2c_line_position(file, P2C_HERE)

void p2c_linelimit(p2c_file *file, int64_t lines, p2c_site site);

#define LIMIT_LINES(file, lines) p2c_linelimit(file, lines, P2C_HERE)

uint32_t p2c_read_unsigned(p2c_file *file, p2c_site site);

#define READ_UNSIGNED(file) p2c_read_unsigned(file, P2C_HERE)

float p2c_read_single(p2c_file *file, p2c_site site);

#define READ_SINGLE(file) p2c_read_single(file, P2C_HERE)

long double p2c_read_quad(p2c_file *file, p2c_site site);

#define READ_QUAD(file) p2c_read_quad(file, P2C_HERE)

void p2c_read_string(p2c_file *file, p2c_string string, p2c_site site);

/* Takes characters until the line ends or the string is full. */
#define READ_STRING(file, string) p2c_read_string(file, string, P2C_HERE)

int32_t p2c_read_name(p2c_file *file, const char *const *names, size_t count, p2c_site site);

/* The ordinal of the enumeration's value whose name comes next. */
#define READ_NAME(file, names) p2c_read_name(file, names, sizeof(names) / sizeof *(names), P2C_HERE)

void p2c_read_bits(p2c_file *file, uint8_t *image, size_t bits, uint32_t base, p2c_site site);

/* Reads a number in base 2, 8 or 16 into so many bits, the low byte first. */
#define READ_BITS(file, image, bits, base) p2c_read_bits(file, image, bits, base, P2C_HERE)

uint32_t p2c_read_radix(p2c_file *file, uint32_t base, p2c_site site);

/* The same for 32 bits. */
#define READ_RADIX(file, base) p2c_read_radix(file, base, P2C_HERE)

p2c_file *p2c_read_from(p2c_file *room, p2c_text text);

/* A file of one line, which lasts until the end of the block. */
#define READ_FROM(text) p2c_read_from(&(p2c_file){0}, text)

p2c_file *p2c_read_from_index(p2c_file *room, p2c_text text, int64_t index, p2c_site site);

#define READ_FROM_INDEX(text, index) p2c_read_from_index(&(p2c_file){0}, text, index, P2C_HERE)

p2c_file *p2c_read_field(p2c_file *room, p2c_file *file, int64_t width, p2c_site site);

/* Passes so many characters of the line, and gives them as a file of their own. */
#define READ_FIELD(file, width) p2c_read_field(&(p2c_file){0}, file, width, P2C_HERE)

typedef struct p2c_string_file {
    p2c_file file;
    p2c_string target;
    size_t kept; /* the length that the string keeps at least */
} p2c_string_file;

p2c_file *p2c_write_to(p2c_string_file *room, p2c_string target, char *draft);

/* A file whose one line replaces the string at WRITE_END. If what is written may depend on the
   string, `draft` is room for as many characters as it can hold; else it is null. */
#define WRITE_TO(string, draft) p2c_write_to(&(p2c_string_file){0}, string, draft)

p2c_file *p2c_write_to_index(p2c_string_file *room, p2c_string target, int64_t index, char *draft,
                             p2c_site site);

/* The same, but over the characters from `index` on, and keeping the others. */
#define WRITE_TO_INDEX(string, index, draft)                                                       \
    p2c_write_to_index(&(p2c_string_file){0}, string, index, draft, P2C_HERE)

void p2c_end_string(p2c_file *file);

#define WRITE_END(file) p2c_end_string(file)

/* Of the next character to be read from a string, or written to it. */
#define NEXT_INDEX(file) ((int32_t)(file)->at + 1)

#endif
