package pascal

import (
	"github.com/tokdump/tokdump/langs/internal/kit"
	"github.com/tokdump/tokdump/token"
)

// plainTokens takes the short cut through easy tokens that kit.Plain describes,
// and returns the offset of the next token that is not one of them.
func (l *lexer) plainTokens(p int) int {
	tokens, p := l.plain.Emit(l.core, &l.Input, p)
	if len(tokens) > 0 {
		l.afterToken(tokens[len(tokens)-1].Kind)
	}
	return p
}

var plainByDialect = kit.PlainCache[plainKey]{Make: newPlainRules}

type plainKey struct {
	words     features
	installed token.Kind
}

func plainRules(set features, installed token.Kind) *kit.Plain {
	return plainByDialect.Get(plainKey{set &^ (turboWords - 1), installed})
}

func newPlainRules(key plainKey) *kit.Plain {
	r := kit.NewPlain(kit.Letters+"_", "")
	r.StopAfter = Asm
	for _, group := range wordGroups {
		for kind := group.first; kind <= min(group.last, key.installed) && key.words&group.feature == group.feature; kind++ {
			r.Words[kind] = kind
		}
	}
	for _, kind := range []token.Kind{token.Semicolon, token.Comma, token.Equal, token.LBracket, token.RBracket, token.RParen} {
		r.Operator(kind, "")
	}
	r.Operator(token.LParen, "*.")
	r.Operator(token.Colon, "=")
	r.Operator(token.Plus, "=")
	r.Operator(token.Minus, "=")
	r.Operator(token.Star, "=*")
	r.Operator(token.Less, "=<>")
	r.Operator(token.Greater, "=<>")
	r.Operator(token.Caret, kit.Letters+`?@[\]^_`)
	r.Operator(token.Dot, notNameChars()) // it might end the program
	return r
}

func notNameChars() string {
	var others []byte
	for c := range 256 {
		if !kit.IsNameChar(byte(c)) {
			others = append(others, byte(c))
		}
	}
	return string(others)
}
