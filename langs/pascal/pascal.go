// Package pascal is a hand-coded scanner for ISO 7185 Pascal, Turbo Pascal,
// Delphi, Free Pascal and PascalABC.NET.
//
// Read lexer.go first: it switches on a token's first character and calls one
// small function for each family of tokens, found in word.go, number.go,
// string.go and comment.go. Directives are a layer on top, in directive.go.
// A large file takes a short cut past the easy tokens, in shortcut.go.
//
// The parser starts in parse.go, and slips.go names the classic mistakes.
package pascal

import (
	"path/filepath"
	"strings"

	"github.com/tokdump/tokdump/langs/internal/kit"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/symtab"
	"github.com/tokdump/tokdump/token"
)

// Language describes Pascal to package scan. The default dialect is fpc for
// .pp and .lpr files, and delphi for others, unless their text shows another.
var Language = &scan.Language{
	Name:       "pascal",
	Extensions: []string{".pas", ".pp", ".p", ".inc", ".dpr", ".dpk", ".lpr"},
	Dialects:   []string{"iso7185", "tp", "delphi", "fpc", "objfpc", "pabc"},
	NewLexer:   newLexer,
	Parser:     grammar,

	DeclaredEncoding: declaredCodePage,
	GuessDialect:     guessDialect,

	CommentDelimiters: []string{"{", "}", "(*", "*)", "//"},
	NewLayout:         func() scan.Layout { return &layout{Nesting: kit.Nesting{Step: 2}} },
}

func newLexer(core *scan.Core) (scan.Lexer, error) {
	main := core.Main()
	name := core.Dialect()
	if name == "" {
		name = defaultDialect(main.Name)
	}
	l := &lexer{Base: scan.NewBase(core, reservedWords[:lastWord(name, main)], symtab.FoldCase), features: dialects[name].features}
	l.file = main
	l.conditionals = kit.Conditionals{Core: core, If: "{$IF} or {$IFDEF}", Else: "{$ELSE}", EndIf: "{$ENDIF}"}
	l.finder.Core = core
	if !core.Options.Raw {
		l.predefine(dialects[name])
	}
	return withShortCut(l), nil
}

// lastWord returns the last reserved word that the symbol table starts with.
func lastWord(dialect string, main *scan.File) token.Kind {
	switch {
	case dialect == "pabc":
		return Yield
	case dialect == "iso7185" && !changesMode(main.Text()):
		return With // no other word can become reserved, so identifiers start at 36
	}
	return Otherwise
}

func defaultDialect(fileName string) string {
	switch strings.ToLower(filepath.Ext(fileName)) {
	case ".pp", ".lpr":
		return "fpc"
	}
	return "delphi"
}

// Reserves implements scan.Reserver.
func (l *lexer) Reserves(word token.Serial) bool { return l.kindOf(word).IsKeyword() }
