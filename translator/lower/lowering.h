/* What the parts of lowering share. */
#ifndef LOWER_LOWERING_H
#define LOWER_LOWERING_H

#include "lower/analysis.h"
#include "lower/build.h"

/* Where a value is kept: a C object, or a field of an overlay's words or bytes. */
typedef struct Place {
    const Type *type;
    CExpr *c;        /* the object; for an array, perhaps only a pointer to its first element */
    CExpr *field;    /* in the words or bytes `c` */
    bool is_narrow;  /* a component of something packed */
    bool is_pointer; /* an array whose size C does not know */
    const struct Home *home; /* where an image goes back to, once it has been changed */
} Place;

/* An integer that has been computed, and has perhaps not been checked. */
typedef struct Number {
    CExpr *c;
    Range range;
} Number;

/* Which words of an endless row of bits a set takes. Word 0 alone is a plain uint64_t. */
typedef struct Shape {
    int64_t first;
    int64_t words;
} Shape;

/* A variable in which strings are made. */
typedef struct Room {
    CStmt *declaration;
    int64_t capacity;
} Room;

enum { LONGEST_REAL_RUN = 4 };

/* Assignments to reals, one after another in the block being lowered, that can share a check. */
typedef struct RealRun {
    const Expr *targets[LONGEST_REAL_RUN];
    size_t count;
    size_t first; /* in the block */
} RealRun;

typedef enum RunScope { RUNS_NOWHERE, RUNS_OF_LOCALS, RUNS_ANYWHERE } RunScope;

/* The routine being lowered. */
typedef struct Body {
    const Routine *routine;
    CExpr *frame; /* as an object */

    CExpr *first_owned;
    CBlock *top;    /* its outermost statements */
    CBlock hoisted; /* variables that a jump into a statement must not pass over */
    LIST(Room) rooms;
    size_t rooms_in_use; /* by the statement being lowered */
    const WithItem *with;
    const Stmt *recursive_branch; /* that checks the stack, if the start does not */
    bool returns_directly;
} Body;

struct Lowering {
    Context *context;
    Analysis *analysis;
    Module *module;
    CUnit *unit;
    Body *body;
    CBlock *block;
    CBlock afterwards; /* puts back the strings that a procedure has changed in copies */
    const Line *line;
    uint32_t switches;   /* of the statement being lowered */
    TypeList pointed_at; /* records that may so far be only declared */
    bool in_capitals;    /* the source has no small letters to speak of */
    bool is_static;      /* only a constant expression of C will do */
    TextList headers;    /* of the prelude, beyond the dialect's */
    bool uses_math;
    bool uses_words;
    bool observes_characters;
    bool reads_arguments;
    RunScope real_runs;
    size_t longest_case; /* in runs of consecutive labels */
    int64_t frame_bytes;
    Range default_members;
    struct SetConstant *set_constants;
    struct StringType *string_types;
    struct NameTable *name_tables;
};

static inline bool checks(Position at, uint32_t which)
{
    return (at.switches & which) != 0;
}

static inline SymbolFacts *facts_of(const Lowering *l, const Symbol *symbol)
{
    return symbol_facts(l->analysis, symbol);
}

/* lower.c: includes <p2c/NAME.h> */
void use_header(Lowering *l, const char *name);
bool is_linked_with_others(const Module *module);

/* strings.c: the p2c_text of any string or character, and the p2c_string of a variable */
CExpr *lower_text(Lowering *l, const Expr *expr);
CExpr *lower_string_variable(Lowering *l, const Expr *variable);
/* A string variable of at least this capacity that lasts for the statement, and starts unset. */
CExpr *string_room(Lowering *l, int64_t capacity, const char *wish);
const CType *c_string_type(Lowering *l, const Type *string);
CExpr *string_reference(Lowering *l, Place string);
/* A room that is given the value now. */
CExpr *text_in_room(Lowering *l, const Expr *expr);
/* Copies the text of this expression now. */
CExpr *pin_text(Lowering *l, const Expr *expr, CExpr *text);
/* Whether the assignment needs more than a copy of the whole variable. */
bool is_assigned_as_text(const Lowering *l, const Type *target, const Expr *value);
/* `variable` is how the target was written, or null. */
void assign_text(Lowering *l, const Expr *variable, Place target, const Expr *value);
CExpr *string_initializer(Lowering *l, const Expr *constant);
CExpr *lower_string_as(Lowering *l, const Expr *expr, const Type *type);
bool compares_texts(const Lowering *l, const Expr *comparison);
CExpr *compare_texts(Lowering *l, const Expr *expr, const char *relation);
Place string_element(Lowering *l, const Expr *element, Place string);
Place string_field(Lowering *l, const Expr *selection, Place string);
CExpr *lower_length(Lowering *l, const Expr *call);

