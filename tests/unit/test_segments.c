/* Segmented files of integers and of text, against a list of lists. Each is tried as a scratch
   file and as a file of the heading. */
#include "cdc_unit.h"

#include <stdio.h>
#include <stdlib.h>

enum { ROUNDS = 300, MOST_SEGMENTS = 12 };

/* The items of a segment are consecutive numbers. */
typedef struct Segment {
    int64_t first;
    int64_t length;
} Segment;

static struct {
    Segment segments[MOST_SEGMENTS];
    int64_t count;
    int64_t current; /* `count` at the end of the file */
    int64_t offset;
} model;

static struct {
    p2c_file file;
    int64_t buffer;
} subject;

static bool is_text;

static void put_item(int64_t item)
{
    if (is_text) {
        WRITE_INT(&subject.file, item, 1);
        WRITELN(&subject.file);
    } else {
        subject.buffer = item;
        PUT(&subject);
    }
}

static int64_t get_item(void)
{
    const int64_t item = is_text ? READ_INT(&subject.file) : subject.buffer;

    if (is_text)
        READLN(&subject.file);
    else
        GET(&subject);
    return item;
}

static void move_model(int64_t count)
{
    const int64_t target = model.current + count;

    model.current = target < 0 ? 0 : target > model.count ? model.count : target;
    model.offset = 0;
}

static void reset(void)
{
    if (is_text)
        RESET_SEGMENTED_TEXT(&subject.file);
    else
        RESET_SEGMENTED(&subject);
    move_model(-MOST_SEGMENTS);
}

/* Some segments are empty, and a few are longer than any buffer. */
static void write_segments(void)
{
    model.count = model.current;
    for (int64_t more = random_between(0, 5); more > 0 && model.count < MOST_SEGMENTS; more--) {
        Segment *segment = &model.segments[model.count++];

        segment->first = random_between(-1000000, 1000000);
        segment->length = random_between(0, random_between(0, 15) == 0 ? 30000 : 3);
        for (int64_t i = 0; i < segment->length; i++)
            put_item(segment->first + i);
        PUTSEG(&subject.file);
    }
    model.current = model.count;
}

static void read_items(int64_t most)
{
    const bool at_end = model.current == model.count;
    const Segment segment = at_end ? (Segment){0, 0} : model.segments[model.current];

    for (; most > 0 && model.offset < segment.length; most--, model.offset++) {
        REQUIRE(!AT_EOS(&subject.file), "segment %d ends early", (int)model.current);
        REQUIRE(get_item() == segment.first + model.offset, "item %d of segment %d is wrong",
                (int)model.offset, (int)model.current);
    }
    REQUIRE(AT_EOS(&subject.file) == (model.offset == segment.length), "EOS is wrong in segment %d",
            (int)model.current);
    REQUIRE(AT_EOF(&subject.file) == at_end, "EOF is wrong in segment %d of %d", (int)model.current,
            (int)model.count);
}

static void wander(void)
{
    for (int64_t steps = random_between(0, 8); steps > 0; steps--) {
        const int64_t count = random_between(-3, model.current == model.count ? 0 : 4);

        GETSEG(&subject.file, count);
        move_model(count);
        if (random_bits() & 1)
            read_items(random_between(0, random_bits() & 1 ? 3 : 40000));
    }
}

static void exercise(void)
{
    if (is_text)
        REWRITE_SEGMENTED_TEXT(&subject.file);
    else
        REWRITE_SEGMENTED(&subject);
    model.count = model.current = 0;
    for (int round = 0; round < ROUNDS; round++) {
        const int64_t count = random_between(-4, 4);

        write_segments();
        if (random_between(0, 3) != 0) {
            reset();
            wander();
        }
        REWRITE_AT(&subject.file, is_text ? 0 : sizeof subject.buffer, count);
        move_model(count);
    }
}

START_TEST(scratch_files_follow_the_model)
{
    is_text = _i == 1;
    exercise();
    p2c_close_within(&subject, sizeof subject);
}
END_TEST

START_TEST(host_files_follow_the_model)
{
    char path[] = "unit-segments.tmp";
    char *arguments[] = {"unit", path, NULL};
    const p2c_parameter files[] = {{"F", &subject.file, P2C_SEGMENTED | (_i == 1 ? P2C_TEXT : 0)},
                                   {0}};
    const p2c_program program = {
        .name = "UNIT", .body = exercise, .unit = &p2c_this_unit, .files = files};

    is_text = _i == 1;
    ck_assert_int_eq(p2c_main(&program, 2, arguments), 0);
    ck_assert_int_eq(remove(path), 0);
}
END_TEST

void add_segment_tests(TCase *tests)
{
    tcase_add_loop_test(tests, scratch_files_follow_the_model, 0, 2);
    tcase_add_loop_test(tests, host_files_follow_the_model, 0, 2);
}
