#include <strings.h>
int strcasecmp(const char *first, const char *second);
int strncasecmp(const char *first, const char *second, size_t count);
void bzero(void *destination, size_t size);
void bcopy(const void *source, void *destination, size_t size);
int bcmp(const void *first, const void *second, size_t size);
char *index(const char *text, int character);
char *rindex(const char *text, int character);
int ffs(int bits);
