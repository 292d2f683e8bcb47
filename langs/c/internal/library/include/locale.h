#include <locale.h>
extern void *const NULL;
extern const int LC_ALL;
extern const int LC_COLLATE;
extern const int LC_CTYPE;
extern const int LC_MONETARY;
extern const int LC_NUMERIC;
extern const int LC_TIME;
char *setlocale(int category, const char *name);
struct lconv *localeconv(void);
