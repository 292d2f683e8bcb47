package kit

import (
	"bytes"

	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// RunawayComment reports a comment that is still open at the end of the file.
// It does so at the opener, since that is where the reader must look.
func RunawayComment(core *scan.Core, opener token.Span, closer string, notes ...token.Note) {
	core.Error(token.RunawayComment, opener, "this comment is never closed; end it with "+closer, notes...)
}

// OpenerInComment warns that a comment holds the opener of another: most
// likely its closer was forgotten, and it has swallowed code.
func OpenerInComment(core *scan.Core, opener token.Span, inner token.Pos, closer string) {
	core.Warn(token.PossibleUnclosedComment, opener,
		"another comment opens inside this one, and comments do not nest; is a "+closer+" missing?",
		token.Note{Pos: inner, Message: "the other comment opens here"})
}

// RunawayString reports a string or character literal that the line's end closed.
func RunawayString(core *scan.Core, literal token.Span, quote byte) {
	core.Error(token.RunawayString, literal, "the line ends before the closing "+string(quote)+curlyCloser(core.Bytes(literal), quote))
}

// curlyCloser points out a curly quote that was likely meant to close text.
func curlyCloser(text []byte, quote byte) string {
	curly := '’'
	if quote == '"' {
		curly = '”'
	}
	if !bytes.ContainsRune(text, curly) {
		return ""
	}
	return "; " + Describe(curly) + " is " + adviceOn(curly)
}
