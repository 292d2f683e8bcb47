package listing_test

import (
	"flag"
	"fmt"
	"log"
	"os"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/tokdump/tokdump/langs"
	"github.com/tokdump/tokdump/listing"
	"github.com/tokdump/tokdump/listing/display"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// Property tests repeat, unless the command line gives another seed.
func init() { _ = flag.Set("rapid.seed", "1") }

// A parser's own messages can be merged into the listing.
func ExampleText() {
	s, err := langs.Read("sum.pas", strings.NewReader("x := 1 +;\ny := 2 ? 3"), scan.Options{})
	if err != nil {
		log.Fatal(err)
	}
	var messages listing.Messages
	messages.Add(listing.Message{Position: token.Position{Line: 1, Col: 9}, Text: "an operand is missing"})
	if err := listing.Text(os.Stdout, s, listing.Options{Messages: &messages}); err != nil {
		log.Fatal(err)
	}
	// Output:
	// sum.pas
	//    1 | x := 1 +;
	//      |         ^ error: an operand is missing
	//    2 | y := 2 ? 3
	//      |        ^ error: illegal character '?' [illegal-character]
	// 2 lines, 2 errors
}

func open(t rapid.TB, name, source string) *scan.Scanner {
	s, err := langs.Read(name, strings.NewReader(source), scan.Options{Comments: true})
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func text(t rapid.TB, name, source string, options listing.Options) string {
	var out strings.Builder
	if err := listing.Text(&out, open(t, name, source), options); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func records(t rapid.TB, name, source string) (texts []string) {
	s := open(t, name, source)
	for record := range s.All() {
		texts = append(texts, record.Class().String()+" "+s.Text(record))
	}
	return texts
}

var fragments = map[string]string{
	"t.pas": "begin|end|;|if|then|else|case|of|(|)|x|'a  b'|1.5|:=|var|record|= class|{ a\n b }|// c\n|'open\n|{$ifdef A}|{$endif}|?|'漢字'|\n|\t",
	"t.adb": "begin|end|;|if|then|elsif|is|when|=>|(|)|X|'|\"a  b\"|procedure|-- c\n|?|\n|\t",
	"t.c":   "{|}|;|if|else|do|while|case|:|(|)|=|x|M|M(1, 2)|#|\"a  b\"|/* a\n b */|// c\n|\n#define M(a, b) b a\n|\n#if 0\n|\n#endif\n|+\\\n+|@|\n|\t",
}

func drawProgram(t *rapid.T) (name, source string) {
	name = rapid.SampledFrom([]string{"t.pas", "t.adb", "t.c"}).Draw(t, "name")
	parts := rapid.SliceOfN(rapid.SampledFrom(strings.Split(fragments[name], "|")), 0, 80).Draw(t, "parts")
	return name, strings.Join(parts, " ") + "\n"
}

func TestBareSourceScansTheSame(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		name, source := drawProgram(t)
		options := listing.Options{NoGutter: true, Pretty: rapid.Bool().Draw(t, "pretty"), Width: rapid.SampledFrom([]int{0, 20}).Draw(t, "width")}
		if bare := text(t, name, source, options); !slices.Equal(records(t, name, bare), records(t, name, source)) {
			t.Fatalf("%q became %q", source, bare)
		}
	})
}

func TestFoldedPagesLoseNothing(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		name, source := drawProgram(t)
		width := rapid.IntRange(listing.MinWidth, 60).Draw(t, "width")
		out := text(t, name, source, listing.Options{Width: width, PageLength: 9, Pretty: rapid.Bool().Draw(t, "pretty")})
		shown := ""
		for page := range strings.SplitSeq(out, "\f") {
			if strings.Count(page, "\n") > 9 {
				t.Fatalf("a page is too long:\n%s", page)
			}
			for row := range strings.SplitSeq(page, "\n") {
				if display.Advance([]byte(row), 0) > width {
					t.Fatalf("too wide: %q", row)
				}
				if len(row) > 6 && row[0] == ' ' && row[3] != ' ' {
					shown += row[6:]
				}
			}
		}
		if got, want := strings.Join(strings.Fields(shown), ""), strings.Join(strings.Fields(source), ""); got != want {
			t.Fatalf("shown %q, want %q", got, want)
		}
		if got, want := strings.Count(out, "^"), strings.Count(text(t, name, source, listing.Options{}), "^"); got != want {
			t.Fatalf("%d markers, want %d:\n%s", got, want, out)
		}
	})
}