/* unsigned.c */
bool is_unsigned_type(const Lowering *l, const Type *type);
CExpr *lower_bit_operation(Lowering *l, const Expr *expr);
/* Null if the expression computes nothing. */
CExpr *lower_unsigned_operation(Lowering *l, const Expr *expr);

/* plain.c and extras.c */
CExpr *lower_plain(Lowering *l, const Expr *call);
CExpr *lower_conversion(Lowering *l, const Expr *call);
CExpr *lower_extreme(Lowering *l, const Expr *call);
CExpr *lower_mark_or_release(Lowering *l, const Expr *call);
/* The value of a pointer, which is then set to NIL if the routine is one that does so. */
CExpr *take_pointer(Lowering *l, const Expr *pointer);
CExpr *lower_assert(Lowering *l, const Expr *call);
CExpr *lower_address_of(Lowering *l, const Expr *variable);
CExpr *lower_address(Lowering *l, const Expr *call);
CExpr *lower_find_bit(Lowering *l, const Expr *call);
CExpr *lower_interlocked(Lowering *l, const Expr *call);

/* handlers.c */
CExpr *lower_establish(Lowering *l, const Expr *call);
/* What the routine must disown at its end. */
CExpr *open_handler_place(Lowering *l);

/* mechanisms.c: null for a plain value or variable. `count` is set where the argument stands for
   an array from 1 that has no type to give its bounds. */
CExpr *lower_unusual_argument(Lowering *l, const Symbol *formal, const Expr *argument,
                              CExpr **count);

/* heading.c */
void define_main(Lowering *l);
void declare_module_files(Lowering *l);

/* start.c */
void start_program(Lowering *l);
/* Gives a module's variables the initial values that no initializer of C can. */
void fill_module_variables(Lowering *l);
void announce_initializer(Lowering *l, const Routine *routine);
const char *storage_class(Lowering *l, const Symbol *symbol, Linkage linkage);

/* names.c */
typedef enum Style { STYLE_SMALL, STYLE_TYPE, STYLE_CONSTANT } Style;

const char *styled(const Lowering *l, const char *spelling, Style style);
CName *name_of(Lowering *l, const Symbol *symbol);
const Symbol *canonical_field(const Symbol *field);
CName *invent_global(Lowering *l, const char *wish);

/* A name for a variable that holds the record or file `variable`. */
const char *name_for(Lowering *l, const Expr *variable);

/* types.c */
const CType *c_type(Lowering *l, const Type *type);
const CType *c_type_of(Lowering *l, const Symbol *symbol);
const CType *c_written_type(Lowering *l, const Type *type, const TypeExpr *written);
const CType *c_narrow_type(Lowering *l, const Type *type);
const CType *c_element_type(Lowering *l, const Type *array);
const CType *c_integer_type(Lowering *l);
CName *type_name(Lowering *l, const Type *type, const char *hint);
void define_type_symbol(Lowering *l, const Symbol *symbol);
bool is_c_array(const Type *type);
bool can_be_const(const Type *type);
bool is_narrowed(const Type *type);
CExpr *c_length(Lowering *l, const Type *array);
CExpr *c_zero(Lowering *l, const Type *type);

/* constants.c */
CExpr *lower_constant(Lowering *l, const Expr *constant);
CExpr *ordinal_constant(Lowering *l, const Type *type, int64_t ordinal);

