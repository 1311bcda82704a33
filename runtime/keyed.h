/* Relative and indexed files: records of one size, kept in the order of each of their keys. This is
   the storage alone; it knows nothing of file variables, and never ends the program. */
#ifndef P2C_KEYED_H
#define P2C_KEYED_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

enum {
    P2C_KEYED_MAX_KEYS = 255,
    P2C_KEYED_MAX_KEY_SIZE = 255,
    P2C_KEYED_MAX_RECORD_SIZE = 1 << 24,
    P2C_KEYED_MARK_SIZE = 6
};

/* From P2C_KEYED_DAMAGED on, a status lasts: every later call on the file returns it too. The
   others leave the records as they were. */
typedef enum p2c_keyed_status {
    P2C_KEYED_OK,
    P2C_KEYED_NOT_FOUND,          /* no such record, or no next one */
    P2C_KEYED_DUPLICATE,          /* a key that may not repeat would, or the cell is taken */
    P2C_KEYED_KEY_CHANGED,        /* an update alters a key that may not change */
    P2C_KEYED_NO_CURRENT,         /* nothing has been read that could be updated or deleted */
    P2C_KEYED_NO_SUCH_KEY,        /* the file has no key of that number */
    P2C_KEYED_BAD_VALUE,          /* a value that does not suit the key, or a cell below 1 */
    P2C_KEYED_BAD_SHAPE,          /* no file can be made with this size and these keys */
    P2C_KEYED_OTHER_ORGANIZATION, /* also for a file that is neither relative nor indexed */
    P2C_KEYED_OTHER_RECORD_SIZE,
    P2C_KEYED_OTHER_KEY,
    P2C_KEYED_OTHER_VERSION,
    P2C_KEYED_READ_ONLY,
    P2C_KEYED_FULL,
    P2C_KEYED_DAMAGED,
    P2C_KEYED_NO_MEMORY,
    P2C_KEYED_HOST_ERROR /* errno has the reason */
} p2c_keyed_status;

typedef enum p2c_key_kind { P2C_KEY_CHARACTERS, P2C_KEY_UNSIGNED, P2C_KEY_SIGNED } p2c_key_kind;

enum {
    P2C_KEY_DESCENDING = 1,
    P2C_KEY_DUPLICATES = 2, /* equal values are read in the order in which they were given */
    P2C_KEY_CHANGES = 4,
    P2C_KEY_ASCENDING = 8,     /* with neither order, a new key ascends and an old one has any */
    P2C_KEY_LITTLE_ENDIAN = 16 /* the field has its low byte first, whatever the host's order */
};

typedef struct p2c_key {
    uint32_t offset;
    uint32_t size; /* 1 to 8 for a number; 0 for a key of an old file that is not declared */
    p2c_key_kind kind;
    uint32_t options;
} p2c_key;

typedef enum p2c_keyed_organization {
    P2C_KEYED_EITHER, /* whichever an old file has */
    P2C_KEYED_RELATIVE,
    P2C_KEYED_INDEXED
} p2c_keyed_organization;

/* A relative file ignores `keys`: its only key, number 0, is the cell number. */
typedef struct p2c_keyed_shape {
    p2c_keyed_organization organization;
    size_t record_size;
    size_t key_count;
    const p2c_key *keys; /* by key number */
} p2c_keyed_shape;

/* "Next" is in the key's own order, so on a descending key it is a lower value. */
typedef enum p2c_keyed_match {
    P2C_MATCH_EQUAL,
    P2C_MATCH_NEXT,
    P2C_MATCH_NEXT_OR_EQUAL
} p2c_keyed_match;

typedef struct p2c_keyed p2c_keyed;

/* Whether a file that starts with these bytes is relative or indexed. */
bool p2c_keyed_has_mark(const void *bytes, size_t size);

/* `host` comes straight from fopen ("rb", "r+b" or "w+b"), or is null for a scratch file. It passes
   to this call, which closes it on a failure. An empty file is given the shape. Any other must
   agree with the shape, and keeps its own keys and options. */
p2c_keyed_status p2c_keyed_open(p2c_keyed **result, FILE *host, const p2c_keyed_shape *shape,
                                bool is_writable);

/* Frees the file, whatever the status. A file that is never closed loses nothing, but its next
   opening takes longer. */
p2c_keyed_status p2c_keyed_close(p2c_keyed *file);

/* The shape that the file really has. */
const p2c_keyed_shape *p2c_keyed_shape_of(const p2c_keyed *file);

uint64_t p2c_keyed_count(const p2c_keyed *file);

/* The reading calls copy a record to `record`, make it the current one, and put the file's cursor
   on it, in the order of `key`. If there is none, then no record is current, `record` is untouched,
   and the cursor is where one would have been. A new cursor is at the start of key 0. */
p2c_keyed_status p2c_keyed_first(p2c_keyed *file, size_t key, void *record);

p2c_keyed_status p2c_keyed_next(p2c_keyed *file, void *record);

/* For a key of characters. A value shorter than the key is compared with the key's start. */
p2c_keyed_status p2c_keyed_find_text(p2c_keyed *file, size_t key, const char *value, size_t size,
                                     p2c_keyed_match match, void *record);

/* For a key that is a number or a single character; key 0 of a relative file is the cell. */
p2c_keyed_status p2c_keyed_find_number(p2c_keyed *file, size_t key, int64_t value,
                                       p2c_keyed_match match, void *record);

/* Of a relative file: the cell that the cursor is at, or 0 at the start. */
int64_t p2c_keyed_cell(const p2c_keyed *file);

/* Of a relative file: the highest cell in use, or 0. */
p2c_keyed_status p2c_keyed_last_cell(p2c_keyed *file, int64_t *cell);

/* A change is in the host's file when its call returns. Only clearing moves the cursor. */

/* An indexed file ignores `cell`. */
p2c_keyed_status p2c_keyed_insert(p2c_keyed *file, int64_t cell, const void *record);

/* Replaces the current record, which stays current. */
p2c_keyed_status p2c_keyed_update(p2c_keyed *file, const void *record);

/* Removes the current record. */
p2c_keyed_status p2c_keyed_delete(p2c_keyed *file);

/* Removes every record. */
p2c_keyed_status p2c_keyed_clear(p2c_keyed *file);

/* A phrase for an error message. */
const char *p2c_keyed_message(p2c_keyed_status status);

#endif
