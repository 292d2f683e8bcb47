#include <errno.h>
extern int errno;
extern const int EDOM;
extern const int EILSEQ;
extern const int ERANGE;
