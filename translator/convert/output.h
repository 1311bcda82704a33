/* The output folder. A manifest there holds a digest of each file that p2c wrote, which tells those
   from files that the user has edited or added. */
#ifndef CONVERT_OUTPUT_H
#define CONVERT_OUTPUT_H

#include "support/context.h"

#define MANIFEST_NAME ".p2c-manifest"

typedef struct Output {
    Arena *arena;
    const char *title; /* as the user named it */
    const char *folder;
    bool forces;
    int manifest;
    struct Written *files;
    struct Stem *stems;
    struct Stem *by_owner;
    size_t withheld; /* files that could not be brought up to date */
    bool has_failed;
} Output;

/* Makes the folder if need be, and locks it. `input` is a plain path. Returns the exit status. */
int open_output(Output *output, const char *input);

/* A file with no name, or -1 after a message. */
int open_scratch_file(const Output *output);

/* A path of plain characters that is like `wish`, and that no other owner has or had. Reserve every
   wish's folders first, so that no program is named like one. */
void reserve_folders(Output *output, const char *wish);
const char *stem_for(Output *output, const char *owner, const char *wish);

/* Replaces the file whole, or not at all. False if the user's version stays. */
bool write_file(Output *output, const char *path, const Buffer *text);

/* Removes what an earlier conversion wrote and this one did not, unless it was edited. */
void close_output(Output *output);

#endif
