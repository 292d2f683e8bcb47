package lexer

import (
	"bytes"
	"math"
	"math/big"

	"github.com/tokdump/tokdump/langs/internal/kit"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// A number is a well-formed numeric literal, taken apart. Ada's literals have
// no type that would bound them, so their values are worked out exactly.
type number struct {
	text     []byte
	base     int
	mantissa []byte // digits, underscores and perhaps a point
	scale    int    // the value is the mantissa's digits times base to this power
	isReal   bool
}

func splitNumber(text []byte) number {
	n := number{text: text, base: 10, mantissa: text}
	var exponent []byte
	if first := bytes.IndexAny(text, "#:"); first >= 0 {
		base, _ := kit.Uint64(text[:first], 10)
		n.base = int(base)
		n.mantissa, exponent, _ = bytes.Cut(text[first+1:], text[first:first+1])
	} else if e := bytes.IndexAny(text, "eE"); e >= 0 {
		n.mantissa, exponent = text[:e], text[e:]
	}
	_, fraction, isReal := bytes.Cut(n.mantissa, []byte{'.'})
	n.isReal = isReal
	n.scale = kit.Exponent(bytes.TrimLeft(exponent, "eE")) - len(fraction) + bytes.Count(fraction, []byte{'_'})
	return n
}

// parts returns the digits as an integer, and base to the size of the scale.
// They are nil if either is past the limit on digits.
func (n number) parts() (digits, power *big.Int) {
	digits = kit.BigInt(n.mantissa, n.base)
	size := int64(max(n.scale, -n.scale))
	switch {
	case digits != nil && digits.Sign() == 0:
		return digits, big.NewInt(1)
	case digits == nil || float64(size)*math.Log10(float64(n.base)) > scan.MaxDigits:
		return nil, nil
	}
	return digits, new(big.Int).Exp(big.NewInt(int64(n.base)), big.NewInt(size), nil)
}

func (n number) withinLimit() bool {
	if most := len(n.mantissa) + max(n.scale, -n.scale); float64(most)*math.Log10(float64(n.base)) <= scan.MaxDigits {
		return true
	}
	_, ok := n.appendValue(nil)
	return ok
}

func (n number) appendValue(dst []byte) ([]byte, bool) {
	switch {
	case !n.isReal && n.scale == 0:
		return kit.AppendInteger(dst, n.mantissa, n.base)
	case n.isReal && !bytes.ContainsAny(n.text, "#:"):
		d := kit.ParseDecimal(nil, n.text)
		return d.Append(dst), d.Writable()
	}
	digits, power := n.parts()
	switch {
	case digits == nil:
		return dst, false
	case n.scale < 0:
		return appendFraction(dst, new(big.Rat).SetFrac(digits, power)), true
	case !kit.WithinDigits(digits.Mul(digits, power)):
		return dst, false
	case n.isReal:
		return kit.ParseDecimal(nil, digits.Append(nil, 10)).Append(dst), true
	}
	return digits.Append(dst, 10), true
}

// appendFraction writes a value exactly if a decimal can. One that would recur,
// such as 3#0.1#, is rounded as a 64-bit real would be.
func appendFraction(dst []byte, value *big.Rat) []byte {
	places, exact := value.FloatPrec()
	var text string
	if exact && places <= scan.MaxDigits {
		text = value.FloatString(places)
	} else {
		text = new(big.Float).SetPrec(53).SetRat(value).Text('e', -1)
	}
	return kit.ParseDecimal(nil, []byte(text)).Append(dst)
}

// AppendValue implements scan.Lexer.
func (l *lexer) AppendValue(dst []byte, literal token.Token) ([]byte, bool) {
	text := l.Core.Bytes(literal.Span)
	switch {
	case kit.IsMisquoted(text):
		return append(dst, kit.BetweenQuotes(text)...), true
	case literal.Kind == token.String:
		return appendString(dst, text), true
	case literal.Kind == token.Char:
		return appendCharacter(dst, text), true
	case literal.Flags&token.Malformed != 0:
		return dst, false
	}
	return splitNumber(text).appendValue(dst)
}
