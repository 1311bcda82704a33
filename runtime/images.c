/* Runs of bits, characters, sets and pointers in a byte machine's images. */
#include "p2c/images.h"

#include "p2c/coded.h"
#include "p2c/heap.h"
#include "runtime.h"

void p2c_copy_bits(uint8_t *to, size_t to_bit, const uint8_t *from, size_t from_bit, size_t count,
                   bool big_endian)
{
    size_t done = 0;

    if (to_bit % 8 == 0 && from_bit % 8 == 0) {
        memmove(to + to_bit / 8, from + from_bit / 8, count / 8);
        done = count / 8 * 8;
    }
    while (done < count) {
        const size_t width = count - done < 32 ? count - done : 32;
        const uint64_t bits = p2c_load_bits(from, BIT_FIELD(from_bit + done, width), big_endian);

        p2c_store_bits(to, BIT_FIELD(to_bit + done, width), bits, big_endian);
        done += width;
    }
}

void p2c_load_coded(char *chars, size_t length, const uint8_t *codes, const char *characters,
                    size_t character_count)
{
    for (size_t i = 0; i < length; i++)
        chars[i] = characters[codes[i] < character_count ? codes[i] : codes[i] % character_count];
}

void p2c_store_coded(uint8_t *codes, const char *chars, size_t length, const uint16_t *table,
                     p2c_site site)
{
    for (size_t i = 0; i < length; i++)
        codes[i] = (uint8_t)p2c_ord(table, chars[i], site);
}

uint64_t *p2c_load_set(uint64_t *set, size_t words, const uint8_t *image, p2c_bits field,
                       int64_t origin, bool big_endian)
{
    memset(set, 0, words * sizeof *set);
    for (size_t i = 0; i < p2c_bit_count(field); i++) {
        const uint64_t member = (uint64_t)origin + i;

        if (member / 64 < words)
            set[member / 64] |= p2c_load_bits(image, NTH(field, i, 1, 1), big_endian)
                                << member % 64;
    }
    return set;
}

void p2c_store_set(uint8_t *image, p2c_bits field, int64_t origin, const uint64_t *set,
                   size_t words, bool big_endian)
{
    for (size_t i = 0; i < p2c_bit_count(field); i++) {
        const uint64_t member = (uint64_t)origin + i;

        p2c_store_bits(image, NTH(field, i, 1, 1),
                       member / 64 < words ? set[member / 64] >> member % 64 : 0, big_endian);
    }
}

/* A variable in the heap has the number that ORD gives. Any other gets one from P2C_OUTSIDE on,
   with a gap after it, so that an offset added to the number leads nowhere. */
enum { P2C_OUTSIDE = 0x40000000, P2C_OUTSIDE_GAP = 0x1000, P2C_MOST_OUTSIDE = 0x40000 };

static const void **p2c_outside;

static size_t p2c_outside_count;

static uint64_t p2c_outside_number(const void *pointer, p2c_site site)
{
    static size_t capacity;
    const size_t count = p2c_outside_count;
    size_t index = 0;

    while (index < count && p2c_outside[index] != pointer)
        index++;
    if (index == P2C_MOST_OUTSIDE)
        return UINT64_MAX;
    if (index == count) {
        p2c_outside = p2c_make_room((void *)p2c_outside, count, &capacity, sizeof(void *), site);
        p2c_outside[p2c_outside_count++] = pointer;
    }
    return P2C_OUTSIDE + index * P2C_OUTSIDE_GAP;
}

/* The one machine with 16-bit pointers, the HP 3000, has the greatest of them as NIL. */
static uint64_t p2c_nil_number(p2c_bits field)
{
    return p2c_bit_count(field) == 16 ? INT16_MAX : 0;
}

void *p2c_load_pointer(const uint8_t *image, p2c_bits field, bool big_endian, p2c_site site)
{
    const uint64_t number = p2c_load_bits(image, field, big_endian) & UINT32_MAX;
    const uint64_t index = (number - P2C_OUTSIDE) / P2C_OUTSIDE_GAP;

    if (number == 0 || number == p2c_nil_number(field))
        return NULL;
    if (index < p2c_outside_count && number % P2C_OUTSIDE_GAP == 0)
        return (void *)p2c_outside[index];
    void *variable = p2c_variable_at((int64_t)number);

    if (variable == NULL)
        p2c_fail_as(site, P2C_WILD_POINTER,
                    "the pointer %llu was made up, and leads to no variable",
                    (unsigned long long)number);
    return variable;
}

void p2c_store_pointer(uint8_t *image, p2c_bits field, const void *pointer, bool big_endian,
                       p2c_site site)
{
    const uint64_t nil = p2c_nil_number(field);
    const uint64_t number = pointer == NULL        ? nil
                            : p2c_in_heap(pointer) ? (uint64_t)p2c_address(pointer, site)
                                                   : p2c_outside_number(pointer, site);

    if (pointer != NULL && number >= (nil != 0 ? nil : INT32_MAX))
        p2c_fail_with(site, "too many pointers have been put in fields of %zu bits",
                      p2c_bit_count(field));
    p2c_store_bits(image, field, number, big_endian);
}
