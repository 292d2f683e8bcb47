package c_test

import (
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/tokdump/tokdump/langs/c"
	"github.com/tokdump/tokdump/langs/internal/scantest"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

func read(t testing.TB, path string) string {
	t.Helper()
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func TestScopes(t *testing.T) {
	// Blank statements in front move every token across the edge of a batch.
	for padding := range 520 {
		s := scantest.Open(t, c.Language, strings.Repeat(";", padding)+read(t, "testdata/scopes.c"), scan.Options{Comments: true})
		marked := false
		for next := range s.All() {
			if text := s.Text(next); (text == "T" || text == "U") && marked != (next.Kind == token.TypeName) {
				t.Fatalf("%v: %s is a %v", s.Position(next.Pos), text, next.Class())
			}
			marked = s.Text(next) == "/*t*/"
		}
	}
}

func TestMacrosAgreeWithGCC(t *testing.T) {
	output, err := exec.Command("gcc", "-E", "-P", "-std=gnu17", "testdata/macros.c").Output()
	if err != nil {
		t.Skipf("gcc cannot be run: %v", err)
	}
	got, _ := scantest.Render(scantest.Open(t, c.Language, read(t, "testdata/macros.c"), scan.Options{Diagnostics: true}))
	want, _ := scantest.Render(scantest.Open(t, c.Language, string(output), scan.Options{}))
	if got != want {
		t.Errorf(" got %s\nwant %s", got, want)
	}
}

func TestExpansionIsBounded(t *testing.T) {
	for leaf, want := range map[string]int{"x": scan.MaxExpansion, "": 0} {
		source := "#define M0 " + leaf + "\n"
		for i := range 40 {
			source += fmt.Sprintf("#define M%d M%d M%[2]d\n", i+1, i)
		}
		s := scantest.Open(t, c.Language, source+"M40", scan.Options{})
		tokens := len(slices.Collect(s.All())) - 1
		if d := s.Diagnostics(); len(d) != 1 || d[0].Problem != token.ExpansionLimit || tokens != want {
			t.Errorf("leaf %q: %d tokens, diagnostics %v", leaf, tokens, d)
		}
	}
}

func TestBuiltInHeadersAreClean(t *testing.T) {
	source := ""
	for _, folder := range []string{"include", "course"} {
		headers := os.DirFS("internal/headers/" + folder)
		top, _ := fs.Glob(headers, "*.h")
		nested, _ := fs.Glob(headers, "*/*.h")
		source += "#include <" + strings.Join(append(top, nested...), ">\n#include <") + ">\n"
	}
	for _, dialect := range c.Language.Dialects {
		s := scantest.Open(t, c.Language, source+"FILE *f; pid_t p;", scan.Options{Dialect: dialect, Diagnostics: true})
		if got, said := scantest.Render(s); got != "typename(FILE) * f ; typename(pid_t) p ;" {
			t.Errorf("%s: %s\n%s", dialect, got, said)
		}
	}
}

func TestSerialsIgnoreHeadersAndMacros(t *testing.T) {
	s := scantest.Open(t, c.Language, "#include <stdio.h>\n#define M \\u00E9\nwhile M FILE é", scan.Options{Dialect: "c99"})
	var got []token.Serial
	for next := range s.All() {
		got = append(got, next.Serial)
	}
	if want := []token.Serial{token.Serial(c.While), 38, 39, 38, 0}; !slices.Equal(got, want) {
		t.Errorf("serials %v, want %v", got, want)
	}
}
