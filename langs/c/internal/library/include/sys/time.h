#include <sys/time.h>
int gettimeofday(struct timeval *now, void *zone);
