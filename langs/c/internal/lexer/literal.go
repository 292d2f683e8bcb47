package lexer

import (
	"github.com/tokdump/tokdump/langs/c/internal/word"
	"github.com/tokdump/tokdump/langs/internal/kit"
	"github.com/tokdump/tokdump/token"
)

// number scans a preprocessing number (C17 6.4.8). Its rule is much looser than
// that of a real one: any letters, digits and points, and a sign after e or p.
// So 0x3E-2 is one token, and a wrong one.
func (l *Lexer) number(start int) (token.Token, int) {
	t := token.Token{Kind: token.Integer}
	exponent := 'e'
	if p := start; l.accept(&p, '0') && (l.accept(&p, 'x') || l.accept(&p, 'X')) {
		exponent = 'p'
	}
	for p, last := start, rune(0); ; {
		r, next := l.nameCharacter(p)
		switch after, _ := l.char(next); {
		case r == '.' || r|0x20 == exponent && (kit.IsDigit(after) || after == '+' || after == '-'):
			t.Kind = token.Real
		case (r == '+' || r == '-') && (last|0x20 == 'e' || last|0x20 == 'p' && l.edition.Year >= 1999):
		case r == '\'' && l.edition.Year >= 2023 && kit.IsNameChar(after):
		case !l.continuesName(r):
			if !isSimpleInteger(l.Text[start:p]) {
				t.Flags = word.Suspect
			}
			return t, p
		}
		p, last = next, r
	}
}

// isSimpleInteger reports whether text is so plainly right that it needs no check.
func isSimpleInteger(text []byte) bool {
	for _, suffix := range [...]byte{'l', 'u'} {
		if last := len(text) - 1; last > 0 && text[last]|0x20 == suffix {
			text = text[:last]
		}
	}
	base := 10
	switch {
	case len(text) > 18:
		return false
	case len(text) > 2 && text[0] == '0' && text[1] == 'x':
		base, text = 16, text[2:]
	case text[0] == '0':
		base = 8
	}
	for _, c := range text {
		if kit.DigitValue(c) >= base {
			return false
		}
	}
	return len(text) > 0
}

// endsRun holds the characters at which quoted has something to decide.
var endsRun = [256]bool{'"': true, '\'': true, '\\': true, '?': true, '\n': true, 0: true}

// quoted scans a string literal or a character constant (C17 6.4.5, 6.4.4.4)
// from just after its opening quote. If the line ends first, so does the token.
func (l *Lexer) quoted(quote byte, p int, flags token.Flags) (token.Token, int) {
	t, first := token.Token{Kind: token.String, Flags: flags}, p
	if quote == '\'' {
		t.Kind = token.Char
	}
	for escaped := false; ; {
		for !escaped && !endsRun[l.Text[p]] {
			p++
		}
		switch c, next := l.char(p); {
		case c == '\n' || next > l.End:
			t.Flags |= word.Suspect | token.Malformed
			return t, p
		case escaped:
			if c != 'n' && c != 't' && c != '"' && c != '\\' {
				t.Flags |= word.Suspect
			}
			p, escaped = next, false
		case c == quote:
			if t.Kind == token.Char && p != first+1 {
				t.Flags |= word.Suspect
			}
			return t, next
		default:
			p, escaped = next, c == '\\'
		}
	}
}
