/* Values that are kept in the form that their machine gave them: 60-bit words, or bytes. */
#ifndef LOWER_OVERLAID_H
#define LOWER_OVERLAID_H

#include "lower/lowering.h"

/* What the two forms do in their own ways. The last five are for places.c, and match its own. */
typedef struct Representation {
    CExpr *(*position)(Lowering *l, const Symbol *field);
    CStmt *(*declare)(Lowering *l, const Type *record);
    Place (*field)(Lowering *l, Place record, const Symbol *field);
    Place (*element)(Lowering *l, Place array, CExpr *subscript);
    CExpr *(*load)(Lowering *l, Place place);
    void (*store)(Lowering *l, Place place, CExpr *value);
    Place (*fix)(Lowering *l, Place place, const char *wish, bool read_only);
} Representation;

/* words.c and images.c */
extern const Representation in_words, in_bytes;

const Representation *representation_of(const Lowering *l);

/* The member that holds an overlay's words or bytes. */
CStmt *declare_overlay(Lowering *l, const Type *record);

/* A macro for where the field lies. */
CExpr *position_name(Lowering *l, const Symbol *field);

/* For load_T and store_T, which convert a whole value to and from its C type. */
CExpr *add_parameter(Lowering *l, CType *function, const CType *type, const char *wish);
CName *mover_name(Lowering *l, const Type *type, bool loads);

#endif
