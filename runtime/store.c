/* The bytes of a file. */
#include "store.h"

#include "host.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

enum { P2C_MEMORY_FILE_LIMIT = 32 << 20 };

bool p2c_store_spill(p2c_store *store)
{
    FILE *host = tmpfile();

    if (host == NULL)
        return false;
    if ((store->size != 0 && fwrite(store->memory, 1, (size_t)store->size, host) != store->size) ||
        !p2c_host_seek(host, store->position)) {
        (void)fclose(host);
        return false;
    }
    free(store->memory);
    store->memory = NULL;
    store->capacity = 0;
    store->host = host;
    return true;
}

static bool p2c_store_make_room(p2c_store *store, uint64_t end)
{
    if (end > P2C_MEMORY_FILE_LIMIT)
        return p2c_store_spill(store);
    char *memory = realloc(store->memory, (size_t)end * 2);

    if (memory == NULL)
        return p2c_store_spill(store);
    store->memory = memory;
    store->capacity = (size_t)end * 2;
    return true;
}

bool p2c_store_write(p2c_store *store, const char *bytes, size_t size)
{
    const uint64_t end = store->position + size;

    if (size == 0)
        return true;
    if (store->is_astray && !p2c_store_seek(store, store->position))
        return false;
    if (store->host == NULL && end > store->capacity && !p2c_store_make_room(store, end))
        return false;
    if (store->host == NULL && store->position > store->size)
        memset(store->memory + store->size, 0, (size_t)(store->position - store->size));
    if (store->host == NULL)
        memcpy(store->memory + store->position, bytes, size);
    else if (fwrite(bytes, 1, size, store->host) != size)
        return false;
    store->position = end;
    if (end > store->size)
        store->size = end;
    return true;
}

static ptrdiff_t p2c_store_draw(p2c_store *store, char *buffer, size_t size)
{
    const ptrdiff_t count = store->feed(buffer, size);

    if (count > 0 && !store->keeps_feed)
        store->size = store->position += (uint64_t)count;
    else if (count > 0 &&
             !(p2c_store_seek(store, store->size) && p2c_store_write(store, buffer, (size_t)count)))
        return -1;
    return count;
}

ptrdiff_t p2c_store_read(p2c_store *store, char *buffer, size_t size)
{
    size_t count = 0;

    if (store->feed != NULL && store->position == store->size)
        return p2c_store_draw(store, buffer, size);
    if (store->is_astray && !p2c_store_seek(store, store->position))
        return -1;
    if (store->host != NULL) {
        count = fread(buffer, 1, size, store->host);
        if (count == 0 && ferror(store->host))
            return -1;
    } else if (store->position < store->size) {
        count =
            store->size - store->position < size ? (size_t)(store->size - store->position) : size;
        memcpy(buffer, store->memory + store->position, count);
    }
    store->position += count;
    return (ptrdiff_t)count;
}

bool p2c_store_seek(p2c_store *store, uint64_t position)
{
    if (store->feed != NULL && !store->keeps_feed && position != store->position) {
        errno = ESPIPE;
        return false;
    }
    store->position = position;
    store->is_astray = false;
    return store->host == NULL || p2c_host_seek(store->host, position);
}

static bool p2c_store_stray(p2c_store *store, uint64_t position)
{
    const bool is_flushed = store->is_astray || fflush(store->host) == 0;

    store->is_astray = true;
    store->position = position;
    return is_flushed;
}

bool p2c_store_read_at(p2c_store *store, uint64_t position, char *buffer, size_t size)
{
    if (store->host == NULL)
        return p2c_store_seek(store, position) &&
               p2c_store_read(store, buffer, size) == (ptrdiff_t)size;
    return p2c_store_stray(store, position + size) &&
           p2c_host_read_at(store->host, position, buffer, size);
}

bool p2c_store_write_at(p2c_store *store, uint64_t position, const char *bytes, size_t size)
{
    if (store->host == NULL)
        return p2c_store_seek(store, position) && p2c_store_write(store, bytes, size);
    if (!p2c_store_stray(store, position + size) ||
        !p2c_host_write_at(store->host, position, bytes, size))
        return false;
    if (store->position > store->size)
        store->size = store->position;
    return true;
}

bool p2c_store_cut(p2c_store *store, uint64_t position)
{
    store->size = position;
    return p2c_store_seek(store, position) &&
           (store->host == NULL || p2c_host_truncate(store->host, position));
}

bool p2c_store_close(p2c_store *store)
{
    FILE *host = store->host;

    free(store->memory);
    *store = (p2c_store){0};
    if (host == stdout)
        return fflush(host) == 0 && !ferror(host);
    return host == NULL || fclose(host) == 0;
}
