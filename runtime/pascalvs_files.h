/* What the style of Pascal/VS asks of its files. */
#ifndef P2C_PASCALVS_FILES_H
#define P2C_PASCALVS_FILES_H

#include "stream.h"

const char *p2c_dd_variable(const char *name, size_t length);

/* Has a variable's own name looked up again at each opening. */
void p2c_keep_own_ddname(p2c_stream *stream);

/* Writing opens a named text file that has never been open. */
void p2c_open_new_text(p2c_stream *stream, p2c_site site);

#endif
