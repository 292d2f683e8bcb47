package pascal

import (
	"bytes"
	"unicode"
	"unicode/utf8"

	"github.com/tokdump/tokdump/langs/internal/kit"
	"github.com/tokdump/tokdump/token"
)

// word scans an identifier or a reserved word. The two look alike; the symbol
// table, where the reserved words have the lowest serials, tells them apart.
func (l *lexer) word(start int) int {
	end := l.endOfWord(start)
	name, span := l.Text[start:end], l.Span(start, end)
	if macro := l.macroNamed(name); macro != nil {
		return l.expand(macro, span, end)
	}
	serial := l.intern(name, span.Pos)
	kind := l.plain.Kinds.Of(serial)
	if l.has(abcSyntax) && l.currentContext().recent[0] == token.Dot { // a member, as in a.Where(...)
		kind = token.Identifier
	}
	l.emitName(kind, serial, span)
	if l.has(isoRules) && bytes.IndexByte(name, '_') >= 0 {
		l.flag(token.Malformed)
		l.core.Error(token.BadIdentifier, span, "ISO 7185 allows only letters and digits in an identifier; remove the underscore")
	}
	return end
}

func (l *lexer) intern(name []byte, at token.Pos) token.Serial {
	l.lookUpWords() // those before it get their serials first
	return l.core.Symbols.Intern(name, at)
}

func (l *lexer) emitName(kind token.Kind, serial token.Serial, span token.Span) {
	l.core.Emit(token.Token{Kind: kind, Flags: l.flags, Serial: serial, Span: span})
	if kind == Asm && l.currentContext().recent[1] != token.Dot {
		l.region = assembler
	}
}

func (l *lexer) updateCareful() {
	l.careful = l.has(isoRules) || l.has(abcSyntax) || l.macrosOn && l.anyMacro || l.macro != nil
}

func (l *lexer) endOfWord(p int) int {
	for {
		p = l.SkipName(p)
		r, size := utf8.DecodeRune(l.Text[p:])
		if r < utf8.RuneSelf || !l.has(unicodeNames) || !unicode.In(r, unicode.L, unicode.M, unicode.Nd, unicode.Pc) {
			return p
		}
		p += size
	}
}

func (l *lexer) startsEscapedWord(p int) bool {
	if l.Text[p] != '&' || !l.has(escapedWords) {
		return false
	}
	r, _ := utf8.DecodeRune(l.Text[l.afterAmpersands(p):])
	return r < utf8.RuneSelf && kit.IsLetter(byte(r)) || r == '_' || l.has(unicodeNames) && unicode.IsLetter(r)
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
	return l.has(looseAmpersands) && (p == 0 || !kit.IsNameChar(l.Text[p-1]) && l.Text[p-1] != ')' && l.Text[p-1] != ']')
}

// escapedWord scans "&type": an identifier, even if the word is reserved. The first
// ampersand is no part of the name, so &count and count share a serial.
func (l *lexer) escapedWord(start int) int {
	end := l.endOfWord(l.afterAmpersands(start))
	span := l.Span(start, end)
	l.emitName(token.Identifier, l.intern(l.Text[start+1:end], span.Pos), span)
	return end
}
