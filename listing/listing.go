// Package listing shows a scanned file to people: its numbered lines, with
// tokens or with markers under the mistakes; as text or as a web page; and its
// cross-reference.
//
// Each function takes a scanner, restarts it to ask for the records that it
// needs, and reads it to the end. Nothing here knows a language's rules.
package listing

import (
	"strconv"
	"strings"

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

	Filter Filter // for Check; nil shows every diagnostic

	// The rest are for Text alone.

	Width      int  // if not 0, fold lines to so many columns; at least MinWidth
	PageLength int  // if not 0, make pages of so many lines; at least MinPageLength
	Pretty     bool // indent by the language's structure
	NoGutter   bool // write the main file's source and nothing else
}

// A Filter chooses the diagnostics to show.
type Filter interface {
	Shows(token.Diagnostic) bool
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
	text := count(t.errors, "error")
	if t.errors == 0 {
		text = "no lexical errors" // a compiler may well find others
	}
	if t.warnings > 0 {
		text += ", " + count(t.warnings, "warning")
	}
	return text
}

// title returns the name of the main file, and what has been guessed about it.
func title(s *scan.Scanner) string {
	if guesses := guessesAbout(s, s.Main()); guesses != "" {
		return s.Main().Name + " (read as " + guesses + ")"
	}
	return s.Main().Name
}

// guessesAbout returns a list such as "fpc, windows-1251".
func guessesAbout(s *scan.Scanner, file *scan.File) string {
	var values []string
	for _, guess := range s.Guesses() {
		if guess.File == file.Name {
			values = append(values, guess.Value)
		}
	}
	return strings.Join(values, ", ")
}

// depthOf describes an included file.
func depthOf(s *scan.Scanner, file *scan.File) string {
	text := "include depth " + strconv.Itoa(file.Depth)
	if guesses := guessesAbout(s, file); guesses != "" {
		text += ", read as " + guesses
	}
	return text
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
