package lexer

import (
	"bytes"

	"github.com/tokdump/tokdump/langs/internal/kit"
	"github.com/tokdump/tokdump/token"
)

// abcOperators are those of PascalABC.NET alone, the longer ones first.
var abcOperators = [...]struct {
	text string
	kind token.Kind
}{
	{"###", token.HashHashHash}, {"##", token.HashHash}, // start a program with no begin and end
	{"->", token.MinusGreater}, {"→", token.MinusGreater}, // x -> x * x
	{"=>", token.EqualGreater}, // 'key' => 1, a pair
	{"?.", token.QuestionDot}, {"??", token.QuestionQuestion},
	{"?[", token.QuestionBracket}, // a?[1:9], a slice that cannot fail
	{"?", token.Question},
	{"|", token.Bar}, // |1, 2, 3|, an array
}

// abcToken scans a token of PascalABC.NET.
func (l *lexer) abcToken(p int) int {
	for _, operator := range abcOperators {
		if l.HasPrefix(p, operator.text) {
			return l.Emit(operator.kind, p, p+len(operator.text))
		}
	}
	switch {
	case l.HasPrefix(p, "$'"):
		return l.interpolatedString(p)
	case l.HasPrefix(p, `\(`): // \(a, b) -> a + b takes a tuple apart
		return l.Emit(token.Backslash, p, p+1)
	case l.HasPrefix(p, "&<"): // Cast&<integer>
		return l.Emit(token.Amp, p, p+1)
	case l.Text[p] == '#' && kit.IsLetter(l.Text[p+1]): // #reference 'x.dll', the old form of a directive
		end := l.Find(p, '\n')
		l.keepDirective(l.Span(p, end))
		return end
	}
	return l.token(p)
}

// interpolatedString scans $'{x} items'. The compiler reads the expressions in
// braces later, so they are part of the token and of its value.
func (l *lexer) interpolatedString(start int) int {
	p := start + 1
	for l.Text[p] == '\'' {
		if p = l.closingQuote(p, '\''); l.Text[p] != '\'' {
			return l.runawayString(start, p)
		}
		p++
	}
	return l.Emit(token.String, start, p)
}

// hasBigSuffix reports whether the digits before p go on as in 100bi, a BigInteger.
func (l *lexer) hasBigSuffix(p int) bool {
	return bytes.EqualFold(l.Text[p:l.SkipName(p)], []byte("bi"))
}
