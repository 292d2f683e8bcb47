#pragma once
#include <stddef.h>
#include <time.h>
typedef long intptr_t;
typedef unsigned long _fsize_t;
#define _A_NORMAL 0x00
#define _A_RDONLY 0x01
#define _A_HIDDEN 0x02
#define _A_SUBDIR 0x10
