package lexer

import (
	"fmt"
	"unicode"
	"unicode/utf8"

	"github.com/tokdump/tokdump/langs/pascal/internal/word"

	"github.com/tokdump/tokdump/langs/internal/kit"
	"github.com/tokdump/tokdump/token"
)

// number scans a decimal number (ISO 7185, 6.1.5):
//
//	digits [ "." digits ] [ "e" [ sign ] digits ]
//
// Each optional part is taken only if it is complete, which yields the longest
// valid token. So in "1..10" the first point, lacking a digit, is left alone.
func (l *lexer) number(start int) int {
	kind, p := token.Integer, l.digits(start+1, 10)
	if l.Text[p] == '.' {
		if kit.IsDigit(l.Text[p+1]) {
			kind, p = token.Real, l.digits(p+1, 10)
		} else if l.has(word.BarePoint) && l.takesBarePoint(p) {
			kind, p = token.Real, p+1
		}
	}
	hasExponent := false
	if end := l.exponent(p); end > p {
		kind, p, hasExponent = token.Real, end, true
	}
	if kind == token.Integer && l.has(word.ABCSyntax) && l.hasBigSuffix(p) {
		return l.Emit(kind, start, p+len("bi"))
	}
	if l.Emit(kind, start, p); l.Text[start] == '&' {
		l.Flag(decimal)
	}
	l.checkRange(kind, start, p)
	if kit.IsLetter(l.Text[p]) {
		l.checkWordAfter(start, p, hasExponent)
	}
	return p
}

// takesBarePoint reports whether the point at p, with no digit after it, belongs
// to the number before it. It does in "5." and "1.e5", but not where it starts
// "..", ".)" or a member, as in "1.ToString".
func (l *lexer) takesBarePoint(p int) bool {
	next := l.Text[p+1]
	startsName := kit.IsNameChar(next) || next == '&' || next >= utf8.RuneSelf
	return next != '.' && next != ')' && !startsName || l.exponent(p+1) > p+1
}

func (l *lexer) digits(p, base int) int {
	for kit.DigitValue(l.Text[p]) < base || l.Text[p] == '_' && l.has(word.DigitSeparators) {
		p++
	}
	return p
}

// exponent returns the offset after the exponent at p, or p if there is none.
func (l *lexer) exponent(p int) int {
	if l.Text[p] != 'e' && l.Text[p] != 'E' {
		return p
	}
	first := p + 1
	if l.Text[first] == '+' || l.Text[first] == '-' {
		first++
	}
	if !kit.IsDigit(l.Text[first]) {
		return p
	}
	return l.digits(first, 10)
}

// checkWordAfter judges a letter that touches the number before it.
func (l *lexer) checkWordAfter(start, end int, hasExponent bool) {
	number, letter := kit.Excerpt(l.Text[start:end]), unicode.ToLower(rune(l.Text[end]))
	switch {
	case letter == 'e' && !hasExponent && !kit.IsLetter(l.Text[end+1]):
		l.Error(token.BadNumber, start, end+1, "the exponent has no digits, so the number is read as "+number)
	case number == "0" && letter == 'x' && kit.DigitValue(l.Text[end+1]) < 16: // but "0xor 1" is legal
		l.Error(token.BadNumber, start, l.SkipName(end), "a hexadecimal number is written $FF, not 0xFF, so this is read as 0")
	case l.has(word.ISORules): // 6.1.8
		l.Error(token.MissingSeparator, end, l.SkipName(end),
			"ISO 7185 needs a separator between a number and a word; put a blank after "+number)
	}
}

// prefixed scans what begins with '$', '%' or '&'.
func (l *lexer) prefixed(p int) int {
	switch {
	case l.startsRadixNumber(p):
		return l.radixNumber(p)
	case l.startsEscapedNumber(p):
		return l.number(p)
	case l.startsEscapedWord(p):
		return l.escapedWord(p)
	}
	return l.illegal(p)
}

func (l *lexer) startsRadixNumber(p int) bool {
	switch next := l.Text[p+1]; l.Text[p] {
	case '$':
		return l.has(word.HexAndCodes) && kit.DigitValue(next) < 16
	case '&':
		return l.has(word.OctalNumbers) && kit.IsDigit(next)
	case '%':
		return l.has(word.BinaryNumbers) && (kit.IsDigit(next) || next == '_' && l.has(word.DigitSeparators) && kit.IsDigit(l.Text[p+2]))
	}
	return false
}

// radixNumber scans $FF, &17 or %101. It takes decimal digits in every base:
// "%102" is one bad number, not a good one with another behind it.
func (l *lexer) radixNumber(start int) int {
	base := word.RadixOf(l.Text[start])
	valid := l.digits(start+1, base)
	end := l.Emit(token.Integer, start, l.digits(valid, 10))
	if valid < end {
		l.Reject(token.BadNumber, start, end, fmt.Sprintf("%c is not a digit in base %d", l.Text[valid], base))
	} else {
		l.checkRange(token.Integer, start, end)
	}
	return end
}
