/* What the parts of the checker share. */
#ifndef SEMA_CHECKER_H
#define SEMA_CHECKER_H

#include "sema/model.h"
#include "syntax/idents.h"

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

/* A CONST string parameter that is measured, or that is passed on to a `formal` one. */
typedef struct CapacityUse {
    const Expr *string;
    const Type *formal;
} CapacityUse;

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
    uint32_t heading_scope; /* the one around the routine heading being checked */
    int64_t global_bytes;
    bool in_type_section;
    bool in_variable_section;
    bool is_inheriting;
    bool calls_other_units;
    uint32_t constant_depth; /* of the expressions being checked that must be constant */
    const Program *unit;     /* whose declarations are being checked */
    ExprList write_only_uses;
    LIST(CapacityUse) capacity_uses;
    /* Routines that the source calls by no name. */
    Symbol *type_change;
    Symbol *conversion;
    Symbol *capacity;
    Symbol *address;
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
/* Of the field, element or target of a pointer that this selects. Null if it has none. */
const Attribute *component_attribute(const Expr *part, const char *name);
void note_write(Checker *s, Expr *variable, bool as_argument);

/* check_type.c */
Type *new_type(Checker *s, TypeKind kind);
Type *new_subrange(Checker *s, Type *host, Range range);
Type *string_type(Checker *s, int64_t length);
Type *check_type(Checker *s, TypeExpr *syntax);
void resolve_pointers(Checker *s, bool finally);
void check_size(Checker *s, Type *type, Position at);

/* check_record.c */
Type *check_record(Checker *s, TypeExpr *syntax);

typedef struct Labelled {
    Range range;
    Position at;
} Labelled;
typedef LIST(Labelled) LabelledList;

/* Checks case labels, and adds their ranges to `ranges`. */
void check_labels(Checker *s, const ExprList *labels, const Type *selector, int32_t number,
                  LabelledList *ranges);

/* Sorts the ranges, and reports those that overlap. */
void check_distinct(Checker *s, LabelledList *ranges, int32_t number);

/* relations.c */
bool same_type(Checker *s, Type *a, Type *b);
bool same_structure(Checker *s, Type *a, Type *b);
bool compatible(Checker *s, Type *a, Type *b);
/* Whether C would declare the two alike. */
bool same_prototype(Checker *s, const Signature *a, const Signature *b);
/* If it is, the value is converted where it needs to be. */
bool is_assignable(Checker *s, Type *target, Expr *value);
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
Expr *ordinal_expr(Checker *s, Position at, Type *type, int64_t value);

/* A string or set constant may point at itself, so an expression is not just copied. */
void move_expr(Expr *to, const Expr *from);

/* Moves it to a new node, so that its old one can become an operation on it. */
Expr *set_aside(Checker *s, const Expr *expr);

/* Finds the symbol of a name or call. False, after an error, if there is none. */
bool resolve_name(Checker *s, Expr *expr);

/* Reports something that will fail if it is ever run. */
void report_sure_failure(Checker *s, Position at, int32_t number, const char *message);

/* check_operator.c */
Type *check_unary(Checker *s, Expr *expr);
void settle_complement(Checker *s, Expr *expr, const Type *target);
Type *check_binary(Checker *s, Expr *expr);
Type *check_bit_operation(Expr *expr);

/* check_strings.c and capacities.c */
Type *varying_type(Checker *s, int64_t capacity);
/* The type of a string value of at most this many characters. */
Type *text_type(Checker *s, int64_t capacity);
Type *open_string_type(Checker *s, bool is_view);
Type *check_varying_type(Checker *s, const TypeExpr *syntax);
void declare_string_fields(Checker *s, Type *string);
/* Whether the dialect takes the expression where a varying string is wanted. */
bool serves_as_string(const Checker *s, const Expr *expr);
void add_constant_text(const Checker *s, Buffer *text, const Expr *constant);
/* Frees the buffer. */
Type *become_literal(Checker *s, Expr *expr, Buffer *text);
Type *check_codes(Checker *s, Expr *expr);
Type *check_join(Checker *s, Expr *expr);
bool is_string_assignable(Checker *s, Type *target, Expr *value);
bool are_comparable_strings(const Checker *s, const Expr *a, const Expr *b);
Type *check_length(Checker *s, Expr *call);
Type *check_capacity(Checker *s, Expr *call);
Type *check_capacity_name(Checker *s, Expr *expr);
void note_capacity_use(Checker *s, const Expr *string, const Type *formal);
void settle_capacities(Checker *s);

/* check_conversions.c */
/* The value cut to the 32 bits of this type. */
int64_t wrapped(int64_t value, const Type *integer);
Type *become_constant(Expr *call, Type *type, int64_t value);
/* Makes a checked expression one of this type. */
void convert_to(Checker *s, Expr *expr, Type *type);
/* The same, only from INTEGER to UNSIGNED or back. */
void adapt_integer(Checker *s, Expr *expr, const Type *type);
/* The type in which two numbers are combined. */
Type *common_number(Checker *s, Expr *a, Expr *b);
Type *check_conversion(Checker *s, Expr *call);
Type *check_scalar_conversion(Checker *s, Expr *call);
Type *check_extreme(Checker *s, Expr *call);
Type *check_ordinal_bound(Checker *s, Expr *call);
Type *check_array_bound(Checker *s, Expr *call);
Type *check_operator_call(Checker *s, Expr *call);

