/* HP Pascal/3000: the routines that are its own. */
#ifndef P2C_HP3000_H
#define P2C_HP3000_H

#include "scalars.h"
#include "strings.h"

extern const p2c_style p2c_hp3000_style;

int32_t p2c_from_digits(p2c_text text, uint32_t radix, p2c_site site);
#define FROM_HEX(text) p2c_from_digits(text, 16, P2C_HERE)
#define FROM_OCTAL(text) p2c_from_digits(text, 8, P2C_HERE)
#define FROM_BINARY(text) p2c_from_digits(text, 2, P2C_HERE)

/* EXP gives 0 below the machine's range, and fails above it. */
double p2c_exp_argument(double x, p2c_site site);
#define BOUNDED_EXP(x) exp(p2c_exp_argument(x, P2C_HERE))

void p2c_report_assertion(int64_t number, p2c_site site);
#define REPORT_ASSERTION(number) p2c_report_assertion(number, P2C_HERE)

_Noreturn void p2c_stop_at_assertion(int64_t number, p2c_site site);
#define STOP_AT_ASSERTION(number) p2c_stop_at_assertion(number, P2C_HERE)

_Noreturn void p2c_abort(int64_t number, p2c_site site);
#define ABORT(number) p2c_abort(number, P2C_HERE)

/* The condition code, for intrinsics in C to set: 0 greater, 1 less, 2 equal. */
extern int32_t p2c_ccode;
#define CCODE() p2c_ccode

#define BYTE_ADDRESS(pointer) ((int32_t)((uintptr_t)(pointer) % 32768))
#define WORD_ADDRESS(pointer) ((int32_t)((uintptr_t)(pointer) / 2 % 32768))

/* The PARM and INFO of the command line. */
int32_t p2c_parm(p2c_site site);
#define RUN_PARM() p2c_parm(P2C_HERE)

p2c_text p2c_info(bool has_parm);

#endif
