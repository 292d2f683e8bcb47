package pascal

import (
	"github.com/tokdump/tokdump/langs/internal/kit"
	"github.com/tokdump/tokdump/token"
)

// lookUpWords finishes the words that the short cut of kit.Plain has emitted.
func (l *lexer) lookUpWords() {
	l.plain.LookUp(&l.words, l.core.Batch(), l.core.Symbols)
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
	r.StopAt("asm")
	r.Integers(".", false)
	for kind := And; kind <= key.installed; kind++ {
		if key.words.reserves(kind) {
			r.Kinds[kind] = kind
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
	r.Operator(token.At, "")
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
