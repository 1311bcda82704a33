/* From the file names of other systems to the host's paths and devices. */
#ifndef P2C_FILE_NAMES_H
#define P2C_FILE_NAMES_H

#include "p2c/strings.h"
#include "stream.h"

enum { P2C_LONGEST_PATH = 4095 };

/* All zeros is an empty one. */
typedef struct p2c_path {
    char text[P2C_LONGEST_PATH + 1];
    size_t length;
    size_t own;  /* from here on the program spelled it, and letter case is in doubt */
    bool is_bad; /* it is too long, or has a null character in it */
    const p2c_device *device;
} p2c_path;

extern const p2c_device p2c_terminal;

extern const p2c_device p2c_error_device;

extern const p2c_device p2c_null_device;

P2C_INLINE p2c_text p2c_text_of(const char *string)
{
    return (p2c_text){string, strlen(string)};
}

P2C_INLINE bool p2c_is_word(p2c_text text, const char *word)
{
    return p2c_spells(text.chars, text.length, word);
}

/* Drops blanks and null characters at both ends. */
p2c_text p2c_bare(p2c_text text);

/* Takes the next of a list of options, with commas between them. */
p2c_text p2c_next_option(p2c_text *list);

void p2c_add_to_path(p2c_path *path, p2c_text text);

/* Each name that the program spelled becomes one that exists, in whichever letter case. One that
   does not exist stays as it is, or goes into small letters. */
void p2c_settle_case(p2c_path *path, bool makes_small);

/* The value of the environment variable of this name, as spelled or in capitals; or null. */
const char *p2c_environment(const char *prefix, const char *name, size_t length);

/* The same with no prefix. */
const char *p2c_variable_named(const char *name, size_t length);

/* Follows logical names, and takes the parts that are missing from `defaults`. */
void p2c_resolve_vms_name(p2c_path *path, p2c_text name, p2c_text defaults);

/* Closes the file, and makes the variable stand for the path or its device. */
bool p2c_use_path(p2c_stream *stream, const p2c_path *path, p2c_site site);

#endif
