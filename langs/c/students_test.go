package c_test

import (
	"testing"

	"github.com/tokdump/tokdump/langs/c"
	"github.com/tokdump/tokdump/langs/internal/scantest"
	"github.com/tokdump/tokdump/scan"
)

var studentCases = []scantest.Case{
	{Name: "curly quotes", Source: `“a\n@” ‘\t’ ‘ab’ “c"`, Want: "string(a\n@) !illegal-character@1:1 char(\t) !illegal-character@1:8 string(ab) !illegal-character@1:13 string(c) !illegal-character@1:18"},
	{Name: "curly quotes in a macro", Source: "#define M “a”\nM M", Want: "string(a) !illegal-character@2:1 string(a)"},
	{Name: "curly include", Source: "#include “a.h”\n", Want: "!bad-directive@1:1", Says: "straight"},
	{Name: "no-break spaces", Options: scan.Options{Comments: true}, Source: "\u00A0#define F(x) x\n#define\u00A0A 1\nF\u00A0(A)\u00A0", Want: "?suspect-character@1:1 ?suspect-character@2:8 integer(1) ?suspect-character@3:2"},
	{Name: "no-break space, raw", Options: raw, Source: "a\u00A0b /*\u00A0*/", Want: "a ?suspect-character@1:2 b"},
	{Name: "no-break space, skipped", Source: "#if 0\n\u00A0a\n#endif", Want: ""},
	{Name: "own bytes", Options: scan.Options{Encoding: "cp1251"}, Source: "#if '\xFF' == -1 && L'\xFF' == 0x44F\n'\xFF'\n#endif", Want: "char(я)"},
	{Name: "two own bytes", Options: scan.Options{Encoding: "gbk"}, Source: "#if '\xD6\xD0' == 0xD6D0\n'\xD6\xD0'\n#endif", Want: "char(中) ?multi-character@2:1"},
	{Name: "wrong guess", Source: "x \xA4 y", Want: "x !illegal-character@1:3 y", Says: "--encoding"},
	{Name: "remedy", Source: "#ifndef G\n#define G\n#if defined A\n#elif defined(B)\n#else\n#error\n#endif\n#endif", Want: "!error-directive@6:1", Says: "try -D B)"},
	{Name: "remedy with a value", Source: "#if N < 2\n#error\n#endif", Want: "!error-directive@2:1", Says: "-D N=VALUE"},
	{Name: "misspelled header", Source: "#include <stdlib>\n", Want: "?include-not-found@1:1", Says: "<stdlib.h>?"},
	{Name: "misspelled in quotes", Source: "#include \"strnig.h\"\n", Want: "!include-not-found@1:1", Says: "<string.h>?"},
	{Name: "header of C++", Source: "#include <iostream.h>\n", Want: "?include-not-found@1:1", Says: "C++"},
	{Name: "some library's header", Source: "#include <gmp.h>\n", Want: "?include-not-found@1:1", Says: "not built in"},
	{Name: "names from DOS", Source: "#include <SYS\\TYPES.H>\n#include \"lib\\a.h\"\n#include \"io.h\"\npid_t p;", Files: map[string]string{"LIB/A.H": "a;", "IO.H": "b;"}, Want: "a ; b ; typename(pid_t) p ;"},
	{Name: "Borland", Source: "typedef char far *S; S s; typedef void interrupt (*I)(); I i; int far, near; far = far * near;", Want: "<typedef> <char> far * S ; typename(S) s ; <typedef> <void> interrupt ( * I ) ( ) ; typename(I) i ; <int> far , near ; far = far * near ;"},
	{Name: "interrupt handler", Source: "typedef void interrupt (far *J)(); typedef struct {} PACKED S; J j; S s;", Want: "<typedef> <void> interrupt ( far * J ) ( ) ; <typedef> <struct> { } PACKED S ; typename(J) j ; typename(S) s ;"},
	{Name: "Microsoft", Source: "typedef __declspec(align(8)) signed __int64 T; __declspec(dllexport) T __cdecl f(T);", Want: "<typedef> __declspec ( align ( integer(8) ) ) <signed> __int64 T ; __declspec ( dllexport ) typename(T) __cdecl f ( typename(T) ) ;"},
	{Name: "without windows.h", Source: "typedef DWORD (WINAPI *F)(int); F f; int WINAPI g(F F) { F; }", Want: "<typedef> DWORD ( WINAPI * F ) ( <int> ) ; typename(F) f ; <int> WINAPI g ( typename(F) F ) { F ; }"},
	{Name: "own __int64", Source: "typedef long __int64; __int64 x;", Want: "<typedef> <long> __int64 ; typename(__int64) x ;"},
	{Name: "unknown types", Source: "typedef int T; API T f(); g() { { w *T = 0; T; } { w T; T; } T t; }", Want: "<typedef> <int> T ; API typename(T) f ( ) ; g ( ) { { w * T = integer(0) ; T ; } { w T ; T ; } typename(T) t ; }"},
}

func TestStudents(t *testing.T) { scantest.Run(t, c.Language, studentCases) }
