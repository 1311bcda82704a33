/* The header of a relative or indexed file: its shape, which never changes, and then a summary. */
#include "keyed_file.h"

#include <stdlib.h>
#include <string.h>

enum {
    P2C_KEYED_VERSION_AT = 6,
    P2C_KEYED_RECORD_SIZE_AT = 8,
    P2C_KEYED_ORGANIZATION_AT = 12,
    P2C_KEYED_KEY_COUNT_AT = 13,
    P2C_KEYED_KEYS_AT = 16,
    P2C_KEYED_KEY_SIZE = 8,
    P2C_KEYED_ROOTS_AT = 20, /* in the summary */
    P2C_KEYED_LONGEST_HEADER = 4096
};

static const char p2c_keyed_mark[] = "P2CKEY";

static const p2c_key p2c_keyed_cell_key = {0, 8, P2C_KEY_UNSIGNED, 0};

bool p2c_keyed_has_mark(const void *bytes, size_t size)
{
    return size >= P2C_KEYED_MARK_SIZE && memcmp(bytes, p2c_keyed_mark, P2C_KEYED_MARK_SIZE) == 0;
}

/* The key as a file keeps it. It names the byte order of a number, so that the host never does. */
static p2c_key p2c_keyed_plain_key(p2c_key key)
{
    const uint16_t one = 1;

    if (*(const uint8_t *)&one == 1)
        key.options |= P2C_KEY_LITTLE_ENDIAN;
    if (key.kind == P2C_KEY_CHARACTERS || key.size == 1)
        key.options &= ~(uint32_t)P2C_KEY_LITTLE_ENDIAN;
    key.options &=
        P2C_KEY_DESCENDING | P2C_KEY_DUPLICATES | P2C_KEY_CHANGES | P2C_KEY_LITTLE_ENDIAN;
    return key;
}

static bool p2c_keyed_is_possible(const p2c_keyed_shape *shape)
{
    if (shape->record_size == 0 || shape->record_size > P2C_KEYED_MAX_RECORD_SIZE)
        return false;
    if (shape->organization != P2C_KEYED_INDEXED)
        return shape->organization == P2C_KEYED_RELATIVE;
    if (shape->key_count == 0 || shape->key_count > P2C_KEYED_MAX_KEYS)
        return false;
    for (size_t i = 0; i < shape->key_count; i++) {
        const p2c_key *key = &shape->keys[i];
        const uint32_t most = key->kind == P2C_KEY_CHARACTERS ? P2C_KEYED_MAX_KEY_SIZE : 8;

        if (key->kind > P2C_KEY_SIGNED || key->size == 0 || key->size > most ||
            (uint64_t)key->offset + key->size > shape->record_size)
            return false;
    }
    return true;
}

static p2c_keyed_status p2c_keyed_agreement(const p2c_keyed_shape *real,
                                            const p2c_keyed_shape *wanted)
{
    if (wanted->organization != P2C_KEYED_EITHER && wanted->organization != real->organization)
        return P2C_KEYED_OTHER_ORGANIZATION;
    if (wanted->record_size != real->record_size)
        return P2C_KEYED_OTHER_RECORD_SIZE;
    for (size_t i = 0; i < wanted->key_count && real->organization == P2C_KEYED_INDEXED; i++) {
        const p2c_key key = p2c_keyed_plain_key(wanted->keys[i]);
        const bool has_order = wanted->keys[i].options & (P2C_KEY_ASCENDING | P2C_KEY_DESCENDING);
        const uint32_t compared = P2C_KEY_LITTLE_ENDIAN | (has_order ? P2C_KEY_DESCENDING : 0);

        if (key.size == 0)
            continue;
        if (i >= real->key_count)
            return P2C_KEYED_NO_SUCH_KEY;
        if (key.offset != real->keys[i].offset || key.size != real->keys[i].size ||
            key.kind != real->keys[i].kind || ((key.options ^ real->keys[i].options) & compared))
            return P2C_KEYED_OTHER_KEY;
    }
    return P2C_KEYED_OK;
}

