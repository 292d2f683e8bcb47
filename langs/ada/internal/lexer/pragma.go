package lexer

import (
	"bytes"

	"github.com/tokdump/tokdump/token"
)

// markPragma looks ahead from the word "pragma", and tells the listing of
// "pragma List (On|Off)" and "pragma Page" (RM 2.8(25, 26)). The pragma's own
// tokens are scanned afterwards, like any others.
func (l *lexer) markPragma(start, p int) {
	pragma := l.Span(start, p)
	if _, isPage := l.ahead(p, "page"); isPage {
		l.Core.Mark(token.NewPage, pragma)
		return
	}
	p, isList := l.ahead(p, "list")
	p, hasArgument := l.ahead(p, "(")
	if !isList || !hasArgument {
		return
	}
	if _, on := l.ahead(p, "on"); on {
		l.Core.Mark(token.ListOn, pragma)
	} else if _, off := l.ahead(p, "off"); off {
		l.Core.Mark(token.ListOff, pragma)
	}
}

// ahead reports whether the next word or delimiter is want, and where it ends.
func (l *lexer) ahead(p int, want string) (int, bool) {
	for p = l.SkipBlanks(p); l.HasPrefix(p, "--"); {
		p = l.SkipBlanks(l.endOfLine(p))
	}
	end := min(max(l.SkipName(p), p+1), l.End)
	return end, bytes.EqualFold(l.Text[p:end], []byte(want))
}
