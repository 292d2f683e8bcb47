package scan

import (
	"fmt"
	"reflect"

	"github.com/tokdump/tokdump/token"
)

// parsed holds a file's syntax errors, which are found before the scan that shows them.
type parsed struct {
	isDone, wasRaw bool
	syntaxErrors   []token.Diagnostic
	unparsed       error

	waiting map[token.Pos][]token.Diagnostic // by position, until their token comes
	due     []token.Diagnostic
}

// Unparsed returns the reason if Options.Syntax is set but the file has no parser.
func (s *Scanner) Unparsed() error { return s.unparsed }

// parse runs the parser once, however often a listing rescans.
func (s *Scanner) parse(options Options) {
	if s.isDone && s.wasRaw == options.Raw {
		return
	}
	owners := s.options
	s.options.Raw = options.Raw
	if s.language.Parser == nil {
		s.unparsed = fmt.Errorf("%s: %s is scanned but not parsed", s.core.name, s.language.Name)
	} else {
		s.syntaxErrors, s.unparsed = s.language.Parser.Check(s)
	}
	s.options, s.isDone, s.wasRaw = owners, true, options.Raw
}

func (s *Scanner) awaitSyntaxErrors() {
	s.waiting = map[token.Pos][]token.Diagnostic{}
	for _, d := range s.syntaxErrors {
		s.waiting[d.Pos] = append(s.waiting[d.Pos], d)
	}
}

// takeSyntaxErrors makes due the errors on a token, and those just behind it.
func (s *Scanner) takeSyntaxErrors(t token.Token) {
	for _, pos := range [...]token.Pos{t.Pos, t.End()} {
		here := s.waiting[pos]
		for len(here) > 0 && (pos == t.Pos || here[0].End == pos) {
			s.due, here = append(s.due, here[0]), here[1:]
			if s.waiting[pos] = here; len(here) == 0 {
				delete(s.waiting, pos)
			}
		}
	}
}

func (s *Scanner) reportSyntaxErrors() {
	for _, d := range s.due {
		s.core.errors++
		s.core.report(token.Error, token.Span{Pos: d.Pos, TextPos: d.Pos, Len: uint32(d.End - d.Pos)}, d)
	}
	s.due = s.due[:0]
}

// canRewind reports whether a parser has peeked at the whole file, and a scan under
// the options would yield those records again. That saves a right program its second scan.
func (s *Scanner) canRewind(options Options) bool {
	if !s.holdsAll || !s.isDone || len(s.syntaxErrors)+s.core.errors+s.core.warnings > 0 {
		return false
	}
	last := s.core.Options
	last.Syntax, last.Diagnostics = options.Syntax, options.Diagnostics
	return reflect.DeepEqual(last, options)
}
