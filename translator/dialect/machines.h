/* How each machine laid out storage, and the routines that show it. */
#ifndef DIALECT_MACHINES_H
#define DIALECT_MACHINES_H

#include "dialect/dialect.h"

typedef struct Machine {
    bool is_big_endian;
} Machine;

extern const Machine pascal8000_machine, pascalvs_machine, hp3000_machine, vax_machine;
extern const Predeclared pascalvs_layout_routines[], hp3000_layout_routines[],
    vax_layout_routines[];

#endif
