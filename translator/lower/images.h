/* Values as the bytes that the dialect's machine held. */
#ifndef LOWER_IMAGES_H
#define LOWER_IMAGES_H

#include "lower/lowering.h"

CExpr *lower_layout_call(Lowering *l, const Expr *call);
Place cast_place(Lowering *l, const Expr *cast);
Place space_place(Lowering *l, const Expr *element);

#endif
