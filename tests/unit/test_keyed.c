/* Relative and indexed files in good health. */
#include "keyed_model.h"

#include <string.h>

static const p2c_keyed_shape cells = {P2C_KEYED_RELATIVE, sizeof(int32_t), 0, NULL};

/* Checks the heights and the balance, on which logarithmic time rests. */
static int32_t checked_height(p2c_keyed *file, size_t key, p2c_keyed_slot slot)
{
    uint8_t links[P2C_KEYED_LINKS_SIZE];

    if (slot == 0)
        return 0;
    memcpy(links, p2c_keyed_node(file, slot) + file->trees[key].links_at, sizeof links);
    const int32_t low = checked_height(file, key, p2c_keyed_get32(links));
    const int32_t high = checked_height(file, key, p2c_keyed_get32(links + P2C_KEYED_LINK_SIZE));

    REQUIRE(low - high <= 1 && high - low <= 1, "out of balance");
    REQUIRE(links[P2C_KEYED_HEIGHT_AT] == (low > high ? low : high) + 1, "a wrong height");
    return links[P2C_KEYED_HEIGHT_AT];
}

/* With a cache of one node, of a few, and of all. */
START_TEST(random_work_agrees_with_a_list)
{
    static Model model;

    model = (Model){0};
    p2c_keyed_cache_bytes = _i == 0 ? 0 : _i == 1 ? 4000 : 1 << 20;
    for (int32_t round = 0; round < (_i == 0 ? 12 : 40); round++) {
        p2c_keyed *file = open_keyed("r+b", &people);

        REQUIRE(agrees(&model, file), "after opening %d", round);
        model.key = KEY_COUNT;
        for (int64_t steps = random_between(0, 700); steps > 0; steps--)
            work(&model, file);
        for (size_t key = 0; key < KEY_COUNT; key++)
            checked_height(file, key, file->trees[key].root);
        GIVES(p2c_keyed_close(file), OK);
    }
}
END_TEST

START_TEST(a_scratch_file_works_alike)
{
    static Model model;
    p2c_keyed *file = NULL;

    GIVES(p2c_keyed_open(&file, NULL, &people, true), OK);
    for (int32_t step = 0; step < 20000; step++)
        work(&model, file);
    ck_assert(agrees(&model, file));
    GIVES(p2c_keyed_clear(file), OK);
    model = (Model){0};
    for (int32_t step = 0; step < 500; step++)
        work(&model, file);
    ck_assert(agrees(&model, file));
    GIVES(p2c_keyed_close(file), OK);
}
END_TEST

START_TEST(cells_may_be_far_apart)
{
    p2c_keyed *file = open_keyed("w+b", &cells);
    int64_t cell = -1;
    int32_t value = 0;

    GIVES(p2c_keyed_last_cell(file, &cell), OK);
    ck_assert_int_eq(cell, 0);
    GIVES(p2c_keyed_insert(file, INT64_MAX, &(int32_t){3}), OK);
    GIVES(p2c_keyed_insert(file, 256, &(int32_t){2}), OK);
    GIVES(p2c_keyed_insert(file, 1, &(int32_t){1}), OK);
    GIVES(p2c_keyed_insert(file, 256, &value), DUPLICATE);
    GIVES(p2c_keyed_insert(file, 0, &value), BAD_VALUE);
    GIVES(p2c_keyed_find_number(file, 0, 0, P2C_MATCH_EQUAL, &value), BAD_VALUE);
    GIVES(p2c_keyed_find_number(file, 0, 7, P2C_MATCH_EQUAL, &value), NOT_FOUND);
    ck_assert_int_eq(p2c_keyed_cell(file), 7);
    GIVES(p2c_keyed_next(file, &value), OK);
    GIVES(p2c_keyed_update(file, &(int32_t){value + 20}), OK);
    GIVES(p2c_keyed_close(file), OK);

    file = open_keyed("rb", &(p2c_keyed_shape){P2C_KEYED_EITHER, sizeof value, 0, NULL});
    ck_assert_int_eq(p2c_keyed_shape_of(file)->organization, P2C_KEYED_RELATIVE);
    ck_assert_int_eq(p2c_keyed_cell(file), 0);
    GIVES(p2c_keyed_find_number(file, 0, 1, P2C_MATCH_NEXT, &value), OK);
    ck_assert(value == 22 && p2c_keyed_cell(file) == 256);
    GIVES(p2c_keyed_last_cell(file, &cell), OK);
    ck_assert(cell == INT64_MAX);
    GIVES(p2c_keyed_insert(file, 2, &value), READ_ONLY);
    GIVES(p2c_keyed_update(file, &value), READ_ONLY);
    GIVES(p2c_keyed_delete(file), READ_ONLY);
    GIVES(p2c_keyed_clear(file), READ_ONLY);
    GIVES(p2c_keyed_close(file), OK);
}
END_TEST

