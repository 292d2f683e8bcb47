package ada

import (
	"slices"
	"strings"

	"github.com/tokdump/tokdump/langs/internal/kit"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/token"
)

type kinds = []token.Kind

// slips are the mistakes that beginners in Ada are known for.
var slips = []syntax.Slip{
	{Written: kinds{token.Semicolon}, Meant: kinds{Is}, Far: true, Cost: 9, Message: "what follows belongs to this declaration; write 'is' in place of ';'"},
	{Written: kinds{Is}, Meant: kinds{token.Semicolon}, Far: true, Cost: 14, Message: "no body follows this declaration; write ';' in place of 'is'"},
	{Written: kinds{Else, If}, Meant: kinds{Elsif}, Far: true, Cost: 8, Message: "'else if' begins a second if statement, which needs its own 'end if'; write 'elsif'"},
	{Meant: kinds{If}, After: End, Cost: 9, Message: "an if statement ends with 'end if'; add 'if'"},
	{Meant: kinds{Loop}, After: End, Cost: 9, Message: "a loop ends with 'end loop'; add 'loop'"},
	{Meant: kinds{Case}, After: End, Cost: 9, Message: "this ends with 'end case'; add 'case'"},
	{Meant: kinds{Record}, After: End, Cost: 9, Message: "a record ends with 'end record'; add 'record'"},
	{Meant: kinds{Select}, After: End, Cost: 9, Message: "a select statement ends with 'end select'; add 'select'"},
	{Written: kinds{While}, Meant: kinds{Loop}, After: End, Cost: 9, Message: "every loop ends with 'end loop'; write 'loop'"},
	{Written: kinds{For}, Meant: kinds{Loop}, After: End, Cost: 9, Message: "every loop ends with 'end loop'; write 'loop'"},
	{Meant: kinds{End, If, token.Semicolon}, Far: true, Cost: 17},
	{Meant: kinds{End, Loop, token.Semicolon}, Far: true, Cost: 17},
	{Meant: kinds{End, Case, token.Semicolon}, Far: true, Cost: 17},
	{Meant: kinds{End, Record, token.Semicolon}, Far: true, Cost: 17},
	{Meant: kinds{End, Select, token.Semicolon}, Far: true, Cost: 17},
	{Written: kinds{End, If, token.Semicolon}, Far: true, Cost: 24, Message: "this 'end if;' is one too many; remove it"},
	{Written: kinds{End, Loop, token.Semicolon}, Far: true, Cost: 24, Message: "this 'end loop;' is one too many; remove it"},
	{Meant: kinds{Null, token.Semicolon}, Cost: 15, Message: "at least one statement or component must stand here; if there is none, add 'null;'"},
	{Written: kinds{token.Equal}, Meant: kinds{token.ColonEqual}, Cost: 9, Message: "'=' compares; to give a variable a value, write ':='"},
	{Written: kinds{token.ColonEqual}, Meant: kinds{token.Equal}, Cost: 9, Message: "':=' gives a variable a value; to compare, write '='"},
	{Written: kinds{token.Colon, token.Equal}, Meant: kinds{token.ColonEqual}, Cost: 7, Message: "':=' is one symbol; write it without a blank"},
	{Written: kinds{token.Equal, token.Colon}, Meant: kinds{token.ColonEqual}, Cost: 7, Message: "'=:' is the wrong way round; write ':='"},
	{Written: kinds{token.Equal, token.Less}, Meant: kinds{token.LessEqual}, Cost: 7, Message: "'=<' is the wrong way round; write '<='"},
	{Written: kinds{token.EqualGreater}, Meant: kinds{token.GreaterEqual}, Cost: 16, Message: "'=>' is the wrong way round for a comparison; write '>='"},
	{Written: kinds{token.LessGreater}, Meant: kinds{token.SlashEqual}, Cost: 9, Message: "Ada writes 'not equal' as '/=', not '<>'; write that"},
	{Written: kinds{token.Minus, token.Greater}, Meant: kinds{token.EqualGreater}, Cost: 9, Message: "Ada's arrow is '=>'; write that in place of '->'"},
	{Written: kinds{token.Colon}, Meant: kinds{token.EqualGreater}, Cost: 11},
	{Written: kinds{token.Colon}, Meant: kinds{token.Semicolon}, Cost: 13},
	{Written: kinds{token.Comma}, Meant: kinds{token.Semicolon}, Cost: 13},
	{Written: kinds{token.Semicolon}, Meant: kinds{token.Comma}, Cost: 16},
	{Written: kinds{token.Equal}, Meant: kinds{Is}, Cost: 12},
	{Written: kinds{token.Dot}, Meant: kinds{token.Semicolon}, Before: token.EOF, Cost: 9},
	{Written: kinds{Do}, Meant: kinds{Loop}, Cost: 10, Message: "a loop's statements follow 'loop', not 'do'; write 'loop'"},
	{Written: kinds{Then}, Meant: kinds{Loop}, Cost: 12, Message: "'then' goes only with 'if'; write 'loop'"},
	{Written: kinds{Of}, Meant: kinds{Is}, Cost: 12},
	{Written: kinds{token.Identifier}, Meant: kinds{Elsif}, After: token.Semicolon, Cost: 24},
	{Written: kinds{token.LBracket}, Meant: kinds{token.LParen}, Cost: 12, Message: "an index stands in '( )', not '[ ]'; write those",
		Then: &syntax.Slip{Written: kinds{token.RBracket}, Meant: kinds{token.RParen}}},
	{Meant: kinds{token.LParen}, Before: If, Cost: 14, Message: "an if expression must stand in parentheses; add them", Then: &syntax.Slip{Meant: kinds{token.RParen}}},
	{Meant: kinds{Then}, Cost: 11},
	{Meant: kinds{Loop}, Cost: 11},
	{Meant: kinds{Is}, Cost: 11},
	{Meant: kinds{When}, Cost: 13},
	{Meant: kinds{If}, Cost: 15},
}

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
	e := editionNamed(s.Options().Dialect)
	for i := 3; e < ada2022 && i < len(tokens)-1; i++ {
		if tokens[i].Kind != token.Identifier {
			continue
		}
		later := slices.IndexFunc(reservedWords[e:], func(word string) bool { return strings.EqualFold(word, s.Text(tokens[i])) })
		if word := token.Kind(int(e) + later + 1); later >= 0 && actsAsWord(word, tokens[i-3:]) {
			as(i, word)
		}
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

// mend repairs the lexical errors whose meaning is plain. A bad number or name stays as it is.
func mend(problem token.Problem, text []byte, start, end int) (from, to int, replacement string) {
	switch written := string(text[start:end]); {
	case problem == token.IllegalCharacter:
		return mendIllegal(text, start, end)
	case problem == token.RunawayString && text[start] == '"':
		end = kit.EndOfRunaway(text, start, end)
		return end, end, `"`
	case problem == token.BadChar && len(written) > 3 && strings.Count(written, "'") == 2 && strings.HasSuffix(written, "'"):
		return start, end, `"` + strings.ReplaceAll(written[1:len(written)-1], `"`, `""`) + `"`
	}
	return start, start, ""
}

func mendIllegal(text []byte, start, end int) (from, to int, replacement string) {
	written := string(text[start:end])
	if meant, ok := kit.Straightened(text[start:end]); ok {
		return start, end, meant
	}
	switch {
	case written == "&" || written == "|":
		return start - 1, end, map[string]string{"&": " and then ", "|": " or else "}[written]
	case len(written) > 1 && strings.Contains("/({", written[:1]): // a comment of another language
		body := strings.ReplaceAll(strings.Trim(written, "/*(){}"), "\n", "\n--")
		if rest, _, _ := strings.Cut(string(text[end:min(len(text), end+200)]), "\n"); strings.TrimSpace(rest) != "" {
			body += "\n"
		}
		return start, end, "--" + body
	case strings.Trim(written, "=") == "":
		return start, end, ""
	}
	if meant, ok := map[string]string{"!": "/", "%": " mod ", "^": "**", "~": " not ", "–": "-", "−": "-", "×": "*", "≠": "/=", "≤": "<=", "≥": ">=", "’": "'"}[written]; ok {
		return start, end, meant
	}
	return start, start, ""
}
