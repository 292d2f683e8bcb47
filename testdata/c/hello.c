#include <stdio.h>

#define TWICE(x) (2 * (x))
typedef int count;

int main(void) {
    count n = TWICE(0x15);
    FILE *out = stdout;
    fprintf(out, "n is %d\n", n);
}
