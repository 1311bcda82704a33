#define _POSIX_C_SOURCE 200809L

#include "keyed_model.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const p2c_key keys[KEY_COUNT] = {
    {offsetof(Person, id), 4, P2C_KEY_SIGNED, 0},
    {offsetof(Person, name), 3, P2C_KEY_CHARACTERS, P2C_KEY_DUPLICATES | P2C_KEY_CHANGES},
    {offsetof(Person, grade), 1, P2C_KEY_SIGNED, P2C_KEY_DUPLICATES | P2C_KEY_DESCENDING},
    {offsetof(Person, badge), 4, P2C_KEY_UNSIGNED, P2C_KEY_CHANGES},
};

const p2c_keyed_shape people = {P2C_KEYED_INDEXED, sizeof(Person), KEY_COUNT, keys};

static Person random_person(void)
{
    Person person = {0};

    person.id = (int32_t)random_between(-300, 300) * 65537;
    for (size_t i = 0; i < sizeof person.name; i++)
        person.name[i] = "a\xE9z"[random_between(0, 2)];
    person.grade = (int8_t)random_between(-3, 3);
    person.badge = (uint32_t)random_between(0, 1000) * 4000037;
    person.pay = (uint32_t)random_bits();
    return person;
}

static int64_t number_of(size_t key, const Person *person)
{
    return key == ID ? person->id : key == GRADE ? person->grade : (int64_t)person->badge;
}

static int64_t compare_values(size_t key, const Person *left, const Person *right)
{
    if (key == NAME)
        return memcmp(left->name, right->name, sizeof left->name);
    return (number_of(key, left) - number_of(key, right)) * (key == GRADE ? -1 : 1);
}

static bool precedes(size_t key, const Entry *left, const Entry *right)
{
    const int64_t order = compare_values(key, &left->person, &right->person);

    return order < 0 || (order == 0 && left->since[key] < right->since[key]);
}

static const Entry *successor(const Model *model, size_t key, const Entry *after)
{
    const Entry *best = NULL;

    for (const Entry *entry = model->entries; entry < model->entries + model->count; entry++) {
        if ((after == NULL || precedes(key, after, entry)) &&
            (best == NULL || precedes(key, entry, best)))
            best = entry;
    }
    return best;
}

static void arrive(Model *model, const Entry *entry)
{
    model->has_current = entry != NULL;
    if (entry != NULL)
        model->cursor = *entry;
}

static void check_reading(const Model *model, p2c_keyed_status status, const Person *read)
{
    REQUIRE(status == (model->has_current ? P2C_KEYED_OK : P2C_KEYED_NOT_FOUND), "status %d",
            status);
    REQUIRE(!model->has_current || memcmp(read, &model->cursor.person, sizeof *read) == 0,
            "the wrong record by key %zu", model->key);
}

static void find(Model *model, p2c_keyed *file)
{
    const p2c_keyed_match match = (p2c_keyed_match)random_between(0, 2);
    const size_t key = model->key = (size_t)random_between(0, KEY_COUNT - 1);
    const Person sought = random_person();
    Person read;

    model->cursor.person = sought;
    model->cursor.since[key] = match == P2C_MATCH_NEXT ? UINT64_MAX : 0;
    const Entry *entry = successor(model, key, &model->cursor);

    if (entry != NULL && match == P2C_MATCH_EQUAL &&
        compare_values(key, &entry->person, &sought) != 0)
        entry = NULL;
    arrive(model, entry);
    if (file != NULL)
        check_reading(model,
                      key == NAME
                          ? p2c_keyed_find_text(file, key, sought.name, 3, match, &read)
                          : p2c_keyed_find_number(file, key, number_of(key, &sought), match, &read),
                      &read);
}

static void next(Model *model, p2c_keyed *file)
{
    Person read;

    arrive(model, successor(model, model->key, &model->cursor));
    if (file != NULL)
        check_reading(model, p2c_keyed_next(file, &read), &read);
}

static Entry *current_entry(Model *model)
{
    for (size_t i = 0; i < model->count && model->has_current; i++) {
        if (model->entries[i].person.id == model->cursor.person.id)
            return &model->entries[i];
    }
    return NULL;
}

/* Puts the person in `old`, or in a new entry. */
static p2c_keyed_status store(Model *model, Entry *old, const Person *person)
{
    Entry entry = {*person, {1, 1, 1, 1}};

    for (size_t key = 0; key < KEY_COUNT; key++) {
        if (old != NULL && compare_values(key, &old->person, person) == 0) {
            entry.since[key] = old->since[key];
        } else if (old != NULL && (keys[key].options & P2C_KEY_CHANGES) == 0) {
            return P2C_KEYED_KEY_CHANGED;
        } else if ((keys[key].options & P2C_KEY_DUPLICATES) != 0) {
            entry.since[key] = ++model->clock;
        } else {
            for (size_t i = 0; i < model->count; i++) {
                if (compare_values(key, &model->entries[i].person, person) == 0)
                    return P2C_KEYED_DUPLICATE;
            }
        }
    }
    *(old != NULL ? old : &model->entries[model->count++]) = entry;
    return P2C_KEYED_OK;
}

