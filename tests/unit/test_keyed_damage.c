/* Relative and indexed files whose writers are killed, and files that are cut or damaged. */
#define _DEFAULT_SOURCE

#include "keyed_model.h"

#include <errno.h>
#include <signal.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

static Model model;

static uint8_t sound[1 << 16];

static uint8_t bytes[1 << 16];

/* Works, with a close now and then, and counts the calls that have returned. */
static _Noreturn void work_until_killed(volatile uint32_t *done)
{
    for (;;) {
        p2c_keyed *file = open_keyed("r+b", &people);

        do {
            work(&model, file);
        } while (++*done % 100 != 0);
        GIVES(p2c_keyed_close(file), OK);
        model.key = KEY_COUNT;
    }
}

/* The parent draws the same random numbers as the child, and so can follow its work. */
START_TEST(a_killed_writer_loses_no_finished_call)
{
    volatile uint32_t *done =
        mmap(NULL, sizeof *done, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);

    ck_assert(done != MAP_FAILED);
    model = (Model){0};
    p2c_keyed_cache_bytes = _i == 0 ? 2000 : 1 << 20;
    for (int32_t round = 0; round < 60; round++) {
        const useconds_t delay = (useconds_t)random_between(0, 3000);
        int status = 0;

        *done = 0;
        model.key = KEY_COUNT;
        const pid_t child = fork();

        ck_assert_int_ge(child, 0);
        if (child == 0)
            work_until_killed(done);
        while (*done == 0 && round % 4 != 0)
            usleep(100);
        usleep(delay);
        ck_assert(kill(child, SIGKILL) == 0 && waitpid(child, &status, 0) == child);
        ck_assert(WIFSIGNALED(status) && WTERMSIG(status) == SIGKILL);
        for (uint32_t step = 1; step <= *done; step++) {
            work(&model, NULL);
            model.key = step % 100 == 0 ? KEY_COUNT : model.key;
        }
        p2c_keyed *file = open_keyed("rb", &people);

        if (!agrees(&model, file))
            work(&model, NULL);
        REQUIRE(agrees(&model, file), "round %d, after %u calls", round, *done);
        GIVES(p2c_keyed_close(file), OK);
    }
}
END_TEST

static Person person_numbered(int32_t id)
{
    return (Person){id, "abc", 1, (uint32_t)id, 0};
}

/* Returns how many people there are; they must be those numbered from 0. */
static int32_t count_people(const char *mode)
{
    p2c_keyed *file = open_keyed(mode, &people);
    int32_t count = 0;
    Person read;

    for (p2c_keyed_status status = p2c_keyed_first(file, NAME, &read); status == P2C_KEYED_OK;
         status = p2c_keyed_next(file, &read))
        REQUIRE(read.id == count++, "a wrong record");
    GIVES(p2c_keyed_close(file), OK);
    return count;
}

START_TEST(a_cut_file_has_its_whole_records)
{
    p2c_keyed *file = open_keyed("w+b", &people);
    const size_t header = file->header_size;
    const size_t slot = file->layout.size;

    for (int32_t id = 0; id < 8; id++) {
        const Person person = person_numbered(id);

        GIVES(p2c_keyed_insert(file, 0, &person), OK);
    }
    GIVES(p2c_keyed_close(file), OK);
    for (size_t size = read_keyed(sound, sizeof sound); size >= header; size--) {
        const int32_t whole = (int32_t)((size - header) / slot);
        const Person person = person_numbered(whole);

        write_keyed(sound, size);
        REQUIRE(count_people("rb") == whole, "cut to %zu", size);
        REQUIRE(read_keyed(bytes, sizeof bytes) == size && memcmp(bytes, sound, size) == 0,
                "a reader has changed the file");
        file = open_keyed("r+b", &people);
        GIVES(p2c_keyed_insert(file, 0, &person), OK);
        GIVES(p2c_keyed_close(file), OK);
        REQUIRE(count_people("rb") == whole + 1, "cut to %zu and extended", size);
    }
    for (size_t size = P2C_KEYED_MARK_SIZE; size < header; size++) {
        write_keyed(sound, size);
        GIVES(p2c_keyed_open(&file, fopen(keyed_path, "r+b"), &people, true), DAMAGED);
    }
}
END_TEST

/* A kill seldom lands inside a write, so this makes each state that one could leave. The update
   goes into a free slot. */
