#pragma once
#include <sys/time.h>
typedef unsigned long rlim_t;
#define RUSAGE_SELF 0
