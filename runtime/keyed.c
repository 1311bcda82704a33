/* Finding and changing the records of a relative or indexed file. */
#include "keyed_file.h"

#include <string.h>

static void p2c_keyed_put_ranked(uint8_t *rank, size_t size, uint64_t value)
{
    for (size_t i = 0; i < size; i++)
        rank[size - 1 - i] = (uint8_t)(value >> 8 * i);
}

/* Turns the start of a value, high byte first, into the start of its rank. */
static void p2c_keyed_finish_rank(const p2c_key *key, uint8_t *rank, size_t size)
{
    if (key->kind == P2C_KEY_SIGNED)
        rank[0] ^= 0x80;
    for (size_t i = 0; i < size && (key->options & P2C_KEY_DESCENDING) != 0; i++)
        rank[i] ^= 0xFF;
}

static void p2c_keyed_rank_field(const p2c_key *key, const uint8_t *record, uint8_t *rank)
{
    const bool is_reversed = (key->options & P2C_KEY_LITTLE_ENDIAN) != 0;

    for (size_t i = 0; i < key->size; i++)
        rank[i] = record[key->offset + (is_reversed ? key->size - 1 - i : i)];
    p2c_keyed_finish_rank(key, rank, key->size);
}

static int64_t p2c_keyed_cell_in(const uint8_t *rank)
{
    uint64_t cell = 0;

    for (size_t i = 0; i < sizeof cell; i++)
        cell = cell << 8 | rank[i];
    return (int64_t)(cell & INT64_MAX);
}

static bool p2c_keyed_starts_with(p2c_keyed *file, size_t key, p2c_keyed_slot slot,
                                  const uint8_t *rank, size_t size)
{
    return slot != 0 &&
           memcmp(p2c_keyed_node(file, slot) + file->trees[key].rank_at, rank, size) == 0;
}

const p2c_keyed_shape *p2c_keyed_shape_of(const p2c_keyed *file)
{
    return &file->shape;
}

uint64_t p2c_keyed_count(const p2c_keyed *file)
{
    return file->record_count;
}

/* The cursor holds a rank and no slot, so no change to the file can spoil it. As that rank only
   rises, even a damaged file comes to an end. */
static p2c_keyed_status p2c_keyed_advance(p2c_keyed *file, bool must_equal, void *record)
{
    p2c_keyed_cursor *cursor = &file->cursor;
    const p2c_keyed_tree *tree = &file->trees[cursor->key];
    const p2c_keyed_slot slot =
        p2c_keyed_search(file, cursor->key, cursor->rank, cursor->size, cursor->is_after);

    file->current = 0;
    if (slot == 0 ||
        (must_equal && !p2c_keyed_starts_with(file, cursor->key, slot, cursor->rank, cursor->size)))
        return p2c_keyed_outcome(file, P2C_KEYED_NOT_FOUND);
    if (!p2c_keyed_load(file, slot) ||
        !p2c_keyed_starts_with(file, cursor->key, slot, file->image + tree->rank_at,
                               tree->rank_size))
        p2c_keyed_fail(file, P2C_KEYED_DAMAGED);
    if (file->failure == P2C_KEYED_OK) {
        memcpy(record, file->image + file->layout.record_at, file->shape.record_size);
        memcpy(cursor->rank, file->image + tree->rank_at, tree->rank_size);
        cursor->size = tree->rank_size;
        cursor->is_after = true;
        file->current = slot;
    }
    return p2c_keyed_outcome(file, P2C_KEYED_OK);
}

p2c_keyed_status p2c_keyed_next(p2c_keyed *file, void *record)
{
    return p2c_keyed_advance(file, false, record);
}

p2c_keyed_status p2c_keyed_first(p2c_keyed *file, size_t key, void *record)
{
    if (key >= file->shape.key_count)
        return p2c_keyed_outcome(file, P2C_KEYED_NO_SUCH_KEY);
    file->cursor = (p2c_keyed_cursor){.key = key};
    return p2c_keyed_advance(file, false, record);
}

static p2c_keyed_status p2c_keyed_find(p2c_keyed *file, size_t key, const void *value, size_t size,
                                       p2c_keyed_match match, void *record)
{
    p2c_keyed_cursor *cursor = &file->cursor;

    *cursor = (p2c_keyed_cursor){.key = key, .size = size, .is_after = match == P2C_MATCH_NEXT};
    if (size != 0)
        memcpy(cursor->rank, value, size);
    p2c_keyed_finish_rank(&file->keys[key], cursor->rank, size);
    return p2c_keyed_advance(file, match == P2C_MATCH_EQUAL, record);
}

