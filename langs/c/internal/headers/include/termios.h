#pragma once
typedef unsigned char cc_t;
typedef unsigned speed_t;
typedef unsigned tcflag_t;
typedef int pid_t;
#define ICANON 2
#define ECHO 8
#define TCSANOW 0
