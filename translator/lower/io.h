/* What the parts of lowering that deal with files share. */
#ifndef LOWER_IO_H
#define LOWER_IO_H

#include "lower/lowering.h"
#include "sema/files.h"

/* The file that the items of a READ or WRITE go through. */
typedef struct Channel {
    CExpr *file;  /* a pointer to the p2c_file */
    CExpr *whole; /* and to the whole variable */
    const Type *type;
    bool goes_on; /* after an error */
} Channel;

static inline const FileRules *file_rules_of(const Lowering *l)
{
    return file_rules(l->context->dialect);
}

/* A call of a macro that this header of the prelude defines. */
#define C_CALL_IN(l, header, ...) (use_header(l, header), C_CALL(l, __VA_ARGS__))

/* io.c: the channel to the call's first argument, whose pointers can be used again and again */
Channel open_channel(Lowering *l, const Expr *call);
void begin_attempt(Lowering *l, const Channel *channel);
void end_attempt(Lowering *l, const Channel *channel);
CExpr *buffer_of(Lowering *l, const Channel *channel);

/* Goes on inside an IF, unless the condition is null, and returns the block around it. */
CBlock *open_if(Lowering *l, CExpr *condition);

/* Null where an error would have stopped the program. */
CExpr *no_error(Lowering *l, const Channel *channel);

/* Where an item is read to, found now if reading could move it. */
Place input_place(Lowering *l, const Expr *variable);

/* A string that C can change: itself, or else a copy that the second function puts back. */
CExpr *open_string(Lowering *l, Place string);
void close_string(Lowering *l, Place string, CExpr *c);

/* The value, of type `from`, as the variable holds it. */
CExpr *fit_input(Lowering *l, CExpr *value, const Type *from, const Expr *variable);

/* These take the call's arguments from `first` on. The last C of writing is returned. */
void read_items(Lowering *l, const Channel *channel, const Expr *call, size_t first);
CExpr *write_items(Lowering *l, const Channel *channel, const Expr *call, size_t first);

/* text_io.c */
void read_text_item(Lowering *l, const Channel *channel, Expr *item);
CExpr *write_text_item(Lowering *l, const Channel *channel, const Expr *item);

/* string_io.c */
void lower_string_read(Lowering *l, const Expr *call);
void lower_string_write(Lowering *l, const Expr *call);

/* opening.c */
void lower_open(Lowering *l, const Channel *channel, const Expr *call);
void lower_find_key(Lowering *l, const Channel *channel, const Expr *call);

#endif
