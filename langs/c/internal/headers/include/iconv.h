#pragma once
typedef unsigned long size_t;
typedef void *iconv_t;
