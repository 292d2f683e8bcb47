package parser

import (
	"slices"
	"strings"

	"github.com/tokdump/tokdump/langs/ada/internal/word"

	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// laterWords tells where a name must be the reserved word of a later edition: no legal
// program of an earlier one has it before such a token.
var laterWords = map[token.Kind]kinds{
	word.Abstract:     {token.Identifier, word.New, word.Limited},
	word.Aliased:      {token.Identifier, word.Constant, word.Array, word.Access, word.Out},
	word.Protected:    {token.Identifier, word.Body, word.Type, word.Procedure, word.Function},
	word.Requeue:      {token.Identifier},
	word.Tagged:       {word.Record, word.Null, word.Limited, word.Private},
	word.Until:        {token.Identifier},
	word.Overriding:   {word.Procedure, word.Function, word.Entry},
	word.Synchronized: {token.Identifier, word.New},
	word.Some:         {token.Identifier},
	word.Parallel:     {word.For, word.Do},
}

// reclassify lets the grammar see a later edition's words, and C's && and || as what was meant.
func reclassify(s *scan.Scanner, tokens []token.Token, lexical []token.Diagnostic, as func(int, token.Kind)) {
	for _, d := range lexical {
		i, _ := slices.BinarySearchFunc(tokens, d.Pos, func(t token.Token, pos token.Pos) int { return int(t.End()) - int(pos) })
		if meant := map[token.Kind]token.Kind{token.Amp: word.And, token.Bar: word.Or}[tokens[i].Kind]; meant != 0 && tokens[i].End() == d.Pos {
			as(i, meant)
		}
	}
	reclassifyElseIfs(s, tokens, as)
	e := word.EditionNamed(s.Options().Dialect)
	for i := 3; e < word.Ada2022 && i < len(tokens)-1; i++ {
		if tokens[i].Kind != token.Identifier {
			continue
		}
		name := s.Text(tokens[i])
		later := slices.IndexFunc(word.Keywords[e:], func(keyword string) bool { return strings.EqualFold(keyword, name) })
		if keyword := token.Kind(int(e) + later + 1); later >= 0 && actsAsWord(keyword, tokens[i-3:]) {
			as(i, keyword)
		}
	}
}

// reclassifyElseIfs is for the habit of writing "else if", which no one edit repairs. If just as many
// "end if" are missing as those stand in one line, each "else" is shown as "elsif".
func reclassifyElseIfs(s *scan.Scanner, tokens []token.Token, as func(int, token.Kind)) {
	var elses []int
	unended, depth := 0, 0
	for i := 1; i < len(tokens); i++ {
		switch kind, before := tokens[i].Kind, tokens[i-1]; {
		case kind == token.LParen:
			depth++
		case kind == token.RParen:
			depth--
		case kind != word.If || depth > 0:
		case before.Kind == word.End:
			unended--
		default:
			if unended++; before.Kind == word.Else && s.Position(before.Pos).Line == s.Position(tokens[i].Pos).Line {
				elses = append(elses, i-1)
			}
		}
	}
	for i := 0; unended > 1 && unended == len(elses) && i < len(elses); i++ {
		as(elses[i], word.Elsif)
	}
}

// actsAsWord is given a name with the three tokens before it, and all after.
func actsAsWord(keyword token.Kind, around []token.Token) bool {
	before, after := around[2].Kind, around[4].Kind
	if keyword == word.Parallel && after == token.LParen { // a chunk specification, or a call's arguments
		rest := around[4:min(len(around), 40)]
		after = rest[min(slices.IndexFunc(rest, func(t token.Token) bool { return t.Kind == token.RParen })+1, len(rest)-1)].Kind
	}
	if keyword == word.Interface || after == token.Semicolon && (keyword == word.Abstract || keyword == word.Tagged) {
		return before == word.Is && around[0].Kind != word.Subtype && after != token.Dot || slices.Contains(kinds{word.Limited, word.Task, word.Protected, token.Identifier}, before) && after != word.Is
	}
	return before != word.Accept && slices.Contains(laterWords[keyword], after)
}
