#pragma once
#include <sys/types.h>
#ifndef HZ
#define HZ 100
#endif
#ifndef EXEC_PAGESIZE
#define EXEC_PAGESIZE 4096
#endif
#ifndef NOGROUP
#define NOGROUP (-1)
#endif
#define MAXHOSTNAMELEN 64
#define MAXSYMLINKS 20
#define NOFILE 256
#define NCARGS 131072
#define NBBY 8
#ifndef NGROUPS
#define NGROUPS 65536
#endif
#ifndef CANBSIZ
#define CANBSIZ 255
#endif
#ifndef MAXPATHLEN
#define MAXPATHLEN 4096
#endif
#ifndef NODEV
#define NODEV ((dev_t)-1)
#endif
#ifndef DEV_BSIZE
#define DEV_BSIZE 512
#endif
#ifndef howmany
#define howmany(x, y) howmany(x, y)
#endif
#define roundup(x, y) roundup(x, y)
#define MIN(a, b) ((a) < (b) ? (a) : (b))
#define MAX(a, b) ((a) < (b) ? (b) : (a))
#include <endian.h>
#include <limits.h>
