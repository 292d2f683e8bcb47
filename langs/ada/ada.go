// Package ada is a hand-coded scanner for Ada 83 to Ada 2022. It follows chapter
// 2 of the Ada Reference Manual, which the comments cite as "RM".
//
// Read lexer.go first: it switches on a token's first character and calls one
// small function for each family of tokens. A large file takes a short cut past
// the easy ones, in shortcut.go.
package ada

import (
	"cmp"

	"github.com/tokdump/tokdump/langs/internal/kit"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/symtab"
	"github.com/tokdump/tokdump/token"
)

// Language describes Ada to package scan. The default edition is 2022.
var Language = &scan.Language{
	Name:       "ada",
	Extensions: []string{".ada", ".adb", ".ads"},
	Dialects:   []string{"83", "95", "2005", "2012", "2022"},
	NewLexer:   newLexer,

	CommentDelimiters: []string{"--"},
	NewLayout:         func() scan.Layout { return &layout{Nesting: kit.Nesting{Step: 3}} },
}

// An edition is named by its last reserved word, so editions are in order.
type edition token.Kind

const (
	ada83   = edition(Xor)
	ada95   = edition(Until)
	ada2005 = edition(Synchronized)
	ada2012 = edition(Some)
	ada2022 = edition(Parallel)
)

var editions = map[string]edition{"83": ada83, "95": ada95, "2005": ada2005, "2012": ada2012, "2022": ada2022}

func newLexer(core *scan.Core) (scan.Lexer, error) {
	e := cmp.Or(editions[core.Options.Dialect], ada2022)
	return withShortCut(&lexer{Base: scan.NewBase(core, reservedWords[:e], symtab.FoldCase), edition: e}), nil
}

// AppendValue implements scan.Lexer.
func (l *lexer) AppendValue(dst []byte, literal token.Token) ([]byte, bool) {
	text := l.Core.Bytes(literal.Span)
	switch {
	case kit.IsMisquoted(text):
		return append(dst, kit.BetweenQuotes(text)...), true
	case literal.Kind == token.String:
		return appendString(dst, text), true
	case literal.Kind == token.Char:
		return appendCharacter(dst, text), true
	case literal.Flags&token.Malformed != 0:
		return dst, false
	}
	return splitNumber(text).appendValue(dst)
}
