package ada

import (
	"sync"

	"github.com/tokdump/tokdump/langs/internal/kit"
	"github.com/tokdump/tokdump/token"
)

// plainTokens takes the short cut through easy tokens that kit.Plain describes,
// and returns the offset of the next token that is not one of them.
func (l *lexer) plainTokens(p int) int {
	tokens, p := l.plain.Emit(l.core, &l.Input, p)
	if n := len(tokens); n > 0 {
		if n > 1 {
			l.previous = tokens[n-2].Kind
		}
		l.afterToken(tokens[n-1])
	}
	return p
}

var plainRules = map[edition]func() *kit.Plain{
	ada83: rulesOf(ada83), ada95: rulesOf(ada95), ada2005: rulesOf(ada2005), ada2012: rulesOf(ada2012), ada2022: rulesOf(ada2022),
}

func rulesOf(e edition) func() *kit.Plain {
	return sync.OnceValue(func() *kit.Plain {
		r := kit.NewPlain(kit.Letters, "[")
		r.StopAfter = Pragma
		for kind := Abort; kind <= token.Kind(e); kind++ {
			r.Words[kind] = kind
		}
		for _, kind := range []token.Kind{token.Semicolon, token.Comma, token.RParen, token.Plus} {
			r.Operator(kind, "")
		}
		r.Operator(token.LParen, "*")
		r.Operator(token.Dot, ".0123456789")
		r.Operator(token.Colon, "=")
		r.Operator(token.Equal, "=>")
		r.Operator(token.Minus, "-")
		r.Operator(token.Star, "*")
		r.Operator(token.Amp, "&")
		r.Operator(token.Bar, "|")
		r.Operator(token.Less, "=<>")
		r.Operator(token.Greater, "=>")
		return r
	})
}
