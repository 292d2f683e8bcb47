package parser

import (
	"github.com/tokdump/tokdump/langs/ada/internal/word"
	"github.com/tokdump/tokdump/langs/internal/kit"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/token"
)

type kinds = []token.Kind

const elseIf = "'else if' begins a second if statement, which needs its own 'end if'; write 'elsif'"

const (
	needsResult = "a function needs 'return' and the type of its result here; add them"
	needsType   = "a type is missing here; add ':' and its name"
	noHeading   = "the body of a procedure or function follows, but its heading, such as 'procedure Main is', is missing here"
)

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
	{Written: kinds{word.End, word.If, token.Semicolon}, Far: true, NoFix: true, Cost: 24, Message: "this 'end if;' has no if statement to end"},
	{Written: kinds{word.End, word.Loop, token.Semicolon}, Far: true, NoFix: true, Cost: 24, Message: "this 'end loop;' has no loop to end"},
	{Meant: kinds{word.Null, token.Semicolon}, Cost: 15, Message: "at least one statement or component must stand here; if there is none, add 'null;'"},
	{Meant: kinds{word.Body}, After: word.Package, Far: true, Cost: 9, Message: "a package that holds bodies is a 'package body'; add 'body'"},
	{Meant: kinds{word.Return, token.Identifier}, Before: word.Is, Cost: 15, Message: needsResult},
	{Meant: kinds{word.Return, token.Identifier}, Before: token.Semicolon, Cost: 17, Message: needsResult},
	{Meant: kinds{token.Colon, token.Identifier}, Before: token.RParen, Cost: 18, Message: needsType},
	{Meant: kinds{token.Colon, token.Identifier}, Before: token.Semicolon, Cost: 20, Message: needsType},
	{Meant: kinds{token.Identifier, token.Semicolon}, After: token.ColonEqual, NoFix: true, Cost: 13, Message: "a value and its ';' are missing after ':='"},
	{Written: kinds{token.Dot}, Meant: kinds{token.Comma}, Cost: 13},
	{Written: kinds{token.LParen}, After: word.In, Then: &syntax.Slip{Written: kinds{token.RParen}}, Cost: 12, Message: "no parentheses stand around a range; remove them"},
	{Meant: kinds{token.LParen}, After: word.Array, Then: &syntax.Slip{Meant: kinds{token.RParen}, Before: word.Of}, Cost: 12, Message: "an array's range stands in parentheses; add them"},
	kit.DecimalComma,
	kit.RangeWithOnePoint,
	kit.ProductOfNumber,
	kit.ProductOfReal,

	// A whole line, or more, is lost.
	{Meant: kinds{word.Procedure, token.Identifier, word.Is}, Far: true, NoFix: true, Cost: 20, Message: noHeading},
	{Meant: kinds{word.Procedure, token.Identifier, word.Is}, Before: word.Begin, Far: true, NoFix: true, Cost: 21, Message: noHeading},
	{Meant: kinds{word.Package, token.Identifier, word.Is}, Far: true, NoFix: true, Cost: 22, Message: "a package follows, but its heading, 'package ... is', is missing here"},
	{Meant: kinds{word.Package, word.Body, token.Identifier, word.Is}, Far: true, NoFix: true, Cost: 24, Message: "a package's body follows, but its heading, 'package body ... is', is missing here"},
	{Meant: kinds{word.If, token.Identifier, word.Then}, Far: true, NoFix: true, Cost: 22, Message: "the rest of an if statement follows, but its 'if ... then' is missing here"},
	{Meant: kinds{word.While, token.Identifier, word.Loop}, Far: true, NoFix: true, Cost: 22, Message: "an 'end loop' follows, but the first line of its loop is missing here"},
	{Meant: kinds{word.Case, token.Identifier, word.Is}, Far: true, NoFix: true, Cost: 22, Message: "the branches of a case statement follow, but its 'case ... is' is missing here"},
	{Meant: kinds{word.Type, token.Identifier, word.Is, word.Record}, Far: true, NoFix: true, Cost: 22, Message: "the components of a record follow, but its 'type ... is record' is missing here"},
	{Meant: kinds{word.Declare}, Far: true, Cost: 18},

	kit.EqualForAssignment,
	{Written: kinds{token.ColonEqual}, Meant: kinds{token.Equal}, Cost: 9, Message: "':=' gives a variable a value; to compare, write '='"},
	kit.SplitAssignment,
	kit.UnshiftedAssignment,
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
