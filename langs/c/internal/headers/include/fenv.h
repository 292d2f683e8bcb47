#pragma once
typedef struct __fenv_t fenv_t;
typedef struct __femode_t femode_t;
typedef unsigned short fexcept_t;
#define FE_INVALID 1
#define FE_DIVBYZERO 4
#define FE_OVERFLOW 8
#define FE_UNDERFLOW 16
#define FE_INEXACT 32
#define FE_ALL_EXCEPT 61
#define FE_TONEAREST 0
#define FE_DOWNWARD 0x400
#define FE_UPWARD 0x800
#define FE_TOWARDZERO 0xC00
#define FE_DFL_ENV ((const fenv_t *)-1)
#if __STDC_VERSION__ >= 202311L
#define FE_DFL_MODE ((const femode_t *)-1)
#endif
