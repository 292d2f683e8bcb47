package checker

import (
	"bytes"
	"math"
	"slices"
	"strconv"
	"unicode/utf8"

	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/token"
)

// An integer constant has the first type that its suffix allows and that holds it.  (6.4.4.1)
func (c *checker) integerLiteral(t token.Token) operand {
	text := c.Unit.Bytes(t)
	digits := bytes.TrimRight(text, "uUlL")
	n, err := strconv.ParseUint(string(digits), 0, 64)
	if err != nil {
		return operand{isValue: true}
	}
	suffix := text[len(digits):]
	isUnsigned := bytes.ContainsAny(suffix, "uU")
	longs, isDecimal := len(suffix), text[0] != '0'
	if isUnsigned {
		longs--
	}
	for _, candidate := range wordTypes {
		bits := 8*candidate.size - 1
		if candidate.isUnsigned {
			bits++
		}
		isAllowed := candidate.isUnsigned == isUnsigned || candidate.isUnsigned && !isDecimal
		if isAllowed && candidate.rank >= intType.rank+longs && n>>(bits-1)>>1 == 0 {
			return operand{typ: candidate, value: sema.Integer{N: int64(n), IsKnown: n <= math.MaxInt64}, isValue: true}
		}
	}
	return operand{isValue: true}
}

// floatingLiteralType returns nil for an imaginary constant and the like.  (6.4.4.2)
func floatingLiteralType(text []byte) *typ {
	if bytes.ContainsAny(text, "ijIJ") || bytes.ContainsAny(text[:len(text)-1], "fFdD") && !bytes.ContainsAny(text, "xX") {
		return nil
	}
	switch last := text[len(text)-1]; {
	case last == 'f' || last == 'F':
		return floatType
	case last == 'l' || last == 'L':
		return longDoubleType
	case last == '.' || '0' <= last && last <= '9':
		return doubleType
	}
	return nil
}

// A character constant is an int.  (6.4.4.4)
func (c *checker) characterLiteral(t token.Token) operand {
	x := result(intType)
	if text, _ := c.Unit.Value(t); len(text) == 1 && text[0] < utf8.RuneSelf {
		x.value = sema.Known(int64(text[0]))
	}
	return x
}

// A string literal is an array of char, with room for a null character.  (6.4.5)
func (c *checker) stringLiteral(n syntax.Ref) operand {
	text, isPlain := c.stringValue(n)
	t := &typ{form: array, element: charType, length: sema.Integer{N: int64(len(text)) + 1, IsKnown: isPlain}}
	for piece := range n.Children() {
		if kind := piece.Token().Kind; kind != token.String || piece.Inserted() || c.Unit.Bytes(piece.Token())[0] != '"' {
			t.element = nil
		}
	}
	return operand{typ: t, isLvalue: true}
}

// stringValue joins the pieces of a literal. It is not plain if one is a macro, is wide, or goes beyond ASCII.
func (c *checker) stringValue(n syntax.Ref) (text string, isPlain bool) {
	var joined []byte
	isPlain = true
	for piece := range n.Children() {
		ok := !piece.Inserted()
		if ok {
			joined, ok = c.Unit.AppendValue(joined, piece.Token())
		}
		isPlain = isPlain && ok && piece.Token().Flags&token.Malformed == 0
	}
	return string(joined), isPlain && !slices.ContainsFunc(joined, func(b byte) bool { return b >= utf8.RuneSelf })
}
