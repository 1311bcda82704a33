/* Carriage control: column 1 of each line moves the paper. */
#include "stream.h"

/* What a printer does before a line with this first character, after an earlier line. */
static const char *p2c_paper_motion(char control)
{
    switch (control) {
    case '+':
        return "\r";
    case '0':
        return "\n\n";
    case '-':
        return "\n\n\n";
    case '1':
        return "\n\f";
    default:
        return "\n";
    }
}

/* A line's end is held back, since the next line may print over it. */
bool p2c_print(p2c_stream *stream, const char *text, size_t length)
{
    p2c_writer *out = &stream->out;
    bool written = true;

    for (const char *end = text + length; text < end && written;) {
        if (!out->printer_mid_line) {
            const char *motion = p2c_paper_motion(*text) + (out->printer_owes_line ? 0 : 1);

            written = p2c_store_write(&stream->store, motion, strlen(motion));
            out->printer_owes_line = true;
            out->printer_mid_line = *text++ != '\n';
            continue;
        }
        const char *line_end = memchr(text, '\n', (size_t)(end - text));

        written =
            p2c_store_write(&stream->store, text, (size_t)((line_end ? line_end : end) - text));
        out->printer_mid_line = line_end == NULL;
        text = line_end == NULL ? end : line_end + 1;
    }
    return written;
}
