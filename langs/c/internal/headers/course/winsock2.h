#pragma once
#include <windows.h>
typedef unsigned char u_char;
typedef unsigned short u_short;
typedef unsigned u_int;
typedef unsigned long u_long;
typedef struct fd_set fd_set;
#define INVALID_SOCKET (~0)
#define SOCKET_ERROR (-1)
