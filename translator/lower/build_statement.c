/* Makers of C types, statements and temporaries. */
#include "lower/lowering.h"

CType *c_new_type(Lowering *l, CTypeKind kind)
{
    CType *type = MAKE(l->context, CType);

    type->kind = kind;
    return type;
}

const CType *c_builtin_type(Lowering *l, const char *text)
{
    CType *type = c_new_type(l, C_NAMED);

    type->text = text;
    return type;
}

const CType *c_named_type(Lowering *l, CName *name)
{
    CType *type = c_new_type(l, C_NAMED);

    type->name = name;
    return type;
}

const CType *c_pointer_to(Lowering *l, const CType *target)
{
    CType *type = c_new_type(l, C_POINTER);

    type->target = target;
    return type;
}

const CType *c_array_of(Lowering *l, const CType *element, CExpr *length)
{
    CType *type = c_new_type(l, C_ARRAY);

    type->target = element;
    type->length = length;
    return type;
}

const CType *c_const(Lowering *l, const CType *type)
{
    CType *copy = MAKE(l->context, CType);

    *copy = *type;
    if (type->kind == C_ARRAY)
        copy->target = c_const(l, type->target);
    else
        copy->is_const = true;
    return copy;
}

const CType *c_const_if(Lowering *l, const CType *type, bool is_const)
{
    return is_const ? c_const(l, type) : type;
}

CStmt *c_stmt(Lowering *l, CStmtKind kind)
{
    CStmt *stmt = MAKE(l->context, CStmt);

    stmt->kind = kind;
    stmt->line = l->line;
    return stmt;
}

CStmt *c_declaration(Lowering *l, const CType *type, CName *name, CExpr *value)
{
    CStmt *stmt = c_stmt(l, C_DECLARE);

    stmt->type = type;
    stmt->name = name;
    stmt->value = value;
    return stmt;
}

CStmt *emit(Lowering *l, CStmt *stmt)
{
    ADD(l->context, *l->block, stmt);
    return stmt;
}

CStmt *emit_expression(Lowering *l, CExpr *value)
{
    CStmt *stmt = emit(l, c_stmt(l, C_DO_IT));

    stmt->value = value;
    return stmt;
}

CStmt *emit_jump(Lowering *l, const char *word, CExpr *value)
{
    CStmt *stmt = emit(l, c_stmt(l, C_JUMP));

    stmt->text = word;
    stmt->value = value;
    return stmt;
}

void emit_comments(Lowering *l, Comment *comments)
{
    if (comments != NULL)
        emit(l, c_stmt(l, C_NOTES))->notes.before = comments;
}

CStmt *emit_global(Lowering *l, CStmt *stmt)
{
    if (stmt->kind == C_DEFINITION)
        flatten_chains(l, stmt);
    ADD(l->context, l->unit->items, stmt);
    return stmt;
}

CBlock *switch_block(Lowering *l, CBlock *block)
{
    CBlock *outer = l->block;

    l->block = block;
    return outer;
}

CExpr *temporary(Lowering *l, const CType *type, const char *wish, CExpr *zero)
{
    CName *name = c_new_name(l, C_LOCAL, wish, true);

    name->is_pointer = type->kind == C_POINTER;
    emit(l, c_declaration(l, type, name, zero));
    return c_name(l, name);
}

CExpr *pin(Lowering *l, const CType *type, const char *wish, CExpr *value)
{
    CExpr *variable = temporary(l, type->kind == C_POINTER ? type : c_const(l, type), wish, value);

    variable->is_wide = type->text != NULL && strcmp(type->text, "int64_t") == 0;
    variable->is_enum = value->is_enum;
    variable->is_real = value->is_real;
    return variable;
}

CExpr *reusable(Lowering *l, const CType *type, const char *wish, CExpr *value)
{
    return c_is_simple(value) ? value : pin(l, type, wish, value);
}
