package action

import (
	"bytes"
	"cmp"
	"unicode/utf8"
)

// A value is what an expression gives.
type value struct {
	kind valueKind
	// n is a number, or a pointer's offset, or the guess at an unknown test.
	n int64
	// name is a symbol's, or a character in full. For what is unknown it is the likely kind of token.
	name  string
	bytes []byte  // that a pointer points into, with their NUL
	items []value // or those of an array or struct

	integer    integerType // of a number; see promoted
	family     int         // the enumeration that it comes from, counted from 1
	hasNumber  bool
	isGuess    bool
	isConstant bool // the bytes are shared, and must not be written
}

type valueKind uint8

const (
	unknown valueKind = iota
	absent            // an initializer that is not there
	integer
	character
	endOfInput // what input gives there: 0 in some versions of flex and EOF in others, so equal to both
	symbol     // the name of a token or condition, whose number may be unknown
	pointer
	firstCharacter // yytext[0], while an action is tried on no text
)

func number(n int64) value { return value{kind: integer, n: n} }

func truth(holds bool) value {
	if holds {
		return number(1)
	}
	return number(0)
}

func guess(holds bool) value { return value{n: truth(holds).n, isGuess: true} }

// characterOf returns the first byte of a text, which is named by its whole character.
func characterOf(text []byte) value {
	if len(text) == 0 {
		return value{}
	}
	_, size := utf8.DecodeRune(text)
	return value{kind: character, n: int64(int8(text[0])), name: string(text[:size])}
}

func (v value) named(name string) value {
	return value{kind: symbol, name: name, n: v.n, integer: v.integer, hasNumber: v.isNumber()}
}

func (v value) isNumber() bool {
	return v.kind == integer || v.kind == character || v.kind == endOfInput || v.kind == symbol && v.hasNumber
}

// holds returns the value as a test. A pointer is not null, and no token's number is 0.
func (v value) holds() value {
	switch {
	case v.isNumber():
		return truth(v.n != 0)
	case v.kind == pointer || v.kind == symbol:
		return number(1)
	}
	return guess(v.isGuess && v.n != 0)
}

// text returns the C string that a pointer points to.
func (v value) text() (text []byte, ok bool) {
	if v.kind != pointer || v.n < 0 || v.n >= int64(len(v.bytes)) {
		return nil, false
	}
	text, _, _ = bytes.Cut(v.bytes[v.n:], []byte{0})
	return text, true
}

func (v value) sharesMemory(w value) bool {
	return len(v.bytes) > 0 && len(w.bytes) > 0 && &v.bytes[0] == &w.bytes[0] || len(v.items) > 0 && len(w.items) > 0 && &v.items[0] == &w.items[0]
}

// operate applies any binary operator but "&&", "||" and ",".
func operate(operator string, a, b value) value {
	switch level := precedence()[operator]; {
	case level == precedence()["=="] || level == precedence()["<"]:
		return compare(operator, a, b)
	case a.kind == pointer && b.isNumber() && level == precedence()["+"]:
		a.n = calculate(operator, a.n, b.n)
		return a
	case operator == "-" && a.sharesMemory(b):
		return number(a.n - b.n)
	case a.kind == symbol && !a.hasNumber:
		return value{name: a.name}
	case !a.isNumber() || !b.isNumber():
		return value{}
	}
	result := arithmetic(operator, a, b)
	result.family = max(a.family, b.family)
	return result
}

func compare(operator string, a, b value) value {
	order, isKnown := orderOf(a, b, precedence()[operator] == precedence()["=="])
	var holds bool
	switch operator {
	case "==", "!=":
		holds = (order == 0) == (operator == "==")
	case "<", ">=":
		holds = (order < 0) == (operator == "<")
	default:
		holds = (order > 0) == (operator == ">")
	}
	if isKnown {
		return truth(holds)
	}
	return guess(holds)
}

// orderOf is negative, zero or positive as a is less than, equal to or greater than b.
func orderOf(a, b value, isEquality bool) (order int64, isKnown bool) {
	left, isText := a.text()
	right, isOtherText := b.text()
	switch {
	case a.kind == endOfInput && b.isNumber() && b.n == -1, b.kind == endOfInput && a.isNumber() && a.n == -1:
		return 0, true
	case a.isNumber() && b.isNumber():
		return int64(compareNumbers(a, b)), true
	case a.sharesMemory(b):
		return int64(cmp.Compare(a.n, b.n)), true
	case isText && isOtherText: // C++'s strings
		return int64(bytes.Compare(left, right)), true
	case a.kind == symbol && b.kind == symbol && isEquality:
		return truth(a.name != b.name).n, true
	case a.kind != unknown && b.isNumber() && (isEquality || b.n <= 0): // a pointer, or a token from a header
		return 1, true
	case b.kind != unknown && a.isNumber() && (isEquality || a.n <= 0):
		return -1, true
	}
	return compareUnknown(a, b), false
}

// compareUnknown guesses as for ordinary input: a length is above 0 and below its bound,
// which is the large or named one of the two, or else stands on the right.
func compareUnknown(a, b value) int64 {
	const small = 2
	switch {
	case a.isGuess && a.name != "" && b.isNumber() && b.n == -1: // a look-up's other way to find nothing
		return 0
	case a.isGuess && b.isNumber():
		return a.n - b.n
	case b.isNumber() && compareNumbers(b, number(small)) < 0, a.kind == symbol && b.kind != symbol, a.isNumber() && a.n > 100*small && b.kind == unknown:
		return 1
	}
	return -1
}
