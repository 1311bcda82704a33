#include "dialect/files.h"

const FileRules pascalvs_files = {true}, hp3000_files = {true}, vax_files = {true};
const Predeclared pascalvs_file_routines[] = {{0}}, hp3000_file_routines[] = {{0}},
                  vax_file_routines[] = {{0}};
