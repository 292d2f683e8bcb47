// Package pascal is a hand-coded scanner for ISO 7185 Pascal, Turbo Pascal,
// Delphi, Free Pascal and PascalABC.NET.
//
//	internal/word       reserved words and dialects
//	internal/guess      works out the dialect and the code page, and what else they might be
//	internal/lexer      characters -> tokens; read this first
//	internal/directive  obeys directives
//	internal/parser     tokens -> a tree, whose nodes package node names
//	internal/checker    checks the tree's names and types
//	internal/library    what System and the common units declare
package pascal

import (
	"github.com/tokdump/tokdump/langs/pascal/internal/checker"
	"github.com/tokdump/tokdump/langs/pascal/internal/guess"
	"github.com/tokdump/tokdump/langs/pascal/internal/lexer"
	"github.com/tokdump/tokdump/langs/pascal/internal/parser"
	"github.com/tokdump/tokdump/scan/syntax"

	"github.com/tokdump/tokdump/langs/internal/kit"
	"github.com/tokdump/tokdump/scan"
)

// Language describes Pascal to package scan. The default dialect is fpc for
// .pp and .lpr files, and delphi for others, unless their text shows another.
var Language = &scan.Language{
	Name:       "pascal",
	Extensions: []string{".pas", ".pp", ".p", ".inc", ".dpr", ".dpk", ".lpr"},
	Dialects:   []string{"iso7185", "tp", "delphi", "fpc", "objfpc", "pabc"},
	NewLexer:   lexer.New,
	Parser:     grammar(),

	DeclaredEncoding: guess.CodePage,
	DefaultDialect:   guess.DefaultDialect,
	GuessDialect:     guess.Dialect,

	CommentDelimiters: []string{"{", "}", "(*", "*)", "//"},
	NewLayout:         func() scan.Layout { return &layout{Nesting: kit.Nesting{Step: 2}} },
}

func grammar() *syntax.Grammar {
	g := *parser.Grammar
	g.Checker, g.Alternatives = checker.Check, guess.Alternatives
	return &g
}
