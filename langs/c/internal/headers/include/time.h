#pragma once
typedef unsigned long size_t;
typedef long clock_t;
typedef long time_t;
#define NULL ((void *)0)
#define CLOCKS_PER_SEC ((clock_t)1000000)
#define TIME_UTC 1
#ifndef __STRICT_ANSI__
typedef int clockid_t;
typedef void *timer_t;
typedef int pid_t;
#define CLOCK_REALTIME 0
#define CLOCK_MONOTONIC 1
#define CLOCK_PROCESS_CPUTIME_ID 2
#define CLOCK_THREAD_CPUTIME_ID 3
#endif
