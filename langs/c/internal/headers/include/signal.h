#pragma once
typedef unsigned long size_t;
typedef int sig_atomic_t;
typedef int pid_t;
typedef unsigned uid_t;
typedef struct __sigset_t sigset_t;
typedef struct __siginfo_t siginfo_t;
typedef struct __stack_t stack_t;
#define SIGHUP 1
#define SIGINT 2
#define SIGQUIT 3
#define SIGILL 4
#define SIGTRAP 5
#define SIGABRT 6
#define SIGBUS 7
#define SIGFPE 8
#define SIGKILL 9
#define SIGUSR1 10
#define SIGSEGV 11
#define SIGUSR2 12
#define SIGPIPE 13
#define SIGALRM 14
#define SIGTERM 15
#define SIGCHLD 17
#define SIGCONT 18
#define SIGSTOP 19
#define SIGTSTP 20
#define SIGWINCH 28
#define SA_SIGINFO 4
#define SA_RESTART 0x10000000
#define SIG_DFL ((void (*)(int))0)
#define SIG_IGN ((void (*)(int))1)
#define SIG_ERR ((void (*)(int))-1)
