package c_test

import (
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/tokdump/tokdump/langs/c"
	"github.com/tokdump/tokdump/langs/internal/scantest"
)

var strictEditions = []string{"c89", "c99", "c11", "c17"}

// extensions are programs with one construct each, by the --std that brought it.
var extensions = map[string][]string{
	"c89": {
		"struct s { struct t { int a; } b; }; enum e { x }; int a[] = {1,}; long int n; int f(int, char *); typedef void V; int g(V) { return 0; }",
		inMain("int n = 1; { int m = n; n = m; } a: ; switch (n) { default: ; } goto a;"),
		"int (*f(int n))(int) { return 0; } int g(int h(int)) { return h(1); } int k(void) { return 0; }",
		"__extension__ typedef long long wide;\n" + inMain("return __extension__ ({ 1; });"),
	},
	"c99": {
		inMain("int a; a = 1; int b; int c;"), inMain("for (int i = 0;;) ;"), "enum e { a, };", "unsigned long long n;", "int a[] = {[1] = 2};",
		inMain("return (int){1};"), "struct s { int n; char c[]; };", "void f(int a[const]);", "void f(int a[*]);",
	},
	"c11": {"struct s { union { int a; }; };"},
	"c23": {
		inMain("goto a; a:"), inMain("switch (1) { case 1: int n; }"), "int a[1] = {};", "[[deprecated]] int n;", "_Static_assert(1);",
		"void f(...);", "enum e : int { a };", "void f(int) {}", "void f(void *, int n) {}",
	},
	"gnu17": {
		"struct s { int a;; };", "int f(void) { return 0; };", "struct s {};", "int a[0];", inMain("return ({ 1; });"), inMain("return 1 ?: 2;"),
		inMain("switch (1) { case 1 ... 2: ; }"), "struct { int a; } s = {a: 1};", "int a[] = {[1] 2};", inMain("void *p = &&a; a: ;"),
		inMain("void *p = 0; goto *p;"), inMain("int f(void) { return 0; }"), inMain("__label__ a; a: ;"),
	},
}

func eachExtension(visit func(source, origin, edition string, isAllowed bool)) {
	for origin, sources := range extensions {
		since := slices.Index(strictEditions, origin)
		for _, source := range sources {
			for i, edition := range strictEditions {
				visit(source, origin, edition, since >= 0 && i >= since)
			}
		}
	}
}

func TestAStrictEditionNamesExtensions(t *testing.T) {
	eachExtension(func(source, origin, edition string, isAllowed bool) {
		lines, said := scantest.Errors(t, c.Language, edition, source)
		if isAllowed && len(lines) > 0 || !isAllowed && (len(lines) != 1 || !strings.Contains(said, "or choose --std")) {
			t.Errorf("%s in %s: %q", source, edition, said)
		}
		for _, lenient := range []string{"", origin} {
			if lines, said := scantest.Errors(t, c.Language, lenient, source); len(lines) > 0 {
				t.Errorf("%s in %q: %s", source, lenient, said)
			}
		}
	})
}

func TestGCCAgreesOnExtensions(t *testing.T) {
	if _, err := preprocess("gnu17", "#if __GNUC__ < 12\n#error\n#endif\n"); err != nil {
		t.Skipf("needs gcc 12 or later: %v", err)
	}
	eachExtension(func(source, _, edition string, isAllowed bool) {
		gcc := exec.Command("gcc", "-std="+edition, "-pedantic-errors", "-fsyntax-only", "-xc", "-")
		gcc.Stdin = strings.NewReader(source)
		if said, err := gcc.CombinedOutput(); isAllowed != (err == nil) {
			t.Errorf("%s in %s: gcc says %q", source, edition, said)
		}
	})
}

func TestImplicitIntEndedWithC89(t *testing.T) {
	for _, source := range []string{"main() { return 0; }", "static n;"} {
		for edition, want := range map[string]int{"c89": 0, "c99": 1, "c17": 1, "": 0} {
			if lines, said := scantest.Errors(t, c.Language, edition, source); len(lines) != want {
				t.Errorf("%s in %q: %q", source, edition, said)
			}
		}
	}
}

func TestWhatWasNotSeenIsNoExtension(t *testing.T) {
	source := "#include <lost.h>\nHANDLER(tick) { DECLARE(a); int b; }\nint f(VOID) { return 0; }\nstruct s { HEAD; int a; };\nEXPORT(f);"
	for _, edition := range strictEditions {
		if lines, said := scantest.Errors(t, c.Language, edition, source); len(lines) > 0 {
			t.Errorf("%s: %s", edition, said)
		}
	}
}
