package scan

import (
	"fmt"
	"io"
	"io/fs"
	"iter"
	"runtime"
	"slices"
	"sync"

	"github.com/tokdump/tokdump/scan/internal/charset"
	"github.com/tokdump/tokdump/symtab"
	"github.com/tokdump/tokdump/token"
)

// A Scanner turns one file, with all that it includes, into tokens. It is not
// safe for concurrent use, but any number of scanners may run at once.
type Scanner struct {
	batch      []token.Token
	next       int // index into batch
	core       *Core
	lexer      Lexer
	language   *Language
	cleanup    runtime.Cleanup         // stops the lexer if the scanner is forgotten
	suspects   map[token.Serial]string // names that may be misspelled, and the word each resembles
	lookAlikes lookAlikes
	unreviewed []token.Token // a copy of the batch, kept to be reused
}

// cores keeps the buffers and tables of closed scanners for the next ones.
var cores = sync.Pool{New: func() any { return new(Core) }}

// Open returns a scanner for the named file.
func Open(language *Language, path string, options Options) (*Scanner, error) {
	return start(language, path, options, func(buffer []byte) ([]byte, error) { return readFile(path, buffer) })
}

// Read returns a scanner for all that r holds. The name appears in positions,
// and includes are looked for beside it.
func Read(language *Language, name string, r io.Reader, options Options) (*Scanner, error) {
	return start(language, name, options, func(buffer []byte) ([]byte, error) { return readStream(r, buffer) })
}

func start(language *Language, name string, options Options, read func([]byte) ([]byte, error)) (*Scanner, error) {
	s := &Scanner{core: cores.Get().(*Core), language: language}
	s.core.name, s.core.dialect = name, nil
	if s.core.isReused && cap(s.core.main.text) < reusedSize {
		s.core.main.text = newBuffer(reusedSize + padding)
	}
	s.core.isReused = true
	data, err := read(s.core.main.text[:0])
	if err == nil {
		err = s.core.main.load(data, charset.Hints{Named: options.Encoding, Declared: language.DeclaredEncoding})
	}
	if err == nil {
		err = s.Restart(options)
	}
	if err != nil {
		s.Close()
		return nil, &fs.PathError{Op: "scan", Path: name, Err: err}
	}
	return s, nil
}

// Restart begins the scan again with new options, without reading the files
// again. Under options that differ only in the records they ask for, every
// token gets the position and serial that it had before.
func (s *Scanner) Restart(options Options) error {
	if err := s.language.CheckDialect(options.Dialect); err != nil {
		return err
	}
	s.suspects = nil
	if options.WarnAlmostReserved {
		if err := s.findSuspects(options); err != nil {
			return err
		}
	}
	return s.begin(options)
}

func (s *Scanner) begin(options Options) error {
	s.stopLexer()
	s.core.reset(options)
	s.guessDialect()
	s.lookAlikes = lookAlikes{}
	s.batch, s.next = nil, 0
	var err error
	s.lexer, err = s.language.NewLexer(s.core)
	if stopper, ok := s.lexer.(Stopper); ok {
		s.cleanup = runtime.AddCleanup(s, Stopper.Stop, stopper)
	}
	return err
}

func (s *Scanner) stopLexer() {
	if stopper, ok := s.lexer.(Stopper); ok {
		s.cleanup.Stop()
		stopper.Stop()
	} else if s.lexer != nil {
		s.core.retired = s.lexer
	}
	s.lexer = nil
}

// Close lets a later scanner reuse this one's memory. It is optional. After
// it, neither the scanner nor any text, file or table from it may be used.
func (s *Scanner) Close() {
	if s.core != nil {
		s.stopLexer()
		s.core.included = nil
		cores.Put(s.core)
		s.core, s.batch, s.next = nil, nil, 0
	}
}

// Next returns the next token; at the end, a token of kind EOF for ever.
func (s *Scanner) Next() token.Token {
	if s.next == len(s.batch) {
		s.refill()
	}
	s.next++
	return s.batch[s.next-1]
}

// NextBatch returns the tokens that are ready, at least one, and passes over
// them. They are valid until the scanner is next asked for a token.
func (s *Scanner) NextBatch() []token.Token {
	if s.next == len(s.batch) {
		s.refill()
	}
	ready := s.batch[s.next:]
	s.next = len(s.batch)
	return ready
}

// All returns the remaining tokens, up to and including EOF.
func (s *Scanner) All() iter.Seq[token.Token] {
	return func(yield func(token.Token) bool) {
		for {
			if s.next == len(s.batch) {
				s.refill()
			}
			t := s.batch[s.next]
			s.next++
			if !yield(t) || t.Kind == token.EOF {
				return
			}
		}
	}
}

func (s *Scanner) refill() {
	if last := len(s.batch) - 1; last >= 0 && s.batch[last].Kind == token.EOF {
		s.next = last
		return
	}
	if s.batch != nil { // the first batch keeps what NewLexer has emitted
		s.core.beginBatch()
	}
	for s.lexer.Fill(); len(s.core.batch) == 0; {
		s.lexer.Fill()
	}
	s.review()
	s.batch, s.next = s.core.batch, 0
}

// Bytes returns a token's text as written, less line splices. The caller must
// not change it.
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

// Value returns the value of a literal: an integer in exact decimal, a real in
// its shortest form, a string or character decoded. It reports false for other
// tokens, and for a number that is malformed or too long.
func (s *Scanner) Value(t token.Token) (string, bool) {
	value, ok := s.AppendValue(nil, t)
	return string(value), ok
}

// AppendValue is Value for callers that reuse a buffer.
func (s *Scanner) AppendValue(dst []byte, t token.Token) ([]byte, bool) {
	if !t.Kind.IsLiteral() {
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
func (s *Scanner) Options() Options { return s.core.Options }

// Diagnostics returns the diagnostics found so far; once Next has returned EOF,
// all of them. With Options.Diagnostics it returns none: they are records.
func (s *Scanner) Diagnostics() []token.Diagnostic {
	if s.core.Options.Diagnostics {
		return nil
	}
	return s.core.diagnostics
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
