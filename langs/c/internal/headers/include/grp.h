#pragma once
#include <sys/types.h>
#define NSS_BUFLEN_GROUP 1024
