/* What the parts of the run-time share, apart from files. */
#ifndef P2C_RUNTIME_H
#define P2C_RUNTIME_H

#include "p2c/control.h"

enum { P2C_EXIT_USAGE = 2, P2C_EXIT_ERROR = 70, P2C_MESSAGE_SIZE = 1024 };

struct p2c_style {
    const char *const *wording; /* the manual's words for each p2c_cause, where it has any */
    int64_t largest_integer;    /* that can be read */
    const char *true_word;
    const char *false_word;
    int32_t initial_below; /* a Boolean in a narrower field is its first letter */
    char exponent_letter;
    int32_t exponent_digits;
    int32_t real_overhead; /* columns of the floating form that are not significant digits */
    int32_t most_digits;   /* significant ones in the floating form; 0 for no limit */
    int32_t least_real_width;
    char page_mark;
    bool eoln_at_end;            /* EOLN is true at the end of the file, not an error */
    bool bare_zero;              /* the floating form of zero is "0" */
    bool point_always;           /* the fixed form has a point even with no places */
    bool takes_negative_width;   /* as if it were 0 */
    bool never_cuts;             /* text in a narrow field is written whole */
    bool zero_width_is_all;      /* text in a field of width 0 is written whole */
    bool ends_last_line;         /* a partial line is ended when the file is closed */
    bool unwritten_is_empty;     /* RESET of a scratch file that was never written is no error */
    bool page_takes_column;      /* its mark replaces the first character of the next line */
    bool left_justifies;         /* in a field of negative width */
    bool numbers_need_width;     /* a number in a field of width 0 is an error */
    bool no_sign_blank;          /* a positive floating form has one more digit instead */
    int32_t most_whole_digits;   /* a fixed form with more turns floating; 0 for no limit */
    const char *other_exponents; /* capitals that are read like E */
    bool loose_points;           /* ".5" and "5." can be read */
    bool reads_least_integer;    /* which is one below -largest_integer */
    bool reads_prefixes;         /* of the names of an enumeration */
    bool strings_end_in_blank;   /* a character read after the end of a string is a blank */
    bool reading_opens;          /* READ opens a closed file of components */
    bool closed_is_at_end;       /* EOF of a closed file is true, not an error */
    bool closes_twice;           /* CLOSE of a closed file is no error */
    bool extending_creates;      /* a file that does not exist */
    bool terminals_go_on;        /* RESET of a terminal does not replay what was typed */
    bool modules_share_files;    /* a module's heading names the program's own variables */
    bool keeps_arguments;        /* if the program reads its arguments, bare ones bind no file */
    size_t file_name_length;     /* how much of a variable's name is its file's; 0 for all */
    /* Each of these may be null. They are pointers so that only their dialect carries them. */
    const char *(*path_in_environment)(const char *name, size_t length);
    void (*after_binding)(struct p2c_stream *stream); /* to the host file of its name, or none */
    void (*writing_closed)(struct p2c_stream *stream, p2c_site site);
};

/* What Pascal/VS, HP Pascal/3000 and VAX Pascal agree on. */
#define P2C_LATER_STYLE                                                                            \
    .largest_integer = INT32_MAX, .true_word = "TRUE", .false_word = "FALSE",                      \
    .exponent_letter = 'E', .exponent_digits = 2, .real_overhead = 6, .page_mark = '\f',           \
    .ends_last_line = true, .reads_least_integer = true, .terminals_go_on = true,                  \
    .modules_share_files = true, .keeps_arguments = true

struct p2c_charset {
    const char *name;
    const char *characters; /* by code; null for the host's own order */
    bool upper_case_only;
    char unset_prints_as;
};

#if defined(__GNUC__) && !defined(_WIN32)
#define P2C_PRINTF(format_at, first_at) __attribute__((format(printf, format_at, first_at)))
#else
#define P2C_PRINTF(format_at, first_at)
#endif

