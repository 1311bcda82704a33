/* The state behind an open file variable. */
#ifndef P2C_STREAM_H
#define P2C_STREAM_H

#include "p2c/text.h"
#include "runtime.h"
#include "store.h"

typedef struct p2c_stream p2c_stream;

typedef enum p2c_mode { P2C_CLOSED, P2C_READING, P2C_WRITING } p2c_mode;

/* The variable's window, data[at..read_limit), is the part of the buffer that is ready to be read.
   buffer[raw_at..raw_end) has been fetched from the store and not yet been looked at. */
typedef struct p2c_reader {
    size_t raw_at;
    size_t raw_end;
    size_t held_limit;   /* the window's real end, while the buffer variable is held */
    size_t first_at;     /* where the first window began */
    uint64_t windows;    /* how many there have been */
    uint64_t block_left; /* bytes of this block of a segmented file */
    bool held;           /* the program may have changed the text buffer variable */
    bool drained;        /* the store has no more */
    bool mid_line;
    bool stopped; /* by a line that ends the file */
    bool last_block;
    bool segment_begun;
    bool segment_ended;
    bool file_ended;
    bool has_component;
    bool first_readln_done;
} p2c_reader;

typedef struct p2c_writer {
    int64_t lines_left; /* under LINELIMIT; negative for no limit */
    bool mid_line;      /* as of the last flush */
    bool segment_begun;
    bool flush_lines;  /* a terminal */
    bool flush_always; /* stdout, shared with C */
    bool printer_mid_line;
    bool printer_owes_line;
} p2c_writer;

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
    bool is_from_tape;
    p2c_store store;
    char *buffer;
    size_t capacity;
    void *component;
    size_t component_size;
    p2c_reader in;
    p2c_writer out;
    uint64_t *segment_starts; /* of every segment reached so far */
    size_t segment_count;
    size_t segment;
    uint64_t unmarked_end; /* where the last segment ends, if it lacks its mark */
};

/* The stream of a file variable, made if need be. INPUT and OUTPUT open at their first use. */
p2c_stream *p2c_stream_of(p2c_file *file, p2c_site site);

p2c_stream *p2c_reading(p2c_file *file, p2c_site site);

p2c_stream *p2c_writing(p2c_file *file, p2c_site site);

/* Reports errno as the reason why the file could not be read, written or opened. */
_Noreturn void p2c_fail_io(const p2c_stream *stream, const char *action, p2c_site site);

/* Opens the host file again, in this mode of fopen. */
void p2c_open_host(p2c_stream *stream, const char *mode, p2c_site site);

/* Flushes the files that a person may be watching. */
void p2c_flush_prompts(void);

void p2c_start_reading(p2c_stream *stream, uint64_t position, p2c_site site);

/* Makes a new window once the last is used up. False at the end of the segment or file. */
bool p2c_refill(p2c_stream *stream, p2c_site site);

void p2c_load_component(p2c_stream *stream, p2c_site site);

/* Where in the store the next window would begin. */
uint64_t p2c_read_position(const p2c_stream *stream);

void p2c_start_writing(p2c_stream *stream, p2c_site site);

/* These three pass the buffer on to the store, and are false if that fails. */
bool p2c_flush_buffer(p2c_stream *stream);

bool p2c_end_segment(p2c_stream *stream);

bool p2c_finish_writing(p2c_stream *stream);

bool p2c_is_mid_line(const p2c_stream *stream);

/* The segmented binary format: docs/file-formats.md. */
enum { P2C_SEGMENT_VERSION = 1, P2C_SEGMENT_HEADER = 16, P2C_BLOCK_HEADER = 8 };

#define P2C_SEGMENT_MAGIC "P2CSEG"

/* Counts one more segment, which starts at this place in the store. */
void p2c_enter_segment(p2c_stream *stream, uint64_t start, p2c_site site);

P2C_INLINE void p2c_check_width(int64_t width, p2c_site site)
{
    if (P2C_UNLIKELY(width < 0) && !site.unit->style->takes_negative_width)
        p2c_fail_value(site, P2C_BAD_WIDTH, width);
}

void p2c_write_repeated(p2c_file *file, char fill, int64_t count, p2c_site site);

#endif
