package literal

import (
	"bytes"
	"fmt"
	"math"
	"math/big"
	"strconv"

	"github.com/tokdump/tokdump/langs/c/internal/word"
	"github.com/tokdump/tokdump/langs/internal/kit"
	"github.com/tokdump/tokdump/scan"
)

// A Number is an integer or floating constant (C17 6.4.4.1, 6.4.4.2), taken apart.
type Number struct {
	Base   int
	Digits []byte // with any point and exponent, but no prefix or suffix
	Suffix []byte
	IsReal bool
	Fault  string // why it is no constant, or ""
}

// ParseNumber takes a preprocessing number apart.
func ParseNumber(text []byte, edition word.Edition) Number {
	n := Number{Base: 10}
	if len(text) > 1 && text[0] == '0' {
		switch text[1] | 0x20 {
		case 'x':
			n.Base, text = 16, text[2:]
		case 'b':
			n.Base, text = 2, text[2:]
		}
	}
	end := n.readDigits(text)
	n.Digits, n.Suffix = text[:end], text[end:]
	if n.Base == 10 && !n.IsReal && text[0] == '0' {
		n.Base = 8
	}
	if n.Fault == "" {
		n.Fault = n.digitFault(edition)
	}
	if n.Fault == "" && len(n.Suffix) > 0 {
		n.Fault = n.suffixFault(edition)
	}
	return n
}

// readDigits returns the offset at which the suffix starts.
func (n *Number) readDigits(text []byte) int {
	base, exponent := max(n.Base, 10), byte('e')
	if n.Base == 16 {
		exponent = 'p'
	}
	p := n.run(text, 0, base)
	digits := p
	if p < len(text) && text[p] == '.' {
		n.IsReal, p = true, n.run(text, p+1, base)
		digits = p - 1
	}
	switch {
	case digits == 0:
		n.Fault = "a digit must follow the prefix"
	case p < len(text) && text[p]|0x20 == exponent && (p+1 == len(text) || !kit.IsLetter(text[p+1])):
		if p++; p < len(text) && (text[p] == '+' || text[p] == '-') {
			p++
		}
		first := p
		if n.IsReal, p = true, n.run(text, p, 10); p == first {
			n.Fault = "the exponent has no digits"
		}
	case n.IsReal && n.Base == 16:
		n.Fault = "a hexadecimal real needs an exponent, such as p0"
	}
	return p
}

// run passes over digits and C23's separators.
func (n *Number) run(text []byte, start, base int) int {
	p := start
	for ; p < len(text) && (kit.DigitValue(text[p]) < base || text[p] == '\''); p++ {
		if text[p] == '\'' && (p == start || p+1 == len(text) || kit.DigitValue(text[p+1]) >= base) {
			n.Fault = "a digit separator must stand between two digits"
		}
	}
	return p
}

func (n Number) digitFault(edition word.Edition) string {
	switch {
	case n.Base == 2 && n.IsReal:
		return "a binary number cannot have a point or an exponent"
	case n.Base == 2 && edition.Year < 2023 && !edition.GNU:
		return "binary numbers came with C23"
	case n.Base == 16 && n.IsReal && edition.Year < 1999:
		return "hexadecimal reals came with C99"
	case n.Base >= 10:
		return ""
	}
	for _, c := range n.Digits {
		switch {
		case c == '\'' || kit.DigitValue(c) < n.Base:
		case n.Base == 8:
			return fmt.Sprintf("%c is not an octal digit, and a leading 0 makes a number octal", c)
		default:
			return fmt.Sprintf("%c is not a binary digit", c)
		}
	}
	return ""
}

func (n Number) suffixFault(edition word.Edition) string {
	suffix := n.Suffix
	if edition.GNU { // an imaginary number
		suffix = trimOne(suffix, "iIjJ")
	}
	since := integerSuffixYear(suffix)
	if n.IsReal {
		since = realSuffixYear(suffix, edition)
	}
	switch text := kit.Excerpt(n.Suffix); {
	case since == 0 && (n.Suffix[0] == '+' || n.Suffix[0] == '-'):
		return "a sign after e is taken into the number; put a blank before the " + text[:1]
	case since == 0 && n.Suffix[0] == '.':
		return "this number has a point too many"
	case since == 0 && n.IsReal:
		return "'" + text + "' is not a suffix for a real number; is a blank missing?"
	case since == 0:
		return "'" + text + "' is not a suffix for an integer; a name cannot start with a digit"
	case since > edition.Year:
		return "the suffix " + text + " came with C" + strconv.Itoa(since)[2:]
	}
	return ""
}

