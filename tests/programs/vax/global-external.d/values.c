#include <stdint.h>

const int32_t ss__normal = 1;
