package lexer

import (
	"bytes"
	"unicode"
	"unicode/utf8"

	"github.com/tokdump/tokdump/langs/pascal/internal/word"

	"github.com/tokdump/tokdump/token"
)

// word scans an identifier or a reserved word. The two look alike; the symbol
// table, where the reserved words have the lowest serials, tells them apart.
func (l *lexer) word(start int) int {
	end := l.endOfWord(start)
	if macro := l.MacroNamed(l.Text[start:end]); macro != nil {
		return l.expand(macro, l.Span(start, end), end)
	}
	serial := l.Intern(start, end)
	kind := l.kindOf(serial)
	switch {
	case kind == word.Asm && l.Previous(1) != token.Dot:
		l.region = assembler
	case l.has(word.ABCSyntax) && l.Previous(1) == token.Dot: // a member, as in a.Where(...)
		kind = token.Identifier
	}
	l.section.see(kind)
	l.EmitName(kind, serial, start, end)
	if l.has(word.ISORules) && bytes.IndexByte(l.Text[start:end], '_') >= 0 {
		l.Reject(token.BadIdentifier, start, end, "ISO 7185 allows only letters and digits in an identifier; remove the underscore")
	}
	return end
}

// kindOf returns the kind of a word. A reserved word's kind is its serial.
func (l *lexer) kindOf(name token.Serial) token.Kind {
	return l.Features.KindOf(name, l.Core.Symbols.Reserved())
}

func (l *lexer) endOfWord(p int) int {
	for {
		p = l.SkipName(p)
		r, size := utf8.DecodeRune(l.Text[p:])
		if r < utf8.RuneSelf || !l.has(word.UnicodeNames) || !unicode.In(r, unicode.L, unicode.M, unicode.Nd, unicode.Pc) {
			return p
		}
		p += size
	}
}
