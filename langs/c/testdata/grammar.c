/* Each production of C23 and each extension of GNU C, at least once. gcc -std=gnu2x accepts it. */
#include <assert.h>
#include <complex.h>
#include <inttypes.h>
#include <iso646.h>
#include <stdalign.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>
#include <stdnoreturn.h>

typedef int T, *P, A[2], (*F)(T, ...);
static_assert(sizeof(T) > 1, "too " "small");
extern const volatile unsigned long long int *restrict const table[];
static _Thread_local alignas(16) _Alignas(long) _Atomic(int) counter;
_Atomic int flag;
double complex z = 1.0 + 2.0 * I;
__extension__ typedef __typeof__(counter + 1) Count;
noreturn void stop(void) __attribute__((cold, section("x"), )), (*handler(int, void (*)(int)))(int);
int renamed(void) __asm__("other");
[[deprecated("old"), gnu::unused]] static int old [[maybe_unused]];
enum colour { red, green = 2, blue __attribute__((unused)), } shade;
struct __attribute__((packed)) node {
    struct node *next;
    unsigned low : 3, : 0, high : 2;
    union { int i; float f; };
    _Static_assert(1, "");
    T T;
    char rest[];
};
int matrix[2][3] = {{1, 2}, [1] = {[0 ... 1] = 3}}, empty[1] = {};
struct node first = {.next = &first, .low = 1, high: 2};
void sized(int n, int a[static const 2], int b[*], int c[n][n], int (T), int (*)[3]);
__asm__("nop");
;

old_style(a, b) char *a; register b; { return *a + b; }

int sum(int count, ...)
{
    va_list list;
    va_start(list, count);
    int total = va_arg(list, int) + *va_arg(list, const char *) + offsetof(struct node, rest[1]);
    printf("%" PRId64 "\n", INT64_C(1));
    va_end(list);
    return total;
}

int main(int argc, char **argv)
{
    __label__ again;
    bool b = true and not false;
    T (x) = (T)-argc, *p = &(T){1};
    auto y = sizeof x + sizeof(T *) + sizeof(A){1, 2}[0] + alignof(T) + __alignof__ x;
    int inner(int k) { return k; }
    void *target = &&again;
    x = y += argc ? *p++ : --x ?: ~x << 1 >> 2 | 3 & 4 ^ 5;
    x = x < 1 || x >= 2 && x != 3, argv[0][1] %= +first.next->low;
    x = _Generic(x, int: 1, char *: 2, default: 3) + ({ int t = inner(x); t; }) + __real__ z;
    x = __builtin_types_compatible_p(T, int) + __extension__ 1;
again:
    if (x) x--; else if (y) ; else { goto *target; }
    switch (x) {
    case 1: case 2 ... 4: x++; __attribute__((fallthrough));
    case red: [[fallthrough]];
    default: int late; break;
    }
    while (x) continue;
    do x--; while (x > 0);
    for (;;) break;
    for (T i = 0, j = 1; i < j; i++, j--) assert(i != j);
    __asm__ volatile goto("" : [out] "=r"(x) : "r"(y), "i"(1) : "memory" : again);
    asm("" ::: "cc");
    { int T = 1; T * x; }
    goto end;
end:
}
