#pragma once
#include <stdarg.h>
#include <stdbool.h>
#include <stdio.h>
typedef struct _win_st WINDOW;
typedef struct screen SCREEN;
typedef struct __mevent MEVENT;
typedef unsigned chtype, attr_t, mmask_t;
#define ERR (-1)
#define OK 0
#define TRUE 1
#define FALSE 0