START_TEST(an_update_is_whole_or_absent)
{
    p2c_keyed *file = open_keyed("w+b", &people);
    const size_t slot = file->layout.size;
    const size_t start = file->header_size + slot;
    Person person = person_numbered(0);

    GIVES(p2c_keyed_insert(file, 0, &person), OK);
    GIVES(p2c_keyed_insert(file, 0, &(Person){.id = 1, .badge = 1}), OK);
    GIVES(p2c_keyed_find_number(file, ID, 1, P2C_MATCH_EQUAL, &person), OK);
    GIVES(p2c_keyed_delete(file), OK);
    const size_t size = read_keyed(bytes, sizeof bytes);

    GIVES(p2c_keyed_first(file, ID, &person), OK);
    person.pay = 5;
    GIVES(p2c_keyed_update(file, &person), OK);
    ck_assert_uint_eq(read_keyed(sound, sizeof sound), size);
    GIVES(p2c_keyed_close(file), OK);
    for (size_t written = 0; written <= slot; written++) {
        memcpy(bytes + start, sound + start, written);
        write_keyed(bytes, size);
        file = open_keyed("r+b", &people);
        GIVES(p2c_keyed_first(file, ID, &person), OK);
        REQUIRE(p2c_keyed_count(file) == 1 && person.pay == (written == slot ? 5 : 0), "%zu bytes",
                written);
        GIVES(p2c_keyed_close(file), OK);
    }
}
END_TEST

/* Of a file that was closed, and of one that was not. */
START_TEST(any_changed_byte_is_reported_or_harmless)
{
    p2c_keyed *file = open_keyed("w+b", &people);
    size_t reported = 0;

    for (model = (Model){0}; model.count < 12;)
        work(&model, file);
    size_t size = read_keyed(sound, sizeof sound);

    GIVES(p2c_keyed_close(file), OK);
    size = _i == 0 ? read_keyed(sound, sizeof sound) : size;
    for (size_t at = 0; at < size; at++) {
        memcpy(bytes, sound, size);
        bytes[at] ^= (uint8_t)(1 << random_between(0, 7));
        write_keyed(bytes, size);
        if (p2c_keyed_open(&file, fopen(keyed_path, "r+b"), &people, true) != P2C_KEYED_OK) {
            reported++;
        } else if (agrees(&model, file)) {
            GIVES(p2c_keyed_close(file), OK);
        } else {
            GIVES(p2c_keyed_clear(file), DAMAGED);
            GIVES(p2c_keyed_close(file), DAMAGED);
            reported++;
        }
    }
    ck_assert_uint_gt(reported, size / 3);
}
END_TEST

START_TEST(a_ring_of_links_is_damage)
{
    p2c_keyed *file = open_keyed("w+b", &people);
    Person person = person_numbered(0);

    GIVES(p2c_keyed_insert(file, 0, &person), OK);
    p2c_keyed_put(p2c_keyed_changed_node(file, 1), P2C_KEYED_LINK_SIZE, 1);
    GIVES(p2c_keyed_close(file), OK);
    file = open_keyed("r+b", &people);
    person = person_numbered(-1);
    GIVES(_i == 0 ? p2c_keyed_first(file, ID, &person) : p2c_keyed_insert(file, 0, &person),
          DAMAGED);
    GIVES(p2c_keyed_close(file), DAMAGED);
}
END_TEST

START_TEST(a_full_disk_keeps_the_earlier_records)
{
    p2c_keyed *file = open_keyed("w+b", &people);
    struct rlimit usual;
    Person person = person_numbered(0);

    ck_assert(getrlimit(RLIMIT_FSIZE, &usual) == 0 && signal(SIGXFSZ, SIG_IGN) != SIG_ERR);
    const struct rlimit small = {p2c_keyed_end_of(file, 100) + 7, usual.rlim_max};

    REQUIRE(setrlimit(RLIMIT_FSIZE, &small) == 0, "no limit");
    while (p2c_keyed_insert(file, 0, &person) == P2C_KEYED_OK)
        person = person_numbered(person.id + 1);
    REQUIRE(setrlimit(RLIMIT_FSIZE, &usual) == 0, "still a limit");
    errno = 0;
    GIVES(p2c_keyed_close(file), HOST_ERROR);
    REQUIRE(errno == EFBIG, "the reason is lost");
    ck_assert_int_eq(count_people("r+b"), 100);
}
END_TEST

void add_keyed_damage_tests(TCase *tests)
{
    add_keyed_fixture(tests);
    tcase_add_loop_test(tests, a_killed_writer_loses_no_finished_call, 0, 2);
    tcase_add_test(tests, a_cut_file_has_its_whole_records);
    tcase_add_test(tests, an_update_is_whole_or_absent);
    tcase_add_loop_test(tests, any_changed_byte_is_reported_or_harmless, 0, 2);
    tcase_add_loop_test(tests, a_ring_of_links_is_damage, 0, 2);
    tcase_add_test(tests, a_full_disk_keeps_the_earlier_records);
}
