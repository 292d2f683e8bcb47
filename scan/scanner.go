package scan

import (
	"iter"
	"runtime"
	"slices"

	"github.com/tokdump/tokdump/token"
)

// A Scanner turns one file, with all that it includes, into tokens. It is not
// safe for concurrent use, but any number of scanners may run at once.
type Scanner struct {
	ready []token.Token // from the lexer
	next  int           // index into ready
	ahead []token.Token // holds ready when Peek has looked past a batch

	reader
	options Options
	cleanup runtime.Cleanup // stops the lexer if the scanner is forgotten
	reviewer

	recording  *Recording // of this file, if one has been made
	isAnalysed bool       // Replay has given it that
	replay     *replay    // if the records come from that, and not from the lexer
}

// Next returns the next token; at the end, a token of kind EOF for ever.
func (s *Scanner) Next() token.Token {
	if s.next == len(s.ready) {
		s.refill()
	}
	s.next++
	return s.ready[s.next-1]
}

// NextBatch returns the tokens that are ready, at least one, and passes over
// them. They are valid until the scanner is next asked for a token.
func (s *Scanner) NextBatch() []token.Token {
	if s.next == len(s.ready) {
		s.refill()
	}
	ready := s.ready[s.next:]
	s.next = len(s.ready)
	return ready
}

// All returns the remaining tokens, up to and including EOF.
func (s *Scanner) All() iter.Seq[token.Token] {
	return func(yield func(token.Token) bool) {
		for {
			if s.next == len(s.ready) {
				s.refill()
			}
			t := s.ready[s.next]
			s.next++
			if !yield(t) || t.Kind == token.EOF {
				return
			}
		}
	}
}

// Peek returns a token without passing over it. Peek(0) is what Next will return,
// Peek(1) the one after it, and so on; past the end, EOF.
func (s *Scanner) Peek(n int) token.Token {
	n = max(n, 0)
	for n >= len(s.ready)-s.next && !s.hasEnded() {
		if s.next > 0 || len(s.ahead) != len(s.ready) {
			s.ahead = append(s.ahead[:0], s.ready[s.next:]...)
		}
		s.ahead = append(s.ahead, s.nextBatch()...)
		s.ready, s.next = s.ahead, 0
	}
	return s.ready[s.next+min(n, len(s.ready)-1-s.next)]
}

func (s *Scanner) hasEnded() bool {
	return len(s.ready) > 0 && s.ready[len(s.ready)-1].Kind == token.EOF
}

func (s *Scanner) refill() {
	if s.hasEnded() {
		s.next = len(s.ready) - 1
		return
	}
	if s.options.Diagnostics && s.ready != nil && s.replay == nil { // their records have gone by
		s.core.diagnostics = s.core.diagnostics[:0]
	}
	s.ready, s.next, s.ahead = s.nextBatch(), 0, s.ahead[:0]
}

func (s *Scanner) nextBatch() []token.Token {
	if s.replay != nil {
		return s.replay.nextBatch()
	}
	if s.ready != nil { // the first batch keeps what NewLexer has emitted
		s.core.beginBatch()
	}
	for !s.core.ended {
		if s.lexer.Fill(); len(s.core.batch) > 0 {
			break
		}
	}
	s.core.endBatch()
	s.review()
	return s.core.batch
}

// Options returns the options of the scan.
func (s *Scanner) Options() Options { return s.options }

// Diagnostics returns the diagnostics found so far; once Next has returned EOF,
// all of them. With Options.Diagnostics it returns none: they are records.
func (s *Scanner) Diagnostics() []token.Diagnostic {
	switch {
	case s.options.Diagnostics:
		return nil
	case s.replay != nil && s.options.Syntax:
		return s.replay.Diagnostics()
	}
	return slices.Clip(s.core.diagnostics)
}

// Diagnostic returns the details of the Error or Warning record that Next has
// just returned. Ask before calling Next again: they are not kept.
func (s *Scanner) Diagnostic(record token.Token) token.Diagnostic {
	details := s.core.diagnostics
	if s.replay != nil {
		details = s.replay.details
	}
	if !record.Kind.IsDiagnostic() || int(record.Serial) >= len(details) {
		return token.Diagnostic{}
	}
	return details[record.Serial]
}

// Counts returns the numbers of errors and warnings found so far.
func (s *Scanner) Counts() (errors, warnings int) {
	if s.replay != nil {
		return s.replay.counts()
	}
	return s.core.errors, s.core.warnings
}
