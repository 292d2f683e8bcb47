package lines

import (
	"strconv"

	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// A Tally counts diagnostics, and applies Options.MaxErrors.
type Tally struct {
	Limit            int
	Errors, Warnings int
	Cut              int
	Depth            Depth
	Unchecked        string // what was asked for, and not done
}

// A Depth is the last phase that has looked at a file.
type Depth uint8

// The depths.
const (
	Scanned Depth = iota
	Parsed
	Checked
)

// TallyFor returns an empty tally for a scan.
func TallyFor(s *scan.Scanner, limit int) Tally {
	found := s.Findings()
	t := Tally{Limit: limit, Unchecked: found.Unchecked}
	if found.IsChecked {
		t.Depth = Checked
	} else if found.IsParsed {
		t.Depth = Parsed
	}
	return t
}

// Admit counts a diagnostic, and reports whether to show it.
func (t *Tally) Admit(severity token.Severity) bool {
	shown := t.Limit == 0 || t.Errors < t.Limit
	switch severity {
	case token.SeverityError:
		t.Errors++
	case token.SeverityWarning:
		t.Warnings++
	}
	if !shown {
		t.Cut++
	}
	return shown
}

// Notice says what was cut.
func (t *Tally) Notice() string {
	return Count(t.Cut, "more diagnostic") + " not shown, because of --max-errors " + strconv.Itoa(t.Limit)
}

// Summary returns "2 errors, 1 warning".
func (t *Tally) Summary() string {
	text := Count(t.Errors, "error")
	if t.Errors == 0 { // a compiler may well find others
		text = [...]string{Scanned: "no lexical errors", Parsed: "no lexical or syntax errors", Checked: "no errors"}[t.Depth]
	}
	if t.Warnings > 0 {
		text += ", " + Count(t.Warnings, "warning")
	}
	if t.Unchecked != "" {
		text += "; " + t.Unchecked
	}
	return text
}

// Count returns "1 error", "2 errors" or "no errors".
func Count(n int, noun string) string {
	switch n {
	case 0:
		return "no " + noun + "s"
	case 1:
		return "1 " + noun
	}
	return strconv.Itoa(n) + " " + noun + "s"
}
