#include "dialect/machines.h"

const Machine pascal8000_machine = {true}, pascalvs_machine = {true}, hp3000_machine = {true},
              vax_machine = {false};
const Predeclared pascalvs_layout_routines[] = {{0}}, hp3000_layout_routines[] = {{0}},
                  vax_layout_routines[] = {{0}};
