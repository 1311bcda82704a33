/* What a program declares: types, symbols and routines. */
#ifndef SEMA_MODEL_H
#define SEMA_MODEL_H

#include "syntax/tree.h"

typedef struct Type Type;
typedef struct Symbol Symbol;
typedef struct Routine Routine;
typedef struct Signature Signature;
typedef struct Value Value;

typedef LIST(Symbol *) SymbolList;
typedef LIST(Routine *) RoutineList;
typedef LIST(Type *) TypeList;

typedef enum TypeKind {
    TYPE_ERROR,
    TYPE_INTEGER,
    TYPE_BOOLEAN,
    TYPE_CHAR,
    TYPE_ENUM,
    TYPE_REAL,
    TYPE_POINTER, /* NIL's has no element */
    TYPE_SET,     /* []'s has no element */
    TYPE_ARRAY,
    TYPE_CONFORMANT,
    TYPE_RECORD,
    TYPE_VARYING, /* a string whose `index` runs from 1 to its capacity */
    TYPE_FILE
} TypeKind;

/* A subrange has the kind of its host. */
struct Type {
    TypeKind kind;
    uint32_t id;
    bool packed;
    bool is_literal; /* of a string literal or a set constructor */
    bool is_text;
    bool is_segmented;
    bool is_space;       /* an array whose subscript counts bytes */
    bool is_open;        /* a string whose capacity shows only at run time; a pointer to anything */
    bool is_view;        /* a string that can only be read */
    Precision precision; /* of a real, on its machine */
    bool has_file;
    bool has_pointer;
    Range range;   /* of an ordinal type, or of a set's members */
    int64_t bytes; /* roughly what a variable takes */
    Type *host;
    Type *index;
    Type *element; /* also a set's base and a pointer's target */
    const TypeExpr *syntax;
    Symbol *name; /* the first that it was given */
    Symbol *low;  /* a conformant array's bounds */
    Symbol *high;
    SymbolList members; /* an enumeration's values, or all of a record's fields */
    struct FieldEntry *fields;
    Type *literal_set;       /* the type of set constructors over this one */
    Type *same_as;           /* a type of the same structure, with which this one is mixed */
    struct Layout *layout;   /* on a byte machine */
    struct TypeFacts *facts; /* analysed */
};

typedef enum SymbolKind {
    SYMBOL_CONSTANT,
    SYMBOL_TYPE,
    SYMBOL_VARIABLE, /* also a parameter, and a function's result */
    SYMBOL_BOUND,
    SYMBOL_FIELD,
    SYMBOL_ROUTINE,
    SYMBOL_FORMAL_ROUTINE,
    SYMBOL_PREDECLARED,
    SYMBOL_LABEL
} SymbolKind;

typedef enum Linkage {
    LINK_INTERNAL,
    LINK_EXPORTED,
    LINK_EXTERNAL,
    LINK_FORTRAN,
    LINK_COMMON /* a variable that any number of units define */
} Linkage;

typedef struct Jump {
    Stmt *stmt;
    Routine *from;
} Jump;

struct Symbol {
    SymbolKind kind;
    uint32_t id;
    Ident *ident;
    Type *type;
    const TypeExpr *written_type;
    Routine *owner; /* null if predeclared */
    Symbol *shadowed;
    uint32_t scope;
    uint32_t last_use;

    const Expr *constant;
    const Value *initial;
    const Predeclared *predeclared;
    Routine *routine;
    Signature *signature;
    Type *record;          /* of a field */
    Variant *variant;      /* that a field is in */
    const Expr *offset;    /* of a field, in bytes, where the source gives it */
    Expr *usual;           /* a parameter's default */
    Symbol *partner;       /* the variable that this is another name of; the string of a capacity */
    Symbol *presence;      /* the hidden parameter that says whether this one was given */
    const char *link_name; /* of a variable */
    uint8_t linkage;       /* a Linkage, of a variable */
    uint8_t mechanism;     /* a Mechanism */
    Stmt *site;            /* of a label */
    LIST(Jump) jumps;

