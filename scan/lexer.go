package scan

import (
	"bytes"

	"github.com/tokdump/tokdump/scan/internal/source"
	"github.com/tokdump/tokdump/symtab"
	"github.com/tokdump/tokdump/token"
)

// An Input is a file's text as a Lexer reads it:
//
//	Text:  b e g i n \n e n d . 0 0 0 0 ...
//	       ^0                   ^End
//
// The text is valid UTF-8 and every line end is LF. At least 64 NULs follow
// it. The first is the sentinel: no token goes on over a NUL, so a lexer tests
// for the end only when it meets one. The rest let it look ahead freely.
type Input struct {
	Text []byte
	End  int
	// Ordinary is set if the text is all ASCII, with no vertical tab or form
	// feed, so that rules about such characters need not be applied.
	Ordinary bool
	// Use, if set, is where a macro is used whose body this text is. All its
	// tokens stand there.
	Use token.Pos

	base   token.Pos // of offset 0
	source *source.Text
}

// SkipBlanks returns the offset after the ASCII blanks and line ends at p.
func (in *Input) SkipBlanks(p int) int {
	for c := in.Text[p]; c == ' ' || '\t' <= c && c <= '\r'; c = in.Text[p] {
		p++
	}
	return p
}

// SkipName returns the offset after the ASCII letters, digits and underscores at p.
func (in *Input) SkipName(p int) int {
	for c := in.Text[p]; 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z' || '0' <= c && c <= '9' || c == '_'; c = in.Text[p] {
		p++
	}
	return p
}

// Find returns the offset of the first c at or after p, or End.
func (in *Input) Find(p int, c byte) int {
	if i := bytes.IndexByte(in.Text[p:in.End], c); i >= 0 {
		return p + i
	}
	return in.End
}

// HasPrefix reports whether the text at p begins with the short string s.
func (in *Input) HasPrefix(p int, s string) bool { return string(in.Text[p:p+len(s)]) == s }

// Pos returns the position of an offset.
func (in *Input) Pos(p int) token.Pos { return in.base + token.Pos(p) }

// Span returns the span of the text between two offsets.
func (in *Input) Span(start, end int) token.Span {
	span := token.Span{Pos: in.Use, TextPos: in.Pos(start), Len: uint32(end - start)}
	if in.Use == token.NoPos {
		span.Pos = span.TextPos
	}
	return span
}

// A Base is what a hand-coded lexer embeds. The lexer adds its rules: methods
// that take the offset where a token starts, emit the token, and return the
// offset after it.
type Base struct {
	Input
	Core   *Core
	Offset int         // where Run goes on
	Flags  token.Flags // for every token that is emitted
}

// Finished is the offset that ends the scan. EmitEOF returns it.
const Finished = -1

// NewBase starts at the beginning of the main file, with a symbol table in which
// the reserved words have the serials 1, 2, 3...
func NewBase(core *Core, reserved []string, rule symtab.Case) Base {
	core.Reserve(reserved, rule)
	return Base{Input: core.Main().Input(), Core: core}
}

// Run is the scanning loop, and all that a lexer's Fill need do. It pauses when the
// Scanner has enough tokens for now.
func (b *Base) Run(scanToken func(start int) int) {
	for b.Offset != Finished && !b.Core.Full() {
		b.Offset = scanToken(b.SkipBlanks(b.Offset))
	}
}

// Emit hands a token to the Scanner, and returns end.
func (b *Base) Emit(kind token.Kind, start, end int) int {
	return b.EmitName(kind, 0, start, end)
}

// Intern returns the serial of the name between two offsets, which the symbol
// table enters if it is new.
func (b *Base) Intern(start, end int) token.Serial {
	return b.Core.Symbols.Intern(b.Text[start:end], b.Span(start, end).Pos)
}

// EmitName is Emit for a token with a serial.
func (b *Base) EmitName(kind token.Kind, serial token.Serial, start, end int) int {
	b.Core.Emit(token.Token{Kind: kind, Flags: b.Flags, Serial: serial, Span: b.Span(start, end)})
	return end
}

// EmitComment is Emit for a comment, which is dropped unless the options keep it.
func (b *Base) EmitComment(start, end int) int {
	if b.Core.Options.Comments {
		b.Emit(token.Comment, start, end)
	}
	return end
}

// EmitEOF ends the scan.
func (b *Base) EmitEOF() int {
	b.Emit(token.EOF, b.End, b.End)
	return Finished
}

// Previous returns the kind of an earlier token: 1 is the last, and 3 the most
// that is kept. Comments and diagnostics do not count. Before the first token it is 0.
func (b *Base) Previous(n int) token.Kind { return b.Core.previous(n) }

// Flag marks the token that was emitted last.
func (b *Base) Flag(flags token.Flags) { b.Core.flagLast(flags) }

// Error reports a mistake in the text between two offsets, and returns end.
func (b *Base) Error(problem token.Problem, start, end int, message string) int {
	b.Core.Error(problem, b.Span(start, end), message)
	return end
}

// Reject is Error for a mistake in the token that was emitted last.
func (b *Base) Reject(problem token.Problem, start, end int, message string) int {
	b.Flag(token.Malformed)
	return b.Error(problem, start, end, message)
}
