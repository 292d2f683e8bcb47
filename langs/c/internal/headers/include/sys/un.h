#pragma once
#include <sys/socket.h>
#define SUN_LEN(address) SUN_LEN(address)
