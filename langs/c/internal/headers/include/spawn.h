#pragma once
#include <sys/types.h>
typedef struct __posix_spawnattr_t posix_spawnattr_t;
typedef struct __posix_spawn_file_actions_t posix_spawn_file_actions_t;
