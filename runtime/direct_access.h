/* What the dialects' ways of reaching components in any order share. */
#ifndef P2C_DIRECT_ACCESS_H
#define P2C_DIRECT_ACCESS_H

#include "p2c/direct.h"
#include "stream.h"

/* Brings a plain file into the mode P2C_BY_RECORD, at its first component. */
bool p2c_enter_direct(p2c_stream *stream, const p2c_access *access, bool writable, p2c_site site);

/* The same if need be, with a GET that reads at once; then goes to this component. */
bool p2c_aim_at(p2c_stream *stream, int64_t number, bool to_read, bool to_write, p2c_site site);

bool p2c_is_component_number(p2c_stream *stream, int64_t number, p2c_site site);

bool p2c_may_get(p2c_stream *stream, p2c_site site);

/* Loads the next component, if there is one. */
void p2c_load_next(p2c_stream *stream, p2c_site site);

bool p2c_store_at(p2c_stream *stream, int64_t number, const void *bytes, p2c_site site);

#endif
