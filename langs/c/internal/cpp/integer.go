package cpp

import "github.com/tokdump/tokdump/token"

// An integer is a value in a condition: an intmax_t or a uintmax_t, of 64 bits.
type integer struct {
	bits     uint64
	unsigned bool
}

func (n integer) isNegative() bool { return !n.unsigned && int64(n.bits) < 0 }

func truth(b bool) integer {
	if b {
		return integer{bits: 1}
	}
	return integer{}
}

// apply works out a binary operation. If one operand is unsigned, so is the
// other: -1 > 0u. A divisor must not be 0.
func apply(operator token.Kind, a, b integer) integer {
	switch operator {
	case token.LessLess, token.GreaterGreater:
		return shift(a, b, operator == token.LessLess)
	case token.AmpAmp:
		return truth(a.bits != 0 && b.bits != 0)
	case token.BarBar:
		return truth(a.bits != 0 || b.bits != 0)
	case token.EqualEqual:
		return truth(a.bits == b.bits)
	case token.BangEqual:
		return truth(a.bits != b.bits)
	}
	if a.unsigned || b.unsigned {
		return applyTo(operator, a.bits, b.bits, true)
	}
	return applyTo(operator, int64(a.bits), int64(b.bits), false)
}

func applyTo[T int64 | uint64](operator token.Kind, a, b T, unsigned bool) integer {
	switch operator {
	case token.Less:
		return truth(a < b)
	case token.Greater:
		return truth(a > b)
	case token.LessEqual:
		return truth(a <= b)
	case token.GreaterEqual:
		return truth(a >= b)
	case token.Plus:
		a += b
	case token.Minus:
		a -= b
	case token.Star:
		a *= b
	case token.Slash:
		a /= b
	case token.Percent:
		a %= b
	case token.Amp:
		a &= b
	case token.Bar:
		a |= b
	case token.Caret:
		a ^= b
	}
	return integer{uint64(a), unsigned}
}

// shift keeps the type of its left operand. As in gcc, a negative count shifts
// the other way.
func shift(a, count integer, left bool) integer {
	if count.isNegative() {
		count.bits, left = -count.bits, !left
	}
	switch {
	case left:
		a.bits <<= count.bits
	case a.unsigned:
		a.bits >>= count.bits
	default:
		a.bits = uint64(int64(a.bits) >> count.bits)
	}
	return a
}
