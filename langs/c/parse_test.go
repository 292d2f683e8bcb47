package c_test

import (
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/tokdump/tokdump/langs/c"
	"github.com/tokdump/tokdump/langs/internal/scantest"
	"github.com/tokdump/tokdump/token"
)

func grammarSample(t testing.TB) string {
	text, err := os.ReadFile("testdata/grammar.c")
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func inMain(statements string) string { return "int main(void)\n{\n" + statements + "\n}\n" }

func TestRightPrograms(t *testing.T) {
	for _, p := range []struct{ dialect, source string }{
		{"gnu17", grammarSample(t)},
		{"c89", "x, *y; f(a) { int __attribute__((unused)) inline; return a; }"},
		{"c23", "enum e : unsigned char { a }; constexpr _BitInt(9) b = true; typeof_unqual(b) *p = nullptr; static_assert(1); void f(...) { auto i = (static int){}; }"},
		{"", "#include <gui.h>\nAPI Window *open(Size, const Point *p, Flags f) { Window *w = (Window *) make(sizeof(Window *), (Size) 1); Handler (*h)(int); FOR_EACH(i, w) { } return w; }"},
		{"", "#include \"lost.h\"\nstruct s { Link link; LIST(s) all; Flags f : 2; }; static INLINE int CALL f(int x UNUSED) { printf(RED \"a\" RESET); }"},
		{"", "#include <windows.h>\nLRESULT CALLBACK proc(HWND w, Rare *r); unsigned __int64 n; char far *p; void (WINAPI *f)(void); __declspec(dllexport) int g;"},
		{"", "#include <lost.h>\nBEGIN_DECLS int f(const char *, ...) PRINTF(1, 2); int g(int)\n PURE CONST; int h OF((int a)); API(char *) k(void); int PURE\n_l(void); void * COLD _m(void); LICENSE(\"a\"); verify (1 == 1);\n" +
			"static LIST(, e) all = EMPTY(all); Byte (*table[3])(int); int size(queue *queue) { Byte (*t[3])(int); FOREACH(p, all)\n put((Long)(Int)queue->n, (Long)++p, (Int[2]){1, 2}, CAST s); } END_DECLS"},
		{"", "#include <stdio.h>\nssize_t n; uint m; int f(void) { return (off_t) n; }"},
	} {
		tree := scantest.Parse(t, c.Language, p.dialect, p.source)
		for _, d := range tree.Diagnostics {
			t.Errorf("%.40q: %v: %s", p.source, tree.Scanner.Position(d.Pos), d.Message)
		}
		scantest.CheckTree(t, tree)
	}
}

func TestWrongStatements(t *testing.T) {
	for _, statement := range []string{
		"a + b = c;", "(int)a = 1;", "a ? b : c = d;", "x = 2(a);", "x = a b;", "x = ;", "f(a,);", "f(int);", "a.1;", "a[];", "sizeof;", "x = (int);",
		"int float x;", "unsigned float x;", "int 1;", "int a[;", "int f() = 1;", "int a = {1 2};", "int a = {.b 1};", "struct;", "struct s { int a };",
		"struct s { a; };", "struct s { static int a; };", "enum e {};", "enum e { a b };", "int f(int a, b);", "int f(..., int);", "_Static_assert 1;", "x = _Generic(a, : 1);",
		"if (a) int b;", "if a;", "else;", "case 1;", "do f(); (a);", "for (a) ;", "goto 1;", "break 1;", "return a b;", "asm(a);", "__attribute__(a) int b;",
	} {
		if lines, said := scantest.Errors(t, c.Language, "", inMain("int z;\n"+statement+"\nreturn z;")); len(lines) != 1 || lines[0] < 3 || lines[0] > 4 {
			t.Errorf("%q: lines %v: %s", statement, lines, said)
		}
	}
}

func TestNesting(t *testing.T) {
	for _, n := range []struct{ source, show, want string }{
		{"a = b || c && d | e ^ f & g == h < i << j + k * l;", "binary", "«b || «c && «d | «e ^ «f & «g == «h < «i << «j + «k * l»»»»»»»»»»"},
		{"a - b - c, (int)-*p++ + sizeof -d;", "binary unary", "««a - b» - c» , «( int ) «- «* «p ++»»» + sizeof «- d»»"},
		{"a = b += c ? d : e ? f : g;", "assignment conditional-expression", "«a = «b += «c ? d : «e ? f : g»»»»"},
		{"f(a)(b)->c();", "call", "«««f ( a )» ( b )» -> c ( )»"},
		{"if (a) b; else if (c) for (;;) while (d) switch (e) ; else ;", "if for while case", "«if ( a ) b ; else «if ( c ) «for ( ; ; ) «while ( d ) «switch ( e ) ;»»» else ;»»"},
	} {
		tree := scantest.Parse(t, c.Language, "", inMain(n.source))
		if got := scantest.Nesting(tree, &tree.Root, n.show); !strings.Contains(got, n.want) {
			t.Errorf("%s: got %s", n.source, got)
		}
	}
}

func TestRepairs(t *testing.T) {
	var all []scantest.Repair
	for _, r := range [][3]string{
		{"  f(a;)\n  g();", "  f(a);\n  g();", "swap them"},
		{"  if (a % 2 = 0) f();", "  if (a % 2 == 0) f();", "to compare"},
		{"  if (a =< b) f();", "  if (a <= b) f();", "wrong way round"},
		{"  if (a) && (b) f();", "  if( (a) && (b)) f();", "parentheses"},
		{"  while a > 1 { f(); }", "  while( a > 1) { f(); }", "parentheses"},
		{"  if (a) f(); else (b) { g(); }", "  if (a) f(); else if (b) { g(); }", "takes no condition"},
		{"  if (a) f(); elseif (b) { g(); }", "  if (a) f(); else if (b) { g(); }", "two words"},
		{"  if (a); { f(); } else g();", "  if (a) { f(); } else g();", "parts the heading"},
		{"  if (a)\n    f();\n    g();\n  else\n    h();", "  if (a) {\n    f();\n    g(); }\n  else\n    h();", "several statements"},
		{"  while (a)\n    f();\n    g();\n  }\n  h();", "  while (a) {\n    f();\n    g();\n  }\n  h();", "expected '{'"},
		{"  f();\n  }\n  return 0;", "  f();\n  \n  return 0;", "remove it"},
		{"  scanf(\"%d\", %a);", "  scanf(\"%d\", &a);", "address"},
		{"  x = 2(a + b);", "  x = 2 *(a + b);", "product"},
		{"  retrun x;", "  return x;", "misspelling"},
		{"  string s;", "  string s;", "no type here"},
		{"  int[] a = {1};", "  int a[] = {1};", "follow the name"},
		{"  if (a and b) f();", "  if (a && b) f();", "write '&&'"},
		{"  do {\n    a++;\n  }\n  f();", "  do {\n    a++;\n  } while (name);\n  f();", "ends with its condition"},
		{"  if (a)\n    a = 1;\n    a = 2;\n    a = 3;\n  else\n    h();", "  if (a) {\n    a = 1;\n    a = 2;\n    a = 3; }\n  else\n    h();", "several statements"},
		{"  f(a[]);", "  f(a);", "name alone"},
		{"  printf(\"%d, a);", "  printf(\"%d\", a);", ""},
		{"  printf(%d\", a);", "  printf(\"%d\", a);", ""},
		{"  if (c == \\0) puts(“a”);", "  if (c == '\\0') puts(\"a\");", ""},
	} {
		all = append(all, scantest.Repair{Broken: inMain(r[0]), Repaired: inMain(r[1]), Says: r[2]})
	}
	const swap = "#define SWAP(a, b) t = a; a = b; b = t\n"
	scantest.CheckRepairs(t, c.Language, "", append(all,
		scantest.Repair{Broken: "struct s { int a; }\nint main() {}", Repaired: "struct s { int a; };\nint main() {}", Says: "expected ';' after '}'"},
		scantest.Repair{Broken: "typedef int T; T a;\nstruct s { T b; }\nT c;", Repaired: "typedef int T; T a;\nstruct s { T b; };\nT c;", Says: "expected ';' after '}'"},
		scantest.Repair{Broken: swap + inMain("SWAP(x, y)\nf();"), Repaired: swap + inMain("SWAP(x, y);\nf();"), Says: "after the macro SWAP"},
		scantest.Repair{Broken: "#define N 10;\nint a[N], b[N];", Repaired: "#define N 10;\nint a[N], b[N];", Says: "in the expansion of the macro N"},
	))
}

func TestAMistakeInAMacroIsToldOnce(t *testing.T) {
	for _, source := range []string{
		"#define N 10;\nint a[N];\nint b[N];\n", "#define N(x) ((x) * (x)\nint a = N(1);\nint b = N(2);\n", "#define N 10\nint N = 3;\n", "#define N(x) f(x)\nint f() { N(1;\n}\n",
	} {
		if lines, said := scantest.Errors(t, c.Language, "", source); !slices.Equal(lines, []int{2}) || !strings.Contains(said, "N") {
			t.Errorf("%q: lines %v: %s", source, lines, said)
		}
	}
}

func TestALostHeaderHidesNoPlainSlip(t *testing.T) {
	for _, statement := range []string{"int a b;", "int n\nclrscr();", "retrun sum;"} {
		if lines, said := scantest.Errors(t, c.Language, "", "#include <lost.h>\n"+inMain(statement)); !slices.Equal(lines, []int{4}) {
			t.Errorf("%q: lines %v: %s", statement, lines, said)
		}
	}
}

func TestParsingLimits(t *testing.T) {
	nested := scantest.Nested
	all := []scantest.Limit{
		{Source: inMain(nested("(", "1", ")", 1990) + ";")},
		{Source: inMain(nested("{", "", "}", 1990))},
		{Source: inMain(nested("1 + ", "1;", "", 100_000))},
		{Source: inMain(nested("a = ", "1;", "", 100_000))},
		{Source: inMain(nested("a ? b : ", "1;", "", 100_000))},
		{Source: inMain(nested("if (a) b; else ", "c;", "", 100_000))},
		{Source: inMain(nested("case 1: ", ";", "", 100_000))},
		{Source: inMain(nested("f(1)\n", "", "", 500)), Errors: 101, Last: token.Syntax},
	}
	for _, n := range [][3]string{
		{"(", "1", ")"}, {"{", "", "}"}, {"f(", "1", ")"}, {"a[", "1", "]"}, {"- ", "1", ""}, {"(int)", "1", ""}, {"a ? ", "1", " : 1"}, {"sizeof ", "1", ""},
		{"if (a) ", "", ""}, {"struct s { ", "", "};"}, {"int f(", "", ")"}, {"void f() {", "", "}"}, {"typeof(", "int", ")"},
	} {
		all = append(all, scantest.Limit{Source: inMain(nested(n[0], n[1], n[2], 20_000) + ";"), Errors: 1, Last: token.NestingLimit})
	}
	scantest.CheckLimits(t, c.Language, "", all)
}

func TestLosingAToken(t *testing.T) { scantest.CheckLosses(t, c.Language, "", grammarSample(t), 100) }

func FuzzParse(f *testing.F) {
	for i, line := range strings.Split(grammarSample(f), "\n")[12:] {
		f.Add(uint8(i), "#define M(a) (a + 1)\n"+inMain(line))
	}
	f.Fuzz(func(t *testing.T, dialect uint8, source string) {
		scantest.CheckTree(t, scantest.Parse(t, c.Language, c.Language.Dialects[int(dialect)%len(c.Language.Dialects)], source))
	})
}

func BenchmarkParse(b *testing.B) {
	text := strings.Repeat(grammarSample(b), 200)
	b.SetBytes(int64(len(text)))
	b.ReportAllocs()
	for b.Loop() {
		scantest.Parse(b, c.Language, "", text).Scanner.Close()
	}
}
