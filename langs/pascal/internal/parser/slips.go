package parser

import (
	"github.com/tokdump/tokdump/langs/pascal/internal/word"

	"github.com/tokdump/tokdump/langs/internal/kit"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/token"
)

type kinds = []token.Kind

// slips are the mistakes that beginners in Pascal are known for.
var slips = []syntax.Slip{
	{Written: kinds{token.Semicolon}, Before: word.Else, Cost: 9, Message: "a ';' ends the if statement, so none may stand before 'else'; remove it"},
	kit.EqualForAssignment,
	{Written: kinds{token.ColonEqual}, Meant: kinds{token.Equal}, Cost: 9, Message: "':=' gives a variable a value; to compare or to define, write '='"},
	{Written: kinds{token.Equal}, After: token.Equal, Cost: 7, Message: "Pascal has no '=='; write '='"},
	kit.SplitAssignment,
	kit.ReversedAssignment,
	kit.ReversedLessEqual,
	kit.ReversedGreaterEqual,
	kit.SplitLessEqual,
	kit.SplitGreaterEqual,
	{Written: kinds{token.Less, token.Greater}, Meant: kinds{token.LessGreater}, Cost: 7, Message: "'<>' is one symbol; write it without a blank"},
	{Written: kinds{token.Colon}, Meant: kinds{token.ColonEqual}, Cost: 17},
	{Written: kinds{token.Colon}, Meant: kinds{token.Semicolon}, Cost: 14},
	{Written: kinds{token.Comma}, Meant: kinds{token.Semicolon}, Cost: 14},
	{Written: kinds{token.Semicolon}, Meant: kinds{token.Comma}, Cost: 16},
	{Written: kinds{token.Semicolon}, Meant: kinds{token.Dot}, After: word.End, Before: token.EOF, Cost: 9, Message: "the last 'end' of a program takes a point; write '.' in place of ';'"},
	{Written: kinds{word.Do}, Meant: kinds{word.Then}, Cost: 10, Message: "'if' goes with 'then', not 'do'; write 'then'"},
	{Written: kinds{word.Then}, Meant: kinds{word.Do}, Cost: 10, Message: "'then' goes only with 'if'; write 'do'"},
	{Written: kinds{word.If}, After: word.End, Cost: 12, Message: "Pascal has no 'end if'; remove 'if'"},
	{Meant: kinds{token.Colon, token.Identifier}, Before: token.Semicolon, Cost: 20, Message: "a type is missing here; add ':' and its name"},
	{Meant: kinds{word.Begin}, After: word.Then, Cost: 12, Message: needsBegin},
	{Meant: kinds{word.Begin}, After: word.Else, Cost: 12, Message: needsBegin},
	{Meant: kinds{word.Begin}, After: word.Do, Cost: 12, Message: needsBegin},
	{Meant: kinds{word.Then}, Cost: 11},
	{Meant: kinds{word.Do}, Cost: 11},
	{Meant: kinds{word.Of}, Cost: 11},
	{Meant: kinds{token.RParen}, Before: word.And, Cost: 8},
	{Meant: kinds{token.RParen}, Before: word.Or, Cost: 8},
	{Meant: kinds{token.LParen}, After: word.And, Cost: 13},
	{Meant: kinds{token.LParen}, After: word.Or, Cost: 13},
}

const needsBegin = "the statements up to 'end' need a 'begin' here; add it"
