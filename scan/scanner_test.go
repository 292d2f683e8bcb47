package scan_test

import (
	"errors"
	"flag"
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/tokdump/tokdump/langs/pl0"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// Property tests repeat, unless the command line gives another seed.
func init() { _ = flag.Set("rapid.seed", "1") }

func open(t rapid.TB, language *scan.Language, source string, options scan.Options) *scan.Scanner {
	s, err := scan.Read(language, "main", strings.NewReader(source), options)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func ExampleScanner_Peek() {
	s, _ := scan.Read(pl0.Language, "main", strings.NewReader("x := 1"), scan.Options{})
	if s.Peek(1).Kind == token.ColonEqual {
		fmt.Println("an assignment to", s.Text(s.Next()))
	}
	// Output: an assignment to x
}

func TestPeekSeesWhatNextReturns(t *testing.T) {
	source, options := strings.Repeat("a @ 1 (*c*) ", 500), scan.Options{Diagnostics: true}
	want := slices.Collect(open(t, pl0.Language, source, options).All())
	same := func(a, b token.Token) bool { return a.Kind == b.Kind && a.Span == b.Span }
	rapid.Check(t, func(t *rapid.T) {
		s, far, every := open(t, pl0.Language, source, options), rapid.IntRange(0, 2000).Draw(t, "far"), rapid.IntRange(1, 700).Draw(t, "every")
		for i := range len(want) + 2 {
			if i%every == 0 && !same(s.Peek(far), want[min(i+far, len(want)-1)]) {
				t.Fatalf("Peek(%d) at %d", far, i)
			}
			next := s.Next()
			if s.Peek(0); !same(next, want[min(i, len(want)-1)]) || next.Kind == token.Error && s.Diagnostic(next).Pos != next.Pos {
				t.Fatalf("Next at %d", i)
			}
		}
	})
}

func TestAppendingLeavesTheSourceAlone(t *testing.T) {
	s := open(t, pl0.Language, "ab cd", scan.Options{})
	first := s.Next()
	_, _, _ = append(s.Bytes(first), "!!"...), append(s.Main().Text(), '!'), append(s.Symbols().Spelling(first.Serial), '!')
	if text := s.Text(s.Next()) + s.Symbols().Name(first.Serial+1); text != "cdcd" || s.Main().Input().Text[5] != 0 {
		t.Errorf("got %q", text)
	}
}

func TestRestartCannotChangeTheEncoding(t *testing.T) {
	s := open(t, pl0.Language, "a b", scan.Options{Encoding: "latin1"})
	for name, isAllowed := range map[string]bool{"": true, "latin1": true, "ISO-8859-1": true, "gbk": false, "nonsense": false} {
		if err := s.Restart(scan.Options{Encoding: name}); (err == nil) != isAllowed || s.Options().Encoding != "latin1" {
			t.Errorf("%q: %v", name, err)
		}
	}
}

// A careless lexer reserves no words, and reports a mistake after the end.
type careless struct{ *scan.Core }

func (c careless) Fill() {
	in := c.Main().Input()
	c.Emit(token.Token{Kind: token.Identifier, Serial: c.Symbols.Intern(in.Text[:in.End], in.Pos(0)), Span: in.Span(0, in.End)})
	c.Emit(token.Token{Kind: token.EOF, Span: in.Span(in.End, in.End)})
	c.Error(token.BadNumber, in.Span(0, 1), "late")
}

func (careless) AppendValue(dst []byte, _ token.Token) ([]byte, bool) { return dst, false }

var carelessLanguage = &scan.Language{NewLexer: func(core *scan.Core) (scan.Lexer, error) {
	if core.Options.Raw {
		return nil, errors.New("not raw")
	}
	return careless{core}, nil
}}

func TestCarelessLexer(t *testing.T) {
	open(t, pl0.Language, "a b", scan.Options{}).Close()
	s := open(t, carelessLanguage, "begin", scan.Options{Diagnostics: true})
	got := slices.Collect(s.All())
	if len(got) != 3 || got[0].Serial != 1 || got[1].Kind != token.Error || s.Next().Kind != token.EOF || s.IsReserved(1) {
		t.Errorf("got %v", got)
	}
	if err := s.Restart(scan.Options{Raw: true}); err == nil || s.Next().Kind != token.EOF || s.Peek(3).Kind != token.EOF {
		t.Errorf("after a failed start: %v", err)
	}
}

func TestBitmapsAgreeWithTheSkips(t *testing.T) {
	in := scan.NewInput([]byte("ab_1 :=\té\nx"))
	names, blanks := in.Bitmaps() //nolint:staticcheck // it must keep working
	if string(names[:3]) != "\x0F\x08\x00" || string(blanks[:3]) != "\x90\x04\x00" {
		t.Errorf("got %08b and %08b", names[:3], blanks[:3])
	}
}
