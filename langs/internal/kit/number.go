package kit

import (
	"bytes"
	"math"
	"math/big"
	"math/bits"
	"strconv"

	"github.com/tokdump/tokdump/scan"
)

// TooManyDigits is the warning for a literal past scan.MaxDigits.
const TooManyDigits = "this number has more digits than the limit of 10,000, so it is given no value"

// Uint64 returns the value of digits in a base, ignoring digit separators, and
// reports whether it fits in 64 bits.
func Uint64(digits []byte, base int) (value uint64, fits bool) {
	for _, c := range digits {
		if d := DigitValue(c); d < base {
			high, low := bits.Mul64(value, uint64(base))
			sum, carry := bits.Add64(low, uint64(d), 0)
			if high|carry != 0 {
				return math.MaxUint64, false
			}
			value = sum
		}
	}
	return value, true
}

// BigInt is Uint64 without the bound. It returns nil for a value of more than
// scan.MaxDigits digits, and does so before spending time on it.
func BigInt(digits []byte, base int) *big.Int {
	significant := bytes.TrimLeft(appendDigits(nil, digits, base), "0")
	if float64(len(significant)-1)*math.Log10(float64(base)) > scan.MaxDigits {
		return nil
	}
	value, _ := new(big.Int).SetString("0"+string(significant), base)
	if !WithinDigits(value) {
		return nil
	}
	return value
}

// WithinDigits reports whether n has at most scan.MaxDigits decimal digits.
func WithinDigits(n *big.Int) bool {
	return n.BitLen() < 3*scan.MaxDigits || n.BitLen() < 4*scan.MaxDigits && len(n.Text(10)) <= scan.MaxDigits
}

func appendDigits(dst, digits []byte, base int) []byte {
	for _, c := range digits {
		if DigitValue(c) < base {
			dst = append(dst, c)
		}
	}
	return dst
}

// AppendInteger appends the exact decimal value of digits in a base.
func AppendInteger(dst, digits []byte, base int) ([]byte, bool) {
	if value, fits := Uint64(digits, base); fits {
		return strconv.AppendUint(dst, value, 10), true
	}
	if value := BigInt(digits, base); value != nil {
		return value.Append(dst, 10), true
	}
	return dst, false
}

// A Decimal is the exact value of a real literal: 0.Digits times ten to the Point.
type Decimal struct {
	Digits []byte // with no zero at either end; none for the value 0
	Point  int
}

// hugeExponent stands for any exponent that is too large to matter.
const hugeExponent = 1 << 29

// ParseDecimal reads digits with an optional point and exponent, ignoring
// digit separators. It keeps the digits in buffer, if they fit.
func ParseDecimal(buffer, text []byte) Decimal {
	mantissa, exponent := text, 0
	if e := bytes.IndexAny(text, "eE"); e >= 0 {
		mantissa, exponent = text[:e], Exponent(text[e+1:])
	}
	whole, fraction, _ := bytes.Cut(mantissa, []byte{'.'})
	digits := appendDigits(buffer[:0], whole, 10)
	point := len(digits) + exponent
	digits = appendDigits(digits, fraction, 10)
	significant := bytes.TrimLeft(digits, "0")
	return Decimal{bytes.TrimRight(significant, "0"), point - (len(digits) - len(significant))}
}

// Exponent returns the value of decimal digits with an optional sign.
func Exponent(text []byte) int {
	size, _ := Uint64(text, 10)
	if len(text) > 0 && text[0] == '-' {
		return -int(min(size, hugeExponent))
	}
	return int(min(size, hugeExponent))
}

// Writable reports whether the value is within the limits on size.
func (d Decimal) Writable() bool {
	return len(d.Digits) == 0 || len(d.Digits) <= scan.MaxDigits && max(d.Point, -d.Point) < hugeExponent/4
}

// Float64 returns the nearest double, and reports false if the value is so
// large that it is infinite, or so small that it is zero.
func (d Decimal) Float64() (float64, bool) {
	if len(d.Digits) == 0 {
		return 0, true
	}
	var buffer [32]byte
	text := append(append(buffer[:0], '.'), d.Digits...)
	text = strconv.AppendInt(append(text, 'e'), int64(d.Point), 10)
	value, err := strconv.ParseFloat(string(text), 64)
	return value, err == nil && value != 0
}

// Append writes the value with no needless digit: plainly from 0.000001 up to
// 1e+21, and with an exponent outside that range, as JSON writers do.
func (d Decimal) Append(dst []byte) []byte {
	const zeros = "000000000000000000000"
	switch n := len(d.Digits); {
	case n == 0:
		return append(dst, '0')
	case n <= d.Point && d.Point <= 21:
		return append(append(dst, d.Digits...), zeros[:d.Point-n]...)
	case 0 < d.Point && d.Point <= 21:
		return append(append(append(dst, d.Digits[:d.Point]...), '.'), d.Digits[d.Point:]...)
	case -6 < d.Point && d.Point <= 0:
		return append(append(append(dst, "0."...), zeros[:-d.Point]...), d.Digits...)
	}
	dst = append(dst, d.Digits[0])
	if len(d.Digits) > 1 {
		dst = append(append(dst, '.'), d.Digits[1:]...)
	}
	dst = append(dst, 'e')
	if d.Point > 0 {
		dst = append(dst, '+')
	}
	return strconv.AppendInt(dst, int64(d.Point-1), 10)
}

// AppendFloat appends the shortest decimal that reads back as value.
func AppendFloat(dst []byte, value float64) []byte {
	var text, digits [32]byte
	return ParseDecimal(digits[:], strconv.AppendFloat(text[:0], value, 'e', -1, 64)).Append(dst)
}

// AppendReal appends the value of a decimal real as a double or, if no double
// can hold it, exactly.
func AppendReal(dst, text []byte) ([]byte, bool) {
	var buffer [32]byte
	d := ParseDecimal(buffer[:], text)
	if !d.Writable() {
		return dst, false
	}
	if value, fits := d.Float64(); fits {
		return AppendFloat(dst, value), true
	}
	return d.Append(dst), true
}

// RealWarning returns the warning that a decimal real deserves, or "".
func RealWarning(text []byte) string {
	var buffer [32]byte
	d := ParseDecimal(buffer[:], text)
	switch {
	case !d.Writable():
		return TooManyDigits
	case -300 < d.Point && d.Point < 300:
		return ""
	}
	if _, fits := d.Float64(); fits {
		return ""
	}
	return RangeWarning(d.Point > 0)
}

// RangeWarning is the warning for a real that no double can hold.
func RangeWarning(tooLarge bool) string {
	if tooLarge {
		return "this number is too large for a 64-bit real"
	}
	return "this number is too small for a 64-bit real, which would hold it as zero"
}

// ExtendedWarning is RealWarning for the 80-bit real of Intel's processors, which
// holds from about 3.6e-4951 to 1.19e4932.
func ExtendedWarning(text []byte) string {
	var buffer [32]byte
	d := ParseDecimal(buffer[:], text)
	switch digits := string(d.Digits); {
	case !d.Writable():
		return TooManyDigits
	case digits == "":
	case d.Point > 4933 || d.Point == 4933 && digits > "118973149535723176505":
		return "this number is too large for extended, the widest real"
	case d.Point < -4950 || d.Point == -4950 && digits < "18225997659412373012":
		return "this number is too small for extended, the widest real, which would hold it as zero"
	}
	return ""
}
