/* calculator.pas, translated by p2c from ISO 7185 Pascal. CHAR is ASCII.
   Compile with: cc -O2 $(p2c --cflags) -o calculator calculator.c $(p2c --libs) */

/* FLAGS: --dialect=iso */
/* Evaluates sums of products of digits: nested routines, and a GOTO out of them. */

#include <p2c/iso.h>
#include <p2c/ascii.h>

#define Width 12

typedef char Formula[Width];

typedef struct {
    p2c_landing *landing;
    const char *line;
    int32_t position;
} EvaluateFrame;

static inline void Reject(EvaluateFrame *outer)
{
    WRITE_TEXT(OUTPUT, "error in column ");
    WRITE_INT(OUTPUT, outer->position, 1);
    WRITELN(OUTPUT);
    p2c_goto(outer->landing, 9);
}

/* Passes over the symbol if it comes next. */
static inline bool Accept(EvaluateFrame *outer, char symbol)
{
    bool result = outer->line[INDEX(outer->position, 1, Width)] == symbol;

    if (outer->line[INDEX(outer->position, 1, Width)] == symbol)
        outer->position = INT((int64_t)outer->position + 1);
    return result;
}

static inline int32_t Sum(EvaluateFrame *outer);

static inline int32_t Factor(EvaluateFrame *outer)
{
    int32_t result = 0;
    bool has_result = false;

    if (Accept(outer, '(')) {
        CHECK_STACK();
        result = Sum(outer);
        has_result = true;
        if (!Accept(outer, ')'))
            Reject(outer);
    } else if (BETWEEN(ORD(outer->line[INDEX(outer->position, 1, Width)]), '0', '9')) {
        result = ORD(outer->line[INDEX(outer->position, 1, Width)]) - '0';
        has_result = true;
        outer->position = INT((int64_t)outer->position + 1);
    } else {
        Reject(outer);
    }
    CHECK_RESULT(has_result);
    return result;
}

static inline int32_t Term(EvaluateFrame *outer)
{
    CHECK_STACK();
    int32_t product = Factor(outer);

    while (Accept(outer, '*'))
        product = INT((int64_t)product * Factor(outer));
    return product;
}

static inline int32_t Sum(EvaluateFrame *outer)
{
    CHECK_STACK();
    int32_t total = Term(outer);

    while (Accept(outer, '+'))
        total = INT((int64_t)total + Term(outer));
    return total;
}

static void Evaluate_body(void *variables, int32_t label)
{
    EvaluateFrame *frame = variables;
    if (label == 9)
        goto label_9;
    frame->position = 1;
    WRITE_INT(OUTPUT, Sum(frame), 1);
    WRITELN(OUTPUT);
label_9:;
}

static void Evaluate(const Formula line)
{
    EvaluateFrame frame = {.line = line};

    p2c_run_block(&frame.landing, Evaluate_body, &frame);
}

static void Calculator(void)
{
    Evaluate("2*(3+4)+1   ");
    Evaluate("2*(3+)      ");
}

int main(int argc, char **argv)
{
    static const p2c_parameter files[] = {{"output", OUTPUT, P2C_TEXT}, {0}};
    static const p2c_program program = {
        .name = "Calculator",
        .body = Calculator,
        .unit = &p2c_this_unit,
        .files = files,
    };

    return p2c_main(&program, argc, argv);
}

/* Pairs of a line of this file and its line of Pascal, for run-time errors. */
static const uint32_t p2c_lines[] = {
    22,13, 31,20, 33,21, 46,28, 51,33, 52,34, 54,35, 58,38, 64,42, 68,44, 74,48, 78,50,
    88,56, 0
};

UNUSED static const p2c_unit p2c_this_unit = {
    .source = "calculator.pas",
    .style = &p2c_iso_style,
    .charset = &p2c_ascii,
    .lines = p2c_lines,
    .c_file = __FILE__,
    .edited = __LINE__ != 131,
};
