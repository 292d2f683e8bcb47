package lexer

import (
	"fmt"
	"unicode/utf8"

	"github.com/tokdump/tokdump/langs/internal/kit"
	"github.com/tokdump/tokdump/token"
)

// A numberScan reads one numeric literal (RM 2.4):
//
//	numeral [ "." numeral ] [ exponent ]
//	base "#" based_numeral [ "." based_numeral ] "#" [ exponent ]
//
// It reads on past a mistake and keeps only the first, so that a malformed
// numeral is one token and one error.
type numberScan struct {
	text        []byte
	p           int
	kind        token.Kind
	hasExponent bool
	fault       string
}

func (l *lexer) number(start int) int {
	n := numberScan{text: l.Text, p: start, kind: token.Integer}
	if n.at(0) == '.' {
		n.fail("a number cannot start with a point; write a 0 before it")
	}
	n.numeral(10, 10)
	if n.at(0) == '#' || n.at(0) == ':' && kit.DigitValue(n.at(1)) < 36 { // RM J.2: ':' replaces '#'
		n.based(start)
	} else {
		n.fraction(10, 10)
	}
	n.exponent()
	l.Emit(n.kind, start, n.p)
	if n.fault != "" {
		l.Reject(token.BadNumber, start, n.p, n.fault)
		return n.p
	}
	if (n.hasExponent || n.p-start > 1000) && !splitNumber(l.Text[start:n.p]).withinLimit() {
		l.Core.Warn(token.NumberRange, l.Span(start, n.p), kit.TooManyDigits)
	}
	l.checkSeparator(start, n.p)
	return n.p
}

// checkSeparator applies RM 2.2(7): a word or number may not touch a number.
func (l *lexer) checkSeparator(start, end int) {
	r, size := utf8.DecodeRune(l.Text[end:])
	if !isIdentifierStart(r) && !kit.IsDigit(l.Text[end]) {
		return
	}
	message := "a separator is needed after a number; put a blank after " + kit.Excerpt(l.Text[start:end])
	if end == start+1 && l.Text[start] == '0' && r|0x20 == 'x' {
		message = "Ada writes a hexadecimal number as 16#FF#, not 0xFF"
	}
	l.Core.Error(token.MissingSeparator, l.Span(end, l.SkipName(end+size)), message)
}

func (n *numberScan) at(ahead int) byte { return n.text[n.p+ahead] }

func (n *numberScan) fail(why string) {
	if n.fault == "" {
		n.fault = why
	}
}

// numeral reads digits and underscores, and reports whether there were any. It
// takes all digits below loose, so as to say that one is wrong for the base.
func (n *numberScan) numeral(base, loose int) bool {
	start := n.p
	for ; kit.DigitValue(n.at(0)) < loose || n.at(0) == '_'; n.p++ {
		switch c := n.at(0); {
		case c == '_' && (n.p == start || kit.DigitValue(n.at(1)) >= loose):
			n.fail("an underscore in a number must stand between two digits") // RM 2.4.1(3)
		case c != '_' && kit.DigitValue(c) >= base:
			n.fail(fmt.Sprintf("%c is not a digit in base %d", c, base)) // RM 2.4.2(6)
		}
	}
	return n.p > start
}

// fraction reads a point and its digits. Two points are a range, as in 1..10.
func (n *numberScan) fraction(base, loose int) {
	if n.at(0) != '.' || n.at(1) == '.' {
		return
	}
	n.p++
	n.kind = token.Real
	if !n.numeral(base, loose) {
		n.fail("a point in a number needs a digit after it; write a 0 there")
	}
}

// based reads from the first '#' to the second (RM 2.4.2).
func (n *numberScan) based(start int) {
	base, _ := kit.Uint64(n.text[start:n.p], 10)
	if base < 2 || base > 16 {
		n.fail("the base must be from 2 to 16")
	}
	opener := n.at(0)
	n.p++
	if !n.numeral(int(base), 36) {
		n.fail(fmt.Sprintf("a digit must follow the first %c", opener))
	}
	n.fraction(int(base), 36)
	switch closer := n.at(0); {
	case closer == opener:
		n.p++
	case closer == '#' || closer == ':' && n.at(1) != '=':
		n.p++
		n.fail(fmt.Sprintf("this number opens with %c, so it must close with %c", opener, opener))
	default:
		n.fail(fmt.Sprintf("this based number lacks its closing %c", opener))
	}
}

// exponent reads E, a sign and digits (RM 2.4.1(4)). An E with a letter after it
// starts a word instead, as in 1else.
func (n *numberScan) exponent() {
	if n.at(0)|0x20 != 'e' || kit.IsLetter(n.at(1)) {
		return
	}
	n.p++
	n.hasExponent = true
	negative := n.at(0) == '-' && n.at(1) != '-'
	if negative || n.at(0) == '+' {
		n.p++
	}
	switch {
	case !n.numeral(10, 10):
		n.fail("the exponent has no digits")
	case negative && n.kind == token.Integer:
		n.fail("an integer cannot have a negative exponent; for a real, write a point and a digit")
	}
}
