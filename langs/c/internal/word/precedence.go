package word

import "github.com/tokdump/tokdump/token"

// Precedence is 0 for what is no binary operator (6.5.5 to 6.5.14).
func Precedence(kind token.Kind) int {
	switch kind {
	case token.Star, token.Slash, token.Percent:
		return 10
	case token.Plus, token.Minus:
		return 9
	case token.LessLess, token.GreaterGreater:
		return 8
	case token.Less, token.Greater, token.LessEqual, token.GreaterEqual:
		return 7
	case token.EqualEqual, token.BangEqual:
		return 6
	case token.Amp:
		return 5
	case token.Caret:
		return 4
	case token.Bar:
		return 3
	case token.AmpAmp:
		return 2
	case token.BarBar:
		return 1
	}
	return 0
}
