package langs_test

import (
	"context"
	"errors"
	"io"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/tokdump/tokdump/langs"
	"github.com/tokdump/tokdump/langs/c"
	"github.com/tokdump/tokdump/langs/internal/scantest"
	"github.com/tokdump/tokdump/langs/pl0"
	"github.com/tokdump/tokdump/listing"
	"github.com/tokdump/tokdump/listing/dump"
	"github.com/tokdump/tokdump/listing/tree"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/token"
)

func analyze(t *testing.T, name, source string, goal syntax.Goal) *syntax.Unit {
	t.Helper()
	files := inMemory(map[string]string{name: source, "b.inc": "y := 2 ? ;"})
	u, err := langs.Analyze(t.Context(), name, scan.Options{Files: files}, goal)
	if err != nil {
		t.Fatal(err)
	}
	return u
}

func kindsOf(all []token.Diagnostic) (names []string) {
	for _, d := range all {
		names = append(names, string(d.Problem))
	}
	return names
}

func checked(t *testing.T, s *scan.Scanner) string {
	t.Helper()
	var out strings.Builder
	if err := listing.Check(&out, s, listing.Options{}); err != nil {
		t.Error(err)
	}
	return out.String()
}

func TestAUnitHasAllThatWasFound(t *testing.T) {
	u := analyze(t, "a.pas", "begin\n x += 1\n w; {$I b.inc} {$I lost}\n z = 3\nend.", syntax.Goal{})
	if got := kindsOf(u.Diagnostics()); !slices.Equal(got, []string{"syntax", "illegal-character", "include-not-found", "syntax"}) {
		t.Errorf("the diagnostics are %v", u.Diagnostics())
	}
	if files := u.Files(); len(files) != 2 || files[1].Name != "b.inc" || u.Dialect() != "fpc" || len(u.Tokens()) != 16 {
		t.Errorf("%d files, dialect %s, %d tokens", len(files), u.Dialect(), len(u.Tokens()))
	}
	if unseen := u.Unseen(); len(unseen) != 1 || unseen[0].Name != "lost" || u.Position(unseen[0].Pos).Line != 3 {
		t.Errorf("unseen: %v", unseen)
	}
	c := analyze(t, "a.c", "#include <stdio.h>\n#include <sys/stat.h>\n#include <lost.h>\n", syntax.Goal{})
	if unseen := c.Unseen(); len(unseen) != 2 || !unseen[0].InPart || unseen[1].InPart || c.Dialect() != "gnu17" {
		t.Errorf("unseen: %v, in %s", unseen, c.Dialect())
	}
}

type countingLexer struct {
	scan.Lexer
	fills *int
}

func (l countingLexer) Fill() {
	*l.fills++
	l.Lexer.Fill()
}

func TestAFileIsScannedAndParsedOnce(t *testing.T) {
	language, grammar, fills, parses := *pl0.Language, *pl0.Language.Parser.(*syntax.Grammar), 0, 0
	language.Parser, language.NewLexer = &grammar, func(core *scan.Core) (scan.Lexer, error) {
		lexer, err := pl0.Language.NewLexer(core)
		return countingLexer{lexer, &fills}, err
	}
	grammar.Start = func(p *syntax.Parser) {
		parses++
		pl0.Language.Parser.(*syntax.Grammar).Start(p)
	}
	s := scantest.Open(t, &language, "(* a *) x := 1 $.", scan.Options{})
	u, err := syntax.Analyze(t.Context(), s, syntax.Goal{Semantics: true})
	if err == nil {
		err = errors.Join(listing.Annotated(io.Discard, s, listing.Options{}), tree.JSON(io.Discard, u.FullTree()), dump.JSONL().Write(io.Discard, u.Scanner()))
	}
	if err != nil || fills != 1 || parses != 1 {
		t.Errorf("%d scans and %d parses; %v", fills, parses, err)
	}
}

func TestATreeOutlivesItsScanner(t *testing.T) {
	s := scantest.Open(t, c.Language, "#define N 1 + 2\nint x = N", scan.Options{})
	parsed, err := syntax.Parse(s)
	if err != nil {
		t.Fatal(err)
	}
	if said := checked(t, s); !strings.Contains(said, "[syntax]") {
		t.Errorf("after Parse, Check says %q", said)
	}
	if len(s.Diagnostics()) > 0 || s.Options().Syntax {
		t.Error("Parse has changed what the scanner's owner asked for")
	}
	var out strings.Builder
	err = errors.Join(s.Rescan(scan.Options{Raw: true}), parsed.Scanner.Restart(scan.Options{Dialect: "c89"}))
	if tokens := slices.Collect(s.All()); tokens[0].Kind != token.Directive {
		t.Errorf("the raw scan starts with %v", tokens[0])
	}
	s.Close()
	scantest.Open(t, c.Language, "other text, in a buffer that is used again", scan.Options{}).Next()
	if err = errors.Join(err, tree.SExpr(&out, parsed)); err != nil || out.String() != `(declaration "int" (init-declarator "x" "=" (binary "1" "+" "2")) (inserted ";"))`+"\n" {
		t.Errorf("%s%v", &out, err)
	}
}

