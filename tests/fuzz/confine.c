/* A source can name any file to include. The translator is compiled to call these for fopen and
   opendir, and so gets only what is in the target's own folder. */
#include <dirent.h>
#include <errno.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

FILE *confined_fopen(const char *path, const char *mode);
DIR *confined_opendir(const char *path);

static bool is_inside(const char *path)
{
    errno = ENOENT;
    return path[0] != '/' && strstr(path, "..") == NULL;
}

FILE *confined_fopen(const char *path, const char *mode)
{
    return is_inside(path) ? fopen(path, mode) : NULL;
}

DIR *confined_opendir(const char *path)
{
    return is_inside(path) ? opendir(path) : NULL;
}
