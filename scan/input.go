package scan

import (
	"bytes"

	"github.com/tokdump/tokdump/scan/internal/vector"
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

	base          token.Pos
	blanks, names vector.Bitmap
}

// NewInput returns an Input for a copy of text that belongs to no file.
func NewInput(text []byte) Input { return (&File{source: newSource(text)}).Input() }

// Input returns the file's text for scanning.
func (f *File) Input() Input {
	src := f.source
	return Input{
		Text: src.text, End: src.length, Ordinary: !src.nonASCII && !src.oddBreaks,
		base: f.base, blanks: src.blanks, names: src.names,
	}
}

// SkipBlanks returns the offset after the ASCII blanks and line ends at p.
func (in *Input) SkipBlanks(p int) int { return in.blanks.Skip(p) }

// SkipName returns the offset after the ASCII letters, digits and underscores at p.
func (in *Input) SkipName(p int) int { return in.names.Skip(p) }

// Bitmaps returns which bytes SkipName and SkipBlanks skip: bit i%8 of byte i/8
// stands for offset i.
func (in *Input) Bitmaps() (names, blanks []byte) { return in.names, in.blanks }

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