/* A bound of an ordinal type as an integer, by the name that the source gives it. */
CExpr *lower_bound(Lowering *l, const Type *type, bool high);
void define_constant(Lowering *l, const Symbol *symbol);

/* values.c */
CExpr *lower_initializer(Lowering *l, const Value *value);
bool needs_statements(const Lowering *l, const Value *value);
void store_initial_value(Lowering *l, Place place, const Value *value);

/* places.c */
Place lower_place(Lowering *l, const Expr *expr);
Place variable_place(Lowering *l, const Symbol *variable);
Place element_place(Lowering *l, Place array, CExpr *subscript);
Place field_place(Lowering *l, Place record, const Symbol *field);
CExpr *lower_subscript(Lowering *l, const Type *array, const Expr *index);
CExpr *array_length(Lowering *l, const Type *array);
CExpr *element_count(Lowering *l, const Type *array);

/* Whether the object is found with no index or call. */
bool is_fixed(const CExpr *object);

/* Whether C may see the variable as const. */
bool is_read_only(const Lowering *l, const Expr *variable);
CExpr *array_bound(Lowering *l, const Type *array, bool high);
CExpr *frame_of(Lowering *l, const Routine *owner);
CExpr *load(Lowering *l, Place place);
void store(Lowering *l, Place place, CExpr *value);

/* A pointer to it; for an array, to its first element. */
CExpr *address_of(Lowering *l, Place place);

/* The same place, found now, so that it stays the same whatever happens to its indexes. */
Place fix_place(Lowering *l, Place place, const char *wish, bool read_only);

/* expressions.c */
CExpr *lower_value(Lowering *l, const Expr *expr);

/* The value as a variable of this type holds it, checked. */
CExpr *lower_as(Lowering *l, const Expr *expr, const Type *type);
bool must_precede(const Lowering *l, const Expr *first, const Expr *second);
/* The same for an argument of a predeclared routine, and all that follow it. */
bool must_precede_rest(const Lowering *l, const Expr *call, size_t index);
CExpr *pin_value(Lowering *l, const Type *type, const char *wish, CExpr *value);

/* The characters of a string or a character, and how many there are. */
CExpr *lower_chars(Lowering *l, const Expr *expr, CExpr **length);

/* numbers.c */
Number lower_number(Lowering *l, const Expr *expr);
CExpr *lower_ordinal(Lowering *l, const Expr *expr);
CExpr *ordinal_of(Lowering *l, const Type *type, CExpr *value);
CExpr *from_ordinal(Lowering *l, const Type *type, CExpr *ordinal);
CExpr *fit_ordinal(Lowering *l, Number number, const Type *type, Position at);
bool is_computed_as_number(const Expr *expr);

/* The nominal range, taking a variable to be set. */
Range claimed_range(const Expr *expr);

/* reals.c */
CExpr *lower_real(Lowering *l, const Expr *expr);
CExpr *lower_unchecked_real(Lowering *l, const Expr *expr);
CExpr *lower_real_as(Lowering *l, const Expr *expr, const Type *type);

/* real_runs.c */
RunScope scope_of_real_runs(const Context *context, const Module *module);
/* After each statement of a sequence, whose C starts at `first` in the block. */
void extend_real_run(Lowering *l, RealRun *run, const Stmt *stmt, size_t first);
void end_real_run(Lowering *l, RealRun *run);

/* stack_checks.c: one of the two emits the check that the routine needs */
void check_stack_at_start(Lowering *l);
void check_stack_in_branch(Lowering *l, const Stmt *branch);

/* sets.c */
Shape shape_of(Range members);
bool is_one_word(const Type *set);
CExpr *lower_set_as(Lowering *l, const Expr *expr, const Type *type);
CExpr *lower_set_comparison(Lowering *l, const Expr *expr);
CExpr *lower_membership(Lowering *l, const Expr *expr);
CExpr *lower_card(Lowering *l, const Expr *set);
CExpr *lower_set_word(Lowering *l, const Expr *set);
CExpr *convert_set(Lowering *l, CExpr *set, const Type *from, const Type *to, Position at);
bool lower_set_update(Lowering *l, const Stmt *assignment);

