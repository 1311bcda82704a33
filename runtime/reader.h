/* What the parts that make windows for reading share. */
#ifndef P2C_READER_H
#define P2C_READER_H

#include "stream.h"

/* Fetches more bytes after those that wait. False if there are none. */
bool p2c_fetch_raw(p2c_stream *stream, p2c_site site);

/* The next `size` bytes, or null if the store ends first. */
const char *p2c_take_raw(p2c_stream *stream, size_t size, p2c_site site);

/* Hands this part of the buffer to the program. The result is always true. */
bool p2c_open_window(p2c_stream *stream, size_t start, size_t length);

/* The data has run out. A segment that lacks its end mark ends here, and the file after it. The
   result is always false. */
bool p2c_reach_end(p2c_stream *stream);

/* Says what is wrong with the bytes of a file, as p2c_refuse does. */
bool p2c_refuse_data(const p2c_stream *stream, const char *how, p2c_site site);

bool p2c_refill_text(p2c_stream *stream, p2c_site site);

/* The form of a text that starts with these bytes: a large buffer's worth, unless a line or the
 * text ends within them. */
p2c_text_form p2c_form_of(const char *start, size_t size);

/* Turns all the rest of a text of this form into UTF-8, and starts to read that. */
void p2c_decode_text(p2c_stream *stream, p2c_text_form form, p2c_site site);

/* Whether more may be written after what the file holds. */
bool p2c_may_add_text(p2c_stream *stream, p2c_status failure, p2c_site site);

/* Of the host's text. */
P2C_INLINE char p2c_line_end(const p2c_stream *stream)
{
    return stream->form.has_returns ? '\r' : '\n';
}

/* Acts on a line that ends a segment or the file. */
bool p2c_is_mark(p2c_stream *stream, const char *line, size_t length);

#endif
