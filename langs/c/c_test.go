package c_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/tokdump/tokdump/langs/c"
	"github.com/tokdump/tokdump/langs/internal/scantest"
	"github.com/tokdump/tokdump/scan"
)

const sample = "../../testdata/c/words.c"

var raw = scan.Options{Raw: true}

var tokenCases = []scantest.Case{
	{Name: "longest match", Source: "a+++b<<=c->d...e..f", Want: "a ++ + b <<= c -> d ... e . . f"},
	{Name: "digraphs", Source: "a<::><%%>%:%:", Want: "a [ ] { } ##"},
	{Name: "no digraphs in c89", Dialect: "c89", Source: "<: //*c*/ inline", Want: "< : / inline"},
	{Name: "trigraphs", Dialect: "c11", Source: "??=define A ??( ??!??! \"??/\"??-\"\nA b??/\nc", Want: "[ || string(\"~) bc"},
	{Name: "splices", Source: "i\\\nnt +\\\n+ 1\\ \n2 \"a\\\nb\" /\\\n* c *\\\n/ d\\\n", Want: "<int> ++ integer(12) string(ab) d"},
	{Name: "keywords by edition", Dialect: "c23", Source: "bool asm typeof", Want: "<bool> asm <typeof>"},
	{Name: "integers", Source: "0 017 0xFFull 0b11 1lu 18446744073709551616", Want: "integer(0) integer(15) integer(255) integer(3) integer(1) integer(18446744073709551616) ?number-range@1:24"},
	{Name: "reals", Source: ".5 1. 09e1f 0x.8p2L 1e400L 0x1p-2000", Want: "real(0.5) real(1) real(90) real(2) real(1e+400) ?number-range@1:21 real(8.709809816217217e-603) ?number-range@1:28"},
	{Name: "c23 numbers", Dialect: "c23", Source: "1'000 0xF'Fuwb 1.5df 0x'1", Want: "integer(1000) integer(255) real(1.5) integer(?) !bad-number@1:22"},
	{Name: "sign taken in", Source: "0xE+1", Want: "integer(?) !bad-number@1:1", Says: "put a blank"},
	{Name: "bad numbers", Source: "08 0x 1e 1lul 0x1.0 1..2", Want: "integer(?) !bad-number@1:1 integer(?) !bad-number@1:4 integer(?) !bad-number@1:7 integer(?) !bad-number@1:10 real(?) !bad-number@1:15 real(?) !bad-number@1:21"},
	{Name: "escapes", Source: `"\101\x42\u00e9\xC3\xA9\377" u"\U0001F600" L'\x3C0' '\''`, Want: "string(ABééÿ) string(😀) char(π) char(')"},
	{Name: "bad escapes", Source: `"a\q" "\400" u'ab' ''`, Want: "string(aq) !bad-escape@1:3 string(\x00) !bad-escape@1:8 char(ab) !bad-char@1:14 char() !bad-char@1:20"},
	{Name: "prefixes by edition", Dialect: "c99", Source: `u"a" L"b"`, Want: "u string(a) string(b)"},
	{Name: "runaways", Source: "\"a\\\"\n'b\n/* c", Want: "string(a\") !runaway-string@1:1 char(b) !runaway-string@2:1 !runaway-comment@3:1"},
	{Name: "closed by a curly quote", Source: `"a”;`, Want: "string(a”;) !runaway-string@1:1", Says: "curly quote"},
	{Name: "strays", Dialect: "c17", Source: "a @$` b “c", Want: "a !illegal-character@1:3 b !illegal-character@1:9 c", Says: "curly"},
	{Name: "raw directive", Options: raw, Source: "a # b\n/* c */ #if \"/*\" /* d\n*/ e \\\nf \ng", Want: "a # b directive(#if \"/*\" /* d\n*/ e f) g"},
	{Name: "splice in a directive's comment", Options: raw, Source: "#define a /*\n x\\\ny */ b", Want: "directive(#define a /*\n xy */ b)"},
	{Name: "hash after a comment", Options: raw, Source: "a /*\n*/ # b", Want: "a # b"},
}

