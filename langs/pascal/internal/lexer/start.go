// Package lexer is Pascal's hand-coded scanner. Read lexer.go first: it switches on a
// token's first character and calls one small function for each family of tokens, found
// in word.go, number.go, string.go and comment.go. A large file takes a short cut past
// the easy tokens, in shortcut.go.
package lexer

import (
	"cmp"

	"github.com/tokdump/tokdump/langs/pascal/internal/directive"
	"github.com/tokdump/tokdump/langs/pascal/internal/guess"
	"github.com/tokdump/tokdump/langs/pascal/internal/word"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/symtab"
	"github.com/tokdump/tokdump/token"
)

// New starts a scan.
func New(core *scan.Core) (scan.Lexer, error) {
	main := core.Main()
	name := cmp.Or(core.Dialect(), guess.DefaultDialect(main.Name))
	l := &lexer{Base: scan.NewBase(core, word.Keywords[:lastWord(name, main)], symtab.FoldCase)}
	l.State, l.file = directive.New(core, word.Dialects[name]), main
	return withShortCut(l), nil
}

// lastWord returns the last reserved word that the symbol table starts with.
func lastWord(dialect string, main *scan.File) token.Kind {
	switch {
	case dialect == "pabc" && guess.MayUse(main.Text(), word.Keywords[word.Yield:]):
		return word.Virtual
	case dialect == "pabc":
		return word.Yield // stored streams number the identifiers from here
	case dialect == "iso7185" && !guess.ChangesMode(main.Text()):
		return word.With // no other word can become reserved, so identifiers start at 36
	}
	return word.Otherwise
}

// Reserves implements scan.Reserver.
func (l *lexer) Reserves(name token.Serial) bool { return l.kindOf(name).IsKeyword() }
