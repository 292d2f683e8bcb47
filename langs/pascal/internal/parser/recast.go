package parser

import (
	"github.com/tokdump/tokdump/langs/pascal/internal/guess"
	"github.com/tokdump/tokdump/langs/pascal/internal/word"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// recastClassWords is for a .pp or .lpr file whose mode is set by its project, where tokdump does
// not see it. If the file evidently has classes or exceptions, their words act as reserved.
func recastClassWords(s *scan.Scanner, tokens []token.Token, _ []token.Diagnostic, as func(int, token.Kind)) {
	if s.Options().Dialect != "" || s.Dialect() != "fpc" || s.IsReserved(token.Serial(word.Class)) || !showsClasses(tokens) || guess.ChangesMode(s.Main().Text()) {
		return
	}
	for i, t := range tokens {
		if kind := token.Kind(t.Serial); t.Kind == token.Identifier && t.Serial <= token.Serial(word.Try) && kind >= word.As && s.Bytes(t)[0] != '&' {
			as(i, kind)
		}
	}
}

func showsClasses(tokens []token.Token) bool {
	for i := 1; i < len(tokens)-1; i++ {
		before, after := tokens[i-1].Kind, tokens[i+1].Kind
		switch serial := tokens[i].Serial; {
		case tokens[i].Kind != token.Identifier:
		case serial == token.Serial(word.Class) && before == token.Equal && (after == token.LParen || after == token.Identifier || after.IsKeyword() && after != word.Then && after != word.Do):
			return true
		case (serial == token.Serial(word.Try) || serial == token.Serial(word.Raise)) && after == token.Identifier:
			return true
		}
	}
	return false
}
