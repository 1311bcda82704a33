/* stock.pas, translated by p2c from CDC Pascal 1.1. CHAR is display code.
   Compile with: cc -O2 $(p2c --cflags) -o stock stock.c $(p2c --libs) */

/* THE STOCK OF A SMALL STORE: RECORDS, SETS, A VALUE SECTION AND DISPLAY CODE. */

#include <p2c/cdc.h>
#include <p2c/display.h>

#define SIZE 4 /* ITEMS IN THE STORE */
#define LOWMARK 10 /* ORDER MORE BELOW THIS */

typedef enum { TOOLS, PAINT, GARDEN } Aisle;
typedef uint64_t Aisles;
typedef char Alfa[10];

typedef struct Item {
    Alfa name;
    Aisle place;
    int64_t count;
    double price; /* OF ONE */
} Item;

static Item shelf[SIZE] = {
    {.name = "HAMMER    ", .place = TOOLS, .count = 12, .price = 7.5},
    {.name = "PRIMER    ", .place = PAINT, .count = 3, .price = 4.25},
    {.name = "RAKE      ", .place = GARDEN, .count = 8, .price = 11.0},
    {.name = "CHISEL    ", .place = TOOLS, .count = 20, .price = 3.0},
};

/* WHAT THE GOODS IN THESE AISLES ARE WORTH */
static double worth(Aisles wanted)
{
    double sum = 0;

    for (int64_t i = 1; i <= SIZE; i++) {
        const Item *item = &shelf[i - 1];
        if (IN(item->place, wanted))
            sum = FINITE(sum + item->count * item->price);
    }
    return sum;
}

static void listorders(void)
{
    for (int64_t i = 1; i <= SIZE; i++) {
        if (shelf[i - 1].count < LOWMARK) {
            WRITE_TEXT(OUTPUT, " ORDER ");
            WRITE_CHARS(OUTPUT, shelf[i - 1].name, 10);
            switch (shelf[i - 1].place) {
            case GARDEN:
                WRITE_LINE(OUTPUT, "IN SPRING"); /* NO HURRY */
                break;
            default:
                WRITE_LINE(OUTPUT, "NOW");
                break;
            }
        }
    }
}

static void stock(void)
{
    WRITE_TEXT(OUTPUT, " INDOORS");
    WRITE_FIXED(OUTPUT, worth(BIT(TOOLS) | BIT(PAINT)), 8, 2);
    WRITELN(OUTPUT);
    listorders();
}

int main(int argc, char **argv)
{
    static const p2c_parameter files[] = {{"OUTPUT", OUTPUT, P2C_TEXT}, {0}};
    static const p2c_program program = {
        .name = "STOCK",
        .body = stock,
        .unit = &p2c_this_unit,
        .files = files,
    };

    return p2c_main(&program, argc, argv);
}

/* Pairs of a line of this file and its line of Pascal, for run-time errors. */
static const uint32_t p2c_lines[] = {
    37,25, 47,34, 51,36, 54,37, 63,43, 0
};

UNUSED static const p2c_unit p2c_this_unit = {
    .source = "stock.pas",
    .style = &p2c_cdc_style,
    .charset = &p2c_display,
    .lines = p2c_lines,
    .c_file = __FILE__,
    .edited = __LINE__ != 93,
};
