/* The small tree of C that lowering makes and emit prints. */
#ifndef LOWER_C_TREE_H
#define LOWER_C_TREE_H

#include "syntax/tree.h"

typedef struct CExpr CExpr;
typedef struct CStmt CStmt;
typedef struct CType CType;

typedef LIST(CExpr *) CExprList;
typedef LIST(CStmt *) CBlock;

typedef enum CScope { C_GLOBAL, C_MACRO, C_LINKED, C_FIELD, C_LOCAL } CScope;

/* Emit settles `text`: the wish, unless that would clash. A C_LINKED name gets its wish. */
typedef struct CName {
    const char *wish;
    const char *qualified; /* the second choice, or null */
    const char *text;
    Name *word; /* `text`, interned */
    CScope scope;
    bool invented;       /* it is not the program's, and gives way to those that are */
    bool is_private;     /* emit has kept it from being exported */
    const Ident *origin; /* of a linked routine */
    bool is_exported;
    bool is_pointer;
    bool is_callable;
    bool is_inline;
    uint32_t reads;
    uint32_t mentions;
    uint32_t last_item; /* of the file, from 1, that uses it */
} CName;

typedef enum CPrecedence {
    C_COMMA,
    C_ASSIGNMENT,
    C_CONDITIONAL,
    C_LOGICAL_OR,
    C_LOGICAL_AND,
    C_BIT_OR,
    C_BIT_XOR,
    C_BIT_AND,
    C_EQUALITY,
    C_RELATIONAL,
    C_SHIFT,
    C_ADDITIVE,
    C_MULTIPLICATIVE,
    C_UNARY,
    C_PRIMARY
} CPrecedence;

typedef enum CExprKind {
    C_ATOM,    /* text */
    C_NAME,    /* name */
    C_TYPE,    /* type, as an argument of a macro or sizeof */
    C_CALL,    /* left(items), or text(items) */
    C_PREFIX,  /* text left */
    C_POSTFIX, /* left text */
    C_BINARY,  /* left text right */
    C_CAST,    /* (type)left */
    C_INDEX,   /* left[right] */
    C_MEMBER,  /* left.right or left->right, by text; a designator has no left */
    C_BRACES   /* {items}, or (type){items} with the C_TYPE as left */
} CExprKind;

enum { LINKS_PER_DEPTH = 16 };

struct CExpr {
    uint8_t kind;
    uint8_t precedence;
    bool is_wide : 1; /* its type has 64 bits */
    bool is_enum : 1; /* its type may be unsigned */
    bool is_real : 1;
    bool has_macro : 1;
    unsigned links : 4; /* operators of a chain that `depth` does not count yet */
    uint8_t depth;      /* of nested calls; a long chain of operators counts too */
    uint32_t width;     /* on one line; 0 until emit has measured it */
    const char *text;
    CExpr *left;
    union {
        CExpr *right;
        CName *name;
        const CType *type;
        CExprList items;
    };
};

typedef enum CTypeKind {
    C_NAMED,
    C_POINTER,
    C_ARRAY,
    C_FUNCTION,
    C_STRUCT,
    C_UNION,
    C_ENUM
} CTypeKind;

struct CType {
    CTypeKind kind;
    bool is_const;
    const char *text; /* of a type of C or the prelude; "struct" before a tag */
    CName *name;      /* of a typedef, or a tag */
    const CType *target;
    CExpr *length;
    CBlock members; /* or parameters */
};

typedef enum CStmtKind {
    C_NOTES,   /* nothing but comments */
    C_DO_IT,   /* value; */
    C_DECLARE, /* text type name = value; where text is "static", "typedef" or null */
    C_DEFINE,
    C_ENUMERATOR,
    C_DEFINITION, /* of a function */
    C_IF,
    C_WHILE,
    C_DO_WHILE,
    C_FOR, /* start; value; step */
    C_SWITCH,
    C_ARM, /* labels, or the default where there are none */

    C_LABEL,
    C_JUMP /* text value; as in return, goto and break */
} CStmtKind;

struct CStmt {
    CStmtKind kind;
    bool is_checked_later; /* by a check that counts back through the line table to find it */
    const Line *line;
    const Line *last_line; /* of a definition */
    Notes notes;
    Comment *heading_notes;
    const char *text;
    CName *name;
    const CType *type;
    CExpr *value;
    CExpr *step;
    CBlock body;
    union {
        CBlock otherwise;
        CBlock start;
        CExprList labels;
    };
};

typedef struct CUnit {
    const Program *program;
    TextList headers; /* as they stand between < and > */
    CBlock items;

    CName *files; /* the table of a module's own heading files */
    bool is_header;
    bool is_library;
    bool has_anonymous_struct;
} CUnit;

typedef void CExprVisitor(void *state, CExpr *expr);

static inline void visit_c_operands(const CExpr *expr, CExprVisitor *visit, void *state)
{
    if (expr->left != NULL)
        visit(state, expr->left);
    if (expr->kind == C_BINARY || expr->kind == C_INDEX || expr->kind == C_MEMBER)
        visit(state, expr->right);
    for (size_t i = 0; (expr->kind == C_CALL || expr->kind == C_BRACES) && i < expr->items.count;
         i++)
        visit(state, expr->items.items[i]);
}

#endif
