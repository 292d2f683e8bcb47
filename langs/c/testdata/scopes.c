/* A valid program that hides and reveals the typedef names T and U in every way.
   A comment holding just t marks each use that is a type name. */
typedef int T, *U;
/*t*/T a; unsigned long b = sizeof(/*t*/T); const /*t*/T volatile c; /*t*/T (d), *e[sizeof(/*t*/U)];
struct T { /*t*/T T; unsigned U : 3; /*t*/T : 2; struct T *next; } s;
union U { int T; };
void prototype(int T, int n[sizeof(T)], /*t*/U u); /*t*/T after_prototype;
void abstract(int (/*t*/T), int (*)(/*t*/T T), /*t*/T, int (*(/*t*/U))); void named(int (*T), /*t*/U (u));
int (*returns_function(int T))(int U) { /*t*/U u = &T; return 0; }
int old_style(x, y) /*t*/T x; /*t*/U y; { /*t*/T z = x; return z + *y; }
void enum_parameter(enum { T } e) { int n = T; } /*t*/T after_enum_parameter;
void blocks(void) {
  { /*t*/T T = sizeof(T); T = 1; { typedef long T; /*t*/T l; } T * 2; }
  { int x[sizeof(/*t*/T)], T[sizeof(/*t*/T)], y[sizeof(T)]; }
  { /*t*/T (T); T = 1; } { unsigned T; } { const /*t*/T T = 1; } { struct T T; T.T = 0; }
  { enum { A = sizeof(/*t*/T), T = sizeof(/*t*/T), B = T } e; } { struct { enum { T } e; } v; int n = T; }
  { extern void f(int T); /*t*/T t; } { _Atomic(/*t*/T) T; } { _Atomic /*t*/T U; } { typeof(/*t*/T) T; typeof(T) U; }
  { _Alignas(/*t*/T) /*t*/T t; _Static_assert(sizeof(/*t*/T), ""); } { __extension__ /*t*/T t; } { __auto_type T = 1; }
}
void statements(int n) {
  for (int T = 0; T < 1; T++) T * 2;
  /*t*/T a;
  for (int T = 0;;) if (n) T++; else T--;
  /*t*/T b;
  for (int T = 0;;) if (n) T++;
  /*t*/T *c;
  if (sizeof(enum { T })) n = T; else if (n) n = T; else n = T;
  if (n) n = sizeof(enum { T }); else n = (/*t*/T)1;
  while (sizeof(enum { T })) n = T;
  do n = sizeof(enum { T }); while (sizeof(/*t*/T));
  switch (sizeof(enum { T })) { case T ? 1 : 2: n = T; default: ; }
  /*t*/T d;
  n = sizeof(enum { U }); n = U;
}
void labels(struct T *p) {
  __label__ U;
  void *l = &&T;
  goto T;
T: U: p->T = (/*t*/T)s.T;
  switch (p->T) { case sizeof(/*t*/T): { /*t*/T t; } }
  asm goto("" : : [T] "r"((/*t*/T)1) : : U);
}
void expressions(__builtin_va_list list) {
  int n = _Generic(1, /*t*/T: 1, /*t*/U: (/*t*/T)2, default: 3) + __builtin_va_arg(list, /*t*/T);
  n = __builtin_offsetof(struct T, T) + __builtin_types_compatible_p(/*t*/T, /*t*/U);
  n = ({ int T = 1; T; }) + (/*t*/T)(/*t*/T){1} + sizeof(/*t*/T *[2]) + sizeof(void (*)(int T)) + _Alignof(/*t*/T);
  struct T v = {.T = sizeof(/*t*/T)}, w = {T: 1}, x[] = {[sizeof(/*t*/T)].T = 1};
  __attribute__((T, aligned(sizeof(/*t*/T)))) /*t*/T y __attribute__((unused));
  int __attribute__((unused)) T = 0;
  n = (T) * 2;
}
