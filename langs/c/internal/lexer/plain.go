package lexer

import (
	"github.com/tokdump/tokdump/langs/c/internal/word"
	"github.com/tokdump/tokdump/langs/internal/kit"
	"github.com/tokdump/tokdump/token"
)

var plainByEdition = kit.PlainCache[word.Edition]{Make: newPlainRules}

// plainRules returns the short cut through easy tokens that kit.Plain describes.
func plainRules(edition word.Edition) *kit.Plain { return plainByEdition.Get(edition) }

func newPlainRules(edition word.Edition) *kit.Plain {
	splice := `\`
	if edition.Trigraphs() {
		splice = `\?`
	}
	r := kit.NewPlain(kit.Letters+"_", splice+`$"'`)
	r.Integers(splice+".$'", true)
	for kind := word.Auto; kind <= edition.LastKeyword(); kind++ {
		if edition.Reserves(kind) {
			r.Kinds[kind] = kind
		}
	}
	for _, kind := range []token.Kind{
		token.LParen, token.RParen, token.LBracket, token.RBracket, token.LBrace, token.RBrace, token.Semicolon, token.Comma, token.Tilde,
	} {
		r.Operator(kind, "")
	}
	r.Operator(token.Question, "?")
	r.Operator(token.Dot, splice+".0123456789")
	r.Operator(token.Colon, splice+":>")
	r.Operator(token.Plus, splice+"+=")
	r.Operator(token.Minus, splice+"-=>")
	r.Operator(token.Amp, splice+"&=")
	r.Operator(token.Bar, splice+"|=")
	r.Operator(token.Less, splice+"<=:%")
	r.Operator(token.Greater, splice+">=")
	for _, kind := range []token.Kind{token.Star, token.Equal, token.Bang, token.Caret} {
		r.Operator(kind, splice+"=")
	}
	return r
}
