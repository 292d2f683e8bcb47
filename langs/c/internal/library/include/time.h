#include <time.h>
extern void *const NULL;
extern const clock_t CLOCKS_PER_SEC;
time_t time(time_t *result);
clock_t clock(void);
double difftime(time_t end, time_t start);
time_t mktime(struct tm *date);
struct tm *localtime(const time_t *seconds);
struct tm *gmtime(const time_t *seconds);
char *asctime(const struct tm *date);
char *ctime(const time_t *seconds);
size_t strftime(char *buffer, size_t size, const char *format, const struct tm *date);
int timespec_get(struct timespec *result, int base);
// Beyond ISO C.
int nanosleep(const struct timespec *duration, struct timespec *remaining);
int clock_gettime(clockid_t clock, struct timespec *result);
struct tm *localtime_r(const time_t *seconds, struct tm *result);
struct tm *gmtime_r(const time_t *seconds, struct tm *result);