p2c_keyed_status p2c_keyed_find_text(p2c_keyed *file, size_t key, const char *value, size_t size,
                                     p2c_keyed_match match, void *record)
{
    if (key >= file->shape.key_count)
        return p2c_keyed_outcome(file, P2C_KEYED_NO_SUCH_KEY);
    if (file->keys[key].kind != P2C_KEY_CHARACTERS || size > file->keys[key].size)
        return p2c_keyed_outcome(file, P2C_KEYED_BAD_VALUE);
    return p2c_keyed_find(file, key, value, size, match, record);
}

static bool p2c_keyed_holds(const p2c_key *key, int64_t value)
{
    if (key->kind == P2C_KEY_CHARACTERS && key->size != 1)
        return false;
    if (key->size == sizeof value)
        return key->kind == P2C_KEY_SIGNED || value >= 0;
    const int64_t count = INT64_C(1) << 8 * key->size;
    const int64_t least = key->kind == P2C_KEY_SIGNED ? -count / 2 : 0;

    return value >= least && value < least + count;
}

p2c_keyed_status p2c_keyed_find_number(p2c_keyed *file, size_t key, int64_t value,
                                       p2c_keyed_match match, void *record)
{
    uint8_t bytes[sizeof value];

    if (key >= file->shape.key_count)
        return p2c_keyed_outcome(file, P2C_KEYED_NO_SUCH_KEY);
    if (!p2c_keyed_holds(&file->keys[key], value) ||
        (file->shape.organization == P2C_KEYED_RELATIVE && value < 1))
        return p2c_keyed_outcome(file, P2C_KEYED_BAD_VALUE);
    p2c_keyed_put_ranked(bytes, file->keys[key].size, (uint64_t)value);
    return p2c_keyed_find(file, key, bytes, file->keys[key].size, match, record);
}

int64_t p2c_keyed_cell(const p2c_keyed *file)
{
    return p2c_keyed_cell_in(file->cursor.rank);
}

p2c_keyed_status p2c_keyed_last_cell(p2c_keyed *file, int64_t *cell)
{
    *cell = 0;
    if (file->shape.organization != P2C_KEYED_RELATIVE)
        return p2c_keyed_outcome(file, P2C_KEYED_OTHER_ORGANIZATION);
    const p2c_keyed_slot slot = p2c_keyed_highest(file, 0);

    if (slot != 0)
        *cell = p2c_keyed_cell_in(p2c_keyed_node(file, slot) + file->trees[0].rank_at);
    return p2c_keyed_outcome(file, P2C_KEYED_OK);
}

/* A write that is cut off has not reached its last byte, which alone makes the slot count. */
void p2c_keyed_commit(p2c_keyed *file, p2c_keyed_slot slot, p2c_keyed_slot replaced)
{
    const p2c_keyed_layout *layout = &file->layout;
    uint8_t *image = file->image;

    p2c_keyed_put(image + layout->stamp_at, P2C_KEYED_STAMP_SIZE, ++file->stamp);
    p2c_keyed_put(image + layout->replaced_at, P2C_KEYED_LINK_SIZE, replaced);
    p2c_keyed_seal_record(file, image);
    image[layout->size - 1] = P2C_KEYED_SET;
    p2c_keyed_unsettle(file);
    if (replaced != 0)
        p2c_keyed_unlink(file, replaced);
    p2c_keyed_write(file, p2c_keyed_end_of(file, slot - 1), image, layout->size);
    p2c_keyed_link(file, slot);
    if (replaced != 0) {
        p2c_keyed_erase(file, replaced);
        p2c_keyed_give_slot(file, replaced);
    }
}

/* The image has a key's new value. Completes its rank, unless the rules of the key forbid it. */
static p2c_keyed_status p2c_keyed_admit(p2c_keyed *file, size_t key, p2c_keyed_slot replaced)
{
    const p2c_key *rules = &file->keys[key];
    const p2c_keyed_tree *tree = &file->trees[key];
    uint8_t *rank = file->image + tree->rank_at;

    if (p2c_keyed_starts_with(file, key, replaced, rank, rules->size)) {
        memcpy(rank, p2c_keyed_node(file, replaced) + tree->rank_at, tree->rank_size);
        return P2C_KEYED_OK;
    }
    if (replaced != 0 && (rules->options & P2C_KEY_CHANGES) == 0)
        return P2C_KEYED_KEY_CHANGED;
    if ((rules->options & P2C_KEY_DUPLICATES) != 0) {
        p2c_keyed_put_ranked(rank + rules->size, P2C_KEYED_STAMP_SIZE, file->stamp + 1);
        return P2C_KEYED_OK;
    }
    const p2c_keyed_slot nearest = p2c_keyed_search(file, key, rank, rules->size, false);

    return p2c_keyed_starts_with(file, key, nearest, rank, rules->size) ? P2C_KEYED_DUPLICATE
                                                                        : P2C_KEYED_OK;
}

