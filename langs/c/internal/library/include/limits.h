#include <limits.h>
extern const int CHAR_BIT;
extern const int CHAR_MIN;
extern const int CHAR_MAX;
extern const int SCHAR_MIN;
extern const int SCHAR_MAX;
extern const int UCHAR_MAX;
extern const int SHRT_MIN;
extern const int SHRT_MAX;
extern const int USHRT_MAX;
extern const int INT_MIN;
extern const int INT_MAX;
extern const unsigned UINT_MAX;
extern const long LONG_MIN;
extern const long LONG_MAX;
extern const unsigned long ULONG_MAX;
extern const long long LLONG_MIN;
extern const long long LLONG_MAX;
extern const unsigned long long ULLONG_MAX;
