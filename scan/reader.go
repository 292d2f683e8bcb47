package scan

import (
	"fmt"
	"slices"

	"github.com/tokdump/tokdump/symtab"
	"github.com/tokdump/tokdump/token"
)

// A reader answers questions about the tokens of a scan, for a Scanner and a Recording alike.
type reader struct {
	core     *Core
	lexer    Lexer
	language *Language
}

// Bytes returns a token's text as written, less line splices. The caller must
// not change it, but may append to it.
func (r *reader) Bytes(t token.Token) []byte {
	text := r.core.Bytes(t.Span)
	if t.Flags&token.Spliced != 0 {
		if splicer, ok := r.lexer.(Splicer); ok {
			return splicer.Unsplice(text)
		}
	}
	return text
}

// Text is Bytes as a string.
func (r *reader) Text(t token.Token) string { return string(r.Bytes(t)) }

// Lexeme is Bytes, but for a token of a Lex specification that several rules have
// read. It then has all the text since the match that left the initial condition.
func (r *reader) Lexeme(t token.Token) []byte {
	if pieced, ok := r.lexer.(interface{ LexemeOf(token.Token) token.Span }); ok && t.Class() == token.ClassToken {
		return r.core.Bytes(pieced.LexemeOf(t))
	}
	return r.Bytes(t)
}

// Value returns the value of a literal: an integer in exact decimal, a real in
// its shortest form, a string or character decoded. It reports false for other
// tokens, and for a number that is malformed or too long.
func (r *reader) Value(t token.Token) (string, bool) {
	value, ok := r.AppendValue(nil, t)
	return string(value), ok
}

// AppendValue is Value for callers that reuse a buffer.
func (r *reader) AppendValue(dst []byte, t token.Token) ([]byte, bool) {
	if !t.Kind.IsLiteral() || r.lexer == nil {
		return dst, false
	}
	if value, ok := r.lexer.AppendValue(dst, t); ok {
		return value, true
	}
	return dst, false
}

// KindName returns the standard spelling of a keyword or operator, the name that
// a rule of a Lex specification returns, or else the name of the class.
func (r *reader) KindName(k token.Kind) string {
	if k.IsKeyword() && int(k) <= len(r.core.reserved) {
		return r.core.reserved[k-1]
	}
	if k.Class() == token.ClassToken {
		if namer, ok := r.lexer.(Namer); ok {
			return namer.KindName(k)
		}
	}
	return k.String()
}

// Position resolves a position into file, line and column.
func (r *reader) Position(pos token.Pos) token.Position { return r.core.Position(pos) }

// File returns the file that a position lies in, or nil for NoPos.
func (r *reader) File(pos token.Pos) *File { return r.core.File(pos) }

// Main returns the file that the scan starts with.
func (r *reader) Main() *File { return r.core.Main() }

// Symbols returns the symbol table, which holds the names scanned so far. A
// scanner works a batch ahead, so it may hold names that Next has yet to return.
// That of a recording must not be changed.
func (r *reader) Symbols() *symtab.Table { return r.core.Symbols }

// IsReserved reports whether the dialect now in force reserves a name.
func (r *reader) IsReserved(name token.Serial) bool {
	reserver, ok := r.lexer.(Reserver)
	return name >= 1 && int(name) <= len(r.core.reserved) && (!ok || reserver.Reserves(name))
}

// Language returns the language being scanned.
func (r *reader) Language() *Language { return r.language }

// Notes returns a diagnostic's own notes, followed by one for each include that
// led to it, the innermost first. A long chain is cut in the middle.
func (r *reader) Notes(d token.Diagnostic) []token.Note {
	const shown = 8
	notes := slices.Clip(d.Notes)
	for f, n := r.File(d.Pos), 1; f != nil && f.Parent != nil; f, n = f.Parent, n+1 {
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

// Guesses returns the guesses about the files that have been read so far.
func (r *reader) Guesses() []Guess { return r.core.guesses }

// Dialect returns the dialect that the file is read as from its start: the one that the
// options name, or that has been guessed, or else the language's default.
func (r *reader) Dialect() string {
	if name := r.core.Dialect(); name != "" || r.language.DefaultDialect == nil {
		return name
	}
	return r.language.DefaultDialect(r.core.name)
}

// Unseen returns what the source has asked for so far, and the scan could not show it.
func (r *reader) Unseen() []Unseen { return slices.Clone(r.core.unseen) }
