#pragma once
typedef unsigned long size_t;
typedef long ssize_t;
typedef long off_t;
typedef int pid_t;
typedef unsigned uid_t;
typedef unsigned gid_t;
typedef unsigned id_t;
typedef unsigned mode_t;
typedef unsigned long dev_t;
typedef unsigned long ino_t;
typedef unsigned long nlink_t;
typedef long blksize_t;
typedef long blkcnt_t;
typedef unsigned long fsblkcnt_t;
typedef unsigned long fsfilcnt_t;
typedef int key_t;
typedef long time_t;
typedef long clock_t;
typedef int clockid_t;
typedef void *timer_t;
typedef long suseconds_t;
typedef unsigned useconds_t;
typedef unsigned long pthread_t;
typedef unsigned pthread_key_t;
typedef int pthread_once_t;
typedef int pthread_spinlock_t;
typedef struct __pthread_attr_t pthread_attr_t;
typedef struct __pthread_mutex_t pthread_mutex_t;
typedef struct __pthread_mutexattr_t pthread_mutexattr_t;
typedef struct __pthread_cond_t pthread_cond_t;
typedef struct __pthread_condattr_t pthread_condattr_t;
typedef struct __pthread_rwlock_t pthread_rwlock_t;
typedef struct __pthread_rwlockattr_t pthread_rwlockattr_t;
typedef struct __pthread_barrier_t pthread_barrier_t;
typedef struct __pthread_barrierattr_t pthread_barrierattr_t;
#ifndef __STRICT_ANSI__
typedef unsigned char u_char;
typedef unsigned short u_short;
typedef unsigned u_int;
typedef unsigned long u_long;
typedef unsigned short ushort;
typedef unsigned uint;
typedef unsigned long ulong;
typedef char *caddr_t;
typedef signed char int8_t;
typedef unsigned char u_int8_t;
typedef signed short int16_t;
typedef unsigned short u_int16_t;
typedef signed int int32_t;
typedef unsigned int u_int32_t;
typedef signed long int64_t;
typedef unsigned long u_int64_t;
#endif
#define __LITTLE_ENDIAN 1234
#define __BIG_ENDIAN 4321
#define __BYTE_ORDER 1234
#ifndef __STRICT_ANSI__
#define LITTLE_ENDIAN 1234
#define BIG_ENDIAN 4321
#define PDP_ENDIAN 3412
#define BYTE_ORDER 1234
#endif
