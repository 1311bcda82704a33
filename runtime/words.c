/* Reals, pointers and the control statement, as 60-bit words. */
#include "p2c/words.h"

#include "runtime.h"

#include <math.h>
#include <stdlib.h>

/* The exponent field is in ones' complement, biased by 2000B; two of its values are special. */
enum { P2C_BIAS = 02000, P2C_INDEFINITE = 01777, P2C_INFINITE = 03777 };

int64_t p2c_real_to_word(double value)
{
    int exponent = 0;

    if (isnan(value))
        return (int64_t)P2C_INDEFINITE << 48;
    if (isinf(value))
        return (value < 0 ? -1 : 1) * ((int64_t)P2C_INFINITE << 48);
    int64_t coefficient = (int64_t)(ldexp(frexp(fabs(value), &exponent), 48) + 0.5);

    if (coefficient >> 48 != 0) {
        coefficient >>= 1;
        exponent++;
    }
    exponent -= 48;
    const int64_t biased = exponent + (exponent < 0 ? P2C_BIAS - 1 : P2C_BIAS);

    if (value == 0 || biased < 0)
        return 0;
    return (value < 0 ? -1 : 1) * (biased << 48 | coefficient);
}

double p2c_word_to_real(int64_t word)
{
    const int64_t magnitude = word < 0 ? -word : word;
    const int biased = (int)(magnitude >> 48);
    const double coefficient = (double)(magnitude & ((INT64_C(1) << 48) - 1));

    if (biased == P2C_INDEFINITE)
        return NAN;
    const double value =
        biased == P2C_INFINITE
            ? HUGE_VAL
            : ldexp(coefficient, biased - (biased < P2C_BIAS ? P2C_BIAS - 1 : P2C_BIAS));

    return word < 0 ? -value : value;
}

enum { P2C_CONTROL_ADDRESS = 070, P2C_CONTROL_LENGTH = 80 };

typedef struct p2c_card_image {
    char text[P2C_CONTROL_LENGTH];
    size_t length;
} p2c_card_image;

static void p2c_punch(p2c_card_image *card, const char *text)
{
    while (*text != '\0' && card->length < P2C_CONTROL_LENGTH)
        card->text[card->length++] = p2c_upper(*text++);
}

/* LGO and the arguments: as they stand if they start with a separator, else as a list. */
static p2c_card_image p2c_control_statement(void)
{
    const size_t count = p2c_invoked.argument_count;
    const bool verbatim = count != 0 && strspn(p2c_invoked.arguments[0], "(,.") != 0;
    p2c_card_image card = {{0}, 0};

    p2c_punch(&card, "LGO");
    for (size_t i = 0; i < count; i++) {
        p2c_punch(&card, !verbatim ? "," : i == 0 ? "" : " ");
        p2c_punch(&card, p2c_invoked.arguments[i]);
    }
    if (card.text[card.length - 1] != '.' && card.text[card.length - 1] != ')')
        p2c_punch(&card, ".");
    return card;
}

/* A new variable that holds the control statement. */
static void *p2c_load_control_statement(size_t size, p2c_loader *load, size_t word_count,
                                        p2c_site site)
{
    const p2c_card_image card = p2c_control_statement();
    const char *characters = site.unit->charset->characters;
    const size_t bytes = (word_count + P2C_CONTROL_LENGTH / 10) * sizeof(uint64_t);
    void *variable = p2c_new(size, site);
    uint64_t *words = memset(p2c_resize(NULL, bytes, site), 0, bytes);

    for (size_t i = 0; i < card.length; i++) {
        const char *found = memchr(characters, card.text[i], 64);

        if (found == NULL)
            found = memchr(characters, ' ', 64);
        SET_BITS(words, ELEMENT(0, (int64_t)i, 6), found - characters);
    }
    load(variable, words, FIELD(0, 0, 60));
    free(words);
    return variable;
}

static void *p2c_control_variable;

void *p2c_pointer_at(int64_t address, size_t size, p2c_loader *load, size_t word_count,
                     p2c_site site)
{
    static p2c_loader *loaded_by;

    if (address == 0)
        return NULL;
    if (address == P2C_CONTROL_ADDRESS && load != NULL) {
        if (loaded_by != load)
            p2c_control_variable = p2c_load_control_statement(size, load, word_count, site);
        loaded_by = load;
        return p2c_control_variable;
    }
    void *variable = p2c_variable_at(address);
    const uint32_t seal = variable == NULL ? 0 : ((p2c_cell *)variable)[-1].seal;

    if (variable == NULL || (seal % 2 != 0 && seal != p2c_seal(size)))
        p2c_fail_as(site, P2C_WILD_POINTER,
                    "the pointer %lloB was made up, and leads to no variable of its type",
                    (unsigned long long)address);
    return variable;
}

void p2c_set_pointer(uint64_t *words, p2c_field field, const void *pointer, p2c_site site)
{
    const bool is_control = pointer != NULL && pointer == p2c_control_variable;
    const uint64_t address =
        is_control ? P2C_CONTROL_ADDRESS : (uint64_t)p2c_address(pointer, site);

    if (address > p2c_field_mask(field))
        p2c_fail_with(site, "too many pointers have been put in 18-bit fields");
    p2c_set_bits(words, field, address);
}
