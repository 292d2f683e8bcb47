#pragma once
#include <sys/types.h>
typedef struct __fd_set fd_set;
typedef struct __sigset_t sigset_t;
#define FD_SETSIZE 1024
