/* From the bytes of a file to its lines. */
#ifndef SOURCE_SOURCE_H
#define SOURCE_SOURCE_H

#include "support/context.h"

typedef struct Source {
    const char *path;
    LIST(Line) lines; /* at least one */
    bool percent_was_colon;
} Source;

Source *source_from_bytes(Context *context, const char *path, const char *bytes, size_t length);

/* The path "-" is standard input. Null, with errno set, if the file cannot be read. */
Source *source_read(Context *context, const char *path);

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
