#include <stdbool.h>
extern const int true;
extern const int false;
