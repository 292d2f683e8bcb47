package parser

import (
	"github.com/tokdump/tokdump/langs/ada/internal/word"
	"github.com/tokdump/tokdump/langs/internal/kit"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/token"
)

type kinds = []token.Kind

const elseIf = "'else if' begins a second if statement, which needs its own 'end if'; write 'elsif'"

// slips are the mistakes that beginners in Ada are known for.
var slips = []syntax.Slip{
	{Written: kinds{token.Semicolon}, Meant: kinds{word.Is}, Far: true, Cost: 9, Message: "what follows belongs to this declaration; write 'is' in place of ';'"},
	{Written: kinds{word.Is}, Meant: kinds{token.Semicolon}, Far: true, Cost: 14, Message: "no body follows this declaration; write ';' in place of 'is'"},
	{Written: kinds{word.Else, word.If}, Meant: kinds{word.Elsif}, Far: true, Cost: 8, Message: elseIf},
	{Meant: kinds{word.If}, After: word.End, Cost: 9, Message: "an if statement ends with 'end if'; add 'if'"},
	{Meant: kinds{word.Loop}, After: word.End, Cost: 9, Message: "a loop ends with 'end loop'; add 'loop'"},
	{Meant: kinds{word.Case}, After: word.End, Cost: 9, Message: "this ends with 'end case'; add 'case'"},
	{Meant: kinds{word.Record}, After: word.End, Cost: 9, Message: "a record ends with 'end record'; add 'record'"},
	{Meant: kinds{word.Select}, After: word.End, Cost: 9, Message: "a select statement ends with 'end select'; add 'select'"},
	{Written: kinds{word.While}, Meant: kinds{word.Loop}, After: word.End, Cost: 9, Message: "every loop ends with 'end loop'; write 'loop'"},
	{Written: kinds{word.For}, Meant: kinds{word.Loop}, After: word.End, Cost: 9, Message: "every loop ends with 'end loop'; write 'loop'"},
	{Meant: kinds{word.End, word.If, token.Semicolon}, Far: true, Cost: 17},
	{Meant: kinds{word.End, word.Loop, token.Semicolon}, Far: true, Cost: 17},
	{Meant: kinds{word.End, word.Case, token.Semicolon}, Far: true, Cost: 17},
	{Meant: kinds{word.End, word.Record, token.Semicolon}, Far: true, Cost: 17},
	{Meant: kinds{word.End, word.Select, token.Semicolon}, Far: true, Cost: 17},
	{Written: kinds{word.End, word.If, token.Semicolon}, Far: true, Cost: 24, Message: "this 'end if;' is one too many; remove it"},
	{Written: kinds{word.End, word.Loop, token.Semicolon}, Far: true, Cost: 24, Message: "this 'end loop;' is one too many; remove it"},
	{Meant: kinds{word.Null, token.Semicolon}, Cost: 15, Message: "at least one statement or component must stand here; if there is none, add 'null;'"},
	kit.EqualForAssignment,
	{Written: kinds{token.ColonEqual}, Meant: kinds{token.Equal}, Cost: 9, Message: "':=' gives a variable a value; to compare, write '='"},
	kit.SplitAssignment,
	kit.ReversedAssignment,
	kit.ReversedLessEqual,
	{Written: kinds{token.EqualGreater}, Meant: kinds{token.GreaterEqual}, Cost: 16, Message: "'=>' is the wrong way round for a comparison; write '>='"},
	{Written: kinds{token.LessGreater}, Meant: kinds{token.SlashEqual}, Cost: 9, Message: "Ada writes 'not equal' as '/=', not '<>'; write that"},
	{Written: kinds{token.Minus, token.Greater}, Meant: kinds{token.EqualGreater}, Cost: 9, Message: "Ada's arrow is '=>'; write that in place of '->'"},
	{Written: kinds{token.Colon}, Meant: kinds{token.EqualGreater}, Cost: 11},
	{Written: kinds{token.Colon}, Meant: kinds{token.Semicolon}, Cost: 13},
	{Written: kinds{token.Comma}, Meant: kinds{token.Semicolon}, Cost: 13},
	{Written: kinds{token.Semicolon}, Meant: kinds{token.Comma}, Cost: 16},
	{Written: kinds{token.Equal}, Meant: kinds{word.Is}, Cost: 12},
	{Written: kinds{token.Dot}, Meant: kinds{token.Semicolon}, Before: token.EOF, Cost: 9},
	{Written: kinds{word.Do}, Meant: kinds{word.Loop}, Cost: 10, Message: "a loop's statements follow 'loop', not 'do'; write 'loop'"},
	{Written: kinds{word.Then}, Meant: kinds{word.Loop}, Cost: 12, Message: "'then' goes only with 'if'; write 'loop'"},
	{Written: kinds{word.Of}, Meant: kinds{word.Is}, Cost: 12},
	{Written: kinds{token.Identifier}, Meant: kinds{word.Elsif}, After: token.Semicolon, Cost: 24},
	{Written: kinds{token.LBracket}, Meant: kinds{token.LParen}, Cost: 12, Message: "an index stands in '( )', not '[ ]'; write those",
		Then: &syntax.Slip{Written: kinds{token.RBracket}, Meant: kinds{token.RParen}}},
	{Meant: kinds{token.LParen}, Before: word.If, Cost: 14, Message: "an if expression must stand in parentheses; add them", Then: &syntax.Slip{Meant: kinds{token.RParen}}},
	{Meant: kinds{word.New}, After: word.Is, Cost: 14, Message: "a type that is made from another needs 'new'; add it, or declare a subtype"},
	{Written: kinds{word.Procedure}, Meant: kinds{word.Function}, Cost: 14, Message: "what returns a value is a function; write 'function'"},
	{Written: kinds{token.Comma}, Meant: kinds{token.Bar}, Cost: 14, Message: "choices are parted by '|'; write that in place of ','"},
	{Written: kinds{word.Range}, After: word.In, Cost: 12},
	{Meant: kinds{token.LParen}, Before: token.String, Cost: 14, Message: "arguments must stand in parentheses; add them", Then: &syntax.Slip{Meant: kinds{token.RParen}}},
	{Written: kinds{token.ColonEqual}, Meant: kinds{word.In}, Cost: 14, Message: "a loop over a range is written as in 'for I in 1 .. 10'; write it so",
		Then: &syntax.Slip{Written: kinds{token.Identifier}, Meant: kinds{token.DotDot}}},
	{Meant: kinds{word.Then}, Cost: 11},
	{Meant: kinds{word.Loop}, Cost: 11},
	{Meant: kinds{word.Is}, Cost: 11},
	{Meant: kinds{word.When}, Cost: 13},
	{Meant: kinds{word.If}, Cost: 15},
}
