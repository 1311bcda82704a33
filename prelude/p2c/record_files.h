/* VAX Pascal's OPEN, and its relative and indexed files. `file` is a pointer to a p2c_file, and `f`
   to a whole file of components. */
#ifndef P2C_RECORD_FILES_H
#define P2C_RECORD_FILES_H

#include "named_files.h"

typedef enum p2c_history {
    P2C_USUAL_HISTORY,
    P2C_NEW,
    P2C_OLD,
    P2C_READONLY,
    P2C_UNKNOWN
} p2c_history;

typedef enum p2c_method { P2C_SEQUENTIAL_ACCESS, P2C_DIRECT_ACCESS, P2C_KEYED_ACCESS } p2c_method;

typedef enum p2c_organization {
    P2C_ANY_ORGANIZATION,
    P2C_SEQUENTIAL,
    P2C_RELATIVE,
    P2C_INDEXED
} p2c_organization;

typedef enum p2c_record_type {
    P2C_ANY_RECORDS,
    P2C_FIXED_RECORDS,
    P2C_VARIABLE_RECORDS,
    P2C_STREAM_RECORDS
} p2c_record_type;

enum {
    P2C_UNSIGNED_KEY = 0,
    P2C_SIGNED_KEY = 1,
    P2C_TEXT_KEY = 2,
    P2C_ASCENDING = 4,
    P2C_DESCENDING = 8,
    P2C_DUPLICATES = 16,
    P2C_CHANGES = 32
};

/* A field of the buffer variable. */
typedef struct p2c_key_field {
    uint32_t number;
    const void *start;
    size_t size;
    uint32_t flags;
} p2c_key_field;

#define KEY_FIELD(number, field, flags)                                                            \
    {                                                                                              \
        number, &(field), sizeof(field), flags                                                     \
    }

/* What is left out takes its default. */
typedef struct p2c_opening {
    p2c_text name;
    p2c_text defaults;
    p2c_history history;
    int64_t record_length;
    p2c_method access;
    p2c_record_type record_type;
    p2c_organization organization;
    p2c_disposition disposition;
    const p2c_key_field *keys;
    size_t key_count;
} p2c_opening;

void p2c_open_text(p2c_file *file, const p2c_opening *opening, p2c_site site);

#define OPEN_TEXT(file, ...) p2c_open_text(file, &(const p2c_opening){__VA_ARGS__}, P2C_HERE)

void p2c_open_records(p2c_file *file, void *buffer, size_t size, const p2c_opening *opening,
                      p2c_site site);

#define OPEN(f, ...)                                                                               \
    p2c_open_records(&(f)->file, &(f)->buffer, sizeof(f)->buffer,                                  \
                     &(const p2c_opening){__VA_ARGS__}, P2C_HERE)

void p2c_open_if_closed(p2c_file *file, void *buffer, size_t size, p2c_site site);

/* Before RESET or EXTEND of a file of the heading, which may be of any organization. */
#define OPEN_IF_CLOSED(f) p2c_open_if_closed(&(f)->file, &(f)->buffer, sizeof(f)->buffer, P2C_HERE)

void p2c_find_component(p2c_file *file, int64_t number, p2c_site site);

#define FIND_COMPONENT(file, number) p2c_find_component(file, number, P2C_HERE)

void p2c_locate_component(p2c_file *file, int64_t number, p2c_site site);

/* Chooses the component of the next PUT. */
#define LOCATE_COMPONENT(file, number) p2c_locate_component(file, number, P2C_HERE)

void p2c_update_component(p2c_file *file, p2c_site site);

#define UPDATE_COMPONENT(file) p2c_update_component(file, P2C_HERE)

void p2c_delete_component(p2c_file *file, p2c_site site);

#define DELETE_COMPONENT(file) p2c_delete_component(file, P2C_HERE)

void p2c_unlock_component(p2c_file *file, p2c_site site);

/* There are no locks; the file only has to be open for reading. */
#define UNLOCK_COMPONENT(file) p2c_unlock_component(file, P2C_HERE)

typedef enum p2c_match { P2C_EQL, P2C_NXT, P2C_NXTEQL } p2c_match;

void p2c_find_key(p2c_file *file, int64_t key, int64_t value, p2c_match match, p2c_site site);

#define FIND_KEY(file, key, value, match) p2c_find_key(file, key, value, match, P2C_HERE)

void p2c_find_text_key(p2c_file *file, int64_t key, p2c_text value, p2c_match match, p2c_site site);

#define FIND_TEXT_KEY(file, key, value, match) p2c_find_text_key(file, key, value, match, P2C_HERE)

void p2c_reset_key(p2c_file *file, int64_t key, p2c_site site);

/* Starts reading in the order of this key. */
#define RESET_KEY(file, key) p2c_reset_key(file, key, P2C_HERE)

#endif
