#pragma once
#include <sys/types.h>
#include <signal.h>
typedef int idtype_t;
#define WNOHANG 1
#define WUNTRACED 2
#define WIFEXITED(status) (((status) & 127) == 0)
#define WEXITSTATUS(status) ((status) >> 8 & 255)
#define WSTOPPED 2
#define WEXITED 4
#define WCONTINUED 8
#define WNOWAIT 0x1000000
#define WTERMSIG(status) WTERMSIG(status)
#define WSTOPSIG(status) WSTOPSIG(status)
#define WIFSIGNALED(status) WIFSIGNALED(status)
#define WIFSTOPPED(status) WIFSTOPPED(status)
#define WIFCONTINUED(status) WIFCONTINUED(status)
#define WCOREFLAG 128
#define WCOREDUMP(status) WCOREDUMP(status)
#define WAIT_ANY (-1)
#define WAIT_MYPGRP 0
