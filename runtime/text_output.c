/* Writing strings, integers and Booleans. ISO 7185, 6.9.3 to 6.9.5. */
#include "decimal.h"
#include "stream.h"

void p2c_write_bytes(p2c_file *file, const char *bytes, size_t length, p2c_site site)
{
    p2c_put(file, bytes, length, site);
}

void p2c_write_repeated(p2c_file *file, char fill, int64_t count, p2c_site site)
{
    char run[32];

    if (count <= 0)
        return;
    memset(run, fill, sizeof run);
    if (count <= (int64_t)sizeof run && file->at + sizeof run < file->write_limit) {
        memcpy(file->data + file->at, run, sizeof run);
        file->at += (size_t)count;
        return;
    }
    for (; count > 0; count -= (int64_t)sizeof run)
        p2c_put(file, run, count < (int64_t)sizeof run ? (size_t)count : sizeof run, site);
}

int64_t p2c_odd_width(p2c_file *file, int64_t width, bool of_number, p2c_site site)
{
    const p2c_style *style = site.unit->style;

    if (width == 0 ? !of_number || !style->numbers_need_width : style->left_justifies)
        return width;
    if (!style->takes_negative_width) {
        (void)p2c_stream_of(file, site);
        if (!p2c_recovers(file, P2C_NEGATIVE_WIDTH))
            p2c_fail_value(site, P2C_BAD_WIDTH, width);
    }
    return 0;
}

void p2c_write_field(p2c_file *file, const char *chars, size_t length, int64_t width, p2c_site site)
{
    width = p2c_checked_width(file, width, false, site);
    if (P2C_UNLIKELY(width < 0)) {
        p2c_put(file, chars, -width < (int64_t)length ? (size_t)-width : length, site);
        p2c_write_repeated(file, ' ', -width - (int64_t)length, site);
        return;
    }
    if (site.unit->style->never_cuts ? width < (int64_t)length
                                     : width == 0 && site.unit->style->zero_width_is_all)
        width = (int64_t)length;
    p2c_write_repeated(file, ' ', width - (int64_t)length, site);
    p2c_put(file, chars, width < (int64_t)length ? (size_t)width : length, site);
}

void p2c_write_int(p2c_file *file, int64_t value, int64_t width, p2c_site site)
{
    enum { ROOM = 24 };
    char text[2 * ROOM];

    width = p2c_checked_width(file, width, true, site);
    memset(text, ' ', sizeof text);
    char *first = p2c_digits_before(text + ROOM, value < 0 ? 0 - (uint64_t)value : (uint64_t)value);

    if (value < 0)
        *--first = '-';
    int64_t length = text + ROOM - first;

    if ((uint64_t)width <= ROOM &&
        file->at + ROOM < file->write_limit) { /* a copy of fixed size is quicker */
        length = width > length ? width : length;
        memcpy(file->data + file->at, text + ROOM - length, ROOM);
        file->at += (size_t)length;
        return;
    }
    p2c_write_repeated(file, ' ', width - length, site);
    p2c_put(file, first, (size_t)length, site);
    if (width < 0)
        p2c_write_repeated(file, ' ', -width - length, site);
}

void p2c_write_bool(p2c_file *file, bool value, int64_t width, p2c_site site)
{
    const p2c_style *style = site.unit->style;
    const char *word = value ? style->true_word : style->false_word;
    const int64_t columns = width < 0 && style->left_justifies ? -width : width;
    const bool initial = style->initial_below != 0 && columns < style->initial_below;

    p2c_write_field(file, word, initial ? 1 : strlen(word), width, site);
}

void p2c_page(p2c_file *file, p2c_site site)
{
    p2c_stream *stream = p2c_writing(file, site);

    if (stream != NULL && p2c_is_mid_line(stream))
        p2c_write_char(file, '\n', site);
    p2c_write_char(file, site.unit->style->page_mark, site);
    if (stream != NULL && site.unit->style->page_takes_column) {
        stream->out.column_is_taken = true;
        file->write_limit = 0;
    }
}
