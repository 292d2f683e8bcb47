package parser

import (
	"github.com/tokdump/tokdump/langs/c/internal/word"
	"github.com/tokdump/tokdump/langs/internal/kit"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/token"
)

type kinds = []token.Kind

var (
	closingParenthesis = &syntax.Slip{Meant: kinds{token.RParen}}
	commaForSemicolon  = &syntax.Slip{Written: kinds{token.Comma}, Meant: kinds{token.Semicolon}}
)

const (
	needsParentheses = "the whole condition must stand in parentheses; add them"
	noHeading        = "the body of a function follows, but its heading, such as 'int main(void)', is missing here"
	passesArray      = "an array is passed by its name alone; remove the '[]'"
)

// slips are the mistakes that beginners in C are known for. Their costs follow how
// often first-year students made each correction (see docs/parsing.md).
var slips = []syntax.Slip{
	{Written: kinds{token.Comma}, Meant: kinds{token.Semicolon}, Cost: 13},
	{Written: kinds{token.Colon}, Meant: kinds{token.Semicolon}, Cost: 12},
	{Written: kinds{token.Semicolon}, Meant: kinds{token.Colon}, Cost: 13},
	{Written: kinds{token.Semicolon}, Meant: kinds{token.Comma}, Cost: 16},
	{Written: kinds{token.Dot}, Meant: kinds{token.Comma}, Cost: 14},
	{Written: kinds{token.Comma}, Meant: kinds{token.Semicolon}, Then: commaForSemicolon, Cost: 14, Message: "the three parts of a 'for' are parted by ';'; write that in place of each ','"},
	{Written: kinds{token.Comma}, Before: token.RParen, Cost: 12},
	{Written: kinds{token.Comma}, Before: token.Semicolon, Cost: 12},
	{Written: kinds{token.Semicolon}, Before: token.RParen, Cost: 12},
	{Written: kinds{token.Semicolon}, After: token.RParen, Before: token.LBrace, Far: true, Cost: 12, Message: "this ';' parts the heading from its block; remove it"},
	{Written: kinds{token.Semicolon}, After: token.RParen, Cost: 15},
	{Written: kinds{token.Semicolon}, After: token.RBrace, Before: word.Else, Cost: 11, Message: "a ';' ends the if statement, so none may stand before 'else'; remove it"},
	kit.ReversedLessEqual,
	kit.ReversedGreaterEqual,
	kit.SplitLessEqual,
	kit.SplitGreaterEqual,
	kit.DecimalComma,
	{Meant: kinds{word.Int, token.Identifier, token.LParen, token.RParen, token.LBrace}, Far: true, NoFix: true, Cost: 22, Message: noHeading},
	{Meant: kinds{word.Int, token.Identifier, token.LParen, token.RParen, token.LBrace}, Then: &syntax.Slip{Meant: kinds{token.RBrace}, After: token.Semicolon}, NoFix: true, Cost: 21,
		Message: "a statement can only stand inside a function; move it into one, such as main"},
	{Meant: kinds{word.Int, token.Identifier, token.LParen, token.RParen}, Before: token.LBrace, Far: true, NoFix: true, Cost: 18, Message: noHeading},
	{Meant: kinds{word.If, token.LParen, token.Identifier, token.RParen}, Far: true, NoFix: true, Cost: 24, Message: "an 'else' follows, but its 'if (...)' is missing here"},
	{Meant: kinds{word.If, token.LParen, token.Identifier, token.RParen, token.LBrace}, Far: true, NoFix: true, Cost: 24, Message: "a block follows, but the line that opens it is missing here"},
	{Written: kinds{token.Bang, token.Equal}, Meant: kinds{token.BangEqual}, Cost: 7, Message: "'!=' is one symbol; write it without a blank"},
	{Written: kinds{token.Equal, token.Equal}, Meant: kinds{token.EqualEqual}, Cost: 5, Message: "'==' is one symbol; write it without a blank"},
	{Written: kinds{token.Plus, token.Equal}, Meant: kinds{token.PlusEqual}, Cost: 7, Message: "'+=' is one symbol; write it without a blank"},
	{Written: kinds{token.Less, token.Greater}, Meant: kinds{token.BangEqual}, Cost: 9, Message: "C writes 'not equal' as '!=', not '<>'; write that"},
	{Written: kinds{token.Colon, token.Equal}, Meant: kinds{token.Equal}, Cost: 9, Message: "C has no ':='; write '='"},
	{Written: kinds{token.Equal}, Meant: kinds{token.EqualEqual}, Cost: 12, Message: "what stands before this '=' cannot be given a value; to compare, write '=='"},
	{Written: kinds{token.EqualEqual}, Meant: kinds{token.Equal}, Cost: 13, Message: "'==' compares; to give a variable a value, write '='"},
	{Written: kinds{token.Equal}, After: token.EqualEqual, Cost: 9},
	{Written: kinds{token.Equal}, After: token.BangEqual, Cost: 9},
	{Written: kinds{token.Percent}, Meant: kinds{token.Amp}, After: token.Comma, Cost: 10, Message: "a variable's address is written with '&', not '%'; write that"},
	{Written: kinds{token.LBracket, token.RBracket}, Before: token.Comma, Cost: 14, Message: passesArray},
	{Written: kinds{token.LBracket, token.RBracket}, Before: token.RParen, Cost: 14, Message: passesArray},
	{Written: kinds{token.LBracket, token.RBracket}, Cost: 22},
	{Written: kinds{token.LBracket, token.RBracket}, After: word.Int, Then: &syntax.Slip{Meant: kinds{token.LBracket, token.RBracket}}, Cost: 14, Message: "in C the '[]' follow the name; move them"},
	{Written: kinds{token.LBracket}, Meant: kinds{token.LBrace}, After: token.Equal, Cost: 17, Message: "an array's values stand in '{ }', not '[ ]'; write those",
		Then: &syntax.Slip{Written: kinds{token.RBracket}, Meant: kinds{token.RBrace}}},
	{Written: kinds{token.Integer}, Meant: kinds{token.Identifier}, After: word.Int, Cost: 12, Message: "%s stands where a name is declared; choose another name"},
	{Meant: kinds{word.While, token.LParen, token.Identifier, token.RParen, token.Semicolon}, After: token.RBrace, Cost: 20, Message: "a 'do' loop ends with its condition; add 'while (...);'"},
	{Written: kinds{token.Star, token.Slash}, Cost: 9, Message: "this '*/' ends no comment; remove it"},
	{Written: kinds{word.Else}, Cost: 22, Message: "this 'else' belongs to no 'if'; remove it"},
	{Written: kinds{word.Int}, Cost: 20},
	{Written: kinds{word.Int}, After: token.Comma, Cost: 12},
	{Meant: kinds{word.Int}, Cost: 20},
	{Meant: kinds{token.RBrace}, Before: word.Return, Far: true, Cost: 9},
	{Written: kinds{token.RBrace}, Before: word.Return, Far: true, Cost: 11},
	{Written: kinds{token.Semicolon, token.RParen}, Meant: kinds{token.RParen, token.Semicolon}, Cost: 9, Message: "the ';' belongs behind the ')'; swap them"},
	{Meant: kinds{word.If}, After: word.Else, Before: token.LParen, Cost: 9, Message: "'else' takes no condition; add 'if' after it"},
	{Meant: kinds{word.Int}, After: token.Comma, Cost: 16, Message: "each parameter needs its own type; add one, such as 'int'"},
	{Meant: kinds{token.Star}, After: token.Integer, Cost: 14, Message: "a product needs its sign; add '*'"},
	{Meant: kinds{token.LParen, token.RParen}, Before: token.LBrace, Cost: 18},
	{Written: kinds{token.Identifier}, Meant: kinds{token.TypeName}, NoFix: true, Cost: 16, Message: "%s is no type here; declare it, include its header, or write 'struct' before it"},
	{Meant: kinds{token.LParen}, After: word.If, Then: closingParenthesis, Cost: 17, Message: needsParentheses},
	{Meant: kinds{token.LParen}, After: word.While, Then: closingParenthesis, Cost: 17, Message: needsParentheses},
	{Meant: kinds{token.LParen}, After: word.Switch, Then: closingParenthesis, Cost: 17, Message: needsParentheses},
	{Meant: kinds{token.LParen}, After: word.For, Then: closingParenthesis, Cost: 17, Message: "the three parts of a 'for' must stand in parentheses; add them"},
	{Meant: kinds{token.LParen}, Before: token.String, Then: closingParenthesis, Cost: 19, Message: "arguments must stand in parentheses; add them"},
	{Written: kinds{token.RParen}, Then: closingParenthesis, Cost: 20, Message: "this ')' closes too early; move it to the end"},
	{Written: kinds{token.LBrace}, Meant: kinds{token.LParen}, Cost: 16, Message: "an expression is grouped with '( )', not '{ }'; write those",
		Then: &syntax.Slip{Written: kinds{token.RBrace}, Meant: kinds{token.RParen}}},
	{Written: kinds{token.LBracket}, Meant: kinds{token.LParen}, Cost: 16, Message: "'[ ]' are for an array's index; write '( )'",
		Then: &syntax.Slip{Written: kinds{token.RBracket}, Meant: kinds{token.RParen}}},
}
