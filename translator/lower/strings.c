/* Varying strings. */
#include "lower/lowering.h"

CExpr *string_room(Lowering *l, int64_t capacity, const char *wish)
{
    const char *type =
        FORMAT(l->context, "VARYING(%lld)", (long long)(capacity < 1 ? 1 : capacity));
    CBlock *outer = switch_block(l, &l->body->hoisted);
    CExpr *room = temporary(l, c_builtin_type(l, type), wish, NULL);

    switch_block(l, outer);
    l->frame_bytes += capacity;
    return room;
}

CExpr *lower_string_variable(Lowering *l, const Expr *variable)
{
    return C_CALL(l, "STRING", lower_place(l, variable).c);
}

CExpr *lower_text(Lowering *l, const Expr *expr)
{
    CExpr *length = NULL;
    CExpr *chars = lower_chars(l, expr, &length);

    return C_CALL(l, "CHARS", chars, length);
}
