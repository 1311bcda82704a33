/* The arguments of an intrinsic for which its declaration has no parameters. Nothing tells whether
   the intrinsic wants such an argument's value or its address, so it gets address and size. */
#ifndef P2C_INTRINSICS_H
#define P2C_INTRINSICS_H

#include "hp3000.h"

typedef struct p2c_arguments {
    size_t count;
    const p2c_descriptor *items;
} p2c_arguments;

#define ARGUMENTS(...)                                                                             \
    ((p2c_arguments){sizeof((const p2c_descriptor[]){__VA_ARGS__}) / sizeof(p2c_descriptor),       \
                     (const p2c_descriptor[]){__VA_ARGS__}})
#define NO_ARGUMENTS ((p2c_arguments){0, NULL})

/* clang-format off */
#define GIVEN(object) {sizeof(object), (void *)&(object)}
#define GIVEN_ARRAY(array, size) {size, (void *)(array)}
#define GIVEN_STRING(s) {STRING(s).capacity, (s).body}
#define OMITTED {0, NULL}
/* clang-format on */

/* Argument `index`, from 0. Its pointer is null if the call left it out. */
P2C_INLINE p2c_descriptor p2c_nth_argument(p2c_arguments arguments, size_t index)
{
    return index < arguments.count ? arguments.items[index] : (p2c_descriptor){0, NULL};
}

#endif
