#pragma once
typedef long jmp_buf[25];
typedef long sigjmp_buf[25];
#define setjmp(buffer) setjmp(buffer)
