#pragma once
#include <sys/select.h>
#define ITIMER_REAL 0
#define ITIMER_VIRTUAL 1
#define ITIMER_PROF 2
#define timerisset(time) timerisset(time)
#define timerclear(time) timerclear(time)
#define timercmp(a, b, operator) timercmp(a, b, operator)
#define timeradd(a, b, result) timeradd(a, b, result)
#define timersub(a, b, result) timersub(a, b, result)