    bool is_parameter;
    bool by_reference;
    bool starts_section;
    bool is_result;
    bool is_hidden; /* the source does not declare it */
    bool is_list;   /* a parameter that takes any number of arguments */
    bool lists_variables;
    bool is_weak;
    bool is_inheritable; /* only units that inherit it know its link name */
    bool is_read_only;
    bool is_static;
    bool is_addressed; /* a pointer may lead to it */
    bool is_tag;
    bool in_heading;
    bool is_standard_file;
    bool is_constant;       /* a structured constant, which is kept as a variable */
    uint32_t shared_number; /* from 1, of a global variable that external units see */
    bool is_used;
    bool is_captured; /* an inner routine uses it, or jumps to it */
    bool is_assigned;
    bool is_assigned_by_inner;
    bool is_referenced; /* it is passed as a variable */
    bool is_loop_control;
    bool has_other_uses; /* than as the control variable of unthreatened FOR loops */
    Stmt *active_loop;

    struct SymbolFacts *facts; /* analysed */
};

typedef struct PendingCall {
    Expr *call;
    Routine *from;
} PendingCall;

/* Signatures that meet as formal and actual parameter form a class, led by `leader`. */
struct Signature {
    SymbolList parameters;
    Type *result;
    bool is_open; /* a formal routine with no parameter list, as in old programs */
    Signature *leader;
    LIST(PendingCall) calls;      /* made while it was open */
    struct SignatureFacts *facts; /* analysed */
};

/* The main program is the routine of level 0. */
struct Routine {
    Symbol *symbol;
    Signature *signature;
    Routine *parent;
    uint32_t level;
    Linkage linkage;
    const char *link_name;
    const Decl *first_decl;
    const Decl *decl; /* that has the block */
    Block *block;
    Symbol *result;
    SymbolList variables;
    SymbolList labels;
    RoutineList callees;
    uint64_t levels_used; /* bit n: it uses something of the enclosing routine of level n */
    bool is_passed;
    bool has_undeclared_parameters; /* an intrinsic that some call gives more arguments */
    bool is_initializer;            /* it runs before the main program */
    bool calls_formal;
    bool has_landing; /* an inner routine jumps to it */
    bool has_inward_jump;
    bool has_handler;           /* it calls ESTABLISH or REVERT */
    struct RoutineFacts *facts; /* analysed */
};

typedef struct Part {
    Symbol *field;
    int64_t count;
    const Value *value;
} Part;

/* An initial value: a constant expression, or the parts of an array or record. */
struct Value {
    Type *type;
    Expr *scalar;
    LIST(Part) parts;
    int64_t size;    /* how many scalars it takes to write out */
    int64_t covered; /* how many elements the parts stand for, if `is_own` */
    bool is_zero;
    bool is_own; /* only one variable has it */
};

typedef struct HeadingFile {
    Symbol *symbol;
    bool interactive;
} HeadingFile;

/* A checked program. */
typedef struct Module {
    Program *program;
    Routine *main;
    RoutineList routines; /* all of them, main first */
    TypeList types;
    LIST(HeadingFile) files;
    Type *integer;
    Type *unsigned_type; /* null where the dialect has none */
    Type *real;
    Type *reals[QUADRUPLE + 1]; /* by Precision; likewise */
    Type *boolean;
    Type *character;
    Type *character_set;
    Type *text;
    Symbol *input;
    Symbol *output;
    bool is_library; /* it has no main program */
    bool charset_is_guess;
    bool frees_heap;
    bool marks_heap;
    bool reads_arguments;
    bool takes_addresses;
    SymbolList linked_variables;
    struct Link *links;        /* by name */
    SymbolList heading_values; /* variables of the heading that are no files */
    bool resets_input;
    bool shares_globals;
} Module;

/* Checks the tree and fills in its "checked" members. Also settles the context's charset. */
Module *check_program(Context *context, Program *program);

/* Reports routines that the modules declare in different ways. */
void check_agreement(Context *context, const Module *module, const Module *other);

/* The module's routines that have this link name, in their order. */
RoutineList routines_linked_as(const Module *module, const char *name);
/* Null if it has none. */
const Symbol *variable_linked_as(const Module *module, const char *name);