// trimOne removes one of the letters from the start or else the end of suffix.
func trimOne(suffix []byte, letters string) []byte {
	switch last := len(suffix) - 1; {
	case last < 0:
	case bytes.ContainsAny(suffix[:1], letters):
		return suffix[1:]
	case bytes.ContainsAny(suffix[last:], letters):
		return suffix[:last]
	}
	return suffix
}

// integerSuffixYear returns the first edition with the suffix, or 0.
func integerSuffixYear(suffix []byte) int {
	switch string(trimOne(suffix, "uU")) {
	case "", "l", "L":
		return 1989
	case "ll", "LL":
		return 1999
	case "wb", "WB":
		return 2023
	}
	return 0
}

func realSuffixYear(suffix []byte, edition word.Edition) int {
	switch string(suffix) {
	case "", "f", "F", "l", "L":
		return 1989
	case "df", "dd", "dl", "DF", "DD", "DL", "f16", "f32", "f64", "f128", "f32x", "f64x", "F16", "F32", "F64", "F128", "F32x", "F64x":
		if edition.GNU {
			return 1989
		}
		return 2023
	case "q", "Q", "w", "W", "d", "D":
		if edition.GNU {
			return 1989
		}
	}
	return 0
}

func (n Number) rangeWarning() string {
	switch {
	case n.IsReal && n.Base == 10:
		return kit.RealWarning(n.Digits)
	case n.IsReal:
		return n.hexadecimalRealWarning()
	}
	switch _, fits := kit.Uint64(n.Digits, n.Base); {
	case fits:
		return ""
	case kit.BigInt(n.Digits, n.Base) == nil:
		return kit.TooManyDigits
	case bytes.ContainsAny(n.Suffix, "wW"): // a _BitInt is as wide as it needs to be
		return ""
	}
	return "this number is too large for a 64-bit integer"
}

func (n Number) hexadecimalRealWarning() string {
	exact := n.hexadecimalReal()
	if exact == nil {
		return kit.TooManyDigits
	}
	if value, _ := exact.Float64(); math.IsInf(value, 0) || value == 0 && exact.Sign() != 0 {
		return kit.RangeWarning(value != 0)
	}
	return ""
}

// hexadecimalReal returns the value, or nil if it is past the limit on digits.
func (n Number) hexadecimalReal() *big.Float {
	p := bytes.IndexAny(n.Digits, "pP")
	_, fraction, _ := bytes.Cut(n.Digits[:p], []byte{'.'})
	scale := kit.Exponent(n.Digits[p+1:]) - 4*(len(fraction)-bytes.Count(fraction, []byte{'\''}))
	digits := kit.BigInt(n.Digits[:p], 16)
	if digits == nil || digits.Sign() != 0 && max(scale, -scale) > 3*scan.MaxDigits {
		return nil
	}
	value := new(big.Float).SetInt(digits)
	return value.SetMantExp(value, scale)
}

func (n Number) appendValue(dst []byte) ([]byte, bool) {
	switch {
	case n.Fault != "":
		return dst, false
	case !n.IsReal:
		return kit.AppendInteger(dst, n.Digits, n.Base)
	case n.Base == 10:
		return kit.AppendReal(dst, n.Digits)
	}
	exact := n.hexadecimalReal()
	if exact == nil {
		return dst, false
	}
	if value, _ := exact.Float64(); value != 0 && !math.IsInf(value, 0) {
		return kit.AppendFloat(dst, value), true
	}
	return beyondDouble(exact).Append(dst), true
}

// beyondDouble returns the first 16 digits of a value that no double can hold. It
// scales by a power of ten first, since printing it as it is would work out all.
func beyondDouble(value *big.Float) kit.Decimal {
	exponent := int(float64(value.MantExp(nil)) * math.Log10(2))
	scaled, factor := new(big.Float).SetPrec(128).Set(value), big.NewFloat(10).SetPrec(128)
	for n := max(exponent, -exponent); n > 0; n /= 2 {
		if n%2 == 1 && exponent > 0 {
			scaled.Quo(scaled, factor)
		} else if n%2 == 1 {
			scaled.Mul(scaled, factor)
		}
		factor.Mul(factor, factor)
	}
	d := kit.ParseDecimal(nil, scaled.Append(nil, 'e', 15))
	d.Point += exponent
	return d
}
