/* What an active routine owns, and the GOTOs that end it early. */
#include "runtime.h"

#include <setjmp.h>
#include <stdlib.h>

typedef struct p2c_property {
    void *address;
    size_t size;
    uint64_t files_before;
    void (*release)(void *address); /* null for a variable with files */
} p2c_property;

static p2c_property *p2c_owned;

static size_t p2c_owned_count;

static void p2c_own(p2c_property property, p2c_site site)
{
    static size_t capacity;

    p2c_owned = p2c_make_room(p2c_owned, p2c_owned_count, &capacity, sizeof *p2c_owned, site);
    p2c_owned[p2c_owned_count++] = property;
}

void p2c_own_files(void *variable, size_t size, p2c_site site)
{
    p2c_own((p2c_property){variable, size, p2c_hooks.files_opened, NULL}, site);
}

void p2c_own_until(void *address, void (*release)(void *address), p2c_site site)
{
    p2c_own((p2c_property){address, 0, 0, release}, site);
}

void *p2c_own_copy(const void *elements, size_t size, p2c_site site)
{
    void *copy = memcpy(p2c_resize(NULL, size, site), elements, size);

    p2c_own_until(copy, free, site);
    return copy;
}

/* Releases the newest property, and says whether it was the one at `address`. */
static bool p2c_disown_last(const void *address)
{
    const p2c_property *last = &p2c_owned[--p2c_owned_count];
    const bool found = last->address == address;

    if (last->release != NULL)
        last->release(last->address);
    else if (p2c_hooks.close_within != NULL)
        p2c_hooks.close_within(last->address, last->size, last->files_before);
    return found;
}

void p2c_disown(const void *address)
{
    while (p2c_owned_count > 0 && !p2c_disown_last(address))
        continue;
}

struct p2c_landing {
    jmp_buf target;
    size_t owned_count;
    void *active;
    volatile int32_t label;
};

void p2c_run_block(p2c_landing **landing, void (*body)(void *frame, int32_t label), void *frame)
{
    p2c_landing here = {.owned_count = p2c_owned_count, .active = p2c_hooks.active};

    here.label = P2C_NO_LABEL;
    *landing = &here;
    (void)setjmp(here.target);
    body(frame, here.label);
    *landing = NULL;
}

void p2c_goto(p2c_landing *landing, int32_t label)
{
    while (p2c_owned_count > landing->owned_count)
        (void)p2c_disown_last(NULL);
    p2c_hooks.active = landing->active;
    landing->label = label;
    longjmp(landing->target, 1);
}
