#pragma once
#include <stddef.h>
typedef char TCHAR, _TCHAR;
#define _T(text) text
#define _TEXT(text) text