func TestPrettyRestoresIndentation(t *testing.T) {
	for name, want := range map[string]string{
		"t.pas": "type\n  T = class(B)\n  private\n    procedure P; virtual;\n  end;\nbegin\n  if a then\n    repeat\n      b\n    until c\n  else if d then\n  begin\n    e\n  end;\n  f\nend.\n",
		"t.adb": "package body P is\n   X : T;\nbegin\n   if A and then B then\n      C;\n   elsif D then\n      E;\n   end if;\nexception\n   when others =>\n      null;\nend P;\n",
		"t.c":   "int f(void) {\n    if (a)\n        do\n            b();\n        while (c);\n    else if (d) {\n        int e[] = {1, 2};\n    } else\n        switch (g) {\n            case 1:\n                h;\n        }\n    i;\n}\n",
	} {
		var flat []string
		for line := range strings.Lines(want) {
			flat = append(flat, strings.TrimLeft(line, " "))
		}
		if got := text(t, name, strings.Join(flat, ""), listing.Options{Pretty: true, NoGutter: true}); got != want {
			t.Errorf("got\n%swant\n%s", got, want)
		}
	}
}

func TestLongLineShowsAWindow(t *testing.T) {
	var out strings.Builder
	half := strings.Repeat("a := b; ", 100_000)
	if err := listing.Check(&out, open(t, "t.pas", half+"?"+half), listing.Options{}); err != nil {
		t.Fatal(err)
	}
	rows := strings.Split(out.String(), "\n")
	if out.Len() > 300 || strings.Index(rows[1], "?") != strings.Index(rows[2], "^") {
		t.Errorf("got %.500s", out.String())
	}
}

func TestMessageFormats(t *testing.T) {
	for said, want := range map[string]string{
		"a.c:2:5: fatal error: no\n    2 | x\n":                                                 "[a.c:2:5: error: no]",
		"\x1b[01mC:\\x\\a.c:2:\x1b[m warning: w [-W]\r\n":                                       `[C:\x\a.c:2: warning: w [-W]]`,
		"p.adb:3:09: \"X\" is undefined":                                                        `[p.adb:3:9: error: "X" is undefined]`,
		"Compiling a.pas\na.pas(4,7) Hint: unused":                                              "[a.pas:4:7: note: unused]",
		"a.c:1:2: error: f(3) is wrong":                                                         "[a.c:1:2: error: f(3) is wrong]",
		"a.y:2.3-7: bad\na.y:2:3-4:1: worse\n5.1-2: worst":                                      "[a.y:2:3: error: bad a.y:2:3: error: worse 5:1: error: worst]",
		"Syntax error on line 2\nLine 4 : bad":                                                  "[2: error: Syntax error on line 2 4: error: bad]",
		"Warning at line 3:5: odd":                                                              "[3:5: warning: Warning at line 3:5: odd]",
		"error/line3.c:2:1: warning: w":                                                         "[error/line3.c:2:1: warning: w]",
		"Error: line 3, column 4: bad":                                                          "[3:4: error: line 3, column 4: bad]",
		"In function 'f',\n    inlined from 'main' at i.c:4:17:\ni.c:2:4: warning: w":           "[i.c:2:4: warning: w]",
		"gcc -c a.c\nmake[1]: Entering directory '/x'\nmake: [Makefile:6: x] Error 1 (ignored)": "[]",
		"Makefile:3: careful\nw.c:2:1: optimized: inlined\n[0.063] a.pas(3,1) procedure P\n[0.064] a.pas(4,1) Note: n": "[w.c:2:1: note: inlined a.pas:4:1: note: n]",
		"Built at 12:30:05: fine": "[Built at 12:30:05: fine]",
		"GNAT 12.2.0\nCompiling: w.adb\nCompiled at: 2026-12-21 09:27:17\n     2. P (\"error: line 3\");\n     3. \tY : T; Z : T;\n        \t1      2\n" +
			"        >>> warning: y\n        >>> error: z\n\n 6 lines: 1 error, 1 warning": "[w.adb:3:9: warning: y w.adb:3:16: error: z]",
		"line 3: bad\n4:5: worse\nld: trouble": "[3: error: bad 4:5: error: worse ld: trouble]",
	} {
		messages, err := listing.ReadMessages(strings.NewReader(said))
		if got := fmt.Sprint(messages.TakeUnplaced()); err != nil || got != want {
			t.Errorf("%q: got %s, %v; want %s", said, got, err, want)
		}
	}
}

func FuzzMessages(f *testing.F) {
	f.Add("t.c:1:3: error: x\n  | ^\n", "\té x")
	f.Fuzz(func(t *testing.T, said, source string) {
		messages, _ := listing.ReadMessages(strings.NewReader(said))
		s, err := langs.Read("t.c", strings.NewReader(source), scan.Options{IncludeRoot: "testdata"})
		if err != nil {
			return
		}
		var out strings.Builder
		if err := listing.Text(&out, s, listing.Options{Messages: messages, Width: 30, Pretty: true}); err != nil || strings.Contains(out.String(), "\x1b") {
			t.Fatalf("%v: %q", err, out.String())
		}
		if err := listing.NewPage(listing.Options{}).Add(s); err != nil {
			t.Fatal(err)
		}
	})
}
