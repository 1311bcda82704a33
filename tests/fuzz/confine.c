/* A source can name any file to include. The translator is compiled to call this for fopen, and
   so gets only those of the target's own folder. */
#include <errno.h>
#include <stdio.h>
#include <string.h>

FILE *confined_fopen(const char *path, const char *mode);

FILE *confined_fopen(const char *path, const char *mode)
{
    if (path[0] == '/' || strstr(path, "..") != NULL) {
        errno = ENOENT;
        return NULL;
    }
    return fopen(path, mode);
}
