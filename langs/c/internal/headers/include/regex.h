#pragma once
typedef unsigned long size_t;
typedef struct __regex_t regex_t;
typedef struct __regmatch_t regmatch_t;
typedef int regoff_t;
#define REG_EXTENDED 1
#define REG_ICASE 2
