/* How each dialect's files differ from the standard's, and its routines on them. */
#ifndef DIALECT_FILES_H
#define DIALECT_FILES_H

#include "dialect/dialect.h"

typedef struct FileRules {
    int32_t real_widths[3];  /* by Precision */
    bool names_every_file;   /* not only those of the heading */
    bool reads_fields;       /* READ(v:n) */
    bool reads_radixes;      /* READ(v:HEX) */
    bool has_value_names;    /* enumerations and Booleans are read and written by name */
    bool pads_value_names;   /* by default, to one more than the longest */
    bool has_long_exponent;  /* double precision is written with an L */
    bool needs_number_width; /* of at least 1 */
    bool recovers;           /* ERROR := CONTINUE */
    bool defers_get;
    bool has_organizations;       /* a file may be relative or indexed */
    bool keeps_target_from_items; /* a string may not be written into itself */
} FileRules;

/* The `variant` of a ROUTINE_FILE row. The first three follow its `parameters`:
     f file    t text file    n any other file    i integer    w integer variable
     x string    z string, empty if left out    after a '?': I INPUT, O and o OUTPUT if left out */
typedef enum FileRoutine {
    FILE_SIMPLE,  /* c_name(file, arguments) */
    FILE_WHOLE,   /* c_name(f) or c_name_TEXT(f), after checked_c_name(file, first string) */
    FILE_BY_NAME, /* c_name(strings), or TRY_c_name if there is a variable for the outcome */
    FILE_COLUMN,  /* FILE_SIMPLE, plus one */
    FILE_CLOSE_WITH_WORD,
    FILE_OPEN,
    FILE_CLOSE,
    FILE_FIND_KEY,
    FILE_STRING_STATUS,
    FILE_READ_STRING,
    FILE_READ_STRING_AT,
    FILE_WRITE_STRING,
    FILE_WRITE_STRING_AT,
    FILE_WRITE_THEN, /* WRITE, then c_name(file) */
    FILE_READ_DIRECT,
    FILE_WRITE_DIRECT,
    FILE_ROUTINE_COUNT
} FileRoutine;

/* The arguments of OPEN, in their order. */
enum {
    OPEN_FILE,
    OPEN_NAME,
    OPEN_HISTORY,
    OPEN_RECORD_LENGTH,
    OPEN_ACCESS,
    OPEN_RECORD_TYPE,
    OPEN_CARRIAGE_CONTROL,
    OPEN_ORGANIZATION,
    OPEN_DISPOSITION,
    OPEN_SHARING,
    OPEN_USER_ACTION,
    OPEN_DEFAULT,
    OPEN_ERROR,
    OPEN_ARGUMENT_COUNT
};

enum { CLOSE_FILE, CLOSE_DISPOSITION, CLOSE_USER_ACTION, CLOSE_ERROR, CLOSE_ARGUMENT_COUNT };

/* A word that an argument may be, and the prelude's name for it. */
typedef struct FileWord {
    const char *name;
    const char *c_name;
} FileWord;

/* `letter` is as above, or: W one of `words`, which end with a null name; R refused. */
typedef struct FileArgument {
    const char *name;
    char letter;
    const char *member; /* of p2c_opening; null if the host has no use for it */
    const FileWord *words;
} FileArgument;

extern const FileArgument open_arguments[OPEN_ARGUMENT_COUNT],
    close_arguments[CLOSE_ARGUMENT_COUNT];

/* In the first, MESSAGE comes before CONTINUE. */
extern const FileWord recovery_words[], match_words[], radix_words[];

extern const FileRules pascalvs_files, hp3000_files, vax_files;
extern const Predeclared pascalvs_file_routines[], hp3000_file_routines[], vax_file_routines[];

/* The header of the prelude that defines this macro of a row, or null for the dialect's own. */
const char *file_macro_header(const char *c_name);

/* Never null. */
const FileRules *file_rules(const Dialect *dialect);

#endif
