#pragma once
#include <sys/types.h>
typedef struct __sem_t sem_t;
