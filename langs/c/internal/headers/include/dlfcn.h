#pragma once
typedef struct __Dl_info Dl_info;
#define RTLD_LAZY 1
#define RTLD_NOW 2