/* Works out where everything is, from the shape. */
static void p2c_keyed_lay_out(p2c_keyed *file)
{
    p2c_keyed_layout *layout = &file->layout;

    if (file->shape.organization == P2C_KEYED_RELATIVE) {
        file->shape.key_count = 1;
        file->keys[0] = p2c_keyed_cell_key;
    }
    const size_t count = file->shape.key_count;
    size_t at = layout->ranks_at = count * P2C_KEYED_LINKS_SIZE;

    for (size_t i = 0; i < count; i++) {
        const p2c_key *key = &file->keys[i];
        const size_t size =
            key->size + (key->options & P2C_KEY_DUPLICATES ? P2C_KEYED_STAMP_SIZE : 0);

        file->trees[i] = (p2c_keyed_tree){0, i * P2C_KEYED_LINKS_SIZE, at, size};
        at += size;
    }
    layout->node_sum_at = at;
    layout->stamp_at = at + P2C_KEYED_SUM_SIZE;
    layout->replaced_at = layout->stamp_at + P2C_KEYED_STAMP_SIZE;
    layout->record_at = layout->replaced_at + P2C_KEYED_LINK_SIZE;
    layout->record_sum_at = layout->record_at + file->shape.record_size;
    layout->size = layout->record_sum_at + P2C_KEYED_SUM_SIZE + 1;
    file->summary_at = P2C_KEYED_KEYS_AT + count * P2C_KEYED_KEY_SIZE + P2C_KEYED_SUM_SIZE;
    file->header_size = file->summary_at + P2C_KEYED_ROOTS_AT + count * P2C_KEYED_LINK_SIZE +
                        P2C_KEYED_SUM_SIZE + 1;
    file->image = calloc(1, layout->size);
    file->spare = calloc(1, layout->stamp_at);
    if (file->image == NULL || file->spare == NULL)
        p2c_keyed_fail(file, P2C_KEYED_NO_MEMORY);
}

/* These sizes include the sum, which comes last. */
static void p2c_keyed_add_sum(uint8_t *bytes, size_t size)
{
    size -= P2C_KEYED_SUM_SIZE;
    p2c_keyed_put(bytes + size, P2C_KEYED_SUM_SIZE, p2c_keyed_sum(0, bytes, size));
}

static bool p2c_keyed_has_sum(const uint8_t *bytes, size_t size)
{
    size -= P2C_KEYED_SUM_SIZE;
    return p2c_keyed_get32(bytes + size) == p2c_keyed_sum(0, bytes, size);
}

static void p2c_keyed_encode_shape(const p2c_keyed *file, uint8_t *header)
{
    memcpy(header, p2c_keyed_mark, P2C_KEYED_MARK_SIZE);
    p2c_keyed_put(header + P2C_KEYED_VERSION_AT, 2, P2C_KEYED_VERSION);
    p2c_keyed_put(header + P2C_KEYED_RECORD_SIZE_AT, 4, file->shape.record_size);
    header[P2C_KEYED_ORGANIZATION_AT] = (uint8_t)file->shape.organization;
    header[P2C_KEYED_KEY_COUNT_AT] = (uint8_t)file->shape.key_count;
    for (size_t i = 0; i < file->shape.key_count; i++) {
        uint8_t *bytes = header + P2C_KEYED_KEYS_AT + i * P2C_KEYED_KEY_SIZE;

        p2c_keyed_put(bytes, 4, file->keys[i].offset);
        bytes[4] = (uint8_t)file->keys[i].size;
        bytes[5] = (uint8_t)file->keys[i].kind;
        bytes[6] = (uint8_t)file->keys[i].options;
    }
    p2c_keyed_add_sum(header, file->summary_at);
}

static p2c_keyed_status p2c_keyed_decode_shape(p2c_keyed *file, const uint8_t *header, size_t size)
{
    p2c_keyed_shape *shape = &file->shape;

    if (!p2c_keyed_has_mark(header, size))
        return P2C_KEYED_OTHER_ORGANIZATION;
    if (size < P2C_KEYED_KEYS_AT)
        return P2C_KEYED_DAMAGED;
    if (header[P2C_KEYED_VERSION_AT] != P2C_KEYED_VERSION || header[P2C_KEYED_VERSION_AT + 1] != 0)
        return P2C_KEYED_OTHER_VERSION;
    shape->record_size = p2c_keyed_get32(header + P2C_KEYED_RECORD_SIZE_AT);
    shape->organization = (p2c_keyed_organization)header[P2C_KEYED_ORGANIZATION_AT];
    shape->key_count = header[P2C_KEYED_KEY_COUNT_AT];
    const uint8_t *bytes = header + P2C_KEYED_KEYS_AT;

    for (size_t i = 0; i < shape->key_count; i++, bytes += P2C_KEYED_KEY_SIZE)
        file->keys[i] =
            (p2c_key){p2c_keyed_get32(bytes), bytes[4], (p2c_key_kind)bytes[5], bytes[6]};
    if (!p2c_keyed_has_sum(header, (size_t)(bytes - header) + P2C_KEYED_SUM_SIZE) ||
        !p2c_keyed_is_possible(shape))
        return P2C_KEYED_DAMAGED;
    p2c_keyed_lay_out(file);
    return size < file->header_size ? P2C_KEYED_DAMAGED : P2C_KEYED_OK;
}

