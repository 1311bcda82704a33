/* Lets a file of tests use the prelude as a translated CDC program does. */
#ifndef TESTS_CDC_UNIT_H
#define TESTS_CDC_UNIT_H

#include "unit.h"

#include "p2c/ascii.h"
#include "p2c/cdc.h"

UNUSED static const p2c_unit p2c_this_unit = {
    .source = "unit.pas",
    .style = &p2c_cdc_style,
    .charset = &p2c_ascii,
};

#endif
