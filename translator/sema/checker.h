/* What the parts of the checker share. */
#ifndef SEMA_CHECKER_H
#define SEMA_CHECKER_H

#include "sema/model.h"

typedef struct Scope {
    uint32_t id;
    uint32_t opened; /* the clock when its region began */
    SymbolList symbols;
    TypeList pending_pointers;
    struct Scope *outer;
} Scope;

typedef struct OpenRecord {
    Type *type;
    uint32_t opened;
    struct OpenRecord *outer;
    IdentList targets; /* of the pointer types inside it */
} OpenRecord;

typedef struct Checker {
    Context *context;
    Module *module;
    Scope *scope;
    Routine *routine;
    WithItem *with;
    OpenRecord *record; /* whose fields are being declared */
    Stmt *statement;
    uint32_t clock; /* ticks at each use of a name */
    uint32_t symbol_count;
    int64_t global_bytes;
    bool in_type_section;
    Symbol *type_change;
    Type *error_type;
    Type *nil_type;
    Type *empty_set;
    Type *segmented_text;
    Type *string_types[128]; /* of literals, by length */
    LIST(Signature *) open_signatures;
} Checker;

static inline bool is_error(const Type *type)
{
    return type->kind == TYPE_ERROR;
}

/* scope.c */
void open_scope(Checker *s);
void close_scope(Checker *s);
Symbol *new_symbol(Checker *s, SymbolKind kind, Ident *ident, Type *type);
Symbol *declare(Checker *s, SymbolKind kind, Ident *ident, Type *type);
void bind_symbol(Checker *s, Symbol *symbol);
bool is_in_scope(const Checker *s, const Name *name);

/* Null, after an error, if the name is not declared. */
Symbol *look_up(Checker *s, const Ident *ident);
Symbol *find_field(const Type *record, const Name *name);
Symbol *declare_field(Checker *s, Type *record, Ident *ident, Type *type);
void note_use(Checker *s, Symbol *symbol);
void note_write(Checker *s, Expr *variable, bool as_argument);

/* check_type.c */
Type *new_type(Checker *s, TypeKind kind);
Type *new_subrange(Checker *s, Type *host, Range range);
Type *string_type(Checker *s, int64_t length);
/* The type of a string value of at most this many characters. */
Type *text_type(Checker *s, int64_t capacity);
Type *check_type(Checker *s, TypeExpr *syntax);
void resolve_pointers(Checker *s, bool finally);
void check_size(Checker *s, Type *type, Position at);

/* check_record.c */
Type *check_record(Checker *s, TypeExpr *syntax);

/* Checks case labels, and adds their ranges to `ranges`. */
typedef struct Labelled {
    Range range;
    Position at;
} Labelled;
typedef LIST(Labelled) LabelledList;

void check_labels(Checker *s, const ExprList *labels, const Type *selector, int32_t number,
                  LabelledList *ranges);

/* Sorts the ranges, and reports those that overlap. */
void check_distinct(Checker *s, LabelledList *ranges, int32_t number);

/* relations.c */
bool same_type(Checker *s, Type *a, Type *b);
bool compatible(Checker *s, Type *a, Type *b);
bool is_proper_string(const Checker *s, const Type *type);
bool use_as_text(const Checker *s, const Type *file);

/* Makes a string literal, or a character, as long as the string it meets. */
bool fit_literal(Checker *s, Expr *expr, Type *string);
bool check_assignable(Checker *s, Type *target, Expr *value, int32_t number);
bool conforms(Checker *s, const Type *formal, Type *actual);
bool congruent(Checker *s, Signature *formal, Signature *actual);
bool same_parameters(Checker *s, const Signature *a, const Signature *b);

/* check_expression.c */
Type *check_expression(Checker *s, Expr *expr);
bool check_constant(Checker *s, Expr *expr);
bool check_variable(Checker *s, Expr *expr, int32_t number);
bool check_typed(Checker *s, Expr *expr, TypeKind kind, int32_t number);
bool need_code(Checker *s, const Expr *expr);
void check_constant_in(Checker *s, const Expr *value, const Type *type, int32_t number);
Type *mismatch(Checker *s, const Expr *expr, int32_t number, const char *wanted);
void set_ordinal(Expr *expr, int64_t value);

/* Finds the symbol of a name or call. False, after an error, if there is none. */
bool resolve_name(Checker *s, Expr *expr);

/* Reports something that will fail if it is ever run. */
void report_sure_failure(Checker *s, Position at, int32_t number, const char *message);

/* check_operator.c */
Type *check_unary(Checker *s, Expr *expr);
Type *check_binary(Checker *s, Expr *expr);

/* check_call.c: the result's type, or the error type for a procedure */
Type *check_call(Checker *s, Expr *call, bool as_function);
void settle_open_signatures(Checker *s);

/* check_predeclared.c and check_io.c */
Type *check_predeclared(Checker *s, Expr *call);
bool check_argument_count(Checker *s, const Expr *call, size_t least, size_t most);
bool check_file(Checker *s, Expr *file, int32_t number);
void add_default_file(Checker *s, Expr *call, Symbol *file);
Type *check_file_routine(Checker *s, Expr *call);
Type *check_file_call(Checker *s, Expr *call);
Type *check_read_or_write(Checker *s, Expr *call);

/* check_statement.c */
void check_statement(Checker *s, Stmt *stmt);
void check_jumps(Checker *s, Routine *routine);

/* check_block.c, check_routine.c and check_value.c */
void check_declarations(Checker *s, const Block *block);
void check_body(Checker *s, Routine *routine);
void check_routine(Checker *s, Decl *decl);
Signature *new_signature(Checker *s);
void check_initial_value(Checker *s, Decl *decl);
void check_structured_constant(Checker *s, const Decl *decl);

/* charset.c */
void choose_charset(Context *context, Module *module);

#endif
