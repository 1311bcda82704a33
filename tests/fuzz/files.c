/* Reads the input as a program's data; FUZZ_TARGET is text, binary or segmented. The first byte
   picks the dialect, the character set and the size of a component. The next seven pick calls,
   which are made in turn until the file ends or a run-time error comes. */
#include "fuzz.h"

#include "p2c/direct.h"
#include "p2c/formats.h"
#include "p2c/record_files.h"
#include "p2c/recovery.h"
#include "p2c/segments.h"
#include "p2c/text.h"
#include "runtime.h"

#include <setjmp.h>

#define COUNT_OF(array) (sizeof(array) / sizeof *(array))

enum { CALLS = 7, MOST_ERRORS = 8, MOST_STEPS = 3000 };

extern const p2c_style p2c_iso_style, p2c_cdc_style, p2c_pascal6000_style, p2c_pascal8000_style,
    p2c_pascalvs_style, p2c_hp3000_style, p2c_vax_style;

extern const p2c_charset p2c_ascii, p2c_display, p2c_display64, p2c_ebcdic;

/* The first two have segmented files. */
static const p2c_style *const styles[] = {
    &p2c_cdc_style,      &p2c_pascal6000_style, &p2c_iso_style, &p2c_pascal8000_style,
    &p2c_pascalvs_style, &p2c_hp3000_style,     &p2c_vax_style};

static const p2c_charset *const charsets[] = {&p2c_ascii, &p2c_display, &p2c_display64,
                                              &p2c_ebcdic};

static const size_t sizes[] = {1, 3, 8, 100, 70000};

static p2c_file file;

static const p2c_parameter heading[] = {{"data", &file, 0}, {NULL, NULL, 0}};

static p2c_unit unit = {.source = "fuzz.pas", .files = heading};

/* A translated unit is constant, but this one changes with each input. */
#undef P2C_HERE
#define P2C_HERE ((p2c_site){&unit, __LINE__, 0})

static struct {
    bool is_later; /* the dialect has more to read, and direct access */
    uint32_t flags;
    size_t size; /* of a component */
    void *buffer;
    uint8_t calls[CALLS];
    size_t steps;
    size_t errors;
} reader;

static jmp_buf recovery;

static void recover(const p2c_error *error, void *context)
{
    (void)context;
    EXPECT(error->message[0] != '\0');
    longjmp(recovery, 1);
}

/* What is read under ERROR := CONTINUE is not used after an error. */
static void check_real(long double value)
{
    EXPECT(value * 0 == 0 || (file.attempts != 0 && !NO_ERROR_ON(&file)));
}

static void read_text(uint8_t call)
{
    char chars[20];

    switch (call % 8) {
    case 0:
        (void)READ_INT(&file);
        break;
    case 1:
        check_real(READ_REAL(&file));
        break;
    case 2:
        READLN(&file);
        break;
    case 3:
        READ_CHARS(&file, chars, sizeof chars);
        break;
    case 4:
        EXPECT(!AT_EOLN(&file) || PEEK(&file) == ' ');
        break;
    case 5:
        chars[0] = BUFFER(&file);
        EXPECT(READ_CHAR(&file) == chars[0]);
        break;
    default:
        EXPECT(READ_CHAR(&file) != '\n');
    }
}

static void read_later_type(p2c_file *from, uint8_t call)
{
    static const char *const names[] = {"RED", "REDDISH", "BLUE"};
    uint8_t image[9];
    struct {
        uint16_t length;
        char body[5];
    } string = {0};

    switch (call % 8) {
    case 0:
        (void)READ_UNSIGNED(from);
        break;
    case 1:
        check_real(READ_SINGLE(from));
        break;
    case 2:
        check_real(READ_QUAD(from));
        break;
    case 3:
        READ_STRING(from, ((p2c_string){&string.length, string.body, sizeof string.body}));
        EXPECT(string.length <= sizeof string.body);
        break;
    case 4:
        EXPECT((size_t)READ_NAME(from, names) < COUNT_OF(names));
        break;
    case 5:
        READ_BITS(from, image, 70, call & 8 ? 16 : 8);
        break;
    case 6:
        (void)READ_RADIX(from, call & 8 ? 16 : 2);
        break;
    default:
        (void)READ_INT(from);
    }
}