START_TEST(a_value_must_suit_its_key)
{
    p2c_keyed *file = open_keyed("w+b", &people);
    Person read;

    GIVES(p2c_keyed_insert(file, 0, &(Person){1, "abc", -128, 1, 0}), OK);
    GIVES(p2c_keyed_insert(file, 0, &(Person){2, "acc", 127, UINT32_MAX, 0}), OK);
    GIVES(p2c_keyed_find_text(file, NAME, "ab", 2, P2C_MATCH_EQUAL, &read), OK);
    ck_assert_int_eq(read.id, 1);
    GIVES(p2c_keyed_find_text(file, NAME, "ab", 2, P2C_MATCH_NEXT, &read), OK);
    ck_assert_int_eq(read.id, 2);
    GIVES(p2c_keyed_find_text(file, NAME, "abcd", 4, P2C_MATCH_EQUAL, &read), BAD_VALUE);
    GIVES(p2c_keyed_find_text(file, ID, "a", 1, P2C_MATCH_EQUAL, &read), BAD_VALUE);
    GIVES(p2c_keyed_find_number(file, NAME, 1, P2C_MATCH_EQUAL, &read), BAD_VALUE);
    GIVES(p2c_keyed_find_number(file, GRADE, -128, P2C_MATCH_EQUAL, &read), OK);
    GIVES(p2c_keyed_find_number(file, GRADE, 128, P2C_MATCH_EQUAL, &read), BAD_VALUE);
    GIVES(p2c_keyed_find_number(file, BADGE, UINT32_MAX, P2C_MATCH_EQUAL, &read), OK);
    GIVES(p2c_keyed_find_number(file, BADGE, -1, P2C_MATCH_EQUAL, &read), BAD_VALUE);
    GIVES(p2c_keyed_find_number(file, KEY_COUNT, 1, P2C_MATCH_EQUAL, &read), NO_SUCH_KEY);
    GIVES(p2c_keyed_first(file, KEY_COUNT, &read), NO_SUCH_KEY);
    GIVES(p2c_keyed_close(file), OK);
}
END_TEST

static p2c_keyed_status try_shape(p2c_keyed_organization organization, size_t size, size_t number,
                                  p2c_key key)
{
    p2c_key keys[KEY_COUNT + 1] = {{0}};
    const p2c_keyed_shape shape = {organization, size, number + 1, keys};
    p2c_keyed *file = NULL;

    keys[number] = key;
    const p2c_keyed_status status = p2c_keyed_open(&file, fopen(keyed_path, "r+b"), &shape, true);

    return status == P2C_KEYED_OK ? p2c_keyed_close(file) : status;
}

