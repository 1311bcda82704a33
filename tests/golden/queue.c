/* queue.pas, translated by p2c from ISO 7185 Pascal. CHAR is ASCII.
   Compile with: cc -O2 $(p2c --cflags) -o queue queue.c $(p2c --libs) */

/* FLAGS: --dialect=iso --checks=off */
/* A sorted list on the heap, saved to a file and read back. Without checks it is plain C. */

#include <p2c/iso.h>
#include <p2c/ascii.h>

typedef struct Job Job;
typedef Job *Link;

struct Job {
    int32_t priority; /* the lowest runs first */
    Link next;
};

static Link first;

typedef struct {
    p2c_file file;
    int32_t buffer;
} SavedType;

static SavedType saved;

static inline void Insert(Link *list, int32_t wanted)
{
    Link fresh = NULL;
    bool here = *list == NULL;

    if (!here)
        here = wanted < (*list)->priority;
    if (here) {
        fresh = NEW(Job);
        fresh->priority = wanted;
        fresh->next = *list;
        *list = fresh;
    } else {
        Insert(&(*list)->next, wanted);
    }
}

/* Empties the list into the file. */
static void Save(void)
{
    Link done = NULL;

    REWRITE(&saved);
    while (first != NULL) {
        saved.buffer = first->priority;
        PUT(&saved);
        done = first;
        first = first->next;
        DISPOSE(done);
    }
}

static void Queue(void)
{
    int32_t i = 0;

    first = NULL;
    for (i = 1; i <= 5; i++)
        Insert(&first, i * 3 % 7);
    Save();
    RESET(&saved);
    while (!AT_EOF(&saved.file)) {
        i = saved.buffer;
        GET(&saved);
        WRITE_INT(OUTPUT, i, 2);
    }
    WRITELN(OUTPUT);
}

int main(int argc, char **argv)
{
    static const p2c_parameter files[] = {{"output", OUTPUT, P2C_TEXT}, {0}};
    static const p2c_program program = {
        .name = "Queue",
        .body = Queue,
        .unit = &p2c_this_unit,
        .files = files,
    };

    return p2c_main(&program, argc, argv);
}

/* Pairs of a line of this file and its line of Pascal, for run-time errors. */
static const uint32_t p2c_lines[] = {
    35,21, 49,33, 52,35, 55,38, 67,46, 68,47, 70,48, 71,49, 73,51, 0
};

UNUSED static const p2c_unit p2c_this_unit = {
    .source = "queue.pas",
    .style = &p2c_iso_style,
    .charset = &p2c_ascii,
    .lines = p2c_lines,
    .c_file = __FILE__,
    .edited = __LINE__ != 100,
};
