package pascal_test

import (
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/tokdump/tokdump/langs/internal/scantest"
	"github.com/tokdump/tokdump/langs/pascal"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/token"
)

func parse(t testing.TB, dialect, source string) *syntax.Tree {
	t.Helper()
	return scantest.Parse(t, pascal.Language, dialect, source)
}

func readSample(t testing.TB, name string) string {
	t.Helper()
	text, err := os.ReadFile(filepath.Join("testdata", name))
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

var samples = map[string]string{"iso7185": "iso.pas", "tp": "turbo.pas", "delphi": "delphi.pas", "objfpc": "objfpc.pas", "pabc": "abc.pas"}

func TestSamplesParse(t *testing.T) {
	for dialect, name := range samples {
		tree := parse(t, dialect, readSample(t, name))
		for _, d := range tree.Diagnostics {
			t.Errorf("%s: %v: %s", name, tree.Scanner.Position(d.Pos), d.Message)
		}
		scantest.CheckTree(t, tree)
	}
}

// Each line of iso-faults.txt breaks one production in iso.pas: NAME | OLD | NEW.
// A name with a * is of an extension, which the message must say.
func TestEachISOProductionIsEnforced(t *testing.T) {
	program := readSample(t, "iso.pas")
	for line := range strings.Lines(readSample(t, "iso-faults.txt")) {
		parts := strings.Split(line, "|")
		name, old, broken := parts[0], strings.TrimSpace(parts[1]), strings.TrimSpace(parts[2])
		if !strings.Contains(program, old) {
			t.Fatalf("%s: the program lacks %q", name, old)
		}
		found := parse(t, "iso7185", strings.Replace(program, old, broken, 1)).Diagnostics
		if len(found) == 0 || strings.Contains(name, "*") && (len(found) > 1 || !strings.Contains(found[0].Message, "extension")) {
			t.Errorf("%s: %q gives %v", name, broken, found)
		}
	}
}

func TestRepairs(t *testing.T) {
	var all []scantest.Repair
	for _, c := range [][3]string{
		{"begin a(1; b end.", "begin a(1); b end.", "expected ')' after '1'"},
		{"begin if a == 1 then end.", "begin if a = 1 then end.", "no '=='"},
		{"begin a : = 1 end.", "begin a := 1 end.", "one symbol"},
		{"const a := 1; begin end.", "const a = 1; begin end.", "to define"},
		{"begin a: b end.", "begin a:= b end.", "expected ':=', not ':'"},
		{"begin\n a:\n b\nend.", "begin\n a;\n b\nend.", "expected ';', not ':'"},
		{"var a;\nbegin end.", "var a: name;\nbegin end.", "type is missing"},
		{"var file: text; begin end.", "var name: text; begin end.", "reserved word"},
		{"begin if a then b;else c end.", "begin if a then b else c end.", "before 'else'"},
		{"begin\n if a then\n  b;\n  c;\n else d\nend.", "begin\n if a then begin\n  b;\n  c; end\n else d\nend.", "several statements"},
		{"begin\n while a do\n  b;\n  c\n end;\nend.", "begin\n while a do begin\n  b;\n  c\n end;\nend.", "need a 'begin'"},
		{"procedure p;\nbegin\nend.\nbegin\n p\nend.", "procedure p;\nbegin\nend;\nbegin\n p\nend.", "too early"},
		{"begin\r\n a\r\n b {c}\r\nend;\r\n", "begin\r\n a;\r\n b {c}\r\nend.\r\n", "expected ';' after 'a'"},
		{"begin\n if a then begin\n  b;\n c;\n while a do begin\n  d;\n e;\nend.", "begin\n if a then begin\n  b; end;\n c;\n while a do begin\n  d; end;\n e;\nend.", "'end;' after"},
		{"type t = class(a))\n private\n  b: c;\n public\n  d: e;\n private\n  f: g;\n end;\nbegin end.", "type t = class(a)\n private\n  b: c;\n public\n  d: e;\n private\n  f: g;\n end;\nbegin end.", "written twice"},
		{"var a: b<c>>; d: e<f<g>>; begin end.", "var a: b<c>; d: e<f<g>>; begin end.", "not '>>'"},
		{"begin repeat a(b[1", "begin repeat a(b[1", "expected ']'"},
		{"begin if a != \"it's\" then b('c);\nend.", "begin if a <> 'it''s' then b('c');\nend.", ""},
		{"begin a('don't') end.", "begin a('don''t') end.", ""},
	} {
		all = append(all, scantest.Repair{Broken: c[0], Repaired: c[1], Says: c[2]})
	}
	scantest.CheckRepairs(t, pascal.Language, "objfpc", all)
}

func TestRepairsInPascalABC(t *testing.T) {
	scantest.CheckRepairs(t, pascal.Language, "pabc", []scantest.Repair{
		{Broken: "##\nvar n := 1\nPrint(n);", Repaired: "##\nvar n := 1;\nPrint(n);", Says: "expected ';'"},
		{Broken: "##\nforeach var x in a Print(x);", Repaired: "##\nforeach var x in a do Print(x);", Says: "expected 'do'"},
		{Broken: "##\nvar n = 1;", Repaired: "##\nvar n := 1;", Says: "':='"},
		{Broken: "##\na.Where(x -> x > 0.Print;", Repaired: "##\na.Where(x -> x > 0.Print);", Says: "expected ')'"},
		{Broken: "##\nfor var i := 1 to 9 by 2 do;", Repaired: "##\nfor var i := 1 to 9 step 2 do;", Says: "'step'"},
		{Broken: "begin var params := 1 end.", Repaired: "begin var name := 1 end.", Says: "reserved word"},
	})
}

func TestLimitsInPascalABC(t *testing.T) {
	var limits []scantest.Limit
	for _, opener := range []string{"x -> ", "c ? 1 : ", "(1, ", "|", "new T(", "if c then 1 else "} {
		source := "## f := " + strings.Repeat(opener, 5000)
		limits = append(limits, scantest.Limit{Source: source, Errors: 1, Last: token.NestingLimit})
	}
	scantest.CheckLimits(t, pascal.Language, "pabc", limits)
}

func TestLimits(t *testing.T) {
	nested := scantest.Nested
	scantest.CheckLimits(t, pascal.Language, "delphi", []scantest.Limit{
		{Source: "begin a := " + nested("(", "1", ")", 1990) + " end."},
		{Source: "begin a := " + nested("(", "1", ")", 100_000) + " end.", Errors: 1, Last: token.NestingLimit},
		{Source: nested("begin ", "", " end", 100_000) + ".", Errors: 1, Last: token.NestingLimit},
		{Source: nested("procedure p;", "begin end", "; begin end", 5000) + ".", Errors: 1, Last: token.NestingLimit},
		{Source: "type t = " + nested("a<", "b", " >", 5000) + "; begin end.", Errors: 1, Last: token.NestingLimit},
		{Source: "begin a := " + nested("1 + ", "1", "", 100_000) + " end."},
		{Source: "begin " + nested("if a then b else ", "c", "", 100_000) + " end."},
		{Source: "begin\n" + nested("a := 1 + 2\n", "", "", 101) + "end.", Errors: 100, Last: token.Syntax},
		{Source: "begin\n" + nested("a := 1 + 2\n", "", "", 500) + "end.", Errors: 101, Last: token.Syntax},
	})
}

func TestLosingAToken(t *testing.T) {
	for dialect, name := range samples {
		scantest.CheckLosses(t, pascal.Language, dialect, readSample(t, name), 60)
	}
}

func FuzzParse(f *testing.F) {
	dialects := slices.Sorted(maps.Keys(samples))
	for i, dialect := range dialects {
		f.Add(uint8(i), readSample(f, samples[dialect]))
		f.Add(uint8(i), "var a: b; begin if a then a := (1 + 2) else a(b, c) end.")
	}
	f.Fuzz(func(t *testing.T, dialect uint8, source string) {
		scantest.CheckTree(t, parse(t, dialects[int(dialect)%len(dialects)], source))
	})
}

func BenchmarkParse(b *testing.B) {
	source := strings.Repeat(readSample(b, "delphi.pas"), 500)
	for name, text := range map[string]string{"right": source, "50 mistakes": strings.Replace(source, "Limit = 3;", "Limit = 3", 50)} {
		b.Run(name, func(b *testing.B) {
			b.SetBytes(int64(len(text)))
			b.ReportAllocs()
			for b.Loop() {
				parse(b, "delphi", text).Scanner.Close()
			}
		})
	}
}
