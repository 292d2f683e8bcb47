package ada

import (
	"github.com/tokdump/tokdump/langs/internal/kit"
	"github.com/tokdump/tokdump/token"
)

// lookUpWords finishes the words that the short cut of kit.Plain has emitted.
func (l *lexer) lookUpWords() {
	batch := l.core.Batch()
	l.plain.LookUp(&l.words, batch, l.core.Symbols)
	l.recent.Add(batch[l.seen:])
	l.seen = len(batch)
}

var plainByEdition = kit.PlainCache[edition]{Make: newPlainRules}

func newPlainRules(e edition) *kit.Plain {
	r := kit.NewPlain(kit.Letters, "[")
	r.Integers(".#:", false)
	for kind := Abort; kind <= token.Kind(e); kind++ {
		r.Kinds[kind] = kind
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
