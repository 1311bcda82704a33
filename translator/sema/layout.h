/* What depends on how the dialect's machine laid out storage. */
#ifndef SEMA_LAYOUT_H
#define SEMA_LAYOUT_H

#include "sema/checker.h"

Type *check_layout_call(Checker *s, Expr *call);
Type *check_cast(Checker *s, Expr *cast);
/* Once its fields are declared. */
void check_record_layout(Checker *s, Type *record, const TypeExpr *syntax);
/* For each written type that has attributes, once their constants are checked. */
void check_type_layout(Checker *s, Type *type, const TypeExpr *syntax);

#endif
