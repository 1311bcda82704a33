/* Names that the source does not hold. */
#ifndef SYNTAX_IDENTS_H
#define SYNTAX_IDENTS_H

#include "syntax/tree.h"

/* It is looked up by `key`. One with a blank in it cannot clash with a name of the source. */
static inline Ident *made_up_ident(Context *context, const char *key, const char *spelling,
                                   Position at)
{
    Ident *ident = MAKE(context, Ident);

    *ident = (Ident){.name = intern(context, key), .spelling = spelling, .at = at};
    return ident;
}

#endif
