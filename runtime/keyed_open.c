/* Opening and closing a relative or indexed file, with its recovery and its packing. */
#include "keyed_file.h"

#include <errno.h>
#include <stdlib.h>

static void p2c_keyed_start_empty(p2c_keyed *file, uint32_t slot_count)
{
    for (size_t key = 0; key < file->shape.key_count; key++)
        file->trees[key].root = 0;
    file->record_count = 0;
    file->current = 0;
    file->cursor = (p2c_keyed_cursor){0};
    p2c_keyed_unsettle(file);
    p2c_keyed_keep_slots(file, slot_count);
}

/* A reader may not mend the file itself. */
static void p2c_keyed_work_on_copy(p2c_keyed *file)
{
    p2c_store copy = {0};
    char block[4096];
    size_t size = 0;

    while ((size = p2c_keyed_read(file, copy.size, block, sizeof block)) != 0) {
        if (!p2c_store_write(&copy, block, size))
            p2c_keyed_fail(file, P2C_KEYED_HOST_ERROR);
    }
    (void)p2c_store_close(&file->store);
    file->store = copy;
    file->was_writing = true;
}

/* Checks and counts the whole slots. Only the newest can belong to an update that was cut off
   before it freed the slot that it replaced; that slot is the result. */
static p2c_keyed_slot p2c_keyed_survey(p2c_keyed *file)
{
    p2c_keyed_slot replaced = 0;
    uint8_t state = 0;

    file->stamp = 0;
    file->slot_count = 0;
    while (file->slot_count < UINT32_MAX &&
           p2c_keyed_read(file, p2c_keyed_end_of(file, file->slot_count + 1) - 1, &state, 1) == 1) {
        if (!p2c_keyed_load(file, ++file->slot_count))
            continue;
        const uint64_t stamp = p2c_keyed_get64(file->image + file->layout.stamp_at);

        if (stamp > file->stamp) {
            file->stamp = stamp;
            replaced = p2c_keyed_get32(file->image + file->layout.replaced_at);
        }
    }
    return replaced <= file->slot_count ? replaced : 0;
}

/* Makes the trees and the free list anew from the records. A damaged record stops it before it has
   written anything. */
static void p2c_keyed_recover(p2c_keyed *file)
{
    if (!file->is_writable)
        p2c_keyed_work_on_copy(file);
    const p2c_keyed_slot replaced = p2c_keyed_survey(file);

    file->is_unsettled = false; /* the header of a file that was cut does not say so yet */
    p2c_keyed_start_empty(file, file->slot_count);
    if (replaced != 0)
        p2c_keyed_erase(file, replaced);
    for (uint32_t done = 0; done < file->slot_count && file->failure == P2C_KEYED_OK; done++) {
        if (p2c_keyed_load(file, done + 1))
            p2c_keyed_link(file, done + 1);
        else
            p2c_keyed_give_slot(file, done + 1);
    }
}

/* Moves the last records into the first free slots, each as an update would, and cuts the file. */
static void p2c_keyed_pack(p2c_keyed *file)
{
    const uint32_t count = file->record_count;
    uint64_t tries = 2 * (uint64_t)file->slot_count; /* the free list may be a ring */

    for (p2c_keyed_slot last = file->slot_count; last > count; last--) {
        p2c_keyed_slot hole = last;

        if (p2c_keyed_node(file, last)[P2C_KEYED_HEIGHT_AT] == 0)
            continue;
        for (; hole > count && file->first_free != 0 && tries != 0; tries--)
            hole = p2c_keyed_take_slot(file);
        if (hole > count || !p2c_keyed_load(file, last))
            p2c_keyed_fail(file, P2C_KEYED_DAMAGED);
        p2c_keyed_commit(file, hole, last);
    }
    p2c_keyed_write_nodes(file);
    p2c_keyed_keep_slots(file, count);
}

static p2c_keyed_status p2c_keyed_discard(p2c_keyed *file, p2c_keyed_status status)
{
    if (!p2c_store_close(&file->store) && status == P2C_KEYED_OK)
        p2c_keyed_fail(file, P2C_KEYED_HOST_ERROR);
    const int reason = file->reason;

    status = p2c_keyed_outcome(file, status);
    free(file->cache.lines);
    free(file->cache.nodes);
    free(file->image);
    free(file->spare);
    free(file);
    if (status == P2C_KEYED_HOST_ERROR)
        errno = reason;
    return status;
}

p2c_keyed_status p2c_keyed_open(p2c_keyed **result, FILE *host, const p2c_keyed_shape *shape,
                                bool is_writable)
{
    p2c_keyed *file = calloc(1, sizeof *file);

    *result = NULL;
    if (file == NULL) {
        if (host != NULL)
            (void)fclose(host);
        return P2C_KEYED_NO_MEMORY;
    }
    /* A buffer would only read a block at every seek. */
    if (host != NULL)
        (void)setvbuf(host, NULL, _IONBF, 0);
    file->store.host = host;
    file->is_writable = is_writable;
    file->was_writing = true; /* so that the first read seeks */
    const p2c_keyed_status status = p2c_keyed_start(file, shape);

    if (p2c_keyed_outcome(file, status) != P2C_KEYED_OK)
        return p2c_keyed_discard(file, status);
    if (file->is_unsettled)
        p2c_keyed_recover(file);
    else
        p2c_keyed_start_cache(file);
    if (file->failure != P2C_KEYED_OK)
        return p2c_keyed_discard(file, status);
    *result = file;
    return P2C_KEYED_OK;
}

/* Packing waits until most slots are free, so the deletions have paid for it. */
p2c_keyed_status p2c_keyed_close(p2c_keyed *file)
{
    if (file->is_writable && file->is_unsettled && file->failure == P2C_KEYED_OK) {
        if (file->slot_count - file->record_count > file->record_count)
            p2c_keyed_pack(file);
        p2c_keyed_settle(file);
    }
    return p2c_keyed_discard(file, P2C_KEYED_OK);
}

p2c_keyed_status p2c_keyed_clear(p2c_keyed *file)
{
    if (!file->is_writable)
        return p2c_keyed_outcome(file, P2C_KEYED_READ_ONLY);
    p2c_keyed_start_empty(file, 0);
    return p2c_keyed_outcome(file, P2C_KEYED_OK);
}
