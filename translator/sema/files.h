/* What checking leaves in a call of a routine on files.

   The file is the first argument, even if the source leaves it out. An argument that is a word has
   become a constant, its index among the words. The arguments of OPEN and CLOSE are in their usual
   order, with a constant EXPR_OMITTED for each that is missing. ERROR := is gone: see goes_on. */
#ifndef SEMA_FILES_H
#define SEMA_FILES_H

#include "dialect/files.h"
#include "sema/model.h"

/* Whether the call has ERROR := CONTINUE. */
static inline bool goes_on(const Expr *call)
{
    return call->value.ordinal != 0;
}

static inline FileRoutine file_routine(const Expr *call)
{
    return (FileRoutine)call->symbol->predeclared->variant;
}

/* The variable or value of an item of READ or WRITE. */
static inline Expr *item_value(Expr *item)
{
    return item->kind == EXPR_FORMAT ? item->items.items[0] : item;
}

typedef enum KeyOrder { KEY_ANY_ORDER, KEY_ASCENDING, KEY_DESCENDING } KeyOrder;

/* A field with the attribute KEY. */
typedef struct Key {
    SymbolList path; /* the fields that lead to it from the component, and itself */
    const Symbol *field;
    int64_t number;
    KeyOrder order;
    bool changes;
    bool duplicates;
} Key;

typedef LIST(Key) KeyList;

/* None for a type that is no record. */
KeyList keys_of(Context *context, const Type *component);

/* Null if the number is not constant, or the component declares no such key. */
const Key *find_key(Context *context, const Type *component, const Expr *number);

#endif