func TestAParseAsksForTypeNames(t *testing.T) {
	const source = "void f(void) { T * p; }"
	parsed, err := syntax.Parse(scantest.Open(t, c.Language, source, scan.Options{IsTypeName: func(name token.Serial) bool { return name == token.Serial(c.GNUImag)+2 }}))
	if err != nil {
		t.Fatal(err)
	}
	if got := scantest.Nesting(parsed, &parsed.Root, "declaration"); !strings.Contains(got, "«T * p ;»") {
		t.Errorf("the tree is %s", got)
	}
}

// A parser that keeps its own scopes declares a name only as it reads on.
func TestTypeNamesAreAskedForOneByOneUnderSyntax(t *testing.T) {
	var declared token.Serial
	s := scantest.Open(t, c.Language, "typedef int T; T a; T b", scan.Options{Syntax: true, IsTypeName: func(name token.Serial) bool { return name == declared }})
	var classes []string
	for next := range s.All() {
		if s.Text(next) == "T" {
			classes = append(classes, next.Class().String())
			declared = map[int]token.Serial{1: next.Serial}[len(classes)]
		}
	}
	if !slices.Equal(classes, []string{"identifier", "typename", "identifier"}) || len(s.Diagnostics()) != 1 {
		t.Errorf("%v, %v", classes, s.Diagnostics())
	}
}

// Run this with -race.
func TestGoroutinesShareAUnit(t *testing.T) {
	u := analyze(t, "a.pas", "begin\n"+strings.Repeat("größe := 'é'; ", 99)+"{$I b.inc}\n x = 1 end.", syntax.Goal{})
	var readers sync.WaitGroup
	said := make([]string, 4)
	for i := range said {
		readers.Go(func() {
			for n := range u.Root().Walk() {
				said[i] += u.Position(n.Pos()).String() + n.Text()
			}
			said[i] += checked(t, u.Scanner()) + u.Symbols().Name(u.Symbols().Lookup("GRÖßE"))
		})
	}
	if readers.Wait(); len(slices.Compact(said)) != 1 || !strings.HasSuffix(said[0], "größe") {
		t.Error("the readers disagree")
	}
}

func TestALaterPhaseAddsDiagnostics(t *testing.T) {
	u := analyze(t, "a.pl0", "begin a := 1;\n(* b *) c := 2 end.", syntax.Goal{})
	at := u.Main().Pos
	more := u.With(
		token.Diagnostic{Problem: "last", Pos: at(22), End: at(23), Fixes: []token.Fix{{Pos: at(22), End: at(23), Text: "d"}}},
		token.Diagnostic{Problem: "in-a-comment", Pos: at(17), Notes: []token.Note{{Pos: at(6), Message: "see here"}}},
		token.Diagnostic{Problem: "nowhere"},
	)
	if got := kindsOf(more.Diagnostics()); !slices.Equal(got, []string{"nowhere", "in-a-comment", "last"}) || len(u.Diagnostics()) > 0 {
		t.Errorf("got %v, and %v before", got, u.Diagnostics())
	}
	s := more.Scanner()
	if err := listing.Symbols(io.Discard, s, false, listing.Options{}); err != nil || !strings.Contains(checked(t, s), "[last]") {
		t.Errorf("a cross-reference has lost them; %v", err)
	}
	if text, _ := more.Repaired(); !strings.Contains(string(text), "d := 2") || !strings.Contains(checked(t, more.Scanner()), "a.pl0:1:7: note: see here") {
		t.Errorf("%s\n%s", text, checked(t, more.Scanner()))
	}
}

func TestAContextStopsAnAnalysis(t *testing.T) {
	for _, stopAt := range []int{0, 1, 50} { // before the scan, in the parse, and in repair
		ctx, stop := context.WithCancel(t.Context())
		language, grammar, passes := *pl0.Language, *pl0.Language.Parser.(*syntax.Grammar), 0
		language.Parser, grammar.Start = &grammar, func(p *syntax.Parser) {
			if passes++; passes == stopAt {
				stop()
			}
			if pl0.Language.Parser.(*syntax.Grammar).Start(p); passes > stopAt && p.Kind() != 0 {
				t.Error("a pass ran after the stop")
			}
		}
		if stopAt == 0 {
			stop()
		}
		s := scantest.Open(t, &language, "begin "+strings.Repeat("a := 1; ", 5000)+strings.Repeat("a = 1; ", 90)+"end.", scan.Options{})
		if _, err := syntax.Analyze(ctx, s, syntax.Goal{}); !errors.Is(err, context.Canceled) || passes > stopAt+5000 {
			t.Errorf("stopped in pass %d: %v after %d", stopAt, err, passes)
		}
		stop()
	}
}

func TestALaterFixIsMadeBesideALexicalOne(t *testing.T) {
	u := analyze(t, "a.pas", `begin cont("hi") end.`, syntax.Goal{})
	name := u.Tokens()[1]
	if text, _ := u.With(token.Diagnostic{Fixes: []token.Fix{{Pos: name.Pos, End: name.End(), Text: "count"}}}).Repaired(); string(text) != "begin count('hi') end." {
		t.Errorf("got %s", text)
	}
}

func TestGoroutinesShareValues(t *testing.T) {
	u := analyze(t, "a.c", `"a\n" "b\n"`, syntax.Goal{Start: "expression"})
	var readers sync.WaitGroup
	for i, want := range []string{"a\n", "b\n"} {
		readers.Go(func() {
			if got, _ := u.Value(u.Tokens()[i]); got != want {
				t.Errorf("got %q", got)
			}
		})
	}
	readers.Wait()
}
