/* Work in a process of its own, so that no file can end the conversion or hold on to memory. The
   answers wait in a nameless file. */
#ifndef CONVERT_SPOOL_H
#define CONVERT_SPOOL_H

#include "support/buffer.h"

typedef struct Spool {
    int descriptor;
    uint64_t length;
} Spool;

typedef struct Extent {
    uint64_t offset;
    size_t length;
} Extent;

typedef void Task(void *argument, Buffer *answer);

/* Runs the task on a large stack. Returns null, or why there is no answer. */
const char *spool_task(Arena *arena, Spool *spool, Task *task, void *argument, Extent *answer);

/* Adds a part of the spool to the text. */
void spool_read(const Spool *spool, Extent extent, Buffer *text);

/* An answer is a series of fields, each a length and that many bytes. */
void put_field(Buffer *answer, const char *text, size_t length);
void put_text(Buffer *answer, const char *text);
void put_number(Buffer *answer, uint64_t number);

typedef struct Answer {
    Arena *arena;
    Buffer bytes;
    Extent extent; /* of all of it */
    size_t next;
} Answer;

Extent take_field(Answer *answer);
const char *take_text(Answer *answer);
uint64_t take_number(Answer *answer);

#endif
