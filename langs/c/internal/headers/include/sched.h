#pragma once
#include <sys/types.h>
typedef struct __cpu_set_t cpu_set_t;
#define SCHED_OTHER 0
#define SCHED_FIFO 1
#define SCHED_RR 2
