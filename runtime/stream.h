/* The state behind an open file variable. */
#ifndef P2C_STREAM_H
#define P2C_STREAM_H

#include "p2c/text.h"
#include "runtime.h"
#include "status.h"
#include "store.h"

typedef struct p2c_stream p2c_stream;

/* Under P2C_BY_RECORD the windows stay shut, and the stream's p2c_access does the work. */
typedef enum p2c_mode { P2C_CLOSED, P2C_READING, P2C_WRITING, P2C_BY_RECORD } p2c_mode;

enum { P2C_SMALL_BUFFER = 1 << 12, P2C_LARGE_BUFFER = 1 << 16 };

/* The variable's window, data[at..read_limit), is the part of the buffer that is ready to be read.
   buffer[raw_at..raw_end) has been fetched from the store and not yet been looked at. */
typedef struct p2c_reader {
    size_t raw_at;
    size_t raw_end;
    size_t held_limit;      /* the window's real end, while the buffer variable is held */
    size_t first_at;        /* where the first window began */
    size_t window_at;       /* where this one began */
    uint64_t window_offset; /* and where in the store, for text */
    uint64_t line_before;   /* how much of this line was in earlier windows */
    uint64_t windows;       /* how many there have been */
    uint64_t block_left;    /* bytes of this block of a segmented file */
    bool held;              /* the program may have changed the text buffer variable */
    bool drained;           /* the store has no more */
    bool mid_line;
    bool stopped; /* by a line that ends the file */
    bool last_block;
    bool segment_begun;
    bool segment_ended;
    bool file_ended;
    bool has_component;
    bool first_readln_done;
} p2c_reader;

/* Limits on the lines of a file that is written. */
typedef struct p2c_line_rules {
    bool (*admits)(p2c_stream *stream, const char *text, size_t size, p2c_site site);
    size_t (*reach)(const p2c_stream *stream); /* of the inline path in the buffer */
} p2c_line_rules;

typedef struct p2c_writer {
    const p2c_line_rules *rules; /* null until there is a limit */
    int64_t lines_left;          /* under LINELIMIT; negative for no limit */
    uint64_t line_length;        /* the most that a line may hold; 0 for no limit */
    uint64_t column;             /* as of the last flush */
    bool mid_line;               /* as of the last flush */
    bool segment_begun;
    bool flush_lines;     /* a terminal */
    bool flush_always;    /* stdout, shared with C */
    bool column_is_taken; /* by PAGE, from the next character */
    bool printer_mid_line;
    bool printer_owes_line;
} p2c_writer;

typedef enum p2c_purpose { P2C_TO_READ, P2C_TO_REWRITE, P2C_TO_EXTEND } p2c_purpose;

/* Reading and writing that is not from start to end through the buffer. */
typedef struct p2c_access {
    void (*get)(p2c_stream *stream, p2c_site site);
    void (*put)(p2c_stream *stream, const void *bytes, size_t size, p2c_site site);
    /* Null for a plain file, which opening brings back to reading and writing in sequence. */
    void (*restart)(p2c_stream *stream, p2c_purpose purpose, p2c_site site);
    bool (*finish)(p2c_stream *stream); /* may be null */
} p2c_access;

/* A format that puts headers of its own among the components. */
typedef struct p2c_framing {
    void (*read_header)(p2c_stream *stream, p2c_site site);
    bool (*refill)(p2c_stream *stream, p2c_site site);
    bool (*write_header)(p2c_stream *stream);
    bool (*flush)(p2c_stream *stream, bool ends_segment);
} p2c_framing;

extern const p2c_framing p2c_segment_blocks;

/* Components count from 1. */
typedef struct p2c_cursor {
    int64_t next;   /* that GET reads */
    int64_t target; /* that PUT writes */
    int64_t count;
    bool can_read;
    bool can_write;
    bool at_end;
    bool defers; /* GET only makes a get due */
    bool get_is_due;
    bool has_failed; /* the host has refused something, and that has been reported */
    bool last_wrote; /* the host must seek between a write and a read */
    void *storage;   /* the p2c_keyed of a relative or indexed file */
} p2c_cursor;

/* A terminal or the like, which several file variables may share. */
typedef struct p2c_device {
    ptrdiff_t (*read)(char *buffer, size_t size, p2c_site site);
    bool (*write)(const char *bytes, size_t size);
    bool is_standard_output;
} p2c_device;