static void p2c_keyed_encode_summary(const p2c_keyed *file, uint8_t *summary)
{
    const size_t size = file->header_size - file->summary_at;

    p2c_keyed_put(summary, 4, file->slot_count);
    p2c_keyed_put(summary + 4, 4, file->record_count);
    p2c_keyed_put(summary + 8, P2C_KEYED_LINK_SIZE, file->first_free);
    p2c_keyed_put(summary + 12, P2C_KEYED_STAMP_SIZE, file->stamp);
    for (size_t i = 0; i < file->shape.key_count; i++)
        p2c_keyed_put(summary + P2C_KEYED_ROOTS_AT + i * P2C_KEYED_LINK_SIZE, P2C_KEYED_LINK_SIZE,
                      file->trees[i].root);
    p2c_keyed_add_sum(summary, size - 1);
    summary[size - 1] = P2C_KEYED_SET;
}

/* A file that has been cut short has a sound summary which is no longer true. */
static p2c_keyed_status p2c_keyed_decode_summary(p2c_keyed *file, const uint8_t *summary)
{
    const size_t size = file->header_size - file->summary_at;
    uint8_t end[2];

    file->is_unsettled = summary[size - 1] == P2C_KEYED_UNSET;
    if (file->is_unsettled)
        return P2C_KEYED_OK;
    file->slot_count = p2c_keyed_get32(summary);
    file->record_count = p2c_keyed_get32(summary + 4);
    file->first_free = p2c_keyed_get32(summary + 8);
    file->stamp = p2c_keyed_get64(summary + 12);
    for (size_t i = 0; i < file->shape.key_count; i++)
        file->trees[i].root =
            p2c_keyed_get32(summary + P2C_KEYED_ROOTS_AT + i * P2C_KEYED_LINK_SIZE);
    if (summary[size - 1] != P2C_KEYED_SET || !p2c_keyed_has_sum(summary, size - 1) ||
        file->record_count > file->slot_count)
        return P2C_KEYED_DAMAGED;
    file->is_unsettled =
        p2c_keyed_read(file, p2c_keyed_end_of(file, file->slot_count) - 1, end, sizeof end) != 1;
    return P2C_KEYED_OK;
}

static p2c_keyed_status p2c_keyed_create(p2c_keyed *file, const p2c_keyed_shape *shape)
{
    uint8_t header[P2C_KEYED_LONGEST_HEADER] = {0};

    if (!p2c_keyed_is_possible(shape))
        return P2C_KEYED_BAD_SHAPE;
    file->shape = *shape;
    file->shape.keys = file->keys;
    for (size_t i = 0; i < shape->key_count && shape->organization == P2C_KEYED_INDEXED; i++)
        file->keys[i] = p2c_keyed_plain_key(shape->keys[i]);
    p2c_keyed_lay_out(file);
    p2c_keyed_encode_shape(file, header);
    p2c_keyed_encode_summary(file, header + file->summary_at);
    if (file->is_writable)
        p2c_keyed_write(file, 0, header, file->header_size);
    return P2C_KEYED_OK;
}

p2c_keyed_status p2c_keyed_start(p2c_keyed *file, const p2c_keyed_shape *shape)
{
    uint8_t header[P2C_KEYED_LONGEST_HEADER] = {0};
    const size_t size = p2c_keyed_read(file, 0, header, sizeof header);

    if (size == 0)
        return p2c_keyed_create(file, shape);
    file->shape.keys = file->keys;
    p2c_keyed_status status = p2c_keyed_decode_shape(file, header, size);

    if (status == P2C_KEYED_OK)
        status = p2c_keyed_agreement(&file->shape, shape);
    return status == P2C_KEYED_OK ? p2c_keyed_decode_summary(file, header + file->summary_at)
                                  : status;
}

void p2c_keyed_unsettle(p2c_keyed *file)
{
    const uint8_t state = P2C_KEYED_UNSET;

    if (!file->is_unsettled)
        file->is_unsettled = p2c_keyed_write(file, file->header_size - 1, &state, 1);
}

void p2c_keyed_settle(p2c_keyed *file)
{
    uint8_t summary[P2C_KEYED_LONGEST_HEADER];

    p2c_keyed_write_nodes(file);
    p2c_keyed_encode_summary(file, summary);
    file->is_unsettled =
        !p2c_keyed_write(file, file->summary_at, summary, file->header_size - file->summary_at);
}
