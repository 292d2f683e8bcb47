/* Hard cases of macro replacement. The test compares them with gcc -E. */
#define STR(...) #__VA_ARGS__
#define XSTR(...) STR(__VA_ARGS__)
#define CAT(a, b) a##b
#define XCAT(a, b) CAT(a, b)
#define NONE
#define ID(x) x
#define LATER(m) m NONE
#define ping(n) n pong
#define pong(n) ping(n)
ping(1)(2)(3) ID(ID)(4) ID(ID(ID))(5) LATER(ID)(6) ID(LATER(ID)(7))
#define loop (1 + pool)
#define pool (2 * loop)
loop pool ID(loop) XSTR(loop)
#define OPEN ID(
#define half(x) x + half
OPEN 8) half(half)(9) CAT(I, D)(10) CAT(,) CAT(a,) CAT(,b) CAT(<<, =) CAT(1, e5) CAT(L, 'x') XCAT(XCAT(., 5), f)
#define THREE(a, b, c) a ## b ## c
THREE(,,) THREE(1,,3) THREE(,x y,z) THREE(NO,N,E) end
STR() STR( a  +/**/b
  "q\"\n" '\\' ) STR(\n) STR(a,b , c) XSTR(a NONE b) XSTR(-NONE-) XSTR((ID( a ))) XSTR(x CAT(a, b)y)
#define HASHES # ## #
XSTR(a HASHES b) XSTR(__LINE__) XCAT(n, __COUNTER__) XCAT(n, __COUNTER__)
#define OPT(a, ...) [a __VA_OPT__(: (__VA_ARGS__))]
#define GLUE(a, ...) a ## __VA_OPT__(b c) ## d #__VA_OPT__(a  a)
OPT(1) OPT(1,) OPT(1, NONE) OPT(1, 2, 3) GLUE(a) GLUE(a, 1) GLUE(, 1)
#define LOG(f, args...) log(f, ##args)
#define ALL(...) all(0, ##__VA_ARGS__)
LOG(1) LOG(1,) LOG(1, ID(2), 3) ALL() ALL(NONE) ALL(ALL())
ID(
#ifdef ID
  inside
#else
  outside
#endif
)
#pragma push_macro("ID")
#undef ID
ID(1)
#pragma pop_macro("ID")
ID /* a comment */
  (2)
#define KNOWN defined(ID) && !defined UNKNOWN
#if KNOWN && -1 < 0 && -1 > 0u && (0 ? 1u : -1) > 0 && -8 >> 1 == -4 && '\377' < 0 && 7 / -2 == -3 && ~0u == 18446744073709551615u
arithmetic
#endif
#if 0 && 1 / 0
#elifndef UNKNOWN
chosen
#elif 1 / 0
#endif
#line 70 "other.c"
__LINE__ __FILE__
