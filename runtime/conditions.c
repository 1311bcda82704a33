/* Condition handlers. VAX PASCAL Reference Manual, "ESTABLISH", with the values of the files
   PASDEF.PAS and SIGDEF.PAS. */
#include "p2c/conditions.h"

#include "runtime.h"

#include <stdlib.h>

/* The translator lets no handler declare a longer vector. */
enum { P2C_VECTOR_LENGTH = 1024 };

typedef struct p2c_handler_place {
    p2c_condition_handler *handler;
    void *frame;
    bool is_running;
    struct p2c_handler_place *outer;
} p2c_handler_place;

static p2c_handler_place *p2c_innermost_place;

static int32_t p2c_condition_of(const char *message, int32_t file_status)
{
    static const struct {
        const char *start;
        int32_t value;
    } conditions[] = {{"index out of range", 0x21BE84},
                      {"no case label", 0x21BE9C},
                      {"a string of length", 0x21BEE4},
                      {"the pointer is NIL", 0x21BEB4},
                      {"the pointer", 0x00C},
                      {"set member", 0x21BEBC},
                      {"string too long", 0x21BECC},
                      {"value out of range", 0x21BEDC},
                      {"MOD by", 0x21BF04},
                      {"HALT", 0x219F84},
                      {"NEW found", 0x219F54},
                      {"integer overflow", 0x47C},
                      {"real too large", 0x47C},
                      {"division by zero", 0x484},
                      {"real overflow", 0x48C}};

    /* The conditions of files are numbered as STATUS numbers them. */
    if (file_status > 0)
        return 0x218644 + 8 * file_status;
    if (strstr(message, "cannot be padded") != NULL)
        return 0x21BEAC;
    for (size_t i = 0; i < sizeof conditions / sizeof *conditions; i++) {
        if (strncmp(message, conditions[i].start, strlen(conditions[i].start)) == 0)
            return conditions[i].value;
    }
    return 0x218A0C; /* an invalid argument */
}

static void p2c_stop_running(void *is_running)
{
    *(bool *)is_running = false;
}

/* A handler does not see the errors that it makes itself. It may leave by GOTO. */
static int32_t p2c_run_handler(p2c_handler_place *place, int32_t condition, p2c_site site)
{
    int32_t signal[P2C_VECTOR_LENGTH] = {3, condition};
    int32_t mechanism[P2C_VECTOR_LENGTH] = {4};

    place->is_running = true;
    p2c_own_until(&place->is_running, p2c_stop_running, site);

    const int32_t result = place->handler(place->frame, signal, mechanism);

    p2c_disown(&place->is_running);
    return result;
}

static void p2c_signal(const char *message, p2c_site site)
{
    const int32_t condition = p2c_condition_of(message, p2c_hooks.fatal_status);

    p2c_hooks.fatal_status = 0;
    for (p2c_handler_place *place = p2c_innermost_place; place != NULL; place = place->outer) {
        if (place->handler != NULL && !place->is_running &&
            p2c_run_handler(place, condition, site) % 2 != 0)
            return;
    }
}

static void p2c_close_handler(void *place)
{
    p2c_innermost_place = ((p2c_handler_place *)place)->outer;
    free(place);
}

void *p2c_open_handler(p2c_site site)
{
    p2c_handler_place *place = p2c_resize(NULL, sizeof *place, site);

    *place = (p2c_handler_place){.outer = p2c_innermost_place};
    p2c_innermost_place = place;
    p2c_hooks.signal = p2c_signal;
    p2c_own_until(place, p2c_close_handler, site);
    return place;
}

void p2c_establish(p2c_condition_handler *handler, void *frame)
{
    p2c_innermost_place->handler = handler;
    p2c_innermost_place->frame = frame;
}
