#pragma once
typedef float float_t;
typedef double double_t;
#define HUGE_VAL __builtin_huge_val()
#define HUGE_VALF __builtin_huge_valf()
#define HUGE_VALL __builtin_huge_vall()
#define INFINITY __builtin_inff()
#define NAN __builtin_nanf("")
#define FP_NAN 0
#define FP_INFINITE 1
#define FP_ZERO 2
#define FP_SUBNORMAL 3
#define FP_NORMAL 4
#define isnan(x) __builtin_isnan(x)
#define isinf(x) __builtin_isinf(x)
#define isfinite(x) __builtin_isfinite(x)
#define isnormal(x) __builtin_isnormal(x)
#define signbit(x) __builtin_signbit(x)
#ifndef __STRICT_ANSI__
#define M_E 2.718281828459045
#define M_LN2 0.6931471805599453
#define M_LN10 2.302585092994046
#define M_PI 3.141592653589793
#define M_PI_2 1.5707963267948966
#define M_PI_4 0.7853981633974483
#define M_SQRT2 1.4142135623730951
#endif
#if __STDC_VERSION__ >= 199901L
#define FP_ILOGB0 (-2147483647 - 1)
#define FP_ILOGBNAN (-2147483647 - 1)
#define fpclassify(x) fpclassify(x)
#define MATH_ERRNO 1
#define MATH_ERREXCEPT 2
#define math_errhandling (MATH_ERRNO | MATH_ERREXCEPT)
#define isgreater(x, y) isgreater(x, y)
#define isgreaterequal(x, y) isgreaterequal(x, y)
#define isless(x, y) isless(x, y)
#define islessequal(x, y) islessequal(x, y)
#define islessgreater(x, y) islessgreater(x, y)
#define isunordered(x, y) isunordered(x, y)
#endif
#if __STDC_VERSION__ >= 202311L
#define FP_LLOGB0 (-9223372036854775807L - 1)
#define FP_LLOGBNAN (-9223372036854775807L - 1)
#define FP_INT_UPWARD 0
#define FP_INT_DOWNWARD 1
#define FP_INT_TOWARDZERO 2
#define FP_INT_TONEARESTFROMZERO 3
#define FP_INT_TONEAREST 4
#define iscanonical(x) iscanonical(x)
#define issignaling(x) issignaling(x)
#define issubnormal(x) issubnormal(x)
#define iszero(x) iszero(x)
#define iseqsig(x, y) iseqsig(x, y)
#endif
#ifndef __STRICT_ANSI__
#define M_LOG2E 1.4426950408889634
#define M_LOG10E 0.4342944819032518
#define M_1_PI 0.3183098861837907
#define M_2_PI 0.6366197723675814
#define M_2_SQRTPI 1.1283791670955126
#define M_SQRT1_2 0.7071067811865476
#endif
