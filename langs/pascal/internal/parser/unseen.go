package parser

import (
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/token"
)

// macros are what one of Free Pascal's may stand for, if the include that defines it was
// not seen. It is nearly always a routine's directive, such as a calling convention.
var macros = []syntax.Slip{
	{Written: []token.Kind{token.Identifier, token.Semicolon}, After: token.Semicolon},
	{Written: []token.Kind{token.Identifier}, Cost: 7},
}
