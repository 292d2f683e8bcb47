#pragma once
typedef unsigned long size_t;
typedef struct __glob_t glob_t;
