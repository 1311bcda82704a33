/* IBM Pascal/VS: the routines that are its own. */
#ifndef P2C_PASCALVS_H
#define P2C_PASCALVS_H

#include "scalars.h"
#include "strings.h"

extern const p2c_style p2c_pascalvs_style;

_Noreturn void p2c_fail_assertion(p2c_site site);
#define ASSERT(condition) ((condition) ? (void)0 : p2c_fail_assertion(P2C_HERE))

/* Ends the program as its last END would. */
_Noreturn void p2c_stop(void);
void p2c_set_status(int64_t status);

/* Between 0 and 1. A seed other than 0 starts a sequence. */
double p2c_random(int64_t seed);

int64_t p2c_microseconds(void);

p2c_text p2c_parms(void);

void p2c_datetime(char *date, size_t date_length, char *time, size_t time_length, p2c_site site);
#define DATETIME(date, date_length, time, time_length)                                             \
    p2c_datetime(date, date_length, time, time_length, P2C_HERE)

void p2c_token(int32_t *position, p2c_text source, char *token, size_t length, p2c_site site);
#define TOKEN(position, source, token, length) p2c_token(position, source, token, length, P2C_HERE)

void p2c_trace(p2c_file *file, p2c_site site);
#define TRACE(file) p2c_trace(file, P2C_HERE)

p2c_string *p2c_new_string(int64_t capacity, p2c_site site);

/* What a STRINGPTR points at, and its room, which is a second variable of the heap. */
#define NEW_STRING(capacity) p2c_new_string(capacity, P2C_HERE)

void p2c_dispose_string(p2c_string *string, p2c_site site);
#define DISPOSE_STRING(pointer) p2c_dispose_string(pointer, P2C_HERE)

#endif
