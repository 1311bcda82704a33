/* What depends on how the dialect's machine laid out storage. Every size and place is in bits. */
#ifndef SEMA_LAYOUT_H
#define SEMA_LAYOUT_H

#include "dialect/machines.h"
#include "sema/checker.h"

/* Where a value is kept. */
typedef enum Setting { SET_LOOSE, SET_IN_PACKED_RECORD, SET_IN_PACKED_ARRAY } Setting;

typedef struct Extent {
    int64_t bits;
    int64_t alignment;
} Extent;

typedef struct Slot {
    const Symbol *field;
    int64_t first;
    int64_t bits;
} Slot;

/* Of an array or a record. */
typedef struct Layout {
    int64_t end;  /* of the last component, or of the size that an attribute gives */
    int64_t bits; /* with the padding after that */
    int64_t alignment;
    LIST(Slot) slots;
    int64_t variants_start;
    int64_t element_bits;
    int64_t step;
    bool has_gaps;     /* at the end of each 16-bit word of an array */
    bool is_exact;     /* attributes give a size or position in it */
    bool is_seen;      /* the program asks for its image */
    bool is_shared;    /* analysed: it is in a variable or environment that another unit sees */
    bool is_passed;    /* analysed: to or from a routine that is declared external or global */
    bool is_promised;  /* analysed: every unit that sees the type sees such a routine too */
    bool is_all_bytes; /* analysed: C keeps the whole record as its image */
} Layout;

/* More than any type that has an image; sums and products stop here. */
#define TOO_MANY_BITS (INT64_C(1) << 34)

static inline int64_t whole_bytes(int64_t bits)
{
    return (bits + 7) / 8;
}

/* layout.c. `written` gives the attributes, and may be null. */
Extent extent_of(Context *context, const Type *type, const TypeExpr *written, Setting setting);
int64_t step_of(Context *context, const Type *element, const TypeExpr *written, bool packed);
Layout *layout_of(Context *context, const Type *type);
Slot slot_of(Context *context, const Symbol *field);

/* The size of a record that ends with this field list; `whole` takes in its largest variant. */
int64_t bits_through(Context *context, const Type *record, const FieldList *fields, bool whole);

/* The member that the first bit of a set stands for. */
int64_t first_member(const Context *context, const Type *set);

/* Once its fields are declared. */
void check_record_layout(Checker *s, Type *record, const TypeExpr *syntax);

/* For each written type that has attributes, once their constants are checked. */
void check_type_layout(Checker *s, Type *type, const TypeExpr *syntax);

/* check_images.c */
Type *check_layout_call(Checker *s, Expr *call);

/* A cast with no name has its operand checked and its type set already. */
Type *check_cast(Checker *s, Expr *cast);

/* Pascal 8000's T(x), whose argument has been checked. */
Type *check_changed_type(Checker *s, const Expr *call, Type *type);

/* Notes that the program needs the type's image. False, after an error, if it has none. */
bool check_image(Checker *s, const Type *type, Position at);

/* What a checked expression takes where it is. */
int64_t bits_of_value(Context *context, const Expr *value);

/* How many digits BIN, OCT, HEX, DEC or UDEC gives unasked. */
int64_t usual_digits(Context *context, const Expr *call);

bool holds_kind(const Type *type, TypeKind kind);

#endif
