/* The layout of values in 60-bit words. */
#ifndef LOWER_WORD_LAYOUT_H
#define LOWER_WORD_LAYOUT_H

#include "lower/lowering.h"

enum { WORD_BITS = 60 };

int64_t whole_words(int64_t bits);

/* The least that the type takes. For a record, this also places its fields. */
int64_t packed_bits(Lowering *l, const Type *type);

/* What a component takes: a part of a word only if it is packed and fits one. */
int64_t component_bits(Lowering *l, const Type *type, bool packed);

/* The words of an overlay start with the one in which its variants do. */
int64_t first_stored_word(Lowering *l, const Type *record);

#endif
