package scan

import (
	"fmt"
	"iter"
	"runtime"
	"slices"

	"github.com/tokdump/tokdump/scan/internal/source"
	"github.com/tokdump/tokdump/symtab"
	"github.com/tokdump/tokdump/token"
)

// A Scanner turns one file, with all that it includes, into tokens. It is not
// safe for concurrent use, but any number of scanners may run at once.
type Scanner struct {
	ready    []token.Token // from the lexer
	next     int           // index into ready
	ahead    []token.Token // holds ready when Peek has looked past a batch
	holdsAll bool          // and that is every record of the scan

	core     *Core
	lexer    Lexer
	language *Language
	options  Options
	cleanup  runtime.Cleanup // stops the lexer if the scanner is forgotten
	reviewer
	parsed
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
	if s.ready == nil && n > batchSize {
		const bytesInAToken = 6
		s.ahead = source.NewBuffer[token.Token](min(n, len(s.Main().Text())/bytesInAToken))
		defer func() { s.holdsAll = s.hasEnded() }()
	}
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
	if s.options.Diagnostics && s.ready != nil { // their records have gone by
		s.core.diagnostics = s.core.diagnostics[:0]
	}
	s.ready, s.next, s.ahead = s.nextBatch(), 0, s.ahead[:0]
}

func (s *Scanner) nextBatch() []token.Token {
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

// Bytes returns a token's text as written, less line splices. The caller must
// not change it, but may append to it.
func (s *Scanner) Bytes(t token.Token) []byte {
	text := s.core.Bytes(t.Span)
	if t.Flags&token.Spliced != 0 {
		if splicer, ok := s.lexer.(Splicer); ok {
			return splicer.Unsplice(text)
		}
	}
	return text
}

// Text is Bytes as a string.
func (s *Scanner) Text(t token.Token) string { return string(s.Bytes(t)) }

// Lexeme is Bytes, but for a token of a Lex specification that several rules have
// read. It then has all the text since the match that left the initial condition.
func (s *Scanner) Lexeme(t token.Token) []byte {
	if reader, ok := s.lexer.(interface{ LexemeOf(token.Token) token.Span }); ok && t.Class() == token.ClassToken {
		return s.core.Bytes(reader.LexemeOf(t))
	}
	return s.Bytes(t)
}

// Value returns the value of a literal: an integer in exact decimal, a real in
// its shortest form, a string or character decoded. It reports false for other
// tokens, and for a number that is malformed or too long.
func (s *Scanner) Value(t token.Token) (string, bool) {
	value, ok := s.AppendValue(nil, t)
	return string(value), ok
}

// AppendValue is Value for callers that reuse a buffer.
func (s *Scanner) AppendValue(dst []byte, t token.Token) ([]byte, bool) {
	if !t.Kind.IsLiteral() || s.lexer == nil {
		return dst, false
	}
	if value, ok := s.lexer.AppendValue(dst, t); ok {
		return value, true
	}
	return dst, false
}

// KindName returns the standard spelling of a keyword or operator, the name that
// a rule of a Lex specification returns, or else the name of the class.
func (s *Scanner) KindName(k token.Kind) string {
	if k.IsKeyword() && int(k) <= len(s.core.reserved) {
		return s.core.reserved[k-1]
	}
	if k.Class() == token.ClassToken {
		if namer, ok := s.lexer.(Namer); ok {
			return namer.KindName(k)
		}
	}
	return k.String()
}

// Position resolves a position into file, line and column.
func (s *Scanner) Position(pos token.Pos) token.Position { return s.core.Position(pos) }

// File returns the file that a position lies in, or nil for NoPos.
func (s *Scanner) File(pos token.Pos) *File { return s.core.File(pos) }

// Main returns the file that the scanner was opened on.
func (s *Scanner) Main() *File { return s.core.Main() }

// Symbols returns the symbol table, which holds the names scanned so far. The
// scanner works a batch ahead, so it may hold names that Next has yet to return.
func (s *Scanner) Symbols() *symtab.Table { return s.core.Symbols }

// IsReserved reports whether the dialect now in force reserves a name.
func (s *Scanner) IsReserved(name token.Serial) bool {
	reserver, ok := s.lexer.(Reserver)
	return name >= 1 && int(name) <= len(s.core.reserved) && (!ok || reserver.Reserves(name))
}

// Language returns the language being scanned.
func (s *Scanner) Language() *Language { return s.language }

// Options returns the options of the scan.
func (s *Scanner) Options() Options { return s.options }

// Diagnostics returns the diagnostics found so far; once Next has returned EOF,
// all of them. With Options.Diagnostics it returns none: they are records.
func (s *Scanner) Diagnostics() []token.Diagnostic {
	if s.options.Diagnostics {
		return nil
	}
	return slices.Clip(s.core.diagnostics)
}

// Diagnostic returns the details of the Error or Warning record that Next has
// just returned. Ask before calling Next again: they are not kept.
func (s *Scanner) Diagnostic(record token.Token) token.Diagnostic {
	if !record.Kind.IsDiagnostic() || int(record.Serial) >= len(s.core.diagnostics) {
		return token.Diagnostic{}
	}
	return s.core.diagnostics[record.Serial]
}

// Counts returns the numbers of errors and warnings found so far.
func (s *Scanner) Counts() (errors, warnings int) { return s.core.errors, s.core.warnings }

// Notes returns a diagnostic's own notes, followed by one for each include that
// led to it, the innermost first. A long chain is cut in the middle.
func (s *Scanner) Notes(d token.Diagnostic) []token.Note {
	const shown = 8
	notes := slices.Clip(d.Notes)
	for f, n := s.File(d.Pos), 1; f != nil && f.Parent != nil; f, n = f.Parent, n+1 {
		switch {
		case n <= shown || f.Depth == 1 && n == shown+1:
			notes = append(notes, token.Note{Pos: f.IncludedAt, Message: f.Name + " is included from here"})
		case f.Depth == 1:
			message := fmt.Sprintf("%s is included from here, and leads on through %d more includes", f.Name, n-shown-1)
			notes = append(notes, token.Note{Pos: f.IncludedAt, Message: message})
		}
	}
	return notes
}
