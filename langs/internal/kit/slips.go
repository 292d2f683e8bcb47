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
	SplitLessEqual       = syntax.Slip{Written: kinds{token.Less, token.Equal}, Meant: kinds{token.LessEqual}, Cost: 7, Message: "'<=' is one symbol; write it without a blank"}
	SplitGreaterEqual    = syntax.Slip{Written: kinds{token.Greater, token.Equal}, Meant: kinds{token.GreaterEqual}, Cost: 7, Message: "'>=' is one symbol; write it without a blank"}
	ReversedAssignment   = syntax.Slip{Written: kinds{token.Equal, token.Colon}, Meant: kinds{token.ColonEqual}, Cost: 7, Message: "'=:' is the wrong way round; write ':='"}
	ReversedLessEqual    = syntax.Slip{Written: kinds{token.Equal, token.Less}, Meant: kinds{token.LessEqual}, Cost: 7, Message: "'=<' is the wrong way round; write '<='"}
	ReversedGreaterEqual = syntax.Slip{Written: kinds{token.Equal, token.Greater}, Meant: kinds{token.GreaterEqual}, Cost: 7, Message: "'=>' is the wrong way round; write '>='"}
)

// PlainSign returns the operator for a sign that a word processor puts in, or "".
func PlainSign(written, notEqual string) string {
	return map[string]string{"–": "-", "−": "-", "×": "*", "≠": notEqual, "≤": "<=", "≥": ">="}[written]
}
