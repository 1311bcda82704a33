/* Values as the bytes that the dialect's machine held. */
#ifndef LOWER_IMAGES_H
#define LOWER_IMAGES_H

#include "lower/lowering.h"
#include "sema/layout.h"

typedef struct Home Home;

/* byte_overlays.c: which records C keeps as images */
void find_shared_types(const Analysis *a);

/* `certain` and `likely` are reads through one variant of what another wrote, or null. */
void judge_bytes(const Analysis *a, const Type *record, const Expr *certain, const Expr *likely);
void keep_seen_records(const Analysis *a);
bool is_all_bytes(const Analysis *a, const Type *type);

/* overlays.c */
void make_overlay(const Analysis *a, const Type *type, bool variants_only);
void mark_filed(const Analysis *a, const Type *type);

/* images.c */

/* LENGTH or BODY, and a character, of a varying string in an image. */
Place image_string_field(Lowering *l, const Expr *selection, Place string);
Place image_character(Lowering *l, const Expr *element, Place string);

/* Stores what an image holds, with no copy between where the target is native. */
void load_into(Lowering *l, Place target, Place source);
void use_images(Lowering *l);
int64_t first_stored_bit(const Lowering *l, const Type *record);
int64_t stored_bytes(const Lowering *l, const Type *record);

/* A p2c_bits; the first also includes the header, which a plain cast does without. */
CExpr *bit_field(Lowering *l, int64_t first, int64_t bits);
CExpr *field_constant(Lowering *l, int64_t first, int64_t bits);

/* Whether the object is a variable, or a member of one. */
bool never_moves(const CExpr *object);
Place part_of(Lowering *l, Place whole, const Type *type, CExpr *field);
CExpr *stored_image(Lowering *l, Place record);
const CType *c_image_pointer(Lowering *l, bool read_only);
CExpr *ordinal_from_bits(Lowering *l, const Type *type, CExpr *bits);

/* Whether a variable of the type has the same bytes in C as on the machine. */
bool is_own_image(const Lowering *l, const Type *type);

/* image_values.c */
bool has_constant_image(const Lowering *l, const Value *record);

/* `.bytes = {...}` for the fields that the record keeps as an image; null if it keeps none. */
CExpr *image_initializer(Lowering *l, const Value *record);

/* casts.c */
Place cast_place(Lowering *l, const Expr *cast);
Place space_place(Lowering *l, const Expr *element);
CExpr *load_from_home(Lowering *l, Place place);
void store_at_home(Lowering *l, Place place, CExpr *value);
const Home *fix_home(Lowering *l, const Home *home, const char *wish, bool read_only);

/* A new array of bytes: zeros, or the image of a value. check_image must have passed its type. */
CExpr *blank_image(Lowering *l, int64_t bits);
CExpr *image_of(Lowering *l, const Expr *value);

/* The same for `bits` at a place, with zeros after them up to `least_bits`. */
CExpr *image_of_place(Lowering *l, Place place, int64_t bits, int64_t least_bits);

/* Gives the place the value whose image this is. */
void store_image(Lowering *l, Place place, CExpr *image, int64_t bits);
Place whole_image(Lowering *l, const Type *type, CExpr *image, int64_t bits);

/* Any expression as a place, which may serve for only one use. */
Place place_of_value(Lowering *l, const Expr *value);

/* radix.c */
CExpr *lower_layout_call(Lowering *l, const Expr *call);

#endif
