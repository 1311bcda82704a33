/* A plain list of records that behaves as an indexed file should, and random work for both. */
#ifndef TESTS_KEYED_MODEL_H
#define TESTS_KEYED_MODEL_H

#include "keyed_file.h"
#include "unit.h"

enum { ID, NAME, GRADE, BADGE, KEY_COUNT, MOST_PEOPLE = 300 };

typedef struct Person {
    int32_t id;     /* unique and fixed */
    char name[3];   /* repeats and changes */
    int8_t grade;   /* descends, repeats and is fixed */
    uint32_t badge; /* unique, and changes */
    uint32_t pay;
} Person;

typedef struct Entry {
    Person person;
    uint64_t since[KEY_COUNT]; /* when each key got its value */
} Entry;

typedef struct Model {
    Entry entries[MOST_PEOPLE];
    size_t count;
    uint64_t clock;
    size_t key;
    Entry cursor;
    bool has_current;
} Model;

extern const p2c_keyed_shape people;

/* Makes one random call, with at most one change, and checks its result. With a null file, only
   the model moves. */
void work(Model *model, p2c_keyed *file);

/* Whether the file has just the model's records, in the model's order by each key. */
bool agrees(const Model *model, p2c_keyed *file);

/* A file that lasts for one test. */
extern char keyed_path[];

void add_keyed_fixture(TCase *tests);

p2c_keyed *open_keyed(const char *mode, const p2c_keyed_shape *shape);

size_t read_keyed(uint8_t *bytes, size_t most);

void write_keyed(const uint8_t *bytes, size_t size);

#define GIVES(call, status) REQUIRE((call) == P2C_KEYED_##status, "not " #status ": %s", #call)

#endif
