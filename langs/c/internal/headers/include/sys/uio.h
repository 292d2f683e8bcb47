#pragma once
#include <sys/types.h>
#define UIO_MAXIOV 1024