/* A character constant that the character set lacks has this plus its byte as its ordinal. */
enum { FOREIGN_CHARACTER = 256 };

static inline bool is_ordinal(const Type *type)
{
    return type->kind >= TYPE_INTEGER && type->kind <= TYPE_ENUM;
}

static inline bool is_number(const Type *type)
{
    return type->kind == TYPE_INTEGER || type->kind == TYPE_REAL;
}

static inline bool is_array(const Type *type)
{
    return type->kind == TYPE_ARRAY || type->kind == TYPE_CONFORMANT;
}

static inline bool contains(Range outer, Range inner)
{
    return outer.low <= inner.low && inner.high <= outer.high;
}

static inline int64_t length_of(const Type *array)
{
    return array->index->range.high - array->index->range.low + 1;
}

static inline bool is_comparison(const Expr *expr)
{
    return expr->kind == EXPR_BINARY && expr->op >= T_EQUAL && expr->op <= T_GREATER_EQUAL;
}

static inline bool is_bit_operation(const Expr *expr)
{
    return expr->kind == EXPR_BINARY && (expr->op == T_SHIFT_LEFT || expr->op == T_SHIFT_RIGHT ||
                                         (expr->op >= T_BIT_AND && expr->op <= T_BIT_XOR));
}

static inline bool is_foreign_character(const Expr *expr)
{
    return expr->is_constant && expr->type->kind == TYPE_CHAR &&
           expr->value.ordinal >= FOREIGN_CHARACTER;
}

/* Of a call of a predeclared routine. */
static inline RoutineKind routine_kind(const Expr *call)
{
    return call->symbol->predeclared->kind;
}

char host_character(const Charset *charset, int64_t ordinal);

/* Of a constant integer or real. */
double real_value(const Expr *constant);

/* The greatest magnitude that the machine got right in this product or quotient. */
int64_t product_limit(const Context *context, const Expr *operation);
Type *canonical(const Type *type);
Signature *leader_of(const Signature *signature);

/* A packed array [1..n] of char, or a conformant array that could be one. */
bool is_string(const Type *type);

/* That, a varying string, or a character. */
bool is_any_string(const Type *type);
bool is_text(const Type *type);

/* Whether C gets a pointer for this parameter of an external routine. */
bool is_passed_by_pointer(const Symbol *formal);
/* The most characters that a value of such a type has. */
int64_t longest_value(const Context *context, const Type *string);
/* What the C variable of an integer type can hold. */
Range storage_range(const Type *type);
/* An attribute of a written type, or of the definitions of its name. Null if there is none. */
const Attribute *written_attribute(const TypeExpr *written, const char *name);
const char *describe_type(Context *context, const Type *type);

/* Whether the expression names storage. */
bool is_variable(const Expr *expr);

/* The whole that an index or field selects from, also through WITH. Null for anything else. */
Expr *container_of(const Expr *expr);
const Expr *root_of(const Expr *variable);

/* Whether the two are written alike, with no calls in them. */
bool same_designator(const Expr *a, const Expr *b);

/* The field that the expression selects, or null. */
Symbol *field_of(const Expr *expr);

/* Whether a variant or a cast lets the same storage be reached as another type. */
bool is_in_variant(const Expr *expr);

/* The signature of what a call calls, or null for a predeclared routine. */
Signature *signature_called(const Expr *call);

/* Whether the expression calls a routine, with or without arguments. */
static inline bool is_call(const Expr *expr)
{
    /* A routine that is an argument has no type; the call of a procedure has the error type. */
    return (expr->kind == EXPR_CALL || expr->kind == EXPR_NAME) && expr->symbol != NULL &&
           expr->type != NULL && expr->symbol->kind >= SYMBOL_ROUTINE &&
           expr->symbol->kind <= SYMBOL_PREDECLARED;
}

/* The arguments of such a call. */
ExprList arguments_of(const Expr *call);

Range label_range(const Expr *label);

/* Null if no variant has this value among its labels. */
Variant *select_variant(const FieldList *fields, int64_t value);

#endif
