// Package literal turns preprocessing tokens into tokens (translation phase 7):
// it checks numbers, strings and characters, and works out their values.
package literal

import (
	"unicode/utf8"

	"github.com/tokdump/tokdump/langs/c/internal/lexer"
	"github.com/tokdump/tokdump/langs/c/internal/word"
	"github.com/tokdump/tokdump/langs/internal/kit"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// A Checker judges the tokens that the lexer marked suspect.
type Checker struct {
	Core    *scan.Core
	Edition word.Edition

	noBreakSpaces kit.NoBreakSpaces
	units         [64]uint32 // room to decode most literals in
}

// Text returns a token's text without splices and trigraphs.
func (c *Checker) Text(t token.Token) []byte { return lexer.Clean(c.Core.Bytes(t.Span), c.Edition) }

// Emit emits a suspect token, if it is one to keep, and then what is wrong with it.
func (c *Checker) Emit(t token.Token) {
	t.Flags &^= word.Suspect
	switch t.Kind {
	case word.Stray:
		first, _ := utf8.DecodeRune(c.Text(t))
		c.Core.Error(token.IllegalCharacter, t.Span, kit.IllegalMessage(first, utf8.RuneCount(c.Text(t)), strayHints[first]))
	case token.Integer, token.Real:
		c.emitNumber(t)
	default:
		c.emitQuoted(t)
	}
}

// EmitAgain is Emit without the diagnostics, for text that has had them.
func (c *Checker) EmitAgain(t token.Token) {
	t.Flags &^= word.Suspect
	fault := ""
	switch t.Kind {
	case word.Stray:
		return
	case token.Integer, token.Real:
		fault = ParseNumber(c.Text(t), c.Edition).Fault
	default:
		fault = c.Compiled(t).Fault
	}
	if fault != "" {
		t.Flags |= token.Malformed
	}
	c.Core.Emit(t)
}

var strayHints = map[rune]string{
	'$':  "only GNU C allows it in a name",
	'\\': "outside a literal, a backslash may only end a line",
}

// Comments reports what is wrong with the comments in a suspect comment or
// directive, which l has scanned. It returns false if one never ends.
func (c *Checker) Comments(l *lexer.Lexer, t token.Token, warn bool) bool {
	for _, fault := range l.Faults(t) {
		if !fault.Closed {
			kit.RunawayComment(c.Core, fault.Opener, "*/")
			return false
		}
		if warn && fault.IsBlank {
			c.noBreakSpaces.Warn(c.Core, fault.Opener)
		} else if warn {
			kit.OpenerInComment(c.Core, fault.Opener, fault.Inner, "*/")
		}
	}
	return true
}

func (c *Checker) emitNumber(t token.Token) {
	n := ParseNumber(c.Text(t), c.Edition)
	if n.Fault != "" {
		t.Flags |= token.Malformed
		c.Core.Emit(t)
		c.Core.Error(token.BadNumber, t.Span, n.Fault)
		return
	}
	c.Core.Emit(t)
	if warning := n.rangeWarning(); warning != "" {
		c.Core.Warn(token.NumberRange, t.Span, warning)
	}
}

func (c *Checker) emitQuoted(t token.Token) {
	text := c.Text(t)
	q := c.Compiled(t)
	runaway := t.Flags&token.Malformed != 0
	if q.Fault != "" {
		t.Flags |= token.Malformed
	}
	c.Core.Emit(t)
	switch {
	case runaway:
		kit.RunawayString(c.Core, t.Span, q.quote)
	case q.Fault != "":
		c.Core.Error(q.problem, narrow(t, len(text), q.faultStart, q.faultEnd), q.Fault)
	case t.Kind == token.Char && len(q.Units) > 1:
		c.Core.Warn(token.MultiCharacter, t.Span,
			`this constant takes more than one character, so its value depends on the compiler; a string goes between "double quotes"`)
	}
}

// Compiled decodes a literal as a compiler would, which takes the characters of a
// narrow one as the bytes that the file has for them.
func (c *Checker) Compiled(t token.Token) Quoted {
	file := c.Core.File(t.TextPos)
	if file.Name == "" { // pasted together
		file = c.Core.Main()
	}
	return ParseQuoted(c.units[:], c.Text(t), c.Edition, file)
}

// narrow returns part of a token's span, if its text is written just as it is read.
func narrow(t token.Token, length, start, end int) token.Span {
	if t.Pos != t.TextPos || int(t.Len) != length {
		return t.Span
	}
	pos := t.Pos + token.Pos(start)
	return token.Span{Pos: pos, TextPos: pos, Len: uint32(end - start)}
}

// AppendValue appends the value of a literal, and reports whether it has one.
func (c *Checker) AppendValue(dst []byte, t token.Token) ([]byte, bool) {
	if t.Kind == token.Integer || t.Kind == token.Real {
		return ParseNumber(c.Text(t), c.Edition).appendValue(dst)
	}
	var units [len(c.units)]uint32 // its own, since several goroutines may ask
	return ParseQuoted(units[:], c.Text(t), c.Edition, nil).AppendText(dst), true
}
