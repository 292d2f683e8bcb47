package kit

import (
	"bytes"
	"unicode/utf8"

	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// IsNoBreakSpace reports whether r is one of the blanks that come with text
// copied from a web page or a slide, or a byte-order mark left in mid-file by
// joining two files.
func IsNoBreakSpace(r rune) bool {
	return r == '\u00A0' || r == '\u2007' || r == '\u202F' || r == '\uFEFF'
}

// NoBreakSpaces warns of such blanks in code, once for each line that has any.
type NoBreakSpaces struct{ from, to token.Pos }

// Warn is told of the no-break space at a position.
func (n *NoBreakSpaces) Warn(core *scan.Core, at token.Span) {
	if n.from <= at.TextPos && at.TextPos < n.to {
		return
	}
	file := core.File(at.TextPos)
	line, _, _ := bytes.Cut(file.Text()[file.Offset(at.TextPos):], []byte{'\n'})
	n.from, n.to = at.TextPos, at.TextPos+token.Pos(len(line))
	r, _ := utf8.DecodeRune(line)
	at.Len = uint32(len(line) - len(bytes.TrimLeftFunc(line, IsNoBreakSpace)))
	message := "a no-break space (" + Describe(r) + "), as pasted from a web page, is no blank to a compiler; retype the blanks of this line"
	if r == '\uFEFF' {
		message = "an invisible byte-order mark (U+FEFF) stands here, where compilers reject it; delete it"
	}
	core.Warn(token.SuspectCharacter, at, message)
}
