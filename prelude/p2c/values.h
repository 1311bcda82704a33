/* The types in which strings pass between Pascal and C. See libp2c(3). */
#ifndef P2C_VALUES_H
#define P2C_VALUES_H

#include <stddef.h>
#include <stdint.h>

/* A string value, which only points at its characters. */
typedef struct p2c_text {
    const char *chars;
    size_t length;
} p2c_text;

/* Stands for a string variable of any capacity. */
typedef struct p2c_string {
    uint16_t *length;
    char *body;
    size_t capacity;
} p2c_string;

/* What %STDESCR and %DESCR pass: bytes, and how many. Under %DESCR, a varying string's `pointer`
   leads to its length, which its body follows, and `length` is its capacity. */
typedef struct p2c_descriptor {
    size_t length;
    void *pointer;
} p2c_descriptor;

#endif
