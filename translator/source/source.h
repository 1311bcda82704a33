/* From the bytes of a file to its lines. */
#ifndef SOURCE_SOURCE_H
#define SOURCE_SOURCE_H

#include "support/context.h"

typedef enum Deck { DECK_NONE, DECK_CDC, DECK_JCL, DECK_DCL, DECK_MPE } Deck;

typedef struct Source {
    const char *path;
    LIST(Line) lines; /* at least one */
    bool percent_was_colon;
    const char *request; /* by which source_environment found it, or null */

    /* The form that the file had. */
    const struct Encoding *encoding;
    Records records;
    uint32_t record_length;
    Deck deck;
    bool has_sequence_fields;
    bool has_line_numbers;
    bool is_binary;
    bool is_refused; /* it is beyond a limit: an error has been given, and its one line is empty */
} Source;

/* Indexes of lines, without `end`. */
typedef struct Stretch {
    size_t first;
    size_t end;
} Stretch;

typedef LIST(Stretch) StretchList;

/* Decodes the bytes, splits them into lines, and takes off sequence numbers. */
Source *source_from_bytes(Context *context, const char *path, const char *bytes, size_t length);

/* The path "-" is standard input. Null, with errno set, if the file cannot be read. */
Source *source_read(Context *context, const char *path);

/* The same text, unread, for another translation. It lasts no longer than the original. */
Source *source_copy(Context *context, const Source *source);

/* After an error for text that cannot be read: what it would have declared draws no more errors. */
void note_missing_text(Context *context);

/* Gives the text of a string literal the bytes that it had in the file, where each character was
   one byte, so that its length stays. Returns the new length. */
size_t source_literal(const Source *source, char *text, size_t length);

/* Text from a 63-character tape has '%' for every colon. If this is such a text, mends it. */
void source_restore_colons(Context *context, Source *source);

/* Finds an included file in any letter case: beside the file that names it, in the working folder,
   then in the -I folders. The name may be a VMS one. Null if there is none. */
Source *source_include(Context *context, const char *name, const char *included_from);

/* The text of the unit whose ENVIRONMENT an INHERIT('name') means. Null if there is none. */
Source *source_environment(Context *context, const char *name, const char *named_in);

/* The segment of a library whose first line is `package`, without that line. */
Source *source_package(Context *context, const Source *library, const char *package);

#endif
