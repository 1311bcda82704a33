/* What the steps of a conversion know about the tree. */
#ifndef CONVERT_PROJECT_H
#define CONVERT_PROJECT_H

#include "convert/spool.h"
#include "driver/dialect_choice.h"
#include "source/archive.h"

typedef enum Kind {
    KIND_PROGRAM,
    KIND_MODULE,
    KIND_INCLUDE,
    KIND_TEXT,
    KIND_BINARY,
    KIND_OTHER /* a link, a device, or what cannot be read */
} Kind;

typedef enum Outcome {
    OUTCOME_FAILED,
    OUTCOME_INCOMPLETE, /* it has C, but cannot be linked as it is */
    OUTCOME_TRANSLATED,
    OUTCOME_INCLUDED,
    OUTCOME_SKIPPED,
    OUTCOME_COUNT
} Outcome;

typedef struct Message {
    Severity severity;
    const char *file;
    uint32_t line; /* 0 if it is about the whole file */
    uint32_t column;
    const char *text;
} Message;

/* A routine or variable that another unit must define. */
typedef struct Need {
    const char *c_name;
    const char *name;
    const char *file;
    uint32_t line;
} Need;

typedef struct Entry Entry;
typedef LIST(Entry *) EntryList;
typedef LIST(Need) NeedList;

/* What translating a unit showed. */
typedef struct Findings {
    const Dialect *dialect;
    DialectSet fitting;
    LIST(Message) messages;
    TextList exports;
    NeedList needs;
    EntryList reads; /* included files and inherited units */
    Extent c;
    Extent listing;
} Findings;

/* A file, or one of the programs in a job deck. */
struct Entry {
    const char *path; /* from the top of the tree */
    Span lines;       /* where a file has several entries */
    Kind kind;
    Outcome outcome;
    const char *reason; /* why it is skipped */
    const char *encoding;
    const char *records;
    TextList traits;  /* of its form, as "sequence numbers" */
    bool is_doubtful; /* it has no heading, and is a unit only if nothing includes it */

    Findings found;
    EntryList readers;
    EntryList modules; /* that a program is linked with */
    NeedList missing;

    const char *stem; /* of its C, its program and its page; safe in make, a shell and a URL */
    bool is_edited;   /* its C was left as the user has it */
    UT_hash_handle hh;
};

typedef struct Project {
    Arena *arena;
    const char *title; /* the tree, as the user named it */
    const char *top;   /* its plain path */
    Settings settings;
    bool finds_dialects;
    Archive archive;
    Spool spool;
    EntryList entries;
    Entry *by_path;
} Project;

static inline bool has_c(const Entry *entry)
{
    return entry->outcome == OUTCOME_TRANSLATED || entry->outcome == OUTCOME_INCOMPLETE;
}

static inline bool has_page(const Entry *entry)
{
    return entry->kind <= KIND_INCLUDE;
}

/* project.c */
const char *kind_name(Kind kind);
const char *outcome_name(Outcome outcome);
size_t count_outcome(const Project *project, Outcome outcome);
const Message *first_error(const Entry *entry);
void add_message(Project *project, Entry *entry, Severity severity, const char *text);

/* Its path, with the lines if it shares the file. */
const char *entry_title(Arena *arena, const Entry *entry);

/* The entry of a file, by any path that leads to it, or null. */
Entry *entry_at(const Project *project, const char *path);

/* survey.c: lists the files under the working folder, then tells what each one is. */
bool list_tree(Project *project, TextList *paths);
void survey_file(Project *project, const char *path);

/* examine.c: translates a unit, in this dialect or, if that is null, in the one that suits it. */
void examine_unit(Project *project, Entry *entry, const Dialect *dialect);

/* Whether a program and its modules agree. If not, the program gets the errors. */
bool check_linking(Project *project, Entry *program);

/* links.c: finds each program's modules, and what is missing. */
void plan_links(Project *project);

/* makefile.c, json.c and html.c */
void write_makefile(const Project *project, Buffer *out);
void write_json(const Project *project, Buffer *out);
void write_index_page(const Project *project, Buffer *out);
void write_file_page(const Project *project, const Entry *entry, Buffer *out);
void write_style_sheet(Buffer *out);

#endif
