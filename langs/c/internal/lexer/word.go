package lexer

import (
	"unicode"
	"unicode/utf8"

	"github.com/tokdump/tokdump/langs/c/internal/word"
	"github.com/tokdump/tokdump/langs/internal/kit"
	"github.com/tokdump/tokdump/token"
)

// word scans an identifier or keyword (C17 6.4.2), or a literal with a prefix.
func (l *Lexer) word(start int) (token.Token, int) {
	end := l.SkipName(start)
	if c := l.Text[end]; c >= utf8.RuneSelf || c == '\\' || c == '?' || c == '$' || c == '"' || c == '\'' {
		return l.unusualWord(start)
	}
	return l.name(l.symbols.Intern(l.Text[start:end], l.Pos(start))), end
}

func (l *Lexer) name(serial token.Serial) token.Token {
	return token.Token{Kind: l.edition.KindOf(serial), Serial: serial}
}

// unusualWord spells the name out, so that é and \u00E9 are the same letter.
func (l *Lexer) unusualWord(start int) (token.Token, int) {
	var buffer [64]byte
	name, end := buffer[:0], start
	for {
		r, next := l.nameCharacter(end)
		if (r == '"' || r == '\'') && l.isPrefix(string(name), r) {
			return l.quoted(byte(r), next, word.Suspect)
		}
		if !l.continuesName(r) {
			return l.name(l.symbols.Intern(name, l.Pos(start))), end
		}
		name, end = utf8.AppendRune(name, r), next
	}
}

func (l *Lexer) isPrefix(name string, quote rune) bool {
	switch name {
	case "L":
		return true
	case "u", "U":
		return l.edition.Year >= 2011
	case "u8":
		return l.edition.Year >= 2023 || l.edition.Year >= 2011 && quote == '"'
	}
	return false
}

// nameCharacter is char for whole characters, which it reads from UTF-8 or from
// a universal character name (C17 6.4.3).
func (l *Lexer) nameCharacter(p int) (rune, int) {
	c, next := l.char(p)
	if c >= utf8.RuneSelf {
		r, size := utf8.DecodeRune(l.Text[next-1:])
		return r, next - 1 + size
	}
	if c == '\\' && l.edition.Year >= 1999 {
		if r, end := l.universalName(next); r >= 0xA0 && l.continuesName(r) {
			return r, end
		}
	}
	return rune(c), next
}

// universalName reads "uXXXX" or "UXXXXXXXX", or returns 0.
func (l *Lexer) universalName(p int) (r rune, end int) {
	digits := 4
	if l.accept(&p, 'U') {
		digits = 8
	} else if !l.accept(&p, 'u') {
		return 0, p
	}
	for range digits {
		var c byte
		if c, p = l.char(p); kit.DigitValue(c) >= 16 {
			return 0, p
		}
		r = r<<4 | rune(kit.DigitValue(c))
	}
	return r, p
}

func (l *Lexer) startsName(r rune) bool {
	switch {
	case r < utf8.RuneSelf:
		return kit.IsLetter(byte(r)) || r == '_' || r == '$' && l.edition.GNU
	case l.edition.Year < 1999:
		return false
	}
	// C11's Annex D allows all of the higher planes; C23 only their letters.
	return unicode.In(r, unicode.L, unicode.Nl) || l.edition.Year < 2023 && 0x10000 <= r && r < 0xE0000
}

func (l *Lexer) continuesName(r rune) bool {
	if r < utf8.RuneSelf {
		return kit.IsDigit(byte(r)) || l.startsName(r)
	}
	return l.startsName(r) || l.edition.Year >= 1999 && (unicode.In(r, unicode.Nd, unicode.Mn, unicode.Mc, unicode.Pc) || r == '·')
}
