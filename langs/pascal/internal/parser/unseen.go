package parser

import (
	"slices"
	"strings"

	"github.com/tokdump/tokdump/langs/internal/kit"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/token"
)

// macros are what one of Free Pascal's may stand for, if the include that defines it was
// not seen. It is nearly always a routine's directive, such as a calling convention.
var macros = []syntax.Slip{
	{Written: []token.Kind{token.Identifier, token.Semicolon}, After: token.Semicolon},
	{Written: []token.Kind{token.Identifier}, Cost: 7},
}

// testedSymbols returns X for {$IFDEF X}, and for each defined(X) of an {$IF} or {$ELSEIF}.
func testedSymbols(directive string) (symbols []string) {
	words := strings.FieldsFunc(directive, func(r rune) bool { return r > '~' || !kit.IsNameChar(byte(r)) })
	for i := 1; i < len(words); i++ {
		if slices.Contains([]string{"IFDEF", "IFNDEF", "DEFINED"}, strings.ToUpper(words[i-1])) {
			symbols = append(symbols, words[i])
		}
	}
	return symbols
}
