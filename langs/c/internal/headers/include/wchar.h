#pragma once
typedef unsigned long size_t;
typedef int wchar_t;
typedef unsigned wint_t;
typedef struct __mbstate_t mbstate_t;
typedef struct __FILE FILE;
#define NULL ((void *)0)
#define WEOF 0xFFFFFFFFU
#define WCHAR_MIN (-2147483647 - 1)
#define WCHAR_MAX 2147483647
