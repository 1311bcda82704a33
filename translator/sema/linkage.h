/* What linkage.c offers to directives.c and sharing.c. */
#ifndef SEMA_LINKAGE_H
#define SEMA_LINKAGE_H

#include "sema/checker.h"

/* In small letters, as long as the dialect's linker took, and with only what C allows. */
const char *plain_link_name(Checker *s, const char *spelling, bool fortran);

/* The same for a name that Pascal defines. Some dialects export names that their authors never
   chose for a linker, and so change those that C has taken. */
const char *own_link_name(Checker *s, const char *spelling);

/* The name that an option or the attribute gives a routine, or else its own. */
const char *chosen_name(Checker *s, const Attribute *attribute, const Heading *heading);
const Attribute *either_attribute(const Attribute *list, const char *name, const char *weak_name);

/* Notes that another unit may read or change it. */
void share_variable(Checker *s, Symbol *variable);
void set_variable_link(Checker *s, Symbol *variable, Linkage linkage, const char *name);
void add_linked_routine(Checker *s, Routine *routine);

#endif
