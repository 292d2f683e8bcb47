// Package listing shows a scanned file to people: its numbered lines, with
// tokens or with markers under the mistakes; as text or as a web page; and its
// cross-reference.
//
// Each function takes a scanner, restarts it to ask for the records that it
// needs, and reads it to the end. Nothing here knows a language's rules.
package listing

import (
	"strconv"

	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// Options control a listing. The zero value gives plain text.
type Options struct {
	Color     bool // use a terminal's colours
	MaxErrors int  // if not 0, show no diagnostic after so many errors

	// Messages of later phases, to show beside the scanner's own. Those that
	// match no line are listed at the end, unless MoreFollow says that other
	// listings are yet to get them.
	Messages   *Messages
	MoreFollow bool

	// The rest are for Text alone.

	Width      int  // if not 0, fold lines to so many columns; at least MinWidth
	PageLength int  // if not 0, make pages of so many lines; at least MinPageLength
	Pretty     bool // indent by the language's structure
	NoGutter   bool // write the main file's source and nothing else
}

// The least values that Options.Width and Options.PageLength are taken to have.
const (
	MinWidth      = 20
	MinPageLength = 3
)

// restart makes the scanner return diagnostics and, if all is set, every other
// kind of record too.
func restart(s *scan.Scanner, all bool) error {
	options := s.Options()
	options.Diagnostics = true
	if all {
		options.Comments, options.Directives, options.Marks = true, true, true
	}
	return s.Restart(options)
}

// A tally counts diagnostics, and applies Options.MaxErrors.
type tally struct {
	limit            int
	errors, warnings int
	cut              int
}

// admit counts a diagnostic, and reports whether to show it.
func (t *tally) admit(severity token.Severity) bool {
	shown := t.limit == 0 || t.errors < t.limit
	switch severity {
	case token.SeverityError:
		t.errors++
	case token.SeverityWarning:
		t.warnings++
	}
	if !shown {
		t.cut++
	}
	return shown
}

// notice says what was cut.
func (t *tally) notice() string {
	return count(t.cut, "more diagnostic") + " not shown, because of --max-errors " + strconv.Itoa(t.limit)
}

// summary returns "2 errors, 1 warning".
func (t *tally) summary() string {
	if t.warnings == 0 {
		return count(t.errors, "error")
	}
	return count(t.errors, "error") + ", " + count(t.warnings, "warning")
}

// count returns "1 error", "2 errors" or "no errors".
func count(n int, noun string) string {
	switch n {
	case 0:
		return "no " + noun + "s"
	case 1:
		return "1 " + noun
	}
	return strconv.Itoa(n) + " " + noun + "s"
}
