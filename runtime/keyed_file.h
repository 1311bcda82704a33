/* The inside of a relative or indexed file; docs/file-formats.md has its bytes. The file is an
   array of slots. A slot's record is written at once and never altered, and the records alone are
   the truth. The links that make the slots a tree for each key are written late, and can be
   rebuilt. */
#ifndef P2C_KEYED_FILE_H
#define P2C_KEYED_FILE_H

#include "keyed.h"
#include "store.h"

enum {
    P2C_KEYED_VERSION = 1,
    P2C_KEYED_SET = 0x52,   /* the last byte of a slot in use, or of a summary that is true */
    P2C_KEYED_UNSET = 0xAD, /* any third value is damage */
    P2C_KEYED_SUM_SIZE = 4,
    P2C_KEYED_STAMP_SIZE = 8,
    P2C_KEYED_LINK_SIZE = 4,
    P2C_KEYED_HEIGHT_AT = 8, /* after two links */
    P2C_KEYED_LINKS_SIZE = 9,
    P2C_KEYED_LONGEST_RANK = P2C_KEYED_MAX_KEY_SIZE + P2C_KEYED_STAMP_SIZE
};

/* Slots count from 1, and 0 is none. */
typedef uint32_t p2c_keyed_slot;

/* A rank is a key's value in the form that memcmp puts in order, made unique by a stamp where
   values may repeat. */
typedef struct p2c_keyed_tree {
    p2c_keyed_slot root;
    size_t links_at;
    size_t rank_at;
    size_t rank_size;
} p2c_keyed_tree;

/* Offsets in a slot. Its node is all that comes before the stamp. */
typedef struct p2c_keyed_layout {
    size_t ranks_at;
    size_t node_sum_at;
    size_t stamp_at;
    size_t replaced_at;
    size_t record_at;
    size_t record_sum_at;
    size_t size;
} p2c_keyed_layout;

typedef struct p2c_keyed_line {
    p2c_keyed_slot slot;
    bool is_changed;
} p2c_keyed_line;

/* Each slot's node has one line in which it can be kept. */
typedef struct p2c_keyed_cache {
    p2c_keyed_line *lines;
    uint8_t *nodes;
    size_t count; /* a power of two */
} p2c_keyed_cache;

/* Stands before the ranks that start with these bytes, or after them. */
typedef struct p2c_keyed_cursor {
    size_t key;
    size_t size;
    bool is_after;
    uint8_t rank[P2C_KEYED_LONGEST_RANK];
} p2c_keyed_cursor;

struct p2c_keyed {
    p2c_store store;
    p2c_keyed_status failure;
    int reason; /* errno, at a host error */
    bool is_writable;
    bool is_unsettled; /* the header says that the summary and the links are stale */
    bool was_writing;
    p2c_keyed_shape shape;
    p2c_keyed_layout layout;
    size_t summary_at;
    size_t header_size;
    uint32_t slot_count;
    uint32_t record_count;
    p2c_keyed_slot first_free;
    p2c_keyed_slot current;
    uint64_t stamp; /* of the newest slot */
    p2c_keyed_cursor cursor;
    p2c_keyed_cache cache;
    uint8_t *image; /* a slot on its way in or out */
    uint8_t *spare; /* the node that is handed out after a failure */
    p2c_key keys[P2C_KEYED_MAX_KEYS];
    p2c_keyed_tree trees[P2C_KEYED_MAX_KEYS];
};

static inline uint32_t p2c_keyed_get32(const uint8_t *bytes)
{
    return (uint32_t)bytes[0] | (uint32_t)bytes[1] << 8 | (uint32_t)bytes[2] << 16 |
           (uint32_t)bytes[3] << 24;
}

static inline uint64_t p2c_keyed_get64(const uint8_t *bytes)
{
    return p2c_keyed_get32(bytes) | (uint64_t)p2c_keyed_get32(bytes + 4) << 32;
}

