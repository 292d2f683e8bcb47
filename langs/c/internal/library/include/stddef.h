#include <stddef.h>
extern void *const NULL;
