package parser

import (
	"github.com/tokdump/tokdump/langs/c/internal/category"
	"github.com/tokdump/tokdump/langs/c/internal/word"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/token"
)

var (
	unknownName = kinds{category.Unknown}
	macroCall   = kinds{category.CallMacro}
	loopHead    = kinds{word.While, token.LParen, token.Identifier, token.RParen}
	ifHead      = kinds{word.If, token.LParen, token.Identifier, token.RParen}
)

// macros are what a macro from an unseen header may stand for. Most are as good as nothing:
// an attribute, a calling convention, a part of a string, or whole items of a list.
var macros = []syntax.Slip{
	{Written: unknownName},
	{Written: macroCall},
	{Written: unknownName, Meant: loopHead},
	{Written: macroCall, Meant: loopHead},
	{Written: unknownName, Meant: ifHead},
	{Written: macroCall, Meant: ifHead},
	{Written: macroCall, Meant: kinds{token.Identifier}},
	{Written: unknownName, Meant: kinds{token.Identifier}, Cost: 7}, // a mistake among a function's arguments is likelier
	{Written: macroCall, Meant: kinds{token.Identifier, token.LParen, token.RParen}},
	{Written: unknownName, Meant: kinds{token.TypeName}},
	{Written: macroCall, Meant: kinds{token.TypeName}},
	{Written: unknownName, Meant: kinds{word.Struct}}, // COM's "interface"
	{Written: macroCall, Meant: kinds{token.String}},
	{Written: macroCall, Meant: kinds{token.LBrace, token.RBrace}},
	{Written: macroCall, Meant: kinds{token.LParen, token.Identifier, token.RParen}, After: word.If},
}
