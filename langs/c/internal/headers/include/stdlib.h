#pragma once
typedef unsigned long size_t;
typedef int wchar_t;
typedef struct __div_t div_t;
typedef struct __ldiv_t ldiv_t;
typedef struct __lldiv_t lldiv_t;
#define NULL ((void *)0)
#define EXIT_SUCCESS 0
#define EXIT_FAILURE 1
#define RAND_MAX 2147483647
#define MB_CUR_MAX __mb_cur_max()
#ifndef __STRICT_ANSI__
#include <sys/types.h>
#endif
