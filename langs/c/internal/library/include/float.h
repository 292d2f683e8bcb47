#include <float.h>
extern const float FLT_MIN;
extern const float FLT_MAX;
extern const float FLT_EPSILON;
extern const int FLT_DIG;
extern const double DBL_MIN;
extern const double DBL_MAX;
extern const double DBL_EPSILON;
extern const int DBL_DIG;
extern const long double LDBL_MIN;
extern const long double LDBL_MAX;
extern const long double LDBL_EPSILON;
extern const int LDBL_DIG;
