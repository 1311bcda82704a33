/* File variables that stand for relative and indexed files. */
#ifndef P2C_INDEXED_H
#define P2C_INDEXED_H

#include "p2c/record_files.h"
#include "stream.h"

/* Hands the stream's host file, which must not have been used, to the storage of keyed.h. */
bool p2c_open_keyed(p2c_stream *stream, const p2c_opening *opening, p2c_site site);

#endif
