package checker_test

import (
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/tokdump/tokdump/langs"
	"github.com/tokdump/tokdump/langs/internal/scantest"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/token"
)

// numbered repeats a text, with its number in place of # and the one before in place of §.
func numbered(text string, n int) string {
	var all strings.Builder
	for i := 1; i <= n; i++ {
		all.WriteString(strings.ReplaceAll(strings.ReplaceAll(text, "#", strconv.Itoa(i)), "§", strconv.Itoa(i-1)))
	}
	return all.String()
}

// Each of these would take minutes, or all memory, if the work grew with the square of the program.
// What stands in «» is repeated 100,000 times.
func TestWorkGrowsInStep(t *testing.T) {
	const long, deep = 100_000, 600
	const start = "type p = ^r; r = record n: p; a: array [0..1] of p end; var i: integer; q: p; b: boolean; begin read(i); new(q); b := true; "
	repeated := regexp.MustCompile(`«.*?»`)
	for _, c := range []struct {
		name, source string
		errors       int
	}{
		{"operators", start + "i := i« + i» end.", 0},
		{"wrong operators", start + "i := i« + i * b» end.", 1}, // a statement gets one error of types
		{"comparisons", start + "b := b« and b» and i > 0 end.", 1},
		{"selectors", start + "q := q«^.n» end.", 0},
		{"indexes", start + "q := q«^.a[0]» end.", 0},
		{"carets left out", start + "q := q«.n» end.", 0},
		{"else-ifs", start + "«if i = # then i := 0 else » end.", 0},
		{"branches", start + "case i of «#: i := 0; »end end.", 0},
		{"choices", start + "case i of 0«, #»: end end.", 0},
		{"members", start + "b := i in [0«, i»] end.", 0},
		{"arguments", start + "write(i«, i:1») end.", 0},
		{"withs", start + "with q^«, q^» do i := 0 end.", 0},
		{"undeclared names", start + "«name# := 0; » end.", long},
		{"undeclared fields", "var r: record «field#: char; »end; begin «r.other# := 0; »end.", long},
		{"variables", "var v0«, v#»: char; begin end.", 0},
		{"fields", "type r = record «f#: record end; »end; begin end.", 0},
		{"parameters", "procedure f(v0«, v#»: char); begin end; begin f('a'«, 'a'») end.", 0},
		{"enumeration", "type e = (v0«, v#»); begin end.", 0},
		{"dimensions", "var a: array [0..1«, 0..1»] of char; begin a[0«, 0»] := 'a' end.", 0},
		{"overloads", "«type t# = (v#); procedure f(x: t#); overload; begin f(x) end; »begin end.", 0},
		{"forwards", "«procedure f#; forward; »«procedure f#; begin end; »begin end.", 0},
		{"ancestors", "type c0 = class end; «c# = class(c§) f#: c0 end; »begin end.", 0},
		{"overrides", "type c0 = class procedure f; virtual; abstract; end; «c# = class(c§) procedure f; override; abstract; end; »begin end.", 0},
		{"methods", "type c = class n: char; «procedure f#; property p#: char read n; »end; «procedure c.f#; begin end; »begin end.", 0},
		{"labels", "label l0«, l#»; begin «l#: goto l§; »l0: end.", 0},
		{"units", "uses u0«, u#»; var i: integer; begin " + numbered("i := x#; ", deep) + "end.", 0},
		{"conditionals", start + "«{$ifdef s#} x# {$else} i := 0; {$endif}»end.", 0},
		{"deep scopes", numbered("procedure p#; var v#: char; ", deep) + "begin «v1 := v1; »end; " + numbered("begin end; ", deep-1) + "begin end.", 0},
		{"doubling types", "type t0 = char; " + numbered("t# = record a, b: t§ end; ", deep) + "var v: t600; begin v := v end.", 0},
		{"huge ranges", "var a: array [0..4000000000000000000] of char; i: int64; begin case i of 1..4000000000000000000: a[i] := 'a'; 5: end end.", 1},
		{"circular pointers", "type a = ^b; b = ^a; c = ^c; var x: a; y: c; begin x := y; y^^ := x^ end.", 0},
		{"circular classes", "type a = class; b = class(a) end; a = class(b) end; var x: a; begin x.f end.", 0},
	} {
		t.Run(c.name, func(t *testing.T) {
			source := repeated.ReplaceAllStringFunc(c.source, func(text string) string { return numbered(strings.Trim(text, "«»"), long) })
			errors, last := 0, ""
			for _, d := range check(t, "delphi", source).Diagnostics() {
				if d.Severity == token.SeverityError {
					errors, last = errors+1, d.Message
				}
			}
			if errors != c.errors {
				t.Errorf("got %d errors, want %d: %s", errors, c.errors, last)
			}
		})
	}
}

func TestUnitsThatUseEachOther(t *testing.T) {
	scantest.WriteFiles(t, map[string]string{
		"a.pas": "unit a; interface uses b; var x: char; implementation end.",
		"b.pas": "unit b; interface uses a, b; var y: char; implementation end.",
		"p.pas": "uses b, a; begin x := 1 end.",
	})
	u, err := langs.Analyze(t.Context(), "p.pas", scan.Options{}, syntax.Goal{Semantics: true})
	if err != nil {
		t.Fatal(err)
	}
	if found := u.Diagnostics(); len(found) != 1 || found[0].Problem != token.WrongType {
		t.Errorf("got %v, want an error of type", found)
	}
}

func BenchmarkCheck(b *testing.B) {
	source := sample(b)
	b.SetBytes(int64(len(source)))
	b.ReportAllocs()
	for b.Loop() {
		check(b, "", source)
	}
}
