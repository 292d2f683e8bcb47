#pragma once
typedef unsigned long size_t;
#define alloca(size) alloca(size)
