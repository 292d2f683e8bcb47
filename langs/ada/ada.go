// Package ada is a hand-coded scanner and parser for Ada 83 to Ada 2022. It follows
// the Ada Reference Manual, which the comments cite as "RM" or by clause alone.
//
// Read lexer.go first: it switches on a token's first character and calls one
// small function for each family of tokens. A large file takes a short cut past
// the easy ones, in shortcut.go. The parser starts in parse.go.
package ada

import (
	"cmp"
	"slices"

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
	Parser:     grammar,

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

func editionNamed(dialect string) edition { return cmp.Or(editions[dialect], ada2022) }

func (e edition) year() string {
	for year, named := range editions {
		if named == e {
			return year
		}
	}
	return ""
}

// editionOf returns the first edition that reserves a word.
func editionOf(word token.Kind) edition {
	all := []edition{ada83, ada95, ada2005, ada2012, ada2022}
	return all[slices.IndexFunc(all, func(e edition) bool { return e >= edition(word) })]
}

func newLexer(core *scan.Core) (scan.Lexer, error) {
	e := editionNamed(core.Options.Dialect)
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