var directiveCases = []scantest.Case{
	{Name: "flags", Options: scan.Options{Defines: []scan.Define{{Text: "A"}, {Text: "F(x)=x+B"}, {Text: "B=2"}, {Text: "B", Undefine: true}}}, Source: "F(A)", Want: "integer(1) + B"},
	{Name: "fixed time", Source: "__DATE__ __TIME__ __STDC_VERSION__", Want: "string(Jan  1 1970) string(00:00:00) integer(201710)"},
	{Name: "error in a macro", Source: "#define N 09\n#define M N\n  M", Want: "integer(?) !bad-number@3:3", Says: "expansion of the macro M"},
	{Name: "one error for many uses", Source: "#define N 09 @\n#define T(x) x x\n#define J(x) 0##x\nN N T(08) J(9) J(9)", Want: "integer(?) !bad-number@4:1 !illegal-character@4:1 integer(?) integer(?) !bad-number@4:5 integer(?) integer(?) !bad-number@4:11 integer(?) !bad-number@4:16"},
	{Name: "runaway in a call", Source: "#define F(x) x\nF(\"a);\nb", Want: "F ( string(a);) !runaway-string@2:3 b"},
	{Name: "runaway comment in a call", Source: "#define F(x) x\nF(a /* b)", Want: "F ( a !runaway-comment@2:5"},
	{Name: "bad definitions", Source: "#define\n#define A(x,x)\n#define B(x) #y\n#define C ## 1\n#define D(x", Want: "!bad-directive@1:1 !bad-directive@2:1 !bad-directive@3:1 !bad-directive@4:1 !bad-directive@5:1"},
	{Name: "redefinition", Source: "#define A 1\n#define A 1\n#define A 2\nA", Want: "?bad-directive@3:1 integer(2)"},
	{Name: "redefinition with other spacing", Source: "#define A 1 +2\n#define A  1/**/+2\n#define A 1+2", Want: "?bad-directive@3:1"},
	{Name: "no blank after the name", Source: "#define N=5\nN", Want: "?bad-directive@1:1 = integer(5)"},
	{Name: "ignored text", Source: "#include <stdio.h>;\n#ifdef A || B\n#if 1\n#else x\n#endif x\n#else if 0\na\n#endif A\n#undef A B", Want: "?bad-directive@1:1 ?bad-directive@2:1 ?bad-directive@6:1 a ?bad-directive@8:1 ?bad-directive@9:1", Says: "write #elif"},
	{Name: "bad calls", Source: "#define F(a) a\nF(1,2) F(3", Want: "!bad-macro-call@2:1 F ( integer(1) , integer(2) ) !bad-macro-call@2:8 F ( integer(3)", Says: "takes 1 argument, but is given 2"},
	{Name: "bad paste", Source: "#define J(a,b) a##b\nJ(/,*)", Want: "!bad-macro-call@2:1 / *"},
	{Name: "comment in arguments", Options: scan.Options{Comments: true}, Source: "#define F(a) a\nF /*1*/ (x /*2*/) y", Want: "x comment(/*1*/) comment(/*2*/) y"},
	{Name: "bad conditions", Source: "#if\n#elif 1 2\n#elif 1.0\n#elif defined\n#elif f(1)\n#endif", Want: "!bad-directive@1:1 !bad-directive@2:1 !bad-directive@3:1 !bad-directive@4:1 !bad-directive@5:1"},
	{Name: "assignment in a condition", Source: "#if A = 1\n#endif", Want: "!bad-directive@1:1", Says: "write =="},
	{Name: "sizeof in a condition", Source: "#if sizeof(int) > 2\n#endif", Want: "!bad-directive@1:1", Says: "knows no types"},
	{Name: "true in c23", Dialect: "c23", Source: "#if true && __has_c_attribute(nodiscard)\ny\n#endif", Want: "y"},
	{Name: "skipped text", Source: "#if 0\nit's /* no comment\n/*\n#endif\n*/ \"/*\"\n#else\na\n#endif", Want: "a"},
	{Name: "comment swallows endif", Source: "#if 0\n/*\n#endif\n", Want: "!runaway-comment@2:1"},
	{Name: "messages", Source: "#warning w\n#error it's e", Want: "?error-directive@1:1 !error-directive@2:1", Says: "it's e"},
	{Name: "line markers", Source: "# 40 \"x.c\" 1 3\n@\n#line 7\n@ __FILE__", Want: "!illegal-character@40:1 !illegal-character@7:1 string(x.c)"},
	{Name: "no line zero", Source: "# 0\n@\n#line 0\n__LINE__", Want: "!illegal-character@1:1 ?bad-directive@2:1 integer(1)"},
	{Name: "pragma operator", Options: scan.Options{Directives: true}, Source: `a _Pragma("x \"y\"") b`, Want: `a directive(#pragma x "y") b`},
	{Name: "include next", Options: scan.Options{IncludeDirs: []string{"p", "q"}}, Source: "#include <h>\n", Files: map[string]string{"p/h": "p\n#include_next <h>", "q/h": "q"}, Want: "p q"},
	{Name: "has include", Source: "#define H <stdio.h>\n#if __has_include(H) && __has_include(\"h\") && !__has_include(<h>)\ny\n#endif", Files: map[string]string{"h": ""}, Want: "y"},
	{Name: "guards", Source: "#include \"g\"\n#include \"g\"\n#undef G\n#include \"g\"\n#include \"e\"\n#include \"e\"", Files: map[string]string{"g": "#if !defined(G)\n#define G\ng\n#endif", "e": "#ifndef E\n#define E\n#else\ne\n#endif"}, Want: "g g e"},
	{Name: "conditionals stay in their file", Source: "#if 1\n#include \"h\"\n#endif", Files: map[string]string{"h": "#endif\n#if 0"}, Want: "!unbalanced-conditional@1:1 !unbalanced-conditional@2:1", Says: "included from here"},
	{Name: "prelude", Options: scan.Options{Preludes: []string{"a", "b"}}, Source: "c", Files: map[string]string{"a": "a", "b": "b"}, Want: "a b c"},
	{Name: "embed", Source: "#embed \"d\" limit(1+1) prefix(p,) suffix(,s)\n#embed \"e\" if_empty(none)\n#if __has_embed(\"e\") == 2\ny\n#endif", Files: map[string]string{"d": "\x00\xFFz", "e": ""}, Want: "p , integer(0) , integer(255) , s none y"},
	{Name: "system macros stay", Source: "#include <stdbool.h>\n#include <stddef.h>\ntypedef int T; struct s { bool T; }; bool b = true; size_t n = offsetof(struct s, T);", Want: "<typedef> <int> T ; <struct> s { typename(bool) T ; } ; typename(bool) b = true ; typename(size_t) n = offsetof ( <struct> s , T ) ;"},
	{Name: "unless asked for", Options: scan.Options{System: true}, Source: "#include <stdbool.h>\nbool b = true;", Want: "<_Bool> b = integer(1) ;"},
	{Name: "deep calls", Source: "#define F(x) x\n" + strings.Repeat("F(", 1100) + strings.Repeat(")", 1100) + " z", Want: "!expansion-limit@2:1 z"},
	{Name: "deep condition", Source: "#if " + strings.Repeat("(", 1100) + "\n#endif", Want: "!expansion-limit@1:1"},
}

