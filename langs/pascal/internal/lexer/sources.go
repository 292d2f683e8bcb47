package lexer

import (
	"github.com/tokdump/tokdump/langs/pascal/internal/directive"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// sources is the stack of texts being read: files, and the bodies of macros.
type sources struct {
	origin
	finalPoint token.Pos     // that of "end."
	outer      []interrupted // the main file first
}

// An origin says what the current text is.
type origin struct {
	file  *scan.File
	macro *directive.Symbol // nil for a file

	endsInComment  bool   // it is a macro's body, whose last // has met no line end
	unclosedQuotes uint64 // bit n: no string of several lines ends with n quotes
}

type interrupted struct {
	origin
	base scan.Base
}

// push interrupts the current text at p, and returns the offset in the new one.
func (l *lexer) push(p int, text scan.Input, from origin) int {
	l.Offset = p
	l.outer = append(l.outer, interrupted{l.origin, l.Base})
	if l.Input, l.origin = text, from; from.macro != nil {
		l.Flags = token.FromMacro
	}
	return 0
}

// endOfSource goes back to the interrupted text, or ends the scan.
func (l *lexer) endOfSource() int {
	if len(l.outer) == 0 {
		l.Conditionals.Finish()
		return l.EmitEOF()
	}
	if l.macro != nil {
		l.macro.Expanding = false
	} else {
		l.Core.Leave(l.file)
	}
	last, isInComment := len(l.outer)-1, l.endsInComment
	l.origin, l.Base, l.outer = l.outer[last].origin, l.outer[last].base, l.outer[:last]
	if isInComment {
		return l.finishComment(l.Offset)
	}
	return l.skipIfExcluded(l.Offset)
}
