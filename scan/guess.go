package scan

import (
	"bytes"
	"strings"
	"unicode/utf8"

	"github.com/tokdump/tokdump/scan/internal/source"
	"github.com/tokdump/tokdump/token"
)

// A Guess is something that the scanner has worked out about a file, because no
// option said it.
type Guess struct {
	File  string
	Flag  string // of tokdump, that would say it: "--std" or "--encoding"
	Value string
	Doubt string // why it may be wrong; empty if it is sure
}

// Dialect returns the dialect that the options name, or else the one that has
// been guessed. It is "" for the language's default.
func (c *Core) Dialect() string {
	if c.Options.Dialect == "" && c.dialect != nil {
		return c.dialect.Value
	}
	return c.Options.Dialect
}

// guessDialect looks at the text once, however often the scan is restarted.
func (s *Scanner) guessDialect() {
	c := s.core
	if c.Options.Dialect != "" || s.language.GuessDialect == nil {
		return
	}
	if c.dialect == nil {
		c.dialect = &Guess{File: c.name, Flag: "--std"}
		c.dialect.Value, c.dialect.Doubt = s.language.GuessDialect(c.Main())
	}
	if c.dialect.Value != "" {
		c.guesses = append([]Guess{*c.dialect}, c.guesses...)
	}
}

// noteDecoding takes in what was found when a file was read.
func (c *Core) noteDecoding(f *File) {
	d := &f.source.Decoding
	c.damaged = c.damaged || d.Damaged
	c.nonASCII = c.nonASCII || f.source.NonASCII
	if !d.IsGuess || c.guessed[f.source] {
		return
	}
	if c.guessed == nil {
		c.guessed = map[*source.Text]bool{}
	}
	c.guessed[f.source] = true
	c.guesses = append(c.guesses, Guess{f.Name, "--encoding", d.Name, d.Doubt})
}

// adviseOnEncoding adds to a diagnostic that a wrong guess could have caused: one
// about text that is not ASCII, or that touches some.
func (c *Core) adviseOnEncoding(d *token.Diagnostic, at token.Span) {
	f := c.File(at.TextPos)
	if f == nil || !f.source.Decoding.IsGuess || d.Problem == token.TextAfterEnd || strings.Contains(d.Message, "--encoding") {
		return
	}
	start := f.Offset(at.TextPos)
	if text := f.Text()[max(start-1, 0) : start+int(at.Len)]; bytes.ContainsFunc(text, func(r rune) bool { return r >= utf8.RuneSelf }) {
		d.Message += " (the file was read as " + f.source.Decoding.Name + "; if that is wrong, give --encoding)"
	}
}

// Encode returns the bytes that stand for a character in the file's code page,
// or nil if the file is Unicode.
func (f *File) Encode(r rune) []byte { return f.source.Decoding.Encode(r) }
