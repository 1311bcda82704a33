/* The tree of a program, faithful to its text. The members under "checked" are filled in by sema,
   and those under "analysed" by lower. */
#ifndef SYNTAX_TREE_H
#define SYNTAX_TREE_H

#include "syntax/lexer.h"

typedef struct Expr Expr;
typedef struct Stmt Stmt;
typedef struct TypeExpr TypeExpr;
typedef struct Decl Decl;
typedef struct Heading Heading;

typedef LIST(Expr *) ExprList;
typedef LIST(Stmt *) StmtList;

/* The comments around something. */
typedef struct Notes {
    Comment *before;
    Comment *after;
    bool blank_before;
} Notes;

typedef struct Ident {
    Name *name;
    const char *spelling;
    Position at;
    Notes notes;
    struct Symbol *symbol; /* checked */
} Ident;

typedef LIST(Ident *) IdentList;

typedef struct Range {
    int64_t low;
    int64_t high;
} Range;

typedef enum ExprKind {
    EXPR_ERROR,
    EXPR_INTEGER,
    EXPR_REAL,
    EXPR_STRING,
    EXPR_NIL,
    EXPR_NAME,
    EXPR_INDEX,  /* left[right] */
    EXPR_FIELD,  /* left.name */
    EXPR_DEREF,  /* left^ */
    EXPR_CALL,   /* name(items) */
    EXPR_UNARY,  /* op left */
    EXPR_BINARY, /* left op right */
    EXPR_SET,    /* [items] */
    EXPR_SPAN,   /* left..right, in a set or among case labels */
    EXPR_FORMAT, /* items[0]:items[1]:items[2], with OCT or HEX as `name` */
    EXPR_LIST,   /* name(items) or (items): a structured value */
    EXPR_REPEAT, /* left OF right, in a structured value; `left` is EXPR_OMITTED for all the rest */
    EXPR_CODES,  /* a string of `items`: literals, and the codes of characters */
    EXPR_CAST,   /* left::name */
    EXPR_NAMED,  /* name := left, as an argument */
    EXPR_PASSED, /* left, as an argument with the Mechanism `op` */
    EXPR_OMITTED /* an empty place among arguments or values */
} ExprKind;

struct Expr {
    uint8_t kind; /* an ExprKind */
    uint8_t op;   /* a TokenKind */
    bool parenthesized;
    uint8_t radix;       /* as in its Token */
    bool is_constant;    /* checked: `value` holds it */
    bool has_call;       /* checked: it calls a declared function */
    bool is_written;     /* checked: it is assigned to, or passed as a variable */
    bool is_text_buffer; /* checked: it may be the buffer variable of a text file */
    Position at;
    union {
        struct {
            Expr *left;
            Expr *right;
        };
        ExprList items;
        struct {
            const char *text; /* of a string, or the spelling of a real */
            size_t length;
        };
    };
    const Ident *name;

    /* checked */
    struct Type *type;
    struct Symbol *symbol;
    union {
        int64_t ordinal; /* also the value of EXPR_INTEGER as read */
        double real;
        const Expr *literal; /* the string, set or structured value that a constant stands for */
    } value;
    struct WithItem *with; /* the record that a bare field name belongs to */

    /* analysed */
    Range sure;    /* holds whatever is in memory */
    Range nominal; /* holds if every variable is within its type, or unset */
    const struct Effects *effects;
};

typedef struct Attribute {
    const Ident *name;
    ExprList arguments;
    struct Attribute *next;
} Attribute;

typedef enum TypeExprKind {
    TYPE_EXPR_ERROR,
    TYPE_EXPR_NAME,
    TYPE_EXPR_ENUM,
    TYPE_EXPR_SUBRANGE,
    TYPE_EXPR_POINTER,
    TYPE_EXPR_ARRAY, /* one dimension */
    TYPE_EXPR_CONFORMANT,
    TYPE_EXPR_DYNAMIC,
    TYPE_EXPR_RECORD,
    TYPE_EXPR_SET,
    TYPE_EXPR_FILE,
    TYPE_EXPR_VARYING,  /* of `high` characters; in a schema, `name` stands for how many */
    TYPE_EXPR_SPACE,    /* of `high` bytes */
    TYPE_EXPR_SEGMENTED /* of `element`, a file type */
} TypeExprKind;

/* Names that share a type: variables, fields or parameters. */
typedef struct Group {
    IdentList names;
    TypeExpr *type;
    Heading *routine; /* in place of the type, for a routine parameter */
    bool by_reference;
    bool is_const;
    Mechanism mechanism;
    Expr *initial;    /* also a parameter's default */
    ExprList offsets; /* none, or one for each field's name, which may be null */
} Group;

typedef LIST(Group *) GroupList;

typedef struct FieldList FieldList;

typedef struct Variant {
    ExprList labels; /* none for OTHERWISE */
    FieldList *fields;
    Notes notes;
    FieldList *part;        /* the list whose variant this is */
    struct VariantUse *use; /* analysed */
} Variant;

struct FieldList {
    GroupList groups;
    Ident *tag;         /* may be null even where there are variants */
    Ident *earlier_tag; /* a field before the variant part that serves as its tag */
    TypeExpr *tag_type;
    LIST(Variant *) variants;
    Comment *closing;
    Variant *within;
    struct Type *selector; /* checked */
};

