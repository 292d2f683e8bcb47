// Package listing shows a scanned file to people: its numbered lines, with
// tokens or with markers under the mistakes.
//
// Each function takes a scanner, restarts it to ask for the records that it
// needs, and reads it to the end. Nothing here knows a language's rules.
package listing

import "github.com/tokdump/tokdump/scan"

// Options control a listing. The zero value gives plain text.
type Options struct {
	Color bool // use a terminal's colours
}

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
