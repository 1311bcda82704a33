#include <stdint.h>

int32_t poke(uint8_t *bytes);

int32_t poke(uint8_t *bytes)
{
    const int32_t before = bytes[1] << 8 | bytes[0];

    bytes[0] = 0x20;
    bytes[1] = 0xFF;
    return before;
}
