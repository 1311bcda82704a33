/* The digits of any base. */
#ifndef SYNTAX_DIGITS_H
#define SYNTAX_DIGITS_H

#include "support/names.h"

/* Beyond every base for a character that is no digit. */
static inline int digit_value(char digit)
{
    return is_digit(digit) ? digit - '0' : is_letter(digit) ? to_lower(digit) - 'a' + 10 : 99;
}

#endif
