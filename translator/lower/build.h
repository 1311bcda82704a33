/* Makers of C nodes. */
#ifndef LOWER_BUILD_H
#define LOWER_BUILD_H

#include "lower/c_tree.h"

typedef struct Lowering Lowering;

CName *c_new_name(Lowering *l, CScope scope, const char *wish, bool invented);

CExpr *c_atom(Lowering *l, const char *text);
CExpr *c_integer(Lowering *l, int64_t value);
CExpr *c_character(Lowering *l, char value);
CExpr *c_string(Lowering *l, const char *text, size_t length);
CExpr *c_text(Lowering *l, const char *text);
CExpr *c_name(Lowering *l, CName *name);
CExpr *c_type_argument(Lowering *l, const CType *type);
CExpr *c_sizeof(Lowering *l, const CType *type);
CExpr *c_prefix(Lowering *l, const char *op, CExpr *operand);
CExpr *c_binary(Lowering *l, CExpr *left, const char *op, CExpr *right);
CExpr *c_cast(Lowering *l, const CType *type, CExpr *operand);
CExpr *c_index(Lowering *l, CExpr *array, CExpr *index);
CExpr *c_member(Lowering *l, CExpr *record, CName *field);
CExpr *c_fixed_member(Lowering *l, CExpr *record, const char *field);
CExpr *c_braces(Lowering *l, CExprList items);
CExpr *c_compound_literal(Lowering *l, const CType *type, CExprList items);
/* `.member = value` */
CExpr *c_designated(Lowering *l, const char *member, CExpr *value);
/* The names that are not null, joined by `|`; 0 if there is none. */
CExpr *c_flags(Lowering *l, const char *const *names, size_t count);
CExpr *c_apply(Lowering *l, CExpr *function, CExprList arguments);

/* Null items are left out. */
CExprList c_list(Lowering *l, CExpr *const *items, size_t count);
#define C_LIST(l, ...)                                                                             \
    c_list(l, (CExpr *const[]){__VA_ARGS__},                                                       \
           sizeof((CExpr *const[]){__VA_ARGS__}) / sizeof(CExpr *))

/* A call of the prelude or the C library. */
CExpr *c_call_with(Lowering *l, const char *function, CExprList arguments);
#define C_CALL(l, function, ...) c_call_with(l, function, C_LIST(l, __VA_ARGS__))

/* These simplify what they can. */
CExpr *c_address(Lowering *l, CExpr *object);
CExpr *c_dereference(Lowering *l, CExpr *pointer);
CExpr *c_not(Lowering *l, CExpr *condition);
CExpr *c_offset(Lowering *l, CExpr *value, int64_t offset);
CExpr *c_assign(Lowering *l, CExpr *target, CExpr *value);

CExpr *c_wide(CExpr *expr);

bool c_is_call_of(const CExpr *expr, const char *function);

/* Whether writing the expression twice costs nothing and reads well. */
bool c_is_simple(const CExpr *expr);

const CType *c_builtin_type(Lowering *l, const char *text);
const CType *c_named_type(Lowering *l, CName *name);
const CType *c_pointer_to(Lowering *l, const CType *target);
const CType *c_array_of(Lowering *l, const CType *element, CExpr *length);
const CType *c_const(Lowering *l, const CType *type);
const CType *c_const_if(Lowering *l, const CType *type, bool is_const);
CType *c_new_type(Lowering *l, CTypeKind kind);

CStmt *c_stmt(Lowering *l, CStmtKind kind);
CStmt *c_declaration(Lowering *l, const CType *type, CName *name, CExpr *value);

/* These add to the block being lowered. */
CStmt *emit(Lowering *l, CStmt *stmt);
CStmt *emit_expression(Lowering *l, CExpr *value);
CStmt *emit_jump(Lowering *l, const char *word, CExpr *value);
void emit_comments(Lowering *l, Comment *comments);

/* chains.c */
void flatten_chains(Lowering *l, CStmt *function);

/* This adds to the file, before the function being lowered. A function's chains are flattened. */
CStmt *emit_global(Lowering *l, CStmt *stmt);

/* Makes `block` the one being lowered, and returns the one that was. */
CBlock *switch_block(Lowering *l, CBlock *block);

/* Computes the value now, into a new variable. */
CExpr *pin(Lowering *l, const CType *type, const char *wish, CExpr *value);
CExpr *reusable(Lowering *l, const CType *type, const char *wish, CExpr *value);

/* A new variable that starts as zero. */
CExpr *temporary(Lowering *l, const CType *type, const char *wish, CExpr *zero);

#endif
