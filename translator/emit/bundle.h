/* The text of the prelude and the run-time, which the translator carries. */
#ifndef EMIT_BUNDLE_H
#define EMIT_BUNDLE_H

#include "support/context.h"

typedef struct EmbeddedFile {
    const char *name; /* as #include spells it */
    const char *const *lines;
} EmbeddedFile;

/* Ends with a null name. */
extern const EmbeddedFile embedded_files[];

typedef LIST(const EmbeddedFile *) FileList;

/* These headers and those they include, each after what it needs; then, if asked, the run-time. */
FileList bundled_files(Context *context, const TextList *headers, bool with_runtime);

/* Adds to `out` the parts of those files that the C text `user` needs, or all if it is null. */
void bundle(Context *context, const FileList *files, const char *user, Buffer *out);

#endif
