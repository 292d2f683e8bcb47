#pragma once
#include <time.h>
typedef unsigned long thrd_t;
typedef unsigned tss_t;
typedef int once_flag;
typedef int (*thrd_start_t)(void *);
typedef void (*tss_dtor_t)(void *);
typedef struct __mtx_t mtx_t;
typedef struct __cnd_t cnd_t;
#define ONCE_FLAG_INIT 0
#define TSS_DTOR_ITERATIONS 4
#if __STDC_VERSION__ < 202311L
#define thread_local _Thread_local
#endif
