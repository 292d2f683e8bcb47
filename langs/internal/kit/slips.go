package kit

import (
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/token"
)

type kinds = []token.Kind

// Slips that beginners make in more than one language.
var (
	EqualForAssignment   = syntax.Slip{Written: kinds{token.Equal}, Meant: kinds{token.ColonEqual}, Cost: 9, Message: "'=' compares; to give a variable a value, write ':='"}
	SplitAssignment      = syntax.Slip{Written: kinds{token.Colon, token.Equal}, Meant: kinds{token.ColonEqual}, Cost: 7, Message: "':=' is one symbol; write it without a blank"}
	UnshiftedAssignment  = syntax.Slip{Written: kinds{token.Semicolon, token.Equal}, Meant: kinds{token.ColonEqual}, Cost: 8, Message: "';=' is a slip for ':='; write that"}
	SplitLessEqual       = syntax.Slip{Written: kinds{token.Less, token.Equal}, Meant: kinds{token.LessEqual}, Cost: 7, Message: "'<=' is one symbol; write it without a blank"}
	SplitGreaterEqual    = syntax.Slip{Written: kinds{token.Greater, token.Equal}, Meant: kinds{token.GreaterEqual}, Cost: 7, Message: "'>=' is one symbol; write it without a blank"}
	ReversedAssignment   = syntax.Slip{Written: kinds{token.Equal, token.Colon}, Meant: kinds{token.ColonEqual}, Cost: 7, Message: "'=:' is the wrong way round; write ':='"}
	ReversedLessEqual    = syntax.Slip{Written: kinds{token.Equal, token.Less}, Meant: kinds{token.LessEqual}, Cost: 7, Message: "'=<' is the wrong way round; write '<='"}
	ReversedGreaterEqual = syntax.Slip{Written: kinds{token.Equal, token.Greater}, Meant: kinds{token.GreaterEqual}, Cost: 7, Message: "'=>' is the wrong way round; write '>='"}

	DecimalComma = syntax.Slip{Written: kinds{token.Integer, token.Comma, token.Integer}, Meant: kinds{token.Real}, Pattern: `^(\d+),(\d+)$`, Rewrite: "$1.$2", Cost: 8,
		Message: "a number's fraction follows a point, not a comma; write '.' in its place"}
	RangeWithOnePoint = syntax.Slip{Written: kinds{token.Real}, Meant: kinds{token.Integer, token.DotDot, token.Integer}, Pattern: `^(\d+)\.(\d+)$`, Rewrite: "$1..$2", Cost: 9,
		Message: "%s is a number; a range is written with two points, '..'"}
	ProductOfNumber = syntax.Slip{Meant: kinds{token.Star}, After: token.Integer, Before: token.LParen, Cost: 12, Message: product}
	ProductOfReal   = syntax.Slip{Meant: kinds{token.Star}, After: token.Real, Before: token.LParen, Cost: 12, Message: product}
)

const product = "a product needs its sign; add '*'"

// PlainSign returns the operator for a sign that a word processor puts in, or "".
func PlainSign(written, notEqual string) string {
	return map[string]string{"–": "-", "−": "-", "×": "*", "≠": notEqual, "≤": "<=", "≥": ">="}[written]
}
