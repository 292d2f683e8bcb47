package ada

import (
	"slices"
	"strings"

	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// laterWords tells where a name must be the reserved word of a later edition: no legal
// program of an earlier one has it before such a token.
var laterWords = map[token.Kind]kinds{
	Abstract:     {token.Identifier, New, Limited},
	Aliased:      {token.Identifier, Constant, Array, Access, Out},
	Protected:    {token.Identifier, Body, Type, Procedure, Function},
	Requeue:      {token.Identifier},
	Tagged:       {Record, Null, Limited, Private},
	Until:        {token.Identifier},
	Overriding:   {Procedure, Function, Entry},
	Synchronized: {token.Identifier, New},
	Some:         {token.Identifier},
	Parallel:     {For, Do},
}

// recast lets the grammar see a later edition's words, and C's && and || as what was meant.
func recast(s *scan.Scanner, tokens []token.Token, lexical []token.Diagnostic, as func(int, token.Kind)) {
	for _, d := range lexical {
		i, _ := slices.BinarySearchFunc(tokens, d.Pos, func(t token.Token, pos token.Pos) int { return int(t.End()) - int(pos) })
		if meant := map[token.Kind]token.Kind{token.Amp: And, token.Bar: Or}[tokens[i].Kind]; meant != 0 && tokens[i].End() == d.Pos {
			as(i, meant)
		}
	}
	recastElseIfs(s, tokens, as)
	e := editionNamed(s.Options().Dialect)
	for i := 3; e < ada2022 && i < len(tokens)-1; i++ {
		if tokens[i].Kind != token.Identifier {
			continue
		}
		name := s.Text(tokens[i])
		later := slices.IndexFunc(reservedWords[e:], func(word string) bool { return strings.EqualFold(word, name) })
		if word := token.Kind(int(e) + later + 1); later >= 0 && actsAsWord(word, tokens[i-3:]) {
			as(i, word)
		}
	}
}

// recastElseIfs is for the habit of writing "else if", which no one edit repairs. If just as many
// "end if" are missing as those stand in one line, each "else" is shown as "elsif".
func recastElseIfs(s *scan.Scanner, tokens []token.Token, as func(int, token.Kind)) {
	var elses []int
	unended, depth := 0, 0
	for i := 1; i < len(tokens); i++ {
		switch kind, before := tokens[i].Kind, tokens[i-1]; {
		case kind == token.LParen:
			depth++
		case kind == token.RParen:
			depth--
		case kind != If || depth > 0:
		case before.Kind == End:
			unended--
		default:
			if unended++; before.Kind == Else && s.Position(before.Pos).Line == s.Position(tokens[i].Pos).Line {
				elses = append(elses, i-1)
			}
		}
	}
	for i := 0; unended > 1 && unended == len(elses) && i < len(elses); i++ {
		as(elses[i], Elsif)
	}
}

// actsAsWord is given a name with the three tokens before it, and all after.
func actsAsWord(word token.Kind, around []token.Token) bool {
	before, after := around[2].Kind, around[4].Kind
	if word == Parallel && after == token.LParen { // a chunk specification, or a call's arguments
		rest := around[4:min(len(around), 40)]
		after = rest[min(slices.IndexFunc(rest, func(t token.Token) bool { return t.Kind == token.RParen })+1, len(rest)-1)].Kind
	}
	if word == Interface || after == token.Semicolon && (word == Abstract || word == Tagged) {
		return before == Is && around[0].Kind != Subtype && after != token.Dot || slices.Contains(kinds{Limited, Task, Protected, token.Identifier}, before) && after != Is
	}
	return before != Accept && slices.Contains(laterWords[word], after)
}
