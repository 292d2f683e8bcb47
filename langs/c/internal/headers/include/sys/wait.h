#pragma once
#include <sys/types.h>
#include <signal.h>
typedef int idtype_t;
#define WNOHANG 1
#define WUNTRACED 2
#define WIFEXITED(status) (((status) & 127) == 0)
#define WEXITSTATUS(status) ((status) >> 8 & 255)