typedef enum p2c_access_method { P2C_IN_SEQUENCE, P2C_BY_NUMBER, P2C_BY_KEY } p2c_access_method;

/* How the host's text is written, where that is not as lines of bytes that end in line feeds. */
typedef struct p2c_text_form {
    bool is_known;
    bool has_returns; /* carriage returns alone end the lines */
    uint8_t unit;     /* bytes in each of UTF-16's or UTF-32's; else 0 */
    bool is_big_endian;
    p2c_store decoded; /* all of such text as UTF-8, which is then read in its place */
} p2c_text_form;

/* What holds for as long as a variable stands for one host file. */
typedef struct p2c_terms {
    const p2c_device *device;
    p2c_access_method method;
    bool exists;      /* as a scratch file, it can be RESET */
    bool is_open;     /* by OPEN, though it may be neither reading nor writing yet */
    bool keeps_host;  /* RESET and REWRITE do not open the path again */
    bool is_terminal; /* though standard input may be something else */
    bool read_only;
    bool deletes;
    bool upper_case;
    char ddname[64];                                       /* that gave the path */
    void (*find_again)(p2c_stream *stream, p2c_site site); /* the path, at each opening */
    void (*rewrite)(p2c_stream *stream, p2c_site site);    /* in place of emptying the file */
} p2c_terms;

struct p2c_stream {
    p2c_file *file;
    p2c_stream *older;
    p2c_stream *newer;
    uint64_t serial;
    bool carriage_control;
    const char *name;
    char *path;
    const p2c_unit *unit;
    uint32_t flags;
    p2c_mode mode;
    bool is_standard; /* it stands for stdin or stdout */
    bool is_external;
    bool is_lasting; /* its variable is INPUT, OUTPUT or in the heading */
    bool has_name;   /* `name` gives it a host file when nothing else does */
    bool is_string;
    bool is_field;
    bool was_used;          /* RESET or REWRITE has opened it at some time */
    const char *bound_path; /* from the command line */
    p2c_terms terms;
    const p2c_access *access;
    const p2c_framing *framing;
    p2c_cursor cursor;
    size_t shut_limit; /* the window's real end, while the last operation's failure shuts it */
    bool is_from_tape;
    p2c_store store;
    p2c_text_form form;
    char *buffer;
    size_t capacity;
    void *component;
    size_t component_size;
    p2c_reader in;
    p2c_writer out;
    uint64_t *segment_starts; /* of every segment reached so far */
    size_t segment_count;
    size_t segment_capacity;
    size_t segment;
    uint64_t unmarked_end; /* where the last segment ends, if it lacks its mark */
};

/* The stream of a file variable, made if need be. INPUT and OUTPUT open at their first use. */
p2c_stream *p2c_stream_of(p2c_file *file, p2c_site site);

/* These four are null once a statement that goes on after errors has met one. */
p2c_stream *p2c_unfailed(p2c_file *file, p2c_site site);

p2c_stream *p2c_opened(p2c_file *file, p2c_site site);

p2c_stream *p2c_reading(p2c_file *file, p2c_site site);

p2c_stream *p2c_writing(p2c_file *file, p2c_site site);

/* Gives errno as the reason why the file could not be read, written or opened, as p2c_refuse. */
bool p2c_refuse_io(p2c_stream *stream, p2c_status status, const char *action, p2c_site site);

/* Here and below, a function that takes a site is false only as p2c_refuse is. */

/* Opens the host file again, in this mode of fopen. */
bool p2c_open_host(p2c_stream *stream, const char *mode, p2c_site site);

/* Ends writing, so that the host has every byte. */
bool p2c_settle(p2c_stream *stream, p2c_site site);

/* Settles the file, and opens its host file again unless it keeps that or has none. */
bool p2c_reopen(p2c_stream *stream, const char *mode, p2c_site site);

bool p2c_open_to_read(p2c_stream *stream, p2c_site site);

void p2c_open_to_write(p2c_stream *stream, p2c_site site);

void p2c_open_at_end(p2c_stream *stream, bool creates, p2c_site site);

/* Closes the file, and deletes it if that is its fate. The variable then stands for nothing. */
bool p2c_dissociate(p2c_stream *stream, p2c_site site);

/* Makes a closed file stand for this path, which it will free, or for a device. */
void p2c_associate(p2c_stream *stream, char *path, const p2c_device *device, p2c_site site);

