#pragma once
#include <sys/types.h>
typedef struct __DIR DIR;
#define DT_DIR 4
#define DT_REG 8
