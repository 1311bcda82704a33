/* The slots of a relative or indexed file: their bytes and sums, and the cache of their nodes. */
#include "keyed_file.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

size_t p2c_keyed_cache_bytes = (size_t)128 << 20;

bool p2c_keyed_fail(p2c_keyed *file, p2c_keyed_status failure)
{
    if (file->failure == P2C_KEYED_OK) {
        file->failure = failure;
        file->reason = errno;
    }
    return false;
}

p2c_keyed_status p2c_keyed_outcome(const p2c_keyed *file, p2c_keyed_status unless_failed)
{
    if (file->failure == P2C_KEYED_HOST_ERROR)
        errno = file->reason;
    return file->failure != P2C_KEYED_OK ? file->failure : unless_failed;
}

uint32_t p2c_keyed_sum(uint32_t sum, const uint8_t *bytes, size_t size)
{
    /* A byte's effect is that of its low half and that of its high half together. */
    static const uint32_t low[16] = {0x00000000, 0x77073096, 0xEE0E612C, 0x990951BA,
                                     0x076DC419, 0x706AF48F, 0xE963A535, 0x9E6495A3,
                                     0x0EDB8832, 0x79DCB8A4, 0xE0D5E91E, 0x97D2D988,
                                     0x09B64C2B, 0x7EB17CBD, 0xE7B82D07, 0x90BF1D91};
    static const uint32_t high[16] = {0x00000000, 0x1DB71064, 0x3B6E20C8, 0x26D930AC,
                                      0x76DC4190, 0x6B6B51F4, 0x4DB26158, 0x5005713C,
                                      0xEDB88320, 0xF00F9344, 0xD6D6A3E8, 0xCB61B38C,
                                      0x9B64C2B0, 0x86D3D2D4, 0xA00AE278, 0xBDBDF21C};

    sum = ~sum;
    for (size_t i = 0; i < size; i++) {
        sum ^= bytes[i];
        sum = low[sum & 15] ^ high[sum >> 4 & 15] ^ sum >> 8;
    }
    return ~sum;
}

/* ISO C wants a seek between reading and writing, even to the same place. */
static bool p2c_keyed_go_to(p2c_keyed *file, uint64_t position, bool for_writing)
{
    const bool is_there = position == file->store.position && for_writing == file->was_writing;

    file->was_writing = for_writing;
    return file->failure == P2C_KEYED_OK && (is_there || p2c_store_seek(&file->store, position) ||
                                             p2c_keyed_fail(file, P2C_KEYED_HOST_ERROR));
}

size_t p2c_keyed_read(p2c_keyed *file, uint64_t position, void *bytes, size_t size)
{
    if (!p2c_keyed_go_to(file, position, false))
        return 0;
    const ptrdiff_t count = p2c_store_read(&file->store, bytes, size);

    if (count >= 0 && (file->store.host == NULL || !ferror(file->store.host)))
        return (size_t)count;
    p2c_keyed_fail(file, P2C_KEYED_HOST_ERROR);
    return 0;
}

bool p2c_keyed_write(p2c_keyed *file, uint64_t position, const void *bytes, size_t size)
{
    return (p2c_keyed_go_to(file, position, true) && p2c_store_write(&file->store, bytes, size) &&
            (file->store.host == NULL || fflush(file->store.host) == 0)) ||
           p2c_keyed_fail(file, P2C_KEYED_HOST_ERROR);
}

uint64_t p2c_keyed_end_of(const p2c_keyed *file, p2c_keyed_slot slot)
{
    return file->header_size + (uint64_t)slot * file->layout.size;
}

static bool p2c_keyed_read_slot(p2c_keyed *file, p2c_keyed_slot slot, uint8_t *bytes, size_t size)
{
    return (slot != 0 && slot <= file->slot_count &&
            p2c_keyed_read(file, p2c_keyed_end_of(file, slot - 1), bytes, size) == size) ||
           p2c_keyed_fail(file, P2C_KEYED_DAMAGED);
}

/* With the slot's number in it, a node that has been moved is damage. */
static uint32_t p2c_keyed_node_sum(const p2c_keyed *file, p2c_keyed_slot slot, const uint8_t *node)
{
    return p2c_keyed_sum(0, node, file->layout.node_sum_at) ^ slot;
}

void p2c_keyed_seal_node(const p2c_keyed *file, p2c_keyed_slot slot, uint8_t *node)
{
    p2c_keyed_put(node + file->layout.node_sum_at, P2C_KEYED_SUM_SIZE,
                  p2c_keyed_node_sum(file, slot, node));
}

static uint32_t p2c_keyed_record_sum(const p2c_keyed_layout *layout, const uint8_t *image)
{
    const uint32_t ranks =
        p2c_keyed_sum(0, image + layout->ranks_at, layout->node_sum_at - layout->ranks_at);

    return p2c_keyed_sum(ranks, image + layout->stamp_at, layout->record_sum_at - layout->stamp_at);
}

void p2c_keyed_seal_record(const p2c_keyed *file, uint8_t *image)
{
    p2c_keyed_put(image + file->layout.record_sum_at, P2C_KEYED_SUM_SIZE,
                  p2c_keyed_record_sum(&file->layout, image));
}

bool p2c_keyed_load(p2c_keyed *file, p2c_keyed_slot slot)
{
    const p2c_keyed_layout *layout = &file->layout;
    uint8_t *image = file->image;

    if (!p2c_keyed_read_slot(file, slot, image, layout->size) ||
        image[layout->size - 1] == P2C_KEYED_UNSET)
        return false;
    return (image[layout->size - 1] == P2C_KEYED_SET &&
            p2c_keyed_get32(image + layout->record_sum_at) ==
                p2c_keyed_record_sum(layout, image)) ||
           p2c_keyed_fail(file, P2C_KEYED_DAMAGED);
}