static p2c_keyed_status p2c_keyed_store(p2c_keyed *file, int64_t cell, const void *record,
                                        p2c_keyed_slot replaced)
{
    if (file->first_free == 0 && file->slot_count == UINT32_MAX)
        return P2C_KEYED_FULL;
    for (size_t key = 0; key < file->shape.key_count; key++) {
        uint8_t *rank = file->image + file->trees[key].rank_at;

        if (file->shape.organization == P2C_KEYED_RELATIVE)
            p2c_keyed_put_ranked(rank, sizeof cell, (uint64_t)cell);
        else
            p2c_keyed_rank_field(&file->keys[key], record, rank);
        const p2c_keyed_status status = p2c_keyed_admit(file, key, replaced);

        if (status != P2C_KEYED_OK)
            return status;
    }
    const p2c_keyed_slot slot = p2c_keyed_take_slot(file);

    memcpy(file->image + file->layout.record_at, record, file->shape.record_size);
    p2c_keyed_commit(file, slot, replaced);
    if (replaced != 0)
        file->current = slot;
    return P2C_KEYED_OK;
}

p2c_keyed_status p2c_keyed_insert(p2c_keyed *file, int64_t cell, const void *record)
{
    if (!file->is_writable)
        return p2c_keyed_outcome(file, P2C_KEYED_READ_ONLY);
    if (file->shape.organization == P2C_KEYED_RELATIVE && cell < 1)
        return p2c_keyed_outcome(file, P2C_KEYED_BAD_VALUE);
    return p2c_keyed_outcome(file, p2c_keyed_store(file, cell, record, 0));
}

static p2c_keyed_status p2c_keyed_may_change(const p2c_keyed *file)
{
    return p2c_keyed_outcome(file, !file->is_writable   ? P2C_KEYED_READ_ONLY
                                   : file->current == 0 ? P2C_KEYED_NO_CURRENT
                                                        : P2C_KEYED_OK);
}

p2c_keyed_status p2c_keyed_update(p2c_keyed *file, const void *record)
{
    const p2c_keyed_status status = p2c_keyed_may_change(file);

    if (status != P2C_KEYED_OK)
        return status;
    return p2c_keyed_outcome(file,
                             p2c_keyed_store(file, p2c_keyed_cell(file), record, file->current));
}

p2c_keyed_status p2c_keyed_delete(p2c_keyed *file)
{
    const p2c_keyed_status status = p2c_keyed_may_change(file);

    if (status != P2C_KEYED_OK)
        return status;
    p2c_keyed_unsettle(file);
    p2c_keyed_unlink(file, file->current);
    p2c_keyed_erase(file, file->current);
    p2c_keyed_give_slot(file, file->current);
    file->current = 0;
    return p2c_keyed_outcome(file, P2C_KEYED_OK);
}

const char *p2c_keyed_message(p2c_keyed_status status)
{
    static const char *const messages[] = {
        [P2C_KEYED_OK] = "no error",
        [P2C_KEYED_NOT_FOUND] = "there is no such record",
        [P2C_KEYED_DUPLICATE] = "a record with that key or in that cell exists already",
        [P2C_KEYED_KEY_CHANGED] = "a key that may not change has been changed",
        [P2C_KEYED_NO_CURRENT] = "there is no current record",
        [P2C_KEYED_NO_SUCH_KEY] = "the file has no key of that number",
        [P2C_KEYED_BAD_VALUE] = "the value does not suit the key or is no cell number",
        [P2C_KEYED_BAD_SHAPE] = "no file can have this record size and these keys",
        [P2C_KEYED_OTHER_ORGANIZATION] = "the file has another organization",
        [P2C_KEYED_OTHER_RECORD_SIZE] = "the file has records of another size",
        [P2C_KEYED_OTHER_KEY] = "a key differs from the file's",
        [P2C_KEYED_OTHER_VERSION] = "the file is in another version of the format",
        [P2C_KEYED_READ_ONLY] = "the file is open only for reading",
        [P2C_KEYED_FULL] = "the file can hold no more records",
        [P2C_KEYED_DAMAGED] = "the file is damaged",
        [P2C_KEYED_NO_MEMORY] = "there is no memory for the file",
        [P2C_KEYED_HOST_ERROR] = "the file cannot be read or written",
    };

    return messages[status];
}
