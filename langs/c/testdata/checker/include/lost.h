/* The tests show this header to the compiler, and hide it from the checker. */
typedef unsigned Count;
typedef struct widget { int size; } Widget;
extern Widget current;
int draw(Widget *);
#define EACH(i, n) for (int i = 0; i < n; i++)
#define FIELD(type, name) (((type *)0)->name)
#define QUOTE(x) #x
#define quoted(x) #x
