#pragma once
typedef unsigned long size_t;
typedef struct __mbstate_t mbstate_t;
typedef unsigned short char16_t;
typedef unsigned char32_t;
#if __STDC_VERSION__ >= 202311L
typedef unsigned char char8_t;
#endif