static inline void p2c_keyed_put(uint8_t *bytes, size_t size, uint64_t value)
{
    for (size_t i = 0; i < size; i++)
        bytes[i] = (uint8_t)(value >> 8 * i);
}

/* keyed_slots.c. After a failure nothing more is written, and every node is blank. So the code
   above it need look for a failure only at its end. */

/* The most memory that a file takes for nodes. */
extern size_t p2c_keyed_cache_bytes;

/* Keeps the first failure, and returns false. */
bool p2c_keyed_fail(p2c_keyed *file, p2c_keyed_status failure);

p2c_keyed_status p2c_keyed_outcome(const p2c_keyed *file, p2c_keyed_status unless_failed);

/* CRC-32, going on from `sum`. */
uint32_t p2c_keyed_sum(uint32_t sum, const uint8_t *bytes, size_t size);

/* Returns how many bytes there were. */
size_t p2c_keyed_read(p2c_keyed *file, uint64_t position, void *bytes, size_t size);

bool p2c_keyed_write(p2c_keyed *file, uint64_t position, const void *bytes, size_t size);

uint64_t p2c_keyed_end_of(const p2c_keyed *file, p2c_keyed_slot slot);

/* Drops the slots after these, and the unwritten changes to any node. */
void p2c_keyed_keep_slots(p2c_keyed *file, uint32_t count);

/* Empties the cache, and sizes it for the slots that there are. */
void p2c_keyed_start_cache(p2c_keyed *file);

void p2c_keyed_write_nodes(p2c_keyed *file);

/* A node stays at its address only until another is asked for. */
const uint8_t *p2c_keyed_node(p2c_keyed *file, p2c_keyed_slot slot);

uint8_t *p2c_keyed_changed_node(p2c_keyed *file, p2c_keyed_slot slot);

/* A blank node, whatever the file has. */
uint8_t *p2c_keyed_new_node(p2c_keyed *file, p2c_keyed_slot slot);

/* Reads a slot into the image. False if it is free, or at a failure. */
bool p2c_keyed_load(p2c_keyed *file, p2c_keyed_slot slot);

void p2c_keyed_seal_node(const p2c_keyed *file, p2c_keyed_slot slot, uint8_t *node);

void p2c_keyed_seal_record(const p2c_keyed *file, uint8_t *image);

/* A slot that holds no record, at the end if there is none before. */
p2c_keyed_slot p2c_keyed_take_slot(p2c_keyed *file);

/* Puts a slot on the free list. */
void p2c_keyed_give_slot(p2c_keyed *file, p2c_keyed_slot slot);

/* Marks a slot as free in the file, which is what ends its record. */
void p2c_keyed_erase(p2c_keyed *file, p2c_keyed_slot slot);

/* keyed_tree.c */

/* The first slot whose rank starts with bytes above these, or also with these. */
p2c_keyed_slot p2c_keyed_search(p2c_keyed *file, size_t key, const uint8_t *rank, size_t size,
                                bool is_after);

p2c_keyed_slot p2c_keyed_highest(p2c_keyed *file, size_t key);

/* Enters the slot in every tree, with the ranks in the image. */
void p2c_keyed_link(p2c_keyed *file, p2c_keyed_slot slot);

void p2c_keyed_unlink(p2c_keyed *file, p2c_keyed_slot slot);

/* keyed_header.c */

/* Reads the header, or gives an empty file one. Sets `is_unsettled`. */
p2c_keyed_status p2c_keyed_start(p2c_keyed *file, const p2c_keyed_shape *shape);

/* Comes before any change. */
void p2c_keyed_unsettle(p2c_keyed *file);

/* Writes the links and the summary, and then says that they are true. */
void p2c_keyed_settle(p2c_keyed *file);

/* keyed.c */

/* Writes the image to a free slot, as a new record or in place of the one in `replaced`. */
void p2c_keyed_commit(p2c_keyed *file, p2c_keyed_slot slot, p2c_keyed_slot replaced);

#endif
