#pragma once
typedef unsigned long size_t;
typedef struct __FILE FILE;
typedef struct __fpos_t fpos_t;
#define NULL ((void *)0)
#define EOF (-1)
#define BUFSIZ 8192
#define FILENAME_MAX 4096
#define FOPEN_MAX 16
#define L_tmpnam 20
#define TMP_MAX 238328
#define stdin stdin
#define stdout stdout
#define stderr stderr
#define SEEK_SET 0
#define SEEK_CUR 1
#define SEEK_END 2
#define _IOFBF 0
#define _IOLBF 1
#define _IONBF 2
#ifndef __STRICT_ANSI__
typedef long off_t;
typedef long ssize_t;
typedef __builtin_va_list va_list;
#endif
#ifndef __STRICT_ANSI__
#define P_tmpdir "/tmp"
#define L_ctermid 9
#endif
