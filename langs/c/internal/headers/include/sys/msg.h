#pragma once
#include <sys/types.h>
#define MSG_NOERROR 0x1000
#define MSG_STAT 11
#define MSG_INFO 12
#define MSG_STAT_ANY 13