START_TEST(shapes_are_checked)
{
    const p2c_keyed_organization indexed = P2C_KEYED_INDEXED;
    const size_t size = sizeof(Person);
    const uint32_t at = offsetof(Person, grade);
    const p2c_key grade = {at, 1, P2C_KEY_SIGNED, 0};

    GIVES(try_shape(indexed, at, 0, grade), BAD_SHAPE);
    GIVES(try_shape(indexed, size, 1, grade), BAD_SHAPE);
    GIVES(try_shape(indexed, size, 0, (p2c_key){0, 9, P2C_KEY_SIGNED, 0}), BAD_SHAPE);
    GIVES(try_shape(P2C_KEYED_EITHER, size, 0, grade), BAD_SHAPE);
    GIVES(p2c_keyed_close(open_keyed("w+b", &people)), OK);
    GIVES(try_shape(indexed, size, GRADE, grade), OK);
    GIVES(try_shape(indexed, size, GRADE, (p2c_key){at, 1, P2C_KEY_SIGNED, P2C_KEY_ASCENDING}),
          OTHER_KEY);
    GIVES(try_shape(indexed, size, GRADE, (p2c_key){at, 1, P2C_KEY_UNSIGNED, 0}), OTHER_KEY);
    GIVES(try_shape(indexed, size, NAME, grade), OTHER_KEY);
    GIVES(try_shape(indexed, size, KEY_COUNT, grade), NO_SUCH_KEY);
    GIVES(try_shape(indexed, size + 1, GRADE, grade), OTHER_RECORD_SIZE);
    GIVES(try_shape(P2C_KEYED_RELATIVE, size, GRADE, grade), OTHER_ORGANIZATION);
    write_keyed((const uint8_t *)"a line of text\n", 15);
    GIVES(try_shape(indexed, size, GRADE, grade), OTHER_ORGANIZATION);
    write_keyed((const uint8_t *)"P2CKEY\2\0 and more", 17);
    GIVES(try_shape(indexed, size, GRADE, grade), OTHER_VERSION);
}
END_TEST

START_TEST(there_may_be_255_keys_of_255_bytes)
{
    p2c_key keys[P2C_KEYED_MAX_KEYS];
    char record[P2C_KEYED_MAX_KEYS + P2C_KEYED_MAX_KEY_SIZE] = {0};
    const p2c_keyed_shape shape = {P2C_KEYED_INDEXED, sizeof record, P2C_KEYED_MAX_KEYS, keys};

    for (uint32_t i = 0; i < P2C_KEYED_MAX_KEYS; i++)
        keys[i] = (p2c_key){i, P2C_KEYED_MAX_KEY_SIZE, P2C_KEY_CHARACTERS, P2C_KEY_DUPLICATES};
    p2c_keyed *file = open_keyed("w+b", &shape);

    for (size_t i = 0; i < 20; i++) {
        for (size_t k = 0; k < sizeof record; k++)
            record[k] = (char)((i + k) % 20);
        GIVES(p2c_keyed_insert(file, 0, record), OK);
    }
    GIVES(p2c_keyed_close(file), OK);
    file = open_keyed("rb", &shape);
    for (size_t key = 0; key < P2C_KEYED_MAX_KEYS; key++) {
        GIVES(p2c_keyed_first(file, key, record), OK);
        REQUIRE(record[key] == 0, "the lowest by key %zu", key);
    }
    GIVES(p2c_keyed_close(file), OK);
}
END_TEST

