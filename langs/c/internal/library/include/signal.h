#include <signal.h>
extern const int SIGABRT;
extern const int SIGFPE;
extern const int SIGILL;
extern const int SIGINT;
extern const int SIGSEGV;
extern const int SIGTERM;
void (*signal(int number, void (*handler)(int)))(int);
int raise(int number);
// Beyond ISO C.
int kill(pid_t process, int number);