/* set_constants.c */
CExpr *set_initializer(Lowering *l, const Expr *constant, Shape shape);
CExpr *wide_set_constant(Lowering *l, const Expr *constant, Shape shape);

/* calls.c: null for a procedure, whose call has been emitted */
CExpr *lower_call(Lowering *l, const Expr *expr);

/* predeclared.c, type_changes.c and io.c */
CExpr *lower_predeclared(Lowering *l, const Expr *call);
CExpr *lower_type_change(Lowering *l, const Expr *call);
CExpr *lower_as_word(Lowering *l, const Expr *value);
/* These two give a pointer to the p2c_file. */
CExpr *lower_file(Lowering *l, const Expr *file);
CExpr *file_within(Lowering *l, const Type *type, CExpr *variable);
CExpr *lower_file_routine(Lowering *l, const Expr *call);
CExpr *lower_file_call(Lowering *l, const Expr *call);
Place buffer_place(Lowering *l, const Expr *deref);
void name_local_file(Lowering *l, const Symbol *variable);
CExpr *lower_read(Lowering *l, const Expr *call);
CExpr *lower_write(Lowering *l, const Expr *call);

/* statements.c, cases.c and loops.c */
void lower_statement(Lowering *l, const Stmt *stmt);
/* Comments after the statement's END go to `owner`, if there is one. */
void lower_into(Lowering *l, CBlock *block, const Stmt *stmt, CStmt *owner);
void lower_switch(Lowering *l, const Stmt *stmt);
bool has_only_short_cases(const Lowering *l);
void lower_loop(Lowering *l, const Stmt *stmt);
void lower_goto(Lowering *l, const Stmt *stmt);
void lower_labelled(Lowering *l, const Stmt *stmt);
/* Whether the routine has labels that GOTO names, as against those of its loops. */
bool has_declared_labels(const Routine *routine);
CExpr *label_name(Lowering *l, const Symbol *label);
CExpr *label_number(Lowering *l, const Symbol *label);
CExpr *landing_of(Lowering *l, const Routine *routine);

/* Goes on inside a new loop from `first` to before `end`, and returns the block around it. */
CBlock *open_count(Lowering *l, CExpr *first, CExpr *end, CExpr **counter);

/* A variable that keeps its value across the statements inside this one. */
CExpr *pin_lasting(Lowering *l, const CType *type, const char *wish, CExpr *value);

/* signatures.c */
const CType *c_formal_routine_type(Lowering *l, const Signature *signature);
const CType *c_function_type(Lowering *l, const Routine *routine);
CExpr *routine_name(Lowering *l, const Routine *routine);
CStmt *declare_routine(Lowering *l, const Routine *routine);
CExpr *routine_as_argument(Lowering *l, const Routine *routine, Position at);
bool is_closure(const Lowering *l, const Signature *signature);
bool ends_section(const Signature *signature, size_t index);

const CType *c_parameter_type(Lowering *l, const Symbol *parameter);
CName *argument_name(Lowering *l, const Symbol *parameter);

/* With the bounds of conformant arrays, as C gets them. */
SymbolList all_parameters(const Lowering *l, const Signature *signature);

/* variables.c */
const CType *c_frame_type(Lowering *l, const Routine *routine);
bool is_held_by_pointer(const Lowering *l, const Symbol *variable);
void declare_global(Lowering *l, const Symbol *variable);
void declare_local(Lowering *l, const Symbol *variable, CExpr *value);
void declare_locals(Lowering *l);
void declare_frame(Lowering *l);

/* Copies parameters, stores initial values and takes charge of local files. */
void prepare_variables(Lowering *l);

/* results.c */
void plan_result(Lowering *l, const Routine *function);
bool can_return_directly(const Lowering *l, const Routine *function);
void return_result(Lowering *l);

/* routines.c and post_mortem.c */
void lower_routine(Lowering *l, const Routine *routine);
void enter_post_mortem(Lowering *l);

#endif