var typedefCases = []scantest.Case{
	{Name: "missing semicolon", Source: "void f() { g() typedef int T; x = 1 T t; }", Want: "<void> f ( ) { g ( ) <typedef> <int> T ; x = integer(1) typename(T) t ; }"},
	{Name: "offsetof after and", Source: "#include <stddef.h>\ntypedef int T; int n = a && offsetof(struct s, T);", Want: "<typedef> <int> T ; <int> n = a && offsetof ( <struct> s , T ) ;"},
	{Name: "semicolon in an enum", Source: "typedef enum { A; } E; E e;", Want: "<typedef> <enum> { A ; } E ; typename(E) e ;"},
	{Name: "stray brace", Source: "} ) typedef int T; T t;", Want: "} ) <typedef> <int> T ; typename(T) t ;"},
	{Name: "unknown type", Source: "typedef Absent *P, (*F)(Absent); P p; F f;", Want: "<typedef> Absent * P , ( * F ) ( Absent ) ; typename(P) p ; typename(F) f ;"},
	{Name: "c89 statements are no scopes", Dialect: "c89", Source: "typedef int T; f() { if (sizeof(enum {T})); T; }", Want: "<typedef> <int> T ; f ( ) { <if> ( <sizeof> ( <enum> { T } ) ) ; T ; }"},
	{Name: "c23", Dialect: "c23", Source: "typedef int T; enum E : T {A}; [[T]] T x [[T]];", Want: "<typedef> <int> T ; <enum> E : typename(T) { A } ; [ [ T ] ] typename(T) x [ [ T ] ] ;"},
	{Name: "very deep", Source: strings.Repeat("{(", 30000), Want: strings.TrimSpace(strings.Repeat("{ ( ", 30000))},
}

func TestTokens(t *testing.T)     { scantest.Run(t, c.Language, tokenCases) }
func TestDirectives(t *testing.T) { scantest.Run(t, c.Language, directiveCases) }
func TestTypedefs(t *testing.T)   { scantest.Run(t, c.Language, typedefCases) }

func TestNoAllocationPerToken(t *testing.T) { scantest.CheckNoAllocation(t, c.Language, sample, raw) }

// FuzzScan covers the lexer, the preprocessor and the tracker.
func FuzzScan(f *testing.F) {
	files := []scantest.Case{{Source: read(f, "testdata/macros.c")}, {Source: read(f, "testdata/scopes.c")}}
	scantest.Fuzz(f, c.Language, slices.Concat(tokenCases, directiveCases, typedefCases, studentCases, files))
}

func BenchmarkRaw(b *testing.B)  { scantest.Benchmark(b, c.Language, sample, raw) }
func BenchmarkFull(b *testing.B) { scantest.Benchmark(b, c.Language, sample, scan.Options{}) }
