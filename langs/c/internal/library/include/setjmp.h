#include <setjmp.h>
int setjmp(jmp_buf place);
void longjmp(jmp_buf place, int value);
