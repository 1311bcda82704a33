/* Builds a relative or indexed file by the input's calls, damages it as the input says, and works
   on it again. A patch may come with sound checksums, as otherwise none would get past them. */
#include "fuzz.h"

#include "keyed_file.h"

#include <string.h>

enum { RECORD_SIZE = 6, MOST_BYTES = 1 << 16 };

static const p2c_key keys[] = {
    {0, 2, P2C_KEY_SIGNED, 0},
    {2, 2, P2C_KEY_CHARACTERS, P2C_KEY_DUPLICATES | P2C_KEY_CHANGES | P2C_KEY_DESCENDING},
    {4, 1, P2C_KEY_UNSIGNED, P2C_KEY_DUPLICATES},
};

static uint8_t bytes[MOST_BYTES];

static p2c_keyed_status call(p2c_keyed *file, Script *script)
{
    const uint8_t choice = take(script);
    const uint8_t value = take(script);
    const size_t key = choice / 8 % 4;
    const p2c_keyed_match match = (p2c_keyed_match)(choice / 32 % 3);
    uint8_t record[RECORD_SIZE] = {value, 0, choice / 64, choice / 8 % 2, value % 3};
    int64_t cell = 0;

    switch (choice % 8) {
    case 0:
        return key == 1
                   ? p2c_keyed_find_text(file, key, (char *)record + 2, value % 4, match, record)
                   : p2c_keyed_find_number(file, key, value, match, record);
    case 1:
        return value == 255   ? p2c_keyed_clear(file)
               : value == 254 ? p2c_keyed_last_cell(file, &cell)
                              : p2c_keyed_first(file, key, record);
    case 2:
        return p2c_keyed_next(file, record);
    case 3:
        return p2c_keyed_update(file, record);
    case 4:
        (void)p2c_keyed_next(file, record);
        return p2c_keyed_delete(file);
    default:
        return p2c_keyed_insert(file, value, record);
    }
}

/* A sound file never fails, and has all its records under each key. A damaged one must only end. */
static void work(p2c_keyed *file, Script *script, bool is_sound)
{
    uint8_t record[RECORD_SIZE];

    for (uint8_t count = take(script); count > 0 && script->size != 0; count--)
        EXPECT(call(file, script) < P2C_KEYED_DAMAGED || !is_sound);
    for (size_t key = 0; key < p2c_keyed_shape_of(file)->key_count; key++) {
        uint64_t count = 0;

        for (p2c_keyed_status status = p2c_keyed_first(file, key, record); status == P2C_KEYED_OK;
             status = p2c_keyed_next(file, record))
            EXPECT(++count < MOST_BYTES);
        EXPECT(count == p2c_keyed_count(file) || !is_sound);
    }
}

static size_t read_file(void)
{
    FILE *host = fopen("data", "rb");

    EXPECT(host != NULL);
    const size_t size = fread(bytes, 1, sizeof bytes, host);

    EXPECT(fclose(host) == 0);
    return size;
}

static void seal(uint8_t *start, size_t size)
{
    size -= P2C_KEYED_SUM_SIZE;
    p2c_keyed_put(start + size, P2C_KEYED_SUM_SIZE, p2c_keyed_sum(0, start, size));
}

/* Mends the sums that cover a byte, in a file laid out like `like`. */
static void reseal(const p2c_keyed *like, size_t at)
{
    if (at < like->header_size) {
        seal(bytes, like->summary_at);
        seal(bytes + like->summary_at, like->header_size - 1 - like->summary_at);
        return;
    }
    const p2c_keyed_slot before = (p2c_keyed_slot)((at - like->header_size) / like->layout.size);
    uint8_t *slot = bytes + p2c_keyed_end_of(like, before);

    p2c_keyed_seal_node(like, before + 1, slot);
    p2c_keyed_seal_record(like, slot);
}

static size_t position_from(Script *script, size_t size)
{
    const size_t low = take(script);

    return (low | (size_t)take(script) << 8) % size;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    Script script = {data, size};
    const uint8_t plan = take(&script);
    const uint8_t patches = take(&script) % 8;
    const bool is_closed = plan & 1, is_cut = plan & 2, is_sealed = plan & 4,
               is_writable = plan & 8;
    p2c_keyed_shape shape = {plan & 16 ? P2C_KEYED_RELATIVE : P2C_KEYED_INDEXED, RECORD_SIZE, 3,
                             keys};
    p2c_keyed *file = NULL;

    p2c_keyed_cache_bytes = plan & 32 ? 500 : 1 << 20;
    EXPECT(p2c_keyed_open(&file, fopen("data", "w+b"), &shape, true) == P2C_KEYED_OK);
    work(file, &script, true);
    const p2c_keyed like = *file;
    size_t length = read_file();

    EXPECT(p2c_keyed_close(file) == P2C_KEYED_OK);
    length = is_closed ? read_file() : length;
    for (uint8_t i = 0; i < patches; i++) {
        const size_t at = position_from(&script, length);

        bytes[at] = take(&script);
        if (is_sealed)
            reseal(&like, at);
    }
    write_file("data", bytes, is_cut ? position_from(&script, length) : length);
    shape = (p2c_keyed_shape){P2C_KEYED_EITHER, RECORD_SIZE, 0, NULL};
    for (int32_t round = 0; round < 2; round++) {
        if (p2c_keyed_open(&file, fopen("data", is_writable ? "r+b" : "rb"), &shape, is_writable) !=
            P2C_KEYED_OK) {
            EXPECT(patches != 0 || is_cut);
            break;
        }
        work(file, &script, patches == 0);
        EXPECT(p2c_keyed_close(file) == P2C_KEYED_OK || patches != 0);
    }
    return 0;
}
