package scan

import (
	"math"

	"github.com/tokdump/tokdump/token"
)

// A replay yields the records of a recording that some options ask for.
type replay struct {
	*Recording
	asked         Options
	next          int // the index of a token
	asides, later []aside
	batch         []token.Token
}

// Replay starts the scanner on its own recording, or on one that With has made of that.
// From then on its records have the findings among them, whatever Options.Syntax says.
func (s *Scanner) Replay(r *Recording) {
	s.stopLexer()
	s.recording, s.isAnalysed = r, true
	s.rewind(s.options)
}

func (s *Scanner) rewind(options Options) {
	r := s.recording
	if !options.Syntax && !s.isAnalysed {
		r = r.bare
	}
	if _, asks := r.lexer.(typeAsker); !asks {
		options.IsTypeName = nil
	}
	s.stopLexer()
	s.reader, s.ready, s.next, s.ahead = r.reader, nil, 0, nil
	s.replay = &replay{Recording: r, asked: options, asides: r.asides, later: r.later}
}

func (r *replay) nextBatch() []token.Token {
	r.batch = r.batch[:0]
	for len(r.batch) < batchSize && r.next < len(r.tokens) {
		r.addAsides()
		end := min(r.next+batchSize, firstBefore(r.asides), firstBefore(r.later), max(len(r.tokens)-1, r.next+1))
		if r.asked.IsTypeName != nil {
			return append(r.batch, r.askAboutNext())
		}
		r.batch, r.next = append(r.batch, r.tokens[r.next:end]...), end
	}
	return r.batch
}

func firstBefore(asides []aside) int {
	if len(asides) == 0 {
		return math.MaxInt
	}
	return int(asides[0].before)
}

// addAsides adds the records that come before the next token. A token's lexical errors
// come first, and then what later phases say of it. Nothing comes after EOF.
func (r *replay) addAsides() {
	for ; firstBefore(r.asides) <= r.next; r.asides = r.asides[1:] {
		if record := r.asides[0].Token; r.asked.shows(record.Kind) {
			if !record.Kind.IsDiagnostic() {
				r.addLater(r.next)
			}
			r.batch = append(r.batch, record)
		}
	}
	if r.addLater(r.next); r.next == len(r.tokens)-1 {
		r.addLater(len(r.tokens))
	}
}

func (r *replay) addLater(upTo int) {
	for ; firstBefore(r.later) <= upTo; r.later = r.later[1:] {
		if r.asked.Diagnostics {
			r.batch = append(r.batch, r.later[0].Token)
		}
	}
}

func (o *Options) shows(kind token.Kind) bool {
	switch kind {
	case token.Comment:
		return o.Comments
	case token.Directive:
		return o.Directives || o.Raw
	case token.Error, token.Warning:
		return o.Diagnostics
	case token.MacroName:
		return o.MacroNames
	}
	return o.Marks
}

// askAboutNext takes one token only, since a parser may declare a name before the next.
func (r *replay) askAboutNext() token.Token {
	t := r.tokens[r.next]
	if r.next++; t.Kind == token.Identifier || t.Kind == token.TypeName {
		if t.Kind = token.Identifier; r.asked.IsTypeName(t.Serial) {
			t.Kind = token.TypeName
		}
	}
	return t
}

func (r *replay) counts() (errors, warnings int) {
	for _, d := range r.details {
		switch d.Severity {
		case token.SeverityError:
			errors++
		case token.SeverityWarning:
			warnings++
		}
	}
	return errors, warnings
}
