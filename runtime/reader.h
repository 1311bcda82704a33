/* What the parts that make windows for reading share. */
#ifndef P2C_READER_H
#define P2C_READER_H

#include "stream.h"

/* Fetches more bytes after those that wait. False if there are none. */
bool p2c_fetch_raw(p2c_stream *stream, p2c_site site);

/* Hands this part of the buffer to the program. The result is always true. */
bool p2c_open_window(p2c_stream *stream, size_t start, size_t length);

/* The data has run out. A segment that lacks its end mark ends here, and the file after it. The
   result is always false. */
bool p2c_reach_end(p2c_stream *stream);

/* Says what is wrong with the bytes of a file, as p2c_refuse does. */
bool p2c_refuse_data(const p2c_stream *stream, const char *how, p2c_site site);

bool p2c_refill_text(p2c_stream *stream, p2c_site site);

/* Acts on a line that ends a segment or the file. */
bool p2c_is_mark(p2c_stream *stream, const char *line, size_t length);

#endif