static void move_directly(uint8_t call)
{
    const int64_t number = call % 16;

    if (unit.style == &p2c_vax_style) {
        FIND_COMPONENT(&file, number);
    } else if (unit.style == &p2c_pascalvs_style) {
        SEEK_COMPONENT(&file, number);
    } else {
        SEEK_DIRECT(&file, number);
        EXPECT(FILE_POSITION(&file) == number);
        p2c_ready(&file, reader.buffer, reader.size, P2C_HERE);
    }
}

static void read_later(uint8_t call)
{
    const bool goes_on = unit.style == &p2c_vax_style && (call & 32) != 0;

    if (goes_on)
        ON_ERROR_CONTINUE(&file);
    if (reader.buffer != NULL)
        move_directly(call);
    else if (unit.style == &p2c_pascalvs_style && (call & 32) != 0)
        read_later_type(READ_FIELD(&file, call / 2 % 16), call);
    else if ((call & 16) != 0)
        read_later_type(&file, call);
    else
        read_text(call % 4);
    if (goes_on)
        ON_ERROR_STOP(&file);
}

static void reset(void)
{
    const bool is_direct = reader.is_later && reader.buffer != NULL && reader.calls[0] % 2 != 0;
    const p2c_opening opening = {.history = P2C_OLD, .access = P2C_DIRECT_ACCESS};

    if (is_direct && unit.style == &p2c_vax_style)
        p2c_open_records(&file, reader.buffer, reader.size, &opening, P2C_HERE);
    if (is_direct && unit.style == &p2c_hp3000_style)
        p2c_open_direct(&file, reader.buffer, reader.size, P2C_HERE);
    else
        p2c_reset(&file, reader.buffer, reader.size, reader.flags, P2C_HERE);
}

/* False at the end of the file. */
static bool step(uint8_t call)
{
    const bool is_segmented = (reader.flags & P2C_SEGMENTED) != 0;

    if (call == 255 && reader.steps % 50 == 0) {
        reset();
    } else if (is_segmented && call >= 240 && call < 255) {
        GETSEG(&file, call - 247);
    } else if (AT_EOF(&file)) {
        return false;
    } else if (is_segmented && AT_EOS(&file)) {
        GETSEG(&file, 1);
    } else if (reader.is_later && call >= 64) {
        read_later(call);
    } else if (reader.buffer == NULL) {
        read_text(call);
    } else {
        p2c_get(&file, reader.buffer, reader.size, P2C_HERE);
    }
    return true;
}

static void configure(Script *script)
{
    const char *target = getenv("FUZZ_TARGET");
    const uint8_t choice = take(script);

    EXPECT(target != NULL);
    const bool is_segmented = strcmp(target, "segmented") == 0;
    const bool is_text = is_segmented ? choice >= 128 : strcmp(target, "text") == 0;

    unit.style = styles[choice % (is_segmented ? 2 : COUNT_OF(styles))];
    reader.is_later = !is_segmented && choice % COUNT_OF(styles) >= 4;
    unit.charset = charsets[reader.is_later ? 0 : choice / 8 % COUNT_OF(charsets)];
    reader.flags = (is_text ? P2C_TEXT : 0) | (is_segmented ? P2C_SEGMENTED : 0);
    reader.size = is_text ? 0 : sizes[choice % COUNT_OF(sizes)];
    reader.buffer = is_text ? NULL : malloc(reader.size);
    reader.steps = reader.errors = 0;
    for (size_t i = 0; i < CALLS; i++)
        reader.calls[i] = take(script);
}

/* An odd last call puts filler first, so that the input lies across the end of a buffer. */
static void write_data(Script script)
{
    const size_t filler =
        reader.calls[CALLS - 1] % 2 != 0 && reader.buffer == NULL ? 65536 - 40 : 0;
    uint8_t *bytes = malloc(filler + script.size + 1);

    EXPECT(bytes != NULL);
    memset(bytes, ' ', filler);
    memcpy(bytes + filler, script.data, script.size);
    write_file("data", bytes, filler + script.size);
    free(bytes);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    Script script = {data, size};

    configure(&script);
    write_data(script);
    p2c_set_error_handler(recover, NULL);
    /* A handler may leave an error and go on reading. */
    if (setjmp(recovery) == 0)
        reset();
    else
        reader.errors++;
    while (reader.errors < MOST_ERRORS && reader.steps < MOST_STEPS &&
           step(reader.calls[reader.steps++ % CALLS]))
        continue;
    p2c_set_error_handler(NULL, NULL);
    p2c_hooks.finish();
    free(reader.buffer);
    return 0;
}
