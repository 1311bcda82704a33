/* Segmented files. */
#ifndef P2C_SEGMENTS_H
#define P2C_SEGMENTS_H

#include "files.h"

#define RESET_SEGMENTED(f)                                                                         \
    p2c_reset(&(f)->file, &(f)->buffer, sizeof(f)->buffer, P2C_SEGMENTED, P2C_HERE)

#define REWRITE_SEGMENTED(f) p2c_rewrite(&(f)->file, sizeof(f)->buffer, P2C_SEGMENTED, P2C_HERE)

#define RESET_SEGMENTED_TEXT(f) p2c_reset(f, NULL, 0, P2C_TEXT | P2C_SEGMENTED, P2C_HERE)

#define REWRITE_SEGMENTED_TEXT(f) p2c_rewrite(f, 0, P2C_TEXT | P2C_SEGMENTED, P2C_HERE)

bool p2c_find_eos(p2c_file *file, p2c_site site);

P2C_INLINE bool p2c_eos(p2c_file *file, p2c_site site)
{
    return P2C_UNLIKELY(file->at >= file->read_limit) && p2c_find_eos(file, site);
}

#define AT_EOS(file) p2c_eos(file, P2C_HERE)

void p2c_putseg(p2c_file *file, p2c_site site);

#define PUTSEG(file) p2c_putseg(file, P2C_HERE)

void p2c_getseg(p2c_file *file, int64_t count, p2c_site site);

/* Reads from the start of the segment `count` after this one. */
#define GETSEG(file, count) p2c_getseg(file, count, P2C_HERE)

void p2c_rewrite_at(p2c_file *file, size_t size, int64_t count, p2c_site site);

/* Writes from the start of the segment `count` after this one. `size` is 0 for text. */
#define REWRITE_AT(file, size, count) p2c_rewrite_at(file, size, count, P2C_HERE)

#endif
