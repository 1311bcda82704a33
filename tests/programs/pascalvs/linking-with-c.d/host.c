#include <p2c/values.h>
#include <stdio.h>
#include <string.h>

typedef struct {
    uint16_t length;
    char body[4];
} Tag;

extern int32_t total;
int32_t step_siz = 4;

void add_step(p2c_text who);
void shout(p2c_text words, p2c_string answer, int32_t times);
double weigh_(int32_t *n, Tag *t, char *a);

void shout(p2c_text words, p2c_string answer, int32_t times)
{
    for (*answer.length = 0; times-- > 0 && *answer.length + words.length <= answer.capacity;) {
        memcpy(answer.body + *answer.length, words.chars, words.length);
        *answer.length = (uint16_t)(*answer.length + words.length);
    }
}

double weigh_(int32_t *n, Tag *t, char *a)
{
    a[0] = 'y';
    return *n + t->length;
}

int main(void)
{
    add_step((p2c_text){"hi", 2});
    printf("total %d\n", (int)total);
    return 0;
}
