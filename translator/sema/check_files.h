/* What the parts of the checker that deal with files share. */
#ifndef SEMA_CHECK_FILES_H
#define SEMA_CHECK_FILES_H

#include "sema/checker.h"
#include "sema/files.h"

static inline const FileRules *rules_of(const Checker *s)
{
    return file_rules(s->context->dialect);
}

/* check_io.c: the items are the call's arguments from `first` on */
void check_items(Checker *s, Expr *call, size_t first, const Type *file, bool reads);

/* Makes sure that the call starts with a file, and checks it. Null after an error. */
const Expr *check_leading_file(Checker *s, Expr *call, Symbol *usual);

/* Notes a checked call that resets INPUT. */
void note_reset(Checker *s, const Expr *call);

/* check_files.c: these are false after an error */
bool check_word(Checker *s, Expr *word, const FileWord *words);

/* Takes ERROR := from the end of the arguments, and refuses any other named or empty one. */
bool take_recovery(Checker *s, Expr *call);

/* check_keys.c */
void check_key_value(Checker *s, const Type *component, const Expr *number, Expr *value);

#endif
