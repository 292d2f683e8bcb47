package parser

import (
	"slices"

	"github.com/tokdump/tokdump/langs/c/internal/category"
	"github.com/tokdump/tokdump/langs/c/internal/word"
	"github.com/tokdump/tokdump/token"
)

// findLostTypedefs finds each variable that is used only as a type. The grammar then takes
// the uses as they were meant, and the mistake is told once, at the declaration.
func findLostTypedefs(tokens []token.Token, names int, as func(int, token.Kind)) {
	const mostTried = 20
	var tried []token.Serial
	hasBody := make([]bool, names) // by serial
	for i := 1; i < len(tokens)-2 && len(tried) < mostTried; i++ {
		t := &tokens[i]
		if t.Kind != token.Identifier {
			continue
		} else if followsBody(tokens, i) {
			hasBody[t.Serial] = true
		}
		if !declaresName(tokens, i, hasBody[t.Serial]) || slices.Contains(tried, t.Serial) {
			continue
		}
		tried = append(tried, t.Serial)
		if declaration, uses := usesAsType(tokens, t.Serial); len(uses) > 0 {
			as(declaration, category.LostType)
			for _, use := range uses {
				as(use, token.TypeName)
			}
		}
	}
}

// declaresName reports whether a variable starts what looks like "Size n" or, if it is a structure, "Node *n".
func declaresName(tokens []token.Token, i int, hasBody bool) bool {
	next := tokens[i+1].Kind
	looksSo := next == token.Identifier && (hasBody || category.ActsAs(tokens[i]) == category.Variable) || next == token.Star && hasBody
	return looksSo && startsSpecifiers(tokens[i-1].Kind)
}

func startsSpecifiers(before token.Kind) bool {
	return slices.Contains([]token.Kind{token.Semicolon, token.LBrace, token.RBrace, token.LParen, token.Comma}, before) ||
		category.Of(before) == category.Qualifier
}

// usesAsType returns where a name is declared and where it is used, unless one use fits no type.
func usesAsType(tokens []token.Token, name token.Serial) (declaration int, uses []int) {
	for i := 1; i < len(tokens)-1; i++ {
		before, after := tokens[i-1].Kind, tokens[i+1].Kind
		switch {
		case !tokens[i].Kind.IsName() || tokens[i].Serial != name || before == word.Struct || before == word.Union || before == word.Enum:
		case tokens[i].Kind == token.TypeName:
			return 0, nil
		case declaration == 0 && (followsBody(tokens, i) || after == token.Semicolon && category.ActsAs(tokens[i]) == category.Variable):
			declaration = i
		case declaration > 0 && startsSpecifiers(before) && (after == token.Identifier || after == token.Star || after == token.RParen && before == token.LParen):
			uses = append(uses, i)
		default:
			return 0, nil
		}
	}
	isSure := func(i int) bool { // sizeof(a) and a * b fit a variable too, but no structure is multiplied
		return tokens[i+1].Kind == token.Identifier || tokens[i+1].Kind == token.Star && tokens[i-1].Kind != token.LParen && tokens[i-1].Kind != token.Comma && followsBody(tokens, declaration)
	}
	if !slices.ContainsFunc(uses, isSure) {
		return 0, nil
	}
	return declaration, uses
}

// followsBody reports whether a name stands as in "struct {...} Node;".
func followsBody(tokens []token.Token, i int) bool {
	return tokens[i-1].Kind == token.RBrace && tokens[i+1].Kind == token.Semicolon
}
