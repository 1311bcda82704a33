#include <p2c/hp3000.h>

int32_t add(int32_t a, int32_t b);
int32_t some(int32_t a, int32_t *b, int32_t c);
void scale_(const int32_t *factor, int32_t *n);
void shout(p2c_string s);

int32_t add(int32_t a, int32_t b)
{
    return a + b;
}

int32_t some(int32_t a, int32_t *b, int32_t c)
{
    return a + (b == NULL ? 0 : *b) + c;
}

void scale_(const int32_t *factor, int32_t *n)
{
    *n *= *factor;
}

void shout(p2c_string s)
{
    s.body[(*s.length)++] = '!';
}
