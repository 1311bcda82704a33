/* What is worked out about a checked program before any C is made. */
#ifndef LOWER_ANALYSIS_H
#define LOWER_ANALYSIS_H

#include "lower/c_tree.h"
#include "sema/model.h"

/* Places are bits: several may share one, so a clash of bits only says "perhaps". */
#define PLACE_REFERENCE UINT64_C(1) /* whatever a VAR parameter stands for */
#define PLACE_HEAP UINT64_C(2)
#define PLACE_WORLD UINT64_C(4) /* files, and leaving by GOTO */
#define PLACE_ANY_FRAME UINT64_C(8)
#define PLACE_FRAMES UINT64_C(0xFFF0) /* a bit for each level of routine */

#define PLACE_GLOBALS (~UINT64_C(0xFFFF))

enum { MAY_FAIL = 1, MAY_JUMP_OUT = 2 };

typedef struct Effects {
    uint64_t exits; /* other than by its end */
    uint64_t reads;
    uint64_t writes;
    uint64_t local_reads; /* of variables that no other routine sees */
    uint64_t local_raises;
    uint64_t local_lowers;
    uint64_t types_written; /* outside the routine's own variables */
    uint64_t types_written_by_reference;
} Effects;

typedef enum Storage { STORE_GLOBAL, STORE_LOCAL, STORE_STATIC, STORE_FRAME, STORE_LOOP } Storage;

typedef struct SymbolFacts {
    CName *name;
    CName *argument;  /* of a parameter that is copied on entry */
    CName *position;  /* the macro for a field of an overlay */
    Symbol *flag;     /* of a result: says that it has been assigned */
    const Stmt *loop; /* that the variable controls, while its body is lowered */
    Storage storage;
    bool is_declared;
    bool is_mentioned;
    bool is_consulted; /* a tag that the program reads */
    bool by_pointer;   /* a value parameter that arrives as a pointer */
    bool is_copied;
    bool is_wide;
    int64_t first_bit; /* of a field, in 60-bit words */
    int64_t bits;
} SymbolFacts;

typedef struct TypeFacts {
    const CType *c;
    CName *name;
    const char *hint; /* a name for it, if the program gives none */
    bool is_declared;

    bool is_opaque;  /* a pointer that C cannot spell, because it leads back to itself */
    bool is_foreign; /* C code sees it */
    bool is_filed;   /* a file of the heading holds it */
    bool is_overlay;
    uint32_t visit;
    uint64_t parts; /* bits of it and of every type in it */
    int64_t bits;   /* in 60-bit words; 0 until laid out */
    int64_t first_variant_bit;
    CName *words;
    CName *loader;
    CName *storer;
} TypeFacts;

typedef struct SignatureFacts {
    CName *name;
    CName *call;
    CName *link;
    bool has_link;   /* some routine passed this way needs its enclosing frame */
    bool is_foreign; /* it must be a plain pointer, because C code sees it */
} SignatureFacts;

typedef struct RoutineFacts {
    Effects effects;
    Routine *link;     /* whose frame it is given */
    bool is_recursive; /* perhaps, counting what C code may call */
    bool recurses_in_pascal;
    bool is_busy; /* a loop or a recursion leads to it */
    bool is_inline;
    bool has_frame;
    bool frame_has_link;
    bool is_declared;
    bool on_stack;
    uint32_t index;
    uint32_t lowest;
    CName *link_name;
    CName *link_field;
    CName *frame_type;
    CName *landing;
    CName *entry; /* the function that is passed in its place */
    CName *entry_link;
    const CType *type;
} RoutineFacts;

typedef struct Analysis {
    Context *context;
    Module *module;
    uint64_t referable; /* places that a VAR parameter can stand for */
    Effects indirect;   /* of calling a formal routine */
    Effects foreign;    /* of calling C */

    uint32_t visit;
} Analysis;

SymbolFacts *symbol_facts(const Analysis *a, const Symbol *symbol);
TypeFacts *type_facts(const Analysis *a, const Type *type);
SignatureFacts *signature_facts(const Analysis *a, const Signature *signature);

/* effects.c */
void find_effects(Analysis *a);
const Effects *effects_of(Analysis *a, const Expr *expr);
const Effects *statement_effects(Analysis *a, const Stmt *stmt);
Effects write_effects(const Analysis *a, const Expr *variable);
bool may_change_control(Analysis *a, const Stmt *loop);

/* Of finding where a variable is, without using it. */
Effects address_effects(Analysis *a, const Expr *variable);
Effects variable_effects(const Symbol *variable);
void add_effects(Effects *sum, const Effects *more);
bool has_side_effects(const Effects *effects);
bool may_change(const Analysis *a, const Effects *writer, const Effects *reader);
bool order_matters(const Analysis *a, const Effects *first, const Effects *second);

/* Whether the routine may change the original of a value parameter while it runs. */
bool may_alias(const Analysis *a, const Routine *routine, const Type *type);

/* frames.c: links, recursion, and where each variable lives */
void plan_frames(Analysis *a);

/* inlining.c */
void plan_inlining(const Analysis *a);

/* overlays.c */
void find_overlays(Analysis *a);
bool is_overlaid(const Analysis *a, const Symbol *field);

/* Why the type cannot be laid out in words, or null. */
const char *word_obstacle(const Analysis *a, const Type *type);

/* Whether C holds the integer type in an int32_t or an int64_t. */
static inline bool is_plain_integer(const Type *type)
{
    return storage_range(type).low <= INT32_MIN;
}

/* ranges.c and intervals.c */
void find_ranges(Analysis *a, const Routine *routine);
void find_constant_ranges(Analysis *a, Expr *constant);
Range range_sum(Range a, Range b);
Range range_negation(Range a);
Range range_product(Range a, Range b);
Range range_quotient(Range a, Range b);
Range range_remainder(Range a, Range b, bool keeps_sign);
Range range_of_bits(TokenKind op, Range a, Range b, Range all);
Range range_magnitude(Range a);
Range range_hull(Range a, Range b);

/* The common part; `b` if there is none, since the program then never gets there. */
Range range_within(Range a, Range b);

#define ANY_VALUE ((Range){-INT64_MAX, INT64_MAX})

#endif
