/* Stands in for the FILEDEF command of CMS. */
#define _POSIX_C_SOURCE 200112L

#include <stdint.h>
#include <stdlib.h>

void filedef(int32_t number);

void filedef(int32_t number)
{
    char path[] = "table0";

    path[5] = (char)('0' + number);
    setenv("DD_NET", path, 1);
}
