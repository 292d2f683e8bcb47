package pl0_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/tokdump/tokdump/langs/pl0"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/scan/syntax"
)

func check(t *testing.T, source string) *syntax.Unit {
	s, err := scan.Read(pl0.Language, "t.pl0", strings.NewReader(source), scan.Options{})
	if err != nil {
		t.Skip(err)
	}
	u, err := syntax.Analyze(t.Context(), s, syntax.Goal{Semantics: true})
	if err != nil {
		t.Fatal(err)
	}
	return u
}

func TestNames(t *testing.T) {
	for source, want := range map[string]string{
		squares:                        "",
		"procedure p; call p; call P.": "",
		"const n = 1; procedure p; var n; n := 2; ! n.":     "",
		"begin x := 1;\nx := x end.":                        "undeclared@1:7",
		"procedure p; var x; x := 1; ! x.":                  "undeclared@1:31",
		"procedure p; call q; procedure q; ; .":             "undeclared@1:19",
		"const a = 1; var b, A; .":                          "redeclared@1:21",
		"const n = 1; begin n := 2; ? n; ! n + n end.":      "misuse@1:20 misuse@1:30",
		"var v; procedure p; ; begin call v; p := 1 end.":   "misuse@1:34 misuse@1:37",
		"procedure p; ; ! 2 * p.":                           "type@1:22",
		"var a;\nbegin a := ;\nb := 1 end.":                 "syntax@2:12 undeclared@3:1",
		"var b;\nbegin\n b := 1;\n b\nend.":                 "syntax",
		"var ;\na := 1.":                                    "syntax",
		"var a;\nbegin a = b end.":                          "syntax@2:9",
		"var a, b, c 1 d e;\nbegin a := 1; b := d + e end.": "syntax",
	} {
		u := check(t, source)
		var got []string
		for _, d := range u.Diagnostics() {
			got = append(got, fmt.Sprintf("%s@%d:%d", d.Problem, u.Position(d.Pos).Line, u.Position(d.Pos).Col))
		}
		if all := strings.Join(got, " "); all != want && (want != "syntax" || strings.Contains(all, "undeclared") || strings.Contains(all, "misuse")) {
			t.Errorf("%q: got %v, want %s", source, got, want)
		}
	}
}

func TestOnlyANameThatFitsIsSuggested(t *testing.T) {
	for source, want := range map[string]string{
		"var total; begin totl := 1; ! TOTL end.":     "var total; begin total := 1; ! total end.",
		"const total = 1; totl := 1.":                 "const total = 1; totl := 1.",
		"var count; procedure counts; ; call countt.": "var count; procedure counts; ; call counts.",
		"var x; y := 1.":                              "var x; y := 1.",
	} {
		if got, err := check(t, source).Repaired(); string(got) != want {
			t.Errorf("%q is repaired to %q, %v", source, got, err)
		}
	}
}

func FuzzCheck(f *testing.F) {
	f.Add(squares)
	f.Add("const a = 1; var ; procedure ; call a; begin b := c end.")
	f.Fuzz(func(t *testing.T, source string) {
		u := check(t, source)
		for _, d := range u.Declarations() {
			for _, pos := range d.Uses {
				if path := u.Root().PathTo(pos); pos < d.Pos || path[len(path)-1].Token().Serial != d.Serial {
					t.Errorf("%s is not used at %v of %q", d.Name, u.Position(pos), source)
				}
			}
		}
	})
}
