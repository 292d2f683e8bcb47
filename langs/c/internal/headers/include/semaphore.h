#pragma once
#include <sys/types.h>
typedef struct __sem_t sem_t;
#define SEM_FAILED ((sem_t *)0)
