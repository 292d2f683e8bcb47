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
	{Written: kinds{token.Equal}, After: token.Equal, Cost: 5, Message: "Pascal has no '=='; write '='"},
	kit.SplitAssignment,
	kit.UnshiftedAssignment,
	kit.ReversedAssignment,
	kit.ReversedLessEqual,
	kit.ReversedGreaterEqual,
	kit.SplitLessEqual,
	kit.SplitGreaterEqual,
	{Written: kinds{token.Less, token.Greater}, Meant: kinds{token.LessGreater}, Cost: 7, Message: "'<>' is one symbol; write it without a blank"},
	{Written: kinds{token.Colon}, Meant: kinds{token.ColonEqual}, Cost: 12},
	{Written: kinds{token.Colon}, Meant: kinds{token.Semicolon}, Cost: 14},
	{Written: kinds{token.Comma}, Meant: kinds{token.Semicolon}, Cost: 14},
	{Written: kinds{token.Semicolon}, Meant: kinds{token.Comma}, Cost: 16},
	{Written: kinds{token.Semicolon}, Meant: kinds{token.Dot}, After: word.End, Before: token.EOF, Cost: 9, Message: "the last 'end' of a program takes a point; write '.' in place of ';'"},
	{Written: kinds{word.Do}, Meant: kinds{word.Then}, Cost: 10, Message: "'if' goes with 'then', not 'do'; write 'then'"},
	{Written: kinds{word.Then}, Meant: kinds{word.Do}, Cost: 10, Message: "'then' goes only with 'if'; write 'do'"},
	{Written: kinds{word.If}, After: word.End, Cost: 12, Message: "Pascal has no 'end if'; remove 'if'"},
	{Meant: kinds{token.Colon, token.Identifier}, Before: token.Semicolon, Cost: 20, Message: needsType},
	{Meant: kinds{token.Colon, token.Identifier}, Before: token.RParen, Cost: 16, Message: needsType},
	{Written: kinds{token.Equal}, Meant: kinds{token.Colon}, Cost: 13},
	{Written: kinds{token.Colon}, Meant: kinds{token.Equal}, Cost: 13},
	{Written: kinds{token.LParen}, After: word.For, Then: &syntax.Slip{Written: kinds{token.RParen}}, Cost: 12, Message: "no parentheses stand around the heading of a for loop; remove them"},
	{Meant: kinds{token.Identifier, token.Semicolon}, After: token.Colon, NoFix: true, Cost: 16, Message: "a type and its ';' are missing after ':'"},
	{Meant: kinds{token.ColonEqual, token.Integer}, After: token.Identifier, Before: word.To, NoFix: true, Cost: 16, Message: "a for loop needs a first value, as in 'for i := 1 to n'"},
	kit.DecimalComma,
	kit.RangeWithOnePoint,
	kit.ProductOfNumber,
	kit.ProductOfReal,
	{Written: kinds{token.Caret}, Meant: kinds{token.Star}, Before: token.Integer, NoFix: true, Cost: 10, Message: noPower},
	{Written: kinds{token.Caret}, Meant: kinds{token.Star}, Before: token.Real, NoFix: true, Cost: 10, Message: noPower},
	{Written: kinds{token.Caret}, Meant: kinds{token.Star}, After: token.Identifier, Before: token.Identifier, NoFix: true, Cost: 22, Message: noPower},
	{Written: kinds{token.String}, Meant: kinds{token.Star, token.Integer}, Pattern: `^\^`, NoFix: true, Cost: 10, Message: noPower}, // 2^n, read as a control character
	{Written: kinds{token.Star}, After: token.Star, Before: token.Integer, NoFix: true, Cost: 4, Message: noPower},
	{Written: kinds{token.Identifier}, Meant: kinds{word.Or}, Pattern: `(?i)^xor$`, NoFix: true, Cost: 8, Message: "ISO 7185 has no 'xor'; compare the two with '<>'"},
	{Written: kinds{token.Caret}, After: token.ColonEqual, Pattern: `^@`, NoFix: true, Cost: 6, Message: "ISO 7185 has no sign for an address; only 'new' makes a pointer"},
	{Written: kinds{token.Identifier}, After: token.ColonEqual, Before: token.Identifier, Pattern: `^new$`, NoFix: true, Cost: 8, Message: "an object is made by a constructor, as in TShape.Create, and not by 'new'"},
	{Written: kinds{token.Dot}, After: token.ColonEqual, Before: token.Integer, NoFix: true, Cost: 8, Message: "a real has a digit before its point, as in 0.5"},
	{Meant: kinds{token.Identifier}, After: token.ColonEqual, Before: token.LParen, NoFix: true, Cost: 20, Message: noList},
	{Meant: kinds{token.Identifier}, After: token.Equal, Before: token.LParen, NoFix: true, Cost: 20, Message: noList},

	// A whole line, or more, is lost.
	{Meant: emptyBody, After: token.Semicolon, Before: word.Procedure, Far: true, Cost: 11, Message: noBody, Heading: headingWords},
	{Meant: emptyBody, After: token.Semicolon, Before: word.Function, Far: true, Cost: 11, Message: noBody, Heading: headingWords},
	{Meant: emptyBody, After: token.Semicolon, Before: word.Var, Far: true, Cost: 14, Message: noBody, Heading: headingWords},
	{Meant: emptyBody, After: token.Semicolon, Before: word.Begin, Far: true, Cost: 14, Message: noBody, Heading: headingWords},
	{Meant: kinds{word.End, token.Dot}, After: token.Semicolon, Before: token.EOF, Cost: 12, Message: "the file ends without its last 'end.'; add it"},
	{Meant: kinds{word.Begin, word.End, token.Dot}, After: token.Semicolon, Before: token.EOF, Cost: 14, Message: "the file ends without the main program; add its 'begin' and 'end.'"},
	{Meant: kinds{word.Procedure, token.Identifier, token.Semicolon}, Before: word.Var, Far: true, NoFix: true, Cost: 19, Message: noHeading},
	{Meant: kinds{word.Procedure, token.Identifier, token.Semicolon}, Before: word.Begin, Far: true, NoFix: true, Cost: 20, Message: noHeading},
	{Meant: kinds{word.If, token.Identifier, word.Then}, Far: true, NoFix: true, Cost: 24, Message: "an 'else' follows, but its 'if ... then' is missing here"},
	{Meant: kinds{word.Case, token.Identifier, word.Of}, Far: true, NoFix: true, Cost: 22, Message: "the branches of a case statement follow, but its 'case ... of' is missing here"},
	{Meant: kinds{token.Identifier, token.Equal, word.Record}, Far: true, NoFix: true, Cost: 22, Message: "the fields of a record follow, but its 'Name = record' is missing here"},
	{Meant: kinds{word.Repeat}, Far: true, Cost: 18},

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

var (
	emptyBody    = kinds{word.Begin, word.End, token.Semicolon}
	headingWords = kinds{word.Procedure, word.Function, word.Constructor, word.Destructor}
)

const (
	needsBegin = "the statements up to 'end' need a 'begin' here; add it"
	needsType  = "a type is missing here; add ':' and its name"
	noPower    = "Pascal has no sign for a power; write x * x, sqr(x), or power(x, y) from the unit Math"
	noList     = "a list in parentheses follows the name of a function, or is the value of a constant that has a type"
	noBody     = "%n has a heading but no body; add its 'begin' and 'end;'"
	noHeading  = "the body of a procedure or function follows, but its heading is missing here"
)
