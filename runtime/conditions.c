/* Condition handlers. VAX PASCAL Reference Manual, "ESTABLISH", with the values of the files
   PASDEF.PAS and SIGDEF.PAS. */
#include "p2c/conditions.h"

#include "status.h"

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

/* The conditions of files are numbered as STATUS numbers them. */
#define P2C_FILE_CONDITION(status) (0x218644 + 8 * (status))

static int32_t p2c_condition_of(p2c_fault fault)
{
    static const int32_t conditions[P2C_FILE_FAULT] = {
        [P2C_BAD_INDEX] = 0x21BE84,       /* PAS$_ARRINDVAL */
        [P2C_BAD_VALUE] = 0x21BEDC,       /* PAS$_SUBASGVAL */
        [P2C_BAD_MEMBER] = 0x21BEBC,      /* PAS$_SETASGVAL */
        [P2C_BAD_CASE] = 0x21BE9C,        /* PAS$_CASSELVAL */
        [P2C_BAD_MODULUS] = 0x21BF04,     /* PAS$_MODNEGNUM */
        [P2C_BAD_LENGTH] = 0x21BED4,      /* PAS$_STRCOMLEN */
        [P2C_OVERFLOW] = 0x47C,           /* SS$_INTOVF */
        [P2C_REAL_TOO_LARGE] = 0x47C,     /* SS$_INTOVF */
        [P2C_ZERO_DIVISOR] = 0x484,       /* SS$_INTDIV */
        [P2C_REAL_OVERFLOW] = 0x48C,      /* SS$_FLTOVF */
        [P2C_HALTED] = 0x219F84,          /* PAS$_HALT */
        [P2C_NO_MEMORY] = 0x218A04,       /* PAS$_INSVIRMEM */
        [P2C_HEAP_FULL] = 0x219F54,       /* PAS$_ERRDURNEW */
        [P2C_NIL_POINTER] = 0x21BEB4,     /* PAS$_PTRREFNIL */
        [P2C_WILD_POINTER] = 0x00C,       /* SS$_ACCVIO */
        [P2C_LONG_STRING] = 0x21BECC,     /* PAS$_STRASGLEN */
        [P2C_BAD_SUBSTRING] = 0x21BEE4,   /* PAS$_SUBSTRSEL */
        [P2C_BAD_PADDING] = 0x21BEAC,     /* PAS$_PADLENERR */
        [P2C_NEGATIVE_DIGITS] = 0x219F94, /* PAS$_NEGDIGARG */
        [P2C_BAD_WIDTH] = P2C_FILE_CONDITION(P2C_NEGATIVE_WIDTH),
        [P2C_PAST_END] = P2C_FILE_CONDITION(P2C_AFTER_END),
        [P2C_NOT_AT_END] = P2C_FILE_CONDITION(P2C_NOT_WRITING),
    };

    if (fault >= P2C_FILE_FAULT)
        return P2C_FILE_CONDITION(fault - P2C_FILE_FAULT);
    return conditions[fault] != 0 ? conditions[fault] : 0x218A0C; /* PAS$_INVARGPAS */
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

static void p2c_signal(p2c_fault fault, p2c_site site)
{
    for (p2c_handler_place *place = p2c_innermost_place; place != NULL; place = place->outer) {
        if (place->handler != NULL && !place->is_running &&
            p2c_run_handler(place, p2c_condition_of(fault), site) % 2 != 0)
            break;
    }
    /* The error stands. If C outlives it by longjmp, the frames of these handlers are gone. */
    for (p2c_handler_place *place = p2c_innermost_place; place != NULL; place = place->outer)
        place->handler = NULL;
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