static bool p2c_keyed_wants_lines(const p2c_keyed *file, size_t count)
{
    return count < file->slot_count &&
           count <= p2c_keyed_cache_bytes / 2 / (file->layout.stamp_at + sizeof(p2c_keyed_line));
}

void p2c_keyed_start_cache(p2c_keyed *file)
{
    p2c_keyed_cache *cache = &file->cache;
    size_t count = 1;

    while (p2c_keyed_wants_lines(file, count))
        count *= 2;
    do {
        free(cache->lines);
        free(cache->nodes);
        cache->count = count;
        cache->lines = calloc(count, sizeof *cache->lines);
        cache->nodes = malloc(count * file->layout.stamp_at);
        if (cache->lines != NULL && cache->nodes != NULL)
            return;
        count /= 2;
    } while (count != 0);
    p2c_keyed_fail(file, P2C_KEYED_NO_MEMORY);
}

/* No two slots have shared a line yet, so each node stays where it is. Without the memory, the
   cache merely stays small. */
static void p2c_keyed_grow_cache(p2c_keyed *file)
{
    p2c_keyed_cache *cache = &file->cache;

    if (file->slot_count != cache->count + 1 || !p2c_keyed_wants_lines(file, cache->count))
        return;
    uint8_t *nodes = realloc(cache->nodes, 2 * cache->count * file->layout.stamp_at);

    if (nodes == NULL)
        return;
    cache->nodes = nodes;
    p2c_keyed_line *lines = realloc(cache->lines, 2 * cache->count * sizeof *lines);

    if (lines == NULL)
        return;
    memset(lines + cache->count, 0, cache->count * sizeof *lines);
    cache->lines = lines;
    cache->count *= 2;
}

/* The ranks go over equal bytes, so a kill in the middle harms only the links. */
static void p2c_keyed_write_line(p2c_keyed *file, size_t index)
{
    p2c_keyed_line *line = &file->cache.lines[index];
    uint8_t *node = file->cache.nodes + index * file->layout.stamp_at;

    if (!line->is_changed)
        return;
    line->is_changed = false;
    p2c_keyed_seal_node(file, line->slot, node);
    p2c_keyed_write(file, p2c_keyed_end_of(file, line->slot - 1), node, file->layout.stamp_at);
}

void p2c_keyed_write_nodes(p2c_keyed *file)
{
    for (size_t i = 0; i < file->cache.count && file->failure == P2C_KEYED_OK; i++)
        p2c_keyed_write_line(file, i);
}

static uint8_t *p2c_keyed_fetch(p2c_keyed *file, p2c_keyed_slot slot, bool is_new, bool changes)
{
    const size_t size = file->layout.stamp_at;
    const size_t index = (slot - 1) & (file->cache.count - 1);

    if (slot == 0)
        p2c_keyed_fail(file, P2C_KEYED_DAMAGED);
    if (file->failure != P2C_KEYED_OK)
        return memset(file->spare, 0, size);
    p2c_keyed_line *line = &file->cache.lines[index];
    uint8_t *node = file->cache.nodes + index * size;

    if (line->slot != slot) {
        p2c_keyed_write_line(file, index);
        line->slot = slot;
        if (!is_new && (!p2c_keyed_read_slot(file, slot, node, size) ||
                        p2c_keyed_get32(node + file->layout.node_sum_at) !=
                            p2c_keyed_node_sum(file, slot, node))) {
            p2c_keyed_fail(file, P2C_KEYED_DAMAGED);
            is_new = true;
        }
    }
    line->is_changed |= changes;
    return is_new ? memset(node, 0, size) : node;
}

const uint8_t *p2c_keyed_node(p2c_keyed *file, p2c_keyed_slot slot)
{
    return p2c_keyed_fetch(file, slot, false, false);
}

uint8_t *p2c_keyed_changed_node(p2c_keyed *file, p2c_keyed_slot slot)
{
    return p2c_keyed_fetch(file, slot, false, true);
}

uint8_t *p2c_keyed_new_node(p2c_keyed *file, p2c_keyed_slot slot)
{
    return p2c_keyed_fetch(file, slot, true, true);
}

void p2c_keyed_keep_slots(p2c_keyed *file, uint32_t count)
{
    if (file->failure != P2C_KEYED_OK)
        return;
    if (!p2c_store_cut(&file->store, p2c_keyed_end_of(file, count)))
        p2c_keyed_fail(file, P2C_KEYED_HOST_ERROR);
    file->slot_count = count;
    file->first_free = 0;
    p2c_keyed_start_cache(file);
}

/* A free node has no height, and its first link is the next free slot. */
p2c_keyed_slot p2c_keyed_take_slot(p2c_keyed *file)
{
    const p2c_keyed_slot slot = file->first_free;

    if (slot == 0) {
        file->slot_count++;
        p2c_keyed_grow_cache(file);
        return file->slot_count;
    }
    const uint8_t *node = p2c_keyed_node(file, slot);

    if (node[P2C_KEYED_HEIGHT_AT] != 0)
        p2c_keyed_fail(file, P2C_KEYED_DAMAGED);
    file->first_free = p2c_keyed_get32(node);
    return slot;
}

void p2c_keyed_give_slot(p2c_keyed *file, p2c_keyed_slot slot)
{
    p2c_keyed_put(p2c_keyed_new_node(file, slot), P2C_KEYED_LINK_SIZE, file->first_free);
    file->first_free = slot;
}

void p2c_keyed_erase(p2c_keyed *file, p2c_keyed_slot slot)
{
    const uint8_t state = P2C_KEYED_UNSET;

    p2c_keyed_write(file, p2c_keyed_end_of(file, slot) - 1, &state, 1);
}
