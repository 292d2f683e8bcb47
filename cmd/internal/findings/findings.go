// Package findings writes diagnostics for editors and CI systems: as JSON lines, as
// SARIF, and as GitHub Actions' workflow commands.
package findings

import (
	"fmt"

	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// A Report holds diagnostics that no longer need their scanner.
type Report struct {
	findings    []finding
	notices     []string // what --max-errors has cut
	keepsLoneCR bool     // a CR by itself ended no line, as under some Lex specifications
}

type finding struct {
	token.Diagnostic
	start, end token.Position // end is just after the text
	text       string
	notes      []note
	edits      []edit
}

type edit struct {
	start, end token.Position
	text       string
}

type note struct {
	at      token.Position
	message string
}

// Collect reads a scanner, which must return diagnostics as records, to its end.
// If maxErrors is not 0, it keeps nothing after so many errors.
func Collect(s *scan.Scanner, maxErrors int, filter Filter) Report {
	r := Report{keepsLoneCR: s.Language().KeepsLoneCR}
	errors, cut := 0, 0
	for t := range s.All() {
		switch {
		case !t.Kind.IsDiagnostic() || !filter.Shows(s.Diagnostic(t)):
		case maxErrors > 0 && errors == maxErrors:
			cut++
		default:
			r.findings = append(r.findings, resolve(s, t))
			if t.Kind == token.Error {
				errors++
			}
		}
	}
	if cut > 0 {
		r.notices = []string{fmt.Sprintf("%s: %d more not shown, because of --max-errors %d", s.Main().Name, cut, maxErrors)}
	}
	return r
}

func resolve(s *scan.Scanner, record token.Token) finding {
	d := s.Diagnostic(record)
	f := finding{Diagnostic: d, text: s.Text(record), start: s.Position(d.Pos), end: s.Position(d.End)}
	if f.end.File != f.start.File || f.end.Line < f.start.Line { // a #line lies between them
		f.end = f.start
	}
	for _, n := range s.Notes(d) {
		f.notes = append(f.notes, note{s.Position(n.Pos), n.Message})
	}
	for _, fix := range d.Fixes {
		f.edits = append(f.edits, edit{physical(s, fix.Pos), physical(s, fix.End), fix.Text})
	}
	return f
}

// Add appends another report.
func (r *Report) Add(other Report) {
	r.findings, r.notices = append(r.findings, other.findings...), append(r.notices, other.notices...)
	r.keepsLoneCR = other.keepsLoneCR // a specification serves all the files
}

// physical is for an edit, which must land on the file's own line, whatever a #line claims.
func physical(s *scan.Scanner, pos token.Pos) token.Position {
	line, col := s.File(pos).Locate(pos)
	return token.Position{File: s.File(pos).Name, Line: line, Col: col}
}
