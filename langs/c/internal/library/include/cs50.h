#include <cs50.h>
char get_char(const char *prompt, ...);
int get_int(const char *prompt, ...);
long get_long(const char *prompt, ...);
long long get_long_long(const char *prompt, ...);
float get_float(const char *prompt, ...);
double get_double(const char *prompt, ...);
string get_string(const char *prompt, ...);
