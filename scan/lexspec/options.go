package lexspec

import (
	"strings"

	"github.com/tokdump/tokdump/scan/lexspec/internal/action"
)

// options are those that change which tokens flex's scanner returns.
type options struct {
	action.Options
	isPOSIX, isOldLex bool // see compatible.go
}

var optionAndValue = lazily(`([\w+-]+)(?:\s*=\s*"([^"]*)")?`)

// readOptions passes over the options that only shape the C that flex writes.
func (p *parser) readOptions(line string) {
	for _, option := range optionAndValue().FindAllStringSubmatch(line, -1) {
		switch name, isOff := strings.CutPrefix(option[1], "no"); name {
		case "case-insensitive", "caseless":
			p.notation.IgnoreCase = !isOff
		case "case-sensitive", "caseful":
			p.notation.IgnoreCase = isOff
		case "yylineno":
			p.options.CountsLines = !isOff
		case "prefix":
			p.options.Prefix = option[2]
		case "posix-compat":
			p.options.isPOSIX = !isOff
		case "lex-compat":
			p.options.isOldLex, p.options.CountsLines = !isOff, p.options.CountsLines || !isOff
		}
	}
}
