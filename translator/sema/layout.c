#include "sema/layout.h"

Type *check_layout_call(Checker *s, Expr *call)
{
    error(s->context, call->at, 0, "'%s' is not supported", call->name->spelling);
    return s->error_type;
}

Type *check_cast(Checker *s, Expr *cast)
{
    return check_layout_call(s, cast);
}

void check_record_layout(Checker *s, Type *record, const TypeExpr *syntax)
{
    (void)s, (void)record, (void)syntax;
}

void check_type_layout(Checker *s, Type *type, const TypeExpr *syntax)
{
    (void)s, (void)type, (void)syntax;
}
