/* Where the names of a C file are used. */
#ifndef EMIT_MENTIONS_H
#define EMIT_MENTIONS_H

#include "lower/c_tree.h"

typedef LIST(CName *) NameList;

/* Of one outermost declaration or definition. */
typedef struct ItemNames {
    NameList used;     /* the file's names */
    NameList declared; /* its parameters and variables that come from the Pascal */
    bool has_temporaries;
} ItemNames;

typedef struct Mentions {
    NameList globals; /* in the order of their first mention */
    ItemNames *of_item;
} Mentions;

/* Also sets each name's `mentions` and `reads`. */
Mentions count_mentions(Context *context, const CUnit *unit);

#endif
