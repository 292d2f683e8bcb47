#pragma once
#include <stddef.h>
#include <sys/types.h>
typedef unsigned long uintptr_t;
#define P_WAIT 0
#define P_NOWAIT 1
#define P_OVERLAY 2
