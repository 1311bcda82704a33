/* Where the rest of lowering meets files. */
#include "lower/lowering.h"

Place buffer_place(Lowering *l, const Expr *deref)
{
    const Place file = lower_place(l, deref->left);

    if (!is_text(file.type))
        return (Place){deref->type, .c = c_fixed_member(l, file.c, "buffer")};
    l->observes_characters |= !deref->is_written;
    return (Place){deref->type,
                   .c = C_CALL(l, deref->is_written ? "BUFFER" : "PEEK", c_address(l, file.c))};
}

void name_local_file(Lowering *l, const Symbol *variable)
{
    (void)l, (void)variable;
}