START_TEST(space_is_reused_and_given_back)
{
    static uint8_t bytes[1 << 16];
    p2c_keyed *file = open_keyed("w+b", &cells);
    const size_t header = read_keyed(bytes, sizeof bytes);
    const size_t slot = file->layout.size;
    int32_t value = 0;

    for (int32_t cell = 1; cell <= 5000; cell++) {
        GIVES(p2c_keyed_insert(file, cell, &cell), OK);
        GIVES(p2c_keyed_first(file, 0, &value), OK);
        GIVES(cell > 1000 ? p2c_keyed_delete(file) : p2c_keyed_update(file, &value), OK);
    }
    ck_assert_uint_eq(read_keyed(bytes, sizeof bytes), header + 1001 * slot);
    while (p2c_keyed_next(file, &value) == P2C_KEYED_OK)
        GIVES(value % 100 == 0 ? P2C_KEYED_OK : p2c_keyed_delete(file), OK);
    GIVES(p2c_keyed_close(file), OK);
    ck_assert_uint_eq(read_keyed(bytes, sizeof bytes), header + 10 * slot);
    file = open_keyed("r+b", &cells);
    for (int32_t cell = 4100; cell <= 5000; cell += 100)
        ck_assert(p2c_keyed_next(file, &value) == P2C_KEYED_OK && value == cell);
    GIVES(p2c_keyed_clear(file), OK);
    ck_assert_uint_eq(read_keyed(bytes, sizeof bytes), header);
    GIVES(p2c_keyed_close(file), OK);
}
END_TEST

/* These bytes were worked out from docs/file-formats.md, with zlib's CRC-32. */
START_TEST(the_format_is_as_documented)
{
    static const uint8_t expected[] = {
        0x50, 0x32, 0x43, 0x4B, 0x45, 0x59, 0x01, 0x00, 0x03, 0x00, 0x00, 0x00, 0x02, 0x01, 0x00,
        0x00, 0x01, 0x00, 0x00, 0x00, 0x02, 0x02, 0x13, 0x00, 0x25, 0x7A, 0xD0, 0x3C, 0x02, 0x00,
        0x00, 0x00, 0x02, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x02, 0x00, 0x00, 0x00, 0x00,
        0x00, 0x00, 0x00, 0x01, 0x00, 0x00, 0x00, 0x59, 0x89, 0xB3, 0xE4, 0x52, 0x00, 0x00, 0x00,
        0x00, 0x02, 0x00, 0x00, 0x00, 0x02, 0x7D, 0xFE, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00,
        0x01, 0x88, 0xE7, 0x66, 0x00, 0x01, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00,
        0x00, 0x00, 0x61, 0x01, 0x02, 0xF3, 0xEE, 0x9D, 0xE9, 0x52, 0x00, 0x00, 0x00, 0x00, 0x00,
        0x00, 0x00, 0x00, 0x01, 0x8F, 0xFC, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x02, 0x83,
        0x15, 0x44, 0x92, 0x02, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00,
        0x62, 0x03, 0xF0, 0x39, 0x56, 0x88, 0x05, 0x52};
    const p2c_key key = {1, 2, P2C_KEY_SIGNED,
                         P2C_KEY_LITTLE_ENDIAN | P2C_KEY_DUPLICATES | P2C_KEY_DESCENDING};
    p2c_keyed *file = open_keyed("w+b", &(p2c_keyed_shape){P2C_KEYED_INDEXED, 3, 1, &key});
    uint8_t bytes[200];

    GIVES(p2c_keyed_insert(file, 0, "a\1\2"), OK);
    GIVES(p2c_keyed_insert(file, 0, "b\3\xF0"), OK);
    GIVES(p2c_keyed_close(file), OK);
    ck_assert_uint_eq(read_keyed(bytes, sizeof bytes), sizeof expected);
    ck_assert_mem_eq(bytes, expected, sizeof expected);
}
END_TEST

void add_keyed_tests(TCase *tests)
{
    add_keyed_fixture(tests);
    tcase_add_loop_test(tests, random_work_agrees_with_a_list, 0, 3);
    tcase_add_test(tests, a_scratch_file_works_alike);
    tcase_add_test(tests, cells_may_be_far_apart);
    tcase_add_test(tests, a_value_must_suit_its_key);
    tcase_add_test(tests, shapes_are_checked);
    tcase_add_test(tests, there_may_be_255_keys_of_255_bytes);
    tcase_add_test(tests, space_is_reused_and_given_back);
    tcase_add_test(tests, the_format_is_as_documented);
}
