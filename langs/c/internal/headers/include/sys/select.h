#pragma once
#include <sys/types.h>
typedef struct __fd_set fd_set;
typedef struct __sigset_t sigset_t;
#define FD_SETSIZE 1024
#define NFDBITS 64
#define FD_SET(fd, set) FD_SET(fd, set)
#define FD_CLR(fd, set) FD_CLR(fd, set)
#define FD_ISSET(fd, set) FD_ISSET(fd, set)
#define FD_ZERO(set) FD_ZERO(set)