struct TypeExpr {
    TypeExprKind kind;
    bool packed;
    Position at;
    Ident *name;     /* also a pointer's target */
    IdentList names; /* an enumeration's values, or a conformant array's bounds */
    Expr *low;
    Expr *high;
    TypeExpr *index;
    TypeExpr *element;
    FieldList *fields;
    Attribute *attributes;
};

typedef enum StmtKind {
    STMT_EMPTY,
    STMT_ASSIGN,   /* target := value */
    STMT_CALL,     /* value */
    STMT_GOTO,     /* label */
    STMT_LABELLED, /* label: body */
    STMT_COMPOUND, /* statements */
    STMT_IF,       /* value, body, otherwise */
    STMT_CASE,     /* value, arms, otherwise */
    STMT_ARM,      /* labels: body, one arm of a CASE */
    STMT_WHILE,    /* value, body; with no value, the loop of a LOOP */
    STMT_REPEAT,   /* body, value */
    STMT_FOR,      /* target := value TO limit DO body */
    STMT_WITH      /* with, body */
} StmtKind;

typedef struct WithItem {
    Expr *record;
    bool is_used; /* checked */
    bool is_written;
    struct WithItem *outer;
    struct Place *place; /* analysed */
    bool is_pinned;
} WithItem;

struct Stmt {
    StmtKind kind;
    bool downward;
    bool is_threatened; /* checked: the body of a FOR may change its control variable */
    Position at;
    Notes notes;
    Comment *heading_notes; /* after THEN, DO, OF or a case label */
    Expr *target;
    Expr *members;     /* of a FORALL, which sema gives a `value` and a `limit` */
    IdentList *events; /* of a LOOP: the labels that are local to this compound statement */
    Expr *value;
    union {
        Expr *limit;
        Ident *label;
        WithItem *with;
    };
    Stmt *body;
    Stmt *otherwise;
    union {
        StmtList statements; /* also the arms of a CASE */
        ExprList labels;
    };
    Stmt *parent;                  /* checked */
    struct Routine *routine;       /* checked: that a FOR is in */
    const struct Effects *effects; /* analysed */
};

struct Heading {
    Ident *name;
    bool is_function;
    bool has_parameter_list;
    const char *entry_point;
    GroupList parameters;
    TypeExpr *result;
    Attribute *attributes;
};

typedef struct Block {
    LIST(Decl *) declarations;
    Stmt *body;
    Position end;
    size_t arena_mark; /* after the statements */
} Block;

typedef enum DeclKind {
    DECL_LABEL,
    DECL_CONST,
    DECL_TYPE,
    DECL_VAR,
    DECL_VALUE,
    DECL_ROUTINE
} DeclKind;

typedef enum Section { SECTION_VAR, SECTION_STATIC, SECTION_DEF, SECTION_REF } Section;

struct Decl {
    DeclKind kind;
    Section section;
    Expr *target; /* of a VALUE declaration that names a component */
    Ident *name;  /* with the comments, unless it declares variables */
    Expr *value;
    TypeExpr *type;
    Group *group;
    Heading *heading;
    Ident *directive;
    Ident *language;         /* after EXTERNAL */
    bool is_option_variable; /* its arguments may be left out */
    Attribute *attributes;   /* of a constant */
    Block *block;
};

typedef struct ProgramFile {
    Ident *name;
    bool interactive;
    bool segmented;
} ProgramFile;

typedef struct Program {
    Ident *name;
    Attribute *attributes;
    UnitKind kind;
    const char *chosen_routines;      /* of a UNIT_SUBPROGRAM, with commas between; null for all */
    LIST(struct Program *) inherited; /* each after those that it inherits itself */
    const Source *source;
    LIST(ProgramFile) files;
    Block *block;
    Comment *closing;
    CommentList comments; /* all of them */
    Evidence evidence;
    bool is_abandoned; /* it went beyond a limit, and was not read to its end */
} Program;

/* Never null. After syntax errors the tree has ERROR nodes. */
Program *parse_program(Context *context, Source *source);

/* The parser starts a name with a blank to keep it from every name of the source. */
static inline bool is_unspellable(const Ident *ident)
{
    return ident->name->text[0] == ' ';
}

/* The spellings of the labels that LEAVE, CONTINUE and RETURN jump to. */
#define LEAVE_LABEL "after_loop"
#define CONTINUE_LABEL "next_round"
#define RETURN_LABEL "return"

/* Null if the list has none of this name, which is in small letters. */
const Attribute *find_attribute(const Attribute *list, const char *name);

void append_comments(Comment **list, Comment *more);

/* Calls `visit` for each expression or statement directly inside. */
typedef void ExprVisitor(void *state, Expr *expr);
typedef void StmtVisitor(void *state, Stmt *stmt);

void visit_operands(const Expr *expr, ExprVisitor *visit, void *state);
void visit_expressions(const Stmt *stmt, ExprVisitor *visit, void *state);
void visit_statements(const Stmt *stmt, StmtVisitor *visit, void *state);

#endif