/* The code of an error: a p2c_cause, one of these, or P2C_FILE_FAULT plus a p2c_status. */
typedef int32_t p2c_fault;
enum {
    P2C_OTHER_FAULT = P2C_CAUSE_COUNT,
    P2C_HALTED,
    P2C_NO_MEMORY,
    P2C_HEAP_FULL,
    P2C_NIL_POINTER,
    P2C_WILD_POINTER,
    P2C_LONG_STRING,
    P2C_BAD_SUBSTRING,
    P2C_BAD_PADDING,
    P2C_NEGATIVE_DIGITS,
    P2C_FILE_FAULT
};

P2C_PRINTF(3, 4)
_Noreturn void p2c_fail_as(p2c_site site, p2c_fault fault, const char *format, ...);

#define p2c_fail_with(site, ...) p2c_fail_as(site, P2C_OTHER_FAULT, __VA_ARGS__)

/* Grows or makes a block of the C heap, or fails. */
void *p2c_resize(void *block, size_t size, p2c_site site);

/* The array, moved if need be, with room for one item of this size after the first `count`. */
P2C_INLINE void *p2c_make_room(void *items, size_t count, size_t *capacity, size_t size,
                               p2c_site site)
{
    if (count < *capacity)
        return items;
    items = p2c_resize(items, (2 * count + 8) * size, site);
    *capacity = 2 * count + 8;
    return items;
}

/* Has `release` called when the address is disowned, or a GOTO leaves the routine. */
void p2c_own_until(void *address, void (*release)(void *address), p2c_site site);

/* The Pascal file and line of a site, or the C ones if the C has been edited. */
p2c_error p2c_locate(p2c_site site);

/* Parts that a program may not use announce themselves here, so that it need not carry them. */
typedef struct p2c_hook_table {
    void (*flush)(void);
    void (*finish)(void);
    void (*dump)(p2c_site site);
    void (*close_within)(const void *variable, size_t size, uint64_t opened_after);
    void *active; /* the innermost p2c_activation of the post-mortem dump */
    uint64_t files_opened;
    void (*signal)(p2c_fault fault, p2c_site site);
    void (*note_failure)(p2c_file *file, int32_t status);
    void (*forget_failure)(struct p2c_stream *stream);
    void (*abandon_attempts)(void);
} p2c_hook_table;

extern p2c_hook_table p2c_hooks;

/* A host file that the command line gave to a file of the heading. */
typedef struct p2c_binding {
    const p2c_parameter *parameter;
    const char *path;
    bool carriage_control;
} p2c_binding;

typedef struct p2c_invocation {
    const p2c_program *program;
    p2c_binding *bindings;
    size_t binding_count;
    const char **arguments; /* those that are neither options nor NAME=path */
    size_t argument_count;
    bool ignores_line_limits;
    char *path_list; /* holds the paths of an argument '(a,,b)' */
} p2c_invocation;

extern p2c_invocation p2c_invoked;

void p2c_bind_arguments(int argc, char **argv);

/* What the program gives the host when it ends without an error. */
extern int p2c_exit_status;

p2c_binding *p2c_binding_named(const char *name, size_t length);

/* Null for a scratch file. */
const p2c_binding *p2c_binding_of(const p2c_file *file);

P2C_INLINE bool p2c_is_standard(const p2c_file *file)
{
    return file == &p2c_input || file == &p2c_output;
}

P2C_INLINE char p2c_upper(char character)
{
    return (char)(character >= 'a' && character <= 'z' ? character - 'a' + 'A' : character);
}

P2C_INLINE char p2c_lower(char character)
{
    return (char)(character >= 'A' && character <= 'Z' ? character - 'A' + 'a' : character);
}

P2C_INLINE void p2c_replace_char(char *text, size_t length, char from, char to)
{
    for (char *at = text; (at = memchr(at, from, length - (size_t)(at - text))) != NULL; at++)
        *at = to;
}

/* Whether `text`, of this length, is `word` in any letter case. */
P2C_INLINE bool p2c_spells(const char *text, size_t length, const char *word)
{
    size_t i = 0;

    while (i < length && word[i] != '\0' && p2c_upper(text[i]) == p2c_upper(word[i]))
        i++;
    return i == length && word[i] == '\0';
}

/* Stores the local date or time in eight characters, by a format of strftime. */
void p2c_stamp(char *text, const char *format);

/* The variable whose ORD this is, or null. */
void *p2c_variable_at(int64_t address);

#endif
