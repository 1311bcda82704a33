/* The part of the prelude that all dialects share. */
#ifndef P2C_PASCAL_H
#define P2C_PASCAL_H

/* Pascal may compare a value with itself or with the end of its type, assign a variable to itself,
   recurse for ever or follow a NIL into a run-time error, and its C then says the same.
   A fused multiply-add would change results. */
#if defined(__clang__)
#pragma clang diagnostic ignored "-Wtautological-compare"
#pragma clang diagnostic ignored "-Wself-assign"
#pragma clang diagnostic ignored "-Winfinite-recursion"
#pragma STDC FP_CONTRACT OFF
#elif defined(__GNUC__)
#pragma GCC diagnostic ignored "-Wtautological-compare"
#pragma GCC diagnostic ignored "-Wtype-limits"
#pragma GCC diagnostic ignored "-Wbool-compare"
#pragma GCC diagnostic ignored "-Warray-bounds"
#if __GNUC__ >= 12
#pragma GCC diagnostic ignored "-Winfinite-recursion"
#endif
#endif

/* From version 12, GCC's pragma adds to the command's options. */
#if defined(__GNUC__) && __GNUC__ >= 12 && !defined(__clang__) && defined(__OPTIMIZE__) &&         \
    !defined(__OPTIMIZE_SIZE__) && !defined(P2C_PORTABLE)
#define P2C_TUNES_GCC 1
#else
#define P2C_TUNES_GCC 0
#endif

/* GCC's -O2 joins neighbouring stores into one that the next load must wait for, leaves loops
   rolled, where checks cost most, and makes the arms of a CASE jump to a common ending. */
#if P2C_TUNES_GCC
#pragma GCC optimize("no-tree-slp-vectorize", "unroll-loops", "vect-cost-model=dynamic")
#pragma GCC optimize("no-crossjumping", "fp-contract=off")
#pragma GCC diagnostic ignored "-Wstringop-overflow"
#endif

#include "checks.h"
#include "control.h"
#include "heap.h"
#include "sets.h"
#include "text.h"

/* Defined at the end of each translated file. */
UNUSED static const p2c_unit p2c_this_unit;

/* Assigns a whole array. */
#define COPY(target, source) memmove(target, source, sizeof(target))

P2C_COLD _Noreturn void p2c_fail_char(char value, p2c_site site);

#endif
