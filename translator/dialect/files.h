/* How each dialect's files differ from the standard's, and its routines on them. */
#ifndef DIALECT_FILES_H
#define DIALECT_FILES_H

#include "dialect/dialect.h"

typedef struct FileRules {
    bool has_names;
} FileRules;

extern const FileRules pascalvs_files, hp3000_files, vax_files;
extern const Predeclared pascalvs_file_routines[], hp3000_file_routines[], vax_file_routines[];

#endif
