package phases

import (
	"slices"
	"strings"
	"testing"
	"unicode/utf16"
)

// program takes names and texts. The first file is the open one.
func program(pairs ...string) Program {
	p := Program{Open: pairs[0]}
	for pair := range slices.Chunk(pairs, 2) {
		p.Files = append(p.Files, File{pair[0], pair[1]})
	}
	return p
}

// lit returns what spans cover, as the editor would cut it.
func lit(p Program, spans []Span) string {
	var parts []string
	for _, s := range spans {
		parts = append(parts, string(utf16.Decode(utf16.Encode([]rune(p.Files[s[0]].Text))[s[1]:s[2]])))
	}
	return strings.Join(parts, "|")
}

func TestRowsLightTheirSource(t *testing.T) {
	pascal := program("a.pas", "{ é😀 } var n: real;\nprocedure P(N: char); begin write('😀', N) end;\nbegin n := n + 1.5 end.")
	c := program("a.h", "#define SIZE (4 + 4)\nint g;\n", "main.c", "#include <stdio.h>\n#include \"a.h\"\nint t[SIZE], last;\n")
	for _, test := range []struct {
		program         Program
		view, row, want string
	}{
		{pascal, "tokens", "string", "'😀'"},
		{pascal, "symbols", " n ", "n|N|N|n|n"},
		{pascal, "listing", "3:16", "1.5"},
		{pascal, "tree", "binary", "n + 1.5"},
		{pascal, "scopes", "parameter", "N|N"},
		{pascal, "scopes", "n + 1.5", "n + 1.5"},
		{c, "tokens", "integer", "SIZE"},
		{c, "listing", "identifier  last", "last"},
		{c, "scopes", " g ", "g"},
		{program("a.c", "\uFEFFint é, x = 1 + é;"), "tree", "binary", "1 + é"},
		{program("a.c", "#define SIZE 3\nint x = 1 + SIZE;"), "tree", "binary", "1 + SIZE"},
	} {
		rows, err := new(Analyser).Show(Question{Program: test.program, View: test.view})
		i := slices.IndexFunc(rows, func(r Row) bool { return strings.Contains(r.Text, test.row) })
		if err != nil || i < 0 {
			t.Errorf("%s has no row with %q: %v", test.view, test.row, err)
		} else if got := lit(test.program, rows[i].Spans); got != test.want {
			t.Errorf("%s: %q lights %q; want %q", test.view, rows[i].Text, got, test.want)
		}
	}
}

func TestUnitsStandTogether(t *testing.T) {
	for _, p := range []Program{
		program("a.pas", "uses Tools; begin { 😀 } Gret end.", "tools.pas", "unit Tools; interface procedure Greet; implementation procedure Greet; begin end; end."),
		program("a.adb", "with Tools; procedure A is begin Tools.Gret; end A;", "tools.ads", "package Tools is procedure Greet; end Tools;"),
	} {
		checked, err := new(Analyser).Check(p)
		if err != nil || len(checked.Mistakes) != 1 || len(checked.Mistakes[0].Repair) != 1 {
			t.Fatalf("got %+v, %v", checked, err)
		}
		if edit := checked.Mistakes[0].Repair[0]; lit(p, []Span{edit.Span}) != "Gret" || edit.Text != "Greet" {
			t.Errorf("%s: the repair is %v", p.Open, edit)
		}
	}
}

func TestRefusals(t *testing.T) {
	for want, p := range map[string]Program{
		"more than the 500 kB": program("a.c", strings.Repeat(" ", MostBytes+1)),
		"tells no language":    program("a.txt", ""),
	} {
		if _, err := new(Analyser).Check(p); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v; want %q", err, want)
		}
	}
}

func TestLargeTreeIsDrawnAtTheFocus(t *testing.T) {
	text := strings.Repeat("int a(void) { return 1; }\n", 50) + "int last(void) { return 2; }\n"
	picture, err := new(Analyser).Picture(Question{Program: program("a.c", text), Focus: Span{0, len(text) - 5, len(text) - 5}})
	if err != nil || !picture.IsPart || !strings.Contains(picture.DOT, "last") || len(picture.Rows) != strings.Count(picture.DOT, "->")+1 {
		t.Errorf("got %+v, %v", picture, err)
	}
}

// Every span must lie in the text, whatever is typed.
func FuzzViews(f *testing.F) {
	for _, seed := range []string{"", "\uFEFFx é", "begin if x write('é", "#define A(x) x x\nint A(y) \\\n z", "procedure P is begin (é", "a\x1ab\x00"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		text = strings.ReplaceAll(strings.ToValidUTF8(text, "?"), "\r", "")
		size := len(utf16.Encode([]rune(text)))
		for _, name := range []string{"a.pas", "a.c", "a.adb"} {
			var a Analyser
			for _, view := range []string{"tokens", "symbols", "listing", "tree", "scopes"} {
				rows, _ := a.Show(Question{Program: program(name, text), View: view}) // a refusal is an answer
				for _, row := range rows {
					if slices.ContainsFunc(row.Spans, func(s Span) bool { return s[1] > s[2] || s[2] > size }) {
						t.Errorf("%s, %s: %+v", name, view, row)
					}
				}
			}
		}
	})
}
