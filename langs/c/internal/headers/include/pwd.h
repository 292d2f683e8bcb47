#pragma once
#include <sys/types.h>
#define NSS_BUFLEN_PASSWD 1024
