// Package scantest holds the table runner, invariants and benchmark that the
// tests of all scanners share.
package scantest

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// A Case is some source and the records it must give, written as Render does.
type Case struct {
	Name    string
	Source  string
	Want    string
	Says    string // part of some diagnostic's message
	Dialect string
	Options scan.Options
	Files   map[string]string // others, beside the source
}

// Run scans each case as a file called "main", with and without the short cut.
func Run(t *testing.T, language *scan.Language, cases []Case) {
	t.Helper()
	for _, c := range cases {
		t.Run(c.Name, func(t *testing.T) {
			if c.Files != nil {
				WriteFiles(t, c.Files)
			}
			c.Options.Dialect, c.Options.Diagnostics = c.Dialect, true
			got, messages := Render(Open(t, language, c.Source, c.Options))
			if got != c.Want {
				t.Errorf("source: %.300s\n   got: %.600s\n  want: %.600s\n%.600s", c.Source, got, c.Want, messages)
			}
			defer takeShortCut(true)()
			if quick, _ := Render(Open(t, language, c.Source, c.Options)); quick != got {
				t.Errorf("source: %.300s\nthe short cut gives %.600s", c.Source, quick)
			}
			if !strings.Contains(messages, c.Says) {
				t.Errorf("no message says %q:\n%s", c.Says, messages)
			}
		})
	}
}

// WriteFiles puts files in a new folder, and makes it the current one.
func WriteFiles(t *testing.T, files map[string]string) {
	t.Helper()
	t.Chdir(t.TempDir())
	for name, text := range files {
		if err := os.MkdirAll(filepath.Dir(name), 0o755); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(name, []byte(text), 0o644); err != nil {
			t.Fatal(err)
		}
	}
}

// Open returns a scanner for source.
func Open(t testing.TB, language *scan.Language, source string, options scan.Options) *scan.Scanner {
	t.Helper()
	s, err := scan.Read(language, "main", strings.NewReader(source), options)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

// Render writes the records with blanks between them:
//
//	<begin>            a keyword
//	x  :=              an identifier; an operator, in its standard spelling
//	real(1.5)          a literal and its value, or ? for none
//	typename(T)        any other class, and the text
//	!bad-number@2:5    an error; a warning starts with ?
//
// It also returns the messages of the diagnostics and their notes.
func Render(s *scan.Scanner) (records, messages string) {
	var items, said []string
	for t := range s.All() {
		switch class := t.Class(); {
		case class == token.ClassEOF:
		case class == token.ClassKeyword:
			items = append(items, "<"+s.KindName(t.Kind)+">")
		case class == token.ClassIdentifier:
			items = append(items, s.Text(t))
		case class == token.ClassOperator:
			items = append(items, s.KindName(t.Kind))
		case t.Kind.IsLiteral():
			value, ok := s.Value(t)
			if !ok {
				value = "?"
			}
			items = append(items, class.String()+"("+value+")")
		case t.Kind.IsDiagnostic():
			d, at := s.Diagnostic(t), s.Position(t.Pos)
			items = append(items, fmt.Sprintf("%c%s@%d:%d", "!?"[d.Severity], d.Problem, at.Line, at.Col))
			said = append(said, d.Message)
			for _, note := range s.Notes(d) {
				said = append(said, note.Message)
			}
		default:
			items = append(items, class.String()+"("+s.Text(t)+")")
		}
	}
	return strings.Join(items, " "), strings.Join(said, "\n")
}
