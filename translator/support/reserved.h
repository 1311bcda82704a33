/* Each list holds lines of words, each word followed by a blank, and ends with null. */
#ifndef SUPPORT_RESERVED_H
#define SUPPORT_RESERVED_H

#include <stdbool.h>

extern const char *const c_words[];         /* keywords, macros, and what generated C calls */
extern const char *const library_words[];   /* declared at file scope by the C library */
extern const char *const system_macros[];   /* of the headers that a standalone file includes */
extern const char *const system_words[];    /* declared by those */
extern const char *const cplusplus_words[]; /* keywords, which matter in a header */
extern const char *const prelude_members[]; /* which a macro of the program must not replace */
extern const char *const later_members[];   /* the same, in dialects with varying strings */

/* Whole families of names belong to C, to POSIX or to the prelude. */
bool is_of_reserved_family(const char *text);
/* The same answer in every unit, whatever headers it includes. */
bool belongs_to_c(const char *name);

#endif
