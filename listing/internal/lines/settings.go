package lines

import (
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// Settings are listing.Options, as the packages that do the work see them.
type Settings struct {
	Color             bool
	MaxErrors         int
	Messages          merger                      // may be nil
	Shows             func(token.Diagnostic) bool // likewise
	Width, PageLength int
	Pretty, NoGutter  bool
}

// A merger holds the messages of later phases.
type merger interface {
	// Place returns those that are about some files, the main one first.
	Place(s *scan.Scanner, files []*scan.File) []token.Diagnostic
	// Strays returns those that no listing has placed, if this one is the last.
	Strays() []Stray
}

// A Stray is a message that matches no line.
type Stray struct {
	Severity token.Severity
	Text     string
}

// rescan makes the scanner return diagnostics and, if all is set, every other
// kind of record too.
func rescan(s *scan.Scanner, all bool) error {
	options := s.Options()
	options.Diagnostics = true
	if all {
		options.Comments, options.Directives, options.Marks = true, true, true
	}
	return s.Rescan(options)
}