/* Makes it stand for what it did at first. */
void p2c_associate_by_default(p2c_stream *stream, p2c_site site);

/* Makes INPUT or OUTPUT stand for the standard stream. */
void p2c_attach_standard(p2c_stream *stream);

/* The host file for a variable of this name, unless one is bound. The caller frees it. */
char *p2c_path_for(const char *name, size_t length, const char *bound, p2c_site site);

/* From now on, variables outside the heading may have host files to flush and close. */
void p2c_note_name_given(void);

/* Whether another variable has this stream's host file open. */
bool p2c_is_open_elsewhere(const p2c_stream *stream);

P2C_INLINE bool p2c_is_unopened(const p2c_stream *stream)
{
    return stream->mode == P2C_CLOSED && !stream->terms.is_open;
}

P2C_INLINE bool p2c_is_keyed(const p2c_stream *stream)
{
    return stream->access != NULL && stream->access->restart != NULL;
}

/* What holds written bytes after the stream has passed them on; null for memory. */
P2C_INLINE FILE *p2c_host_of(const p2c_stream *stream)
{
    return stream->terms.device != NULL ? stdout : stream->store.host;
}

P2C_INLINE void p2c_forget_form(p2c_stream *stream)
{
    (void)p2c_store_close(&stream->form.decoded);
    stream->form = (p2c_text_form){0};
}

/* The store that reading fetches from. */
P2C_INLINE p2c_store *p2c_source_of(p2c_stream *stream)
{
    return stream->form.unit != 0 ? &stream->form.decoded : &stream->store;
}

/* OUTPUT's stream, if it is writing to standard output. */
P2C_INLINE p2c_stream *p2c_standard_output(void)
{
    p2c_stream *output = p2c_output.stream;

    return output != NULL && output->is_standard && output->mode == P2C_WRITING ? output : NULL;
}

/* For a message: the name in the heading, else the host file. */
P2C_INLINE const char *p2c_title(const p2c_stream *stream)
{
    return stream->path != NULL && !stream->is_lasting ? stream->path : stream->name;
}

bool p2c_may_write(p2c_stream *stream, p2c_site site);

/* Of a file that is open, with nothing waiting to be written. */
uint64_t p2c_stored_size(p2c_stream *stream);

ptrdiff_t p2c_read_shared_input(char *buffer, size_t size);

/* Flushes the files that a person may be watching. */
void p2c_flush_prompts(void);

bool p2c_start_reading(p2c_stream *stream, uint64_t position, p2c_site site);

/* Makes a new window once the last is used up. False at the end of the segment or file. */
bool p2c_refill(p2c_stream *stream, p2c_site site);

void p2c_refuse_past_end(p2c_file *file, p2c_site site);

void p2c_load_component(p2c_stream *stream, p2c_site site);

/* Where in the store the next window would begin. */
uint64_t p2c_read_position(p2c_stream *stream);

void p2c_start_writing(p2c_stream *stream, p2c_site site);

/* These three pass the buffer on to the store, and are false if that fails. */
bool p2c_flush_buffer(p2c_stream *stream);

bool p2c_end_line(p2c_stream *stream);

bool p2c_finish_writing(p2c_stream *stream);

/* Writes text to the store as a line printer would show it. */
bool p2c_print(p2c_stream *stream, const char *text, size_t length);

bool p2c_is_mid_line(const p2c_stream *stream);

void p2c_set_write_limit(p2c_stream *stream);

/* 0 for no limit. */
void p2c_limit_line_length(p2c_stream *stream, uint64_t length);

/* How many characters of this line have been written, or read. */
uint64_t p2c_written_column(const p2c_stream *stream);

uint64_t p2c_read_column(const p2c_stream *stream);

/* Counts one more segment, which starts at this place in the store. */
void p2c_enter_segment(p2c_stream *stream, uint64_t start, p2c_site site);

P2C_COLD int64_t p2c_odd_width(p2c_file *file, int64_t width, bool of_number, p2c_site site);

/* A width that is still negative asks for the value at the left of the field. */
P2C_INLINE int64_t p2c_checked_width(p2c_file *file, int64_t width, bool of_number, p2c_site site)
{
    return P2C_UNLIKELY(width <= 0) ? p2c_odd_width(file, width, of_number, site) : width;
}

void p2c_write_repeated(p2c_file *file, char fill, int64_t count, p2c_site site);

#endif
