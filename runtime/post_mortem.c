/* The post-mortem dump: the active routines, innermost first, and their plain variables. */
#include "p2c/post_mortem.h"

#include "p2c/heap.h"
#include "runtime.h"

#include <stdio.h>

static int64_t p2c_watched_integer(const p2c_watch *watch)
{
    int64_t wide = 0;
    int32_t narrow = 0;

    if (watch->size == 1)
        return *(const unsigned char *)watch->address;
    memcpy(watch->size == sizeof wide ? (void *)&wide : (void *)&narrow, watch->address,
           watch->size);
    return wide + narrow;
}

static void p2c_dump_name(const char *names, int64_t ordinal)
{
    for (int64_t i = 0; i < ordinal && *names != '\0'; i++) {
        names += strcspn(names, " ");
        names += *names == ' ';
    }
    if (ordinal < 0 || *names == '\0')
        (void)fputs("UNDEF", stderr);
    else
        (void)fwrite(names, 1, strcspn(names, " "), stderr);
}

static void p2c_dump_chars(const char *chars, size_t length)
{
    (void)fputc('\'', stderr);
    for (size_t i = 0; i < length; i++)
        (void)fputc(chars[i] == '\0' ? ' ' : chars[i], stderr);
    (void)fputc('\'', stderr);
}

static void p2c_dump_value(const p2c_watch *watch, p2c_site site)
{
    const void *pointer = NULL;

    switch (watch->shape) {
    case P2C_AS_INTEGER:
        (void)fprintf(stderr, "%lld", (long long)p2c_watched_integer(watch));
        break;
    case P2C_AS_REAL:
        (void)fprintf(stderr, "%.14G", *(const double *)watch->address);
        break;
    case P2C_AS_BOOLEAN:
        p2c_dump_name("FALSE TRUE", p2c_watched_integer(watch));
        break;
    case P2C_AS_NAME:
        p2c_dump_name(watch->names, p2c_watched_integer(watch));
        break;
    case P2C_AS_CHARS:
        p2c_dump_chars(watch->address, watch->size);
        break;
    case P2C_AS_POINTER:
        memcpy((void *)&pointer, watch->address, sizeof pointer);
        if (pointer == NULL)
            (void)fputs("NIL", stderr);
        else
            (void)fprintf(stderr, "%06lloB", (unsigned long long)p2c_address(pointer, site));
        break;
    }
}

static void p2c_dump_activation(const p2c_activation *activation, p2c_site site)
{
    const p2c_error place = p2c_locate(site);

    (void)fprintf(stderr, "  in %s at %s:%lu\n", activation->routine, place.file,
                  (unsigned long)place.line);
    for (size_t i = 0; i < activation->watch_count && activation->watches[i].name != NULL; i++) {
        (void)fprintf(stderr, "      %s = ", activation->watches[i].name);
        p2c_dump_value(&activation->watches[i], site);
        (void)fputc('\n', stderr);
    }
}

/* Of a deep recursion, only both ends are shown. */
static void p2c_dump(p2c_site site)
{
    const size_t shown = 25;
    size_t count = 0;
    size_t depth = 0;

    p2c_hooks.dump = NULL;
    for (const p2c_activation *each = p2c_hooks.active; each != NULL; each = each->caller)
        count++;
    for (const p2c_activation *each = p2c_hooks.active; each != NULL;
         each = each->caller, depth++) {
        if (depth < shown || depth + shown >= count)
            p2c_dump_activation(each, depth == 0 ? site : each->site);
        else if (depth == shown)
            (void)fprintf(stderr, "  ... %lu more calls\n", (unsigned long)(count - 2 * shown));
    }
}

void p2c_enter(p2c_activation *activation)
{
    activation->caller = p2c_hooks.active;
    p2c_hooks.active = activation;
    p2c_hooks.dump = p2c_dump;
}

void p2c_leave(const p2c_activation *activation)
{
    p2c_hooks.active = activation->caller;
}
