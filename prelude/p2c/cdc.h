/* CDC Pascal: 60-bit integers and the extra routines. */
#ifndef P2C_CDC_H
#define P2C_CDC_H

#include "pascal.h"
#include "segments.h"

extern const p2c_style p2c_cdc_style;

extern const p2c_style p2c_pascal6000_style;

#define MAXINT INT64_C(281474976710655)

#define P2C_WORD_MAX INT64_C(576460752303423487)

/* An integer result, which must fit the 60-bit word. */
#define WORD(value) p2c_within(value, P2C_WORD_MAX, P2C_HERE)

/* The machine multiplied and divided in floating point, so those results end at MAXINT. */
#define PRODUCT(a, b) p2c_multiply(a, b, MAXINT, P2C_HERE)

#define QUOTIENT(value) p2c_within(value, MAXINT, P2C_HERE)

/* A product by a constant that the machine did with shifts, in the whole word. */
#define SCALE(a, b) p2c_multiply(a, b, P2C_WORD_MAX, P2C_HERE)

int64_t p2c_expo(double value);

/* value * 2**power */
double p2c_shift_real(double value, int64_t power);

void p2c_cdc_date(char *alfa);

void p2c_cdc_time(char *alfa);

/* The last `width` digits of the word, in base 8 or 16. */
void p2c_write_radix(p2c_file *file, int64_t value, int64_t width, uint32_t bits, p2c_site site);

#define WRITE_OCT(file, value, width) p2c_write_radix(file, value, width, 3, P2C_HERE)

#define WRITE_HEX(file, value, width) p2c_write_radix(file, value, width, 4, P2C_HERE)

void p2c_linelimit(p2c_file *file, int64_t lines, p2c_site site);

#define LINELIMIT(file, lines) p2c_linelimit(file, lines, P2C_HERE)

#endif