static void insert(Model *model, p2c_keyed *file)
{
    const Person person = random_person();
    const p2c_keyed_status status = store(model, NULL, &person);

    REQUIRE(file == NULL || p2c_keyed_insert(file, 0, &person) == status, "insert");
}

static void update(Model *model, p2c_keyed *file)
{
    Entry *old = current_entry(model);
    Person person = random_person();

    if (old != NULL && random_between(0, 9) != 0) {
        person.id = old->person.id;
        person.grade = old->person.grade;
    }
    if (old != NULL && random_between(0, 1) != 0) {
        memcpy(person.name, old->person.name, sizeof person.name);
        person.badge = old->person.badge;
    }
    const p2c_keyed_status status = old == NULL ? P2C_KEYED_NO_CURRENT : store(model, old, &person);

    REQUIRE(file == NULL || p2c_keyed_update(file, &person) == status, "update");
}

static void delete (Model *model, p2c_keyed *file)
{
    Entry *old = current_entry(model);

    REQUIRE(file == NULL ||
                p2c_keyed_delete(file) == (old == NULL ? P2C_KEYED_NO_CURRENT : P2C_KEYED_OK),
            "delete");
    if (old != NULL)
        *old = model->entries[--model->count];
    model->has_current = false;
}

/* The file grows and shrinks by turns. Work starts with a find, which sets the cursor. */
void work(Model *model, p2c_keyed *file)
{
    const bool is_growing = model->clock / 1500 % 2 == 0 && model->count < MOST_PEOPLE;
    const int64_t choice = random_between(0, 9);

    if (choice < 2 || model->key == KEY_COUNT || model->clock == 0)
        find(model, file);
    else if (choice < 4)
        next(model, file);
    else if (choice < 6)
        update(model, file);
    else if (model->count < MOST_PEOPLE && (is_growing ? choice != 6 : model->count < 5))
        insert(model, file);
    else
        delete (model, file);
    model->clock++;
}

bool agrees(const Model *model, p2c_keyed *file)
{
    for (size_t key = 0; key < KEY_COUNT; key++) {
        Person read;
        p2c_keyed_status status = p2c_keyed_first(file, key, &read);
        const Entry *entry = successor(model, key, NULL);

        for (; entry != NULL; entry = successor(model, key, entry)) {
            if (status != P2C_KEYED_OK || memcmp(&read, &entry->person, sizeof read) != 0)
                return false;
            status = p2c_keyed_next(file, &read);
        }
        if (status != P2C_KEYED_NOT_FOUND)
            return false;
    }
    return p2c_keyed_count(file) == model->count;
}

char keyed_path[4096];

static size_t usual_cache_bytes;

static void make_file(void)
{
    const char *folder = getenv("TMPDIR");

    (void)snprintf(keyed_path, sizeof keyed_path, "%s/keyed-XXXXXX",
                   folder == NULL ? "/tmp" : folder);
    ck_assert_int_eq(close(mkstemp(keyed_path)), 0);
    usual_cache_bytes = p2c_keyed_cache_bytes;
}

static void remove_file(void)
{
    ck_assert_int_eq(remove(keyed_path), 0);
    p2c_keyed_cache_bytes = usual_cache_bytes;
}

void add_keyed_fixture(TCase *tests)
{
    tcase_add_checked_fixture(tests, make_file, remove_file);
}

p2c_keyed *open_keyed(const char *mode, const p2c_keyed_shape *shape)
{
    FILE *host = fopen(keyed_path, mode);
    p2c_keyed *file = NULL;

    REQUIRE(host != NULL, "cannot open %s", keyed_path);
    GIVES(p2c_keyed_open(&file, host, shape, mode[1] == '+'), OK);
    return file;
}

size_t read_keyed(uint8_t *bytes, size_t most)
{
    FILE *host = fopen(keyed_path, "rb");

    REQUIRE(host != NULL, "cannot open %s", keyed_path);
    const size_t size = fread(bytes, 1, most, host);

    REQUIRE(fclose(host) == 0 && size < most, "the file is too large");
    return size;
}

void write_keyed(const uint8_t *bytes, size_t size)
{
    FILE *host = fopen(keyed_path, "r+b");

    REQUIRE(host != NULL && fwrite(bytes, 1, size, host) == size && fclose(host) == 0 &&
                truncate(keyed_path, (off_t)size) == 0,
            "cannot write %s", keyed_path);
}
