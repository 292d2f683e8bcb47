package lexer

import (
	"unicode"
	"unicode/utf8"

	"github.com/tokdump/tokdump/langs/internal/kit"
	"github.com/tokdump/tokdump/langs/pascal/internal/word"
	"github.com/tokdump/tokdump/token"
)

// An ampersand makes an identifier of a reserved word. Delphi allows it elsewhere too.

func (l *lexer) startsEscapedWord(p int) bool {
	if l.Text[p] != '&' || !l.has(word.EscapedWords) {
		return false
	}
	r, _ := utf8.DecodeRune(l.Text[l.afterAmpersands(p):])
	return r < utf8.RuneSelf && kit.IsLetter(byte(r)) || r == '_' || l.has(word.UnicodeNames) && unicode.IsLetter(r)
}

// afterAmpersands returns the offset after the '&' at p. Delphi allows more than
// one, but those in "a&&b" are more likely a habit from C.
func (l *lexer) afterAmpersands(p int) int {
	if l.Text[p+1] == '&' && l.startsOperand(p) {
		return p + 2
	}
	return p + 1
}

// startsOperand reports whether Delphi's looser ampersands may start at p.
func (l *lexer) startsOperand(p int) bool {
	return l.has(word.LooseAmpersands) && (p == 0 || !kit.IsNameChar(l.Text[p-1]) && l.Text[p-1] != ')' && l.Text[p-1] != ']')
}

// escapedWord scans "&type": an identifier, even if the word is reserved. The first
// ampersand is no part of the name, so &count and count share a serial.
func (l *lexer) escapedWord(start int) int {
	end := l.endOfWord(l.afterAmpersands(start))
	return l.EmitName(token.Identifier, l.Core.Symbols.Intern(l.Text[start+1:end], l.Span(start, end).Pos), start, end)
}

// startsEscapedNumber reports whether &100 stands at p, which is 100 to Delphi.
func (l *lexer) startsEscapedNumber(p int) bool {
	return l.Text[p] == '&' && kit.IsDigit(l.Text[p+1]) && l.startsOperand(p)
}
