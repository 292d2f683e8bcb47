package ada

import (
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

var plainByEdition = kit.PlainCache[edition]{Make: newPlainRules}

func newPlainRules(e edition) *kit.Plain {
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
}