/* check_system.c */
Type *check_mark_or_release(Checker *s, Expr *call);
Type *check_assert(Checker *s, Expr *call);
Type *pointer_to(Checker *s, Type *target);
bool check_addressable(Checker *s, Expr *variable);
Type *check_address(Checker *s, Expr *call);
void take_address(Checker *s, Expr *variable, Type *pointer);
Type *check_argument_of_list(Checker *s, Expr *call);
Type *check_present(Checker *s, Expr *call);
Type *check_find_bit(Checker *s, Expr *call);
Type *check_interlocked(Checker *s, Expr *call);
Type *check_untyped_zero(Checker *s, Expr *call);

/* check_plain.c and fold.c */
Type *check_plain(Checker *s, Expr *call);
/* By the letter of a row. */
Type *result_type(Checker *s, char letter);
Type *fold_call(Checker *s, Expr *call, Type *type);
void fold_relation(Checker *s, Expr *relation);

/* check_arguments.c */
/* Gives the call one argument for each parameter, in their order. */
bool arrange_arguments(Checker *s, Expr *call, const Signature *signature);
/* Whether a call may leave arguments out. If so the second marks them as omitted, and checks those
   that have no parameter; it is false after an error. */
bool has_optional_arguments(const Routine *routine);
bool fill_optional_arguments(Checker *s, Expr *call);
void check_list_argument(Checker *s, const Symbol *formal, Expr *list);
void check_passed_argument(Checker *s, const Symbol *formal, Expr *passed);
/* As if the mechanism stood before the argument. */
void pass_by(Checker *s, const Symbol *formal, Expr *argument, Mechanism mechanism);
bool is_unsafe(const Expr *expr);
void cast_implicitly(Checker *s, Expr *expr, Type *type);

/* check_call.c: the result's type, or the error type for a procedure */
Type *check_call(Checker *s, Expr *call, bool as_function);
void note_callee(Checker *s, Symbol *symbol);
void settle_open_signatures(Checker *s);

/* check_handlers.c */
Type *check_establish(Checker *s, Expr *call);

/* check_predeclared.c and check_io.c */
Type *check_predeclared(Checker *s, Expr *call);
bool check_argument_count(Checker *s, const Expr *call, size_t least, size_t most);
bool check_file(Checker *s, Expr *file, int32_t number);
void add_default_file(Checker *s, Expr *call, Symbol *file);
Type *check_file_motion(Checker *s, Expr *call);
Type *check_read_or_write(Checker *s, Expr *call);

/* check_files.c and check_keys.c */
Type *check_file_call(Checker *s, Expr *call);
void list_named_files(Checker *s);
void check_keys(Checker *s);

/* check_statement.c */
void check_statement(Checker *s, Stmt *stmt);
/* A label that is the name of a constant stands for its number. */
Ident *numbered_label(Checker *s, Ident *label);
void check_jumps(Checker *s, Routine *routine);

/* predeclare.c, check_block.c, check_routine.c and check_parameters.c */
void predeclare_all(Checker *s);
void check_declarations(Checker *s, const Block *block);
void check_body(Checker *s, Routine *routine);
void check_routine(Checker *s, Decl *decl);
Signature *new_signature(Checker *s);
Signature *check_heading(Checker *s, Routine *routine, const Heading *heading);

/* check_variables.c */
void check_variables(Checker *s, const Decl *decl);
/* The variable lasts for the whole run, wherever it is declared. */
void make_static(Checker *s, Symbol *variable);
void note_addressed(Symbol *variable);

/* linkage.c */
void link_variable(Checker *s, Symbol *variable, Section section);
/* Its block follows after all. */
void define_external(Checker *s, Routine *routine, const Decl *decl);
void link_routine(Checker *s, Routine *routine, const Heading *heading);

/* directives.c and sharing.c */
void check_directive(Checker *s, Routine *routine, const Decl *decl);
void settle_linkage(Checker *s);

/* environments.c: leaves a scope open for each */
void inherit_environments(Checker *s);

/* check_constructors.c */
/* Turns a type's name with arguments or subscripts into an EXPR_LIST. */
void recognize_constructor(Checker *s, Expr *expr);
bool is_zero_call(Checker *s, Expr *expr);
/* A list that makes a set or a string becomes a plain one. False for any other. */
bool reduce_to_scalar(Checker *s, Expr *list, Type *type);
void keep_constant(Checker *s, Symbol *constant, const Value *value);
Type *check_constructor(Checker *s, Expr *list);
/* Checks an expression that may take its type from where it is used. */
Type *check_for_type(Checker *s, Type *type, Expr *expr);
void check_as_constant_of(Checker *s, Type *type, Expr *expr);
/* The one that the expression names, or null. */
const Symbol *structured_constant(const Expr *expr);
void check_value_assignment(Checker *s, const Decl *decl);

/* check_value.c */
const Value *check_value(Checker *s, Type *type, Expr *expr);
const Value *zero_value(Checker *s, Type *type);
int64_t check_repetitions(Checker *s, Expr *factor);
void check_members(Checker *s, const Type *type, const Expr *set);
void give_initial_value(Checker *s, Symbol *variable, Expr *value);
/* `place` has the position and the comments. */
void note_initial_value(Checker *s, Symbol *variable, const Value *value, const Ident *place);
void check_initial_value(Checker *s, Decl *decl);
void check_structured_constant(Checker *s, const Decl *decl);

/* narrow_rules.c */
void check_narrow_rules(Checker *s);

/* charset.c */
void choose_charset(Context *context, Module *module);

#endif
