#pragma once
#include <sys/types.h>
typedef struct __cpu_set_t cpu_set_t;
